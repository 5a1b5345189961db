//! Direction numbers, generator vectors and tiles for `cuqmc`.
//!
//! `NOTICE.md` gives each table's origin and licence. A table costs nothing in a program or a
//! kernel that does not use it.

#![no_std]

pub mod faure_lemieux;
pub mod tiles;

/// Four words that a GPU fetches in one 128-bit load. Every table is a slice of these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(16))]
pub struct Quad(pub [u32; 4]);

// SAFETY: four `u32` fill the 16 bytes, so there is no padding and all bit patterns are valid.
unsafe impl bytemuck::Zeroable for Quad {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for Quad {}

/// The words of a table, in order.
#[inline(always)]
pub fn words(table: &[Quad]) -> &[u32] {
    // SAFETY: a `Quad` is exactly four `u32`. `bytemuck::cast_slice` would bring a panic path
    // into kernels.
    unsafe { core::slice::from_raw_parts(table.as_ptr().cast(), table.len() * 4) }
}

macro_rules! embed {
    ($name:literal) => {{
        let bytes = include_bytes!(concat!(env!("OUT_DIR"), "/", $name));
        // SAFETY: all bit patterns are valid quads, and `transmute` checks the size.
        unsafe { core::mem::transmute::<[u8; byte_count!($name)], _>(*bytes) }
    }};
}

macro_rules! byte_count {
    ($name:literal) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name)).len()
    };
}

/// Quads in one generator matrix: 64 columns, so that every `u64` index is valid.
pub const MATRIX_QUADS: usize = 16;

/// The number of matrices in [`SOBOL`].
pub const SOBOL_DIMENSIONS: usize = 21201;

/// Joe and Kuo's Sobol' matrices (`new-joe-kuo-6.21201`), [`MATRIX_QUADS`] quads each.
///
/// The whole table is 5.4 MB. A kernel that needs few dimensions can embed a prefix:
///
/// ```
/// use cuqmc_tables::{MATRIX_QUADS, Quad, SOBOL};
///
/// static FIRST_EIGHT: [Quad; 8 * MATRIX_QUADS] = *SOBOL.first_chunk().unwrap();
/// assert_eq!(FIRST_EIGHT[0].0[1], 1 << 30);
/// ```
pub static SOBOL: [Quad; SOBOL_DIMENSIONS * MATRIX_QUADS] = embed!("sobol");

/// The primitive polynomial of each matrix of [`SOBOL`], with a bit for each coefficient. The first
/// matrix, the identity, has 1.
pub static SOBOL_POLYNOMIALS: [Quad; SOBOL_DIMENSIONS.div_ceil(4)] = embed!("polynomials");

/// The first 4096 components of Kuo's `lattice-33002-1024-1048576`. Later ones repeat.
pub static KUO: [Quad; 1024] = embed!("kuo");

/// The most points that [`KUO`] was built for.
pub const KUO_POINTS: u64 = 1 << 20;

/// The generator vector of the pixel samplers, searched in bases 2 and 3 together.
pub static RENDER: [Quad; byte_count!("render") / 16] = embed!("render");

/// The most samples per pixel that [`RENDER`] was built for.
pub const RENDER_POINTS: u64 = 1 << 16;

//! Single-precision normal deviates in vectors.
//!
//! These are the operations of [`to_fast_normal`](cuqmc_kernels::number::to_fast_normal) in the same
//! order, so the bits are the same.

use cuqmc_kernels::Word;
use cuqmc_kernels::number::fast_normal::{CUBICS, FIRST_SEGMENT, PLACE_BITS};
use cuqmc_tables::words;

use super::{Isa, Lanes};

const SIGN: u32 = 1 << 31;

/// A first pass finds the cubics of this many coordinates. In one pass, each load of a cubic would
/// wait for its address to travel from a vector through memory.
const CHUNK: usize = 256;

/// Hands `put` the bits of the deviates for each whole vector of `from`, and their place in `to`.
#[inline(always)]
pub(super) fn write_fast_normals<S: Isa>(
    isa: S,
    from: &[u32],
    to: &mut [u32],
    put: impl Fn(Lanes<S>, &mut [u32]),
) {
    let mut cubics = [0; CHUNK];
    for (from, to) in from.chunks(CHUNK).zip(to.chunks_mut(CHUNK)) {
        for (from, cubics) in from.chunks_exact(S::LANES).zip(cubics.chunks_exact_mut(S::LANES)) {
            let tail = middle(mirrored(Lanes::load(isa, from)));
            ((tail >> PLACE_BITS).wrapping_sub(tail.splat(FIRST_SEGMENT)) << 2).store(cubics);
        }
        let inputs = from.chunks_exact(S::LANES).zip(cubics.chunks_exact(S::LANES));
        for ((from, cubics), to) in inputs.zip(to.chunks_exact_mut(S::LANES)) {
            put(deviates(Lanes::load(isa, from), isa.gather_fours(words(&CUBICS), cubics)), to);
        }
    }
}

#[inline(always)]
fn deviates<S: Isa>(coordinates: Lanes<S>, [a, b, c, d]: [Lanes<S>; 4]) -> Lanes<S> {
    let (tail, from_centre) =
        (middle(mirrored(coordinates)), middle(mirrored(coordinates) ^ !SIGN));
    let place = S::signed_to_f32(tail & ((1 << PLACE_BITS) - 1));
    let ratio = S::add_f32(S::mul_f32(d, place), c);
    let ratio = S::add_f32(S::mul_f32(ratio, place), b);
    let ratio = S::add_f32(S::mul_f32(ratio, place), a);
    S::mul_f32(ratio, from_centre) | (!coordinates & SIGN)
}

/// The upper half of the coordinates, reflected into the lower.
#[inline(always)]
fn mirrored<S: Isa>(coordinates: Lanes<S>) -> Lanes<S> {
    coordinates ^ coordinates.bit_mask(31)
}

/// The bits of each cell's number plus a half, as an `f32`.
#[inline(always)]
fn middle<S: Isa>(cells: Lanes<S>) -> Lanes<S> {
    S::add_f32(S::signed_to_f32(cells), cells.splat(0.5f32.to_bits()))
}

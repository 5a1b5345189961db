//! The one form in which every sampler crosses from a host to a kernel.

use crate::Quad;

/// A sampler that is rebuilt, at almost no cost, from plain settings and one table.
///
/// The host crate's `Request` computes both. Copy them to the device and call `from_parts` there.
/// Parts of another sampler give useless values, but never a panic or a read out of bounds.
pub trait Portable<'a>: Copy {
    /// The sampler that these parts describe.
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self;
}

/// All that a sampler needs beside its table. Each sampler ignores the fields of the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
#[non_exhaustive]
pub struct Settings {
    /// The [hashed seed](crate::hash::seed_key), or 0 without one.
    pub key: u32,
    /// A [`Scramble`], as a number.
    pub scramble: u32,
    /// The declared number of samples per pixel.
    pub samples: u32,
    /// The number of lattices that a pixel interleaves.
    pub instances: u32,
    /// The image's width.
    pub width: u32,
    /// The image's height.
    pub height: u32,
    /// The key in the [state](crate::path::PathState::to_words) of the domain that a request asks
    /// for, or 0. Only the kernels for domains read it.
    pub domain_key: u32,
    /// Not zero if the kernel that fills a domain is to write the plane layout.
    pub domain_in_planes: u32,
}

const _: () = assert!(size_of::<Settings>() == 32);

/// How a sequence is scrambled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(u32)]
#[non_exhaustive]
pub enum Scramble {
    /// The sequence as it is defined.
    #[default]
    None = 0,
    /// Nets: a seeded digital shift.
    Xor = 1,
    /// Nets: seeded lower-triangular matrices, then a digital shift (Matoušek).
    Matrix = 2,
    /// Nets: Owen's nested uniform scramble, seeded.
    Owen = 3,
    /// Lattices: a seeded shift modulo one (Cranley and Patterson).
    Shift = 4,
    /// Halton: digits times Faure and Lemieux's multipliers.
    Linear = 5,
    /// Halton: Faure's recursive permutations.
    Faure = 6,
    /// Halton: a seeded permutation for each digit position.
    Permute = 7,
}

impl Scramble {
    /// Every scramble.
    pub const ALL: &[Self] = &[
        Self::None,
        Self::Xor,
        Self::Matrix,
        Self::Owen,
        Self::Shift,
        Self::Linear,
        Self::Faure,
        Self::Permute,
    ];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Xor => "xor",
            Self::Matrix => "matrix",
            Self::Owen => "owen",
            Self::Shift => "shift",
            Self::Linear => "linear",
            Self::Faure => "faure",
            Self::Permute => "permute",
        }
    }

    /// Whether a seed changes it.
    pub const fn is_seeded(self) -> bool {
        !matches!(self, Self::None | Self::Linear | Self::Faure)
    }
}

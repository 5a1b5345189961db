//! The types that a buffer of samples can have.

use half::{bf16, f16};

/// The type of a buffer's elements. No floating-point type ever holds 1.0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dtype {
    /// The largest `f32` not above the coordinate.
    #[default]
    F32,
    /// The coordinate, exactly.
    F64,
    /// The largest IEEE half not above the coordinate.
    F16,
    /// The largest `bfloat16` not above the coordinate.
    Bf16,
    /// The coordinate in units of 2^-32.
    U32,
}

impl Dtype {
    /// Every type.
    pub const ALL: &[Self] = &[Self::F32, Self::F64, Self::F16, Self::Bf16, Self::U32];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::F16 => "f16",
            Self::Bf16 => "bf16",
            Self::U32 => "u32",
        }
    }

    /// The bytes in one element.
    pub const fn size(self) -> usize {
        match self {
            Self::F16 | Self::Bf16 => 2,
            Self::F32 | Self::U32 => 4,
            Self::F64 => 8,
        }
    }
}

/// A type that a back end can fill a buffer with: one for each [`Dtype`].
pub trait Element:
    bytemuck::Pod + Into<f64> + std::fmt::Debug + Send + Sync + sealed::Sealed
{
    /// Which one this is.
    const DTYPE: Dtype;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! elements {
    ($($Type:ty => $dtype:ident),*) => {$(
        impl sealed::Sealed for $Type {}
        impl Element for $Type {
            const DTYPE: Dtype = Dtype::$dtype;
        }
    )*};
}
elements!(f32 => F32, f64 => F64, f16 => F16, bf16 => Bf16, u32 => U32);

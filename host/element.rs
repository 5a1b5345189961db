//! The types that a buffer of samples can have.

use std::str::FromStr;

use half::{bf16, f16};

use crate::error::{Error, Result, find_named, is_same_name};

/// The type of a buffer's elements. No floating-point type ever holds 1.0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dtype {
    /// The largest `f32` not above the coordinate.
    #[default]
    F32,
    /// 53 bits of a sequence's coordinate, rounded down, or all 32 of a pixel sampler's.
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

impl FromStr for Dtype {
    type Err = Error;

    /// Also takes the names that NumPy, PyTorch and C have, such as `float64`, `np.uint32` and
    /// `double`. Plain `float` is refused: it has 32 bits in C, and 64 in Python.
    fn from_str(name: &str) -> Result<Self> {
        const ALIASES: &[(Dtype, &[&str])] = &[
            (Dtype::F32, &["float32", "fp32", "single"]),
            (Dtype::F64, &["float64", "fp64", "double"]),
            (Dtype::F16, &["float16", "fp16", "half"]),
            (Dtype::Bf16, &["bfloat16"]),
            (Dtype::U32, &["uint32", "uint32_t"]),
        ];
        let without_module = name.rsplit('.').next().unwrap_or(name);
        let is_meant = |alias: &&str| is_same_name(alias, without_module);
        match ALIASES.iter().find(|(_, aliases)| aliases.iter().any(is_meant)) {
            Some(&(dtype, _)) => Ok(dtype),
            None => find_named("type", name, Self::ALL.iter().copied(), Self::name),
        }
    }
}

/// Evaluates an expression with `T` as the [`Element`] that a [`Dtype`] names at run time.
///
/// ```
/// use cuqmc::{Backend, Dtype, Family, Request, with_element};
///
/// let request = Request::points(Family::Sobol).count(4).build()?;
/// let dtype: Dtype = "float16".parse()?;
/// let bytes = with_element!(dtype, T => size_of_val(&Backend::auto().generate::<T>(&request)?[..]));
/// assert_eq!(bytes, 16);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! with_element {
    ($dtype:expr, $T:ident => $body:expr) => {
        $crate::with_element!(@each $dtype, $T, $body,
            F32 f32, F64 f64, F16 $crate::half::f16, Bf16 $crate::half::bf16, U32 u32)
    };
    (@each $dtype:expr, $T:ident, $body:expr, $($Variant:ident $Type:ty),*) => {
        match $dtype {
            $($crate::Dtype::$Variant => {
                type $T = $Type;
                $body
            })*
            #[allow(unreachable_patterns)]
            _ => unreachable!("this macro lists every type"),
        }
    };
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

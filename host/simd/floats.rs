//! A vector of `f64`, each in a pair of lanes.

use std::ops::{Add, Div, Mul, Sub};

use super::{Isa, Lanes};

/// Every operation rounds once, to nearest.
#[derive(Clone, Copy)]
pub(crate) struct Floats<S: Isa>(pub Lanes<S>);

impl<S: Isa> Floats<S> {
    #[inline(always)]
    pub fn all(isa: S, value: f64) -> Self {
        Self(isa.splat_pairs(value.to_bits()))
    }

    #[inline(always)]
    pub fn splat(self, value: f64) -> Self {
        Self::all(self.0.isa(), value)
    }

    #[inline(always)]
    pub fn mul_add(self, factor: f64, term: Self) -> Self {
        Self(S::mul_add_f64(self.0, self.splat(factor).0, term.0))
    }

    #[inline(always)]
    pub fn mul_sub(self, factor: f64, term: Self) -> Self {
        Self(S::mul_sub_f64(self.0, self.splat(factor).0, term.0))
    }

    #[inline(always)]
    pub fn floor(self) -> Self {
        Self(S::floor_f64(self.0))
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $operation:ident),*) => {$(
        impl<S: Isa> $Trait for Floats<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(S::$operation(self.0, other.0))
            }
        }

        impl<S: Isa> $Trait<f64> for Floats<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(self.splat(other))
            }
        }
    )*};
}
operators!(Add add add_f64, Sub sub sub_f64, Mul mul mul_f64, Div div div_f64);

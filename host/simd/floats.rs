//! A vector of `f64`, each in a pair of lanes.

use std::ops::{Add, Sub};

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

impl<S: Isa> Add<f64> for Floats<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, term: f64) -> Self {
        Self(S::add_f64(self.0, self.splat(term).0))
    }
}

impl<S: Isa> Sub<f64> for Floats<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, term: f64) -> Self {
        Self(S::sub_f64(self.0, self.splat(term).0))
    }
}

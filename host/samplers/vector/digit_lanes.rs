//! Digits of any base in vectors, for the Halton sequence and for nets in odd bases.

use cuqmc_kernels::Word;

use crate::simd::{Floats, Isa, Lanes, RowLanes};

/// 2^52. From here to its double, the low bits of an `f64` are an integer.
const INTEGERS: f64 = (1u64 << 52) as f64;

/// The even lanes of `even` and the odd lanes of `odd`.
#[inline(always)]
fn blend<S: Isa>(even: Lanes<S>, odd: Lanes<S>) -> Lanes<S> {
    let low = even.isa().splat_pairs(0xffff_ffff);
    (even & low) | (odd & !low)
}

/// A vector of 64-bit integers.
#[derive(Clone, Copy)]
pub(crate) struct Wide<S: Isa> {
    pub low: Lanes<S>,
    pub high: Lanes<S>,
}

impl<S: Isa> Wide<S> {
    /// The rows' own indices.
    #[inline(always)]
    pub fn index_of(rows: RowLanes<S>) -> Self {
        Self { low: rows.index, high: rows.index_high }
    }

    /// `a`·`factor` + `term`.
    #[inline(always)]
    pub fn multiply_add(a: Lanes<S>, factor: u32, term: Lanes<S>) -> Self {
        let (low, high) = (a.times(factor).wrapping_add(term), S::mul_high(a, a.splat(factor)));
        Self { low, high: low.if_below(term, high.plus(1), high) }
    }

    /// No lane is greater, and the greatest is more than half of it.
    #[inline(always)]
    pub fn bound(self) -> u64 {
        (u64::from(self.high.largest()) << 32) | u64::from(self.low.largest())
    }

    /// The even and the odd lanes, exactly, if they are below 2^52. Halves of the vector would
    /// need slow shuffles.
    #[inline(always)]
    pub fn to_floats(self) -> [Floats<S>; 2] {
        let (low, high) = (self.low, self.high | (INTEGERS.to_bits() >> 32) as u32);
        let (even, odd) = (blend(low, S::shl_pairs(high, 32)), blend(S::shr_pairs(low, 32), high));
        [Floats(even) - INTEGERS, Floats(odd) - INTEGERS]
    }

    /// Falls back on scalar code.
    #[inline(always)]
    pub fn each(self, coordinate: impl Fn(u64) -> u32) -> Lanes<S> {
        let (low, high) = (self.low.to_array(), self.high.to_array());
        Lanes::from_fn(self.low.isa(), |k| {
            coordinate((u64::from(high[k]) << 32) | u64::from(low[k]))
        })
    }
}

/// A divisor with its reciprocal.
#[derive(Clone, Copy)]
pub(crate) struct Divisor {
    value: u32,
    reciprocal: u32,
}

impl Divisor {
    pub fn new(value: u32) -> Self {
        Self { value, reciprocal: u32::MAX / value }
    }

    /// The quotients and the remainders.
    #[inline(always)]
    pub fn divide<S: Isa>(self, numbers: Lanes<S>) -> (Lanes<S>, Lanes<S>) {
        let estimate = S::mul_high(numbers, numbers.splat(self.reciprocal));
        let rest = numbers.wrapping_sub(estimate.times(self.value));
        let divisor = numbers.splat(self.value);
        (
            rest.if_below(divisor, estimate, estimate.plus(1)),
            S::min(rest, rest.wrapping_sub(divisor)),
        )
    }
}

/// Sums of digits times their weights. They start from 1, so that the 52 bits of an `f64`'s
/// fraction are the coordinate and 20 more.
#[derive(Clone, Copy)]
pub(crate) struct DigitSums<S: Isa>([Floats<S>; 2]);

impl<S: Isa> DigitSums<S> {
    /// In last places, more than the rounding error of any sum: one for each of up to 41
    /// digits, and a few for the weights.
    const ERROR: u32 = 64;

    #[inline(always)]
    pub fn new(isa: S) -> Self {
        Self([Floats::all(isa, 1.0 + f64::from(Self::ERROR) * f64::EPSILON); 2])
    }

    #[inline(always)]
    pub fn add(&mut self, digits: [Floats<S>; 2], weight: f64) {
        self.0 = [digits[0].mul_add(weight, self.0[0]), digits[1].mul_add(weight, self.0[1])];
    }

    #[inline(always)]
    pub fn plus(self, term: f64) -> Self {
        Self([self.0[0] + term, self.0[1] + term])
    }

    /// The coordinates, unless rounding leaves one in doubt.
    #[inline(always)]
    pub fn finish(self) -> Option<Lanes<S>> {
        let [Floats(even), Floats(odd)] = self.0;
        let lowest = blend(even, S::shl_pairs(odd, 32));
        if S::any_below(lowest << 12, lowest.splat((2 * Self::ERROR) << 12)) {
            return None;
        }
        Some(blend(S::shr_pairs(even, 20), S::shl_pairs(odd, 12)))
    }
}

/// base^-1, base^-2, and so on: the weights of a coordinate's digits, while they count.
pub(crate) fn weights(base: u32) -> impl Iterator<Item = f64> {
    let powers = std::iter::successors(Some(base.into()), move |&power: &u128| {
        (power >> 64 == 0).then(|| power * u128::from(base))
    });
    powers.map(|power| 1.0 / power as f64)
}

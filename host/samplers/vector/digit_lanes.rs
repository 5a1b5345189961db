//! Digits of any base in vectors, for the Halton sequence and for nets in odd bases.

use cuqmc_kernels::Word;

use crate::simd::{Aligned, Floats, Isa, Lanes, RowLanes, Rows};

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

    /// An upper bound on the lanes that is less than twice the greatest.
    #[inline(always)]
    pub fn bound(self) -> u64 {
        (u64::from(self.high.largest()) << 32) | u64::from(self.low.largest())
    }

    /// The even lanes and the odd lanes as `f64`, exactly if they are below 2^52. Splitting the
    /// vector into halves instead would need slow shuffles.
    #[inline(always)]
    pub fn to_floats(self) -> [Floats<S>; 2] {
        let (low, high) = (self.low, self.high | (INTEGERS.to_bits() >> 32) as u32);
        let (even, odd) = (blend(low, S::shl_pairs(high, 32)), blend(S::shr_pairs(low, 32), high));
        [Floats(even) - INTEGERS, Floats(odd) - INTEGERS]
    }

    /// The low and the high halves of the index that `of` gives for each row of a batch. It must be
    /// `#[inline(always)]`.
    #[inline(always)]
    pub fn of_batch(rows: &Rows, of: impl Fn(usize) -> Self) -> [Aligned; 2] {
        let (mut low, mut high) = (Aligned::zeroed(rows.room()), Aligned::zeroed(rows.room()));
        for row in (0..rows.len).step_by(S::LANES) {
            let index = of(row);
            index.low.store(&mut low[row..]);
            index.high.store(&mut high[row..]);
        }
        [low, high]
    }

    /// Falls back on scalar code.
    #[inline(always)]
    pub fn each(self, coordinate: impl Fn(u64) -> u32) -> Lanes<S> {
        self.replace(u32::MAX, self.low, coordinate)
    }

    /// Falls back on scalar code in the lanes that have their bit set in `which`. The lanes that
    /// fill up a last vector repeat an index, which is computed only once.
    #[inline(always)]
    fn replace(self, which: u32, others: Lanes<S>, coordinate: impl Fn(u64) -> u32) -> Lanes<S> {
        let (low, high, mut words) = (self.low.to_array(), self.high.to_array(), others.to_array());
        let mut last = None;
        for lane in (0..S::LANES).filter(|lane| (which >> lane) & 1 == 1) {
            let index = (u64::from(high[lane]) << 32) | u64::from(low[lane]);
            let known = last.filter(|&(same, _)| same == index);
            (_, words[lane]) = *last.insert(known.unwrap_or_else(|| (index, coordinate(index))));
        }
        Lanes::load(others.isa(), &words)
    }
}

/// The least index and its distance from the greatest, if all have the same high half.
#[inline(always)]
pub(crate) fn spread(low: &[u32], high: &[u32]) -> Option<(u64, u32)> {
    let (mut least, mut greatest, mut differing) = (u32::MAX, 0, 0);
    for (&low, &other) in low.iter().zip(high) {
        (least, greatest, differing) =
            (least.min(low), greatest.max(low), differing | (other ^ high[0]));
    }
    (differing == 0).then(|| ((u64::from(high[0]) << 32) | u64::from(least), greatest - least))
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
        (rest.if_below(divisor, estimate, estimate.plus(1)), rest.reduced(self.value))
    }
}

/// Sums of digits times their weights. A sum starts from 1, which fixes its exponent, so that the
/// 52 bits of its significand are the coordinate's 32 and 20 more.
#[derive(Clone, Copy)]
pub(crate) struct DigitSums<S: Isa>([Floats<S>; 2]);

impl<S: Isa> DigitSums<S> {
    /// A bound on the rounding error of a sum, in units of its last place: one for each of up to
    /// 41 digits, and a few for the weights.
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

    /// The coordinates. Where rounding leaves one in doubt, `exact` computes it from its index.
    #[inline(always)]
    pub fn finish(self, indices: Wide<S>, exact: impl Fn(u64) -> u32) -> Lanes<S> {
        let [Floats(even), Floats(odd)] = self.0;
        let lowest = blend(even, S::shl_pairs(odd, 32));
        let coordinates = blend(S::shr_pairs(even, 20), S::shl_pairs(odd, 12));
        match S::which_below(lowest << 12, lowest.splat((2 * Self::ERROR) << 12)) {
            0 => coordinates,
            doubtful => indices.replace(doubtful, coordinates, exact),
        }
    }
}

/// The weights of a coordinate's digits: base^-1, base^-2, and so on, to the first below 2^-64.
pub(crate) fn weights(base: u32) -> impl Iterator<Item = f64> {
    let powers = std::iter::successors(Some(base.into()), move |&power: &u128| {
        (power >> 64 == 0).then(|| power * u128::from(base))
    });
    powers.map(|power| 1.0 / power as f64)
}

//! Sums of floats in integers, where addition is associative.

/// The limbs that hold digits: 2098 bits span the `f64`s, and the rest is room for 2^64 of them.
const DIGITS: usize = 68;
/// A limb has 31 bits to spare, so carrying can wait this many additions.
const ADDITIONS_A_CARRY: u32 = 1 << 30;
const FRACTION_BITS: u32 = 52;

/// The exact sum of any finite `f64`s: a fixed-point number wide enough for all of them, as
/// Kulisch proposed. The order of additions and merges never changes it.
///
/// It rounds once, when it is read. A NaN or an infinity makes it NaN for good.
///
/// ```
/// use cuqmc_kernels::integrand::ExactSum;
///
/// let mut sum = ExactSum::new();
/// sum.add_all(&[1e300, 1e-300, -1e300]);
/// assert_eq!(sum.value(), 1e-300);
/// ```
#[derive(Clone, Debug)]
pub struct ExactSum {
    /// Limb k counts units of 2^(32k − 1074). One more, the last, counts what was not finite.
    limbs: [i64; Self::LIMBS],
    additions: u32,
}

impl ExactSum {
    /// The length of the form in which sums travel: see [`to_limbs`](Self::to_limbs).
    pub const LIMBS: usize = DIGITS + 1;

    /// Zero.
    pub const fn new() -> Self {
        Self { limbs: [0; Self::LIMBS], additions: 0 }
    }

    /// Adds one value.
    #[inline]
    pub fn add(&mut self, value: f64) {
        match split(value) {
            Some((integer, position)) => self.add_integer(integer, position),
            None => self.limbs[DIGITS] = 1,
        }
    }

    /// Adds many values, several times as fast as one by one.
    #[inline(always)]
    pub fn add_all(&mut self, values: &[f64]) {
        // 2^10 integers of 52 bits cannot overflow an `i64`.
        for block in values.chunks(1 << 10) {
            self.add_block(block);
        }
    }

    /// Adds another sum.
    pub fn merge(&mut self, other: &Self) {
        self.carry();
        for (limb, term) in self.limbs.iter_mut().zip(other.to_limbs()) {
            *limb += term;
        }
        self.carry();
    }

    /// The `f64` nearest to the sum, which is infinite if the sum is out of range.
    pub fn value(&self) -> f64 {
        self.divided_by(1)
    }

    /// The `f64` nearest to the sum over `count`. A mean is in range even if its sum is not.
    pub fn divided_by(&self, count: u64) -> f64 {
        let mut limbs = self.to_limbs();
        if limbs[DIGITS] != 0 || count == 0 {
            return f64::NAN;
        }
        if limbs[DIGITS - 1] < 0 {
            limbs.iter_mut().for_each(|limb| *limb = -*limb);
            return -Self::from_limbs(limbs).divided_by(count);
        }
        // Long division, to one digit past the smallest float or until there are bits to spare.
        let length = limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1;
        let (mut quotient, mut remainder, mut position) = (0u128, 0u128, 32 * length as i32);
        let mut digits = limbs[..length].iter().rev().chain(&[0]);
        while quotient >> 64 == 0 {
            let Some(&digit) = digits.next() else { break };
            let dividend = (remainder << 32) | digit as u128;
            quotient = (quotient << 32) | (dividend / u128::from(count));
            remainder = dividend % u128::from(count);
            position -= 32;
        }
        let is_inexact = remainder != 0 || digits.any(|&digit| digit != 0);
        nearest(quotient | u128::from(is_inexact), position)
    }

    /// The sum as integers of 32 bits at most. Up to 2^30 such arrays may be added element by
    /// element, by atomics or by an MPI reduction, and given to [`from_limbs`](Self::from_limbs).
    pub fn to_limbs(&self) -> [i64; Self::LIMBS] {
        let mut carried = self.clone();
        carried.carry();
        carried.limbs
    }

    /// The sum that these limbs stand for.
    pub fn from_limbs(limbs: [i64; Self::LIMBS]) -> Self {
        let mut sum = Self { limbs, additions: 0 };
        sum.carry();
        sum
    }

    /// Cuts every value at the same two binary places, just below the largest, and sums the pieces
    /// as plain integers, in SIMD. Only values under 2^-50 of the largest leave a rest.
    #[inline(always)]
    fn add_block(&mut self, values: &[f64]) {
        let exponent_of = |value: &f64| (value.to_bits() >> FRACTION_BITS) as u32 & 0x7ff;
        let largest = values.iter().map(exponent_of).fold(0, u32::max);
        if !(51..=2043).contains(&largest) {
            return values.iter().for_each(|&value| self.add(value));
        }
        let (high, low) = (Cut::at(largest + 1), Cut::at(largest - 51));
        let (mut highs, mut lows, mut rests) = (0i64, 0i64, 0);
        for &value in values {
            let (high_units, rest) = high.apply(value);
            let (low_units, rest) = low.apply(rest);
            highs = highs.wrapping_add(high_units);
            lows = lows.wrapping_add(low_units);
            rests |= rest.abs().to_bits();
        }
        self.add_integer(highs, high.position);
        self.add_integer(lows, low.position);
        if rests != 0 {
            let rests = values.iter().map(|&value| low.apply(high.apply(value).1).1);
            rests.filter(|&rest| rest != 0.0).for_each(|rest| self.add(rest));
        }
    }

    /// Adds `integer` · 2^(`position` − 1074).
    #[inline]
    fn add_integer(&mut self, integer: i64, position: u32) {
        let limbs = self.limbs.iter_mut().skip(position as usize / 32);
        for (limb, digit) in limbs.zip(digits(i128::from(integer) << (position % 32))) {
            *limb += digit;
        }
        self.additions += 1;
        if self.additions == ADDITIONS_A_CARRY {
            self.carry();
        }
    }

    /// Leaves a digit in each limb, and the sign in the top one.
    fn carry(&mut self) {
        let [digits @ .., top, not_finite] = &mut self.limbs;
        let mut carry = 0;
        for digit in digits {
            carry += i128::from(*digit);
            *digit = i64::from(carry as u32);
            carry >>= 32;
        }
        // Out of reach of 2^64 additions, but not of a sum that is merged with itself.
        let in_range = i32::try_from(carry + i128::from(*top)).ok().filter(|&top| top != i32::MIN);
        *top = in_range.unwrap_or(0).into();
        *not_finite = (*not_finite != 0 || in_range.is_none()).into();
        self.additions = 0;
    }
}

impl Default for ExactSum {
    fn default() -> Self {
        Self::new()
    }
}

/// Splits floats at one binary place, without error (Rump, Ogita and Oishi's extraction).
#[derive(Clone, Copy)]
struct Cut {
    position: u32,
    /// A float whose last bit is at the place, and which 2^51 units either way leave in its binade.
    anchor: f64,
}

impl Cut {
    #[inline(always)]
    fn at(position: u32) -> Self {
        let anchor = (u64::from(position + 1) << FRACTION_BITS) | (1 << (FRACTION_BITS - 1));
        Self { position, anchor: f64::from_bits(anchor) }
    }

    /// The nearest whole number of units, and what is left.
    #[inline(always)]
    fn apply(self, value: f64) -> (i64, f64) {
        let rounded = value + self.anchor;
        let units = rounded.to_bits().wrapping_sub(self.anchor.to_bits()) as i64;
        (units, value - (rounded - self.anchor))
    }
}

/// A finite value as integer · 2^(position − 1074).
#[inline(always)]
pub(super) fn split(value: f64) -> Option<(i64, u32)> {
    let magnitude = value.abs().to_bits();
    let position = ((magnitude >> FRACTION_BITS) as u32).saturating_sub(1);
    let integer = (magnitude - (u64::from(position) << FRACTION_BITS)) as i64;
    let signed = if value < 0.0 { -integer } else { integer };
    value.is_finite().then_some((signed, position))
}

/// The digits in base 2^32, lowest first. The last has the sign.
#[inline(always)]
pub(super) fn digits(integer: i128) -> [i64; 4] {
    let digit = |k: u32| i64::from((integer >> (32 * k)) as u32);
    [digit(0), digit(1), digit(2), (integer >> 96) as i64]
}

/// The `f64` nearest to `integer` · 2^(`position` − 1074), which has more bits than it can keep.
fn nearest(integer: u128, position: i32) -> f64 {
    let length = 128 - integer.leading_zeros() as i32;
    let dropped = (length - 53).max(-position);
    let to_even = (integer >> dropped) & 1;
    let significand = (integer + (1 << (dropped - 1)) - 1 + to_even) >> dropped;
    // The leading bit adds the missing one to the exponent, and a carry out of it one more.
    let bits = (((position + dropped) as u128) << FRACTION_BITS) + significand;
    f64::from_bits(bits.min(f64::INFINITY.to_bits().into()) as u64)
}

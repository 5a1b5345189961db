//! One GPU thread's share of an exact sum.

use super::ExactSum;
use super::exact_sum::{digits, split};

/// A window of 128 bits on an [`ExactSum`] that many threads share.
///
/// A whole `ExactSum` would not fit a thread's registers. But an integrand's values mostly stay
/// within a few orders of magnitude, so the window seldom has to be emptied and moved. Then it
/// calls `spill(limb, term)`, which adds to the shared [limbs](ExactSum::to_limbs), atomically.
/// Each value leads to one term a limb at most, so the limbs are good for 2^30 values.
///
/// ```
/// use cuqmc_kernels::integrand::{ExactSum, RunningSum};
///
/// let mut limbs = [0; ExactSum::LIMBS];
/// let mut sum = RunningSum::new(|limb, term| limbs[limb] += term);
/// [1e100, 0.1, -1e100].into_iter().for_each(|value| sum.add(value));
/// sum.finish();
/// assert_eq!(ExactSum::from_limbs(limbs).value(), 0.1);
/// ```
#[must_use = "what is left in the window is lost without `finish`"]
pub struct RunningSum<Spill> {
    lowest_limb: u32,
    window: i128,
    spill: Spill,
}

impl<Spill: FnMut(usize, i64)> RunningSum<Spill> {
    /// Zero. `spill` is given limbs below [`ExactSum::LIMBS`] only.
    #[inline(always)]
    pub fn new(spill: Spill) -> Self {
        Self { lowest_limb: 0, window: 0, spill }
    }

    /// Adds one value.
    #[inline(always)]
    pub fn add(&mut self, value: f64) {
        let (integer, position) = match split(value) {
            None => return (self.spill)(ExactSum::LIMBS - 1, 1),
            Some((0, _)) => return,
            Some(parts) => parts,
        };
        let is_outside = position.wrapping_sub(32 * self.lowest_limb) >= 64;
        let is_full = self.window.unsigned_abs() >> 126 != 0;
        if is_outside || is_full {
            self.empty();
            // At least 16 binary orders stay free on either side.
            self.lowest_limb = position.saturating_sub(16) / 32;
        }
        self.window += i128::from(integer) << (position - 32 * self.lowest_limb);
    }

    /// Spills what is left.
    #[inline(always)]
    pub fn finish(mut self) {
        self.empty();
    }

    /// [`finish`](Self::finish) for a team of threads that all call it, so that only their leader
    /// spills. `greatest` and `total` combine one number from each member.
    #[inline(always)]
    pub fn finish_together(
        &mut self,
        is_leader: bool,
        greatest: impl Fn(u32) -> u32,
        total: impl Fn(i64) -> i64,
    ) {
        // Similar values may have put their windows at either of two limbs.
        let lowest_limb = greatest(self.lowest_limb).saturating_sub(1);
        if self.lowest_limb < lowest_limb {
            self.empty();
        }
        let [a, b, c, d] = digits(self.window);
        let mut own =
            if self.lowest_limb > lowest_limb { [0, a, b, c, d] } else { [a, b, c, d, 0] };
        for limb in lowest_limb..lowest_limb + 5 {
            // Shifted out, as an indexed array would be in a GPU's local memory.
            let digit = total(own[0]);
            own = [own[1], own[2], own[3], own[4], 0];
            if is_leader && digit != 0 {
                (self.spill)(limb as usize, digit);
            }
        }
    }

    #[inline(always)]
    fn empty(&mut self) {
        let digits = digits(self.window);
        for (k, &digit) in digits.iter().enumerate() {
            if digit != 0 {
                (self.spill)(self.lowest_limb as usize + k, digit);
            }
        }
        self.window = 0;
    }
}

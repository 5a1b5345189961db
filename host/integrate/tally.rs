//! What is kept of a function's values: their sums, and where the lowest and the highest were.

use cuqmc_kernels::integrand::ExactSum;

/// One value of a function, and which point gave it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) struct Sample {
    pub value: f64,
    pub replicate: u32,
    pub position: u64,
}

/// Of equal values the earliest point counts, so the order in which work is done never matters.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extremes {
    pub lowest: Sample,
    pub highest: Sample,
}

impl Extremes {
    /// Those of no values at all.
    pub const NONE: Self = {
        let (replicate, position) = (u32::MAX, u64::MAX);
        Self {
            lowest: Sample { value: f64::INFINITY, replicate, position },
            highest: Sample { value: f64::NEG_INFINITY, replicate, position },
        }
    };

    /// The difference between the two values.
    pub fn range(&self) -> f64 {
        self.highest.value - self.lowest.value
    }

    pub fn merge(&mut self, other: &Self) {
        let negated = |sample: Sample| Sample { value: -sample.value, ..sample };
        if other.lowest < self.lowest {
            self.lowest = other.lowest;
        }
        if negated(other.highest) < negated(self.highest) {
            self.highest = other.highest;
        }
    }

    /// Takes in finite values from the position `first` on, which follow all that it has seen.
    #[inline(always)]
    pub fn add_all(&mut self, values: &[f64], replicate: u32, first: u64) {
        let (low, high) = (self.lowest.value, self.highest.value);
        // With no early exit this vectorises, and few chunks hold a new extreme.
        let outside = values.iter().map(|&value| u64::from(value < low) | u64::from(value > high));
        if outside.fold(0, |any, is_outside| any | is_outside) == 0 {
            return;
        }
        for (offset, &value) in (0..).zip(values) {
            let sample = Sample { value, replicate, position: first + offset };
            if value < self.lowest.value {
                self.lowest = sample;
            }
            if value > self.highest.value {
                self.highest = sample;
            }
        }
    }
}

/// One output of a function, over the same positions of every replicate.
#[derive(Clone, Debug)]
pub(super) struct Tally {
    /// One for each replicate.
    pub sums: Vec<ExactSum>,
    pub extremes: Extremes,
}

impl Tally {
    pub fn new(replicates: u32) -> Self {
        Self { sums: vec![ExactSum::new(); replicates as usize], extremes: Extremes::NONE }
    }

    pub fn merge(&mut self, other: &Self) {
        for (sum, more) in self.sums.iter_mut().zip(&other.sums) {
            sum.merge(more);
        }
        self.extremes.merge(&other.extremes);
    }
}

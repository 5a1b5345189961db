//! What is kept of a function's values.

use cuqmc_kernels::integrand::ExactSum;

use crate::integrate::stopping::extremes::Extremes;

/// One output of a function, over the same positions of every replicate.
#[derive(Clone, Debug)]
pub(in crate::integrate) struct Tally {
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

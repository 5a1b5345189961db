//! A box to integrate over, in place of the unit cube.

use crate::error::{Result, require};

/// The ends of the box in each dimension, as the caller gave them.
#[derive(Clone, Debug)]
pub(super) struct Bounds {
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
}

impl Bounds {
    pub fn check(&self, dimensions: u32) -> Result<()> {
        let (lowers, uppers) = (self.lower.len(), self.upper.len());
        require!(
            [lowers, uppers] == [dimensions as usize; 2],
            "there are {lowers} lower and {uppers} upper bounds; give {dimensions} of each"
        );
        for (dimension, (lower, upper)) in self.ends().enumerate() {
            require!(
                (upper - lower).is_finite(),
                "dimension {dimension} runs from {lower} to {upper}, but its length must be \
                 finite; change the variable, or integrate over normal deviates"
            );
        }
        let volume = self.volume();
        require!(
            volume.is_normal() || self.ends().any(|(lower, upper)| lower == upper),
            "the volume of the box is out of the range of an f64, at {volume:e}; scale the variables"
        );
        Ok(())
    }

    /// Each dimension that runs backwards changes its sign.
    pub fn volume(&self) -> f64 {
        let lengths = || self.ends().map(|(lower, upper)| upper - lower);
        if lengths().any(|length| length == 0.0) { 0.0 } else { lengths().product() }
    }

    /// Moves points of the shape (count, dimensions) from the unit cube into the box.
    pub fn stretch(&self, points: &mut [f64]) {
        for point in points.chunks_exact_mut(self.lower.len()) {
            for (x, (lower, upper)) in point.iter_mut().zip(self.ends()) {
                *x = lower + *x * (upper - lower);
            }
        }
    }

    fn ends(&self) -> impl Iterator<Item = (f64, f64)> {
        self.lower.iter().copied().zip(self.upper.iter().copied())
    }
}

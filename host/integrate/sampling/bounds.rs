//! A box to integrate over, in place of the unit cube.
//!
//! A dimension with an infinite end takes the variable t of x = a + t / (1 − t²), where a is its
//! finite end, or 0. That suits a function of about unit width near a, and it stays bounded in t if
//! it falls at least as fast as 1/x². The map needs no maths library, whose last bits would vary.

use crate::error::{Result, require};

#[derive(Clone, Debug)]
pub(in crate::integrate) struct Bounds {
    /// The ends in each dimension, as the caller gave them.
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
        for (dimension, (lower, upper)) in self.given().enumerate() {
            let length = upper - lower;
            require!(
                !length.is_nan(),
                "dimension {dimension} runs from {lower} to {upper}, which is no interval"
            );
            require!(
                length.is_finite() || anchor(lower, upper).is_some(),
                "dimension {dimension} runs from {lower:e} to {upper:e}, whose length is out of \
                 the range of an f64; give infinite bounds"
            );
        }
        let volume = self.volume();
        require!(
            volume.is_normal() || self.ends().any(|(lower, upper)| lower == upper),
            "the volume of the box is out of the range of an f64, at {volume:e}; scale the variables"
        );
        Ok(())
    }

    /// That of the finite box. Each dimension that runs backwards changes its sign.
    pub fn volume(&self) -> f64 {
        let lengths = || self.ends().map(|(lower, upper)| upper - lower);
        if lengths().any(|length| length == 0.0) { 0.0 } else { lengths().product() }
    }

    /// Moves points of the shape (count, dimensions) from the unit cube into the finite box.
    pub fn stretch(&self, points: &mut [f64]) {
        let ends: Vec<_> = self.ends().collect();
        for point in points.chunks_exact_mut(ends.len()) {
            for (x, (lower, upper)) in point.iter_mut().zip(&ends) {
                *x = lower + *x * (upper - lower);
            }
        }
    }

    /// Each dimension's start and length in the finite box.
    pub fn starts_and_lengths(&self) -> Vec<[f64; 2]> {
        self.ends().map(|(lower, upper)| [lower, upper - lower]).collect()
    }

    pub fn is_finite(&self) -> bool {
        self.given().all(|(lower, upper)| anchor(lower, upper).is_none())
    }

    /// Moves them on to the caller's domain. If that is infinite, it returns the factor by which
    /// the volume grows at each point.
    pub fn unfold(&self, points: &mut [f64]) -> Vec<f64> {
        let (dimensions, mut weights) = (self.lower.len(), Vec::new());
        for (dimension, (lower, upper)) in self.given().enumerate() {
            let Some(anchor) = anchor(lower, upper) else { continue };
            weights.resize(points.len() / dimensions, 1.0);
            for (x, weight) in points[dimension..].iter_mut().step_by(dimensions).zip(&mut weights)
            {
                let (t, stretch) = (*x, 1.0 / ((1.0 - *x) * (1.0 + *x)));
                *x = anchor + t * stretch;
                *weight *= (1.0 + t * t) * stretch * stretch;
            }
        }
        weights
    }

    fn given(&self) -> impl Iterator<Item = (f64, f64)> {
        self.lower.iter().copied().zip(self.upper.iter().copied())
    }

    /// Those of the finite box.
    fn ends(&self) -> impl Iterator<Item = (f64, f64)> {
        let t = |end: f64| if end.is_finite() { 0.0 } else { end.signum() };
        self.given().map(move |(lower, upper)| match anchor(lower, upper) {
            Some(_) => (t(lower), t(upper)),
            None => (lower, upper),
        })
    }
}

/// The x at which t is 0, if an end is infinite.
fn anchor(lower: f64, upper: f64) -> Option<f64> {
    let ends = [lower, upper];
    let finite = ends.into_iter().find(|end| end.is_finite());
    ends.iter().any(|end| end.is_infinite()).then(|| finite.unwrap_or(0.0))
}

//! Refuses what a search cannot do, before any work.

use std::ops::RangeInclusive;

use super::{Purpose, Search};
use crate::error::{Result, require};

/// Below this, products of weights vanish.
const MIN_WEIGHT: f64 = 1e-50;
/// Bounds each weight, and the product weights' sum. Past that, the origin outweighs all other
/// points, and rounding decides.
const MAX_WEIGHT: f64 = 100.0;

impl Search {
    /// The exponents of the counts.
    pub(super) fn checked_bits(&self) -> Result<RangeInclusive<u32>> {
        let Purpose { name, max_dimensions, max_count, default_min_count } = self.purpose;
        let (dimensions, most) = (self.dimensions, self.max_count);
        let fewest = self.min_count.unwrap_or(default_min_count.min(most));
        require!(
            (1..=max_dimensions).contains(&dimensions),
            "a search for {name} takes 1 to {max_dimensions} dimensions, not {dimensions}"
        );
        require!(
            most.is_power_of_two() && (8..=max_count).contains(&most),
            "the largest count for {name} must be a power of two from 8 to {max_count}, not {most}"
        );
        require!(
            fewest.is_power_of_two() && fewest <= most,
            "the smallest count must be a power of two from 1 to {most}, not {fewest}"
        );
        let (room, needed) = (most / 4, 4 * dimensions.next_power_of_two() as u64);
        require!(
            most >= needed,
            "{most} points have room for {room} distinct components, not {dimensions}; \
             raise the largest count to {needed}"
        );
        Ok(fewest.ilog2()..=most.ilog2())
    }

    pub(super) fn check_projections(&self) -> Result<()> {
        for projection in &self.projections {
            let (named, last) = (&projection.dimensions, self.dimensions - 1);
            require!(
                named.len() >= 2 && named.is_sorted_by(|a, b| a < b),
                "the projection {named:?} must name two or more dimensions, each once"
            );
            require!(
                projection.last() <= last,
                "the projection {named:?} goes past the last dimension, {last}; they count from 0"
            );
            check_weight(projection.weight)?;
        }
        Ok(())
    }

    /// One weight for each dimension.
    pub(super) fn checked_product_weights(&self) -> Result<Vec<f64>> {
        let dimensions = self.dimensions;
        let Some(given) = &self.product_weights else {
            return Ok((1..=dimensions).map(|j| 1.0 / (j as f64 * j as f64)).collect());
        };
        let count = given.len();
        require!(
            (1..=dimensions).contains(&count),
            "give 1 to {dimensions} product weights, not {count}"
        );
        given.iter().try_for_each(|&weight| check_weight(weight))?;
        let mut weights = given.clone();
        weights.resize(dimensions, given[count - 1]);
        let sum: f64 = weights.iter().sum();
        require!(
            sum <= MAX_WEIGHT,
            "the product weights sum to {sum}, and above {MAX_WEIGHT} all vectors rate alike; \
             make them smaller, or let them fall"
        );
        Ok(weights)
    }
}

fn check_weight(weight: f64) -> Result<()> {
    require!(
        (MIN_WEIGHT..=MAX_WEIGHT).contains(&weight),
        "a weight must lie between {MIN_WEIGHT:e} and {MAX_WEIGHT}, not {weight:?}"
    );
    Ok(())
}

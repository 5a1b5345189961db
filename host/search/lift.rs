//! Turns units into components. A unit leaves the sign open, and the fifth digit in base 3.
//!
//! That digit serves to keep the [mottle](super::mottle) low, and to avoid blotches.
//! Suppose that, for two components gᵢ and gⱼ and small integers h₁ and h₂, the sum h₁·gᵢ + h₂·gⱼ
//! happens to be divisible by 3^k. Then 3^k consecutive pixels all make the same error on a wave of
//! frequency (h₁, h₂). For a large k that is a blotch which no blur removes.

use std::ops::RangeInclusive;

use super::grid::{Grid, Unit};
use super::mottle::FlatField;
use super::{admissible, criterion};

/// Mottle is rated on runs of 3^`DIGITS` pixels, and blotches on those and longer ones.
const DIGITS: u32 = 6;
const MIN_RUN: u32 = 3u32.pow(DIGITS);
/// The largest entry of h that is looked at.
const REACH: i32 = 6;
/// From this cost on, blotches matter more than mottle. Two components that are equal modulo 3^6·4
/// reach it.
const GLARING: u64 = 1 << 19;

pub(super) struct Lift<'a> {
    grid: &'a Grid,
    field: FlatField,
}

impl<'a> Lift<'a> {
    /// For 2^m samples with m in `bits`.
    pub fn new(grid: &'a Grid, bits: &RangeInclusive<u32>) -> Self {
        Self { grid, field: FlatField::new(DIGITS, bits).wary_of_whole_runs() }
    }

    /// The modulus of the components.
    pub fn modulus(&self) -> u32 {
        3 * self.grid.modulus()
    }

    /// Appends a component for each of `units`, and returns the cost of their mottle and glaring blotches.
    pub fn extend(&self, components: &mut Vec<u32>, units: [Unit; 2]) -> f64 {
        let modulus = self.grid.modulus();
        let append = |unit: Unit| {
            let low = admissible::signed(components, self.grid.component(unit), modulus);
            let rate = |digit: u32| {
                let component = low + digit * modulus;
                let blotches = blotches(components, component);
                let cost = (blotches / GLARING) as f64 + self.mottle_cost(components, component);
                // A larger component magnifies the rounding of φ₃, so it must be better by a margin.
                (cost, blotches * u64::from(digit + 1), component)
            };
            let options = [0, 1, 2].map(rate).into_iter();
            let (cost, _, component) = options
                .reduce(|best, next| if next < best { next } else { best })
                .unwrap_or_default();
            components.push(component);
            cost
        };
        units.map(append).iter().sum()
    }

    fn mottle_cost(&self, earlier: &[u32], component: u32) -> f64 {
        let costs = earlier.iter().enumerate().filter_map(|(i, &other)| {
            let tolerance = criterion::tolerance(i, earlier.len())?;
            Some(criterion::final_mottle_cost(self.field.mottle([other, component]) / tolerance))
        });
        costs.sum()
    }
}

/// The cost of the blotches: for each frequency h on which a long run of pixels makes the same
/// error, the number of samples in the run divided by |h|⁴.
fn blotches(earlier: &[u32], component: u32) -> u64 {
    let mut sum = 0;
    for (a, b) in (1..=REACH).flat_map(|a| (-REACH..=REACH).map(move |b| (a, b))) {
        let products =
            earlier.iter().map(|&other| (a * other as i32 + b * component as i32).unsigned_abs());
        for product in products.filter(|product| product % MIN_RUN == 0) {
            let pixels = (6..=12).map(|k| 3u32.pow(k)).take_while(|run| product % run == 0).last();
            let samples = u64::from(pixels.unwrap_or(MIN_RUN)) << product.trailing_zeros().min(8);
            sum += samples * 1024 / (a * a + b * b).pow(2) as u64;
        }
    }
    sum
}

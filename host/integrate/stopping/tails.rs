//! How much of an integral may lie where no point has come.
//!
//! An unbounded function, or a peak in a wide box, keeps much of its integral in a part of the cube
//! that is too small for any replicate to meet. All replicates then agree on a wrong value. But the
//! way in which the function's values grow shows it: if the part u of the cube has values above
//! about u^−ξ, then ξ is the *index* of that tail. From an index of 1 on, the integral diverges.

use libm::{log, pow};

use super::extremes::{KEPT, Largest};

/// Below this index the replicates' own interval holds, and smooth functions are left alone.
const HARMLESS_INDEX: f64 = 0.2;
/// At this index a sample's tail counts in full, and its weight goes on rising to the greatest.
const HEAVY_INDEX: f64 = 0.45;
const GREATEST_WEIGHT: f64 = 1.5;

/// Values that differ by less than this part are taken to differ by rounding.
const ROUNDING: f64 = 256.0 * f64::EPSILON;

/// The factor between the distances from a face at which [`near_a_face`] wants values.
pub(in crate::integrate) const NEARER: u32 = 16;

/// What the n values of a sample may be short of, times n. `mean` is their mean.
pub(in crate::integrate) fn of_sample(largest: &Largest, mean: f64, n: u64) -> f64 {
    let most = (n / 8).min(KEPT as u64 - 1) as usize;
    if most < 8 || largest[0] - mean <= ROUNDING * mean.abs() {
        return 0.0;
    }
    // Fewer values see more of a light tail's end. More are less often wrong about a heavy one.
    let (index, excess) = fit(&largest[..=most / 2], mean);
    let weight =
        ((index - HARMLESS_INDEX) / (HEAVY_INDEX - HARMLESS_INDEX)).clamp(0.0, GREATEST_WEIGHT);
    weight * if index < HEAVY_INDEX { excess } else { excess.max(fit(&largest[..=most], mean).1) }
}

/// The index of the tail that has these values, by Hill's estimate, and the excess beyond them.
fn fit(largest: &[f64], mean: f64) -> (f64, f64) {
    let (last, others) = largest.split_last().expect("there are several");
    let (threshold, count) = (last - mean, others.len() as f64);
    let logs = others.iter().map(|value| log((value - mean) / threshold));
    // It is raised by its standard error.
    let index = logs.sum::<f64>() / count * (1.0 + 1.0 / count.sqrt());
    // With the threshold below the mean, a handful of values make up the whole sum.
    match threshold > 0.0 && index < 1.0 {
        true => (index, excess(threshold * pow(count, index) * index, index)),
        false => (1.0, f64::INFINITY),
    }
}

/// The same from three values on the way to a face of the cube, of which the middle one is at the
/// distance 1/`probed`. Unlike the sample, they show a singularity under a steep slope too. The
/// result is negative if the function falls.
pub(in crate::integrate) fn near_a_face([far, middle, near]: [f64; 3], probed: u64, n: u64) -> f64 {
    let (factor, rise) = (f64::from(NEARER), near - middle);
    let index = log((rise / (middle - far)).abs()) / log(factor);
    // A slope has the index −1, and a logarithm 0.
    if !(rise.is_finite() && index > -0.25) {
        return 0.0;
    }
    // So near to a face, rounding can make a smooth formula look divergent.
    let index = index.clamp(0.01, 0.9);
    let scale = rise * index / (pow(factor, index) - 1.0);
    GREATEST_WEIGHT * excess(scale * pow(n as f64 / probed as f64, index), index)
}

/// By how much a value of a tail exceeds, on average, a level at which the tail has this scale.
fn excess(scale: f64, index: f64) -> f64 {
    scale / (1.0 - index)
}

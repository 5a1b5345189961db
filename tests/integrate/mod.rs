//! Integration: its sums, its error bars, its partitions, and the same bits everywhere.

#[expect(dead_code, reason = "the example's `main`")]
#[path = "../../examples/asian_option.rs"]
mod asian_option;
mod command;
mod discrepancy;
mod error_bars;
mod functions;
mod interlace;
#[cfg(feature = "mpi")]
mod mpi;
mod outputs;
mod parts;
mod pixels;
#[cfg(feature = "mpi")]
mod ranks;
mod running;
mod simulate;
mod sums;
mod tails;
mod tolerances;

use cuqmc::integrate::{Integrator, Sequence};

/// SplitMix64: test data that owes nothing to the code under test.
struct Random(u64);

impl Random {
    fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    }

    fn uniform(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / 2f64.powi(53)
    }
}

fn each_sequence(dimensions: u32) -> impl Iterator<Item = (Sequence, Integrator<'static>)> {
    Sequence::ALL
        .iter()
        .map(move |&sequence| (sequence, Integrator::new(dimensions).sequence(sequence)))
}

/// Either sign, and magnitudes from 1e-300 to 1e300.
fn wild(x: &[f64]) -> f64 {
    10f64.powf(600.0 * x[0] - 300.0).copysign(x[1] - 0.5)
}

fn root_mean_square(values: &[f64], around: f64) -> f64 {
    let squares: f64 = values.iter().map(|value| (value - around).powi(2)).sum();
    (squares / values.len() as f64).sqrt()
}

/// The exponent of the count in the error, by least squares over 2^6 to 2^16 points.
fn fitted_rate(error_at: impl Fn(u64) -> f64) -> f64 {
    let offsets = (-5..=5).step_by(2);
    let moments = offsets.clone().map(|k| f64::from(k) * error_at(1 << (11 + k)).log2());
    moments.sum::<f64>() / offsets.map(|k| f64::from(k * k)).sum::<f64>()
}

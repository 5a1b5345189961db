//! How often a run claims a tolerance and misses it.

use anyhow::Result;
use cuqmc::integrate::{Estimate, Estimator, Integrand, Integrator, Sequence, Stop, TestFunction};
use cuqmc::{Backend, Cpu};
use rayon::prelude::*;
use statrs::distribution::{ContinuousCDF, Normal};

use cuqmc_benches::markdown::table;

const SEEDS: u64 = 200;
const REPLICATES: [u32; 5] = [2, 3, 6, 16, 64];

/// Runs start at an eighth of this count, and may reach eight times it.
const COUNT: u64 = 256;

#[derive(Clone, Copy, Debug)]
enum Case {
    Test(TestFunction, u32),
    /// 1 where a normal deviate is above this, else 0.
    Digital(f64),
}

impl Case {
    fn all() -> impl Iterator<Item = Self> {
        let tests = TestFunction::ALL.iter().flat_map(|&test| [1, 2].map(|d| Self::Test(test, d)));
        tests.chain([1.0, 3.2].map(Self::Digital))
    }

    fn integrator(self) -> Integrator<'static> {
        match self {
            Self::Test(_, dimensions) => Integrator::new(dimensions),
            Self::Digital(_) => Integrator::new(1).normal(true),
        }
    }

    fn run(self, integrator: Integrator) -> Estimate {
        let estimate = match self {
            Self::Test(function, _) => integrator.integrate_test_function(function),
            Self::Digital(level) => integrator.integrate(|z| f64::from(z[0] > level)),
        };
        estimate.expect("the options are valid")
    }

    fn exact(self) -> f64 {
        match self {
            Self::Test(function, dimensions) => Integrand::new(function, dimensions).integral(),
            Self::Digital(level) => Normal::standard().sf(level),
        }
    }

    fn has_jump(self) -> bool {
        use TestFunction::{Discontinuous, Edge};
        matches!(self, Self::Digital(_) | Self::Test(Discontinuous | Edge, _))
    }

    /// The error that two thirds of the replicates stay within.
    fn typical_error(self, integrator: Integrator) -> f64 {
        let replicates = self.run(integrator.count(COUNT).replicates(300)).replicates;
        let mut errors: Vec<f64> = replicates.iter().map(|x| (x - self.exact()).abs()).collect();
        errors.sort_by(f64::total_cmp);
        // Some rules are exact but for rounding, and the closed forms are rounded too.
        errors[200].max(1e-12)
    }
}

/// For each number of replicates, the most false claims of any function with any sequence.
pub fn claims() -> Result<String> {
    let serial = Backend::Cpu(Cpu::serial());
    let mut rows = Vec::new();
    for replicates in REPLICATES {
        let mut cells = Vec::new();
        for has_jump in [false, true] {
            for &estimator in Estimator::ALL {
                let mut worst = 0;
                for case in Case::all().filter(|case| case.has_jump() == has_jump) {
                    for &sequence in Sequence::ALL {
                        let integrator = case.integrator().sequence(sequence).backend(&serial);
                        let missed =
                            false_claims(case, integrator.estimator(estimator), replicates);
                        if missed * 10 > SEEDS {
                            println!("{case:?} {sequence:?} {estimator:?} {replicates}: {missed}");
                        }
                        worst = worst.max(missed);
                    }
                }
                cells.push(worst.to_string());
            }
        }
        eprintln!("{replicates} replicates: {cells:?}");
        rows.push(format!("{replicates} | {}", cells.join(" | ")));
    }
    Ok(table("Replicates | No jump, mean | No jump, median | Jump, mean | Jump, median", rows))
}

/// The tolerance is near the error at [`COUNT`] points, where a claim is most likely to be false.
fn false_claims(case: Case, integrator: Integrator, replicates: u32) -> u64 {
    let tolerance = 2.0 * case.typical_error(integrator.clone()) / f64::from(replicates).sqrt();
    let integrator = (integrator.replicates(replicates).tolerance(tolerance))
        .count(COUNT / 8)
        .budget(8 * COUNT * u64::from(replicates));
    let is_false = |&seed: &u64| {
        let estimate = case.run(integrator.clone().seed(seed));
        estimate.stop == Stop::Tolerance && (estimate.value - case.exact()).abs() > tolerance
    };
    (0..SEEDS).into_par_iter().filter(is_false).count() as u64
}

//! Prices an Asian call and its delta, and shows what the construction of the path is worth.
//!
//! The option is on a geometric average, so both have closed forms to compare with.

use cuqmc::integrate::{Estimate, Integrator, Sequence};
use cuqmc::simulate::{Brownian, Construction};
use statrs::distribution::{ContinuousCDF, Normal};

const SPOT: f64 = 100.0;
const STRIKE: f64 = 100.0;
const RATE: f64 = 0.05;
const VOLATILITY: f64 = 0.2;
const DRIFT: f64 = RATE - 0.5 * VOLATILITY * VOLATILITY;
/// The times in one year at which the price enters the average.
const STEPS: usize = 64;

/// The discounted payoff of one Brownian path, and its derivative by the spot price.
fn payoff(times: &[f64], path: &[f64]) -> [f64; 2] {
    let log_returns = times.iter().zip(path).map(|(time, w)| DRIFT * time + VOLATILITY * w);
    let average = SPOT * (log_returns.sum::<f64>() / STEPS as f64).exp();
    let discount = if average > STRIKE { (-RATE).exp() } else { 0.0 };
    [discount * (average - STRIKE), discount * average / SPOT]
}

/// The average's logarithm is normal, so Black and Scholes' formula applies.
fn closed_form() -> [f64; 2] {
    let n = STEPS as f64;
    let mean = SPOT.ln() + DRIFT * (n + 1.0) / (2.0 * n);
    let spread = VOLATILITY * ((n + 1.0) * (2.0 * n + 1.0) / 6.0).sqrt() / n;
    let (cdf, d) = (|z| Normal::standard().cdf(z), (mean - STRIKE.ln()) / spread);
    let asset = (mean + 0.5 * spread * spread - RATE).exp() * cdf(d + spread);
    [asset - (-RATE).exp() * STRIKE * cdf(d), asset / SPOT]
}

/// The price and the delta, from the same `count` paths in each replicate.
fn simulate(
    sequence: Sequence,
    construction: Construction,
    count: u64,
) -> cuqmc::Result<Vec<Estimate>> {
    let times: Vec<f64> = (1..=STEPS).map(|step| step as f64 / STEPS as f64).collect();
    let brownian = Brownian::new(&times, construction)?;
    let integrator = Integrator::new(brownian.dimensions()).sequence(sequence).count(count);
    integrator.normal(true).integrate_outputs(2, |normals, values| {
        let mut path = [0.0; STEPS];
        brownian.transform(normals, &mut path).expect("both have a value for each step");
        values.copy_from_slice(&payoff(&times, &path));
    })
}

fn main() -> cuqmc::Result<()> {
    const COUNT: u64 = 1 << 14;
    let [price, delta] = closed_form();
    println!("{:34} price {price:.5}            delta {delta:.5}", "closed form");
    let mut baseline = None;
    for (sequence, construction) in [
        (Sequence::Sobol, Construction::Increments),
        (Sequence::Sobol, Construction::Bridge),
        (Sequence::Sobol, Construction::PrincipalComponents),
        (Sequence::MonteCarlo, Construction::Increments),
    ] {
        let estimates = simulate(sequence, construction, COUNT)?;
        let [price, delta] = [0, 1].map(|output| &estimates[output]);
        let margin = |estimate: &Estimate| estimate.interval[1] - estimate.value;
        println!(
            "{:12} {:21} price {:.5} ± {:.5}  delta {:.5} ± {:.5}  gain {:.2}",
            sequence.name(),
            construction.name(),
            price.value,
            margin(price),
            delta.value,
            margin(delta),
            *baseline.get_or_insert(margin(price)) / margin(price)
        );
    }
    Ok(())
}

#[test]
fn each_construction_agrees_with_the_closed_form_and_beats_the_last() {
    let errors = Construction::ALL.iter().map(|&construction| {
        let estimates = simulate(Sequence::Sobol, construction, 1024).unwrap();
        for (estimate, exact) in estimates.iter().zip(closed_form()) {
            assert!((estimate.value - exact).abs() < 4.0 * estimate.standard_error);
        }
        estimates[0].standard_error
    });
    let errors: Vec<f64> = errors.collect();
    assert!(errors[0] > 2.0 * errors[1] && errors[0] > 10.0 * errors[2], "{errors:?}");
}

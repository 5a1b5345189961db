//! Prices an Asian call on a geometric average, which has a closed form, with and without QMC.

use cuqmc::integrate::{Integrator, Sequence};
use statrs::distribution::{ContinuousCDF, Normal};

const SPOT: f64 = 100.0;
const STRIKE: f64 = 100.0;
const RATE: f64 = 0.05;
const VOLATILITY: f64 = 0.2;
const DRIFT: f64 = RATE - 0.5 * VOLATILITY * VOLATILITY;
/// The price is fixed once a month, for a year.
const FIXINGS: u32 = 12;
const STEP: f64 = 1.0 / FIXINGS as f64;

/// The discounted payoff of one path, which has a standard normal shock for each month.
fn payoff(shocks: &[f64]) -> f64 {
    let (mut log_price, mut mean_log) = (SPOT.ln(), 0.0);
    for shock in shocks {
        log_price += DRIFT * STEP + VOLATILITY * STEP.sqrt() * shock;
        mean_log += log_price / f64::from(FIXINGS);
    }
    (-RATE).exp() * (mean_log.exp() - STRIKE).max(0.0)
}

/// The average's logarithm is normal, so Black and Scholes' formula applies.
fn closed_form() -> f64 {
    let n = f64::from(FIXINGS);
    let mean = SPOT.ln() + DRIFT * (n + 1.0) / (2.0 * n);
    let spread = VOLATILITY * ((n + 1.0) * (2.0 * n + 1.0) / 6.0).sqrt() / n;
    let (cdf, d) = (|z| Normal::standard().cdf(z), (mean - STRIKE.ln()) / spread);
    (-RATE).exp() * ((mean + 0.5 * spread * spread).exp() * cdf(d + spread) - STRIKE * cdf(d))
}

fn main() -> cuqmc::Result<()> {
    println!("{:12} {:.5}", "closed form", closed_form());
    for sequence in [Sequence::Sobol, Sequence::MonteCarlo] {
        let integrator = Integrator::new(FIXINGS).sequence(sequence).normal(true);
        let price = integrator.integrate(payoff)?;
        let (name, [low, high]) = (sequence.name(), price.interval);
        println!("{name:12} {:.5}, 95% in {low:.5}..{high:.5}", price.value);
        assert!((price.value - closed_form()).abs() < 4.0 * price.standard_error);
    }
    Ok(())
}

#[test]
fn the_prices_agree() {
    main().unwrap();
}

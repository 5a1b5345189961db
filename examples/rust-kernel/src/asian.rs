//! An Asian call, as a function that cuqmc integrates in one kernel.

use cuqmc_kernels::integrand::{Bridge, KernelFunction};
use libm::exp;

/// It pays what the mean price over the path's dates exceeds the strike by.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct AsianCall {
    /// The dates, in years.
    pub bridge: Bridge,
    /// The years from one date to the next.
    pub step: f64,
    /// The price today.
    pub spot: f64,
    /// The strike price.
    pub strike: f64,
    /// The interest rate, compounded continuously.
    pub rate: f64,
    /// The volatility over a year.
    pub volatility: f64,
}

/// The outputs are the discounted payoffs with the arithmetic and with the geometric mean.
impl KernelFunction<2> for AsianCall {
    fn values(&self, normal: impl FnMut(u32) -> f64) -> [f64; 2] {
        let drift = (self.rate - self.volatility * self.volatility / 2.0) * self.step;
        let (mut prices, mut logarithms, mut dates) = (0.0, 0.0, 0.0);
        self.bridge.each(normal, |date, motion| {
            dates = f64::from(date);
            let growth = drift * dates + self.volatility * motion;
            prices += exp(growth);
            logarithms += growth;
        });
        let discount = exp(-self.rate * self.step * dates);
        let payoff = |mean: f64| discount * (self.spot * mean - self.strike).max(0.0);
        [payoff(prices / dates), payoff(exp(logarithms / dates))]
    }
}

cuqmc_kernels::integrand_kernels!(AsianCall);

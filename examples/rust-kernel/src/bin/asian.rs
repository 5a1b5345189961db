//! Prices an Asian call on the GPU and on the CPU. It takes the PTX file, and a number of points.

use std::error::Error;
use std::time::Instant;

use cuqmc::cuda::Cuda;
use cuqmc::integrate::Integrator;
use cuqmc::{Backend, Cpu};
use cuqmc_kernels::integrand::Bridge;
use rust_kernel::asian::AsianCall;

const DATES: u16 = 64;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let ptx = &*std::fs::read_to_string(arguments.next().ok_or("name the PTX file")?)?.leak();
    let count = arguments.next().map_or(Ok(1 << 16), |count| count.parse())?;

    let (bridge, step) = (Bridge::new(DATES, 1.0), 1.0 / f64::from(DATES));
    let call = AsianCall { bridge, step, spot: 100.0, strike: 100.0, rate: 0.05, volatility: 0.2 };
    let integrator = Integrator::new(bridge.dimensions()).normal(true).count(count);
    let price = |backend: &Backend| {
        let start = Instant::now();
        // SAFETY: the file is this crate's library, whose kernels are those of `AsianCall`.
        let estimates = unsafe { integrator.clone().backend(backend).integrate_kernel(&call, ptx) };
        estimates.map(|estimates| (estimates, start.elapsed().as_secs_f64()))
    };

    let gpu = Backend::from(Cuda::new()?);
    // The first run also compiles the kernel.
    price(&gpu)?;
    let ((on_gpu, gpu_seconds), (on_cpu, cpu_seconds)) = (price(&gpu)?, price(&Cpu::new().into())?);
    if on_gpu != on_cpu {
        return Err("the kernel and the CPU differ".into());
    }
    // Only the geometric mean has a closed form.
    if (on_gpu[1].value - geometric_price(&call)).abs() > 5.0 * on_gpu[1].standard_error {
        return Err("the price with the geometric mean is wrong".into());
    }
    println!("price {:.6} ± {:.1e}, equal on both", on_gpu[0].value, on_gpu[0].standard_error);
    println!("GPU {gpu_seconds:.6} s, CPU {cpu_seconds:.6} s");
    Ok(())
}

/// The logarithm of the geometric mean is normal, so Black's formula applies.
fn geometric_price(call: &AsianCall) -> f64 {
    let (dates, squared) = (f64::from(DATES), call.volatility.powi(2));
    let mean = call.spot.ln() + (call.rate - squared / 2.0) * call.step * (dates + 1.0) / 2.0;
    let variance = squared * call.step * (dates + 1.0) * (2.0 * dates + 1.0) / (6.0 * dates);
    let below = |z: f64| libm::erfc(-z / 2f64.sqrt()) / 2.0;
    let margin = (mean - call.strike.ln()) / variance.sqrt();
    let gain = (mean + variance / 2.0).exp() * below(margin + variance.sqrt());
    (-call.rate * call.step * dates).exp() * (gain - call.strike * below(margin))
}

//! A Brownian path that is never stored.

use crate::gpu::tuning::square_root;

/// Standard Brownian motion at evenly spaced times, built by halves: the first deviate sets the end
/// of the path, the second its middle, and so on. It keeps one value for each halving, so it suits a
/// [`KernelFunction`](super::KernelFunction).
///
/// ```
/// use cuqmc_kernels::integrand::Bridge;
///
/// let mut path = [0.0; 2];
/// Bridge::new(2, 4.0).each(|j| [1.0, 0.0][j as usize], |step, w| path[step as usize - 1] = w);
/// assert_eq!(path, [1.0, 2.0]);
/// ```
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Bridge {
    steps: u32,
    horizon: f64,
}

impl Bridge {
    /// A path from time 0 to `horizon`, in so many steps.
    pub const fn new(steps: u16, horizon: f64) -> Self {
        Self { steps: steps as u32, horizon }
    }

    /// The deviates that it may ask for: the steps, rounded up to a power of two.
    pub const fn dimensions(&self) -> u32 {
        self.steps.next_power_of_two()
    }

    /// Calls `visit` with each step from 1 on, and the path's value there. `normal` gives the
    /// deviate of a dimension.
    #[inline(always)]
    pub fn each(&self, mut normal: impl FnMut(u32) -> f64, mut visit: impl FnMut(u32, f64)) {
        // The later steps that are set already, each with the deviate of the gap before it.
        let (mut later, mut depth) = ([(0u32, 0.0, 0u32); 17], 0);
        let (mut step, mut value) = (0, 0.0);
        let step_time = self.horizon / f64::from(self.steps);
        while step < self.steps {
            let (next, mean, variance, dimension) =
                match later.get_mut(usize::wrapping_sub(depth, 1)) {
                    None => (self.steps, 0.0, self.horizon, 0),
                    Some(&mut (end, at_end, _)) if end == step + 1 => {
                        (step, value, depth) = (end, at_end, depth - 1);
                        visit(step, value);
                        continue;
                    }
                    Some((end, at_end, gap)) => {
                        let (middle, dimension) = (step + (*end - step) / 2, *gap);
                        let share = f64::from(middle - step) / f64::from(*end - step);
                        *gap = 2 * dimension + 1;
                        let variance = step_time * f64::from(*end - middle) * share;
                        (middle, value + share * (*at_end - value), variance, dimension)
                    }
                };
            if let Some(room) = later.get_mut(depth) {
                *room = (
                    next,
                    mean + square_root(variance) * normal(dimension),
                    (2 * dimension).max(1),
                );
            }
            depth += 1;
        }
    }
}

//! What is integrated.

use cuqmc_kernels::integrand::Integrand;

use crate::error::Result;
use crate::integrate::sampling::bounds::Bounds;
use crate::request::Layout;

/// A caller's function on points of the shape (count, dimensions), with room for values of the
/// shape (count, outputs). Any thread may call it.
pub(in crate::integrate) type SharedBatch<'a> = &'a (dyn Fn(&[f64], &mut [f64]) + Sync);

/// The same for a function that may fail, and that only the calling thread may call.
pub(in crate::integrate) type LocalBatch<'a> = &'a dyn Fn(&[f64], &mut [f64]) -> Result<()>;

#[derive(Clone, Copy)]
pub(in crate::integrate) enum Function<'a> {
    Shared(SharedBatch<'a>),
    Local(LocalBatch<'a>),
    Test(Integrand),
}

impl Function<'_> {
    /// How the function wants the coordinates of a chunk.
    pub fn layout(self) -> Layout {
        match self {
            Self::Shared(_) | Self::Local(_) => Layout::Pixel,
            Self::Test(_) => Layout::Plane,
        }
    }

    /// Writes what is averaged at points of the shape (count, dimensions). They lie in the finite
    /// box of `bounds`, and are left as the function saw them.
    pub fn weighted(
        self,
        bounds: Option<&Bounds>,
        points: &mut [f64],
        values: &mut [f64],
    ) -> Result<()> {
        let weights = bounds.map(|bounds| bounds.unfold(points)).unwrap_or_default();
        self.call(points, values)?;
        let outputs = values.len() / weights.len().max(1);
        for (values, weight) in values.chunks_mut(outputs).zip(weights) {
            // Far out in many dimensions the weight overflows, where the function has underflowed.
            values.iter_mut().filter(|value| **value != 0.0).for_each(|value| *value *= weight);
        }
        Ok(())
    }

    fn call(self, points: &[f64], values: &mut [f64]) -> Result<()> {
        // A value that the function forgets must not be the last chunk's.
        values.fill(f64::NAN);
        match self {
            Self::Shared(batch) => batch(points, values),
            Self::Local(batch) => batch(points, values)?,
            Self::Test(integrand) => {
                let points = points.chunks_exact(points.len() / values.len());
                for (value, point) in values.iter_mut().zip(points) {
                    [*value] = integrand.values(|j| [point[j as usize]]);
                }
            }
        }
        Ok(())
    }
}

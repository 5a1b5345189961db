//! From a chunk of coordinates to the sum of a function's values.

use cuqmc_kernels::integrand::to_midpoint;
use cuqmc_kernels::number::to_normal;

use super::vectorised::vectorised;
use super::{ExactSum, Integrand, Summation};
use crate::error::{Error, Result};
use crate::request::Layout;
use crate::simd::Token;

/// A caller's function on points of the shape (count, dimensions), with room for their values.
pub(super) type Batch<'a> = &'a (dyn Fn(&[f64], &mut [f64]) + Sync);

/// What is integrated.
#[derive(Clone, Copy)]
pub(super) enum Function<'a> {
    Caller(Batch<'a>),
    Test(Integrand),
}

impl Function<'_> {
    /// How the function wants its coordinates.
    pub fn layout(self) -> Layout {
        match self {
            Self::Caller(_) => Layout::Pixel,
            Self::Test(_) => Layout::Plane,
        }
    }
}

/// One thread's buffers, which it keeps from chunk to chunk.
pub(super) struct Evaluator {
    token: Token,
    dimensions: usize,
    normal: bool,
    summation: Summation,
    coordinates: Vec<u32>,
    points: Vec<f64>,
    values: Vec<f64>,
}

impl Evaluator {
    pub fn new(token: Token, dimensions: u32, normal: bool, summation: Summation) -> Self {
        Self {
            token,
            dimensions: dimensions as usize,
            normal,
            summation,
            coordinates: Vec::new(),
            points: Vec::new(),
            values: Vec::new(),
        }
    }

    /// Room for the coordinates of the next chunk, of `count` points.
    pub fn chunk(&mut self, count: usize) -> &mut [u32] {
        self.values.resize(count, 0.0);
        self.coordinates.resize(count * self.dimensions, 0);
        &mut self.coordinates
    }

    /// The chunk as the function sees it.
    pub fn points(&mut self) -> &[f64] {
        self.points.resize(self.coordinates.len(), 0.0);
        let pairs = self.points.iter_mut().zip(&self.coordinates);
        if self.normal {
            pairs.for_each(|(x, &u)| *x = to_normal(u));
        } else {
            vectorised!(
                self.token,
                for (x, &u) in pairs {
                    *x = to_midpoint(u)
                }
            );
        }
        &self.points
    }

    /// Adds the function's values on the chunk to `total`. `name` says which point a row is.
    pub fn add(
        &mut self,
        function: Function,
        total: &mut ExactSum,
        name: impl Fn(u64) -> String,
    ) -> Result<()> {
        match function {
            Function::Test(integrand) => vectorised!(self.token, self.evaluate(&integrand)),
            Function::Caller(batch) => {
                self.points();
                // A value that the function forgets must not be the last chunk's.
                self.values.fill(f64::NAN);
                batch(&self.points, &mut self.values);
                self.check_values(name)?;
            }
        }
        self.summation.add(self.token, &self.values, total);
        Ok(())
    }

    /// Takes points side by side: the function's arithmetic is a chain within each of them.
    #[inline(always)]
    fn evaluate(&mut self, integrand: &Integrand) {
        const LANES: usize = 64;
        let count = self.values.len();
        // The last block reads on into the next plane, and past the last one into this padding.
        self.coordinates.resize(count * self.dimensions + LANES, 0);
        for (block, values) in self.values.chunks_mut(LANES).enumerate() {
            let all: [f64; LANES] = integrand.values(
                #[inline(always)]
                |j| {
                    let column = &self.coordinates[j as usize * count + block * LANES..];
                    *column.first_chunk().expect("the planes are padded")
                },
            );
            values.copy_from_slice(&all[..values.len()]);
        }
    }

    fn check_values(&self, name: impl Fn(u64) -> String) -> Result<()> {
        const SHOWN: usize = 16;
        // With no early exit this vectorises, and only a failure has to search.
        let faults = self.values.iter().map(|value| u64::from(!value.is_finite()));
        if vectorised!(self.token, faults.fold(0, |any, fault| any | fault)) == 0 {
            return Ok(());
        }
        let row = self.values.iter().take_while(|value| value.is_finite()).count();
        let point = &self.points[row * self.dimensions..][..self.dimensions.min(SHOWN)];
        let more = if self.dimensions > SHOWN { " and so on" } else { "" };
        Err(Error::Failed(format!(
            "the function is {} at {}, which is {point:?}{more}",
            self.values[row],
            name(row as u64)
        )))
    }
}

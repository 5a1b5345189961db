//! From a chunk of coordinates to the sums of a function's values.

use cuqmc_kernels::integrand::{ExactSum, Integrand, to_midpoint};

use super::function::Function;
use crate::element::Dtype;
use crate::error::{Error, Result};
use crate::integrate::options::Options;
use crate::integrate::stopping::extremes::Extremes;
use crate::simd::vectorised;
use crate::simd::{Format, Output, Token};

/// One thread's buffers, which it keeps from chunk to chunk.
pub(in crate::integrate) struct Evaluator<'a> {
    options: &'a Options<'a>,
    token: Token,
    dimensions: usize,
    points: Vec<f64>,
    /// Of the shape (count, outputs).
    values: Vec<f64>,
    /// One output's values, where there are several.
    column: Vec<f64>,
}

impl<'a> Evaluator<'a> {
    pub fn new(options: &'a Options<'a>, token: Token) -> Self {
        Self {
            options,
            token,
            dimensions: options.sampling.dimensions as usize,
            points: Vec::new(),
            values: Vec::new(),
            column: Vec::new(),
        }
    }

    /// Takes a chunk of `count` points, which `write` gives as midpoints or deviates. It returns them
    /// in the finite box.
    pub fn load(
        &mut self,
        count: usize,
        write: impl FnOnce(&mut [f64]) -> Result<()>,
    ) -> Result<&[f64]> {
        self.values.resize(count * self.options.outputs, 0.0);
        self.points.resize(count * self.dimensions, 0.0);
        write(&mut self.points)?;
        if let Some(bounds) = &self.options.bounds {
            bounds.stretch(&mut self.points);
        }
        Ok(&self.points)
    }

    /// The same for points of 32 bits, whose coordinates `write` gives.
    pub fn load_coordinates(
        &mut self,
        count: usize,
        write: impl FnOnce(&mut [u32]) -> Result<()>,
    ) -> Result<&[f64]> {
        let (mut coordinates, token) = (vec![0; count * self.dimensions], self.token);
        write(&mut coordinates)?;
        let normal = self.options.sampling.normal;
        self.load(count, |points| {
            if normal {
                let format = Format { dtype: Dtype::F64, normal, ..Format::COORDINATES };
                let bytes = bytemuck::cast_slice_mut(points);
                Output::new(token, format, false, bytes).write(0, &mut coordinates);
            } else {
                vectorised!(
                    token,
                    for (x, &u) in points.iter_mut().zip(&coordinates) {
                        *x = to_midpoint(u)
                    }
                );
            }
            Ok(())
        })
    }

    /// Evaluates the function on the chunk. `name` says which point a row is.
    pub fn evaluate(&mut self, function: Function, name: impl Fn(u64) -> String) -> Result<&[f64]> {
        if let Function::Test(integrand) = function {
            vectorised!(self.token, self.evaluate_planes(&integrand));
        } else {
            function.weighted(self.options.bounds.as_ref(), &mut self.points, &mut self.values)?;
            self.check_values(name)?;
        }
        Ok(&self.values)
    }

    /// Adds one output's values to `sum`. With `extremes` come the chunk's replicate and its first
    /// position.
    pub fn add(
        &mut self,
        output: usize,
        sum: &mut ExactSum,
        extremes: Option<(&mut Extremes, u32, u64)>,
    ) {
        let values = match self.options.outputs {
            1 => &self.values,
            outputs => {
                self.column.clear();
                self.column.extend(self.values[output..].iter().step_by(outputs));
                &self.column
            }
        };
        self.options.summation.add(self.token, values, sum);
        if let Some((extremes, replicate, first)) = extremes {
            vectorised!(self.token, extremes.add_all(values, replicate, first));
        }
    }

    /// Takes points side by side: the function's arithmetic is a chain within each of them.
    #[inline(always)]
    fn evaluate_planes(&mut self, integrand: &Integrand) {
        const LANES: usize = 64;
        let count = self.values.len();
        // The last block reads on into the next plane, and past the last one into this padding.
        self.points.resize(count * self.dimensions + LANES, 0.5);
        for (block, values) in self.values.chunks_mut(LANES).enumerate() {
            let all: [f64; LANES] = integrand.values(
                #[inline(always)]
                |j| {
                    let column = &self.points[j as usize * count + block * LANES..];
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
        let at = self.values.iter().take_while(|value| value.is_finite()).count();
        let (row, what) = match self.options.outputs {
            1 => (at, "the function".to_owned()),
            outputs => (at / outputs, format!("output {} of the function", at % outputs)),
        };
        let point = &self.points[row * self.dimensions..][..self.dimensions.min(SHOWN)];
        let more = if self.dimensions > SHOWN { " and so on" } else { "" };
        Err(Error::Failed(format!(
            "{what} is {} at {}, which is {point:?}{more}",
            self.values[at],
            name(row as u64)
        )))
    }
}

//! The points of one replicate: a request's, or white noise.

use cuqmc_kernels::Point;
use cuqmc_kernels::integrand::WhiteNoise;
use cuqmc_kernels::number::fold;
use cuqmc_kernels::sequence::{Enumeration, Sequence};

use crate::backend::cpu::Cpu;
use crate::element::Dtype;
use crate::error::Result;
use crate::process::interrupt;
use crate::request::{Layout, Request};
use crate::simd::{Format, Output, vectorised};

#[derive(Debug)]
pub(in crate::integrate) enum Points {
    Request(Request),
    Noise(Noise),
}

impl Points {
    /// Whether there are so many points.
    pub fn has(&self, count: u64) -> bool {
        match self {
            Self::Request(request) => request.with_range(0, count).is_ok(),
            Self::Noise(noise) => count - 1 <= noise.enumeration.last_position(),
        }
    }

    /// The doubts about the first `count` points.
    pub fn warnings(&self, count: u64) -> Result<Vec<String>> {
        Ok(match self {
            Self::Request(request) => request.with_range(0, count)?.warnings(),
            Self::Noise(_) => Vec::new(),
        })
    }

    /// Fills `out` with the points from the position `first` on, as midpoints or as deviates.
    pub fn fill(&self, cpu: &Cpu, first: u64, normal: bool, out: &mut [f64]) -> Result<()> {
        let format =
            |fold| Format { dtype: Dtype::F64, fold, normal, fast_normal: false, midpoints: true };
        let (len, bytes) = (out.len(), bytemuck::cast_slice_mut(out));
        match self {
            Self::Request(request) => {
                interrupt::check()?;
                let request =
                    request.with_range(first, len as u64 / u64::from(request.dimensions()))?;
                cpu.fill_bytes(&request, format(request.is_folded()), bytes);
            }
            Self::Noise(noise) => {
                let [mut tops, mut lows] = [(); 2].map(|()| vec![0; len]);
                vectorised!(cpu.token(), noise.fill(first, &mut tops, &mut lows));
                let mut output = Output::new(cpu.token(), format(noise.fold), false, bytes);
                output.write_fractions(0, &mut tops, &mut lows);
            }
        }
        Ok(())
    }

    /// Writes the coordinates of one point.
    pub fn locate(&self, position: u64, point: &mut [u32]) -> Result<()> {
        match self {
            Self::Request(request) => Cpu::serial().fill(&request.with_range(position, 1)?, point),
            Self::Noise(noise) => {
                noise.fill(position, point, &mut vec![0; point.len()]);
                point.iter_mut().filter(|_| noise.fold).for_each(|it| *it = fold(*it));
                Ok(())
            }
        }
    }
}

/// A replicate of Monte Carlo, with the parts and the fold of a request.
#[derive(Debug)]
pub(in crate::integrate) struct Noise {
    pub seed: u64,
    pub enumeration: Enumeration,
    pub dimensions: u32,
    pub fold: bool,
    pub layout: Layout,
}

impl Noise {
    #[inline(always)]
    fn fill(&self, first: u64, tops: &mut [u32], lows: &mut [u32]) {
        let noise = WhiteNoise::new(self.seed);
        let (dimensions, count) = (self.dimensions as usize, tops.len() / self.dimensions as usize);
        let mut points = vec![noise.point(0); count];
        for (offset, point) in points.iter_mut().enumerate() {
            *point = noise.point(self.enumeration.index(first.wrapping_add(offset as u64)));
        }
        let run = if self.layout == Layout::Plane { count } else { dimensions };
        for (outer, (tops, lows)) in tops.chunks_mut(run).zip(lows.chunks_mut(run)).enumerate() {
            for (inner, (top, low)) in tops.iter_mut().zip(lows).enumerate() {
                let [point, dimension] =
                    if self.layout == Layout::Plane { [inner, outer] } else { [outer, inner] };
                let fraction = points[point].fraction(dimension as u32);
                (*top, *low) = ((fraction >> 32) as u32, fraction as u32);
            }
        }
    }
}

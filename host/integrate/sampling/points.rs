//! The points of one replicate: a request's, or white noise.

use cuqmc_kernels::Point;
use cuqmc_kernels::integrand::WhiteNoise;
use cuqmc_kernels::number::fold;
use cuqmc_kernels::sequence::{Enumeration, Sequence};

use crate::backend::cpu::Cpu;
use crate::error::Result;
use crate::integrate::summing::vectorised::vectorised;
use crate::request::{Layout, Request};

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

    /// Writes `count` points from the position `first` on.
    pub fn fill(&self, cpu: &Cpu, first: u64, count: usize, out: &mut [u32]) -> Result<()> {
        match self {
            Self::Request(request) => cpu.fill(&request.with_range(first, count as u64)?, out),
            Self::Noise(noise) => {
                vectorised!(cpu.token(), noise.fill(first, out));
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
    fn fill(&self, first: u64, out: &mut [u32]) {
        let noise = WhiteNoise::new(self.seed);
        let (dimensions, count) = (self.dimensions as usize, out.len() / self.dimensions as usize);
        let mut points = vec![noise.point(0); count];
        for (offset, point) in points.iter_mut().enumerate() {
            *point = noise.point(self.enumeration.index(first.wrapping_add(offset as u64)));
        }
        if self.layout == Layout::Plane {
            for (dimension, plane) in out.chunks_mut(count).enumerate() {
                for (coordinate, point) in plane.iter_mut().zip(&points) {
                    *coordinate = point.coordinate(dimension as u32);
                }
            }
        } else {
            for (row, point) in out.chunks_mut(dimensions).zip(&points) {
                for (dimension, coordinate) in row.iter_mut().enumerate() {
                    *coordinate = point.coordinate(dimension as u32);
                }
            }
        }
        if self.fold {
            out.iter_mut().for_each(|coordinate| *coordinate = fold(*coordinate));
        }
    }
}

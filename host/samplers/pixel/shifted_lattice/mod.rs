//! The paper's sampler.

mod curve;
mod pixel_shifts;
mod runs;
mod shuffled;

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::owen;
use cuqmc_kernels::path::PathState;
use cuqmc_kernels::pixel::ShiftedLattice;
use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{RENDER, RENDER_POINTS, words};

use crate::block::{Axes, Block};
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Limits, Options};
use crate::samplers::generator_vector::Vector;
use crate::samplers::plain;
use crate::samplers::vector::hilbert_lanes::hilbert_index;
use crate::samplers::vector::lattice_runs::{LatticeBlock, MOST_DIMENSIONS};
use crate::simd::{Columns, Isa, Lanes, Output, RowLanes, Rows};

/// In smaller planes, starting each run would take most of the time.
const SMALLEST_PLANE: usize = 32;

pub(crate) struct Host {
    vector: Vector,
    key: u32,
    dimensions: Range<u32>,
    first_block: OnceLock<LatticeBlock>,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Generator];

    fn new(options: &Options) -> Result<Self> {
        Ok(Self {
            vector: Vector::new(options, &RENDER, RENDER_POINTS)?,
            key: options.settings.key,
            dimensions: options.dimensions.clone(),
            first_block: OnceLock::new(),
        })
    }

    fn table(&self) -> &[Quad] {
        &self.vector.quads
    }

    fn limits(&self) -> Limits {
        self.vector.limits
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        let h = plain::hilbert_index(x, y);
        let shift = move |key| match key {
            0 => plain::radical_inverse(3, h),
            _ => shuffled::plain_shift(h, key),
        };
        let first_shift = shift(self.key);
        move |index, dimension| {
            let (lap, component) = self.vector.lap_and_component(dimension);
            let key = plain::lap_key(self.key, lap);
            let index = if key == 0 { index as u32 } else { owen(index as u32, key) };
            let shift = if lap == 0 { first_shift } else { shift(key) };
            plain::radical_inverse(2, index).wrapping_add(shift).wrapping_mul(component)
        }
    }

    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let (Range { start, end }, length) =
            (4 * groups.start..4 * groups.end, self.vector.lap_length());
        for lap in (start / length * length..end).step_by(length as usize) {
            let (key, first) = (PathState::lap_key(self.key, lap), start.max(lap));
            let components = (first - lap) as usize..(end - lap).min(length) as usize;
            let out = &mut out[(first - start) as usize * stride..];
            lap_batch(isa, key, &words(&self.vector.quads)[components], rows, out, stride);
        }
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) -> bool {
        if block.dimension_range().end > self.vector.lap_length() {
            return false;
        }
        let components = || self.vector.components(block.dimension_range());
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.axes {
            Axes::Rows if whole_rows => {
                let new = || match self.key {
                    0 => LatticeBlock::new(&components()),
                    _ => shuffled::first_block(&components()),
                };
                runs::fill_rows(isa, self.first_block.get_or_init(new), self.key, block, output);
            }
            Axes::PixelPlanes if block.pixels() >= SMALLEST_PLANE => {
                runs::fill_planes(isa, &components(), self.key, block, output);
            }
            _ => return false,
        }
        true
    }
}

/// One column for each of these components, in the lap with this key.
#[inline(always)]
fn lap_batch<S: Isa>(
    isa: S,
    key: u32,
    components: &[u32],
    rows: &Rows,
    out: &mut [u32],
    stride: usize,
) {
    // A pixel's shift costs far more than a coordinate, and the next vector often has the same pixels.
    let (mut last_pixels, mut shifts) = (Lanes::all(isa, u32::MAX), Lanes::all(isa, 0));
    for row in (0..rows.len).step_by(S::LANES) {
        let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
        let pixels = x | (y << 16);
        if S::which_below(x.splat(0), pixels ^ last_pixels) != 0 {
            let h = hilbert_index(x, y);
            last_pixels = pixels;
            shifts = match key {
                0 => curve::radical_inverse_3(h),
                _ => ShiftedLattice::shuffled_shift(curve::place(h), key),
            };
        }
        let sum = shifts.wrapping_add(ShiftedLattice::sample_shift(index, key));
        let mut columns = Columns::new(&mut out[row..], stride);
        for &component in components {
            columns.push(sum.times(component));
        }
    }
}

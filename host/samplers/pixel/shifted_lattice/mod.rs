//! The paper's sampler.

mod pixel_shifts;
mod runs;

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{RENDER, RENDER_POINTS};

use crate::block::{Block, Order};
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
        let shift = plain::radical_inverse(3, plain::hilbert_index(x, y)).wrapping_add(self.key);
        move |index, dimension| {
            let sum = plain::radical_inverse(2, index as u32).wrapping_add(shift);
            sum.wrapping_mul(self.vector.component(dimension))
        }
    }

    #[inline(always)]
    fn tile<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        // A pixel's shift costs far more than a coordinate, and the next vector often has the same pixels.
        let (mut last_pixels, mut shifts) = (Lanes::all(isa, u32::MAX), Lanes::all(isa, 0));
        for row in (0..rows.len).step_by(S::LANES) {
            let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
            let pixels = x | (y << 16);
            if S::which_below(x.splat(0), pixels ^ last_pixels) != 0 {
                (last_pixels, shifts) =
                    (pixels, radical_inverse_3(hilbert_index(x, y)).plus(self.key));
            }
            let sum = shifts.wrapping_add(index.reverse_bits());
            let mut columns = Columns::new(&mut out[row..], stride);
            for dimension in 4 * groups.start..4 * groups.end {
                columns.push(sum.times(self.vector.component(dimension)));
            }
        }
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) -> bool {
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.order {
            Order::Rows if whole_rows => {
                let new = || LatticeBlock::new(&self.vector.components(block.dimension_range()));
                runs::fill_rows(isa, self.first_block.get_or_init(new), self.key, block, output);
            }
            Order::PixelPlanes if block.pixels() >= SMALLEST_PLANE => {
                let components = self.vector.components(block.dimension_range());
                runs::fill_planes(isa, &components, self.key, block, output);
            }
            _ => return false,
        }
        true
    }
}

/// ⌊2^32·φ₃(index)⌋ for an index below 2^30, by the kernels' reciprocal.
#[inline(always)]
fn radical_inverse_3<S: Isa>(index: Lanes<S>) -> Lanes<S> {
    const HALF: u32 = 3u32.pow(10);
    const EXCESS: u128 = (1u128 << 96).div_ceil(3u128.pow(20)) - (1 << 64);
    let high = S::mul_high(index, index.splat((1u64 << 47).div_ceil(HALF as u64) as u32)) >> 15;
    let low = index.wrapping_sub(high.times(HALF));
    let mirrored = mirror_ten_digits(low).times(HALF).wrapping_add(mirror_ten_digits(high));

    let (top, bottom) = (index.splat((EXCESS >> 32) as u32), index.splat(EXCESS as u32));
    let middle = S::mul_high(mirrored, bottom);
    let sum = mirrored.wrapping_add(S::mul_high(mirrored, top));
    mirrored.wrapping_mul(top).wrapping_add(middle).if_below(middle, sum.plus(1), sum)
}

/// The ten digits of `n` in base 3, in reverse order.
///
/// With q_k = ⌊n / 3^k⌋, digit k is q_k − 3·q_(k+1). Summing those with their mirrored weights gives
/// 3^9·n − 8·(3^8·q_1 + 3^7·q_2 + … + q_9), which needs no remainders.
#[inline(always)]
fn mirror_ten_digits<S: Isa>(n: Lanes<S>) -> Lanes<S> {
    let (mut quotient, mut quotients) = (n, n.splat(0));
    for _ in 1..10 {
        quotient = quotient.times((1u32 << 17).div_ceil(3)) >> 17;
        quotients = quotients.times(3).wrapping_add(quotient);
    }
    n.times(3u32.pow(9)).wrapping_sub(quotients << 3)
}

//! The paper's sampler.

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{RENDER, RENDER_POINTS};

use super::hilbert_lanes::hilbert_index;
use super::lattice::Vector;
use super::lattice_runs::{LatticeBlock, MOST_DIMENSIONS};
use super::{Definition, Extra, Limits, Options};
use crate::Result;
use crate::block::{Block, Order};
use crate::reference::plain;
use crate::simd::{
    Aligned, Columns, Isa, Lanes, Output, RowLanes, Rows, RunSink, Runs, write_runs,
};

/// Below this many coordinates a pixel or a plane, the seams between runs cost more than a
/// transpose.
const SHORTEST_RUN: usize = 32;

/// Pixels whose shifts are computed together, for rows and for planes.
const ROW_TILE: usize = 64;
const PLANE_TILE: usize = 1 << 15;

pub(super) struct Host {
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
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let sum = self.shift(rows).wrapping_add(rows.index.reverse_bits());
        for dimension in 4 * groups.start..4 * groups.end {
            out.push(sum.times(self.vector.component(dimension)));
        }
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) -> bool {
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.order {
            Order::Rows if whole_rows && block.len() / block.pixels() >= SHORTEST_RUN => {
                write_runs(isa, &PixelRuns { host: self, block }, output, 0);
            }
            Order::PixelPlanes if block.pixels() >= SHORTEST_RUN => {
                self.fill_planes(isa, block, output)
            }
            _ => return false,
        }
        true
    }
}

impl Host {
    #[inline(always)]
    fn shift<S: Isa>(&self, rows: RowLanes<S>) -> Lanes<S> {
        radical_inverse_3(hilbert_index(rows.x, rows.y)).plus(self.key)
    }

    /// Takes the next tile of the block's pixels, and leaves their shifts in `pixels.x`.
    #[inline(always)]
    fn take_shifts<S: Isa>(&self, isa: S, block: &Block, start: usize, pixels: &mut Rows) {
        let len = pixels.room().min(block.pixels() - start);
        pixels.take(
            &Block { count: 1, ..*block },
            &Enumeration::NATURAL,
            start as u64,
            len,
        );
        for row in (0..len).step_by(S::LANES) {
            self.shift(pixels.lanes(isa, row))
                .store(&mut pixels.x[row..]);
        }
    }

    #[inline(always)]
    fn fill_planes<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) {
        let mut pixels = Rows::with_room(block.pixels().min(PLANE_TILE));
        for start in (0..block.pixels()).step_by(pixels.room()) {
            self.take_shifts(isa, block, start, &mut pixels);
            let mut at = start;
            for index in block.first..=block.last() {
                for dimension in block.dimension_range() {
                    let run = PlaneRun {
                        shifts: &pixels.x,
                        len: pixels.len,
                        radical_inverse: (index as u32).reverse_bits(),
                        component: self.vector.component(dimension),
                    };
                    write_runs(isa, &run, output, at);
                    at += block.pixels();
                }
            }
        }
    }
}

/// All samples of one pixel after another.
struct PixelRuns<'a> {
    host: &'a Host,
    block: &'a Block,
}

impl Runs for PixelRuns<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, isa: S, sink: &mut impl RunSink<S>) {
        let Self { host, block } = *self;
        let unshifted = |j| (host.vector.component(j), 0);
        let first_block = host
            .first_block
            .get_or_init(|| LatticeBlock::new(host.dimensions.clone(), 0, unshifted));
        let mut pixels = Rows::with_room(block.pixels().min(ROW_TILE));
        for start in (0..block.pixels()).step_by(pixels.room()) {
            host.take_shifts(isa, block, start, &mut pixels);
            for &shift in &pixels.x[..pixels.len] {
                let multiple = |index: u64| (index as u32).reverse_bits().wrapping_add(shift);
                first_block.emit(sink, (block.first, block.count), multiple);
            }
        }
    }
}

/// One dimension of one sample, for a tile of pixels.
struct PlaneRun<'a> {
    shifts: &'a Aligned,
    len: usize,
    radical_inverse: u32,
    component: u32,
}

impl Runs for PlaneRun<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let Self {
            shifts,
            len,
            radical_inverse,
            component,
        } = *self;
        sink.run(
            [shifts, shifts],
            0..len,
            #[inline(always)]
            |shifts: Lanes<S>, _| shifts.plus(radical_inverse).times(component),
        );
    }
}

/// ⌊2^32·φ₃(index)⌋ for an index below 2^30, by the kernels' reciprocal.
#[inline(always)]
fn radical_inverse_3<S: Isa>(index: Lanes<S>) -> Lanes<S> {
    const HALF: u32 = 3u32.pow(10);
    const EXCESS: u128 = (1u128 << 96).div_ceil(3u128.pow(20)) - (1 << 64);
    let high = S::mul_high(
        index,
        index.splat((1u64 << 47).div_ceil(HALF as u64) as u32),
    ) >> 15;
    let low = index.wrapping_sub(high.times(HALF));
    let mirrored = mirror_ten_digits(low)
        .times(HALF)
        .wrapping_add(mirror_ten_digits(high));

    let (top, bottom) = (
        index.splat((EXCESS >> 32) as u32),
        index.splat(EXCESS as u32),
    );
    let middle = S::mul_high(mirrored, bottom);
    let sum = mirrored.wrapping_add(S::mul_high(mirrored, top));
    mirrored
        .wrapping_mul(top)
        .wrapping_add(middle)
        .if_below(middle, sum.plus(1), sum)
}

/// With q_k = ⌊n / 3^k⌋, digit k is q_k − 3·q_(k+1). So the mirrored number is 3^9·n less eight
/// times the q_k read as digits, and no remainder is needed.
#[inline(always)]
fn mirror_ten_digits<S: Isa>(n: Lanes<S>) -> Lanes<S> {
    let (mut quotient, mut quotients) = (n, n.splat(0));
    for _ in 1..10 {
        quotient = quotient.times((1u32 << 17).div_ceil(3)) >> 17;
        quotients = quotients.times(3).wrapping_add(quotient);
    }
    n.times(3u32.pow(9)).wrapping_sub(quotients << 3)
}

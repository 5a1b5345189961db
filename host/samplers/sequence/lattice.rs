//! Rank-1 lattice sequences.

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::child;
use cuqmc_kernels::number::fraction::{join, low_key};
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Word};
use cuqmc_tables::{KUO, KUO_POINTS};

use crate::block::{Axes, Block};
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Limits, LowHalves, Options};
use crate::samplers::generator_vector::Vector;
use crate::samplers::vector::blocks::Blocks;
use crate::samplers::vector::first_block::{SMALLEST_PLANE, plane_bits, row_bits, suits_runs};
use crate::samplers::vector::lattice_runs::{AddMultiple, MOST_DIMENSIONS, Plane};
use crate::simd::{Aligned, Columns, Cycle, Isa, Output, RowLanes, RunSink, Runs, write_runs};

pub(crate) struct Host {
    vector: Vector,
    shift_key: Option<u32>,
    enumeration: Enumeration,
    dimensions: Range<u32>,
    first_block: OnceLock<FirstRows>,
}

impl Host {
    #[inline(always)]
    fn shift(&self, dimension: u32) -> u32 {
        self.shift_key.map_or(0, |key| child(key, dimension))
    }

    /// What the radical inverse gains from a block's origin to each of its rows. That is the same in
    /// all blocks, except that in Gray order odd blocks run backwards, and have a second list.
    #[inline(always)]
    fn gains(&self, blocks: &Blocks) -> Vec<Aligned> {
        if let Some(candidates) = blocks.candidates() {
            return vec![Aligned::from_fn(candidates.len(), |row| {
                radical_inverse(candidates[row])
            })];
        }
        let (rows, stride_bits) = (blocks.rows(), self.enumeration.stride_bits().unwrap_or(0));
        let (is_gray, mut lists) = (self.enumeration.is_gray(), Vec::new());
        for first_rank in [0, rows as u32 / 2].into_iter().take(1 + usize::from(is_gray)) {
            let mut gains = Aligned::zeroed(rows);
            for (position, gain) in gains.iter_mut().enumerate() {
                let rank = (position ^ if is_gray { position >> 1 } else { 0 }) as u32 ^ first_rank;
                *gain = (rank.reverse_bits() >> stride_bits)
                    .wrapping_sub(first_rank.reverse_bits() >> stride_bits);
            }
            lists.push(gains);
        }
        lists
    }

    fn first_rows(&self) -> FirstRows {
        let vector = self.vector.components(self.dimensions.clone());
        let shifts: Vec<u32> =
            self.dimensions.clone().map(|dimension| self.shift(dimension)).collect();
        let blocks = Blocks::new(self.enumeration, row_bits(vector.len()));
        let block = |gains: &Aligned| {
            let mut block = Aligned::zeroed(vector.len() * gains.len());
            for (point, gain) in block.chunks_exact_mut(vector.len()).zip(gains.iter()) {
                for (to, (component, shift)) in point.iter_mut().zip(vector.iter().zip(&shifts)) {
                    *to = gain.wrapping_mul(*component).wrapping_add(*shift);
                }
            }
            block
        };
        FirstRows {
            points: self.gains(&blocks).iter().map(block).collect(),
            blocks,
            vector: Cycle::of(&vector),
        }
    }
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Generator];
    const SCRAMBLES: &[Scramble] = &[Scramble::Shift];

    fn new(options: &Options) -> Result<Self> {
        let vector = Vector::new(options, &KUO, KUO_POINTS)?;
        options.table_dimensions(vector.dimensions)?;
        let shifted = options.settings.scramble == Scramble::Shift as u32;
        Ok(Self {
            vector,
            shift_key: shifted.then_some(options.settings.key),
            enumeration: options.enumeration,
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

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |index, dimension| {
            let product =
                u128::from(index.reverse_bits()) * u128::from(self.vector.component(dimension));
            let fraction = product % (1 << 64);
            ((fraction >> 32) as u32).wrapping_add(self.shift(dimension))
        }
    }

    fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        let product =
            u128::from(index.reverse_bits()) * u128::from(self.vector.component(dimension));
        let low_shift = self.shift_key.map_or(0, |key| child(low_key(key), dimension));
        (product + u128::from(join(self.shift(dimension), low_shift))) as u64
    }

    fn low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        match largest_index >> 32 {
            0 => LowHalves::Shifted(self.shift_key.map(low_key)),
            _ => LowHalves::OneByOne,
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let (top, bottom) = (rows.index.reverse_bits(), rows.index_high.reverse_bits());
        for dimension in 4 * groups.start..4 * groups.end {
            let component = top.splat(self.vector.component(dimension));
            let coordinate =
                top.wrapping_mul(component).wrapping_add(S::mul_high(bottom, component));
            out.push(coordinate.plus(self.shift(dimension)));
        }
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) -> bool {
        // Runs need the radical inverse to be a sum of one term for each bit of the position.
        let additive = self.enumeration.index(block.last()) >> 32 == 0;
        if !additive || !suits_runs(&self.enumeration, block) {
            return false;
        }
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.axes {
            Axes::Rows if whole_rows => {
                let first_block = self.first_block.get_or_init(|| self.first_rows());
                write_runs(isa, &Points { first_block, block }, output, 0);
            }
            Axes::PointPlanes if block.count >= SMALLEST_PLANE => {
                write_runs(isa, &Planes { host: self, block }, output, 0);
            }
            _ => return false,
        }
        true
    }
}

/// Of an index below 2^32.
#[inline(always)]
fn radical_inverse(index: u64) -> u32 {
    (index as u32).reverse_bits()
}

struct FirstRows {
    blocks: Blocks,
    /// A block of shifted points for each list of [`Host::gains`].
    points: Vec<Aligned>,
    vector: Cycle,
}

struct Points<'a> {
    first_block: &'a FirstRows,
    block: &'a Block,
}

impl Runs for Points<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let Self { first_block: FirstRows { blocks, points, vector }, block } = *self;
        for (number, wanted) in blocks.cover(block.dimensions as usize, block.first, block.count) {
            let operation = AddMultiple(radical_inverse(blocks.origin(number)));
            sink.run(&points[number as usize & (points.len() - 1)], vector, wanted, operation);
        }
    }
}

/// All planes multiply the same radical inverses.
struct Planes<'a> {
    host: &'a Host,
    block: &'a Block,
}

impl Runs for Planes<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let Self { host, block } = *self;
        let blocks = Blocks::new(host.enumeration, plane_bits(&host.enumeration, block.count));
        let (gains, unused) = (host.gains(&blocks), Cycle::of(&[0]));
        for dimension in block.dimension_range() {
            let (component, shift) = (host.vector.component(dimension), host.shift(dimension));
            for (number, wanted) in blocks.cover(1, block.first, block.count) {
                let shift = shift
                    .wrapping_add(radical_inverse(blocks.origin(number)).wrapping_mul(component));
                let gains = &gains[number as usize & (gains.len() - 1)];
                sink.run(gains, &unused, wanted, Plane { component, shift });
            }
        }
    }
}

//! Rank-1 lattice sequences.

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::child;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Word};
use cuqmc_tables::{KUO, KUO_POINTS};

use crate::block::{Block, Order};
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Limits, Options};
use crate::samplers::generator_vector::Vector;
use crate::samplers::vector::first_block::{SMALLEST_PLANE, cover, plane_bits, row_bits};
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

    #[inline(always)]
    fn radical_inverse(&self, position: u64) -> u32 {
        (self.enumeration.index(position) as u32).reverse_bits()
    }

    /// What the radical inverse gains from the start of a block of 2^`bits` positions to each of
    /// them. That is the same in all blocks, except that in Gray order odd blocks run backwards, and
    /// have a second list.
    #[inline(always)]
    fn gains(&self, bits: u32, stride_bits: u32) -> Vec<Aligned> {
        let (is_gray, mut lists) = (self.enumeration.is_gray(), Vec::new());
        for first_rank in [0, 1u32 << bits >> 1].into_iter().take(1 + usize::from(is_gray)) {
            let mut gains = Aligned::zeroed(1 << bits);
            for (position, gain) in gains.iter_mut().enumerate() {
                let rank = (position ^ if is_gray { position >> 1 } else { 0 }) as u32 ^ first_rank;
                *gain = (rank.reverse_bits() >> stride_bits)
                    .wrapping_sub(first_rank.reverse_bits() >> stride_bits);
            }
            lists.push(gains);
        }
        lists
    }

    fn first_rows(&self, stride_bits: u32) -> FirstRows {
        let vector = self.vector.components(self.dimensions.clone());
        let shifts: Vec<u32> =
            self.dimensions.clone().map(|dimension| self.shift(dimension)).collect();
        let bits = row_bits(vector.len());
        let block = |gains: &Aligned| {
            let mut block = Aligned::zeroed(vector.len() << bits);
            for (point, gain) in block.chunks_exact_mut(vector.len()).zip(gains.iter()) {
                for (to, (component, shift)) in point.iter_mut().zip(vector.iter().zip(&shifts)) {
                    *to = gain.wrapping_mul(*component).wrapping_add(*shift);
                }
            }
            block
        };
        FirstRows {
            bits,
            blocks: self.gains(bits, stride_bits).iter().map(block).collect(),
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
        let Some(stride_bits) = self.enumeration.stride_bits().filter(|_| additive) else {
            return false;
        };
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.order {
            Order::Rows if whole_rows => {
                let first_block = self.first_block.get_or_init(|| self.first_rows(stride_bits));
                write_runs(isa, &Points { host: self, first_block, block }, output, 0);
            }
            Order::PointPlanes if block.count >= SMALLEST_PLANE => {
                write_runs(isa, &Planes { host: self, stride_bits, block }, output, 0);
            }
            _ => return false,
        }
        true
    }
}

/// A block of 2^`bits` shifted points for each list of [`Host::gains`].
struct FirstRows {
    bits: u32,
    blocks: Vec<Aligned>,
    vector: Cycle,
}

struct Points<'a> {
    host: &'a Host,
    first_block: &'a FirstRows,
    block: &'a Block,
}

impl Runs for Points<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let (Self { host, block, .. }, FirstRows { bits, blocks, vector }) =
            (self, self.first_block);
        for (number, wanted) in cover(*bits, block.dimensions as usize, block.first, block.count) {
            let operation = AddMultiple(host.radical_inverse(number << bits));
            sink.run(&blocks[number as usize & (blocks.len() - 1)], vector, wanted, operation);
        }
    }
}

/// All planes multiply the same radical inverses.
struct Planes<'a> {
    host: &'a Host,
    stride_bits: u32,
    block: &'a Block,
}

impl Runs for Planes<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let Self { host, stride_bits, block } = *self;
        let (bits, unused) = (plane_bits(block.count), Cycle::of(&[0]));
        let gains = host.gains(bits, stride_bits);
        for dimension in block.dimension_range() {
            let (component, shift) = (host.vector.component(dimension), host.shift(dimension));
            for (number, wanted) in cover(bits, 1, block.first, block.count) {
                let shift = shift
                    .wrapping_add(host.radical_inverse(number << bits).wrapping_mul(component));
                let gains = &gains[number as usize & (gains.len() - 1)];
                sink.run(gains, &unused, wanted, Plane { component, shift });
            }
        }
    }
}

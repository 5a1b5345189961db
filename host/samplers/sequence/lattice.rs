//! Rank-1 lattice sequences.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::child;
use cuqmc_kernels::sequence::{Enumeration, Lattice};
use cuqmc_kernels::{Quad, Scramble, Word};
use cuqmc_tables::{KUO, KUO_POINTS, words};

use crate::block::{Block, Order};
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Limits, Options};
use crate::samplers::vector::lattice_runs::{LatticeBlock, MOST_DIMENSIONS};
use crate::simd::{Columns, Isa, Output, RowLanes, RunSink, Runs, write_runs};

/// A generator vector as the kernels take it.
pub(crate) struct Vector {
    pub quads: Cow<'static, [Quad]>,
    pub dimensions: usize,
    pub limits: Limits,
}

impl Vector {
    /// The caller's vector, or else `table`.
    pub fn new(options: &Options, table: &'static [Quad], built_for: u64) -> Result<Self> {
        let Some(generator) = &options.extras.generator else {
            let limits = Limits { built_for: Some(built_for), ..Limits::NONE };
            return Ok(Self { quads: table.into(), dimensions: 4 * table.len(), limits });
        };
        let lattice = generator.clone().into_lattice()?;
        let components = lattice.components();
        let component = |j: usize| match components.get(j) {
            Some(&component) => component as u32,
            None => Lattice::spare_component(j as u32),
        };
        let quad = |group: usize| Quad([0, 1, 2, 3].map(|lane| component(4 * group + lane)));
        // A component's bits from the 33rd on matter from index 2^32 on.
        let wide = components.iter().any(|&component| component > u32::MAX.into());
        Ok(Self {
            quads: (0..components.len().div_ceil(4)).map(quad).collect(),
            dimensions: components.len(),
            limits: Limits {
                last_index: if wide { u32::MAX.into() } else { u64::MAX },
                built_for: lattice.sequence_points()?,
            },
        })
    }

    #[inline(always)]
    pub fn component(&self, dimension: u32) -> u32 {
        let tabled = words(&self.quads).get(dimension as usize).copied();
        tabled.unwrap_or_else(|| Lattice::spare_component(dimension))
    }
}

pub(crate) struct Host {
    vector: Vector,
    shift_key: Option<u32>,
    enumeration: Enumeration,
    dimensions: Range<u32>,
    first_block: OnceLock<LatticeBlock>,
}

impl Host {
    #[inline(always)]
    fn shift(&self, dimension: u32) -> u32 {
        self.shift_key.map_or(0, |key| child(key, dimension))
    }

    fn block_of(&self, dimensions: Range<u32>, stride_bits: u32) -> LatticeBlock {
        LatticeBlock::new(dimensions, stride_bits, |j| (self.vector.component(j), self.shift(j)))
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
        // Only there is φ₂ a sum over the bits of the position.
        let additive =
            !self.enumeration.is_gray() && self.enumeration.index(block.last()) >> 32 == 0;
        let Some(stride_bits) = self.enumeration.stride_bits().filter(|_| additive) else {
            return false;
        };
        let whole_rows =
            block.dimension_range() == self.dimensions && block.dimensions <= MOST_DIMENSIONS;
        match block.order {
            Order::Rows if whole_rows => {
                let first_block = self
                    .first_block
                    .get_or_init(|| self.block_of(self.dimensions.clone(), stride_bits));
                write_runs(isa, &Points { host: self, first_block, block }, output, 0);
            }
            Order::PointPlanes if block.count >= 1 << 13 => {
                for (plane, j) in block.dimension_range().enumerate() {
                    let first_block = &self.block_of(j..j + 1, stride_bits);
                    let at = plane * block.count as usize;
                    write_runs(isa, &Points { host: self, first_block, block }, output, at);
                }
            }
            _ => return false,
        }
        true
    }
}

struct Points<'a> {
    host: &'a Host,
    first_block: &'a LatticeBlock,
    block: &'a Block,
}

impl Runs for Points<'_> {
    #[inline(always)]
    fn emit<S: Isa>(&self, _: S, sink: &mut impl RunSink<S>) {
        let radical_inverse =
            |position| (self.host.enumeration.index(position) as u32).reverse_bits();
        self.first_block.emit(sink, (self.block.first, self.block.count), radical_inverse);
    }
}

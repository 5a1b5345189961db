//! Sobol' points, dealt out by a tile of ranks.

use std::ops::Range;

use cuqmc_kernels::hash::{child, owen, pixel_key};
use cuqmc_kernels::pixel::{BlueSobol, OwenSobol};
use cuqmc_kernels::{Portable, Quad, Settings};
use cuqmc_tables::{SOBOL, words};

use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Options};
use crate::samplers::plain;
use crate::samplers::vector::net_lanes::matrix;
use crate::simd::{Columns, Isa, Lanes, RowLanes};
use crate::tiles::Tiles;

pub(crate) struct Host {
    tiles: Tiles,
    settings: Settings,
}

impl Host {
    /// A pixel's word of the tiles in one pair of dimensions.
    pub fn plain_cell(&self, x: u32, y: u32, pair: u32) -> u32 {
        let offset = u64::from(self.settings.key) + 3009 * u64::from(pair);
        words(self.table())[((u64::from(x + 128 * y) + offset) % (128 * 128)) as usize]
    }

    /// [`plain_cell`](Self::plain_cell) in every lane.
    #[inline(always)]
    pub fn cells<S: Isa>(&self, rows: RowLanes<S>, pair: u32) -> Lanes<S> {
        let index =
            BlueSobol::cell_index(self.settings.key, BlueSobol::place(rows.x, rows.y), pair);
        S::gather(words(self.table()), index)
    }
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Tiles];

    fn new(options: &Options) -> Result<Self> {
        Ok(Self {
            tiles: options.extras.tiles.clone().unwrap_or_else(Tiles::shipped),
            settings: options.settings,
        })
    }

    fn table(&self) -> &[Quad] {
        self.tiles.table()
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        let key = self.settings.key;
        move |sample, dimension| {
            let (pair, axis) = (dimension / 2, dimension % 2);
            let own_key = child(pixel_key(key, x, y), pair);
            let shuffled = owen(sample as u32, own_key) ^ owen(0, own_key);
            let rank = self.plain_cell(x, y, pair) % 65536;
            let point = plain::multiply(matrix(&SOBOL, axis), (shuffled ^ rank).into());
            owen(point, child(key, dimension)) ^ (OwenSobol::lane_key(own_key, axis) / 256)
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let sampler = BlueSobol::from_parts(&self.settings, self.table());
        let pixel_key = pixel_key(self.settings.key, rows.x, rows.y);
        for pair in 2 * groups.start..2 * groups.end {
            for coordinate in sampler.pair_at(pixel_key, self.cells(rows, pair), rows.index, pair) {
                out.push(coordinate);
            }
        }
    }
}

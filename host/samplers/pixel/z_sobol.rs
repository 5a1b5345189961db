//! Ahmed and Wonka's sampler.

use std::ops::Range;

use cuqmc_kernels::Portable;
use cuqmc_kernels::hash::{child, owen};
use cuqmc_kernels::pixel::ZSobol;
use cuqmc_tables::SOBOL;

use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Options};
use crate::samplers::plain;
use crate::samplers::vector::net_lanes::matrix;
use crate::simd::{Columns, Isa, RowLanes};

pub(crate) struct Host {
    sampler: ZSobol,
    key: u32,
    /// The samples in a round.
    round: u64,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::DeclaredCount];

    fn new(options: &Options) -> Result<Self> {
        let settings = &options.settings;
        let round = u64::from(settings.samples).next_power_of_two().min(1 << 30);
        Ok(Self { sampler: ZSobol::from_parts(settings, &[]), key: settings.key, round })
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        let digit =
            |level: u32| u64::from(((x >> level) & 1) + 2 * ((y >> level) & 1)) << (2 * level);
        let morton: u64 = (0..15).map(digit).sum();
        let odd = self.round.ilog2() % 2;
        move |sample, dimension| {
            let (along, region) = (morton * self.round + sample % self.round, 1 << (30 + odd));
            let path = [along / region, sample / self.round, (dimension / 2).into()];
            let key = path.into_iter().fold(self.key, |key, step| child(key, step as u32));
            let place = (along % region) as u32;

            let (mut node, mut index) = (1, 0);
            for level in (0..15).rev() {
                let digit = (place >> (2 * level + odd)) % 4;
                index = 4 * index + ZSobol::permute_digit(digit, ZSobol::node_hash(key, node));
                node = 4 * node + digit;
            }
            if odd == 1 {
                index = 2 * index + ((place % 2) ^ (ZSobol::node_hash(key, node) >> 31));
            }
            let coordinate = plain::multiply(matrix(&SOBOL, dimension % 2), index.into());
            owen(coordinate, child(key, dimension % 2))
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let location = self.sampler.locate(ZSobol::morton(rows.x, rows.y), rows.index);
        for pair in 2 * groups.start..2 * groups.end {
            for coordinate in self.sampler.pair_at(location, pair) {
                out.push(coordinate);
            }
        }
    }
}

//! White noise.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, pixel_key};

use crate::error::Result;
use crate::samplers::definition::{Definition, Options};
use crate::simd::{Columns, Isa, Lanes, RowLanes};

pub(crate) struct Host {
    key: u32,
}

impl Host {
    #[inline(always)]
    fn sample_key<S: Isa>(&self, rows: RowLanes<S>) -> Lanes<S> {
        child(pixel_key(self.key, rows.x, rows.y), rows.index)
    }
}

impl Definition for Host {
    fn new(options: &Options) -> Result<Self> {
        Ok(Self { key: options.settings.key })
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        move |index, dimension| [y, x, index as u32, dimension].into_iter().fold(self.key, child)
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let key = self.sample_key(rows);
        for dimension in 4 * groups.start..4 * groups.end {
            out.push(child(key, key.splat(dimension)));
        }
    }
}

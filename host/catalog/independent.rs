//! White noise.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, pixel_key};

use super::{Definition, Options};
use crate::Result;
use crate::simd::{Columns, Isa, RowLanes};

pub(super) struct Host {
    key: u32,
}

impl Definition for Host {
    fn new(options: &Options) -> Result<Self> {
        Ok(Self {
            key: options.settings.key,
        })
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        move |index, dimension| {
            [y, x, index as u32, dimension]
                .into_iter()
                .fold(self.key, child)
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let key = child(pixel_key(self.key, rows.x, rows.y), rows.index);
        for dimension in 4 * groups.start..4 * groups.end {
            out.push(child(key, key.splat(dimension)));
        }
    }
}

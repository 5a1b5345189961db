//! A random generator vector for every pixel.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, pixel_key};

use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Options};
use crate::samplers::plain;
use crate::simd::{Columns, Isa, Lanes, RowLanes};

pub(crate) struct Host {
    key: u32,
    instances: u32,
}

impl Host {
    /// The key of a sample's vector, and what multiplies the vector.
    pub fn plain_sample(&self, x: u32, y: u32, index: u64) -> (u32, u32) {
        let (point, instance) = (index as u32 / self.instances, index as u32 % self.instances);
        (child(pixel_key(self.key, x, y), instance), plain::radical_inverse(2, u32::MAX - point))
    }

    /// [`plain_sample`](Self::plain_sample) in every lane.
    #[inline(always)]
    pub fn samples<S: Isa>(&self, rows: RowLanes<S>) -> (Lanes<S>, Lanes<S>) {
        // The reciprocal is rounded down, so the quotient is at most one short.
        let instances = rows.index.splat(self.instances);
        let quotient = S::mul_high(rows.index, instances.splat(u32::MAX / self.instances));
        let remainder = rows.index.wrapping_sub(quotient.wrapping_mul(instances));
        let point = remainder.if_below(instances, quotient, quotient.plus(1));
        let instance = rows.index.wrapping_sub(point.wrapping_mul(instances));
        (child(pixel_key(self.key, rows.x, rows.y), instance), (!point).reverse_bits())
    }
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Instances];

    fn new(options: &Options) -> Result<Self> {
        Ok(Self { key: options.settings.key, instances: options.settings.instances })
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        move |index, dimension| {
            let (key, radical_inverse) = self.plain_sample(x, y, index);
            radical_inverse.wrapping_mul(child(key, dimension) | 1)
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let (key, radical_inverse) = self.samples(rows);
        for dimension in 4 * groups.start..4 * groups.end {
            out.push(radical_inverse.wrapping_mul(child(key, key.splat(dimension)) | 1));
        }
    }
}

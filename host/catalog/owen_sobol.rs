//! Burley's shuffled, scrambled and padded Sobol' sampler.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, owen, owen_reversed, pixel_key};
use cuqmc_kernels::pixel::OwenSobol;
use cuqmc_tables::SOBOL;

use super::net_lanes::{Indices, matrix};
use super::{Definition, Options};
use crate::Result;
use crate::reference::plain;
use crate::simd::{Columns, Isa, Lanes, MAX_LANES, RowLanes};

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
            let (index, key) = (
                index as u32,
                child(pixel_key(self.key, x, y), dimension / 4),
            );
            let shuffled = index - index % 65536 + owen(index, key) % 65536;
            let coordinate = plain::multiply(matrix(&SOBOL, dimension % 4), shuffled.into());
            owen(coordinate, OwenSobol::lane_key(key, dimension % 4))
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let pixel = pixel_key(self.key, rows.x, rows.y);
        // The shuffle leaves the high half of an index alone, so its share is the same in all groups.
        let mut high = Indices::new(rows.index & 0xffff_0000, pixel.splat(0)).group(&SOBOL, 0);
        for share in &mut high {
            *share = share.reverse_bits();
        }
        for group in groups {
            let key = child(pixel, pixel.splat(group));
            let index = OwenSobol::shuffle(rows.index, key) & 0xffff;
            let packed = low_share(index);
            let low = [index, packed[0], packed[1] & 0xffff, packed[1] >> 16];
            for lane in 0..4 {
                let lane_key = OwenSobol::lane_key(key, lane as u32);
                out.push(owen_reversed(low[lane] ^ high[lane], lane_key).reverse_bits());
            }
        }
    }
}

/// What 16 bits of an index add to dimension 1, and to 2 and 3 packed into one word, reversed.
/// A vector is a table, looked up by as many bits as choose a lane.
#[inline(always)]
fn low_share<S: Isa>(index: Lanes<S>) -> [Lanes<S>; 2] {
    let bits = S::LANES.ilog2();
    let mut sums = [index.splat(0); 2];
    for shift in (0..16).step_by(bits as usize) {
        for (sum, tables) in sums.iter_mut().zip(&SHARES) {
            *sum = *sum
                ^ S::lookup(
                    Lanes::load(index.isa(), &tables[shift as usize]),
                    index >> shift,
                );
        }
    }
    sums
}

/// By word, shift and value: what `value << shift` adds.
static SHARES: [[[u32; MAX_LANES]; 16]; 2] = {
    const fn column(dimension: usize, c: usize) -> u32 {
        SOBOL[dimension * cuqmc_tables::MATRIX_QUADS + c / 4].0[c % 4].reverse_bits()
    }
    let mut shares = [[[0; MAX_LANES]; 16]; 2];
    let mut entry: usize = 0;
    while entry < 16 * MAX_LANES {
        let (shift, value) = (entry / MAX_LANES, entry % MAX_LANES);
        if value != 0 {
            let (c, rest) = (shift + value.trailing_zeros() as usize, value & (value - 1));
            shares[0][shift][value] = shares[0][shift][rest] ^ column(1, c);
            shares[1][shift][value] = shares[1][shift][rest] ^ column(2, c) ^ (column(3, c) << 16);
        }
        entry += 1;
    }
    shares
};

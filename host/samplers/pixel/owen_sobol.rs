//! Burley's shuffled, scrambled and padded Sobol' sampler.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, owen, owen_reversed, pixel_key};
use cuqmc_kernels::pixel::OwenSobol;
use cuqmc_tables::SOBOL;

use crate::error::Result;
use crate::samplers::definition::{Definition, Options};
use crate::samplers::plain;
use crate::samplers::vector::net_lanes::{Indices, matrix};
use crate::simd::{Columns, Isa, Lanes, MAX_LANES, RowLanes, Rows};

pub(crate) struct Host {
    key: u32,
}

impl Definition for Host {
    fn new(options: &Options) -> Result<Self> {
        Ok(Self { key: options.settings.key })
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        move |index, dimension| {
            let (index, key) = (index as u32, child(pixel_key(self.key, x, y), dimension / 4));
            let shuffled = index - index % 65536 + owen(index, key) % 65536;
            let coordinate = plain::multiply(matrix(&SOBOL, dimension % 4), shuffled.into());
            owen(coordinate, OwenSobol::lane_key(key, dimension % 4))
        }
    }

    /// In one loop the steps would wait for one another, so each stage passes over the whole batch
    /// and leaves its results in the group's own columns.
    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let vectors = || (0..rows.len).step_by(S::LANES);
        // Every group needs these two. They are kept in the columns that are overwritten last.
        let [reversed_indices, pixel_keys] = [2, 1].map(|back| (4 * groups.len() - back) * stride);
        for row in vectors() {
            let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
            pixel_key(self.key, x, y).store(&mut out[pixel_keys + row..]);
            index.reverse_bits().store(&mut out[reversed_indices + row..]);
        }
        let is_far = rows.index[..rows.len].iter().fold(0, |all, index| all | index) > 0xffff;
        for (group, start) in groups.zip((0..).step_by(4 * stride)) {
            let [keys, indices, shares] = [start, start + stride, start + 2 * stride];
            for row in vectors() {
                let pixel = Lanes::load(isa, &out[pixel_keys + row..]);
                let key = child(pixel, pixel.splat(group));
                key.store(&mut out[keys + row..]);
                let reversed = Lanes::load(isa, &out[reversed_indices + row..]);
                // Only the low half of an index is shuffled.
                (owen_reversed(reversed, key).reverse_bits() & 0xffff)
                    .store(&mut out[indices + row..]);
            }
            for row in vectors() {
                let index = Lanes::load(isa, &out[indices + row..]);
                low_share(index).store(&mut out[shares + row..]);
            }
            for row in vectors() {
                let key = Lanes::load(isa, &out[keys + row..]);
                let low = Lanes::load(isa, &out[indices + row..]);
                let packed = Lanes::load(isa, &out[shares + row..]);
                let mut reversed = [low, pascal(low), packed & 0xffff, packed >> 16];
                if is_far {
                    let high = Lanes::load(isa, &rows.index[row..]) & 0xffff_0000;
                    let high = Indices::new(high, key.splat(0)).group(&SOBOL, 0);
                    for lane in 0..4 {
                        reversed[lane] = reversed[lane] ^ high[lane].reverse_bits();
                    }
                }
                let mut columns = Columns::new(&mut out[start + row..], stride);
                for (lane, reversed) in (0..).zip(reversed) {
                    columns.push(
                        owen_reversed(reversed, OwenSobol::lane_key(key, lane)).reverse_bits(),
                    );
                }
            }
        }
    }
}

/// Dimension 1, whose matrix is Pascal's triangle modulo 2.
#[inline(always)]
fn pascal<S: Isa>(index: Lanes<S>) -> Lanes<S> {
    let x = index ^ (index >> 8);
    let x = x ^ (x >> 4) & 0x0f0f;
    let x = x ^ (x >> 2) & 0x3333;
    x ^ (x >> 1) & 0x5555
}

/// Dimensions 2 and 3 of a 16-bit index, reversed, in the two halves of a word. The index is taken a
/// few bits at a time, as many as can pick a lane out of a vector that serves as a table.
#[inline(always)]
fn low_share<S: Isa>(index: Lanes<S>) -> Lanes<S> {
    let bits = S::LANES.ilog2();
    let mut sum = index.splat(0);
    for shift in (0..16u32.div_ceil(bits)).map(|step| step * bits) {
        sum = sum ^ S::lookup(Lanes::load(index.isa(), &SHARES[shift as usize]), index >> shift);
    }
    sum
}

/// `SHARES[shift][value]` is what [`low_share`] gives for the index `value << shift`.
static SHARES: [[u32; MAX_LANES]; 16] = {
    const fn column(dimension: usize, c: usize) -> u32 {
        SOBOL[dimension * cuqmc_tables::MATRIX_QUADS + c / 4].0[c % 4].reverse_bits()
    }
    let mut shares = [[0; MAX_LANES]; 16];
    let mut entry: usize = 0;
    while entry < 16 * MAX_LANES {
        let (shift, value) = (entry / MAX_LANES, entry % MAX_LANES);
        if value != 0 {
            let (c, rest) = (shift + value.trailing_zeros() as usize, value & (value - 1));
            shares[shift][value] = shares[shift][rest] ^ column(2, c) ^ (column(3, c) << 16);
        }
        entry += 1;
    }
    shares
};

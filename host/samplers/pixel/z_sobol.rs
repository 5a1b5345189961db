//! Ahmed and Wonka's sampler.

use std::ops::Range;

use cuqmc_kernels::hash::{child, owen, owen_reversed};
use cuqmc_kernels::pixel::ZSobol;
use cuqmc_kernels::{Portable, Word};
use cuqmc_tables::SOBOL;

use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Options};
use crate::samplers::plain;
use crate::samplers::vector::net_lanes::matrix;
use crate::simd::{Aligned, Isa, Lanes, RowLanes, Rows};

/// The base-4 digits of a place on the curve. Level 0 is the lowest.
const LEVELS: u32 = 15;

pub(crate) struct Host {
    sampler: ZSobol,
    key: u32,
    /// The samples in a round.
    round: u64,
    /// The pairs of dimensions that the request has a part of.
    pairs: Range<u32>,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::DeclaredCount];

    fn new(options: &Options) -> Result<Self> {
        let settings = &options.settings;
        let round = u64::from(settings.samples).next_power_of_two().min(1 << 30);
        let pairs = options.dimensions.start / 2..options.dimensions.end.div_ceil(2);
        Ok(Self { sampler: ZSobol::from_parts(settings, &[]), key: settings.key, round, pairs })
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
                index = 4 * index + plain_permutation(ZSobol::node_hash(key, node))[digit as usize];
                node = 4 * node + digit;
            }
            if odd == 1 {
                index = 2 * index + ((place % 2) ^ (ZSobol::node_hash(key, node) >> 31));
            }
            let coordinate = plain::multiply(matrix(&SOBOL, dimension % 2), index.into());
            owen(coordinate, child(key, dimension % 2))
        }
    }

    /// Nearby samples have the same upper digits, and so the same upper part of the index. That part
    /// is computed once, and each vector walks only the few levels below it.
    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let pairs = self.pairs.start.max(2 * groups.start)..self.pairs.end.min(2 * groups.end);
        let out = &mut out[2 * (pairs.start - 2 * groups.start) as usize * stride..];
        let (odd, mut upper) = (self.round.ilog2() % 2, Upper::new(pairs.clone()));
        for row in (0..rows.len).step_by(S::LANES) {
            let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
            let (key, place) = self.sampler.locate(ZSobol::morton(x, y), index);
            let out = &mut out[row..];
            if key.varying_bits() != 0 {
                for (pair, out) in pairs.clone().zip(out.chunks_mut(2 * stride)) {
                    let [first, second] = self.sampler.pair_at((key, place), pair);
                    first.store(out);
                    second.store(&mut out[stride..]);
                }
                continue;
            }
            // The leading one tells a prefix of zeros from a shorter one.
            let digits = (place >> odd) | (1 << (2 * LEVELS));
            upper.cover(key.first(), digits);
            upper.finish(digits, (odd == 1).then_some(place), out, stride);
        }
    }
}

/// The permutation of 0 to 3 that a node's hash chooses: one of the six that keep 0, then an xor.
fn plain_permutation(hash: u32) -> [u32; 4] {
    const KEEPING_ZERO: [[u32; 4]; 6] =
        [[0, 3, 2, 1], [0, 3, 1, 2], [0, 2, 3, 1], [0, 2, 1, 3], [0, 1, 3, 2], [0, 1, 2, 3]];
    let choice = hash / 256 * 24 / (1 << 24);
    KEEPING_ZERO[choice as usize / 4].map(|image| image ^ (choice % 4))
}

/// What the samples below one node of the tree share. Each array has a word for each pair.
struct Upper {
    pairs: Range<u32>,
    /// The samples' key, and their digits down to the node. No node has the digits 0.
    node: (u32, u32),
    levels_below: u32,
    keys: Aligned,
    /// The digits down to the node, permuted.
    indices: Aligned,
    owen_keys: [Aligned; 2],
}

impl Upper {
    fn new(pairs: Range<u32>) -> Self {
        let words = || Aligned::zeroed(pairs.len());
        Self {
            node: (0, 0),
            levels_below: 0,
            keys: words(),
            indices: words(),
            owen_keys: [words(), words()],
            pairs,
        }
    }

    /// Moves to a node above all these samples, unless it is at one. Here the lanes are pairs.
    #[inline(always)]
    fn cover<S: Isa>(&mut self, key: u32, digits: Lanes<S>) {
        let (varying, first) = (digits.varying_bits().count_ones().div_ceil(2), digits.first());
        let is_low_enough = (varying..=varying + 1).contains(&self.levels_below);
        if is_low_enough && self.node == (key, first >> (2 * self.levels_below)) {
            return;
        }
        // One level more than this vector needs, so that the next few can use the same node.
        self.levels_below = (varying + 1).min(LEVELS);
        self.node = (key, first >> (2 * self.levels_below));
        for at in (0..self.pairs.len()).step_by(S::LANES) {
            let pairs = Lanes::counting(digits.isa()).plus(self.pairs.start + at as u32);
            let (keys, mut index) = (child(pairs.splat(key), pairs), pairs.splat(0));
            for level in (self.levels_below..LEVELS).rev() {
                index = append_digit(index, keys, pairs.splat(first >> (2 * level)));
            }
            keys.store(&mut self.keys.overhanging()[at..]);
            index.store(&mut self.indices.overhanging()[at..]);
            for (axis, owen_keys) in (0..).zip(&mut self.owen_keys) {
                child(keys, keys.splat(axis)).store(&mut owen_keys.overhanging()[at..]);
            }
        }
    }

    /// Walks the levels below the node, and writes both coordinates of each pair. Meanwhile a pair's
    /// first column holds its index. `odd_place` ends in one more bit to be permuted.
    #[inline(always)]
    fn finish<S: Isa>(
        &self,
        digits: Lanes<S>,
        odd_place: Option<Lanes<S>>,
        out: &mut [u32],
        stride: usize,
    ) {
        let (isa, keys) = (digits.isa(), &self.keys[..]);
        for (pair, &index) in self.indices.iter().enumerate() {
            digits.splat(index).store(&mut out[2 * pair * stride..]);
        }
        for level in (0..self.levels_below).rev() {
            let path = digits >> (2 * level);
            for (pair, &key) in keys.iter().enumerate() {
                let index = &mut out[2 * pair * stride..];
                append_digit(Lanes::load(isa, index), path.splat(key), path).store(index);
            }
        }
        let owen_keys = self.owen_keys[0].iter().zip(&self.owen_keys[1][..]);
        for (pair, (&key, (&first_key, &second_key))) in keys.iter().zip(owen_keys).enumerate() {
            let out = &mut out[2 * pair * stride..];
            let mut index = Lanes::load(isa, out);
            if let Some(place) = odd_place {
                index = (index << 1)
                    | ((place ^ (ZSobol::node_hash(index.splat(key), digits) >> 31)) & 1);
            }
            owen_reversed(index, index.splat(first_key)).reverse_bits().store(out);
            owen_reversed(ZSobol::pascal(index), index.splat(second_key))
                .reverse_bits()
                .store(&mut out[stride..]);
        }
    }
}

/// Appends the last digit of `path` to an index, permuted by the node that the digits before it name.
#[inline(always)]
fn append_digit<W: Word>(index: W, key: W, path: W) -> W {
    (index << 2) | ZSobol::permute_digit(path & 3, ZSobol::node_hash(key, path >> 2))
}

//! One pair of dimensions through a pixel's samples, for the GPU's fills.

use super::{CurvePixel, ZSobol, all_levels};
use crate::gpu::tuning::opaque;
use crate::hash::child;

/// Remembers what the samples of one round share: their keys, and the digits that name the pixel.
pub(crate) struct PairCursor {
    pixel: CurvePixel,
    pair: u32,
    round: u32,
    key: u32,
    scramble_keys: [u32; 2],
    /// The permuted digits above those of the sample's index.
    shared: u32,
}

impl CurvePixel {
    /// A cursor whose first sample will be `first`.
    #[inline(always)]
    pub(crate) fn cursor(self, pair: u32, first: u32) -> PairCursor {
        // Any other round, so that the first sample starts a new one.
        let round = !(first >> self.sampler.sample_bits);
        PairCursor { pixel: self, pair, round, key: 0, scramble_keys: [0; 2], shared: 0 }
    }
}

impl PairCursor {
    #[inline(always)]
    pub fn pair(&mut self, index: u32) -> [u32; 2] {
        let CurvePixel { sampler, morton } = self.pixel;
        let (round, own_levels) = (index >> sampler.sample_bits, sampler.sample_bits / 2);
        let place = sampler.place(morton, index);
        let permuted = if round == self.round {
            sampler.permute_levels(self.key, place, own_levels, self.shared)
        } else {
            // Hidden, so that the hashes stay in this branch.
            let key = child(sampler.locate(opaque(morton), index).0, self.pair);
            let permuted = all_levels::permute(key, sampler.digits(place));
            (self.round, self.key, self.scramble_keys) = (round, key, ZSobol::scramble_keys(key));
            self.shared = permuted >> (2 * own_levels);
            permuted
        };
        sampler.point(self.key, place, permuted, self.scramble_keys)
    }
}

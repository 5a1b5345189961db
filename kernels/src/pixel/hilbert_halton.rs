//! The Halton sequence along the Hilbert curve (after Keller, Wächter and Binder 2022).

use super::{Pixel, PixelSampler, hilbert_index};
use crate::gpu::tuning::opaque;
use crate::path::Plan;
use crate::sequence::{Halton, HaltonPoint, Sequence};
use crate::{Portable, Quad, Settings};

/// No block reaches this index: there are 2^30 pixels, with fewer than 2^32 samples each.
const PAST_ALL_BLOCKS: u64 = 1 << 62;

/// The first prime above 2^32. With a power of two, all pixels would agree in dimension 0.
const RUN_SPACING: u64 = (1 << 32) + 15;

/// One linearly scrambled Halton sequence, cut into blocks of the declared number of samples. The
/// h-th pixel on the Hilbert curve takes the h-th block.
///
/// Any run of the sequence has low discrepancy, so a pixel's samples do, and so do those of
/// neighbours together. Past the declared count, a pixel goes on in a run of its own far along the
/// sequence, which takes longer to compute. A seed adds a shift to every digit.
///
/// Build it with [`Portable::from_parts`]. Its table is [`Halton`]'s.
#[derive(Clone, Copy, Debug)]
pub struct HilbertHalton<'a> {
    halton: Halton<'a>,
    samples: u32,
}

impl<'a> Portable<'a> for HilbertHalton<'a> {
    #[inline(always)]
    fn from_parts(settings: &Settings, table: &'a [Quad]) -> Self {
        Self { halton: Halton::new(table), samples: settings.samples }
    }
}

impl<'a> PixelSampler for HilbertHalton<'a> {
    type Pixel = Block<'a>;

    #[inline(always)]
    fn pixel(&self, x: u32, y: u32) -> Block<'a> {
        Block { sampler: *self, place: hilbert_index(x, y) }
    }

    #[inline(always)]
    fn plan(&self) -> Plan {
        Plan::IN_PLACE
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    sampler: HilbertHalton<'a>,
    place: u32,
}

impl<'a> Pixel for Block<'a> {
    type Sample = HaltonPoint<'a>;

    #[inline(always)]
    fn sample(&self, index: u32) -> HaltonPoint<'a> {
        let HilbertHalton { halton, samples, .. } = self.sampler;
        // Hidden, or a GPU would hold both products in registers for all of the pixel's samples.
        let place = u64::from(opaque(self.place));
        let first = if index < samples {
            place * u64::from(samples)
        } else {
            place.wrapping_mul(RUN_SPACING).wrapping_add(PAST_ALL_BLOCKS)
        };
        halton.point(first.wrapping_add(index.into()))
    }
}

//! The Halton sequence along the Hilbert curve.

use std::ops::Range;

use cuqmc_kernels::{Quad, Word, pixel};

use crate::error::Result;
use crate::samplers::definition::{Batching, Definition, Extra, Options};
use crate::samplers::plain;
use crate::samplers::sequence::halton::Scrambled;
use crate::samplers::vector::digit_lanes::Wide;
use crate::samplers::vector::hilbert_lanes::hilbert_index;
use crate::simd::{Isa, RowLanes, Rows};

pub(crate) struct Host {
    sequence: Scrambled,
    samples: u32,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::DeclaredCount];

    fn new(options: &Options) -> Result<Self> {
        Ok(Self { sequence: Scrambled::for_pixels(options)?, samples: options.settings.samples })
    }

    fn table(&self) -> &[Quad] {
        self.sequence.table()
    }

    fn batching(&self) -> Batching {
        self.sequence.batching()
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        let (place, samples) = (u64::from(plain::hilbert_index(x, y)), u64::from(self.samples));
        move |sample, dimension| {
            let first = if sample < samples {
                place * samples
            } else {
                (1 << 62) + place * ((1 << 32) + 15)
            };
            self.sequence.reference(first + sample, dimension)
        }
    }

    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let dimensions = 4 * groups.start..4 * groups.end;
        // A pixel's indices jump where its samples pass the declared count.
        let is_declared = |run: &Range<usize>| rows.index[run.end - 1] < self.samples;
        if !rows.runs.is_empty() && rows.runs.iter().all(is_declared) {
            let index_at = |row: usize| {
                let place = pixel::hilbert_index(rows.x[row], rows.y[row]);
                u64::from(place) * u64::from(self.samples) + rows.index_at(row)
            };
            return self.sequence.runs(isa, rows, &index_at, dimensions, out, stride);
        }
        let [low, high] = Wide::of_batch(
            rows,
            #[inline(always)]
            |row| self.index_of(rows.lanes(isa, row)),
        );
        self.sequence.any_indices(isa, rows.len, [&low, &high], dimensions, out, stride);
    }
}

impl Host {
    #[inline(always)]
    fn index_of<S: Isa>(&self, rows: RowLanes<S>) -> Wide<S> {
        let (x, y) = (rows.x.largest(), rows.y.largest());
        // A vector is often the samples of one pixel, whose place is cheaper to look up.
        let place = match ((rows.x ^ x) | (rows.y ^ y)).largest() {
            0 => rows.x.splat(pixel::hilbert_index(x, y)),
            _ => hilbert_index(rows.x, rows.y),
        };
        let samples = rows.index.splat(self.samples);
        let in_block = Wide::multiply_add(place, self.samples, rows.index);
        let past = Wide::multiply_add(place, 15, rows.index);
        let past_high = past.high.wrapping_add(place).plus(1 << 30);
        Wide {
            low: rows.index.if_below(samples, in_block.low, past.low),
            high: rows.index.if_below(samples, in_block.high, past_high),
        }
    }
}

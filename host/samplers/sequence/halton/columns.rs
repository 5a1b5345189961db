//! A batch of a scrambled sequence in vectors, by the method that suits its indices.

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::prelude::*;
use cuqmc_kernels::sequence::Halton;
use cuqmc_kernels::{Settings, Word};

use super::digits::{Digits, Scrambling};
use super::dimension::Dimension;
use super::lanes::{Affine, BATCH, Indices};
use super::nearby::{LONGEST_RUN, MOST_SCATTERED, RUN_SCRATCH, SCATTERED_SCRATCH, WIDEST_SPREAD};
use super::scrambled::Scrambled;
use crate::samplers::vector::digit_lanes::{DigitSums, Wide, spread};
use crate::simd::{Isa, Lanes, Rows};

/// With an affine scramble, indices that lie further apart than this on average are faster in
/// [`Affine`] than in [`Dimension`].
const WIDEST_AFFINE_GAP: usize = 16;

impl Scrambled {
    /// Computes a batch of [`Rows::runs`], as columns that start `stride` apart. `index_at` gives the
    /// index of a run's first row.
    #[inline(never)]
    pub fn runs<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        index_at: &dyn Fn(usize) -> u64,
        dimensions: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let pieces = rows.runs.iter().flat_map(|run| {
            let piece = |row| (row, index_at(row), (run.end - row).min(LONGEST_RUN));
            run.clone().step_by(LONGEST_RUN).map(piece)
        });
        let (pieces, mut scratch) = (pieces.collect::<Vec<_>>(), [0; RUN_SCRATCH]);
        for (column, dimension) in dimensions.enumerate() {
            let odd = self.odd(&self.by_chunks, Dimension::new, dimension);
            let mut memo = None;
            for &(row, first, len) in &pieces {
                let out = &mut out[column * stride + row..];
                if let Some(odd) = odd {
                    odd.run(isa, 0, (first, len), out, (&mut scratch, &mut memo));
                } else if dimension == 0 {
                    isa.enter(
                        #[inline(always)]
                        || {
                            for k in (0..len).step_by(S::LANES) {
                                let indices =
                                    Lanes::counting(isa).plus(first as u32).plus(k as u32);
                                (indices.reverse_bits() ^ self.flipped_bits).store(&mut out[k..]);
                            }
                        },
                    );
                }
            }
        }
    }

    /// As [`runs`](Self::runs), for any indices. Their low and high halves fill whole vectors.
    #[inline(never)]
    pub fn any_indices<S: Isa>(
        &self,
        isa: S,
        rows: usize,
        [low, high]: [&[u32]; 2],
        dimensions: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let (rows, mut scratch) = (rows.next_multiple_of(S::LANES), Vec::new());
        for start in (0..rows).step_by(MOST_SCATTERED) {
            let batch = start..rows.min(start + MOST_SCATTERED);
            let (low, high, out) = (&low[batch.clone()], &high[batch], &mut out[start..]);
            let widest = if self.is_affine() {
                (WIDEST_AFFINE_GAP * low.len()) as u32
            } else {
                WIDEST_SPREAD
            };
            let spread = isa.enter(
                #[inline(always)]
                || spread(low, high),
            );
            let Some((first, spread)) = spread.filter(|&(_, spread)| spread <= widest) else {
                isa.enter(
                    #[inline(always)]
                    || self.far_apart(isa, [low, high], dimensions.clone(), out, stride),
                );
                continue;
            };
            scratch.resize(SCATTERED_SCRATCH, 0);
            for (column, dimension) in dimensions.clone().enumerate() {
                let words = out[column * stride..].iter_mut().zip(low);
                if let Some(odd) = self.odd(&self.by_chunks, Dimension::new, dimension) {
                    isa.enter(
                        #[inline(always)]
                        || words.for_each(|(offset, low)| *offset = low.wrapping_sub(first as u32)),
                    );
                    odd.scattered(
                        isa,
                        0,
                        (first, spread),
                        &mut out[column * stride..][..low.len()],
                        &mut scratch,
                    );
                } else if dimension == 0 {
                    isa.enter(
                        #[inline(always)]
                        || words.for_each(|(to, low)| *to = low.reverse_bits() ^ self.flipped_bits),
                    );
                }
            }
        }
    }

    /// Indices that share no work: in `f64` where [`Affine`] can, and else by the kernels' code.
    #[inline(always)]
    fn far_apart<S: Isa>(
        &self,
        isa: S,
        [low, high]: [&[u32]; 2],
        dimensions: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let zero = Lanes::all(isa, 0);
        let mut integers = [Wide { low: zero, high: zero }; BATCH];
        let mut sums = [DigitSums::new(isa); BATCH];
        for first in (0..low.len()).step_by(BATCH * S::LANES) {
            let vectors = ((low.len() - first) / S::LANES).min(BATCH);
            let (integers, sums) =
                (&mut integers[..vectors], &mut sums[..vectors.next_multiple_of(2)]);
            for (integers, row) in integers.iter_mut().zip((first..).step_by(S::LANES)) {
                *integers = Wide {
                    low: Lanes::load(isa, &low[row..]),
                    high: Lanes::load(isa, &high[row..]),
                };
            }
            let indices = Indices::new(isa, integers);
            for (column, dimension) in dimensions.clone().enumerate() {
                let mut summed = false;
                if self.is_affine()
                    && let Some(affine) = self.odd(&self.affine, Affine::new, dimension)
                {
                    summed = affine.invert(&indices, sums);
                }
                let out =
                    out[column * stride + first..][..vectors * S::LANES].chunks_exact_mut(S::LANES);
                for ((to, sums), integers) in out.zip(&*sums).zip(&*integers) {
                    if summed {
                        sums.finish(*integers, |index| self.scalar(index, dimension)).store(to);
                    } else if dimension == 0 {
                        (integers.low.reverse_bits() ^ self.flipped_bits).store(to);
                    } else if self.dimensions.contains(&dimension) {
                        integers.each(|index| self.scalar(index, dimension)).store(to);
                    }
                }
            }
        }
    }

    fn is_affine(&self) -> bool {
        matches!(self.scrambling, Scrambling::None | Scrambling::Linear(_))
    }

    /// A dimension's entry in `all`, unless its base is 2 or it only fills up a group of four.
    #[inline(always)]
    fn odd<'a, T>(
        &self,
        all: &'a OnceLock<Vec<T>>,
        new: fn(&Digits) -> T,
        dimension: u32,
    ) -> Option<&'a T> {
        let odd = self.dimensions.start.max(1)..self.dimensions.end;
        let place = dimension.checked_sub(odd.start)? as usize;
        all.get_or_init(|| {
            odd.map(|dimension| new(&Digits::new(&self.scrambling, dimension))).collect()
        })
        .get(place)
    }

    #[inline(never)]
    fn scalar(&self, index: u64, dimension: u32) -> u32 {
        Halton::from_parts(&Settings::default(), self.table()).point(index).coordinate(dimension)
    }
}

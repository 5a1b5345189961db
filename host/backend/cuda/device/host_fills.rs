//! Results that end in the host's memory.

use std::ops::Range;

use bytemuck::Pod;
use cuqmc_kernels::pixel::PRODUCT_DIMENSIONS;

use super::handle::Cuda;
use super::staging::{Piece, Staging};
use super::state::{Loaded, queue};
use crate::block::Block;
use crate::element::Element;
use crate::error::Result;
use crate::ptx::Launch;
use crate::request::Request;

/// One thread sums a pixel's samples one after another, so however few the pixels are, a launch
/// takes no more samples than this from each.
const SUMMED_SAMPLES_A_LAUNCH: u64 = 1 << 12;

/// Enough threads to fill any device. More would only shorten each pixel's share of a launch.
const SUMMED_PIXELS_A_LAUNCH: usize = 1 << 18;

impl Cuda {
    /// See [`Backend::fill`](crate::Backend::fill).
    pub fn fill<T: Element>(&self, request: &Request, out: &mut [T]) -> Result<()> {
        request.format(T::DTYPE, out.len())?;
        let pieces = |room: usize| {
            placed(request.block(), room.min(self.values_a_fill(request))).map(|(block, range)| {
                Ok((Launch::fill(&request.with_block(block), T::DTYPE)?, range))
            })
        };
        self.download(request, out.len(), pieces, |range, values| {
            out[range].copy_from_slice(values)
        })
    }

    /// See [`Backend::product_sums`](crate::Backend::product_sums).
    pub fn product_sums(&self, request: &Request, sums: &mut [u64]) -> Result<()> {
        request.check_product_sums(sums.len())?;
        let (whole, most) = (request.block(), self.coordinates_a_launch());
        let pieces = |room: usize| {
            let window = Block { count: 1, dimensions: 1, ..whole };
            placed(window, room.min(SUMMED_PIXELS_A_LAUNCH)).flat_map(move |(part, range)| {
                let fitting = most / u64::from(PRODUCT_DIMENSIONS) / part.pixels() as u64;
                let step = SUMMED_SAMPLES_A_LAUNCH.min(fitting);
                (0..whole.count).step_by(step as usize).map(move |done| {
                    let (first, count) = (whole.first + done, step.min(whole.count - done));
                    let block = Block { first, count, dimensions: whole.dimensions, ..part };
                    Ok((Launch::product_sums(&request.with_block(block))?, range.clone()))
                })
            })
        };
        sums.fill(0);
        self.download(request, sums.len(), pieces, |range, parts: &[u64]| {
            for (sum, part) in sums[range].iter_mut().zip(parts) {
                *sum = sum.wrapping_add(*part);
            }
        })
    }

    /// Brings back `len` results. `pieces` is told how many of them one launch may write.
    fn download<T: Pod, Pieces: Iterator<Item = Result<Piece>>>(
        &self,
        request: &Request,
        len: usize,
        pieces: impl FnOnce(usize) -> Pieces,
        deliver: impl FnMut(Range<usize>, &[T]),
    ) -> Result<()> {
        let wanted = (len * size_of::<T>()).min(self.chunk_bytes);
        self.device.with_loaded(|context, loaded| {
            // The table comes first, because the lanes can shrink to fit and it cannot.
            let table = loaded.table(context, request)?;
            let staging = match loaded.staging.take().filter(|kept| kept.wanted >= wanted) {
                Some(kept) => kept,
                None => loaded.making_room(context, |_| Staging::new(context, wanted))?,
            };
            let Loaded { kernels, staging: place, .. } = loaded;
            let staging = place.insert(staging);
            let pieces = pieces(staging.chunk_bytes / size_of::<T>());
            // SAFETY: the table is the request's, and a lane outlives the work on its stream.
            let queue =
                |launch: &_, target| unsafe { queue(context, kernels, launch, &table, target) };
            staging.download(pieces, queue, deliver)
        })
    }
}

/// The pieces of a block, each with its place in the block's buffer.
fn placed(block: Block, max_len: usize) -> impl Iterator<Item = (Block, Range<usize>)> {
    block.pieces(max_len).scan(0, |end, piece| {
        *end += piece.len();
        Some((piece, *end - piece.len()..*end))
    })
}

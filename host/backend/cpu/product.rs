//! Per-pixel integrals, a batch of pixels and one sample at a time.

use cuqmc_kernels::number::fold;
use cuqmc_kernels::pixel::PRODUCT_DIMENSIONS;

use super::batches::{Batch, PLANE_BATCH_ROWS};
use crate::block::Block;
use crate::samplers::source::Source;
use crate::simd::{Rows, Token};

pub(super) fn sums(token: Token, source: &Source, block: &Block, folded: bool, sums: &mut [u64]) {
    let factors = block.dimensions.min(PRODUCT_DIMENSIONS);
    let mut rows = Rows::with_room(sums.len().min(PLANE_BATCH_ROWS / 4));
    let room = rows.room();
    let mut batch = Batch::new(room, factors);
    let stride = batch.stride;
    for (start, sums) in (0..).step_by(room).zip(sums.chunks_mut(room)) {
        rows.take(&Block { count: 1, ..*block }, source.enumeration(), start, sums.len());
        sums.fill(0);
        for index in block.first..=block.last() {
            rows.set_every_index(index);
            let columns =
                &mut batch.compute(token, source, &rows, 0..factors)[..factors as usize * stride];
            if folded {
                columns.iter_mut().for_each(|coordinate| *coordinate = fold(*coordinate));
            }
            let (products, later) = columns.split_at_mut(stride);
            for column in later.chunks(stride) {
                for (product, &factor) in products.iter_mut().zip(column) {
                    *product = ((u64::from(*product) * u64::from(factor)) >> 32) as u32;
                }
            }
            for (sum, &product) in sums.iter_mut().zip(&*products) {
                *sum += u64::from(product);
            }
        }
    }
}

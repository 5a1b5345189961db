//! Higher-order nets, by Dick's interlacing of digits.

use cuqmc_kernels::hash::{child, seed_key};
use cuqmc_kernels::number::fraction::join;

use super::Net;
use crate::error::GeneratorError;

/// The net of `dimensions` matrices, each of which takes its rows in turn from `factor` of the
/// matrices of `net`. That is in base 2, and has enough of them.
///
/// With a seed, each matrix is first multiplied by a random lower triangle. The same scramble after
/// interlacing would mix the digits of different matrices, and so lose the higher order.
pub(crate) fn interlace(
    net: &Net,
    factor: usize,
    dimensions: usize,
    seed: Option<u64>,
) -> Result<Net, GeneratorError> {
    // The digital shift that follows takes the seed's first children, one for each dimension.
    let key = seed.map(|seed| child(seed_key(seed), u32::MAX));
    let mut matrices = vec![vec![0; net.columns()]; dimensions];
    for source in 0..factor * dimensions {
        // The bits of a fraction that this matrix fills, and what a one in each row adds to them.
        let places = (source % factor..64).step_by(factor).map(|row| 1u64 << 63 >> row);
        let own_places: u64 = places.clone().sum();
        let random = |place: u64| {
            let halves = |key| {
                let top = child(child(key, source as u32), (place >> 32) as u32);
                join(top, child(top, place as u32))
            };
            key.map_or(0, halves)
        };
        let images: Vec<u64> =
            places.map(|place| place | (random(place) & own_places & (place - 1))).collect();

        for (interlaced, column) in matrices[source / factor].iter_mut().zip(net.matrix(source)) {
            for (row, image) in images.iter().enumerate() {
                *interlaced ^= image * (column << (64 - net.rows()) << row >> 63);
            }
        }
    }
    Net::new(2, 64, &matrices)
}

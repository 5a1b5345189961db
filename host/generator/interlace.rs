//! Higher-order nets, by Dick's interlacing of digits.

use cuqmc_kernels::hash::{child, seed_key};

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
        // The bits of a coordinate that this matrix fills, and what a one in each row adds to them.
        let places = (source % factor..32).step_by(factor).map(|row| 1u32 << 31 >> row);
        let own_places: u32 = places.clone().sum();
        let random = |place| key.map_or(0, |key| child(child(key, source as u32), place));
        let images: Vec<u32> =
            places.map(|place| place | (random(place) & own_places & (place - 1))).collect();

        let columns = net.binary_columns(source).into_iter().flatten();
        for (interlaced, column) in matrices[source / factor].iter_mut().zip(columns) {
            for (row, image) in images.iter().enumerate() {
                *interlaced ^= u64::from(image * (column << row >> 31));
            }
        }
    }
    Net::new(2, 32, &matrices)
}

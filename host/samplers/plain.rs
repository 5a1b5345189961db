//! Textbook forms of the pieces that samplers are defined by.

use cuqmc_kernels::hash::{child, owen};
use cuqmc_kernels::number::fraction::{join, low_key_at, random_low};
use half::{bf16, f16};

/// ⌊2^32·φ_base(index)⌋.
#[inline]
pub(crate) fn radical_inverse(base: u64, index: u32) -> u32 {
    if base == 2 {
        return index.reverse_bits();
    }
    let (mut rest, mut numerator, mut denominator) = (u64::from(index), 0, 1);
    while rest > 0 {
        numerator = numerator * base + rest % base;
        denominator *= base;
        rest /= base;
    }
    ((u128::from(numerator) << 32) / u128::from(denominator)) as u32
}

/// The position on the Hilbert curve of order 16, a quadrant at a time.
pub(crate) fn hilbert_index(mut x: u32, mut y: u32) -> u32 {
    let mut index = 0;
    for level in (0..16).rev() {
        let half = 1 << level;
        let quadrant = (x >= half, y >= half);
        (x, y) = (x % half, y % half);
        let visit;
        (visit, x, y) = match quadrant {
            (false, false) => (0, y, x),
            (false, true) => (1, x, y),
            (true, true) => (2, x, y),
            (true, false) => (3, half - 1 - y, half - 1 - x),
        };
        index = 4 * index + visit;
    }
    index
}

/// The key of a domain inside another. It is never 0, which stands for a sampler's own values.
pub(crate) fn subkey(parent: u32, key: u32) -> u32 {
    Some(child(parent, key)).filter(|&hash| hash != 0).unwrap_or(0x0370_7344)
}

/// The key of the lap that starts at this dimension of a domain.
pub(crate) fn lap_key(domain: u32, first_dimension: u32) -> u32 {
    if first_dimension == 0 { domain } else { subkey(domain ^ 0x243f_6a88, first_dimension) }
}

/// The order in which a domain takes a sampler's samples. The first stays first.
pub(crate) fn shuffled(index: u32, key: u32) -> u32 {
    owen(index, key) ^ owen(0, key)
}

/// The xor of the columns that the bits of `vector` select.
pub(crate) fn multiply(columns: &[u32], mut vector: u64) -> u32 {
    let mut sum = 0;
    for column in columns {
        if vector == 0 {
            break;
        }
        sum ^= column * (vector % 2) as u32;
        vector /= 2;
    }
    sum
}

/// The tent map: twice the distance to the nearer end, with the cells of the upper half odd.
pub(crate) fn fold(coordinate: u32) -> u32 {
    if coordinate < 1 << 31 { 2 * coordinate } else { 2 * (u32::MAX - coordinate) + 1 }
}

/// The fraction of a coordinate under a random scramble in an odd base.
pub(crate) fn with_random_low(coordinate: u32, key: u32, index: u64) -> u64 {
    join(coordinate, random_low(coordinate, low_key_at(key, index)))
}

/// The top 53 bits of a fraction, after the tent map if it is `folded`.
pub(crate) fn cell(fraction: u64, folded: bool) -> u64 {
    match fraction >> 11 {
        cell if !folded => cell,
        cell if cell < 1 << 52 => 2 * cell,
        cell => 2 * ((1 << 53) - 1 - cell) + 1,
    }
}

pub(crate) fn to_f64(coordinate: u32) -> f64 {
    f64::from(coordinate) / 4_294_967_296.0
}

/// The nearest half, or the one below if that is too large.
pub(crate) fn to_f16(coordinate: u32) -> f16 {
    let nearest = f16::from_f64(to_f64(coordinate));
    f16::from_bits(nearest.to_bits() - u16::from(nearest.to_f64() > to_f64(coordinate)))
}

/// As [`to_f16`].
pub(crate) fn to_bf16(coordinate: u32) -> bf16 {
    let nearest = bf16::from_f64(to_f64(coordinate));
    bf16::from_bits(nearest.to_bits() - u16::from(nearest.to_f64() > to_f64(coordinate)))
}

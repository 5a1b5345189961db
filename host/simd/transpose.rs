//! From one vector a dimension to one row a sample.

use fearless_simd::prelude::*;

use super::{Isa, Lanes, Token, with_isa};

/// Writes `rows` rows of `dimensions` words to `out`, from columns that start `stride` apart.
///
/// It works in whole vectors: `out` has room for [`MAX_LANES`](super::MAX_LANES) rows at a time,
/// and a vector more.
#[inline(never)]
pub(crate) fn transpose(
    token: Token,
    columns: &[u32],
    stride: usize,
    [rows, dimensions]: [usize; 2],
    out: &mut [u32],
) {
    with_isa!(
        token,
        isa => by_vectors(isa, columns, stride, [rows, dimensions], out),
        scalar => unreachable!("the scalar path writes rows itself")
    );
}

#[inline(always)]
fn by_vectors<S: Isa>(
    isa: S,
    columns: &[u32],
    stride: usize,
    [rows, dimensions]: [usize; 2],
    out: &mut [u32],
) {
    for row in (0..rows).step_by(S::LANES) {
        let (columns, out) = (&columns[row..], &mut out[row * dimensions..]);
        match (dimensions, S::LANES) {
            (1, _) => packed::<S, 1>(isa, columns, stride, out),
            (2, _) => packed::<S, 2>(isa, columns, stride, out),
            (4, _) => packed::<S, 4>(isa, columns, stride, out),
            (8, 8) => squares::<S, 8>(isa, columns, stride, 8, out),
            (8, _) => packed::<S, 8>(isa, columns, stride, out),
            (_, 4) => squares::<S, 4>(isa, columns, stride, dimensions, out),
            (_, 8) => squares::<S, 8>(isa, columns, stride, dimensions, out),
            _ => squares::<S, 16>(isa, columns, stride, dimensions, out),
        }
    }
}

/// Rows of a power of two come out of the shuffles already packed.
#[inline(always)]
fn packed<S: Isa, const N: usize>(isa: S, columns: &[u32], stride: usize, out: &mut [u32]) {
    let vectors = interleave::<S, N>(isa, columns, stride, N);
    let out = &mut out[..N * S::LANES];
    for (k, vector) in vectors.into_iter().enumerate() {
        vector.store(&mut out[k * S::LANES..]);
    }
}

/// The last, partial square goes first, so that what its vectors overhang is written later.
#[inline(always)]
fn squares<S: Isa, const N: usize>(
    isa: S,
    columns: &[u32],
    stride: usize,
    dimensions: usize,
    out: &mut [u32],
) {
    for square in (0..dimensions.div_ceil(N)).rev() {
        let first = square * N;
        let is_whole = first + N <= dimensions;
        if is_whole
            && isa.transpose_square(
                &columns[first * stride..],
                stride,
                &mut out[first..],
                dimensions,
            )
        {
            continue;
        }
        let rows = interleave::<S, N>(isa, &columns[first * stride..], stride, dimensions - first);
        for (row, vector) in rows.into_iter().enumerate() {
            vector.store(&mut out[row * dimensions + first..]);
        }
    }
}

/// Lane 0 of each of `N` columns, then lane 1 of each, and so on: log₂ N perfect shuffles.
#[inline(always)]
fn interleave<S: Isa, const N: usize>(
    isa: S,
    columns: &[u32],
    stride: usize,
    available: usize,
) -> [Lanes<S>; N] {
    let mut vectors = [Lanes::all(isa, 0); N];
    for (k, vector) in vectors.iter_mut().enumerate() {
        *vector = Lanes::load(isa, &columns[k.min(available - 1) * stride..]);
    }
    // Written out, because a loop that is not unrolled keeps the vectors in memory.
    shuffle_if(N >= 2, &mut vectors);
    shuffle_if(N >= 4, &mut vectors);
    shuffle_if(N >= 8, &mut vectors);
    shuffle_if(N >= 16, &mut vectors);
    vectors
}

#[inline(always)]
fn shuffle_if<S: Isa, const N: usize>(needed: bool, vectors: &mut [Lanes<S>; N]) {
    if needed {
        let before = *vectors;
        for k in 0..N / 2 {
            let (low, high) = before[k].0.interleave(before[k + N / 2].0);
            (vectors[2 * k], vectors[2 * k + 1]) = (Lanes(low), Lanes(high));
        }
    }
}

//! From one vector a dimension to one row a sample.

use super::{Isa, Lanes, MAX_LANES, Token, with_isa};

/// Writes `rows` rows of `dimensions` words to `out`, from columns that start `stride` apart.
///
/// It works in whole vectors: `out` has room for [`MAX_LANES`] rows at a time,
/// and a vector more.
#[inline(never)]
pub(crate) fn transpose(
    token: Token,
    columns: &[u32],
    stride: usize,
    [rows, dimensions]: [usize; 2],
    out: &mut [u32],
) {
    // Other rows would take a whole square of 16 × 16 for their last few dimensions, and every
    // store would straddle two cache lines.
    let suits_wide_vectors = dimensions.is_power_of_two() || dimensions.is_multiple_of(MAX_LANES);
    with_isa!(
        if suits_wide_vectors { token } else { token.narrowed() },
        isa => by_vectors(isa, columns, stride, [rows, dimensions], out),
        scalar => unreachable!("the scalar form writes rows itself")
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
    let rows = rows.next_multiple_of(S::LANES);
    match (dimensions, S::LANES) {
        (1, _) => packed::<S, 1>(isa, columns, stride, rows, out),
        (2, _) => packed::<S, 2>(isa, columns, stride, rows, out),
        (4, _) => packed::<S, 4>(isa, columns, stride, rows, out),
        (8, 16) => packed::<S, 8>(isa, columns, stride, rows, out),
        (_, 4) => bands::<S, 4>(isa, columns, stride, [rows, dimensions], out),
        (_, 8) => bands::<S, 8>(isa, columns, stride, [rows, dimensions], out),
        _ => bands::<S, 16>(isa, columns, stride, [rows, dimensions], out),
    }
}

/// Rows of a power of two come out of the shuffles already packed.
#[inline(always)]
fn packed<S: Isa, const N: usize>(
    isa: S,
    columns: &[u32],
    stride: usize,
    rows: usize,
    out: &mut [u32],
) {
    for row in (0..rows).step_by(S::LANES) {
        let vectors = interleave::<S, N>(isa, &columns[row..], stride, N);
        let out = &mut out[row * N..][..N * S::LANES];
        for (k, vector) in vectors.into_iter().enumerate() {
            vector.store(&mut out[k * S::LANES..]);
        }
    }
}

/// Transposes bands of `N` dimensions. The stores of a partial last band run on into the next row,
/// so that band goes first, and the others overwrite its excess.
#[inline(always)]
fn bands<S: Isa, const N: usize>(
    isa: S,
    columns: &[u32],
    stride: usize,
    [rows, dimensions]: [usize; 2],
    out: &mut [u32],
) {
    for first in (0..dimensions.div_ceil(N)).rev().map(|band| band * N) {
        let (columns, out) = (&columns[first * stride..], &mut out[first..]);
        if columns.len() >= N * stride
            && isa.transpose_band((columns, stride), (out, dimensions), rows)
        {
            continue;
        }
        for top in (0..rows).step_by(N) {
            let square = interleave::<S, N>(isa, &columns[top..], stride, dimensions - first);
            for (row, vector) in (top..).zip(square) {
                vector.store(&mut out[row * dimensions..]);
            }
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
            let (a, b) = (before[k], before[k + N / 2]);
            (vectors[2 * k], vectors[2 * k + 1]) = (S::zip_low(a, b), S::zip_high(a, b));
        }
    }
}

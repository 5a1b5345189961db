//! Coordinates become elements of the caller's type.

use bytemuck::{Pod, cast_slice_mut};
use cuqmc_kernels::Word;
use cuqmc_kernels::number::{
    fold, to_bf16_bits, to_f16_bits, to_f32, to_f64, to_fast_normal, to_normal,
};

use super::fast_normal::write_fast_normals;
use super::normal::{FEWEST_NORMALS, Normals};
use super::{Floats, Isa, Lanes, Token, with_isa};
use crate::element::Dtype;

pub(super) const CACHE_LINE: usize = 64;

/// What happens to a coordinate on its way out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    pub dtype: Dtype,
    pub fold: bool,
    pub normal: bool,
    /// The normal deviates are the single-precision ones. It implies `normal` and `F32`.
    pub fast_normal: bool,
    /// Fractions become their [midpoints](cuqmc_kernels::number::fraction::to_midpoint).
    pub midpoints: bool,
}

impl Format {
    /// Nothing happens.
    pub const COORDINATES: Self = Self {
        dtype: Dtype::U32,
        fold: false,
        normal: false,
        fast_normal: false,
        midpoints: false,
    };
}

/// Writes an element to `to` for each coordinate, and may overwrite the coordinates. `normals` is
/// scratch space that is kept from call to call.
#[inline(never)]
pub(super) fn convert(
    token: Token,
    format: Format,
    streaming: bool,
    from: &mut [u32],
    to: &mut [u8],
    normals: &mut Option<Box<Normals>>,
) {
    // Loading the cubics is most of that work, and only AVX2 has a form of its own for it.
    let token = if format.fast_normal { token.narrowed() } else { token };
    with_isa!(
        token,
        isa => {
            fold_all(format, from);
            if format.normal && !format.fast_normal {
                if from.len() < FEWEST_NORMALS {
                    return convert_singly(format, from, to);
                }
                normals.get_or_insert_with(bytemuck::zeroed_box).write(isa, format.dtype, from, to);
            } else {
                convert_by_vectors(isa, format, streaming, from, to);
            }
        },
        scalar => {
            fold_all(format, from);
            convert_singly(format, from, to);
        }
    );
}

#[inline(always)]
fn fold_all(format: Format, coordinates: &mut [u32]) {
    if format.fold {
        for coordinate in coordinates {
            *coordinate = fold(*coordinate);
        }
    }
}

fn convert_singly(format: Format, from: &[u32], to: &mut [u8]) {
    fn each<T: Pod>(from: &[u32], to: &mut [u8], map: impl Fn(u32) -> T) {
        for (to, &from) in cast_slice_mut(to).iter_mut().zip(from) {
            *to = map(from);
        }
    }
    match format.dtype {
        Dtype::F32 if format.fast_normal => each(from, to, to_fast_normal),
        Dtype::F32 if format.normal => each(from, to, |u| to_normal(u) as f32),
        Dtype::F64 if format.normal => each(from, to, to_normal),
        Dtype::F32 => each(from, to, to_f32),
        Dtype::F64 => each(from, to, to_f64),
        Dtype::F16 => each(from, to, to_f16_bits),
        Dtype::Bf16 => each(from, to, to_bf16_bits),
        Dtype::U32 => each(from, to, |u| u),
    }
}

/// Converts the whole cache lines in the middle of `to`, and then its two ends.
#[inline(always)]
fn convert_by_vectors<S: Isa>(
    isa: S,
    format: Format,
    streaming: bool,
    from: &[u32],
    to: &mut [u8],
) {
    let (size, len) = (format.dtype.size(), from.len());
    let line = CACHE_LINE / size.min(4);
    if len < line {
        return convert_singly(format, from, to);
    }
    let head = to.as_ptr().addr().wrapping_neg() % CACHE_LINE / size;
    let tail = head + (len - head) / line * line;
    // An end can be unaligned vectors that overlap the middle, unless they would touch a streamed
    // line, or start between two words.
    let overlaps = !streaming && size >= 4;
    if !overlaps {
        convert_singly(format, &from[..head], to);
        convert_singly(format, &from[tail..], &mut to[tail * size..]);
    }
    if streaming {
        let to = cast_slice_mut(&mut to[head * size..tail * size]);
        return convert_lines::<S, true>(isa, format, &from[head..tail], to);
    }
    let parts = [
        (true, head, tail),
        (overlaps && head > 0, 0, line),
        (overlaps && tail < len, len - line, len),
    ];
    for &(is_needed, start, end) in &parts {
        if is_needed {
            let to = cast_slice_mut(&mut to[start * size..end * size]);
            convert_lines::<S, false>(isa, format, &from[start..end], to);
        }
    }
}

#[inline(always)]
fn convert_lines<S: Isa, const STREAM: bool>(isa: S, format: Format, from: &[u32], to: &mut [u32]) {
    let (one, two) = (S::LANES, 2 * S::LANES);
    match format.dtype {
        Dtype::U32 => {
            for (from, to) in from.chunks_exact(one).zip(to.chunks_exact_mut(one)) {
                put::<S, STREAM>(Lanes::load(isa, from), to);
            }
        }
        Dtype::F32 if format.fast_normal => write_fast_normals(
            isa,
            from,
            to,
            #[inline(always)]
            |bits, to| put::<S, STREAM>(bits, to),
        ),
        Dtype::F32 => {
            for (from, to) in from.chunks_exact(one).zip(to.chunks_exact_mut(one)) {
                put::<S, STREAM>(S::f32_bits(Lanes::load(isa, from)), to);
            }
        }
        Dtype::F64 => {
            for (from, to) in from.chunks_exact(one).zip(to.chunks_exact_mut(two)) {
                let [first, second] = f64_bits(Lanes::load(isa, from));
                put::<S, STREAM>(first, to);
                put::<S, STREAM>(second, &mut to[one..]);
            }
        }
        Dtype::F16 | Dtype::Bf16 => {
            for (from, to) in from.chunks_exact(two).zip(to.chunks_exact_mut(one)) {
                let first = half_bits(format.dtype, Lanes::load(isa, from));
                let second = half_bits(format.dtype, Lanes::load(isa, &from[one..]));
                put::<S, STREAM>(S::low_halves(first, second), to);
            }
        }
    }
}

#[inline(always)]
pub(super) fn put<S: Isa, const STREAM: bool>(value: Lanes<S>, to: &mut [u32]) {
    if STREAM { S::stream(value, to) } else { value.store(to) }
}

/// Writes each coordinate into the significand of 1.0, and subtracts the 1.
#[inline(always)]
fn f64_bits<S: Isa>(coordinates: Lanes<S>) -> [Lanes<S>; 2] {
    let high = (coordinates >> 12) | (1f64.to_bits() >> 32) as u32;
    let low = coordinates << 20;
    [(Floats(S::zip_low(low, high)) - 1.0).0, (Floats(S::zip_high(low, high)) - 1.0).0]
}

/// [`to_f16_bits`] or [`to_bf16_bits`], in the low half of each lane.
#[inline(always)]
fn half_bits<S: Isa>(dtype: Dtype, coordinates: Lanes<S>) -> Lanes<S> {
    let single = S::f32_bits(coordinates);
    if dtype == Dtype::Bf16 {
        return single >> 16;
    }
    let normal = (single >> 13).wrapping_sub(single.splat((127 - 15) << 10));
    coordinates.if_below(single.splat(1 << 18), coordinates >> 8, normal)
}

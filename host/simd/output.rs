//! The last step of every path: coordinates become elements of the caller's buffer.

use bytemuck::{Pod, cast_slice_mut};
use cuqmc_kernels::Word;
use cuqmc_kernels::number::{
    fold, to_bf16_bits, to_f16_bits, to_f32, to_f64, to_fast_normal, to_normal,
};

use super::isa::fence;
use super::{Aligned, Floats, Isa, Lanes, Token, with_isa};
use crate::element::Dtype;

const CACHE_LINE: usize = 64;

/// What happens to a coordinate on its way out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    pub dtype: Dtype,
    pub fold: bool,
    pub normal: bool,
    /// The normal deviates are the single-precision ones. It implies `normal` and `F32`.
    pub fast_normal: bool,
}

/// A caller's buffer, with its type erased so that no sampler is compiled once for each.
pub(crate) struct Output<'a> {
    pub token: Token,
    pub(super) format: Format,
    pub(super) streaming: bool,
    pub(super) bytes: &'a mut [u8],
}

impl<'a> Output<'a> {
    pub fn new(token: Token, format: Format, streaming: bool, bytes: &'a mut [u8]) -> Self {
        Self { token, format, streaming, bytes }
    }

    /// Writes `coordinates` from element `at` on, and may overwrite them.
    #[inline(never)]
    pub fn write(&mut self, at: usize, coordinates: &mut [u32]) {
        let (format, streaming, size) = (self.format, self.streaming, self.format.dtype.size());
        let to = &mut self.bytes[at * size..][..coordinates.len() * size];
        with_isa!(
            self.token,
            isa => {
                fold_all(format, coordinates);
                convert(isa, format, streaming, coordinates, to);
            },
            scalar => {
                fold_all(format, coordinates);
                convert_singly(format, coordinates, to);
            }
        );
    }

    /// How many elements lie between the start of its cache line and element `at`.
    fn line_offset(&self, at: usize) -> usize {
        let size = self.format.dtype.size();
        (self.bytes.as_ptr().addr() + at * size) % CACHE_LINE / size
    }
}

impl Drop for Output<'_> {
    fn drop(&mut self) {
        if self.streaming {
            fence();
        }
    }
}

/// Gathers consecutive coordinates in the first-level cache and writes them as whole cache
/// lines: a line that is streamed in two parts goes to memory twice.
pub(crate) struct Staging<'o, 'a> {
    output: &'o mut Output<'a>,
    at: usize,
    words: Aligned,
    filled: usize,
}

impl<'o, 'a> Staging<'o, 'a> {
    const FLUSH_AT: usize = 512;

    /// For output from element `at` on, appended at most `longest` coordinates at a time.
    pub fn new(output: &'o mut Output<'a>, at: usize, longest: usize) -> Self {
        Self { output, at, words: Aligned::zeroed(Self::FLUSH_AT + longest), filled: 0 }
    }

    /// Where the next coordinates go. A vector may overhang them.
    #[inline(always)]
    pub fn room(&mut self) -> &mut [u32] {
        &mut self.words.overhanging()[self.filled..]
    }

    /// Keeps the first `len` coordinates of the [`room`](Self::room).
    #[inline(always)]
    pub fn advance(&mut self, len: usize) {
        self.filled += len;
        if self.filled >= Self::FLUSH_AT {
            self.flush(self.filled - self.output.line_offset(self.at + self.filled));
        }
    }

    pub fn finish(mut self) {
        self.flush(self.filled);
    }

    fn flush(&mut self, len: usize) {
        self.output.write(self.at, &mut self.words[..len]);
        self.words.copy_within(len..self.filled, 0);
        self.at += len;
        self.filled -= len;
    }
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

/// Converts the aligned middle of `to` by vectors, and its ends singly.
#[inline(always)]
fn convert<S: Isa>(isa: S, format: Format, streaming: bool, from: &[u32], to: &mut [u8]) {
    let size = format.dtype.size();
    let head = (to.as_ptr().addr().wrapping_neg() % CACHE_LINE / size).min(from.len());
    if format.normal || head == from.len() {
        return convert_singly(format, from, to);
    }
    let line = CACHE_LINE / size.min(4);
    let tail = head + (from.len() - head) / line * line;
    convert_singly(format, &from[..head], to);
    convert_singly(format, &from[tail..], &mut to[tail * size..]);
    let (from, to) = (&from[head..tail], cast_slice_mut(&mut to[head * size..tail * size]));
    if streaming {
        convert_lines::<S, true>(isa, format.dtype, from, to);
    } else {
        convert_lines::<S, false>(isa, format.dtype, from, to);
    }
}

#[inline(always)]
fn convert_lines<S: Isa, const STREAM: bool>(isa: S, dtype: Dtype, from: &[u32], to: &mut [u32]) {
    let (one, two) = (S::LANES, 2 * S::LANES);
    match dtype {
        Dtype::U32 => {
            for (from, to) in from.chunks_exact(one).zip(to.chunks_exact_mut(one)) {
                put::<S, STREAM>(Lanes::load(isa, from), to);
            }
        }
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
                let first = half_bits(dtype, Lanes::load(isa, from));
                let second = half_bits(dtype, Lanes::load(isa, &from[one..]));
                put::<S, STREAM>(S::low_halves(first, second), to);
            }
        }
    }
}

#[inline(always)]
pub(super) fn put<S: Isa, const STREAM: bool>(value: Lanes<S>, to: &mut [u32]) {
    if STREAM { S::stream(value, to) } else { value.store(to) }
}

/// Puts each coordinate into the significand of 1.0, and takes the one away.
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

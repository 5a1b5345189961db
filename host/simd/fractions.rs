//! Fractions, in two arrays of halves, become `f64`.

use bytemuck::cast_slice_mut;
use cuqmc_kernels::number::fraction::{self, DROPPED_BITS, join};

use super::convert::{CACHE_LINE, put};
use super::normal::{FEWEST_NORMALS, Normals};
use super::{Floats, Format, Isa, Lanes, MAX_LANES, Output, with_isa};

impl Output<'_> {
    /// Writes the fractions with these halves from element `at` on, and may overwrite the halves.
    pub fn write_fractions(&mut self, at: usize, tops: &mut [u32], lows: &mut [u32]) {
        let Self { token, format, streaming, bytes, normals } = self;
        let (format, to) = (*format, &mut cast_slice_mut::<u8, f64>(bytes)[at..][..tops.len()]);
        with_isa!(
            *token,
            isa => {
                fold_all(format, tops, lows);
                if !format.normal {
                    by_vectors(isa, format, *streaming, [tops, lows], to);
                } else if tops.len() < FEWEST_NORMALS {
                    singly(format, [tops, lows], to);
                } else {
                    let normals: &mut Normals = normals.get_or_insert_with(bytemuck::zeroed_box);
                    normals.write_fractions(isa, [tops, lows], to);
                }
            },
            scalar => {
                fold_all(format, tops, lows);
                singly(format, [tops, lows], to);
            }
        );
    }
}

#[inline(always)]
fn fold_all(format: Format, tops: &mut [u32], lows: &mut [u32]) {
    if format.fold {
        for (top, low) in tops.iter_mut().zip(lows) {
            let folded = fraction::fold(join(*top, *low));
            (*top, *low) = ((folded >> 32) as u32, folded as u32);
        }
    }
}

fn singly(format: Format, [tops, lows]: [&[u32]; 2], to: &mut [f64]) {
    for (to, (&top, &low)) in to.iter_mut().zip(tops.iter().zip(lows)) {
        *to = match join(top, low) {
            whole if format.normal => fraction::to_normal(whole),
            whole if format.midpoints => fraction::to_midpoint(whole),
            whole => fraction::to_f64(whole),
        };
    }
}

/// Converts the whole cache lines in the middle of `to`, and its two ends singly.
#[inline(always)]
fn by_vectors<S: Isa>(isa: S, format: Format, streaming: bool, from: [&[u32]; 2], to: &mut [f64]) {
    let head = (to.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<f64>()).min(to.len());
    let tail = head + (to.len() - head) / MAX_LANES * MAX_LANES;
    singly(format, from, &mut to[..head]);
    singly(format, from.map(|half| &half[tail..]), &mut to[tail..]);
    let (from, to) = (from.map(|half| &half[head..tail]), cast_slice_mut(&mut to[head..tail]));
    match streaming {
        true => lines::<S, true>(isa, format, from, to),
        false => lines::<S, false>(isa, format, from, to),
    }
}

/// Plants each half in the significand of a float whose last bit has the right worth. The sum of
/// the two, less those floats, is exact.
#[inline(always)]
fn lines<S: Isa, const STREAM: bool>(
    isa: S,
    format: Format,
    [tops, lows]: [&[u32]; 2],
    to: &mut [u32],
) {
    const CARRIERS: [f64; 2] = [(1 << 20) as f64, 0.5];
    let [above_top, above_low] = [CARRIERS[0].to_bits() >> 32, CARRIERS[1].to_bits() >> 32];
    let (above_top, above_low) =
        (Lanes::all(isa, above_top as u32), Lanes::all(isa, above_low as u32));
    let halves = tops.chunks_exact(S::LANES).zip(lows.chunks_exact(S::LANES));
    for ((top, low), to) in halves.zip(to.chunks_exact_mut(2 * S::LANES)) {
        let top = Lanes::load(isa, top);
        let low = (Lanes::load(isa, low) >> DROPPED_BITS) | u32::from(format.midpoints);
        let first = Floats(S::zip_low(top, above_top)) - (CARRIERS[0] + CARRIERS[1]);
        put::<S, STREAM>((first + Floats(S::zip_low(low, above_low))).0, to);
        let second = Floats(S::zip_high(top, above_top)) - (CARRIERS[0] + CARRIERS[1]);
        put::<S, STREAM>((second + Floats(S::zip_high(low, above_low))).0, &mut to[S::LANES..]);
    }
}

//! Fractions, in two arrays of halves, become `f64`.

use std::ops::Range;

use bytemuck::cast_slice_mut;
use cuqmc_kernels::number::fraction::{self, DROPPED_BITS, join, random_low};

use super::convert::{CACHE_LINE, put};
use super::normal::{FEWEST_NORMALS, Normals};
use super::{Floats, Format, Isa, Lanes, MAX_LANES, Output, vectorised, with_isa};

/// The low halves that go with some top halves.
#[derive(Clone, Copy)]
pub(crate) enum Lows<'a> {
    Given(&'a [u32]),
    /// Each is the hash of its top half, under this key.
    Random(u32),
}

impl Lows<'_> {
    #[inline(always)]
    fn of(self, at: usize, top: u32) -> u32 {
        match self {
            Self::Given(lows) => lows[at],
            Self::Random(key) => random_low(top, key),
        }
    }
}

impl Output<'_> {
    /// [`write_fractions`](Self::write_fractions) for low halves that need not be stored. If the format
    /// takes them so, they go to `room` first.
    pub fn write_extended(&mut self, at: usize, tops: &mut [u32], lows: Lows, room: &mut [u32]) {
        let Self { token, format, streaming, .. } = *self;
        if format.fold || format.normal {
            match lows {
                Lows::Given(lows) => room.copy_from_slice(lows),
                Lows::Random(key) => vectorised!(token, hash_all(tops, key, room)),
            }
            return self.write_fractions(at, tops, room);
        }
        let to = &mut cast_slice_mut::<u8, f64>(self.bytes)[at..][..tops.len()];
        with_isa!(
            token,
            isa => by_vectors(isa, format, streaming, tops, lows, to),
            scalar => singly(format, tops, lows, 0..tops.len(), to)
        );
    }

    /// Writes the fractions with these halves from element `at` on, and may overwrite the halves.
    pub fn write_fractions(&mut self, at: usize, tops: &mut [u32], lows: &mut [u32]) {
        let Self { token, format, streaming, bytes, normals, .. } = self;
        let (format, to) = (*format, &mut cast_slice_mut::<u8, f64>(bytes)[at..][..tops.len()]);
        with_isa!(
            *token,
            isa => {
                fold_all(format, tops, lows);
                if !format.normal {
                    by_vectors(isa, format, *streaming, tops, Lows::Given(lows), to);
                } else if tops.len() < FEWEST_NORMALS {
                    singly(format, tops, Lows::Given(lows), 0..tops.len(), to);
                } else {
                    let normals: &mut Normals = normals.get_or_insert_with(bytemuck::zeroed_box);
                    normals.write_fractions(isa, [tops, lows], to);
                }
            },
            scalar => {
                fold_all(format, tops, lows);
                singly(format, tops, Lows::Given(lows), 0..tops.len(), to);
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

#[inline(always)]
fn hash_all(tops: &[u32], key: u32, lows: &mut [u32]) {
    for (low, &top) in lows.iter_mut().zip(tops) {
        *low = random_low(top, key);
    }
}

fn singly(format: Format, tops: &[u32], lows: Lows, places: Range<usize>, to: &mut [f64]) {
    for at in places {
        to[at] = match join(tops[at], lows.of(at, tops[at])) {
            whole if format.normal => fraction::to_normal(whole),
            whole if format.midpoints => fraction::to_midpoint(whole),
            whole => fraction::to_f64(whole),
        };
    }
}

/// Converts the whole cache lines in the middle of `to`, and its two ends singly.
#[inline(always)]
fn by_vectors<S: Isa>(
    isa: S,
    format: Format,
    streaming: bool,
    tops: &[u32],
    lows: Lows,
    to: &mut [f64],
) {
    let head = (to.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<f64>()).min(to.len());
    let tail = head + (to.len() - head) / MAX_LANES * MAX_LANES;
    singly(format, tops, lows, 0..head, to);
    singly(format, tops, lows, tail..tops.len(), to);
    let lows = if let Lows::Given(all) = lows { Lows::Given(&all[head..tail]) } else { lows };
    let (tops, to) = (&tops[head..tail], cast_slice_mut(&mut to[head..tail]));
    match streaming {
        true => lines::<S, true>(isa, format, tops, lows, to),
        false => lines::<S, false>(isa, format, tops, lows, to),
    }
}

/// Plants each half in the significand of a float whose last bit has the right worth. The sum of
/// the two, less those floats, is exact.
#[inline(always)]
fn lines<S: Isa, const STREAM: bool>(
    isa: S,
    format: Format,
    tops: &[u32],
    lows: Lows,
    to: &mut [u32],
) {
    const CARRIERS: [f64; 2] = [(1 << 20) as f64, 0.5];
    let [above_top, above_low] = [CARRIERS[0].to_bits() >> 32, CARRIERS[1].to_bits() >> 32];
    let (above_top, above_low) =
        (Lanes::all(isa, above_top as u32), Lanes::all(isa, above_low as u32));
    let vectors = tops.chunks_exact(S::LANES).zip(to.chunks_exact_mut(2 * S::LANES));
    for (number, (top, to)) in vectors.enumerate() {
        let top = Lanes::load(isa, top);
        let low = match lows {
            Lows::Given(lows) => Lanes::load(isa, &lows[number * S::LANES..]),
            Lows::Random(key) => random_low(top, key),
        };
        let low = (low >> DROPPED_BITS) | u32::from(format.midpoints);
        let first = Floats(S::zip_low(top, above_top)) - (CARRIERS[0] + CARRIERS[1]);
        put::<S, STREAM>((first + Floats(S::zip_low(low, above_low))).0, to);
        let second = Floats(S::zip_high(top, above_top)) - (CARRIERS[0] + CARRIERS[1]);
        put::<S, STREAM>((second + Floats(S::zip_high(low, above_low))).0, &mut to[S::LANES..]);
    }
}

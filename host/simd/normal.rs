//! Exact normal deviates in vectors.
//!
//! These are the operations of [`to_normal`](cuqmc_kernels::number::to_normal) in the same order,
//! with the same roundings, so the bits are the same. That function has a cheap formula for the centre,
//! and a costly one for the tails. Only 15% of all coordinates lie in a tail, but most vectors hold
//! one. So every coordinate goes through the cheap formula first, and those in the tails are then
//! packed into full vectors, computed again, and put back.
//!
//! The work is cut into short passes over a chunk. In one long formula each step would wait for the
//! one before, and the processor cannot look far enough ahead to find other work.

use std::hint::black_box;

use bytemuck::cast_slice_mut;
use cuqmc_kernels::Word;
use cuqmc_kernels::number::fraction::{self, DROPPED_BITS};
use cuqmc_kernels::number::wichura::{
    CENTRE_DENOMINATOR, CENTRE_NUMERATOR, TAIL, TAIL_DENOMINATOR, TAIL_NUMERATOR,
};

use super::{Floats, Isa, Lanes, MAX_LANES};
use crate::element::Dtype;

/// Fewer deviates than this do not repay clearing the scratch space.
pub(super) const FEWEST_NORMALS: usize = 24;

const HALF: u32 = 1 << 31;
const CELL: f64 = 1.0 / 4_294_967_296.0;

/// Vectors whose polynomials are evaluated side by side. Their twelve sums keep two multipliers and
/// two adders busy, and leave four of AVX2's registers for the operands.
const ABREAST: usize = 6;

/// Coordinates whose tails are packed together.
const CHUNK: usize = 1024;

/// A chunk, and room for the last vectors to overhang it.
const ROOM: usize = CHUNK + ABREAST * MAX_LANES / 2;

/// The arrays that the passes work in. Both formulas are factor · P(argument) / Q(argument), with
/// polynomials P and Q.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub(super) struct Normals {
    /// The arguments, and then Q of them.
    arguments: [f64; ROOM],
    /// P of the arguments. Before that, the tails keep their exponents here, and after it their
    /// deviates.
    numerators: [f64; ROOM],
    fractions: [f64; ROOM],
    /// The coordinates in a tail, and where each lies in the chunk.
    tails: [u32; ROOM],
    places: [u32; ROOM],
    tail_lows: [u32; ROOM],
}

/// Coordinates, and if they are `WIDE`, the low halves of their fractions. Both have one length.
#[derive(Clone, Copy)]
struct Cells<'a, const WIDE: bool> {
    coordinates: &'a [u32],
    lows: &'a [u32],
}

// SAFETY: it has only arrays of numbers.
unsafe impl bytemuck::Zeroable for Normals {}

impl Normals {
    /// `to` is `f32` or `f64`.
    #[inline(always)]
    pub fn write<S: Isa>(&mut self, isa: S, dtype: Dtype, from: &[u32], to: &mut [u8]) {
        for (from, to) in from.chunks(CHUNK).zip(to.chunks_mut(CHUNK * dtype.size())) {
            let cells = Cells::<false> { coordinates: from, lows: from };
            self.start(isa, cells);
            if dtype == Dtype::F32 {
                self.finish(isa, cells, cast_slice_mut(to), |deviate| deviate as f32);
            } else {
                self.finish(isa, cells, cast_slice_mut(to), |deviate| deviate);
            }
        }
    }

    /// The same for the fractions with these halves.
    #[inline(always)]
    pub fn write_fractions<S: Isa>(&mut self, isa: S, [tops, lows]: [&[u32]; 2], to: &mut [f64]) {
        for ((coordinates, lows), to) in
            tops.chunks(CHUNK).zip(lows.chunks(CHUNK)).zip(to.chunks_mut(CHUNK))
        {
            self.start(isa, Cells::<true> { coordinates, lows });
            self.finish(isa, Cells::<true> { coordinates, lows }, to, |deviate| deviate);
        }
    }

    #[inline(always)]
    fn start<S: Isa, const WIDE: bool>(&mut self, isa: S, cells: Cells<WIDE>) {
        for (argument, (&top, &low)) in
            self.arguments.iter_mut().zip(cells.coordinates.iter().zip(cells.lows))
        {
            *argument = 0.180625 - centred::<WIDE>(top, low) * centred::<WIDE>(top, low);
        }
        self.polynomials(isa, &CENTRE, cells.coordinates.len());
    }

    #[inline(always)]
    fn finish<S: Isa, T, const WIDE: bool>(
        &mut self,
        isa: S,
        cells: Cells<WIDE>,
        to: &mut [T],
        round: impl Fn(f64) -> T,
    ) {
        let count = self.divide_and_pack_tails(isa, cells, to, &round);
        if WIDE {
            for (low, &place) in self.tail_lows.iter_mut().zip(&self.places[..count]) {
                *low = cells.lows[place as usize];
            }
        }
        self.compute_tails::<S, WIDE>(isa, count);
        for (k, (&place, &deviate)) in self.places[..count].iter().zip(&self.numerators).enumerate()
        {
            // The two outermost cells may need a third formula.
            let deviate = match WIDE && self.tails[k].wrapping_add(1) < 2 {
                true => fraction::to_normal(fraction::join(self.tails[k], self.tail_lows[k])),
                false => deviate,
            };
            to[place as usize] = round(deviate);
        }
    }

    /// Finishes the centre's formula. While the divider is busy, the other units pack the coordinates
    /// that lie in a tail. Their number is returned.
    #[inline(always)]
    fn divide_and_pack_tails<S: Isa, T, const WIDE: bool>(
        &mut self,
        isa: S,
        Cells { coordinates: from, lows }: Cells<WIDE>,
        to: &mut [T],
        round: impl Fn(f64) -> T,
    ) -> usize {
        let (mut count, mut places) = (0, Lanes::counting(isa));
        let (lines, rest) = from.as_chunks::<MAX_LANES>();
        let lines = lines
            .iter()
            .zip(lows.as_chunks::<MAX_LANES>().0)
            .zip(to.as_chunks_mut::<MAX_LANES>().0);
        let numerators = self.numerators.as_chunks::<MAX_LANES>().0;
        let fractions = numerators.iter().zip(self.arguments.as_chunks::<MAX_LANES>().0);
        for (((line, lows), to), (above, below)) in lines.zip(fractions) {
            // All are loaded before any is stored, or the compiler would not use vectors.
            let mut deviates = [0.0; MAX_LANES];
            for k in 0..MAX_LANES {
                deviates[k] = centred::<WIDE>(line[k], lows[k]) * above[k] / below[k];
            }
            for k in 0..MAX_LANES {
                to[k] = round(deviates[k]);
            }
            for k in 0..MAX_LANES / S::LANES {
                let coordinates = Lanes::load(isa, &line[k * S::LANES..]);
                let in_tail = S::which_below(coordinates.plus(TAIL), places.splat(2 * TAIL));
                S::pack(coordinates, in_tail).store(&mut self.tails[count % CHUNK..]);
                S::pack(places, in_tail).store(&mut self.places[count % CHUNK..]);
                count += in_tail.count_ones() as usize;
                places = places.plus(S::LANES as u32);
            }
        }
        for (place, &coordinate) in (from.len() - rest.len()..).zip(rest) {
            to[place] = round(
                centred::<WIDE>(coordinate, lows[place]) * self.numerators[place]
                    / self.arguments[place],
            );
            (self.tails[count], self.places[count]) = (coordinate, place as u32);
            count += usize::from(coordinate.wrapping_add(TAIL) < 2 * TAIL);
        }
        count
    }

    /// Leftovers fill the last vectors.
    #[inline(always)]
    fn compute_tails<S: Isa, const WIDE: bool>(&mut self, isa: S, count: usize) {
        let len = count.next_multiple_of(S::LANES).min(CHUNK);
        for k in 0..len {
            let coordinate = self.tails[k].cast_signed();
            let low = self.tail_lows[k] ^ (coordinate >> 31).cast_unsigned();
            let (exponent, f) = reduce(middle::<WIDE>(coordinate ^ (coordinate >> 31), low));
            (self.numerators[k], self.fractions[k], self.arguments[k]) =
                (exponent, f, f / (2.0 + f));
        }
        for k in 0..len {
            let logarithm = log(self.numerators[k], self.fractions[k], self.arguments[k]);
            self.arguments[k] = (-logarithm).sqrt() - 1.6;
        }
        self.polynomials(isa, &TAILS, count);
        for k in 0..len {
            let (size, sign) = (self.numerators[k] / self.arguments[k], !self.tails[k] & HALF);
            self.numerators[k] = f64::from_bits(size.to_bits() | (u64::from(sign) << 32));
        }
    }

    /// P and Q of the first `len` arguments, by Horner's rule.
    #[inline(always)]
    fn polynomials<S: Isa>(&mut self, isa: S, [[p, q], lower @ ..]: &Terms, len: usize) {
        let batch = ABREAST * S::LANES;
        let arguments = cast_slice_mut(&mut self.arguments).chunks_exact_mut(batch);
        let numerators = cast_slice_mut(&mut self.numerators).chunks_exact_mut(batch);
        for (arguments, numerators) in arguments.zip(numerators).take((2 * len).div_ceil(batch)) {
            let (mut above, mut below) =
                ([Floats::all(isa, *p); ABREAST], [Floats::all(isa, *q); ABREAST]);
            // Hidden, or the compiler would unroll the loop and finish one sum before the next.
            for &[p, q] in black_box(&lower[..]) {
                // This makes it load the arguments again, as there are no registers to keep them in.
                black_box(());
                for k in 0..ABREAST {
                    let x = Floats(Lanes::load(isa, &arguments[k * S::LANES..]));
                    (above[k], below[k]) = (above[k] * x + p, below[k] * x + q);
                }
            }
            for k in 0..ABREAST {
                above[k].0.store(&mut numerators[k * S::LANES..]);
                below[k].0.store(&mut arguments[k * S::LANES..]);
            }
        }
    }
}

/// A coordinate's distance from ½.
#[inline(always)]
fn centred<const WIDE: bool>(coordinate: u32, low: u32) -> f64 {
    middle::<WIDE>((coordinate ^ HALF).cast_signed(), low)
}

/// The coefficients of P and Q for each power, the highest first.
type Terms = [[f64; 2]; 8];

static CENTRE: Terms = terms(CENTRE_NUMERATOR, CENTRE_DENOMINATOR);
static TAILS: Terms = terms(TAIL_NUMERATOR, TAIL_DENOMINATOR);

const fn terms(numerator: [f64; 8], denominator: [f64; 8]) -> Terms {
    let (mut terms, mut power) = ([[0.0; 2]; 8], 0);
    while power < 8 {
        terms[power] = [numerator[power], denominator[power]];
        power += 1;
    }
    terms
}

/// The middle of the cell with this number, or of the low half's part of it, exactly.
#[inline(always)]
fn middle<const WIDE: bool>(cell: i32, low: u32) -> f64 {
    const PART: f64 = CELL / (1 << (32 - DROPPED_BITS)) as f64;
    let part = f64::from((low >> DROPPED_BITS).cast_signed()).mul_add(PART, 0.5 * PART);
    f64::from(cell).mul_add(CELL, if WIDE { part } else { 0.5 * CELL })
}

/// The first half of `libm::log`: k and f such that x = 2^k·(1 + f), with 1 + f from √½ to √2.
#[inline(always)]
fn reduce(x: f64) -> (f64, f64) {
    /// The leading bits of √½.
    const ROOT_HALF: u64 = 0x3fe6_a09e << 32;
    /// 2^52, whose significand counts in ones.
    const INTEGERS: f64 = (1u64 << 52) as f64;
    let raised = x.to_bits().wrapping_add(1f64.to_bits() - ROOT_HALF);
    let k = f64::from_bits((raised >> 52) | INTEGERS.to_bits()) - (INTEGERS + 1023.0);
    (k, f64::from_bits(raised % (1 << 52) + ROOT_HALF) - 1.0)
}

/// The second half, with its constants, which are those of Sun's fdlibm. With s = f / (2 + f), the
/// logarithm is k·ln 2 + 2s + 2s³/3 + 2s⁵/5 + ….
#[inline(always)]
fn log(k: f64, f: f64, s: f64) -> f64 {
    const LN_2: [f64; 2] = [0.6931471803691238, 1.9082149292705877e-10];
    const SERIES: [f64; 7] = [
        0.6666666666666735,
        0.3999999999940942,
        0.2857142874366239,
        0.22222198432149784,
        0.1818357216161805,
        0.15313837699209373,
        0.14798198605116586,
    ];
    let (half_square, square) = (0.5 * f * f, s * s);
    let fourth = square * square;
    let even = fourth * (SERIES[1] + fourth * (SERIES[3] + fourth * SERIES[5]));
    let odd =
        square * (SERIES[0] + fourth * (SERIES[2] + fourth * (SERIES[4] + fourth * SERIES[6])));
    s * (half_square + (odd + even)) + k * LN_2[1] - half_square + f + k * LN_2[0]
}

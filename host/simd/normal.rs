//! Exact normal deviates in vectors.
//!
//! These are the operations of [`to_normal`](cuqmc_kernels::number::to_normal) in the same order,
//! none of them fused, so the bits are the same. That function has a cheap formula for the centre,
//! and a costly one for the tails. Only 15% of all coordinates lie in a tail, but most vectors hold
//! one. So every coordinate goes through the cheap formula first, and those in the tails are then
//! packed into full vectors, computed again, and put back.
//!
//! The work is cut into short passes over a chunk. In one long formula each step would wait for the
//! one before, and the processor cannot look far enough ahead to find other work.

use bytemuck::{cast_slice, cast_slice_mut};
use cuqmc_kernels::Word;
use cuqmc_kernels::number::wichura::{
    CENTRE_DENOMINATOR, CENTRE_NUMERATOR, TAIL_DENOMINATOR, TAIL_NUMERATOR,
};

use super::{Floats, Isa, Lanes};
use crate::element::Dtype;

/// The number of coordinates in each tail: those whose cell has its middle below 0.075.
const TAIL: u32 = 322_122_547;

const HALF: u32 = 1 << 31;
const CELL: f64 = 1.0 / 4_294_967_296.0;

/// Coordinates whose tails are packed together.
const CHUNK: usize = 512;

/// The arrays that the passes work in. Both formulas are factor · P(argument) / Q(argument), with
/// polynomials P and Q.
#[derive(Clone, Copy, bytemuck::Zeroable)]
#[repr(C, align(64))]
pub(super) struct Normals {
    coordinates: [u32; CHUNK],
    factors: [f64; CHUNK],
    arguments: [f64; CHUNK],
    deviates: [f64; CHUNK],
    /// Where each packed coordinate lies in the chunk.
    places: [u16; CHUNK],
    tails: [f64; CHUNK],
    exponents: [f64; CHUNK],
}

impl Normals {
    /// `to` is `f32` or `f64`.
    #[inline(always)]
    pub fn write<S: Isa>(&mut self, isa: S, dtype: Dtype, from: &[u32], to: &mut [u8]) {
        for (from, to) in from.chunks(CHUNK).zip(to.chunks_mut(CHUNK * dtype.size())) {
            let len = from.len().next_multiple_of(2 * S::LANES);
            self.coordinates[..from.len()].copy_from_slice(from);
            self.coordinates[from.len()..len].fill(HALF);
            self.centre(isa, len);
            let count = self.find_tails(isa, len);
            self.correct_tails(isa, count);
            if dtype == Dtype::F32 {
                for (to, &deviate) in cast_slice_mut::<u8, f32>(to).iter_mut().zip(&self.deviates) {
                    *to = deviate as f32;
                }
            } else {
                to.copy_from_slice(cast_slice(&self.deviates[..from.len()]));
            }
        }
    }

    #[inline(always)]
    fn centre<S: Isa>(&mut self, isa: S, len: usize) {
        for k in 0..len.min(CHUNK) {
            let centred = middle((self.coordinates[k] ^ HALF).cast_signed());
            (self.factors[k], self.arguments[k]) = (centred, 0.180625 - centred * centred);
        }
        let polynomials = [&CENTRE_NUMERATOR, &CENTRE_DENOMINATOR];
        rational(isa, polynomials, &self.factors, &self.arguments, &mut self.deviates[..len]);
    }

    #[inline(always)]
    fn correct_tails<S: Isa>(&mut self, isa: S, count: usize) {
        // Packing in place is safe, as no coordinate moves up. Leftovers fill the last vectors.
        for k in 0..count.min(CHUNK) {
            self.coordinates[k] = self.coordinates[usize::from(self.places[k]) % CHUNK];
        }
        let len = count.next_multiple_of(2 * S::LANES).min(CHUNK);
        for k in 0..len {
            let coordinate = self.coordinates[k].cast_signed();
            self.factors[k] = f64::from(!(coordinate >> 31) | 1);
            let (exponent, f) = reduce(middle(coordinate ^ (coordinate >> 31)));
            (self.exponents[k], self.tails[k], self.arguments[k]) = (exponent, f, f / (2.0 + f));
        }
        for k in 0..len {
            self.arguments[k] = -log(self.exponents[k], self.tails[k], self.arguments[k]);
        }
        for argument in &mut self.arguments[..len] {
            *argument = argument.sqrt() - 1.6;
        }
        let polynomials = [&TAIL_NUMERATOR, &TAIL_DENOMINATOR];
        rational(isa, polynomials, &self.factors, &self.arguments, &mut self.tails[..len]);
        for (&deviate, &place) in self.tails[..count].iter().zip(&self.places) {
            self.deviates[usize::from(place) % CHUNK] = deviate;
        }
    }

    /// Lists the places of the coordinates in a tail, and counts them. A branch for each would
    /// often be mispredicted.
    #[inline(always)]
    fn find_tails<S: Isa>(&mut self, isa: S, len: usize) -> usize {
        let (mut count, mut first, bound) = (0, 0u16, Lanes::all(isa, 2 * TAIL));
        for batch in self.coordinates[..len].chunks_exact(2 * S::LANES) {
            let low = S::which_below(Lanes::load(isa, batch).plus(TAIL), bound);
            let high = S::which_below(Lanes::load(isa, &batch[S::LANES..]).plus(TAIL), bound);
            for &byte in &(low | (high << S::LANES)).to_le_bytes()[..S::LANES / 4] {
                let mut places = SET_BITS[usize::from(byte)];
                for place in &mut places {
                    *place = place.wrapping_add(first);
                }
                self.places[count..][..8].copy_from_slice(&places);
                (count, first) = (count + byte.count_ones() as usize, first + 8);
            }
        }
        count
    }
}

/// The places of the set bits of each byte, then zeros.
static SET_BITS: [[u16; 8]; 256] = {
    let (mut table, mut byte) = ([[0; 8]; 256], 0);
    while byte < 256 {
        let (mut rest, mut found) = (byte as u8, 0);
        while rest != 0 {
            table[byte][found] = rest.trailing_zeros() as u16;
            (rest, found) = (rest & (rest - 1), found + 1);
        }
        byte += 1;
    }
    table
};

/// The middle of the cell with this number, exactly.
#[inline(always)]
fn middle(cell: i32) -> f64 {
    (f64::from(cell) + 0.5) * CELL
}

/// Fills `out` with factor · P(argument) / Q(argument), by Horner's rule on four vectors at a time.
#[inline(always)]
fn rational<S: Isa>(
    isa: S,
    [p, q]: [&[f64; 8]; 2],
    factors: &[f64],
    arguments: &[f64],
    out: &mut [f64],
) {
    let (factors, arguments): (&[u32], &[u32]) = (cast_slice(factors), cast_slice(arguments));
    let step = 4 * S::LANES;
    let inputs = factors.chunks_exact(step).zip(arguments.chunks_exact(step));
    for ((factors, arguments), out) in inputs.zip(cast_slice_mut(out).chunks_exact_mut(step)) {
        let (mut above, mut below) = ([Floats::all(isa, p[0]); 4], [Floats::all(isa, q[0]); 4]);
        for term in 1..8 {
            for k in 0..4 {
                let x = Floats(Lanes::load(isa, &arguments[k * S::LANES..]));
                (above[k], below[k]) = (above[k] * x + p[term], below[k] * x + q[term]);
            }
        }
        for k in 0..4 {
            let factor = Floats(Lanes::load(isa, &factors[k * S::LANES..]));
            (factor * above[k] / below[k]).0.store(&mut out[k * S::LANES..]);
        }
    }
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

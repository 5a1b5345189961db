//! The shifted lattice's ⌊2^32·φ₃(h)⌋ for whole windows, at two look-ups per pixel.
//!
//! The Hilbert curve passes through a square of 16 × 16 pixels in one of four ways, so there h is
//! the square's first index plus a tabled step. And φ₃ is a sum over digits: the low six come from
//! a table, and the rest change at most once in a square. With a key, the same look-ups give the pixel's
//! place, and whole vectors of places are then shuffled.

use std::sync::LazyLock;

use cuqmc_kernels::pixel::{ShiftedLattice, hilbert_index};

use crate::block::Block;
use crate::simd::{Isa, Lanes};

const SIDE: u32 = 16;
const AREA: usize = 256;
const LOW_DIGITS: u32 = 6;
const LOW: u32 = 3u32.pow(LOW_DIGITS);
/// Enough for any index below 2^30.
const DIGITS: u32 = 19;

type Way = [[u8; SIDE as usize]; SIDE as usize];

/// For each of the four ways, how many steps into the square the curve reaches each pixel.
static WAYS: LazyLock<[Way; 4]> = LazyLock::new(|| {
    [(0, 0), (1, 0), (2, 0), (0, 1)].map(|(column, row)| {
        let step = |x: usize, y: usize| {
            hilbert_index(SIDE * column + x as u32, SIDE * row + y as u32) as u8
        };
        std::array::from_fn(|y| std::array::from_fn(|x| step(x, y)))
    })
});

/// What the six low digits add to φ₃. The table starts over at its end, for as long as a square.
static LOW_SHARES: [u64; LOW as usize + AREA] = {
    let mut shares = [0; LOW as usize + AREA];
    let mut n = 0;
    while n < shares.len() {
        shares[n] = share(n as u32 % LOW, LOW_DIGITS, 3u64.pow(DIGITS - LOW_DIGITS));
        n += 1;
    }
    shares
};

/// The places from the start of a run of 81 on, in the upper halves as shares are.
static PLACES: [u64; 81 + AREA] = {
    let mut places = [0; 81 + AREA];
    let mut h = 0;
    while h < places.len() {
        places[h] = (ShiftedLattice::place_on_curve(h as u32) as u64) << 32;
        h += 1;
    }
    places
};

/// 2^64·3^-19 times `weight` times the mirrored digits of `n`, rounded up by less than 1.1.
///
/// A true sum that is no multiple of 2^32 lies at least 2^32·3^-19 = 3.7 below the next one. Two
/// shares together err by less than that, so the top half of their sum is exact.
#[inline(always)]
const fn share(mut n: u32, mut digits: u32, weight: u64) -> u64 {
    const UNIT: u128 = (1u128 << 94).div_ceil(3u128.pow(DIGITS));
    let mut mirrored = 0;
    while digits > 0 {
        (mirrored, n, digits) = (3 * mirrored + (n % 3) as u64, n / 3, digits - 1);
    }
    ((mirrored * weight) as u128 * UNIT).div_ceil(1 << 30) as u64
}

struct Square {
    way: &'static Way,
    low_shares: &'static [u64; AREA],
    /// The step at which the high digits change, and their share before and after.
    carry_at: u32,
    high_shares: [u64; 2],
}

impl Square {
    fn new(column: u32, row: u32, key: u32) -> Self {
        // The pixel beside the top left corner has a different step in each of the four ways.
        let index = hilbert_index(SIDE * column + 1, SIDE * row);
        let way = WAYS.iter().find(|way| way[0][1] == index as u8).expect("there are four ways");
        let first = index - u32::from(index as u8);
        let (low_shares, high_shares) = match key {
            0 => (
                &LOW_SHARES[(first % LOW) as usize..],
                [0, 1].map(|carry| share(first / LOW + carry, DIGITS - LOW_DIGITS, 1)),
            ),
            _ => (&PLACES[(first % 81) as usize..], [u64::from(first / 81) << 40; 2]),
        };
        let low_shares = low_shares.first_chunk().expect("the table goes on");
        Self { way, low_shares, carry_at: LOW - first % LOW, high_shares }
    }

    #[inline(always)]
    fn shift(&self, step: u8) -> u32 {
        let high = self.high_shares[usize::from(u32::from(step) >= self.carry_at)];
        (self.low_shares[usize::from(step)].wrapping_add(high) >> 32) as u32
    }
}

/// The shifts of a block's pixels in the domain with a key, row after row.
pub(crate) struct PixelShifts<'a> {
    block: &'a Block,
    key: u32,
    /// The next pixel, and the squares of its row.
    x: u32,
    y: u32,
    squares: Vec<Square>,
}

impl<'a> PixelShifts<'a> {
    pub fn new(block: &'a Block, key: u32) -> Self {
        Self { block, key, x: block.x, y: block.y, squares: Vec::new() }
    }

    /// Fills `out` with the next shifts, as far as there are any, and returns how many.
    #[inline(always)]
    pub fn take<S: Isa>(&mut self, isa: S, out: &mut [u32]) -> usize {
        let len = self.look_up(out);
        if self.key != 0 {
            let mut vectors = out[..len].chunks_exact_mut(S::LANES);
            for places in &mut vectors {
                ShiftedLattice::shuffled_shift(Lanes::load(isa, places), self.key).store(places);
            }
            for place in vectors.into_remainder() {
                *place = ShiftedLattice::shuffled_shift(*place, self.key);
            }
        }
        len
    }

    fn look_up(&mut self, out: &mut [u32]) -> usize {
        let Block { x: left, y: top, width, height, .. } = *self.block;
        let (right, mut filled) = (left + width, 0);
        while filled < out.len() && self.y < top + height {
            if self.x == left && (self.y == top || self.y.is_multiple_of(SIDE)) {
                let (row, key) = (self.y / SIDE, self.key);
                self.squares.clear();
                self.squares.extend(
                    (left / SIDE..right.div_ceil(SIDE)).map(|column| Square::new(column, row, key)),
                );
            }
            let len = (out.len() - filled).min((right - self.x) as usize);
            let squares = &self.squares[(self.x / SIDE - left / SIDE) as usize..];
            fill_row(squares, [self.x, self.y], &mut out[filled..][..len]);
            (self.x, filled) = (self.x + len as u32, filled + len);
            if self.x == right {
                (self.x, self.y) = (left, self.y + 1);
            }
        }
        filled
    }
}

/// Writes the shifts along a row, from pixel (x, y) on, which lies in the first of `squares`.
#[inline(always)]
fn fill_row(squares: &[Square], [x, y]: [u32; 2], mut out: &mut [u32]) {
    let mut skipped = (x % SIDE) as usize;
    for square in squares {
        let steps = &square.way[(y % SIDE) as usize];
        let len = out.len().min(steps.len() - skipped);
        let (part, rest) = out.split_at_mut(len);
        // A whole row has a known length, so its loop is unrolled.
        match <&mut [u32; SIDE as usize]>::try_from(&mut *part) {
            Ok(whole) => (0..SIDE as usize).for_each(|x| whole[x] = square.shift(steps[x])),
            Err(_) => part
                .iter_mut()
                .zip(&steps[skipped..])
                .for_each(|(to, &step)| *to = square.shift(step)),
        }
        if rest.is_empty() {
            return;
        }
        (out, skipped) = (rest, 0);
    }
}

//! A pixel's shift, from its *place*: the number h / 81 of its run on the Hilbert curve, above a
//! byte that holds the four lowest digits of h in base 3. The lowest digit has the byte's top two bits.

use super::ShiftedLattice;
use crate::Word;
use crate::hash::child;

const EACH_BYTE: u32 = 0x0101_0101;

impl ShiftedLattice<'_> {
    /// The place of the h-th pixel on the curve.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn place_on_curve(h: u32) -> u32 {
        ((h / 81) << 8) | IN_BITS[(h % 81) as usize] as u32
    }

    /// What stands for φ₃(h) in the domain with this key, which is not 0.
    ///
    /// Each run of 81 pixels gets a random offset. Inside it, each digit goes through one of the six
    /// permutations, which the digits above it choose. So aligned runs of 3, 9 and 27 pixels stay runs.
    /// Moving the pixels instead would show squares wherever two domains' curves line up.
    #[doc(hidden)]
    #[inline(always)]
    pub fn shuffled_shift<W: Word>(place: W, key: u32) -> W {
        let (offset, digits) = (child(place.splat(key), place >> 8), in_bytes(place));
        // Products carry only upwards, so each byte is a hash of the digits in the bytes below it.
        let hash = (digits << 8).wrapping_add(offset).wrapping_mul((offset >> 16) | 1);
        let hash = hash ^ hash.times(0x0552_6c56);
        // The top three bits of each byte are now a number below 6.
        let choices = ((hash >> 3) & (31 * EACH_BYTE)).times(6);
        let flips = ((choices >> 5) & EACH_BYTE).times(3);
        // A digit that passes 2 carries into one that is turned at random anyway.
        let in_81 = mirrored((digits ^ flips).wrapping_add((choices >> 6) & (3 * EACH_BYTE)));
        // 2^32 / 81 is 53024287 and 49 / 81. The vector would magnify any error in the fraction.
        offset.wrapping_add(in_81.times(53_024_287)).wrapping_add(in_81.times(39_646) >> 16)
    }
}

/// A place's four digits, one in each byte, with the lowest digit on top.
#[inline(always)]
fn in_bytes<W: Word>(place: W) -> W {
    let pairs = ((place & 0xff) | ((place & 0xff) << 12)) & 0x000f_000f;
    (pairs | (pairs << 6)) & (3 * EACH_BYTE)
}

/// 27 times the top byte, plus 9, 3 and 1 times the others.
#[inline(always)]
fn mirrored<W: Word>(digits: W) -> W {
    digits.times(0x0103_091b) >> 24
}

/// Four digits in base 3, mirrored, and read in this base.
const fn mirror(base: u8) -> [u8; 81] {
    let mut table = [0; 81];
    let mut n = 0;
    while n < 81 {
        table[n as usize] = ((n % 3 * base + n / 3 % 3) * base + n / 9 % 3) * base + n / 27;
        n += 1;
    }
    table
}

static MIRRORED: [u8; 81] = mirror(3);
static IN_BITS: [u8; 81] = mirror(4);

/// ⌊2^32·φ₃(h)⌋, exactly.
#[inline(always)]
pub fn radical_inverse(place: u32) -> u32 {
    // 2^32 / 3^20 − 1 to 64 binary places, rounded up. The product errs by less than 3^-20,
    // the least by which a fraction with that denominator can miss an integer.
    const EXCESS: u128 = (1u128 << 96).div_ceil(3u128.pow(20)) - (1 << 64);
    let (mut run, mut all) = (place >> 8, mirrored(in_bytes(place)));
    for _ in 0..4 {
        all = all.wrapping_mul(81).wrapping_add(MIRRORED[(run % 81) as usize].into());
        run /= 81;
    }
    let low = (u64::from(all) * u64::from(EXCESS as u32)) >> 32;
    all.wrapping_add(((u64::from(all) * (EXCESS >> 32) as u64 + low) >> 32) as u32)
}

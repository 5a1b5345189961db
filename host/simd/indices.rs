//! The indices of consecutive positions, in Gray order and in parts.

use cuqmc_kernels::sequence::Enumeration;

/// An uneven part's indices are listed this many at a time. Gray order permutes each such batch
/// within itself.
const BATCH: usize = 128;

/// Fewer indices than this are found faster by [`Enumeration::index`].
const FEWEST_LISTED: usize = 8;

#[inline(always)]
pub(super) fn count_up(words: &mut [u32], first: u32) {
    for (k, word) in words.iter_mut().enumerate() {
        *word = first.wrapping_add(k as u32);
    }
}

/// Writes both halves of the indices of the positions from `first` on.
#[inline(always)]
pub(super) fn enumerate(enumeration: &Enumeration, first: u64, low: &mut [u32], high: &mut [u32]) {
    let stays_in_low_half = (first as u32).checked_add(low.len() as u32).is_some();
    if *enumeration == Enumeration::NATURAL && stays_in_low_half {
        count_up(low, first as u32);
        high.fill((first >> 32) as u32);
    } else {
        enumerate_any(enumeration, first, low, high);
    }
}

fn enumerate_any(enumeration: &Enumeration, first: u64, low: &mut [u32], high: &mut [u32]) {
    let gray_mask = if enumeration.is_gray() { u64::MAX } else { 0 };
    let rank = |k: usize| {
        let position = first.wrapping_add(k as u64);
        position ^ ((position >> 1) & gray_mask)
    };
    match enumeration.stride_bits() {
        Some(bits) => {
            let remainder = enumeration.index(0);
            split_each(low, high, |k| (rank(k) << bits) | remainder);
        }
        None if low.len() < FEWEST_LISTED => {
            split_each(low, high, |k| enumeration.index(first + k as u64));
        }
        None if enumeration.is_gray() => {
            let (part, mut listed, mut indices) = (UnevenPart::new(enumeration), None, Vec::new());
            split_each(low, high, |k| {
                let start = rank(k) / BATCH as u64 * BATCH as u64;
                if listed.replace(start) != Some(start) {
                    indices = part.list(enumeration.index(gray_position(start)), BATCH);
                }
                indices[rank(k) as usize % BATCH]
            });
        }
        None => {
            let indices = UnevenPart::new(enumeration).list(enumeration.index(first), low.len());
            split_each(low, high, |k| indices[k]);
        }
    }
}

/// The position that has this rank in Gray order.
fn gray_position(rank: u64) -> u64 {
    [1, 2, 4, 8, 16, 32].into_iter().fold(rank, |x, shift| x ^ (x >> shift))
}

#[inline(always)]
fn split_each(low: &mut [u32], high: &mut [u32], mut index: impl FnMut(usize) -> u64) {
    for (k, (low, high)) in low.iter_mut().zip(high).enumerate() {
        let index = index(k);
        (*low, *high) = (index as u32, (index >> 32) as u32);
    }
}

/// What the lowest `bits` bits of a part's indices may be, in rising order.
///
/// A part keeps the indices whose reversed bits lie in an interval. The top bits of that interval take
/// only a few values, so the low bits of a kept index do too.
pub(crate) fn candidates(enumeration: &Enumeration, bits: u32) -> Vec<u64> {
    let ((lowest, highest), unused) = (enumeration.reversed_bounds(), 64 - bits);
    let tops = lowest >> unused..=highest >> unused;
    let mut candidates: Vec<u64> = tops.map(|top| (top << unused).reverse_bits()).collect();
    candidates.sort_unstable();
    candidates
}

/// Lists a part's indices by trying only its [`candidates`].
struct UnevenPart {
    lowest: u64,
    width: u64,
    low_bits: u32,
    /// The low bits that a kept index may have, in rising order, each with its reverse.
    candidates: Vec<[u64; 2]>,
}

impl UnevenPart {
    fn new(enumeration: &Enumeration) -> Self {
        let (lowest, highest) = enumeration.reversed_bounds();
        // That leaves 9 to 17 candidates, of which only the first and the last can fail.
        let low_bits = (highest - lowest).leading_zeros() + 4;
        let with_reverse = |low: u64| [low, low.reverse_bits()];
        let candidates = candidates(enumeration, low_bits).into_iter().map(with_reverse).collect();
        Self { lowest, width: highest - lowest, low_bits, candidates }
    }

    /// At least `count` kept indices in rising order, from `least` on.
    fn list(&self, mut least: u64, count: usize) -> Vec<u64> {
        let (mut indices, mut found) = (vec![0; count + self.candidates.len()], 0);
        let mut upper = least >> self.low_bits << self.low_bits;
        while found < count {
            let from_lowest = upper.reverse_bits().wrapping_sub(self.lowest);
            for &[low, reversed_low] in &self.candidates {
                let is_kept = reversed_low.wrapping_add(from_lowest) <= self.width;
                indices[found] = upper | low;
                found += usize::from(is_kept & (upper | low >= least));
            }
            // Past the last index this wraps, and lists indices that nobody asks for.
            (upper, least) = (upper.wrapping_add(1 << self.low_bits), 0);
        }
        indices
    }
}

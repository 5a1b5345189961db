//! The definition of every Halton coordinate, in plain arithmetic. The table is built from these
//! permutations, and the reference uses them as they are.

use std::sync::{Arc, LazyLock};

use cuqmc_kernels::hash::{child, mix};
use cuqmc_kernels::tables::faure_lemieux::MULTIPLIERS;

/// The dimensions that have a base.
pub const MAX_DIMENSIONS: u32 = 1 << 16;

/// The base of a dimension below [`MAX_DIMENSIONS`].
pub fn prime(dimension: u32) -> u32 {
    // Sieving them all takes milliseconds, which a small request should not wait for.
    static FIRST: LazyLock<Vec<u32>> = LazyLock::new(|| primes_up_to(8161));
    static ALL: LazyLock<Vec<u32>> = LazyLock::new(|| primes_up_to(821_641));
    let at = dimension as usize;
    FIRST.get(at).copied().unwrap_or_else(|| ALL[at])
}

/// How the digits of all dimensions are permuted.
pub enum Scrambling {
    None,
    /// With a key, each position also has a shift.
    Linear(Option<u32>),
    Faure,
    Permute(u32),
    Own(Vec<Arc<[u32]>>),
}

impl Scrambling {
    /// Whether the zeros above an index's highest digit can become other digits.
    pub fn can_move_zero(&self) -> bool {
        !matches!(self, Self::None | Self::Faure | Self::Linear(None))
    }

    /// The key, where each position has its own permutation.
    pub fn key(&self) -> Option<u32> {
        match *self {
            Self::Linear(key) => key,
            Self::Permute(key) => Some(key),
            Self::None | Self::Faure | Self::Own(_) => None,
        }
    }
}

/// The digits of one dimension.
pub struct Digits<'a> {
    pub scrambling: &'a Scrambling,
    pub base: u32,
    pub multiplier: u32,
    pub key: u32,
    pub dimension: usize,
    /// The number of digits of the largest index. A seed permutes that many.
    pub positions: u32,
}

impl<'a> Digits<'a> {
    pub fn new(scrambling: &'a Scrambling, dimension: u32) -> Self {
        let base = prime(dimension);
        let multiplier = match (scrambling, MULTIPLIERS.get(dimension as usize)) {
            (Scrambling::Linear(_), Some(&published)) => published.into(),
            // A smooth rule, such as a fixed fraction of the base, would give neighbouring
            // dimensions nearly the same points.
            (Scrambling::Linear(_), None) => 1 + below(base - 1, mix(base)),
            _ => 1,
        };
        Self {
            scrambling,
            base,
            multiplier,
            key: child(scrambling.key().unwrap_or(0), dimension),
            dimension: dimension as usize,
            positions: u64::MAX.ilog(base.into()) + 1,
        }
    }

    /// What the digit of weight base^`position` becomes.
    pub fn permute(&self, position: u32, digit: u32) -> u32 {
        let (base, hash) = (self.base, child(self.key, position));
        match self.scrambling {
            Scrambling::None => digit,
            Scrambling::Faure => faure(base, digit),
            Scrambling::Own(permutations) => {
                // A table may have up to three dimensions more.
                permutations.get(self.dimension).map_or(digit, |own| own[digit as usize])
            }
            Scrambling::Linear(None) => affine(base, self.multiplier, digit, 0),
            _ if position >= self.positions => digit,
            Scrambling::Linear(_) => affine(base, self.multiplier, digit, below(base, hash)),
            Scrambling::Permute(_) => random_affine(base, hash, shuffle(base, hash, digit)),
        }
    }

    /// An index has endless zeros above its highest digit, and they are permuted too. This gives
    /// the coordinate that they make from each position on, for the positions from the last down
    /// to `lowest`.
    pub fn zeros(&self, lowest: u32) -> impl Iterator<Item = u32> {
        let base = u64::from(self.base);
        let image = |position| u64::from(self.permute(position, 0)) << 32;
        // Past the last position all zeros have the same image, and make a geometric series. If
        // that image is the greatest digit, the series is 0.999… in this base, which is 1. It is
        // capped just below 1, so that it cannot carry into the digits before it.
        let series = (image(self.positions) / (base - 1)).min(u32::MAX.into());
        (lowest..=self.positions).rev().scan(series, move |rest, position| {
            *rest = (image(position) + *rest) / base;
            Some(*rest as u32)
        })
    }

    /// ⌊2^32·φ(index)⌋: the digits are mirrored into one fraction, which is divided once.
    pub fn radical_inverse(&self, mut index: u64) -> u32 {
        let base = u64::from(self.base);
        let (mut mirrored, mut power, mut position) = (0u128, 1u128, 0);
        while index > 0 {
            let digit = self.permute(position, (index % base) as u32);
            mirrored = mirrored * u128::from(base) + u128::from(digit);
            power *= u128::from(base);
            (index, position) = (index / base, position + 1);
        }
        let moves_zero = self.scrambling.can_move_zero();
        let zeros = if moves_zero { self.zeros(position).last().unwrap_or(0) } else { 0 };
        (((mirrored << 32) + u128::from(zeros)) / power) as u32
    }

    /// ⌊2^64·φ(index)⌋, where all positions have one permutation.
    pub fn fraction(&self, mut index: u64) -> u64 {
        let (base, mut images) = (u128::from(self.base), Vec::new());
        while index > 0 {
            images.push(self.permute(0, (index % u64::from(self.base)) as u32));
            index /= u64::from(self.base);
        }
        let zeros = ((u128::from(self.permute(0, 0)) << 64) / (base - 1)).min(u64::MAX.into());
        images.iter().rfold(zeros, |rest, &image| ((u128::from(image) << 64) + rest) / base) as u64
    }

    /// The first indices whose fractions are all multiples of one over their number, which is at most
    /// 2^31. A permutation that moves zero leaves none.
    pub fn exact_indices(&self) -> u32 {
        if self.permute(0, 0) == 0 { self.base.pow((1u32 << 31).ilog(self.base)) } else { 0 }
    }

    /// The denominator and the reciprocal that `low_of_ratio` takes for those.
    pub fn ratio(&self) -> [u32; 2] {
        match self.exact_indices() {
            0 => [0; 2],
            count => {
                let denominator = count << ((1 << 31) / count).ilog2();
                [denominator, ((1 << 53) / u64::from(denominator)) as u32]
            }
        }
    }
}

fn faure(base: u32, digit: u32) -> u32 {
    let half = base / 2;
    match base % 2 {
        0 => 2 * faure(half, digit % half) + digit / half,
        _ if digit == half => half,
        _ => {
            let image = faure(base - 1, digit - u32::from(digit > half));
            image + u32::from(image >= half)
        }
    }
}

/// Three keyed rounds modulo the next power of two, repeated until they give a digit.
fn shuffle(base: u32, hash: u32, mut digit: u32) -> u32 {
    let size = base.next_power_of_two();
    loop {
        for key in [0, 11, 22].map(|bits| mix(hash).rotate_right(bits)) {
            digit = digit.wrapping_add(key >> 4).wrapping_mul(key | 1) % size;
            digit ^= digit >> size.ilog2().div_ceil(2);
        }
        if digit < base {
            return digit;
        }
    }
}

/// The number below `limit` that a hash chooses.
pub fn below(limit: u32, hash: u32) -> u32 {
    ((u64::from(hash) * u64::from(limit)) >> 32) as u32
}

pub fn affine(base: u32, multiplier: u32, digit: u32, shift: u32) -> u32 {
    ((u64::from(multiplier) * u64::from(digit) + u64::from(shift)) % u64::from(base)) as u32
}

/// A digit under the invertible affine map that a hash chooses.
pub fn random_affine(base: u32, hash: u32, digit: u32) -> u32 {
    affine(base, 1 + below(base - 1, mix(!hash)), digit, below(base, hash))
}

/// Eratosthenes' sieve, on the odd numbers.
fn primes_up_to(last: usize) -> Vec<u32> {
    let mut composite = vec![false; last / 2 + 1];
    let mut primes = vec![2];
    for number in (3..=last).step_by(2) {
        if !composite[number / 2] {
            primes.push(number as u32);
            for multiple in (number.saturating_mul(number)..=last).step_by(2 * number) {
                composite[multiple / 2] = true;
            }
        }
    }
    primes
}

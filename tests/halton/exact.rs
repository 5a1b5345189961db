//! The definitions, in exact rational arithmetic.

use num_bigint::BigUint;

pub fn primes(count: usize) -> Vec<u32> {
    let is_prime = |&n: &u32| (2..=n.isqrt()).all(|factor| n % factor != 0);
    (2..).filter(is_prime).take(count).collect()
}

/// From the lowest on.
pub fn digits(mut index: u64, base: u32) -> Vec<u32> {
    let mut digits = Vec::new();
    while index > 0 {
        digits.push((index % u64::from(base)) as u32);
        index /= u64::from(base);
    }
    digits
}

/// ⌊2^32·x⌋ for x = 0.`digits`, followed by `repeated` for ever. Where that is the greatest digit,
/// x is the upper edge of the interval that `digits` name, and the coordinate stays below it.
pub fn coordinate(digits: impl IntoIterator<Item = u32>, repeated: u32, base: u32) -> u32 {
    let (mut numerator, mut denominator) = (BigUint::ZERO, BigUint::from(base - 1));
    for digit in digits {
        numerator = numerator * base + digit;
        denominator *= base;
    }
    let scaled = (numerator * (base - 1) + repeated) << 32u32;
    let edge = u32::from(repeated == base - 1);
    u32::try_from((scaled - edge) / denominator).unwrap()
}

pub fn radical_inverse(index: u64, base: u32, permute: impl Fn(u32) -> u32) -> u32 {
    coordinate(digits(index, base).into_iter().map(&permute), permute(0), base)
}

/// Faure's permutation, list by list as he defines it.
pub fn faure(base: u32) -> Vec<u32> {
    let half = base / 2;
    if base == 1 {
        vec![0]
    } else if base.is_multiple_of(2) {
        let halved = faure(half);
        let evens = halved.iter().map(|digit| 2 * digit);
        evens.clone().chain(evens.map(|even| even + 1)).collect()
    } else {
        let lifted = |digit| digit + u32::from(digit >= half);
        let mut digits: Vec<u32> = faure(base - 1).into_iter().map(lifted).collect();
        digits.insert(half as usize, half);
        digits
    }
}

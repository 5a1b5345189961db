//! Elementary number theory.

pub(super) fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

/// The greatest common divisor d of `value` and `modulus`, and an x with x·value ≡ d.
/// Where d is 1, x is the inverse.
pub(super) fn gcd_and_inverse(value: u64, modulus: u64) -> (u64, u64) {
    let mut previous = (i128::from(modulus), 0);
    let mut current = (i128::from(value), 1i128);
    while current.0 != 0 {
        let quotient = previous.0 / current.0;
        let next = (previous.0 - quotient * current.0, previous.1 - quotient * current.1);
        (previous, current) = (current, next);
    }
    (previous.0 as u64, previous.1.rem_euclid(modulus.into()) as u64)
}

/// The integer with these digits, most significant first.
pub(super) fn from_digits(base: u64, digits: &[u64]) -> u64 {
    digits.iter().fold(0, |number, digit| number * base + digit)
}

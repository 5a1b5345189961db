//! Polynomials over GF(2), with the coefficient of z^k in bit k.

/// The primitive polynomials of a degree up to 32, in ascending order. Joe and Kuo list them so.
pub(super) fn primitive_polynomials(degree: u32) -> impl Iterator<Item = u64> {
    let period = (1u64 << degree) - 1;
    let shorter_periods: Vec<u64> =
        prime_factors(period).iter().map(|prime| period / prime).collect();
    // A polynomial is primitive if the powers of z come back to 1 after the full period and no
    // sooner. An even number of terms means a factor z + 1, which spares half the powers.
    (1 << degree | 1..2 << degree).step_by(2).filter(move |&polynomial: &u64| {
        (degree == 1 || polynomial.count_ones() % 2 == 1)
            && power_of_z(period, polynomial) == 1
            && shorter_periods.iter().all(|&shorter| power_of_z(shorter, polynomial) != 1)
    })
}

/// One step of the linear feedback shift register (LFSR) whose taps are `modulus`.
pub(super) fn times_z(state: u64, modulus: u64) -> u64 {
    // Of the two, the smaller is the one without the modulus's leading term.
    (state << 1).min(state << 1 ^ modulus)
}

fn multiply(left: u64, right: u64, modulus: u64) -> u64 {
    (0..modulus.ilog2())
        .rev()
        .fold(0, |product, bit| times_z(product, modulus) ^ ((right >> bit & 1) * left))
}

fn power_of_z(exponent: u64, modulus: u64) -> u64 {
    (0..=exponent.ilog2()).rev().fold(1, |power, bit| {
        let square = multiply(power, power, modulus);
        if exponent >> bit & 1 == 1 { times_z(square, modulus) } else { square }
    })
}

fn prime_factors(mut number: u64) -> Vec<u64> {
    let mut factors = Vec::new();
    for divisor in 2..=number.isqrt() {
        if number.is_multiple_of(divisor) {
            factors.push(divisor);
            while number.is_multiple_of(divisor) {
                number /= divisor;
            }
        }
    }
    factors.extend((number > 1).then_some(number));
    factors
}

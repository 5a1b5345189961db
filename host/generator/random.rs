//! Generators drawn from a seed. Asking for more dimensions never changes the earlier ones.

use std::collections::HashSet;
use std::iter::{once, successors};

use cuqmc_kernels::sequence::lfsr;

use super::arithmetic::from_digits;
use super::net::{check_base, coordinate_digits, index_digits};
use super::{Generator, Lattice, MAX_DIMENSIONS, Net, check_dimensions, gf2};
use crate::error::GeneratorError;

/// The registers of `polynomial` have 31 bits, so that 2ξ + 1 fills 32.
const REGISTER_BITS: u32 = 31;

impl Generator {
    /// The vector 1, 2ξ₁ + 1, 2ξ₂ + 1, … for successive states ξ of one maximal LFSR, which the
    /// seed starts. Components are odd and distinct.
    pub fn lfsr(dimensions: usize, seed: Option<u64>) -> Result<Self, GeneratorError> {
        let start = lfsr::first_state(Stream::new(seed).next() as u32);
        let states = successors(Some(start), |&state| Some(lfsr::step(state)));
        vector(dimensions, states.map(|state| lfsr::component(state).into()))
    }

    /// A vector from one LFSR per dimension, each with its own primitive polynomial.
    ///
    /// For every m, the first 2^(m−1) components are the odd numbers modulo 2^m in some order,
    /// and no two of the first 2^(m−2) sum to 0 modulo 2^m. No vector can do better on either
    /// count. The construction is this library's own, made to have the properties that Keller,
    /// Wächter and Binder ask of one from primitive polynomials.
    pub fn polynomial(dimensions: usize, seed: Option<u64>) -> Result<Self, GeneratorError> {
        check_dimensions(dimensions, MAX_DIMENSIONS)?;
        let mut stream = Stream::new(seed);
        let mut components = vec![1u64];
        for (j, taps) in (1..dimensions).zip(gf2::primitive_polynomials(REGISTER_BITS)) {
            // Say that j has n bits. Modulo 2^(n+1), the first 2^(n−1) components hold one of
            // each pair ±g, so their negatives are just the residues that are still free.
            // Flipping the next bit keeps the two from being each other's negatives any longer.
            let n = j.ilog2() + 1;
            let partner = components[j - (1 << (n - 1))];
            let low = partner.wrapping_neg() ^ 2 << n;
            let low_mask = (4 << n) - 1;
            let state =
                (0..REGISTER_BITS).fold(stream.register(), |state, _| gf2::times_z(state, taps));
            components.push(low & low_mask | state << 1 & !low_mask);
        }
        Ok(Lattice::new(components, None)?.into())
    }

    /// A vector of 1 and then random odd 32-bit numbers, no two of them equal or each other's
    /// negatives.
    pub fn random(dimensions: usize, seed: Option<u64>) -> Result<Self, GeneratorError> {
        let mut stream = Stream::new(seed);
        let mut taken = HashSet::from([1]);
        let candidates = std::iter::repeat_with(|| stream.below(1 << 32) as u32 | 1);
        let fresh = candidates.filter(|&g| taken.insert(g.min(g.wrapping_neg())));
        vector(dimensions, fresh.map(u64::from))
    }

    /// Random matrices in a prime base, with columns for every `u64` index.
    ///
    /// Their leading minors are non-singular, so the first base^m points of each dimension fall
    /// one into each interval of length base^−m.
    pub fn random_net(
        base: u32,
        dimensions: usize,
        seed: Option<u64>,
    ) -> Result<Self, GeneratorError> {
        check_base(base.into())?;
        check_dimensions(dimensions, MAX_DIMENSIONS)?;
        let mut stream = Stream::new(seed);
        let matrices: Vec<_> = (0..dimensions).map(|_| random_matrix(base, &mut stream)).collect();
        Ok(Net::new(base, coordinate_digits(base), &matrices)?.into())
    }
}

fn vector(
    dimensions: usize,
    after_one: impl Iterator<Item = u64>,
) -> Result<Generator, GeneratorError> {
    check_dimensions(dimensions, MAX_DIMENSIONS)?;
    Ok(Lattice::new(once(1).chain(after_one).take(dimensions).collect(), None)?.into())
}

/// The matrices with non-singular leading minors are exactly the products L·U of a lower triangle
/// with ones on its diagonal and an upper triangle with no zero on it, each in one way. So drawing
/// the factors draws them uniformly, with nothing to reject.
fn random_matrix(base: u32, stream: &mut Stream) -> Vec<u64> {
    let (rows, columns) = (coordinate_digits(base), index_digits(base));
    let base = u64::from(base);
    let lower: Vec<Vec<u64>> = (0..rows)
        .map(|column| once(1).chain((column + 1..rows).map(|_| stream.below(base))).collect())
        .collect();
    let mut upper = |row: usize, column: usize| {
        let least = u64::from(row == column);
        least + stream.below(base - least)
    };
    if base == 2 {
        // The same product, a whole column at a time.
        let lower: Vec<u64> = lower.iter().map(|digits| from_digits(2, digits)).collect();
        let product_column = |column: usize| {
            (0..rows.min(column + 1)).fold(0, |sum, row| sum ^ (lower[row] * upper(row, column)))
        };
        return (0..columns).map(product_column).collect();
    }
    let product_column = |column: usize| {
        let mut digits = vec![0; rows];
        for (row, from_diagonal) in lower.iter().enumerate().take(column + 1) {
            let upper = upper(row, column);
            for (digit, lower) in digits[row..].iter_mut().zip(from_diagonal) {
                // No overflow: the largest bases have two rows, so the sum stays below base².
                *digit += lower * upper;
            }
        }
        digits.iter_mut().for_each(|digit| *digit %= base);
        from_digits(base, &digits)
    };
    (0..columns).map(product_column).collect()
}

/// SplitMix64. It is written out because a library's generator may change between versions, and
/// the vector of a seed may not.
struct Stream(u64);

impl Stream {
    fn new(seed: Option<u64>) -> Self {
        // Mixed first, so that no simple relation of two seeds makes their streams overlap.
        Self(Self(seed.unwrap_or(0)).next())
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.next()) * u128::from(bound)) >> 64) as u64
    }

    /// A state for a register, which must not be zero.
    fn register(&mut self) -> u64 {
        1 + self.below((1 << REGISTER_BITS) - 1)
    }
}

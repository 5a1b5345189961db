//! The spectral test in two dimensions.
//!
//! The dual lattice of components (a, b) at n points holds the integer vectors h with
//! h₀·a + h₁·b ≡ 0 (mod n). For each of them all points lie on parallel lines 1/|h| apart, so the
//! shortest one shows the widest empty strips.

use crate::error::GeneratorError;
use crate::generator::Lattice;
use crate::generator::arithmetic::gcd_and_inverse;
use crate::generator::lattice::check_points;

/// How evenly a lattice covers a pair of dimensions.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LatticeProjection {
    /// The pair, in ascending order.
    pub dimensions: [usize; 2],
    /// A shortest non-zero vector of the dual lattice.
    pub dual: [i64; 2],
    /// Its Euclidean length. The points lie on lines that are 1/length apart.
    pub length: f64,
    /// The length as a share of the longest possible, which the hexagonal lattice has.
    pub merit: f64,
}

impl Lattice {
    /// The `count` pairs of dimensions with the shortest dual vectors at `points` points, worst
    /// first. The time grows with the square of the number of dimensions.
    pub fn worst_projections(
        &self,
        points: u64,
        count: usize,
    ) -> Result<Vec<LatticeProjection>, GeneratorError> {
        check_points(points.into())?;
        let shortest =
            |pair: [usize; 2]| shortest_dual(pair.map(|j| self.components()[j] % points), points);
        let hexagonal = (2.0 / 3f64.sqrt() * points as f64).sqrt();
        let worst = super::least(self.dimensions(), count, |pair| squared(shortest(pair)));
        let describe = |(squared, dimensions): (i128, _)| {
            let length = (squared as f64).sqrt();
            let dual = shortest(dimensions).map(|h| h as i64);
            LatticeProjection { dimensions, dual, length, merit: length / hexagonal }
        };
        Ok(worst.into_iter().map(describe).collect())
    }
}

type Vector = [i128; 2];

fn dot(left: Vector, right: Vector) -> i128 {
    left[0] * right[0] + left[1] * right[1]
}

fn squared(vector: Vector) -> i128 {
    dot(vector, vector)
}

/// Lagrange's reduction: Euclid's algorithm, on two vectors.
fn shortest_dual(components: [u64; 2], points: u64) -> Vector {
    let [mut short, mut long] = dual_basis(components, points);
    loop {
        let nearest_multiple =
            (2 * dot(short, long) + squared(short)).div_euclid(2 * squared(short));
        long = [0, 1].map(|axis| long[axis] - nearest_multiple * short[axis]);
        if squared(long) >= squared(short) {
            return short.max(short.map(|h| -h));
        }
        (short, long) = (long, short);
    }
}

/// A triangular basis. Neither component has to be coprime to the number of points.
fn dual_basis([a, b]: [u64; 2], points: u64) -> [Vector; 2] {
    // Multiples of a reach exactly the multiples of `divisor`, so h₁·b must be one.
    let (divisor, inverse) = gcd_and_inverse(a, points);
    let (common, _) = gcd_and_inverse(b, divisor);
    let period = i128::from(points / divisor);
    let h0 = (-i128::from(b / common) * i128::from(inverse)).rem_euclid(period);
    [[period, 0], [h0, (divisor / common).into()]]
}

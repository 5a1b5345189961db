//! Keller, Wächter and Binder's criteria for the vector of a base-2 lattice sequence.

use std::collections::HashMap;

use crate::error::GeneratorError;
use crate::generator::Lattice;

/// How a vector meets the four criteria at 2^m points. Components are taken modulo 2^m.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Admissibility {
    /// Even components, whose dimensions repeat their coordinates.
    pub even: Criterion<usize>,
    /// Equal components, whose points lie on the diagonal. Each offender is paired with the first
    /// dimension that it equals. There are only 2^(m−1) odd residues.
    pub equal: Criterion<[usize; 2]>,
    /// Components that sum to 0, whose points lie on the other diagonal. There are only 2^(m−2)
    /// odd residues up to sign.
    pub mirrored: Criterion<[usize; 2]>,
    /// Components within √(2^m)/4 of 0, whose points fill the square slowly, along a few lines.
    /// The customary 1 of dimension 0 is exempt, and so are the dimensions in which only a tiny
    /// residue is left that is neither equal nor mirrored.
    pub tiny: Criterion<usize>,
}

/// One criterion, applied to as many dimensions as any vector could meet it in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Criterion<T> {
    /// How many of the first dimensions were examined.
    pub examined: usize,
    /// The dimensions, or pairs of them, that break it.
    pub offenders: Vec<T>,
}

impl Admissibility {
    /// Whether nothing offends.
    pub fn holds(&self) -> bool {
        let single =
            [&self.even, &self.tiny].iter().all(|criterion| criterion.offenders.is_empty());
        single
            && [&self.equal, &self.mirrored].iter().all(|criterion| criterion.offenders.is_empty())
    }
}

impl Lattice {
    /// Applies the criteria at 2^`m` points, for `m` from 1 to 62.
    pub fn admissibility(&self, m: u32) -> Result<Admissibility, GeneratorError> {
        if !(1..=62).contains(&m) {
            return Err(GeneratorError::Level { base: 2, asked: m, limit: 62 });
        }
        let points = 1u64 << m;
        let residues: Vec<u64> =
            self.components().iter().map(|component| component % points).collect();
        let first = |bound: u64| &residues[..bound.clamp(1, residues.len() as u64) as usize];

        let largest_tiny = ((points - 1) / 16).isqrt();
        let tiny_besides_one = largest_tiny.div_ceil(2).saturating_sub(1);
        let is_tiny = |dimension: usize, residue: u64| {
            (1..=largest_tiny).contains(&residue.min(points - residue))
                && (dimension, residue) != (0, 1)
        };
        Ok(Admissibility {
            even: singles(&residues, |_, residue| residue % 2 == 0),
            equal: pairs(first(points / 2), |residue| residue),
            mirrored: pairs(first(points / 4), |residue| (points - residue) % points),
            tiny: singles(first(points / 4 - tiny_besides_one), is_tiny),
        })
    }
}

fn singles(residues: &[u64], offends: impl Fn(usize, u64) -> bool) -> Criterion<usize> {
    let offenders =
        (0..residues.len()).filter(|&dimension| offends(dimension, residues[dimension]));
    Criterion { examined: residues.len(), offenders: offenders.collect() }
}

/// Finds the dimensions whose `partner` is an earlier dimension's residue.
fn pairs(residues: &[u64], partner: impl Fn(u64) -> u64) -> Criterion<[usize; 2]> {
    let mut first_with = HashMap::new();
    let mut offenders = Vec::new();
    for (dimension, &residue) in residues.iter().enumerate() {
        offenders.extend(first_with.get(&partner(residue)).map(|&earlier| [earlier, dimension]));
        first_with.entry(residue).or_insert(dimension);
    }
    Criterion { examined: residues.len(), offenders }
}

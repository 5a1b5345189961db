//! The kinds of integrand, and the dimensions that they are put on.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use cuqmc_kernels::hash::child;

use super::integrand::{Factor, Integrand};
use crate::error::{Error, find_named};

/// Two dimensions are paired only if they are fewer than this apart.
const REACH: u32 = 32;

/// What the pixels integrate, and in which dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// Straight edges in the aligned pairs of dimensions, (2k, 2k + 1).
    Edges,
    /// Straight edges in all other pairs that are fewer than 32 dimensions apart.
    OtherEdges,
    /// Products of two edges in two neighbouring aligned pairs.
    Edges4d,
    /// Smooth, non-periodic peaks in the aligned pairs.
    Smooth,
    /// Products of two such peaks in two neighbouring aligned pairs.
    Smooth4d,
}

impl Case {
    /// Every case.
    pub const ALL: &[Self] =
        &[Self::Edges, Self::OtherEdges, Self::Edges4d, Self::Smooth, Self::Smooth4d];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Edges => "edges",
            Self::OtherEdges => "other-edges",
            Self::Edges4d => "edges-4d",
            Self::Smooth => "smooth",
            Self::Smooth4d => "smooth-4d",
        }
    }

    /// There are thirty times as many other pairs as aligned ones.
    pub(super) fn default_integrands(self) -> u32 {
        if self == Self::OtherEdges { 8 } else { 48 }
    }

    /// `count` integrands for each projection that begins at `first` and lies in `dimensions`.
    pub(super) fn integrands(
        self,
        first: u32,
        dimensions: &Range<u32>,
        count: u32,
    ) -> Vec<Integrand> {
        let mut projections: Vec<Vec<[u32; 2]>> = match self {
            Self::OtherEdges => {
                ((first | 1) + 1..first + REACH).map(|j| vec![[first, j]]).collect()
            }
            _ if first % 2 == 1 => Vec::new(),
            Self::Edges | Self::Smooth => vec![vec![[first, first + 1]]],
            Self::Edges4d | Self::Smooth4d => {
                vec![vec![[first, first + 1], [first + 2, first + 3]]]
            }
        };
        projections.retain(|pairs| pairs.iter().all(|[_, last]| dimensions.contains(last)));
        let integrand = |pairs: &[[u32; 2]], number: u32| {
            let factors = pairs.iter().map(|&pair| {
                let key = child(child(child(first, pair[0]), pair[1]), number);
                let factor = match self {
                    Self::Smooth | Self::Smooth4d => Factor::peak(key),
                    _ if pair[0] == first => Factor::edge(key, number, count),
                    // Stratifying both would make the two edges parallel.
                    _ => Factor::edge(key, 0, 1),
                };
                (factor, pair)
            });
            Integrand(factors.collect())
        };
        projections
            .iter()
            .flat_map(|pairs| (0..count).map(|number| integrand(pairs, number)))
            .collect()
    }
}

impl fmt::Display for Case {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Case {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        find_named("case", name, Self::ALL.iter().copied(), Self::name)
    }
}

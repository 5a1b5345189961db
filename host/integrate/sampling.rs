//! Which sequence an integration uses, and how each replicate randomises it.

use cuqmc_kernels::Scramble;
use cuqmc_kernels::hash::seed_key;

use super::points::{Noise, Points};
use crate::error::{Error, GeneratorError, Result};
use crate::generator::{Generator, MAX_DIMENSIONS};
use crate::request::{Layout, Request};
use crate::samplers::Family;

/// Where an integration takes its points from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sequence {
    /// Sobol's sequence, under Owen's scramble.
    #[default]
    Sobol,
    /// Halton's sequence, its digits permuted.
    Halton,
    /// A rank-1 lattice sequence, shifted.
    Lattice,
    /// The digital sequence of the caller's matrices. Without any, each replicate has other random
    /// ones, digitally shifted. A few of those are bad: take the median.
    Net,
    /// Another random generator vector for each replicate, shifted. A few are bad: take the median.
    RandomLattice,
    /// White noise: the baseline.
    MonteCarlo,
}

impl Sequence {
    /// Every sequence.
    pub const ALL: &[Self] = &[
        Self::Sobol,
        Self::Halton,
        Self::Lattice,
        Self::Net,
        Self::RandomLattice,
        Self::MonteCarlo,
    ];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sobol => "sobol",
            Self::Halton => "halton",
            Self::Lattice => "lattice",
            Self::Net => "net",
            Self::RandomLattice => "random-lattice",
            Self::MonteCarlo => "monte-carlo",
        }
    }

    fn family(self) -> Option<Family> {
        match self {
            Self::Sobol => Some(Family::Sobol),
            Self::Halton => Some(Family::Halton),
            Self::Lattice | Self::RandomLattice => Some(Family::Lattice),
            Self::Net => Some(Family::Net),
            Self::MonteCarlo => None,
        }
    }
}

/// Makes a generator of so many dimensions from a seed, as [`Generator::lfsr`] does.
pub type DrawGenerator = fn(usize, Option<u64>) -> std::result::Result<Generator, GeneratorError>;

/// The options that decide the points. Threads, chunks and ranks are not among them.
#[derive(Clone, Debug, Default)]
pub(super) struct Sampling {
    pub dimensions: u32,
    pub sequence: Sequence,
    pub scramble: Option<Scramble>,
    pub generator: Option<Generator>,
    pub draw: Option<DrawGenerator>,
    pub seed: u64,
    pub part: Option<(u32, u32)>,
    pub fold: bool,
    pub normal: bool,
}

impl Sampling {
    /// Refuses what a request would take, but an integration cannot.
    pub fn check(&self) -> Result<()> {
        let (name, dimensions) = (self.sequence.name(), self.dimensions);
        let message = if !(1..=MAX_DIMENSIONS).contains(&(dimensions as usize)) {
            format!("an integral has 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}")
        } else if let Some(scramble) = self.scramble.filter(|scramble| !scramble.is_seeded()) {
            format!(
                "under the scramble {} all replicates are equal, and the error bar is 0: \
                 choose a seeded one, or leave it out",
                scramble.name()
            )
        } else if self.sequence == Sequence::MonteCarlo
            && (self.scramble.is_some() || self.generator.is_some() || self.draw.is_some())
        {
            format!("{name} has no scramble and no generator: leave them out")
        } else if self.generator.is_some() && self.drawing().is_some() {
            format!(
                "{name} draws a generator for each replicate here: \
                 for a fixed one choose the sequence lattice or net"
            )
        } else {
            return Ok(());
        };
        Err(Error::Invalid(message))
    }

    /// The seed of a replicate. A seed's upper half is hashed and its lower half maps one to one,
    /// so no two replicates share a key, and the runs of neighbouring seeds share no replicates.
    pub fn seed_of(&self, replicate: u32) -> u64 {
        (u64::from(seed_key(self.seed)) << 32) | u64::from(replicate)
    }

    /// The first `count` points of a replicate.
    pub fn replicate(&self, replicate: u32, count: u64, layout: Layout) -> Result<Points> {
        let seed = self.seed_of(replicate);
        let Some(family) = self.sequence.family() else {
            return Noise::new(self, seed, count, layout).map(Points::Noise);
        };
        let mut request = (Request::points(family).dimensions(self.dimensions))
            .count(count)
            .seed(seed)
            .layout(layout)
            .fold(self.fold);
        if let Some((part, of)) = self.part {
            request = request.part(part, of);
        }
        // Random matrices need only a shift, which is cheaper than Owen's scramble.
        let usual =
            (self.sequence == Sequence::Net && self.generator.is_none()).then_some(Scramble::Xor);
        if let Some(scramble) = self.scramble.or(usual) {
            request = request.scramble(scramble);
        }
        if let Some(draw) = self.drawing() {
            let dimensions = self.dimensions as usize + usize::from(self.part.is_some());
            request = request.generator(draw(dimensions, Some(seed))?);
        } else if let Some(generator) = &self.generator {
            request = request.generator(generator.clone());
        }
        request.build().map(Points::Request)
    }

    fn drawing(&self) -> Option<DrawGenerator> {
        self.draw.or((self.sequence == Sequence::RandomLattice).then_some(Generator::random))
    }
}

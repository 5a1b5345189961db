//! Which points an integration uses, and how each replicate randomises them.

pub(super) mod bounds;
pub(super) mod points;
pub(super) mod sequence;

use cuqmc_kernels::Scramble;
use cuqmc_kernels::hash::seed_key;
use cuqmc_kernels::sequence::Enumeration;

use crate::error::{Error, GeneratorError, Result, require};
use crate::generator::{Generator, MAX_DIMENSIONS};
use crate::request::{Layout, Request};
use points::{Noise, Points};
use sequence::Sequence;

/// Makes a generator of so many dimensions from a seed, as [`Generator::lfsr`] does.
pub type DrawGenerator = fn(usize, Option<u64>) -> std::result::Result<Generator, GeneratorError>;

/// The seed that an integration with `seed` gives to the request of one of its replicates.
///
/// No two replicates of a seed share a scramble, and neighbouring seeds share no replicates.
pub fn replicate_seed(seed: u64, replicate: u32) -> u64 {
    // A request hashes a seed's upper half, and maps its lower half one to one.
    (u64::from(seed_key(seed)) << 32) | u64::from(replicate)
}

/// The options that decide the points. Threads, chunks and ranks are not among them.
#[derive(Clone, Debug, Default)]
pub(super) struct Sampling {
    pub dimensions: u32,
    pub sequence: Sequence,
    pub scramble: Option<Scramble>,
    pub generator: Option<Generator>,
    /// One of [`Generator::NAMES`], until [`resolve`](Self::resolve) replaces it.
    pub generator_name: Option<&'static str>,
    pub draw: Option<DrawGenerator>,
    pub interlace: Option<u32>,
    pub seed: u64,
    pub part: Option<(u32, u32)>,
    pub fold: bool,
    pub normal: bool,
}

impl Sampling {
    /// The sequence that the options come to. A generator that a seed defines is drawn anew for
    /// each replicate.
    pub fn sequence_in_use(&self, prefers_random_lattices: bool) -> Sequence {
        use Sequence::{Lattice, Net, RandomLattice, Sobol};
        match (self.sequence, self.generator_name) {
            (Sobol, Some("random")) => Net,
            (Lattice, Some("random" | "lfsr" | "polynomial")) => RandomLattice,
            (Lattice, None) if prefers_random_lattices && !self.has_generator() => RandomLattice,
            (sequence, _) => sequence,
        }
    }

    /// Turns a generator's name into what it names, and refuses options that do not go together.
    pub fn resolve(&mut self, prefers_random_lattices: bool) -> Result<()> {
        let dimensions = self.dimensions;
        require!(
            (1..=MAX_DIMENSIONS).contains(&(dimensions as usize)),
            "an integral has 1 to {MAX_DIMENSIONS} dimensions, not {dimensions}"
        );
        self.sequence = self.sequence_in_use(prefers_random_lattices);
        match (self.sequence, self.generator_name.take()) {
            (_, None) | (Sequence::Net | Sequence::RandomLattice, Some("random")) => {}
            (Sequence::RandomLattice, Some("lfsr")) => self.draw = Some(Generator::lfsr),
            (Sequence::RandomLattice, Some("polynomial")) => {
                self.draw = Some(Generator::polynomial)
            }
            (_, Some(name)) => {
                self.generator = Some(Generator::named(name, self.generator_dimensions(), None)?)
            }
        }
        self.check()
    }

    /// Refuses what a request would take, but an integration cannot.
    fn check(&self) -> Result<()> {
        let name = self.sequence.name();
        if let Some(scramble) = self.scramble {
            require!(
                scramble.is_seeded(),
                "under the scramble {} all replicates are equal, and the error bar is 0: \
                 choose a seeded one, or leave it out",
                scramble.name()
            );
        }
        if self.sequence == Sequence::MonteCarlo {
            require!(
                self.scramble.is_none() && !self.has_generator(),
                "{name} has no scramble and no generator: leave them out"
            );
            require!(self.interlace.is_none(), "{name} cannot be interlaced; use sobol or net");
        }
        require!(
            self.generator.is_none() || self.drawing().is_none(),
            "{name} draws a generator for each replicate here: \
             for a fixed one choose the sequence lattice or net"
        );
        Ok(())
    }

    pub fn has_generator(&self) -> bool {
        self.generator.is_some() || self.generator_name.is_some() || self.draw.is_some()
    }

    /// The first `count` points of a replicate.
    pub fn replicate(&self, replicate: u32, count: u64, layout: Layout) -> Result<Points> {
        let seed = replicate_seed(self.seed, replicate);
        let Some(family) = self.sequence.family() else {
            return self.noise(seed, count, layout).map(Points::Noise);
        };
        let mut request = (Request::points(family).dimensions(self.dimensions))
            .count(count)
            .seed(seed)
            .layout(layout)
            .fold(self.fold);
        if let Some((part, of)) = self.part {
            request = request.part(part, of);
        }
        if let Some(factor) = self.interlace {
            request = request.interlace(factor);
        }
        // Random matrices need only a shift, which is cheaper than Owen's scramble.
        let usual =
            (self.sequence == Sequence::Net && self.generator.is_none()).then_some(Scramble::Xor);
        if let Some(scramble) = self.scramble.or(usual) {
            request = request.scramble(scramble);
        }
        if let Some(draw) = self.drawing() {
            request = request.generator(draw(self.generator_dimensions(), Some(seed))?);
        } else if let Some(generator) = &self.generator {
            request = request.generator(generator.clone());
        }
        request.build().map(Points::Request)
    }

    fn noise(&self, seed: u64, count: u64, layout: Layout) -> Result<Noise> {
        let (part, of) = self.part.unwrap_or((0, 1));
        let enumeration = Enumeration::part(part, of).ok_or_else(|| {
            Error::Invalid(format!("there is no part {part} of {of}: parts count from 0"))
        })?;
        let last = enumeration.last_position();
        require!(count - 1 <= last, "part {part} of {of} has {} points, not {count}", last + 1);
        Ok(Noise { seed, enumeration, dimensions: self.dimensions, fold: self.fold, layout })
    }

    /// A part takes one dimension more, and interlacing takes several for each.
    fn generator_dimensions(&self) -> usize {
        let factor = self.interlace.unwrap_or(1).max(1) as usize;
        (self.dimensions as usize + usize::from(self.part.is_some())).saturating_mul(factor)
    }

    fn drawing(&self) -> Option<DrawGenerator> {
        self.draw.or((self.sequence == Sequence::RandomLattice).then_some(Generator::random))
    }
}

//! Higher-order nets. Interlacing changes only the matrices, so every back end has it.

use cuqmc_kernels::Scramble;
use cuqmc_tables::SOBOL_DIMENSIONS;

use super::builder::{RequestBuilder, Subject};
use crate::error::{Result, require};
use crate::generator::{Generator, interlace};
use crate::samplers::Family;

/// This leaves each matrix six or seven of an `f64`'s 53 bits.
const MAX_FACTOR: u32 = 8;

/// A request's interlacing, once it is checked.
pub(super) struct Interlacing {
    factor: usize,
    /// The seed of the scramble that comes before it.
    seed: Option<u64>,
}

impl RequestBuilder {
    /// Makes a base-2 net of order `factor`, from 1 to 8: each dimension takes its digits in turn
    /// from `factor` dimensions of the sequence. On a smooth function, the error then falls about as
    /// the count to the power of −`factor`. The default, 1, changes nothing.
    ///
    /// The usual scramble is then `matrix`, which is applied before the digits are interlaced.
    pub fn interlace(self, factor: u32) -> Self {
        Self { interlace: Some(factor), ..self }
    }

    /// The dimensions of a generator that so many dimensions of the request take.
    pub(super) fn matrices_for(&self, dimensions: usize) -> usize {
        dimensions * self.interlace.unwrap_or(1).clamp(1, MAX_FACTOR) as usize
    }

    /// Checks the interlacing, and leaves as the scramble what comes after it: a digital shift.
    pub(super) fn take_interlacing(&mut self) -> Result<Option<Interlacing>> {
        let Some(factor) = self.interlace else { return Ok(None) };
        let scramble = self.scramble;
        require!(
            matches!(self.subject, Subject::Points(Family::Sobol | Family::Net)),
            "only the sequences sobol and net can be interlaced; use one, or leave that out"
        );
        require!(
            (1..=MAX_FACTOR).contains(&factor),
            "the interlacing factor is {factor}; use 1 to {MAX_FACTOR}"
        );
        if factor == 1 {
            return Ok(None);
        }
        require!(
            self.part.is_none(),
            "a part of an interlaced net loses its higher order; share out ranges of points instead"
        );
        require!(
            scramble != Some(Scramble::Owen),
            "the scramble `owen` would undo the interlacing's higher order; use `matrix` or `xor`"
        );
        let is_scrambled = scramble.is_none_or(|given| given == Scramble::Matrix);
        if is_scrambled {
            self.scramble = Some(Scramble::Xor);
        }
        let seed = is_scrambled.then(|| self.seed.unwrap_or(0));
        Ok(Some(Interlacing { factor: factor as usize, seed }))
    }
}

impl Interlacing {
    /// Refuses dimensions that need more than the `available` matrices.
    fn check(&self, dimensions: usize, available: usize) -> Result<()> {
        let (factor, limit) = (self.factor, available / self.factor);
        require!(
            dimensions <= limit,
            "{dimensions} dimensions interlaced by {factor} take {} matrices, but there are only \
             {available}; ask for at most {limit}, or lower the factor",
            factor * dimensions
        );
        Ok(())
    }

    /// The interlaced matrices of a generator, or else of Sobol's sequence.
    pub fn apply(&self, generator: Option<Generator>, dimensions: usize) -> Result<Generator> {
        self.check(dimensions, generator.as_ref().map_or(SOBOL_DIMENSIONS, Generator::dimensions))?;
        let net = generator.map_or_else(|| Generator::sobol(self.factor * dimensions), Ok)?;
        let net = net.into_net()?;
        require!(
            net.base() == 2,
            "a net in base {} cannot be interlaced; use one in base 2",
            net.base()
        );
        Ok(interlace(&net, self.factor, dimensions, self.seed)?.into())
    }
}

//! The generator vector of a lattice.

use std::borrow::Cow;
use std::ops::Range;

use cuqmc_kernels::Quad;
use cuqmc_tables::{KUO, RENDER, words};

use crate::error::Result;
use crate::samplers::definition::{Limits, Options};

/// A generator vector as the kernels take it.
pub(crate) struct Vector {
    pub quads: Cow<'static, [Quad]>,
    pub dimensions: usize,
    pub limits: Limits,
}

impl Vector {
    /// The caller's vector, or else `table`.
    pub fn new(options: &Options, table: &'static [Quad], built_for: u64) -> Result<Self> {
        let Some(generator) = &options.extras.generator else {
            let limits = Limits { built_for: Some(built_for), ..Limits::NONE };
            return Ok(Self { quads: table.into(), dimensions: 4 * table.len(), limits });
        };
        let lattice = generator.clone().into_lattice()?;
        let components = lattice.components();
        let low: Vec<u32> = components.iter().map(|&component| component as u32).collect();
        // A component's bits from the 33rd on matter from index 2^32 on.
        let wide = components.iter().any(|&component| component > u32::MAX.into());
        Ok(Self {
            quads: in_quads(low).into(),
            dimensions: components.len(),
            limits: Limits {
                last_index: if wide { u32::MAX.into() } else { u64::MAX },
                built_for: lattice.sequence_points()?,
            },
        })
    }

    #[inline(always)]
    pub fn component(&self, dimension: u32) -> u32 {
        words(&self.quads)[dimension as usize]
    }

    /// The first dimension of the lap through the vector that holds `dimension`, and its component.
    #[inline(always)]
    pub fn lap_and_component(&self, dimension: u32) -> (u32, u32) {
        let length = self.lap_length();
        let inside = if dimension < length { dimension } else { dimension % length };
        (dimension - inside, self.component(inside))
    }

    #[inline(always)]
    pub fn lap_length(&self) -> u32 {
        4 * self.quads.len() as u32
    }

    pub fn components(&self, dimensions: Range<u32>) -> Vec<u32> {
        dimensions.map(|dimension| self.component(dimension)).collect()
    }
}

/// Kernels read whole fours, so the shipped vectors lend up to three components that this one lacks.
fn in_quads(mut components: Vec<u32>) -> Vec<Quad> {
    let mut spare = words(&RENDER).iter().chain(words(&KUO)).skip(4);
    while !components.len().is_multiple_of(4) {
        let unused = spare.find(|component| !components.contains(component));
        components.push(unused.copied().unwrap_or(u32::MAX));
    }
    components.as_chunks().0.iter().copied().map(Quad).collect()
}

//! The generator vector of a lattice.

use std::borrow::Cow;
use std::ops::Range;

use cuqmc_kernels::Quad;
use cuqmc_kernels::sequence::Lattice;
use cuqmc_tables::words;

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
        let component = |j: usize| match components.get(j) {
            Some(&component) => component as u32,
            None => Lattice::spare_component(j as u32),
        };
        let quad = |group: usize| Quad([0, 1, 2, 3].map(|lane| component(4 * group + lane)));
        // A component's bits from the 33rd on matter from index 2^32 on.
        let wide = components.iter().any(|&component| component > u32::MAX.into());
        Ok(Self {
            quads: (0..components.len().div_ceil(4)).map(quad).collect(),
            dimensions: components.len(),
            limits: Limits {
                last_index: if wide { u32::MAX.into() } else { u64::MAX },
                built_for: lattice.sequence_points()?,
            },
        })
    }

    #[inline(always)]
    pub fn component(&self, dimension: u32) -> u32 {
        let tabled = words(&self.quads).get(dimension as usize).copied();
        tabled.unwrap_or_else(|| Lattice::spare_component(dimension))
    }

    pub fn components(&self, dimensions: Range<u32>) -> Vec<u32> {
        dimensions.map(|dimension| self.component(dimension)).collect()
    }
}

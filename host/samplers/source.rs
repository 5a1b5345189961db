//! A built sampler with its type erased, so that back ends are written and compiled once.

use std::fmt;
use std::ops::Range;

use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Settings};

use super::definition::{Definition, Extra, Limits, Options};
use super::scalar::ScalarTile;
use crate::block::Block;
use crate::error::Result;
use crate::process::float_mode::with_default_floats;
use crate::simd::{Output, Rows, Token, with_isa};

type ScalarForm = fn(&Settings, &[Quad], ScalarTile);

/// One line of the kernels' list.
pub(crate) struct Entry {
    pub name: &'static str,
    pub module: &'static str,
    pub per_pixel: bool,
    pub takes: &'static [Extra],
    pub scrambles: &'static [Scramble],
    build: fn(&Options) -> Result<Box<dyn Erased>>,
    scalar: ScalarForm,
}

impl Entry {
    pub(super) const fn of<D: Definition>(
        name: &'static str,
        module: &'static str,
        per_pixel: bool,
        scalar: ScalarForm,
    ) -> Self {
        Self {
            name,
            module,
            per_pixel,
            takes: D::TAKES,
            scrambles: D::SCRAMBLES,
            build: |options| Ok(Box::new(D::new(options)?)),
            scalar,
        }
    }
}

/// A sampler with its tables, shared by a request and its chunks.
pub(crate) struct Source {
    entry: &'static Entry,
    settings: Settings,
    enumeration: Enumeration,
    definition: Box<dyn Erased>,
}

impl Source {
    pub fn new(entry: &'static Entry, options: &Options) -> Result<Self> {
        let (settings, enumeration) = (options.settings, options.enumeration);
        Ok(Self {
            entry,
            settings,
            enumeration,
            definition: with_default_floats(|| (entry.build)(options))?,
        })
    }

    pub fn entry(&self) -> &'static Entry {
        self.entry
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn enumeration(&self) -> &Enumeration {
        &self.enumeration
    }

    pub fn table(&self) -> &[Quad] {
        self.definition.parts().0
    }

    pub fn limits(&self) -> Limits {
        self.definition.parts().1
    }

    /// See [`Definition::reference`].
    pub fn reference(&self, x: u32, y: u32) -> Box<dyn Fn(u64, u32) -> u32 + '_> {
        self.definition.boxed_reference(x, y)
    }

    /// Computes a tile with the kernels' own code: see [`ScalarTile`].
    pub fn scalar(
        &self,
        rows: &Rows,
        dimensions: Range<u32>,
        out: &mut [u32],
        strides: [usize; 2],
    ) {
        let tile = ScalarTile { rows, dimensions, out, strides };
        (self.entry.scalar)(&self.settings, self.table(), tile);
    }

    /// Computes a tile with the vector form, as columns that start `stride` apart.
    pub fn columns(
        &self,
        token: Token,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        self.definition.columns(token, rows, groups, out, stride);
    }

    /// See [`Definition::bulk`].
    pub fn bulk(&self, block: &Block, output: &mut Output) -> bool {
        self.definition.try_bulk(block, output)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {:?} {:?}", self.entry.name, self.settings, self.enumeration)
    }
}

/// [`Definition`] without its generics.
trait Erased: Send + Sync {
    fn parts(&self) -> (&[Quad], Limits);
    fn boxed_reference(&self, x: u32, y: u32) -> Box<dyn Fn(u64, u32) -> u32 + '_>;
    fn columns(
        &self,
        token: Token,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    );
    fn try_bulk(&self, block: &Block, output: &mut Output) -> bool;
}

impl<D: Definition> Erased for D {
    fn parts(&self) -> (&[Quad], Limits) {
        (self.table(), self.limits())
    }

    fn boxed_reference(&self, x: u32, y: u32) -> Box<dyn Fn(u64, u32) -> u32 + '_> {
        Box::new(self.reference(x, y))
    }

    fn columns(
        &self,
        token: Token,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        with_isa!(
            token,
            isa => self.tile(isa, rows, groups, out, stride),
            scalar => unreachable!("the scalar path has its own form")
        );
    }

    fn try_bulk(&self, block: &Block, output: &mut Output) -> bool {
        with_isa!(output.token, isa => self.bulk(isa, block, output), scalar => false)
    }
}

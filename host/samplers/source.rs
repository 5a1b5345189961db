//! A built sampler with its type erased, so that back ends are written and compiled once.

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::path::Plan;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Settings};

use super::definition::{Batching, Definition, Extra, Limits, LowHalves, Options};
use super::domain::{Domain, Strided};
use super::scalar::{Extension, ScalarBatch};
use crate::block::Block;
use crate::error::Result;
use crate::process::float_mode::with_default_floats;
use crate::simd::{Output, Rows, Token, with_isa};

type ScalarForm = fn(&Settings, &[Quad], ScalarBatch);
type Extender = fn(&Settings, &[Quad], Extension);
type PlanOf = fn(&Settings) -> Plan;

/// One line of the kernels' list.
pub(crate) struct Entry {
    pub name: &'static str,
    pub module: &'static str,
    pub takes: &'static [Extra],
    pub scrambles: &'static [Scramble],
    build: fn(&Options) -> Result<Box<dyn Erased>>,
    scalar: ScalarForm,
    extend: Extender,
    plan: Option<PlanOf>,
}

impl Entry {
    /// Pixel samplers have a `plan` for their paths, and sequences have none.
    pub(super) const fn of<D: Definition>(
        name: &'static str,
        module: &'static str,
        plan: Option<PlanOf>,
        scalar: ScalarForm,
    ) -> Self {
        Self {
            name,
            module,
            takes: D::TAKES,
            scrambles: D::SCRAMBLES,
            build: |options| Ok(Box::new(D::new(options)?)),
            scalar,
            extend: |_, _, _| {},
            plan,
        }
    }

    /// Only sequences have fractions.
    pub(super) const fn extending(self, extend: Extender) -> Self {
        Self { extend, ..self }
    }

    pub const fn is_per_pixel(&self) -> bool {
        self.plan.is_some()
    }

    /// The domain of a pixel sampler's paths that these keys name. With no key, a path has the
    /// sampler's own values.
    pub fn domain(&self, settings: &Settings, keys: &[u32]) -> Option<Domain> {
        self.plan.filter(|_| !keys.is_empty()).map(|plan| Domain::new(plan(settings), keys))
    }
}

/// A sampler with its tables, shared by a request and its chunks.
pub(crate) struct Source {
    entry: &'static Entry,
    settings: Settings,
    enumeration: Enumeration,
    definition: Box<dyn Erased>,
    domain: Option<Domain>,
    /// The table with its part for fractions, or nothing if it has no such part.
    whole_table: OnceLock<Vec<Quad>>,
}

impl Source {
    /// `domain` is one that the options do not stand for already.
    pub fn new(entry: &'static Entry, options: &Options, domain: Option<Domain>) -> Result<Self> {
        let (settings, enumeration) = (options.settings, options.enumeration);
        let definition = with_default_floats(|| (entry.build)(options))?;
        Ok(Self { entry, settings, enumeration, definition, domain, whole_table: OnceLock::new() })
    }

    /// Of a sequence that is built already.
    pub(super) fn of(
        entry: &'static Entry,
        settings: Settings,
        enumeration: Enumeration,
        definition: impl Definition,
    ) -> Self {
        let definition = Box::new(definition);
        Self {
            entry,
            settings,
            enumeration,
            definition,
            domain: None,
            whole_table: OnceLock::new(),
        }
    }

    pub fn is_in_domain(&self) -> bool {
        self.domain.is_some()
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
        let table = self.definition.kernel_table();
        let whole = self.whole_table.get_or_init(|| match self.definition.kernel_low_table() {
            low if low.is_empty() => low,
            low => [table, &low].concat(),
        });
        if whole.is_empty() { table } else { whole }
    }

    /// See [`Definition::low_halves`].
    pub fn low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        self.definition.way_to_low_halves(largest_index)
    }

    /// Turns a block's coordinates into the halves of its fractions, with the kernels' own code.
    pub fn extend(
        &self,
        block: &Block,
        position_of_row: &dyn Fn(usize) -> u64,
        tops: &mut [u32],
        lows: &mut [u32],
    ) {
        let index_of_row = &|row| self.enumeration.index(position_of_row(row));
        (self.entry.extend)(
            &self.settings,
            self.table(),
            Extension { block, index_of_row, tops, lows },
        );
    }

    /// See [`Definition::reference_fraction`].
    pub fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        self.definition.plain_fraction(index, dimension)
    }

    pub fn limits(&self) -> Limits {
        self.definition.traits().0
    }

    pub fn batching(&self) -> Batching {
        self.definition.traits().1
    }

    /// See [`Definition::reference`].
    pub fn reference(&self, x: u32, y: u32) -> Box<dyn Fn(u64, u32) -> u32 + '_> {
        let of_pixel = |x, y| self.definition.boxed_reference(x, y);
        match &self.domain {
            Some(domain) => Box::new(domain.reference([x, y], of_pixel)),
            None => of_pixel(x, y),
        }
    }

    /// Computes a batch with the kernels' own code: see [`ScalarBatch`].
    pub fn scalar(
        &self,
        rows: &Rows,
        dimensions: Range<u32>,
        out: &mut [u32],
        strides: [usize; 2],
    ) {
        let (rows, out) = ((rows, &mut None), (out, strides));
        self.each_lap(Token::Scalar, rows, dimensions, out, |rows, dimensions, out| {
            let batch = ScalarBatch { rows, dimensions, out, strides };
            (self.entry.scalar)(&self.settings, self.definition.kernel_table(), batch);
        });
    }

    /// Computes a batch with the vector form, as columns that start `stride` apart. The rows come with
    /// scratch space for [`Domain::each_lap`].
    pub fn columns(
        &self,
        token: Token,
        rows: (&Rows, &mut Option<Rows>),
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        let dimensions = 4 * groups.start..4 * groups.end;
        self.each_lap(token, rows, dimensions, (out, [1, stride]), |rows, dimensions, out| {
            let groups = dimensions.start / 4..dimensions.end / 4;
            self.definition.columns(token, rows, groups, out, stride);
        });
    }

    /// See [`Domain::each_lap`]. Outside a domain, all dimensions are one lap on the same rows.
    fn each_lap(
        &self,
        token: Token,
        rows: (&Rows, &mut Option<Rows>),
        dimensions: Range<u32>,
        out: Strided,
        mut compute: impl FnMut(&Rows, Range<u32>, &mut [u32]),
    ) {
        match &self.domain {
            Some(domain) => domain.each_lap(token, rows, dimensions, out, compute),
            None => compute(rows.0, dimensions, out.0),
        }
    }

    /// See [`Definition::bulk`].
    pub fn bulk(&self, block: &Block, output: &mut Output) -> bool {
        !self.is_in_domain() && self.definition.try_bulk(block, output)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {:?} {:?}", self.entry.name, self.settings, self.enumeration)
    }
}

/// [`Definition`] without its generics.
trait Erased: Send + Sync {
    fn kernel_table(&self) -> &[Quad];
    fn kernel_low_table(&self) -> Vec<Quad>;
    fn way_to_low_halves(&self, largest_index: u64) -> LowHalves<'_>;
    fn plain_fraction(&self, index: u64, dimension: u32) -> u64;
    fn traits(&self) -> (Limits, Batching);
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
    fn kernel_table(&self) -> &[Quad] {
        self.table()
    }

    fn kernel_low_table(&self) -> Vec<Quad> {
        self.low_table()
    }

    fn way_to_low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        self.low_halves(largest_index)
    }

    fn plain_fraction(&self, index: u64, dimension: u32) -> u64 {
        self.reference_fraction(index, dimension)
    }

    fn traits(&self) -> (Limits, Batching) {
        (self.limits(), self.batching())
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
            isa => self.batch(isa, rows, groups, out, stride),
            scalar => unreachable!("the scalar form has its own form")
        );
    }

    fn try_bulk(&self, block: &Block, output: &mut Output) -> bool {
        let block = &block.simplified();
        with_isa!(output.token, isa => self.bulk(isa, block, output), scalar => false)
    }
}

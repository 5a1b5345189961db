//! What each sampler's file supplies, and what it is built from.

use std::ops::Range;

use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Settings};

use super::source::Source;
use crate::block::Block;
use crate::error::{Result, require};
use crate::generator::Generator;
use crate::simd::{Columns, Isa, MAX_LANES, Output, RowLanes, Rows};
use crate::tiles::Tiles;

/// The host's side of one sampler. A sequence ignores pixel coordinates.
pub(crate) trait Definition: Sized + Send + Sync + 'static {
    /// The extras that it accepts.
    const TAKES: &[Extra] = &[];

    /// Its scrambles beside `none`. A seed alone selects the first.
    const SCRAMBLES: &[Scramble] = &[];

    fn new(options: &Options) -> Result<Self>;

    /// What the kernels' `from_parts` is given.
    fn table(&self) -> &[Quad] {
        &[]
    }

    /// What follows the [`table`](Self::table), for the sake of fractions.
    fn low_table(&self) -> Vec<Quad> {
        Vec::new()
    }

    /// The fastest way to the low halves of a sequence's fractions, up to this index.
    fn low_halves(&self, _largest_index: u64) -> LowHalves<'_> {
        LowHalves::OneByOne
    }

    /// The [`reference`](Self::reference) for a sequence's fractions.
    fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        u64::from(self.reference(0, 0)(index, dimension)) << 32
    }

    fn limits(&self) -> Limits {
        Limits::NONE
    }

    fn batching(&self) -> Batching {
        Batching::USUAL
    }

    /// A pixel's coordinate by index and dimension, in plain code that follows the definition:
    /// no multi-digit tables and no reciprocals. Every other form is checked against this.
    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32;

    /// The vector form: pushes the four dimensions of each group. Dimensions past the request's
    /// last may hold anything. Must be `#[inline(always)]`.
    fn lanes<S: Isa>(&self, _rows: RowLanes<S>, _groups: Range<u32>, _out: &mut Columns) {
        // Evaluated only if this default is compiled in, which the default `batch` alone causes.
        const { panic!("a sampler must supply its vector form: `lanes` or `batch`") }
    }

    /// The vector form of a whole batch, as columns that start `stride` apart. A sampler that gains
    /// from taking several vectors at once supplies this instead of [`lanes`](Self::lanes). Must be
    /// `#[inline(always)]`.
    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        for row in (0..rows.len).step_by(S::LANES) {
            let mut columns = Columns::new(&mut out[row..], stride);
            self.lanes(rows.lanes(isa, row), groups.clone(), &mut columns);
        }
    }

    /// Fills a whole block by a faster way, where it has one. Must be `#[inline(always)]`.
    #[inline(always)]
    fn bulk<S: Isa>(&self, _isa: S, _block: &Block, _output: &mut Output) -> bool {
        false
    }
}

/// How the low halves of [fractions](cuqmc_kernels::number::fraction) follow from their coordinates.
#[derive(Clone, Copy)]
pub(crate) enum LowHalves<'a> {
    /// Each dimension has one, which is the child of this key, or 0.
    Shifted(Option<u32>),
    /// They are hashes of the coordinates, under this key.
    Random(u32),
    /// They are the coordinates of another net. Owen's scramble comes after that.
    Net { net: &'a Source, owen_key: Option<u32> },
    /// Each dimension has a denominator and its reciprocal.
    Ratios(&'a [[u32; 2]]),
    /// Only the kernels' own code has them.
    OneByOne,
}

/// How far a generator reaches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    /// Later indices are refused.
    pub last_index: u64,
    /// More points than this get a warning.
    pub built_for: Option<u64>,
}

impl Limits {
    pub const NONE: Self = Self { last_index: u64::MAX, built_for: None };
}

/// The sizes of batch that suit a vector form.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Batching {
    /// A fill of fewer rows takes the scalar form, which beats vectors that are mostly empty.
    pub fewest_for_vectors: usize,
    /// A batch has a multiple of this many rows, where the fill has enough.
    pub rows: usize,
}

impl Batching {
    pub const USUAL: Self = Self { fewest_for_vectors: 4, rows: MAX_LANES };
}

/// A request's checked options.
pub(crate) struct Options {
    /// What the caller calls the sampler, for messages.
    pub name: &'static str,
    pub settings: Settings,
    pub seed: Option<u64>,
    /// The scramble that the caller named. `settings` has the one in effect.
    pub scramble: Option<Scramble>,
    pub dimensions: Range<u32>,
    pub enumeration: Enumeration,
    pub extras: Extras,
}

impl Options {
    /// How many dimensions the table must hold, or an error if there are only `available`.
    pub fn table_dimensions(&self, available: usize) -> Result<usize> {
        let needed = self.dimensions.end as usize;
        let whose = match self.extras.generator {
            Some(_) => "this generator",
            None => self.name,
        };
        require!(
            needed <= available,
            "{needed} dimensions are needed, but {whose} has {available}; \
             ask for fewer, or use another generator"
        );
        Ok(needed)
    }
}

/// The tables that only some samplers accept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extras {
    pub generator: Option<Generator>,
    pub permutations: Option<Vec<Vec<u32>>>,
    pub tiles: Option<Tiles>,
}

/// An option that only some samplers accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    /// The samples depend on how many a pixel is to have.
    DeclaredCount,
    Generator,
    Instances,
    Permutations,
    Tiles,
}

/// Says what is wrong, unless `digits` holds each digit of the base once.
pub(crate) fn check_permutation(
    dimension: usize,
    base: usize,
    digits: &[u32],
) -> Result<(), String> {
    let wrong = |fault: String| {
        let rule = format!("list each of the digits 0 to {} once", base - 1);
        Err(format!("the permutation of dimension {dimension} {fault}; {rule}"))
    };
    if digits.len() != base {
        return wrong(format!("has {} digits, but its base is {base}", digits.len()));
    }
    let mut seen = vec![false; base];
    for &digit in digits {
        match seen.get_mut(digit as usize) {
            None => return wrong(format!("has the digit {digit}, but its base is {base}")),
            Some(true) => return wrong(format!("repeats the digit {digit}")),
            Some(seen) => *seen = true,
        }
    }
    Ok(())
}

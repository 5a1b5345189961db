//! One scrambled Halton sequence, in the forms of the kernels, the reference and the vectors.

use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::Quad;

use super::digits::{Digits, MAX_DIMENSIONS, Scrambling};
use super::dimension::Dimension;
use super::lanes::Affine;
use super::nearby::MOST_SCATTERED;
use super::table;
use crate::error::{Result, require};
use crate::samplers::definition::{Batching, Options};

/// Each form's tables are built when it is first used. An integration makes a sequence for every
/// replicate, and the kernels' table alone would cost more than most replicates.
pub(crate) struct Scrambled {
    pub(super) scrambling: Scrambling,
    pub(super) dimensions: Range<u32>,
    /// The coordinate of index 0 in base 2, where every scramble only flips bits.
    pub(super) flipped_bits: u32,
    /// A sampler's own quads, which follow the sequence's in the table.
    pub appendix: Vec<Quad>,
    table: OnceLock<Vec<Quad>>,
    /// Both have the request's dimensions that have an odd base.
    pub(super) by_chunks: OnceLock<Vec<Dimension>>,
    pub(super) affine: OnceLock<Vec<Affine>>,
}

pub(super) fn check_dimensions(options: &Options) -> Result<()> {
    let (name, needed) = (options.name, options.dimensions.end);
    require!(
        needed <= MAX_DIMENSIONS,
        "{needed} dimensions are needed, but {name} has {MAX_DIMENSIONS}; ask for fewer"
    );
    Ok(())
}

impl Scrambled {
    pub(super) fn new(scrambling: Scrambling, options: &Options) -> Result<Self> {
        check_dimensions(options)?;
        Ok(Self {
            flipped_bits: Digits::new(&scrambling, 0).radical_inverse(0),
            scrambling,
            dimensions: options.dimensions.clone(),
            appendix: Vec::new(),
            table: OnceLock::new(),
            by_chunks: OnceLock::new(),
            affine: OnceLock::new(),
        })
    }

    /// The pixel samplers' sequence.
    pub fn for_pixels(options: &Options) -> Result<Self> {
        let key = options.seed.map(|_| options.settings.key);
        Self::new(Scrambling::Linear(key), options)
    }

    pub fn reference(&self, index: u64, dimension: u32) -> u32 {
        Digits::new(&self.scrambling, dimension).radical_inverse(index)
    }

    pub fn table(&self) -> &[Quad] {
        self.table.get_or_init(|| {
            let mut table = table::build(&self.scrambling, self.dimensions.end);
            table.extend(&self.appendix);
            table
        })
    }

    /// Each dimension of a batch starts by computing the higher digits, so batches are long, and a few
    /// points are left to the kernels. Those are fast where they have rows, and slow at Faure's
    /// permutation where they have none.
    pub fn batching(&self) -> Batching {
        let fewest_for_vectors = match self.scrambling {
            _ if (self.dimensions.end as usize) < 2 * table::TABULATED => 16,
            Scrambling::Faure => 4,
            _ => 6,
        };
        Batching { fewest_for_vectors, rows: MOST_SCATTERED }
    }
}

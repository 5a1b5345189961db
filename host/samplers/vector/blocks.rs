//! How the positions of a lattice or a net are cut into blocks that differ by one point.

use std::ops::Range;

use cuqmc_kernels::sequence::{Enumeration, PartBlocks};

use crate::simd::candidates;

/// Listing more candidates than 2^this, or twice that, would cost more than longer runs save.
const MOST_CANDIDATE_BITS: u32 = 8;

/// With even strides, a block has a *row* for each of 2^`bits` positions. In an uneven part, it has
/// one for each [candidate](PartBlocks), of which it may drop two.
pub(crate) struct Blocks {
    enumeration: Enumeration,
    bits: u32,
    part: Option<Candidates>,
}

struct Candidates {
    blocks: PartBlocks,
    /// In rising order.
    low_bits: Vec<u64>,
    /// The rows of the two ends.
    ends: [usize; 2],
}

impl Blocks {
    /// Blocks of about 2^`bits` rows. An uneven part must be in natural order.
    pub fn new(enumeration: Enumeration, bits: u32) -> Self {
        let part = enumeration.in_blocks(bits.saturating_sub(1).min(MOST_CANDIDATE_BITS));
        let part = part.map(|blocks| {
            let low_bits = candidates(&enumeration, blocks.bits());
            let ends = blocks.ends().map(|end| low_bits.partition_point(|&low| low < end));
            Candidates { blocks, low_bits, ends }
        });
        Self { enumeration, bits, part }
    }

    /// The low bits of each row's index, in an uneven part.
    pub fn candidates(&self) -> Option<&[u64]> {
        self.part.as_ref().map(|part| &part.low_bits[..])
    }

    pub fn rows(&self) -> usize {
        self.candidates().map_or(1 << self.bits, <[u64]>::len)
    }

    /// The index that a block starts from.
    #[inline(always)]
    pub fn origin(&self, block: u64) -> u64 {
        match &self.part {
            Some(part) => block << part.blocks.bits(),
            None => self.enumeration.index(block << self.bits),
        }
    }

    /// The runs that make `count` points from the position `first` on: each one's block, and which of
    /// that block's coordinates it has.
    #[inline(always)]
    pub fn cover(&self, dimensions: usize, first: u64, count: u64) -> Cover<'_> {
        let (block, row) = match &self.part {
            Some(part) => part.locate(first),
            None => (first >> self.bits, (first % (1 << self.bits)) as usize),
        };
        let (part, rows, left) = (self.part.as_ref(), self.rows(), count as usize);
        Cover { part, rows, dimensions, block, row, left }
    }
}

impl Candidates {
    /// The rows that a block drops, in rising order. `usize::MAX` stands for none.
    #[inline(always)]
    fn dropped(&self, block: u64) -> [usize; 2] {
        let drops = self.blocks.drops(block << self.blocks.bits());
        let [a, b] = [0, 1].map(|end| if drops[end] { self.ends[end] } else { usize::MAX });
        [a.min(b), a.max(b)]
    }

    /// The block and the row of a position.
    fn locate(&self, position: u64) -> (u64, usize) {
        let (start, before) = self.blocks.locate(position);
        let block = start >> self.blocks.bits();
        let skip = |row: usize, dropped: usize| row + usize::from(dropped <= row);
        (block, self.dropped(block).into_iter().fold(before as usize, skip))
    }
}

/// See [`Blocks::cover`]. Between two dropped rows, a run may be empty.
pub(crate) struct Cover<'a> {
    part: Option<&'a Candidates>,
    rows: usize,
    dimensions: usize,
    block: u64,
    row: usize,
    left: usize,
}

impl Iterator for Cover<'_> {
    type Item = (u64, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let Self { rows, dimensions, block, row, left, .. } = *self;
        let end = match self.part.map(|part| part.dropped(block)) {
            Some([first, _]) if first >= row => first.min(rows),
            Some([_, second]) if second >= row => second.min(rows),
            _ => rows,
        };
        let len = left.min(end - row);
        (self.block, self.row) =
            if end + 1 < rows { (block, end + 1) } else { (block.wrapping_add(1), 0) };
        self.left -= len;
        (left > 0).then_some((block, row * dimensions..(row + len) * dimensions))
    }
}

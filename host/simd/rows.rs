//! The general vector path gives each lane a *row*: one sample of one pixel, or one point.
//!
//! All lanes then work on the same dimension, so a table entry is one broadcast, and one form of
//! a sampler serves every layout, sample count and dimension count.

use cuqmc_kernels::sequence::Enumeration;

use super::{Aligned, Isa, Lanes, MAX_LANES};
use crate::block::Block;

/// A tile of rows.
pub(crate) struct Rows {
    pub len: usize,
    pub x: Aligned,
    pub y: Aligned,
    /// The low and the high half of each index.
    pub index: Aligned,
    pub index_high: Aligned,
}

/// One vector of [`Rows`]. Lanes past the last row hold earlier rows, or zeros.
#[derive(Clone, Copy)]
pub(crate) struct RowLanes<S: Isa> {
    pub x: Lanes<S>,
    pub y: Lanes<S>,
    pub index: Lanes<S>,
    pub index_high: Lanes<S>,
}

impl Rows {
    /// Room for at least `rows`, and for a whole number of vectors.
    pub fn with_room(rows: usize) -> Self {
        let words = || Aligned::zeroed(rows.next_multiple_of(MAX_LANES));
        Self { len: 0, x: words(), y: words(), index: words(), index_high: words() }
    }

    pub fn room(&self) -> usize {
        self.x.len()
    }

    /// Takes `len` rows from row `start` of `block` on: by y, then x, then sample.
    pub fn take(&mut self, block: &Block, enumeration: &Enumeration, start: u64, len: usize) {
        self.len = len;
        let (pixel, mut sample) = (start / block.count, start % block.count);
        let width = u64::from(block.width);
        let (mut x, mut y) = ((pixel % width) as u32, (pixel / width) as u32);
        let mut row = 0;
        while row < len {
            let run = if block.count == 1 {
                let run = ((block.width - x) as usize).min(len - row);
                count_up(&mut self.x[row..row + run], block.x + x);
                x += run as u32;
                run
            } else {
                let run = (block.count - sample).min((len - row) as u64) as usize;
                self.x[row..row + run].fill(block.x + x);
                self.set_indices(row, run, enumeration, block.first + sample);
                (x, sample) = (x + 1, 0);
                run
            };
            self.y[row..row + run].fill(block.y + y);
            row += run;
            if x == block.width {
                (x, y) = (0, y + 1);
            }
        }
        if block.count == 1 {
            self.set_every_index(enumeration.index(block.first));
        }
    }

    /// Takes these rows, each as x, y and index.
    pub fn set(&mut self, rows: impl ExactSizeIterator<Item = (u32, u32, u64)>) {
        self.len = rows.len();
        for (row, (x, y, index)) in rows.enumerate() {
            (self.x[row], self.y[row]) = (x, y);
            (self.index[row], self.index_high[row]) = (index as u32, (index >> 32) as u32);
        }
    }

    pub fn set_every_index(&mut self, index: u64) {
        self.index.fill(index as u32);
        self.index_high.fill((index >> 32) as u32);
    }

    #[inline(always)]
    fn set_indices(&mut self, row: usize, run: usize, enumeration: &Enumeration, first: u64) {
        let (low, high) = (&mut self.index[row..row + run], &mut self.index_high[row..row + run]);
        if *enumeration == Enumeration::NATURAL && (first as u32).checked_add(run as u32).is_some()
        {
            count_up(low, first as u32);
            high.fill((first >> 32) as u32);
            return;
        }
        for (k, (low, high)) in low.iter_mut().zip(high).enumerate() {
            let index = enumeration.index(first + k as u64);
            (*low, *high) = (index as u32, (index >> 32) as u32);
        }
    }

    /// The vector that starts at `row`.
    #[inline(always)]
    pub fn lanes<S: Isa>(&self, isa: S, row: usize) -> RowLanes<S> {
        RowLanes {
            x: Lanes::load(isa, &self.x[row..]),
            y: Lanes::load(isa, &self.y[row..]),
            index: Lanes::load(isa, &self.index[row..]),
            index_high: Lanes::load(isa, &self.index_high[row..]),
        }
    }
}

#[inline(always)]
fn count_up(words: &mut [u32], first: u32) {
    for (k, word) in words.iter_mut().enumerate() {
        *word = first.wrapping_add(k as u32);
    }
}

/// Where a vector of rows puts its dimensions, one after another.
pub(crate) struct Columns<'a> {
    words: &'a mut [u32],
    at: usize,
    stride: usize,
}

impl<'a> Columns<'a> {
    #[inline(always)]
    pub fn new(words: &'a mut [u32], stride: usize) -> Self {
        Self { words, at: 0, stride }
    }

    #[inline(always)]
    pub fn push<S: Isa>(&mut self, dimension: Lanes<S>) {
        dimension.store(&mut self.words[self.at..]);
        self.at += self.stride;
    }
}

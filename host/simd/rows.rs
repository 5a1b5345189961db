//! The general vector path gives each lane a *row*: one sample of one pixel, or one point.
//!
//! All lanes then work on the same dimension, so a table entry is one broadcast, and one form of
//! a sampler serves every layout, sample count and dimension count.

use std::ops::Range;

use cuqmc_kernels::sequence::Enumeration;

use super::indices::{count_up, enumerate};
use super::{Aligned, Isa, Lanes, MAX_LANES};
use crate::block::Block;

/// A batch of rows.
pub(crate) struct Rows {
    pub len: usize,
    pub x: Aligned,
    pub y: Aligned,
    /// The low and the high half of each index.
    pub index: Aligned,
    pub index_high: Aligned,
    /// The rows of each pixel, if their indices count up in ones and are many. Otherwise empty.
    pub runs: Vec<Range<usize>>,
}

/// The fewest samples per pixel that are listed in [`Rows::runs`].
const SHORTEST_RUN: u64 = 24;

/// One vector of [`Rows`]. Lanes past the last row hold other rows, or zeros.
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
        Self {
            len: 0,
            x: words(),
            y: words(),
            index: words(),
            index_high: words(),
            runs: Vec::new(),
        }
    }

    pub fn room(&self) -> usize {
        self.x.len()
    }

    /// Takes `len` rows from row `start` of `block` on: by y, then x, then sample.
    pub fn take(&mut self, block: &Block, enumeration: &Enumeration, start: u64, len: usize) {
        self.len = len;
        self.runs.clear();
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
                let (low, high) = (&mut self.index[row..], &mut self.index_high[row..]);
                enumerate(enumeration, block.first + sample, &mut low[..run], &mut high[..run]);
                if block.count >= SHORTEST_RUN && *enumeration == Enumeration::NATURAL {
                    self.runs.push(row..row + run);
                }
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
        self.pad();
    }

    /// Repeats the first `pixels` rows for `samples` samples from `first` on.
    pub fn repeat(&mut self, pixels: usize, first: u32, samples: usize) {
        self.len = pixels * samples;
        for sample in 0..samples {
            let row = sample * pixels;
            self.x.copy_within(..pixels, row);
            self.y.copy_within(..pixels, row);
            self.index[row..row + pixels].fill(first + sample as u32);
        }
        self.pad();
    }

    /// Takes these rows, each as x, y and index.
    pub fn set(&mut self, rows: impl ExactSizeIterator<Item = (u32, u32, u64)>) {
        self.len = rows.len();
        self.runs.clear();
        for (row, (x, y, index)) in rows.enumerate() {
            (self.x[row], self.y[row]) = (x, y);
            (self.index[row], self.index_high[row]) = (index as u32, (index >> 32) as u32);
        }
        self.pad();
    }

    pub fn set_every_index(&mut self, index: u64) {
        self.index.fill(index as u32);
        self.index_high.fill((index >> 32) as u32);
    }

    /// Fills the last vector up with the last row. Samplers are faster where lanes are alike.
    fn pad(&mut self) {
        let (len, end) = (self.len, self.len.next_multiple_of(MAX_LANES));
        if len < end {
            for words in [&mut self.x, &mut self.y, &mut self.index, &mut self.index_high] {
                let last = words[len - 1];
                words[len..end].fill(last);
            }
        }
    }

    /// The whole index of a row.
    pub fn index_at(&self, row: usize) -> u64 {
        (u64::from(self.index_high[row]) << 32) | u64::from(self.index[row])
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

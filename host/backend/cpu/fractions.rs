//! A sequence's `f64`, a piece at a time: the usual forms give the coordinates, and their low halves
//! follow from those.

use cuqmc_kernels::hash::child;
use cuqmc_kernels::number::fraction::{low_of_ratio, owen_low};

use super::fill_block;
use crate::block::{Axes, Block};
use crate::request::largest_index;
use crate::samplers::definition::LowHalves;
use crate::samplers::source::Source;
use crate::simd::{Aligned, Lows, Output, vectorised};

/// Both halves of so many values stay in the second-level cache, and repay the start of a fill.
const PIECE: usize = 1 << 13;
const FEWEST_POINTS_A_PIECE: usize = 16;

pub(super) fn fill(source: &Source, block: &Block, output: &mut Output) {
    let (token, block) = (output.token, block.simplified());
    let len = match (block.axes, block.dimensions as usize) {
        (Axes::Rows, dimensions) => {
            (PIECE / dimensions).max(FEWEST_POINTS_A_PIECE).next_power_of_two() * dimensions
        }
        _ => PIECE,
    };
    let [mut tops, mut lows] = [(); 2].map(|()| Aligned::zeroed(len.min(block.len())));
    let way = source.low_halves(largest_index(&block, source.enumeration()));
    let (mut at, mut by_dimension) = (0, ByDimension::default());
    for piece in block.pieces(len) {
        let coordinates = |source, words: &mut Aligned| {
            fill_block(source, &piece, &mut Output::scratch(token, words));
        };
        coordinates(source, &mut tops);
        if let LowHalves::Net { net, .. } = way {
            coordinates(net, &mut lows);
        }
        let (tops, lows) = (&mut tops[..piece.len()], &mut lows[..piece.len()]);
        let mut unstored = None;
        match way {
            LowHalves::Shifted(key) => {
                let shift = |j| [key.map_or(0, |key| child(key, j)), 0];
                unstored = Some(Lows::Given(by_dimension.of(&piece, shift)[0]));
            }
            LowHalves::Random(key) => unstored = Some(Lows::Random(key)),
            LowHalves::Net { owen_key, .. } => {
                if let Some(key) = owen_key {
                    vectorised!(token, scramble_lows(tops, key, lows));
                }
            }
            LowHalves::Ratios(ratios) => {
                let ratios = by_dimension.of(&piece, |j| ratios[j as usize]);
                vectorised!(token, lows_of_ratios(tops, ratios, lows));
            }
            LowHalves::OneByOne => {
                source.extend(&piece, &|row| piece.first + row as u64, tops, lows);
            }
        }
        match unstored {
            Some(unstored) => output.write_extended(at, tops, unstored, lows),
            None => output.write_fractions(at, tops, lows),
        }
        at += piece.len();
    }
}

#[inline(always)]
fn scramble_lows(tops: &[u32], key: u32, lows: &mut [u32]) {
    for (low, &top) in lows.iter_mut().zip(tops) {
        *low = owen_low(top, *low, key);
    }
}

#[inline(always)]
fn lows_of_ratios(tops: &[u32], [denominators, reciprocals]: [&[u32]; 2], lows: &mut [u32]) {
    let ratios = denominators.iter().zip(reciprocals);
    for ((low, &top), (&denominator, &reciprocal)) in lows.iter_mut().zip(tops).zip(ratios) {
        *low = low_of_ratio(top, denominator, reciprocal);
    }
}

/// Two words for each value of a piece, which depend only on its dimension.
#[derive(Default)]
struct ByDimension {
    words: [Vec<u32>; 2],
    piece: Option<Block>,
}

impl ByDimension {
    fn of(&mut self, piece: &Block, words_of: impl Fn(u32) -> [u32; 2]) -> [&[u32]; 2] {
        let shape = Block { first: 0, ..*piece };
        if self.piece.replace(shape) != Some(shape) {
            let run = if piece.axes == Axes::Rows { 1 } else { piece.count as usize };
            for (which, words) in self.words.iter_mut().enumerate() {
                words.clear();
                for dimension in piece.dimension_range() {
                    words.resize(words.len() + run, words_of(dimension)[which]);
                }
                while words.len() < piece.len() {
                    words.extend_from_within(..words.len().min(piece.len() - words.len()));
                }
            }
        }
        [&self.words[0], &self.words[1]]
    }
}

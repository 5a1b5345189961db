//! Rows of deviates times a square matrix.
//!
//! Each sum takes its terms in one order, by fused multiply-adds, which round alike everywhere. So
//! vectors of any width give equal bits.

use bytemuck::{cast_slice, cast_slice_mut};

use crate::backend::cpu::Cpu;
use crate::simd::{Floats, Isa, Lanes, MAX_LANES, Token, with_isa};

/// Rows that share each load of the matrix. With more, a sum would not stay in AVX2's registers.
const ROWS: usize = 5;

/// Rows that pass one panel before the next panel's turn. They stay in the second-level cache.
const ROWS_A_PASS: usize = 8 * ROWS;

/// A matrix, cut into panels that are two vectors wide. A panel has those entries of each row in turn.
#[derive(Clone, Debug)]
pub(super) struct Panels {
    token: Token,
    size: usize,
    entries: Vec<f64>,
}

impl Panels {
    /// `entry` takes a deviate's number and an output's.
    pub fn new(size: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let token = Cpu::serial().token();
        let width = with_isa!(token, isa => width_of(isa), scalar => 1);
        let mut entries = vec![0.0; size * size.next_multiple_of(width)];
        for (panel, rows) in entries.chunks_mut(size * width).enumerate() {
            for (deviate, row) in rows.chunks_mut(width).enumerate() {
                for (to, output) in row.iter_mut().zip(panel * width..size) {
                    *to = entry(deviate, output);
                }
            }
        }
        Self { token, size, entries }
    }

    /// Writes each row's product, plus `mean`.
    pub fn multiply(&self, normals: &[f64], mean: &[f64], out: &mut [f64]) {
        with_isa!(self.token, isa => self.by_vectors(isa, normals, mean, out), scalar => {
            for (normals, out) in normals.chunks(self.size).zip(out.chunks_mut(self.size)) {
                for ((to, column), mean) in out.iter_mut().zip(self.entries.chunks(self.size)).zip(mean) {
                    *to = column.iter().zip(normals).fold(*mean, |sum, (a, z)| a.mul_add(*z, sum));
                }
            }
        });
    }

    #[inline(always)]
    fn by_vectors<S: Isa>(&self, isa: S, normals: &[f64], mean: &[f64], out: &mut [f64]) {
        let (n, width) = (self.size, S::LANES);
        for (normals, out) in normals.chunks(ROWS_A_PASS * n).zip(out.chunks_mut(ROWS_A_PASS * n)) {
            for (first, panel) in (0..n).step_by(width).zip(self.entries.chunks_exact(n * width)) {
                let (len, mut start) = (width.min(n - first), [0.0; MAX_LANES]);
                start[..len].copy_from_slice(&mean[first..][..len]);
                for (normals, out) in normals.chunks(ROWS * n).zip(out.chunks_mut(ROWS * n)) {
                    // Where rows are lacking, the last stands in for them.
                    let mut rows = [&normals[..n]; ROWS];
                    for (r, row) in rows.iter_mut().enumerate() {
                        *row = &normals[(r * n).min(normals.len() - n)..][..n];
                    }
                    let mut sums = [load(isa, &start); ROWS];
                    for (k, entries) in (0..n).zip(panel.chunks_exact(width)) {
                        let entries = load(isa, entries);
                        for r in 0..ROWS {
                            for half in 0..2 {
                                sums[r][half] = entries[half].mul_add(rows[r][k], sums[r][half]);
                            }
                        }
                    }
                    for (r, &[a, b]) in sums.iter().enumerate() {
                        let Some(to) = out.get_mut(r * n + first..r * n + first + len) else {
                            break;
                        };
                        let mut part = [0.0; MAX_LANES];
                        let words: &mut [u32] =
                            cast_slice_mut(if len == width { &mut *to } else { &mut part });
                        a.0.store(words);
                        b.0.store(&mut words[S::LANES..]);
                        if len < width {
                            to.copy_from_slice(&part[..len]);
                        }
                    }
                }
            }
        }
    }
}

/// Two vectors hold as many `f64` as one has lanes.
fn width_of<S: Isa>(_: S) -> usize {
    S::LANES
}

#[inline(always)]
fn load<S: Isa>(isa: S, values: &[f64]) -> [Floats<S>; 2] {
    let words = cast_slice(values);
    [Floats(Lanes::load(isa, words)), Floats(Lanes::load(isa, &words[S::LANES..]))]
}

//! The tables of `cuqmc-tables` that the inline samplers read, as C++ initialisers.

use cuqmc_tables::tiles::TILES;
use cuqmc_tables::{MATRIX_QUADS, RENDER, SOBOL, words};

pub const SOBOL_COLUMNS: &str =
    "A row for each column of Sobol's first four matrices, with its bits reversed.";

pub fn render() -> String {
    RENDER.iter().map(|components| quad(components.0)).collect()
}

pub fn sobol() -> String {
    let column = |dimension: usize, c: usize| words(&SOBOL)[4 * MATRIX_QUADS * dimension + c];
    (0..32).map(|c| quad([0, 1, 2, 3].map(|lane| column(lane, c).reverse_bits()))).collect()
}

/// Half of each cell, from this bit on. Each half belongs to one sampler.
pub fn tile(bit: u32) -> String {
    let half = |cell: &u32| format!("{},", (cell >> bit) & 0xffff);
    let row = |cells: &[u32]| cells.iter().map(half).collect();
    words(&TILES).chunks(16).map(row).map(|row: String| row + "\n").collect()
}

fn quad([a, b, c, d]: [u32; 4]) -> String {
    format!("{a}, {b}, {c}, {d},\n")
}

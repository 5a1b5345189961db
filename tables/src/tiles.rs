//! The tiles of `blue-sobol` and `blue-lattice`, as `cuqmc tiles` makes them.

use crate::Quad;

/// The side of the tiles, in pixels.
pub const SIDE: usize = 128;

/// The number of pixels in a tile.
pub const CELLS: usize = SIDE * SIDE;

/// A word for each pixel, row by row.
///
/// Its low half is the rank of `blue-sobol`. Its top byte and the next are the x and y of the
/// shift of `blue-lattice`, in units of 2^-8. Pixel (x, y) has word (x + 128·y) mod 128², also
/// outside the tile: the pixel to the right of a row's last is the next row's first.
pub static TILES: [Quad; CELLS / 4] = {
    // The file has 16 bytes of header. The tests of the `cuqmc` crate check them.
    let (_, mut bytes) = include_bytes!("../data/blue.tiles").split_at(16);
    let mut quads = [Quad([0; 4]); CELLS / 4];
    let mut cell = 0;
    while let Some((word, rest)) = bytes.split_first_chunk() {
        quads[cell / 4].0[cell % 4] = u32::from_le_bytes(*word);
        (cell, bytes) = (cell + 1, rest);
    }
    assert!(cell == CELLS);
    quads
};

//! One lattice sequence, shifted by a tile.

use std::ops::Range;

use cuqmc_kernels::hash::{child, pixel_key};
use cuqmc_kernels::pixel::BlueLattice;
use cuqmc_kernels::{Quad, Word};
use cuqmc_tables::{RENDER, RENDER_POINTS};

use super::blue_sobol;
use crate::error::Result;
use crate::samplers::definition::{Definition, Extra, Limits, Options};
use crate::samplers::generator_vector::Vector;
use crate::samplers::plain;
use crate::simd::{Columns, Isa, RowLanes};

pub(crate) struct Host {
    /// Both samplers find their cells in the same way.
    tiles: blue_sobol::Host,
    vector: Vector,
    /// The tiles, followed by the vector.
    table: Vec<Quad>,
    key: u32,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Generator, Extra::Tiles];

    fn new(options: &Options) -> Result<Self> {
        let tiles = blue_sobol::Host::new(options)?;
        let vector = Vector::new(options, &RENDER, RENDER_POINTS)?;
        let table = [tiles.table(), &vector.quads].concat();
        Ok(Self { tiles, vector, table, key: options.settings.key })
    }

    fn table(&self) -> &[Quad] {
        &self.table
    }

    fn limits(&self) -> Limits {
        self.vector.limits
    }

    fn reference(&self, x: u32, y: u32) -> impl Fn(u64, u32) -> u32 {
        move |index, dimension| {
            let tile =
                self.tiles.plain_cell(x, y, dimension / 2).to_be_bytes()[dimension as usize % 2];
            let shift = (u32::from(tile) << 24) + child(pixel_key(self.key, x, y), dimension) / 256;
            let (lap, component) = self.vector.lap_and_component(dimension);
            let index = match lap {
                0 => index as u32,
                _ => plain::shuffled(index as u32, plain::lap_key(self.key, lap)),
            };
            let point = plain::radical_inverse(2, index).wrapping_mul(component);
            point.wrapping_add(shift).wrapping_add(child(self.key, dimension))
        }
    }

    #[inline(always)]
    fn lanes<S: Isa>(&self, rows: RowLanes<S>, groups: Range<u32>, out: &mut Columns) {
        let pixel_key = pixel_key(self.key, rows.x, rows.y);
        let (mut last_lap, mut radical_inverse) = (0, rows.index.reverse_bits());
        for pair in 2 * groups.start..2 * groups.end {
            let cells = self.tiles.cells(rows, pair);
            for dimension in [2 * pair, 2 * pair + 1] {
                let shift = BlueLattice::shift(self.key, pixel_key, cells, dimension);
                let (lap, component) = self.vector.lap_and_component(dimension);
                if lap != last_lap {
                    let index = BlueLattice::index_in_lap(self.key, rows.index, lap);
                    (last_lap, radical_inverse) = (lap, index.reverse_bits());
                }
                out.push(radical_inverse.times(component).wrapping_add(shift));
            }
        }
    }
}

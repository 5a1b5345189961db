//! The host's side of every sampler in the kernels' list, one file each: its table, its plain
//! reference and its vector form.

mod definition;
mod names;
mod scalar;
mod source;

mod digit_lanes;
mod first_block;
mod hashed_rows;
mod hilbert_lanes;
mod lattice_runs;
mod net_lanes;
mod net_runs;
mod pixel_shifts;
mod shifted_runs;

mod blue_lattice;
mod blue_sobol;
mod digital_net;
mod halton;
mod hilbert_halton;
mod image_halton;
mod image_sobol;
mod independent;
mod lattice;
mod lfsr_lattice;
mod owen_sobol;
mod prime_net;
mod random_lattice;
mod shifted_lattice;
mod z_sobol;

use cuqmc_kernels::{Portable, pixel, sequence};
pub(crate) use definition::{Definition, Extra, Extras, Limits, Options};
pub use names::{Family, Sampler};
pub(crate) use source::{Entry, Source};

macro_rules! pixel_entries {
    ($(($module:ident, $Type:ident, $name:literal)),*) => {
        &[$(Entry::of::<$module::Host>($name, stringify!($module), true, |settings, table, tile| {
            tile.fill_pixels(pixel::$Type::from_parts(settings, table));
        })),*]
    };
}

macro_rules! sequence_entries {
    ($(($module:ident, $Type:ident, $name:literal)),*) => {
        &[$(Entry::of::<$module::Host>($name, stringify!($module), false, |settings, table, tile| {
            tile.fill_points(sequence::$Type::from_parts(settings, table));
        })),*]
    };
}

static PIXEL_SAMPLERS: &[Entry] = cuqmc_kernels::with_pixel_samplers!(pixel_entries);
static SEQUENCES: &[Entry] = cuqmc_kernels::with_sequences!(sequence_entries);

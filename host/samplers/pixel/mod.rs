//! The pixel samplers. Each line of the kernels' list declares a module here, and its entry.

use cuqmc_kernels::Portable;
use cuqmc_kernels::pixel::{self, PixelSampler};

use super::source::Entry;

macro_rules! entries {
    ($(($module:ident, $Type:ident, $name:literal)),*) => {
        $(pub(super) mod $module;)*

        pub(super) static ENTRIES: &[Entry] = &[$(
            Entry::of::<$module::Host>(
                $name,
                stringify!($module),
                Some(|settings| pixel::$Type::from_parts(settings, &[]).plan()),
                |settings, table, batch| batch.fill_pixels(pixel::$Type::from_parts(settings, table)),
            )
        ),*];
    };
}

cuqmc_kernels::with_pixel_samplers!(entries);

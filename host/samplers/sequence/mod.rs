//! The sequences. Each line of the kernels' list declares a module here, and its entry.

mod low_matrices;

use cuqmc_kernels::{Portable, sequence};

use super::source::Entry;

macro_rules! entries {
    ($(($module:ident, $Type:ident, $name:literal)),*) => {
        $(pub(super) mod $module;)*

        pub(super) static ENTRIES: &[Entry] = &[$(
            Entry::of::<$module::Host>($name, stringify!($module), None, |settings, table, batch| {
                batch.fill_points(sequence::$Type::from_parts(settings, table));
            })
            .extending(|settings, table, block| block.extend(sequence::$Type::from_parts(settings, table)))
        ),*];
    };
}

cuqmc_kernels::with_sequences!(entries);

//! Direction numbers, generator vectors and tiles for cuqmc.

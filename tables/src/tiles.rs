//! The tiles of the blue-noise samplers.

//! Optimises the tiles of the blue-noise samplers.

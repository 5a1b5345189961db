//! Searches for generator vectors.

//! Test functions with exact integrals.

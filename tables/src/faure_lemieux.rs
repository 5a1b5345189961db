//! Faure and Lemieux's multipliers for the Halton sequence.

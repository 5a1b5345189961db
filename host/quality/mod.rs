//! Measures the visible error of pixel samplers.

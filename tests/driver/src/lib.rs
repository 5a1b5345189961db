//! A strict stand-in for the CUDA driver that executes PTX, for tests.

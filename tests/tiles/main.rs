//! The tiles: their file, their optimisation, and the noise of the samplers that use them.

mod file;

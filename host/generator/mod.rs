//! Generator vectors and matrices, and their files.

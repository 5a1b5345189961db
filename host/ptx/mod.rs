//! The embedded PTX module.

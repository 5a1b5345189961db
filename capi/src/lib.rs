//! The C interface of cuqmc.

//! The `cuqmc` command.

fn main() {}

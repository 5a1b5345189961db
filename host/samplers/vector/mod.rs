//! Vector code that several samplers share.

pub(super) mod blocks;
pub(super) mod digit_lanes;
pub(super) mod first_block;
pub(super) mod hilbert_lanes;
pub(super) mod lattice_runs;
pub(super) mod net_lanes;
pub(super) mod net_planes;
pub(super) mod net_runs;

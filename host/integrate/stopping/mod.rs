//! Error bars, the safeguards behind them, and when a run ends.

pub(super) mod doubling;
pub(super) mod extremes;
pub(super) mod goal;
pub(super) mod jumps;
pub(super) mod outcome;
pub(super) mod probes;
pub(super) mod safeguards;
pub(super) mod schedule;
pub(super) mod statistics;
pub(super) mod tails;
pub(super) mod warnings;

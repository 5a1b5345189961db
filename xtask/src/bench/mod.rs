//! Timings beside the peers.

pub fn run(_root: &std::path::Path) -> anyhow::Result<()> {
    anyhow::bail!("the benchmarks are not written yet")
}

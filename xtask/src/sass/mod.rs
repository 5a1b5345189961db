//! Counts of machine instructions.

pub fn run(_root: &std::path::Path, _cuda_home: &std::path::Path) -> anyhow::Result<()> {
    anyhow::bail!("the instruction counts are not written yet")
}

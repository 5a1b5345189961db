//! Counts the GPU's machine instructions and holds them to their budgets.
//!
//! `cargo xtask count` compiles the kernels and runs this.
//! `docs/performance/gpu.md` gives the method.

mod cases;
mod draws;
mod fills;
mod page;
mod paths;
mod sass;
mod targets;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use sass::Listing;

/// Everything that was counted.
struct Counts {
    draws: Vec<draws::Draw>,
    fills: Vec<fills::Fill>,
    paths: paths::Paths,
    curand_draw: f64,
    curand_next: fills::Curand,
}

impl Counts {
    fn fill(&self, name: &str, layout: cuqmc::Layout) -> Result<&fills::Fill> {
        let fill = self.fills.iter().find(|fill| fill.name == name && fill.layout == layout);
        fill.with_context(|| format!("no fill of {name}"))
    }
}

/// One of the files that xtask has compiled.
fn compiled(name: &str) -> Result<String> {
    let folder = std::env::var_os("CUQMC_SASS").context("run this with `cargo xtask count`")?;
    Ok(fs::read_to_string(Path::new(&folder).join(name))?)
}

/// The bytes that a kernel is given.
fn bytes_of<T: Argument + ?Sized>(value: &T) -> &[u8] {
    // SAFETY: every byte of an `Argument` is initialised.
    unsafe { std::slice::from_raw_parts(std::ptr::from_ref(value).cast(), size_of_val(value)) }
}

/// A type with a fixed layout and no padding.
trait Argument {}
impl Argument for [cuqmc::kernels::Quad] {}
impl Argument for cuqmc::kernels::Settings {}
impl Argument for cuqmc::kernels::gpu::Job {}

#[test]
#[ignore = "`cargo xtask count` runs it"]
fn counts_are_within_their_budgets() -> Result<()> {
    let listing = |name: &str| Listing::parse(&compiled(&format!("{name}.sass"))?);
    let (samplers, probes, peers) = (listing("samplers")?, listing("probes")?, listing("peers")?);
    let counts = Counts {
        draws: draws::ours(&probes, &peers)?,
        fills: fills::ours(&samplers)?,
        paths: paths::ours(&probes, &peers)?,
        curand_draw: draws::curand(&peers)?,
        curand_next: fills::curand(&peers)?,
    };
    let targets = targets::all(&counts)?;
    let path = cuqmc_benches::in_project("docs/performance/gpu.md");
    println!("{}", targets::table(&targets));
    let updated = page::update(&path, &counts);
    let faults = targets::faults(&counts, &targets, &samplers);
    ensure!(faults.is_empty(), "over budget:\n{}", faults.join("\n"));
    updated
}

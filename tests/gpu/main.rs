//! The CUDA back end and the committed PTX, against the CPU.
//!
//! These tests talk to whichever `libcuda.so` is on the library path: the stand-in under
//! `cargo xtask test`, and then NVIDIA's own where the machine has a GPU. They use `cust` to play a
//! caller with memory and streams of its own. The back end reaches the driver through `cust` too,
//! and in a second run, with `CUQMC_LOAD_DRIVER` set, loads it as a plain build does.

#[cfg(feature = "cuda")]
mod auto;
#[cfg(feature = "cuda")]
mod bounds;
#[cfg(feature = "cuda")]
mod cases;
#[cfg(feature = "cuda")]
mod coalescing;
#[cfg(feature = "cli")]
mod command;
#[path = "../common/mod.rs"]
mod common;
#[cfg(feature = "cuda")]
mod driver;
#[cfg(feature = "cuda")]
mod faults;
#[cfg(feature = "cuda")]
mod floats;
#[cfg(feature = "cuda")]
mod graphs;
#[cfg(feature = "cuda")]
mod own_kernels;
#[cfg(feature = "cuda")]
mod own_memory;
#[cfg(feature = "cuda")]
mod parity;
#[cfg(feature = "cuda")]
mod watchdog;

/// The names of the kernels in the committed module.
fn entries() -> std::collections::BTreeSet<&'static str> {
    let starts = cuqmc::ptx::SAMPLERS.split(".entry ").skip(1);
    starts.map(|text| text.split('(').next().unwrap()).collect()
}

#[test]
fn a_module_cut_to_one_entry_keeps_that_and_the_tables() {
    let globals = |ptx: &str| ptx.matches(".global .align").count();
    for entry in entries() {
        let module = cuqmc::ptx::with_only(entry);
        assert_eq!(module.matches(".entry ").count(), 1, "{entry}");
        assert!(module.contains(&format!(".entry {entry}(")));
        assert_eq!(globals(&module), globals(cuqmc::ptx::SAMPLERS));
    }
}

#[test]
#[cfg(not(feature = "cuda"))]
fn a_plain_build_has_a_gpu_or_says_why_not() {
    use cuqmc::{Backend, Cpu, Request, Sampler, Work};

    common::untested("most of the kernels' tests, which use cust: run `cargo xtask test`");
    let (backend, why) = Backend::auto_explained(Work::Any, 0);
    assert_eq!(backend.name(), if why.is_some() { "cpu" } else { "cuda" });
    assert!(why.is_none_or(|why| why.to_string().contains("use the CPU")));
    let request = Request::pixels(Sampler::default()).size(9, 5).count(3).build().unwrap();
    let expected = Backend::from(Cpu::serial()).generate::<u32>(&request).unwrap();
    assert_eq!(backend.generate::<u32>(&request).unwrap(), expected);
}

//! The CUDA back end and the committed PTX, against the CPU.
//!
//! These tests talk to whichever `libcuda.so` is on the library path: the stand-in under
//! `cargo xtask test`, and then NVIDIA's own where the machine has a GPU.

#[cfg(feature = "cuda")]
mod bounds;
#[cfg(feature = "cuda")]
mod cases;
#[cfg(feature = "cuda")]
mod coalescing;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cuda")]
mod driver;
#[cfg(feature = "cuda")]
mod faults;
#[cfg(feature = "cuda")]
mod floats;
#[cfg(feature = "cuda")]
mod own_kernels;
#[cfg(feature = "cuda")]
mod own_memory;
#[cfg(feature = "cuda")]
mod parity;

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
fn a_build_without_cuda_says_how_to_get_it() {
    eprintln!("SKIPPED the kernels' tests, which need the feature cuda: run `cargo xtask test`");
    let message = cuqmc::cuda::Cuda::new().unwrap_err().to_string();
    assert!(message.contains("--features cuda"), "{message}");
    assert_eq!(cuqmc::Backend::auto().name(), "cpu");
}

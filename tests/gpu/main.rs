//! The CUDA back end and the committed PTX, against the CPU.
//!
//! These tests run on the stand-in driver. With `CUQMC_MACHINES_DRIVER` set they take the
//! `libcuda.so.1` of the library path instead, as the kit has them do. On NVIDIA's driver, run one
//! at a time, because capturing a graph forbids some calls on every thread.

#![cfg(target_os = "linux")]

mod auto;
mod bounds;
mod cases;
mod command;
#[cfg(feature = "cuda")]
mod cust;
mod driver;
mod floats;
mod graphs;
mod integrate;
mod own_kernels;
mod own_memory;
mod parity;
mod render;
mod stand_in;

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

//! The PTX modules that the project builds.

use anyhow::{Context, Result};

pub struct Module {
    pub name: &'static str,
    /// The crates that it links, as (package, folder, feature).
    pub crates: &'static [(&'static str, &'static str, &'static str)],
    /// A source file that belongs to no crate. It may have `mod`s in its own folder.
    pub file: Option<&'static str>,
    /// Where the PTX is committed. Empty for [`PROBES`].
    pub committed: &'static str,
}

pub const MODULES: &[Module] = &[
    // The fills and integrals of every sampler.
    Module {
        name: "samplers",
        crates: &[("cuqmc-kernels", "kernels", "entries")],
        file: None,
        committed: "host/ptx/samplers.ptx",
    },
    // The test functions, fused with every sequence.
    Module {
        name: "integrands",
        crates: &[("cuqmc-kernels", "kernels", "gpu")],
        file: Some("kernels/src/integrand/entries/mod.rs"),
        committed: "host/integrate/summing/integrands.ptx",
    },
    // The path tracer, apart so that those who only draw samples never compile it.
    Module {
        name: "tracer",
        crates: &[("cuqmc-tracer", "tracer", "entries")],
        file: None,
        committed: "tracer/ptx/tracer.ptx",
    },
    // A library of device functions with no entries, which CUDA C++ kernels link.
    Module {
        name: "device",
        crates: &[("cuqmc-kernels", "kernels", "gpu")],
        file: Some("capi/device/mod.rs"),
        committed: "capi/ptx/cuqmc_device.ptx",
    },
];

/// Tiny kernels whose instructions `cargo xtask count` counts. It builds them each time.
pub const PROBES: Module = Module {
    name: "probes",
    crates: &[("cuqmc-kernels", "kernels", "gpu")],
    file: Some("benches/gpu/kernels/probes.rs"),
    committed: "",
};

pub fn named(name: &str) -> Result<&'static Module> {
    let module = MODULES.iter().find(|module| module.name == name);
    module.with_context(|| {
        let names: Vec<_> = MODULES.iter().map(|module| module.name).collect();
        format!("no module is called {name}: there are {}", names.join(", "))
    })
}

//! Chooses the PTX that the library embeds: the committed module, or with the feature
//! `cuda-builder` one that rust-cuda's own compiler builds now.

use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let ptx = samplers()?;
    println!("cargo::rustc-env=CUQMC_SAMPLERS_PTX={}", ptx.display());
    Ok(())
}

/// `cargo xtask ptx` builds this one. The path starts at `host/ptx`, which includes it: cargo would
/// keep an absolute one after the checkout has moved.
#[cfg(not(feature = "cuda-builder"))]
fn samplers() -> Result<PathBuf, Box<dyn Error>> {
    Ok("samplers.ptx".into())
}

/// `cuda_builder` compiles a `cdylib`. The kernels' crate cannot be one, because on a CPU it has no
/// panic handler, so this writes a package that only links it.
#[cfg(feature = "cuda-builder")]
fn samplers() -> Result<PathBuf, Box<dyn Error>> {
    use cuda_builder::{CudaBuilder, NvvmArch};
    use std::{env, fs};

    // The published `cuda_std` has the same version number, but predates the compiler.
    const RUST_CUDA: &str = r#"git = "https://github.com/Rust-GPU/rust-cuda", rev = "ac2674f03208462709f538f07b10e3f8153c93b6""#;

    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").ok_or("run this by cargo")?);
    let in_checkout = package.join("kernels");
    let kernels = if in_checkout.exists() {
        println!("cargo::rerun-if-changed=kernels");
        println!("cargo::rerun-if-changed=tables");
        format!("path = {in_checkout:?}")
    } else {
        format!("version = \"={}\"", env::var("CARGO_PKG_VERSION")?)
    };
    let manifest = format!(
        r#"
        workspace = {{}}
        package = {{ name = "samplers", version = "0.0.0", edition = "2024" }}
        lib = {{ path = "lib.rs", crate-type = ["cdylib", "rlib"] }}
        dependencies.cuqmc-kernels = {{ {kernels}, features = ["entries", "nvvm"] }}
        # `cuda_std` takes glam without its default features, and so without `UVec3`.
        dependencies.glam = {{ version = ">=0.33", default-features = false, features = ["u32"] }}
        patch.crates-io.cuda_std = {{ {RUST_CUDA} }}
        "#
    );
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("run this by cargo")?);
    let linker = out.join("samplers");
    fs::create_dir_all(&linker)?;
    fs::write(linker.join("Cargo.toml"), manifest)?;
    fs::write(linker.join("lib.rs"), "extern crate cuqmc_kernels;\n")?;
    let built = CudaBuilder::new(linker)
        // Turing, the oldest that the libNVVM of CUDA 13 takes.
        .arch(NvvmArch::Compute75)
        .generate_line_info(false)
        // A fused multiply-add, or NVIDIA's logarithm, would differ from the CPU in the last bit.
        .fma_contraction(false)
        .override_libm(false)
        .copy_to(out.join("samplers.ptx"))
        .build();
    built.map_err(|error| format!("cuda_builder: {error}").into())
}

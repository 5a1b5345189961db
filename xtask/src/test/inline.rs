//! The C++ header under every compiler, and the shaders on a Vulkan driver that runs on the CPU.

use std::path::Path;

use anyhow::Result;

use super::{cargo_test, skip};
use crate::shell::Shell;
use crate::{shaders, tools};

const PACKAGES: &[&str] = &["clang", "g++", "glslang-tools", "libvulkan1", "mesa-vulkan-drivers"];

/// The wheel holds a compiled wgpu, which would take many minutes to build.
const WGPU: &str = "wgpu==0.32.0";

/// Runs the tests of `tests/inline` that a plain `cargo test` ignores for lack of these tools.
pub fn check(root: &Path) -> Result<()> {
    shaders::check_fresh(root)?;
    if let Err(why) = tools::install_system_packages(PACKAGES) {
        return skip("the C++ header and the shaders", why);
    }
    let python = tools::python(root)?;
    let wgpu = tools::installed(root, "wgpu", WGPU, |folder| {
        tools::pip_install(&python, &[WGPU, "--target"]).arg(folder).run()
    })?;
    cargo_test(root)?
        .args(["--test=suite", "--", "--ignored", "inline::"])
        .env("PYTHONPATH", wgpu)
        .run()
}

//! A Rust compiler for other targets: the user's own if it has the parts, else Debian's.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::debian::Archive;
use super::installed;
use crate::shell::{self, Shell};

pub struct Toolchain {
    sysroot: PathBuf,
    /// Whether its shared libraries lie outside the loader's path.
    unpacked: bool,
}

impl Toolchain {
    pub const ARM64: &str = "aarch64-unknown-linux-gnu";

    /// A compiler with the source of `core`, which has to be built for the GPU.
    pub fn with_source(root: &Path) -> Result<Self> {
        match Self::own_with("src/rust/library")? {
            Some(own) => Ok(own),
            None => Self::debian(root, false).context(
                "building PTX needs Rust's own source: run `rustup component add rust-src`",
            ),
        }
    }

    /// A compiler with the standard library for [`Self::ARM64`].
    pub fn with_arm64(root: &Path) -> Result<Self> {
        match Self::own_with(Self::ARM64)? {
            Some(own) => Ok(own),
            None => Self::debian(root, true)
                .with_context(|| format!("run `rustup target add {}`", Self::ARM64)),
        }
    }

    fn own_with(part: &str) -> Result<Option<Self>> {
        let sysroot = Command::new("rustc").arg("--print=sysroot").read()?;
        let sysroot = PathBuf::from(sysroot.trim());
        let has_part = sysroot.join("lib/rustlib").join(part).exists();
        Ok(has_part.then_some(Self { sysroot, unpacked: false }))
    }

    /// Debian's newest Rust. Its stable releases carry a recent one as `rustc-web`.
    fn debian(root: &Path, arm64: bool) -> Result<Self> {
        let folder = installed(root, "rust", "rustc, source, clippy", |folder| {
            let archive = Archive::open(folder.join("apt"), None)?;
            let flavour = newest_flavour(&archive)?;
            let wanted = [
                format!("rustc{flavour}"),
                format!("rust{flavour}-src"),
                format!("rust{flavour}-clippy"),
            ];
            let packages = archive.with_dependencies(&wanted, |name| name.contains("rust"))?;
            archive.unpack(&packages, folder)
        })?;
        let toolchain = Self { sysroot: folder.join("usr"), unpacked: true };
        if arm64 {
            installed(root, "rust-arm64", &toolchain.version()?, |state| {
                let archive = Archive::open(state.join("apt"), Some("arm64"))?;
                let flavour = newest_flavour(&archive)?;
                archive.unpack(&[format!("libstd-rust{flavour}-dev")], &folder)
            })?;
        }
        Ok(toolchain)
    }

    /// Such as `rustc 1.96.0`.
    pub fn version(&self) -> Result<String> {
        let mut rustc = Command::new(self.program("rustc"));
        self.find_libraries(&mut rustc);
        let version = rustc.arg("--version").read()?;
        Ok(version.split(" (").next().unwrap_or_default().trim().into())
    }

    pub fn program(&self, name: &str) -> PathBuf {
        self.sysroot.join("bin").join(name)
    }

    /// Cargo in `folder`, compiling with this toolchain and none of the user's flags.
    pub fn cargo(&self, folder: &Path) -> Command {
        let mut cargo = shell::cargo(folder);
        cargo.env("RUSTC", self.program("rustc"));
        cargo.env_remove("RUSTFLAGS");
        cargo.env_remove("CARGO_ENCODED_RUSTFLAGS");
        self.find_libraries(&mut cargo);
        cargo
    }

    fn find_libraries(&self, command: &mut Command) {
        if self.unpacked {
            let lib = self.sysroot.join("lib");
            let (lib, arch) = (lib.display(), std::env::consts::ARCH);
            command.env("LD_LIBRARY_PATH", format!("{lib}/{arch}-linux-gnu:{lib}"));
        }
    }
}

/// The oldest Rust that builds the whole workspace is 1.89.
const OLDEST_MINOR_VERSION: u32 = 89;

fn newest_flavour(archive: &Archive) -> Result<&'static str> {
    let minor_version = |flavour| {
        let version = archive.version(&format!("rustc{flavour}"))?;
        version.split('.').nth(1)?.parse::<u32>().ok()
    };
    let (minor, flavour) = ["", "-web"]
        .into_iter()
        .filter_map(|flavour| Some((minor_version(flavour)?, flavour)))
        .max()
        .context("apt offers no rustc")?;
    ensure!(
        minor >= OLDEST_MINOR_VERSION,
        "apt offers Rust 1.{minor}, and 1.{OLDEST_MINOR_VERSION} is needed"
    );
    Ok(flavour)
}

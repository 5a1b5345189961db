//! The project as others get it: packaged, installed away from the checkout, and used through
//! the examples.

pub mod kit;
mod packages;
mod rust;

use std::ffi::OsString;
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use fnv::FnvHasher;

pub use rust::{kernels, rustdoc};

use super::environment::Environment;
use super::skip;
use crate::shell::{Shell, emptied, outside_target};
use crate::tools;

/// These builds show that everything is there, not that it is fast. Their dependencies are set as
/// in the workspace, which has therefore built most of them already.
const UNOPTIMISED: &str = r#"
[profile.dev]
opt-level = 0
debug = false
incremental = false
package.libm.opt-level = 2
"#;

struct Outside<'a> {
    root: &'a Path,
    /// Away from the checkout, so that nothing is found there by accident.
    folder: PathBuf,
    environment: Environment,
}

pub fn check(root: &Path) -> Result<()> {
    let outside = Outside::new(root)?;
    let packages = packages::unpack(&outside)?;
    packages::install_from(&outside, &packages)?;
    packages::install_from_git(&outside)?;
    match tools::install_system_packages(&["cmake", "make", "pkg-config"]) {
        Ok(()) => {
            let capi = packages.join("cuqmc-capi");
            outside.use_headers_only(&capi)?;
            outside.install_c_library(&capi)?;
            outside.test_c_library()?;
            outside.run_example("c")?;
            outside.run_example("cuda-cpp")?;
        }
        Err(why) => skip("the C library and CUDA C++", why)?,
    }
    // After a failure it stays, to be looked at.
    Ok(fs::remove_dir_all(&outside.folder)?)
}

impl<'a> Outside<'a> {
    fn new(root: &'a Path) -> Result<Self> {
        // The same name each time, or cargo would keep every run's build.
        let checkout = BuildHasherDefault::<FnvHasher>::default().hash_one(root);
        let folder = emptied(std::env::temp_dir().join(format!("cuqmc-outside-{checkout:x}")))?;
        let outside = Self { root, folder, environment: Environment::new(root)? };
        fs::write(outside.create(".cargo")?.join("config.toml"), UNOPTIMISED)?;
        // NVIDIA's wheel lacks the name that the linker looks for.
        let (nvrtc, lib) = (outside.cuda("lib/libnvrtc.so.13")?, outside.create("prefix/lib")?);
        if nvrtc.exists() {
            (Command::new("ln").arg("-s").args([nvrtc, lib.join("libnvrtc.so")])).run()?;
        }
        Ok(outside)
    }

    fn create(&self, name: &str) -> Result<PathBuf> {
        let folder = self.folder.join(name);
        fs::create_dir_all(&folder)?;
        Ok(folder)
    }

    fn cuda(&self, path: &str) -> Result<PathBuf> {
        Ok(tools::cuda_home(self.root)?.join(path))
    }

    /// A program in the environment of a user who has installed cuqmc and CUDA.
    fn command(&self, program: impl AsRef<Path>, folder: &Path) -> Result<Command> {
        let mut command = Command::new(program.as_ref());
        self.environment.apply(command.current_dir(folder));
        let prefix = self.folder.join("prefix");
        let python = tools::python(self.root)?.with_file_name("");
        let programs = [prefix.join("bin"), self.cuda("bin")?, python];
        let driver = tools::target(self.root).join("stand-in/lib64");
        let libraries = [driver, prefix.join("lib"), self.cuda("lib")?];
        command
            .env("PATH", before("PATH", &programs)?)
            .env("LIBRARY_PATH", before("LIBRARY_PATH", &libraries)?)
            .env("LD_LIBRARY_PATH", before("LD_LIBRARY_PATH", &libraries)?)
            .env("CARGO_BUILD_BUILD_DIR", tools::target(self.root))
            .env("CUDA_HOME", self.cuda("")?)
            .env("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig"))
            .env("CMAKE_PREFIX_PATH", prefix);
        Ok(command)
    }

    fn run_example(&self, name: &str) -> Result<()> {
        let script = self.root.join("examples").join(name).join("run.sh");
        quietly(self.command("sh", &self.create(name)?)?.arg(script))?;
        eprintln!("examples/{name} equals the reference");
        Ok(())
    }

    /// Configures and builds a CMake project in a folder of this name, which it returns.
    fn cmake(&self, source: &Path, name: &str, options: &[String]) -> Result<PathBuf> {
        let build = self.create(name)?;
        quietly(self.command("cmake", &build)?.arg(source).args(options))?;
        quietly(self.command("cmake", &build)?.args(["--build", ".", "-j2"]))?;
        Ok(build)
    }

    /// Each way in which CMake offers the headers. A cargo that fails shows that none needs Rust.
    fn use_headers_only(&self, package: &Path) -> Result<()> {
        let no_rust = || "-DCARGO=/bin/false".to_owned();
        let build =
            self.cmake(package, "headers", &[no_rust(), "-DCUQMC_HEADERS_ONLY=ON".into()])?;
        quietly(self.command("cmake", &build)?.args(["--install", ".", "--prefix", "installed"]))?;
        let installed = format!("-DCMAKE_PREFIX_PATH={}", build.join("installed").display());
        let checkout = format!("-DCUQMC_SOURCE={}", self.root.display());
        for (name, option) in [("cpp-installed", installed), ("cpp-subproject", checkout)] {
            let build = self.cmake(&self.root.join("examples/cpp"), name, &[no_rust(), option])?;
            quietly(&mut self.command(build.join("soft_shadow"), &build)?)?;
        }
        self.run_example("cpp")
    }

    fn install_c_library(&self, package: &Path) -> Result<()> {
        let options = [
            "-DCUQMC_PROFILE=dev".into(),
            "-DCMAKE_INSTALL_LIBDIR=lib".into(),
            format!("-DCUQMC_TARGET_DIR={}", outside_target(self.root).display()),
        ];
        let build = self.cmake(package, "c-library", &options)?;
        let install = ["--install", ".", "--prefix", "../prefix"];
        quietly(self.command("cmake", &build)?.args(install))
    }

    fn test_c_library(&self) -> Result<()> {
        let build = self.cmake(&self.root.join("capi/tests"), "c-tests", &[])?;
        self.command("ctest", &build)?.args(["--output-on-failure", "--no-tests=error"]).run()
    }
}

/// The search path `variable`, with these folders first.
fn before(variable: &str, folders: &[PathBuf]) -> Result<OsString> {
    let inherited = std::env::var_os(variable);
    let inherited = inherited.iter().flat_map(std::env::split_paths);
    let folders = folders.iter().cloned().chain(inherited);
    Ok(std::env::join_paths(folders)?)
}

/// Shows a command's output only if it fails.
fn quietly(command: &mut Command) -> Result<()> {
    let program = command.get_program().to_owned();
    let output = (command.output()).with_context(|| format!("cannot start {program:?}"))?;
    ensure!(
        output.status.success(),
        "{program:?} {:?} failed:\n{}{}",
        command.get_args().collect::<Vec<_>>(),
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr),
    );
    Ok(())
}

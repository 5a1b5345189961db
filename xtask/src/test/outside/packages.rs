//! The published crates: what they hold, and that `cargo install` works without the checkout.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use super::{Outside, UNOPTIMISED, quietly};
use crate::shell::{Shell, cargo};
use crate::shell::{outside_target, sharing_cargo};
use crate::test::driver;

/// Each crate, and whether it carries the notices of the tables.
const PUBLISHED: [(&str, bool); 6] = [
    ("cuqmc-tables", true),
    ("cuqmc-kernels", false),
    ("cuqmc-tracer", false),
    ("cuqmc", false),
    ("cuqmc-cli", true),
    ("cuqmc-capi", true),
];

/// The registry's limit.
const MOST_BYTES: u64 = 10_000_000;

/// The most crates that `cuqmc` may depend on, directly or not.
const MOST_CRATES: usize = 45;

/// Packages every crate, and unpacks them into the folder that it returns. There they find one
/// another as they would in a registry.
pub fn unpack(outside: &Outside) -> Result<PathBuf> {
    // Installing them is the check that `--no-verify` leaves out.
    let mut package = sharing_cargo(outside.root, outside.root);
    package.args(["package", "--no-verify", "--allow-dirty"]);
    quietly(package.args(PUBLISHED.map(|(name, _)| format!("--package={name}"))))?;

    let (packages, mut patch) = (outside.create("packages")?, String::new());
    for (name, has_notice) in PUBLISHED {
        let file = format!("package/{name}-{}.crate", env!("CARGO_PKG_VERSION"));
        let (archive, folder) = (outside_target(outside.root).join(file), packages.join(name));
        let bytes = fs::metadata(&archive)?.len();
        eprintln!("{name} packs into {} kB", bytes / 1000);
        ensure!(bytes < MOST_BYTES, "{name} is too large for the registry");
        fs::create_dir(&folder)?;
        // With the archive's own dates, cargo would take an older build for fresh.
        let mut tar = Command::new("tar");
        tar.args(["--touch", "--strip-components=1", "-xzf"]);
        tar.arg(&archive).current_dir(&folder).run()?;
        let texts = ["README.md", "LICENSE-APACHE", "LICENSE-MIT"].into_iter();
        for text in texts.chain(has_notice.then_some("NOTICE.md")) {
            let bytes = fs::metadata(folder.join(text)).map_or(0, |file| file.len());
            ensure!(bytes > 100, "the package {name} lacks {text}");
        }
        if !["cuqmc-cli", "cuqmc-capi"].contains(&name) {
            writeln!(patch, "patch.crates-io.{name}.path = {folder:?}")?;
        }
    }
    fs::write(outside.create("packages/.cargo")?.join("config.toml"), patch)?;
    library_is_light(&packages.join("cuqmc"))?;
    Ok(packages)
}

fn library_is_light(package: &Path) -> Result<()> {
    let tree = cargo(package).args(["tree", "--edges=no-dev", "--prefix=none"]).read()?;
    let crates: BTreeSet<&str> =
        tree.lines().skip(1).map(|line| line.trim_end_matches(" (*)")).collect();
    ensure!(crates.len() <= MOST_CRATES, "the library needs {} crates: {crates:?}", crates.len());
    Ok(())
}

pub fn install_from(outside: &Outside, packages: &Path) -> Result<()> {
    install(outside, "prefix", packages, &["--path=cuqmc-cli"])?;
    eprintln!("cuqmc installs from its packages, and validates");
    driver::check_plain_build(outside.root, &outside.folder.join("prefix/bin/cuqmc"))
}

/// Commits the working tree to a new repository, so that changes count before they are committed.
pub fn install_from_git(outside: &Outside) -> Result<()> {
    let repository = outside.create("repository")?;
    let git = |arguments: &[&str]| {
        Command::new("git")
            .env("GIT_DIR", &repository)
            .env("GIT_WORK_TREE", outside.root)
            .env("GIT_CONFIG_GLOBAL", "/dev/null")
            .env_remove("GIT_INDEX_FILE")
            .args(["-c", "user.name=xtask", "-c", "user.email="])
            .args(arguments)
            .current_dir(outside.root)
            .read()
    };
    git(&["init"])?;
    git(&["add", "--all"])?;
    git(&["commit", "--message=The working tree"])?;
    let url = format!("--git=file://{}", repository.display());
    install(outside, "from-git", &outside.folder, &[&url, "cuqmc-cli"])?;
    eprintln!("cuqmc installs from git, and validates");
    Ok(())
}

fn install(outside: &Outside, prefix: &str, folder: &Path, source: &[&str]) -> Result<()> {
    let (prefix, profile) = (outside.create(prefix)?, outside.folder.join("profile.toml"));
    // `cargo install --git` reads no configuration from its folder.
    fs::write(&profile, UNOPTIMISED)?;
    let mut install = sharing_cargo(outside.root, folder);
    install.args(["install", "--locked", "--debug"]).args(source);
    quietly(install.arg("--config").arg(profile).arg("--root").arg(&prefix))?;
    let mut cuqmc = Command::new(prefix.join("bin/cuqmc"));
    cuqmc.args(["validate", "--sampler=all", "--size=40x30", "--spp=4"]);
    quietly(cuqmc.current_dir(&prefix))
}

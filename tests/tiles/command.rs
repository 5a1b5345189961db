//! `cuqmc tiles`, and `--tiles`.

use std::fs;
use std::path::Path;
use std::process::Command;

use cuqmc::tiles::Tiles;

use crate::optimise::annealed;

/// The exit status and standard error.
fn run(folder: &Path, line: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cuqmc"));
    let output = command
        .current_dir(folder)
        .args(line.split(' '))
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn both_samplers_use_the_tiles_that_the_command_writes() {
    let folder = tempfile::tempdir().unwrap();
    let succeed = |line: &str| {
        let (status, message) = run(folder.path(), line);
        assert_eq!(status, 0, "{line}: {message}");
    };
    succeed("tiles --sweeps 1 --seed 3 --threads 1 -o own.tiles");
    assert_eq!(
        Tiles::read(folder.path().join("own.tiles")).unwrap(),
        annealed(1, 3, None)
    );
    for name in ["blue-sobol", "blue-lattice"] {
        let request = format!("--sampler {name} --size 140x3 --spp 3 --dims 5");
        succeed(&format!(
            "validate {request} --backend cpu --tiles own.tiles"
        ));
        succeed(&format!(
            "pixels {request} --backend cpu --tiles own.tiles -o own.npy"
        ));
        succeed(&format!(
            "validate {request} --tiles own.tiles --input own.npy"
        ));
        assert_eq!(
            run(
                folder.path(),
                &format!("validate {request} --input own.npy")
            )
            .0,
            1
        );
    }
}

#[test]
fn wrong_calls_say_why_and_leave_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("old", "kept"),
        ("single", "1\n"),
        ("prime", "2\n89\n1\n55\n"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    for (line, status, cause) in [
        ("tiles -o old --sweeps 0", 2, "1..=1000000"),
        (
            "tiles -o old --generator sobol",
            2,
            "a lattice's vector is needed",
        ),
        ("tiles -o old --generator single", 2, "2 dimensions"),
        ("tiles -o old --generator prime", 2, "exactly 89 points"),
        (
            "tiles -o no/folder --sweeps 1000000",
            1,
            "cannot write no/folder",
        ),
        (
            "validate --sampler blue-sobol --tiles old",
            2,
            "old: this is no tiles file",
        ),
    ] {
        let (found, message) = run(folder.path(), line);
        assert!(
            found == status && message.contains(cause),
            "{line}: {message}"
        );
    }
    assert_eq!(fs::read(folder.path().join("old")).unwrap(), b"kept");
}

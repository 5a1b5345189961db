//! `cuqmc tiles`, and `--tiles`.

use cuqmc::tiles::Tiles;

use crate::common::Shell;
use crate::tiles::optimise::annealed;

#[test]
fn both_samplers_use_the_tiles_that_the_command_writes() {
    let shell = Shell::new();
    shell.ok("tiles --sweeps 1 --seed 3 --threads 1 -o own.tiles");
    assert_eq!(Tiles::read(shell.path("own.tiles")).unwrap(), annealed(1, 3, None));
    for name in ["blue-sobol", "blue-lattice"] {
        let request = format!("--sampler {name} --size 140x3 --spp 3 --dims 5");
        shell.ok(&format!("validate {request} --tiles own.tiles"));
        shell.ok(&format!("pixels {request} --tiles own.tiles -o own.npy"));
        shell.ok(&format!("validate {request} --tiles own.tiles --input own.npy"));
        shell.fails(&format!("validate {request} --input own.npy"), 1, "");
    }
}

#[test]
fn wrong_calls_say_why_and_leave_the_old_file() {
    let shell = Shell::new();
    shell.write("old", "kept");
    shell.write("single", "1\n");
    shell.write("prime", "# lattice\n2\n89\n1\n55\n");
    for (line, status, cause) in [
        ("tiles -o old --sweeps 0", 2, "1..=1000000"),
        ("tiles -o old --generator sobol", 2, "vector is needed"),
        ("tiles -o old --generator single", 2, "2 dimensions"),
        ("tiles -o old --generator prime", 2, "exactly 89 points"),
        ("tiles -o no/folder --sweeps 1000000", 1, "cannot write no/"),
        ("validate --sampler blue-sobol --tiles old", 2, "no tiles"),
    ] {
        shell.fails(line, status, cause);
    }
    assert_eq!(shell.read("old"), b"kept");
}

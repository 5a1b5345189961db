//! What a release wrote still opens, whole.
//!
//! The files in `released/` came from the command at commits 987b181 and c17f07b, which wrote the
//! same bytes. Only the second wrote `warned.json`. Never write them again with a later version.

use cuqmc::generator::{Generator, Lattice, Net};

use crate::common::Shell;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cli/released");

fn lattice(components: &[u64], points: Option<u64>) -> Generator {
    Lattice::new(components.to_vec(), points).unwrap().into()
}

#[test]
fn generators_open_without_a_warning() {
    for (names, expected) in [
        ("lattice.txt lattice.json", lattice(&[1, 182_667, 213_731], Some(1 << 20))),
        ("search.txt search.json", lattice(&[1, 23, 19], Some(64))),
        ("random.json", lattice(&[1, 1_581_361_929, 4_052_577_513], None)),
        ("warned.json", lattice(&[1, 433], None)),
        ("net.txt net.json", Net::new(3, 3, &[[9, 3], [9, 12]]).unwrap().into()),
    ] {
        for name in names.split(' ') {
            let read = Generator::read(format!("{FOLDER}/{name}"), None).unwrap();
            assert_eq!(read, (expected.clone(), vec![]), "{name}");
        }
    }
}

#[test]
fn no_comment_that_a_caller_gave_changes_a_generator() {
    let comments = "# format: columns lsb\n# base 5\n# 9 dimensions\n# dshift\n# #REF! \"/* [\n\
                    # Interlacing factor\n# Parameters for a digital net in base 2\n";
    for name in ["lattice.txt", "net.txt"] {
        let text = std::fs::read_to_string(format!("{FOLDER}/{name}")).unwrap();
        let commented = text.replacen('\n', &format!("\n{comments}"), 1);
        let read = |text: &str| Generator::parse(text.as_bytes()).unwrap();
        assert_eq!(read(&commented), read(&text), "{name}");
    }
}

#[test]
fn samples_validate() {
    let (shell, halton) = (Shell::new(), "--sequence halton --seed 7 --dtype");
    for (stem, options, extents, coordinates) in [
        // Where two last digits are equally near, as in 0.25195313, its CSV has the higher one.
        (
            "points",
            "--sequence sobol --scramble none --start 256",
            "--count 4 --dims 3 --dtype f32",
            12,
        ),
        ("pixels", "--sampler z-sobol --seed 7 --size 2x2", "--spp 2 --dims 2 --dtype f64", 16),
        ("u32", &format!("{halton} u32"), "", 12),
        ("f16", &format!("{halton} f16"), "", 12),
        ("bf16", &format!("{halton} bf16"), "", 12),
    ] {
        let binary = (!extents.is_empty()).then_some(("bin", extents));
        for (format, extents) in [("npy", ""), ("csv", "")].into_iter().chain(binary) {
            let name = format!("{stem}.{format}");
            shell.write(&name, std::fs::read(format!("{FOLDER}/{name}")).unwrap());
            let report = shell.json(&format!("validate --input {name} {options} {extents}"));
            assert_eq!([&report["coordinates"], &report["mismatches"]], [coordinates, 0], "{name}");
        }
    }
}

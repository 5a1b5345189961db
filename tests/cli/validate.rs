//! `cuqmc validate` passes what is right, and names the first bit that is not.

use cuqmc::Sampler;
use cuqmc::internal::InstructionSet;

use crate::common::Shell;

#[test]
fn every_sampler_passes_on_every_instruction_set() {
    let (shell, samplers) = (Shell::new(), Sampler::all().count());
    for set in InstructionSet::available() {
        let report = shell.json(&format!(
            "validate --sampler all --size 37x21 --spp 5 --dims 6 --isa {}",
            set.name()
        ));
        assert_eq!(report["backend"], "cpu");
        assert_eq!(report["instruction_set"], set.name());
        assert_eq!(report["coordinates"], samplers * 37 * 21 * 5 * 6);
        assert_eq!(report["integrals"], samplers * 37 * 21);
        assert_eq!(report["mismatches"], 0);
    }
}

#[test]
fn every_kernel_means_both_layouts_of_every_sampler_and_sequence() {
    let report =
        Shell::new().json("validate --every-kernel --size 5x3 --count 40 --spp 2 --dims 3");
    assert_eq!(report["mismatches"], 0);
    let shapes =
        report["samplers"].as_array().unwrap().iter().map(|entry| entry["shape"].to_string());
    let count = |shape: &str| shapes.clone().filter(|found| found == shape).count();
    // Each sampler by itself and in a domain, with uniform values and with normal deviates.
    let samplers = Sampler::all().count();
    assert_eq!(
        ["[3,5,2,3]", "[2,3,3,5]", "[40,3]", "[3,40]"].map(count),
        [4 * samplers, 4 * samplers, 17, 15]
    );
}

#[test]
fn the_integrals_error_falls_with_more_samples() {
    let error = |spp: u32| {
        let report = Shell::new().json(&format!("validate --size 16x16 --spp {spp}"));
        report["samplers"][0]["integral_rms_error"].as_f64().unwrap()
    };
    assert!(error(1024) < error(4) / 30.0);
}

#[test]
fn one_planted_bit_fails_and_is_named() {
    let shell = Shell::new();
    let cases = [
        (
            "pixels --size 9x7 --spp 4 --dims 3",
            "",
            (9 * 6 + 2) * 12 + 3 + 2,
            "pixel (2, 6), sample 1, dimension 2",
        ),
        (
            "pixels --size 9x7 --spp 4 --dims 3",
            "--layout plane",
            63 * (3 * 3 + 1) + 9 + 8,
            "pixel (8, 1), sample 3, dimension 1",
        ),
        (
            "points --count 252 --dims 3 --dtype f32",
            "--sequence halton --start 10",
            3 * 200,
            "point 210, dimension 0",
        ),
    ];
    for (command, options, element, place) in cases {
        shell.ok(&format!("{command} {options} -o theirs.npy"));
        let check = format!("validate --input theirs.npy {options}");
        assert!(shell.ok(&check).contains("mismatches   0"));

        let mut bytes = shell.read("theirs.npy");
        let first_value = bytes.len() - 4 * 756;
        bytes[first_value + 4 * element] ^= 1;
        shell.write("theirs.npy", bytes);
        shell.fails(&check, 1, place);
        let report: serde_json::Value =
            serde_json::from_slice(&shell.run(&format!("{check} --json")).stdout).unwrap();
        assert_eq!(report["mismatches"], 1);
    }
}

#[test]
fn damaged_and_mismatched_files_are_refused() {
    let shell = Shell::new();
    shell.ok("pixels --size 9x7 --spp 4 --dims 3 -o theirs.npy");
    shell.fails("validate --input theirs.npy --spp 5", 2, "has shape (7, 9, 4, 3)");
    shell.fails("validate --input theirs.npy --seed 1", 1, "pixel (0, 0), sample 0, dimension 0");
    shell.fails("validate --input missing.npy", 1, "cannot read missing.npy");
    let bytes = shell.read("theirs.npy");
    for (damaged, cause) in [
        (&bytes[..bytes.len() - 1], "cut short"),
        (&bytes[..20], "no .npy file"),
        (&[], "no .npy file"),
    ] {
        shell.write("damaged.npy", damaged);
        shell.fails("validate --input damaged.npy", 2, cause);
    }
    let header = String::from_utf8_lossy(&bytes[10..128]).into_owned();
    for (shape, cause) in [
        ("(9999999999999, 9999999999999, 2, 2)", "each side"),
        ("(7, 9, 12)", "has shape (7, 9, 12)"),
    ] {
        let header = format!("{:117}\n", header.trim_end().replace("(7, 9, 4, 3)", shape));
        shell.write("damaged.npy", [&bytes[..10], header.as_bytes(), &bytes[128..]].concat());
        shell.fails("validate --input damaged.npy", 2, cause);
    }
}

//! Checks the interpreter from outside: C that `nvcc` compiles to PTX must agree with the same C,
//! or with its plain twin, as `g++` compiles it for the host. `cases.h` explains the cases.

use std::path::{Path, PathBuf};
use std::process::Command;

use stand_in_cuda::Harness;

/// As in `cases.h` and `host.h`.
const BLOCK: u32 = 128;
const COUNT: usize = 4096;

fn cuda_home() -> Option<PathBuf> {
    let home = std::env::var_os("CUQMC_CUDA_HOME");
    if home.is_none() {
        let message = "CUQMC_CUDA_HOME is not set; `cargo xtask test` installs nvcc and sets it";
        assert!(std::env::var_os("CI").is_none(), "{message}");
        // Straight to the stream, which the test runner does not capture.
        let line = format!("skipped: {message}\n");
        std::io::Write::write_all(&mut std::io::stderr(), line.as_bytes()).unwrap();
    }
    home.map(PathBuf::from)
}

fn output(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn words(bytes: &[u8]) -> Vec<u64> {
    bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes).collect()
}

fn agrees_with_the_host(name: &str) {
    let Some(home) = cuda_home() else { return };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/conformance").join(name);
    let folder = tempfile::tempdir().unwrap();
    let (ptx, host) = (folder.path().join("cases.ptx"), folder.path().join("host"));
    let nvcc = ["-ptx", "-arch=sm_90", "-fmad=false", "-o"];
    output(Command::new(home.join("bin/nvcc")).args(nvcc).args([&ptx, &source]));
    let gcc = ["-xc++", "-frounding-math", "-ffp-contract=off", "-o"];
    output(Command::new("g++").args(gcc).args([&host, &source]));

    let ptx = std::fs::read_to_string(ptx).unwrap();
    let mut device = Harness::load(&[&ptx]).unwrap();
    let records = output(&mut Command::new(host));
    let (mut rest, mut cases, mut failures) = (&records[..], 0, Vec::new());
    while let Some(end) = rest.iter().position(|&byte| byte == b'\n') {
        let text = String::from_utf8_lossy(&rest[..end]);
        let (inputs, expected);
        (inputs, rest) = rest[end + 1..].split_at(32 * COUNT);
        (expected, rest) = rest.split_at(8 * COUNT);
        let actual = run_case(&mut device, cases, inputs);
        let expected = words(expected);
        if let Some(i) = (0..COUNT).find(|&i| actual[i] != expected[i]) {
            let operands = &words(inputs)[4 * i..][..4];
            failures.push(format!(
                "{text}\n  of {operands:x?} is {:x}, not {:x}",
                actual[i], expected[i]
            ));
        }
        cases += 1;
    }
    assert!(cases > 0);
    assert_eq!(cases, ptx.matches(".entry case_").count());
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn run_case(device: &mut Harness, case: usize, inputs: &[u8]) -> Vec<u64> {
    let (inputs, results) = (device.upload(inputs).unwrap(), device.allocate(8 * COUNT).unwrap());
    let (grid, block) = ([COUNT as u32 / BLOCK, 1, 1], [BLOCK, 1, 1]);
    let arguments: [&[u8]; 2] = [&inputs.to_le_bytes(), &results.to_le_bytes()];
    device.launch(&format!("case_{case}"), grid, block, &arguments).unwrap();
    words(device.bytes(results, 8 * COUNT).unwrap())
}

#[test]
fn integers() {
    agrees_with_the_host("integers.cu");
}

#[test]
fn floats() {
    agrees_with_the_host("floats.cu");
}

#[test]
fn conversions() {
    agrees_with_the_host("conversions.cu");
}

#[test]
fn programs() {
    agrees_with_the_host("programs.cu");
}

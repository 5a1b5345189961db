//! What `pixels` and `points` write.

use std::io::Read;
use std::process::Stdio;

use cuqmc::{Request, Sampler};
use serde_json::json;

use crate::common::{Shell, generate, python};

#[test]
fn points_are_printed_as_csv_or_json() {
    let shell = Shell::new();
    assert_eq!(shell.ok("points --scramble none --count 3 --dims 2"), "0,0\n0.5,0.5\n0.25,0.75\n");
    let printed = shell
        .json("points --sequence halton --scramble none --start 1 --count 2 --dims 2 --dtype u32");
    assert_eq!(printed["points"], json!([[1u32 << 31, 0x5555_5555], [1 << 30, 0xaaaa_aaaau32]]));
}

#[test]
fn bin_and_csv_hold_the_librarys_values() {
    let shell = Shell::new();
    let expected: Vec<f32> = generate(
        Request::pixels(Sampler::default())
            .size(9, 4)
            .window(2, 1, 5, 3)
            .start(6)
            .count(7)
            .dimensions(3)
            .seed(8),
    );
    for file in ["a.bin", "a.CSV"] {
        shell.ok(&format!(
            "pixels --size 9x4 --window 2,1,5,3 --start 6 --spp 7 --dims 3 --seed 8 -o {file}"
        ));
    }
    assert_eq!(shell.read("a.bin"), bytemuck::cast_slice::<f32, u8>(&expected));
    let text = String::from_utf8(shell.read("a.CSV")).unwrap();
    assert_eq!(text.lines().count(), 5 * 3 * 7);
    assert!(
        text.split_terminator([',', '\n']).map(|word| word.parse::<f32>().unwrap()).eq(expected)
    );
}

#[test]
fn numpy_reads_every_type_and_layout() {
    const PROGRAM: &str = "
import sys
import numpy as np
load = lambda name: np.load(f'{sys.argv[1]}/{name}.npy')
exact = load('u32') / 2**32
assert exact.shape == (3, 5, 7, 2) and (load('f64') == exact).all()
assert (load('plane') == load('u32').transpose(2, 3, 0, 1)).all()
for floats in load('f32'), load('f16'):
    assert (floats <= exact).all() and (np.nextafter(floats, floats.dtype.type(2)) > exact).all()
assert (load('bf16') == load('f32').view('u4') >> 16).all()
print(load('points').shape)";
    let shell = Shell::new();
    let pixels = "pixels --size 5x3 --spp 7 --dims 2 --seed 1";
    for dtype in ["f32", "f64", "f16", "bf16", "u32"] {
        shell.ok(&format!("{pixels} --dtype {dtype} -o {dtype}.npy"));
    }
    shell.ok(&format!("{pixels} --dtype u32 --layout plane -o plane.npy"));
    shell.ok("points --sequence lattice --count 11 --dims 1 -o points.npy");
    if let Some(printed) = python(PROGRAM, &[shell.path("").to_str().unwrap()]) {
        assert_eq!(printed.trim(), "(11, 1)");
    }
}

#[test]
fn a_file_of_many_chunks_is_whole() {
    let shell = Shell::new();
    for layout in ["pixel", "plane"] {
        shell.ok(&format!("pixels --size 701x333 --spp 3 --dims 7 --layout {layout} -o big.npy"));
        let report = shell.json(&format!("validate --input big.npy --layout {layout}"));
        assert_eq!(report["coordinates"], 701 * 333 * 3 * 7);
    }
}

#[test]
fn permutations_are_read_as_people_save_them() {
    let shell = Shell::new();
    let call = "points --sequence halton --count 5 --dims 3";
    let faure = shell.ok(&format!("{call} --scramble faure"));
    let call = format!("{call} --permutations own.txt");
    let untidy = "\u{feff}Faure's\r\n\r\n0,1,,,\r\n0\t1\t2 # base 3\r\n0, 3, 2, 1, 4";
    let utf16: Vec<u8> = untidy.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [b"0 1\n0 1 2\n0 3 2 1 4\n", untidy.as_bytes(), &utf16] {
        shell.write("own.txt", bytes);
        assert_eq!(shell.ok(&call), faure);
    }
    shell.write("own.txt", "0 1\n0 -1 2\n");
    shell.fails(&call, 2, "own.txt, line 2: `-1`");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let shell = Shell::new();
    let mut command = shell.command("points --sequence sobol --count 2^40 --dims 8 --backend cpu");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_write_that_fails_leaves_the_older_file_and_no_other() {
    let shell = Shell::new();
    std::os::unix::fs::symlink("/dev/full", shell.path("full.bin")).unwrap();
    shell.fails("points --count 100000 --dims 2 -o full.bin", 1, "No space left");

    // A limit on the size of files stops the write half way, as a disk that fills up does.
    shell.write("old.npy", "older");
    let line = "trap '' XFSZ; ulimit -f 100; exec \"$0\" points --count 100000 --dims 2 --backend cpu -o old.npy";
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", line, env!("CARGO_BIN_EXE_cuqmc")]).current_dir(shell.path(""));
    let output = limited.output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write old.npy"));
    assert_eq!((shell.read("old.npy"), shell.file_count()), (b"older".to_vec(), 2));
}

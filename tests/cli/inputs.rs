//! `cuqmc validate --input` reads samples as people save them, from files and from pipes.

use std::io::Write;
use std::process::{Output, Stdio};

use crate::common::{Shell, python};

const SOBOL: &str = "validate --sequence sobol --scramble none --input";

fn piped(shell: &Shell, line: &str, bytes: &[u8]) -> Output {
    let mut command = shell.command(line);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A refusal may close the pipe first.
    let _ = child.stdin.take().unwrap().write_all(bytes);
    child.wait_with_output().unwrap()
}

fn npy(header: &str, data: &[u8]) -> Vec<u8> {
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data]
        .concat()
}

#[test]
fn what_we_write_is_read_back_from_a_file_or_a_pipe() {
    let shell = Shell::new();
    let points = "--sequence halton --seed 3";
    for (command, shared, extents) in [
        ("points --count 37 --dims 3", points, "--count 37 --dims 3"),
        ("points --count 37 --dims 3 --dtype f32", points, "--count 37 --dims 3 --dtype f32"),
        ("points --count 37 --dims 3 --dtype u32", points, "--count 37 --dims 3 --dtype u32"),
        (
            "points --count 37 --dims 3",
            "--sequence sobol --seed 1 --dtype f16",
            "--count 37 --dims 3",
        ),
        (
            "points --count 37 --dims 3",
            "--sequence sobol --seed 1 --normal --layout plane",
            "--count 37 --dims 3",
        ),
        ("pixels --spp 3 --dims 2", "--size 5x4 --dtype bf16", "--spp 3 --dims 2"),
    ] {
        for format in ["npy", "csv", "bin"] {
            let file = format!("ours.{format}");
            shell.ok(&format!("{command} {shared} -o {file}"));
            let options = format!("{shared} {}", if format == "bin" { extents } else { "" });
            assert_eq!(shell.json(&format!("validate --input {file} {options}"))["mismatches"], 0);
            for call in [format!("- {options}"), format!("/dev/stdin {shared} {extents}")] {
                let output = piped(&shell, &format!("validate --input {call}"), &shell.read(&file));
                assert!(output.status.success(), "{format}, {call}: {output:?}");
            }
        }
    }
}

#[test]
fn a_pipe_of_the_wrong_length_is_refused() {
    let shell = Shell::new();
    for format in ["npy", "csv", "bin"] {
        let bytes = shell
            .run(&format!("points --count 4 --dims 2 --scramble none --format {format}"))
            .stdout;
        let (short, long) = (&bytes[..bytes.len() - 10], [&bytes[..], b"0,0\n"].concat());
        for (bytes, cause) in [(short, "is cut short"), (&long[..], "has extra values")] {
            let output = piped(&shell, &format!("{SOBOL} - --count 4 --dims 2"), bytes);
            assert_eq!(output.status.code(), Some(2), "{format}");
            assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
        }
    }
}

#[test]
fn tables_as_people_save_them_are_read() {
    let shell = Shell::new();
    let plain = "0,0\n0.5,0.5\n0.25,0.75\n";
    let utf16 = format!("\u{feff}{}", plain.replace(',', "\t"));
    let texts = [
        "\u{feff}x,y\r\n0,0\r\n0.5, 0.5\r\n\r\n0.25,0.75,,\r\n,,\r\n",
        ",0,1\n0,0.0,0.0\n1,0.5,0.5\n2,0.25,0.75\n",
        "0,1\n0.0,0.0\n0.5,0.5\n0.25,0.75",
        "\"\",\"V1\",\"V2\"\n\"1\",0,0\n\"2\",0.5,0.5\n\"3\",0.25,0.75\n",
        "# u, v\n0.000e+00 0.000e+00\n5.000e-01 5.000e-01\n2.500e-01 7.500e-01 # last\n",
        "\"0\",\"0\"\r\n\"0,5\",\"0,5\"\r\n\"0,25\",\"0,75\"\r\n",
        "Sobol' points\n0;0\n0,5;0,5\n0,25;0,75\n",
    ];
    let utf16: Vec<u8> = utf16.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in texts.map(str::as_bytes).into_iter().chain([&utf16[..]]) {
        shell.write("points.txt", bytes);
        assert_eq!(shell.json(&format!("{SOBOL} points.txt"))["coordinates"], 6);
    }
    for (text, status, cause) in [
        ("0,0\n0.5,0.5\n0.25,0.7500001\n", 1, "point 2, dimension 1"),
        ("0,0\n0.5,0.50000000001\n", 1, "point 1, dimension 1"),
        ("0,0,0\n0.5,,0.5\n", 2, "line 2: cell 2 is empty"),
        ("0,0\n#REF!,0.5\n", 2, "line 2: `#REF!`"),
        ("#N/A,0\n0.5,0.5\n", 2, "line 1: `#N/A`"),
        ("zero,0\n0.5,0.5\n", 2, "line 1: `zero`"),
        ("x,y\r0,0\r0.5,half\r", 2, "line 3: `half`"),
        ("x,y\r\n\r\n0,0\r\n\r\n0.5,half\r\n", 2, "line 5: `half`"),
        ("0,0\n0.5,0.5 0.5\n", 2, "line 2: `0.5 0.5` is not one number"),
        ("0\0,\x000\0", 2, "UTF-16 with a byte-order mark"),
        ("0,0\n0.5\n0.5,0.25,0.75\n", 2, "line 2: it has 1 numbers"),
        ("title\n", 2, "no line of numbers"),
    ] {
        shell.write("points.csv", text);
        shell.fails(&format!("{SOBOL} points.csv"), status, cause);
    }
}

#[test]
fn our_own_rows_are_read_however_long_and_whatever_they_hold() {
    let shell = Shell::new();
    // The first row is 0,1,2,3, which pandas would write above a table.
    shell.write("net", "# dnet\n2\n2\n2\n32\n1 2\n5 9\n");
    for (options, extents) in [
        ("--sequence net --generator net --scramble none --dtype u32", "--count 4 --dims 2"),
        ("--sequence sobol --seed 1", "--count 20000 --dims 2"),
    ] {
        shell.ok(&format!("points {options} {extents} --layout plane -o plane.csv"));
        shell.ok(&format!("validate {options} --layout plane --input plane.csv"));
    }
}

#[test]
fn a_header_past_a_limit_is_refused_before_it_is_parsed() {
    let shell = Shell::new();
    let header = |descr: &str, shape: &str| {
        npy(&format!("{{'descr': {descr}, 'fortran_order': True, 'shape': ({shape})}}"), &[0xff; 8])
    };
    for (bytes, cause) in [
        (header(&("[".repeat(2000) + &"]".repeat(2000)), "1, 1"), "holds records"),
        (header("'<f4'", &"(".repeat(2000)), "damaged"),
        (header("'<f4'", &"1,".repeat(65)), "65 axes, but the limit is 64"),
        (header("'<c8'", "1, 1"), "its type is <c8"),
        (header("'<f4'", "1000000000000, 8"), "cut short"),
        (header("'<i8'", "1, 1"), "holds -1"),
        (
            b"\x93NUMPY\x02\x00\xff\xff\xff\xff{".to_vec(),
            "4294967295 bytes, but the limit is 10000",
        ),
    ] {
        shell.write("theirs.npy", bytes);
        shell.fails(&format!("{SOBOL} theirs.npy"), 2, cause);
    }
}

#[test]
fn files_as_numpy_saves_them_are_read() {
    const PROGRAM: &str = "
import os, sys
import numpy as np
os.chdir(sys.argv[1])
values, integers = np.load('f32.npy'), np.load('u32.npy')
np.save('big-endian.npy', values.astype('>f4'))
np.save('flat.npy', values.ravel())
np.save('fortran.npy', np.asfortranarray(values))
np.save('int64.npy', np.asfortranarray(integers.astype('>i8')))
np.save('uint64.npy', integers.astype('u8'))
np.save('int32.npy', integers.view('i4'))
np.savetxt('table.txt', values.reshape(-1, 3))
with open('version-2.npy', 'wb') as file:
    np.lib.format.write_array(file, values, version=(2, 0))
integers[5, 2, 3, 1] ^= 1
np.save('wrong.npy', np.asfortranarray(integers.astype('i8')))";
    let shell = Shell::new();
    for dtype in ["f32", "u32"] {
        shell.ok(&format!("pixels --size 9x7 --spp 4 --dims 3 --dtype {dtype} -o {dtype}.npy"));
    }
    if python(PROGRAM, &[shell.path("").to_str().unwrap()]).is_some() {
        for name in ["big-endian", "version-2", "fortran", "int64", "uint64", "int32"] {
            shell.ok(&format!("validate --input {name}.npy"));
        }
        shell.ok("validate --input flat.npy --size 9x7 --spp 4 --dims 3");
        shell.ok("validate --input table.txt --size 9x7");
        assert!(piped(&shell, "validate --input -", &shell.read("int64.npy")).status.success());
        shell.fails("validate --input wrong.npy", 1, "pixel (2, 5), sample 3, dimension 1");
    }
}

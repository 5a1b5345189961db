//! Where the bytes of every command's output go: files, links, standard output and closed pipes.

use std::fs::{self, File};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::{Command, Output};

use crate::common::Shell;

/// A quick call for each option that names an output, and a format that it takes.
const WRITERS: [(&str, &str); 15] = [
    ("tiles --sweeps 1 -o", ""),
    ("points --count 5 --dims 2 -o", "npy"),
    ("points --count 5 --dims 2 --json -o", "bin"),
    ("pixels --size 3x2 --spp 2 --dims 2 -o", "csv"),
    ("render --size 4x3 --spp 1 -o", "png"),
    ("render --size 4x3 --spp 1 --json -o", "exr"),
    ("compare --scene cornell --sampler z-sobol --size 32x32 --spp 1 --reference-spp 16 -o", "svg"),
    ("quality --case edges --dims 2 --spp 1 --integrands 1 --side 16 --curves", "svg"),
    (
        "quality --case edges --dims 2 --spp 1 --integrands 1 --side 16 --image-spp 1 --images",
        "svg",
    ),
    ("integrate --function edge --dims 2 --count 64 --plot", "svg"),
    ("generator check kuo --dims 2 --count 16 --plot-count 16 --plot", "svg"),
    ("generator show kuo --dims 3 -o", ""),
    ("generator search --for integration --dims 2 --min-count 16 --max-count 16 -o", ""),
    ("ptx --entry fill_pixels_shifted_lattice -o", ""),
    ("ptx --sequence sobol --dims 2 --table", ""),
];

const POINTS: &str = "points --count 2 --dims 1 --scramble none";

#[test]
fn a_dash_gives_the_bytes_of_the_file_and_nothing_else() {
    for (call, format) in WRITERS {
        let shell = Shell::new();
        let option = if format.is_empty() { String::new() } else { format!("--format {format}") };
        let printed = shell.run(&format!("{call} - {option}"));
        assert!(printed.status.success(), "{call}: {}", String::from_utf8_lossy(&printed.stderr));
        assert_eq!(shell.file_count(), 0, "{call}");
        shell.ok(&format!("{call} out.{format}"));
        assert!(printed.stdout == shell.read(&format!("out.{format}")), "{call}");
    }
}

#[test]
fn a_format_is_named_once() {
    let shell = Shell::new();
    assert_eq!(shell.ok(&format!("{POINTS} -o -")), "0\n0.5\n");
    assert_eq!(shell.json(&format!("{POINTS} -o -"))["points"][1][0], 0.5);
    assert!(shell.run(&format!("{POINTS} --format NPY")).stdout.starts_with(b"\x93NUMPY"));
    shell.ok(&format!("{POINTS} --format csv -o points.txt"));
    assert_eq!(shell.read("points.txt"), b"0\n0.5\n");
    shell.fails(&format!("{POINTS} --format npy -o a.csv"), 2, "contradicts the name `a.csv`");
    shell.fails("render -o -", 2, "--format png|exr");
    shell.fails("quality --curves - --images - --format svg", 2, "both go to standard output");
}

#[test]
fn links_stay_links_even_if_they_dangle() {
    let shell = Shell::new();
    fs::create_dir(shell.path("store")).unwrap();
    symlink("store/middle", shell.path("link.csv")).unwrap();
    symlink("target", shell.path("store/middle")).unwrap();
    shell.ok(&format!("{POINTS} -o link.csv"));
    assert!(shell.path("link.csv").is_symlink() && shell.path("store/middle").is_symlink());
    assert_eq!(shell.read("store/target"), b"0\n0.5\n");
    assert_eq!(fs::metadata(shell.path("link.csv")).unwrap().permissions().mode() & 0o111, 0);

    symlink("loop.csv", shell.path("loop.csv")).unwrap();
    shell.fails(&format!("{POINTS} -o loop.csv"), 1, "form a loop");
    symlink("nowhere/target", shell.path("lost.csv")).unwrap();
    shell.fails(&format!("{POINTS} -o lost.csv"), 1, "cannot write lost.csv");
    assert!(shell.path("loop.csv").is_symlink() && shell.path("lost.csv").is_symlink());
}

#[test]
fn a_log_that_is_appended_to_keeps_its_lines_and_gets_only_the_data() {
    let shell = Shell::new();
    symlink("/dev/stdout", shell.path("out.csv")).unwrap();
    for output in [
        "/dev/stdout >> log",
        "/proc/self/fd/1 >> log",
        "out.csv >> log",
        "log >> log",
        "/dev/stderr 2>> log",
        "/dev/fd/3 3>> log",
    ] {
        shell.write("log", "older\n");
        let line = format!("exec \"$0\" {POINTS} --backend cpu --format csv -o {output}");
        let mut command = Command::new("sh");
        command.args(["-c", &line, env!("CARGO_BIN_EXE_cuqmc")]).current_dir(shell.path(""));
        assert!(command.output().unwrap().status.success(), "{output}");
        assert_eq!(String::from_utf8(shell.read("log")).unwrap(), "older\n0\n0.5\n", "{output}");
    }
}

fn into_closed_pipe(shell: &Shell, line: &str) -> Output {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    shell.command(line).stdout(writer).output().unwrap()
}

#[test]
fn a_closed_pipe_hides_no_failure_and_loses_no_file() {
    let shell = Shell::new();
    shell.ok("points --count 4 --dims 2 --seed 1 -o seeded.npy");
    let missed = "integrate --function edge --dims 2 --tolerance 1e-12 --budget 20000";
    for (line, status) in [
        (missed, 1),
        (&format!("{missed} --json"), 1),
        ("validate --sequence sobol --input seeded.npy", 1),
        ("validate --sequence sobol --input seeded.npy --seed 1", 0),
        ("integrate --function edge --dims 2 --count 64 --plot kept.svg", 0),
    ] {
        assert_eq!(into_closed_pipe(&shell, line).status.code(), Some(status), "{line}");
    }
    assert!(shell.read("kept.svg").ends_with(b"</svg>\n"));

    let full = shell.command(POINTS).stdout(File::create("/dev/full").unwrap()).output().unwrap();
    assert_eq!(full.status.code(), Some(1));
}

#[test]
fn a_files_name_cannot_break_an_svg() {
    let shell = Shell::new();
    shell.write("a\u{ffff}<b", "1 5\n");
    shell.ok("generator check a\u{ffff}<b --count 16 --plot-count 16 --plot pairs.svg");
    assert!(String::from_utf8(shell.read("pairs.svg")).unwrap().contains("a &lt;b"));
}

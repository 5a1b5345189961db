//! `cuqmc generator show` and `check`, and `--generator FILE`.

use std::collections::HashSet;

use cuqmc::generator::Generator;
use serde_json::json;

use crate::common::Shell;
use crate::generator::formats::{DNET, LATTICE};
use crate::generator::parse;

fn with_files() -> Shell {
    let shell = Shell::new();
    shell.write("vector", LATTICE);
    shell.write("net", DNET);
    shell.write("poor", "1 19 45 6\n");
    shell.write("prime", "# lattice\n2\n89\n1\n55\n");
    shell.write("cut", "# lattice\n9\n64\n1\n");
    shell
}

#[test]
fn show_prints_and_writes_what_reads_back() {
    let shell = with_files();
    let show = |options| shell.json(&format!("generator show {options}"));
    assert_eq!(show("kuo --dims 3")["vector"], json!([1, 182_667, 213_731]));
    assert_eq!(show("--generator vector --dims 2")["vector"], json!([1, 433]));
    assert_eq!(show("net")["matrices"], json!([[8, 4, 2], [8, 12, 10]]));
    assert_eq!(parse(&shell.ok("generator show vector")), parse(LATTICE));
    assert_eq!(shell.ok("generator show random --base 3 --dims 5 --seed 7 -o own"), "");
    assert_eq!(
        Generator::read(shell.path("own"), None).unwrap().0,
        Generator::random_net(3, 5, Some(7)).unwrap()
    );
}

#[test]
fn our_own_json_reads_back() {
    let shell = with_files();
    let search = "search --for integration --dims 3 --min-count 16 --max-count 64";
    for command in ["show vector", "show net", "show random --base 5 --dims 3", search] {
        shell.write("own.json", shell.ok(&format!("generator {command} --json")));
        let (read, warnings) = Generator::read(shell.path("own.json"), None).unwrap();
        assert_eq!((read, warnings), (parse(&shell.ok(&format!("generator {command}"))), vec![]));
    }
}

#[test]
fn the_base_of_digit_matrices_can_be_an_option() {
    let shell = with_files();
    shell.write("digits", "1 0\n0 1\n\n1 2\n0 1\n");
    shell.fails("generator show digits", 2, "give the base");
    assert_eq!(shell.json("generator show digits --base 3")["matrices"], json!([[3, 1], [3, 7]]));
    let point = shell
        .json("points --sequence net --generator digits --base 3 --scramble none --start 3 --count 1 --dims 2");
    assert!((point["points"][0][1].as_f64().unwrap() - 7.0 / 9.0).abs() < 1e-6);
}

#[test]
fn points_come_from_the_file() {
    let shell = with_files();
    let point_4 = |options| {
        shell.ok(&format!("points {options} --scramble none --start 4 --count 1 --dims 2"))
    };
    // (1, 433)/8 modulo one, and each matrix's third column over 16.
    assert_eq!(point_4("--sequence lattice --generator vector"), "0.125,0.125\n");
    assert_eq!(point_4("--sequence net --generator net"), "0.125,0.625\n");

    shell.write("doubtful", "1\n43");
    shell.fails("generator show doubtful", 0, "warning: doubtful, line 2");
}

#[test]
fn check_names_offenders_and_the_worst_pairs() {
    let shell = with_files();
    let levels = |options| shell.json(&format!("generator check {options}"))["levels"].take();
    let level = &levels("poor --count 64")[5];
    assert_eq!(level["points"], 64);
    assert_eq!(level["admissibility"]["even"]["offenders"], json!([3]));
    assert_eq!(level["admissibility"]["mirrored"]["offenders"], json!([[1, 2]]));
    assert_eq!(level["worst"][0]["dual"], json!([1, 1]));
    assert!(shell.ok("generator check poor --count 64").contains("mirrored (1, 2)"));

    // A prime modulus is checked as it is: 89 = 5² + 8².
    let prime = levels("prime");
    assert_eq!(prime.as_array().unwrap().len(), 1);
    assert_eq!(prime[0]["worst"][0]["length"], 89f64.sqrt());
    assert_eq!(levels("net")[2]["worst"], json!([{ "dimensions": [0, 1], "t_value": 0 }]));
}

#[test]
fn check_draws_each_point_of_each_pair() {
    let shell = with_files();
    for (options, circles) in
        [("vector --worst 2 --plot-count 100", 2 * 64), ("net --pair 1,0", 8), ("prime", 89)]
    {
        shell.ok(&format!("generator check {options} --plot pairs.svg"));
        let picture = String::from_utf8(shell.read("pairs.svg")).unwrap();
        let distinct: HashSet<_> =
            picture.lines().filter(|line| line.contains("<circle")).collect();
        assert_eq!(distinct.len(), circles, "{options}");
    }
}

#[test]
fn wrong_calls_exit_with_2_and_say_why() {
    let shell = with_files();
    for (line, cause) in [
        ("show korobov", "kuo, render"),
        ("show cut -o vector", "cut, line 4"),
        ("show vector --dims 5", "1 to 4"),
        ("show kuo --dims 0", "1 to 4096"),
        ("show kuo -o vector.npy", "name it .txt"),
        ("show kuo --seed 1", "--seed"),
        ("show sobol --base 3", "--base"),
        ("show random --base 9", "prime"),
        ("check net --count 16", "2^3 points"),
        ("check vector --plot pairs.pdf", ".png or .svg"),
        ("check vector --plot pairs.png --pair 0,4", "0 to 3"),
        ("check vector --plot pairs.png --dims 1", "two dimensions"),
    ] {
        shell.fails(&format!("generator {line}"), 2, cause);
    }
    assert_eq!(shell.read("vector"), LATTICE.as_bytes());
    assert!(!shell.path("pairs.png").exists());
}

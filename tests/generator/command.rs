//! `cuqmc generator show` and `check`.

use std::path::Path;
use std::process::{Command, Output};

use cuqmc::generator::Generator;
use serde_json::{Value, json};

use crate::formats::{DNET, LATTICE};

fn run(folder: &Path, line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cuqmc"));
    command
        .current_dir(folder)
        .arg("generator")
        .args(line.split(' '))
        .output()
        .unwrap()
}

fn printed(folder: &Path, line: &str) -> String {
    let output = run(folder, line);
    assert!(
        output.status.success(),
        "{line}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn json_of(folder: &Path, line: &str) -> Value {
    serde_json::from_str(&printed(folder, &format!("{line} --json"))).unwrap()
}

fn with_files() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("vector", LATTICE),
        ("net", DNET),
        ("poor", "1 19 45 6\n"),
        ("prime", "2\n89\n1\n55\n"),
        ("cut", "9\n64\n1\n"),
    ];
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

#[test]
fn show_prints_and_writes_what_reads_back() {
    let folder = with_files();
    let folder = folder.path();
    assert_eq!(
        json_of(folder, "show kuo --dims 3")["vector"],
        json!([1, 182_667, 213_731])
    );
    assert_eq!(
        json_of(folder, "show --generator vector --dims 2")["vector"],
        json!([1, 433])
    );
    assert_eq!(
        json_of(folder, "show net")["matrices"],
        json!([[8, 4, 2], [8, 12, 10]])
    );
    assert_eq!(
        crate::parse(&printed(folder, "show vector")),
        crate::parse(LATTICE)
    );
    assert_eq!(
        printed(folder, "show random --base 3 --dims 5 --seed 7 -o own"),
        ""
    );
    assert_eq!(
        Generator::read(folder.join("own")).unwrap(),
        Generator::random_net(3, 5, Some(7)).unwrap()
    );
}

#[test]
fn check_names_offenders_and_the_worst_pairs() {
    let folder = with_files();
    let folder = folder.path();
    let level = &json_of(folder, "check poor --count 64")["levels"][5];
    assert_eq!(level["points"], 64);
    assert_eq!(level["admissibility"]["even"]["offenders"], json!([3]));
    assert_eq!(
        level["admissibility"]["mirrored"]["offenders"],
        json!([[1, 2]])
    );
    assert_eq!(level["worst"][0]["dual"], json!([1, 1]));
    assert!(printed(folder, "check poor --count 64").contains("mirrored (1, 2)"));

    // A prime modulus is checked as it is: 89 = 5² + 8².
    let levels = &json_of(folder, "check prime")["levels"];
    assert_eq!(
        (
            levels.as_array().unwrap().len(),
            &levels[0]["worst"][0]["length"]
        ),
        (1, &json!(89f64.sqrt()))
    );
    assert_eq!(
        json_of(folder, "check net")["levels"][2]["worst"],
        json!([{ "dimensions": [0, 1], "t_value": 0 }])
    );
}

#[test]
fn check_draws_each_point_of_each_pair() {
    let folder = with_files();
    for (options, circles) in [
        ("vector --worst 2 --plot-count 100", 2 * 64),
        ("net --pair 1,0", 8),
        ("prime", 89),
    ] {
        printed(folder.path(), &format!("check {options} --plot pairs.svg"));
        let picture = std::fs::read_to_string(folder.path().join("pairs.svg")).unwrap();
        let distinct: std::collections::HashSet<_> = picture
            .lines()
            .filter(|line| line.contains("<circle"))
            .collect();
        assert_eq!(distinct.len(), circles, "{options}");
    }
}

#[test]
fn wrong_calls_exit_with_2_and_say_why() {
    let folder = with_files();
    let calls = [
        ("show korobov", "kuo, render"),
        ("show cut -o vector", "cut, line 3"),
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
    ];
    for (line, cause) in calls {
        let output = run(folder.path(), line);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && message.contains(cause),
            "{line}: {message}"
        );
    }
    assert_eq!(
        std::fs::read_to_string(folder.path().join("vector")).unwrap(),
        LATTICE
    );
    assert!(!folder.path().join("pairs.png").exists());
}

//! `cuqmc integrate`, as a script would call it.

use std::process::{Command, Output};

use serde_json::Value;

pub const CUQMC: &str = env!("CARGO_BIN_EXE_cuqmc");

pub fn integrate(arguments: &str) -> Command {
    let mut command = Command::new(CUQMC);
    command.arg("integrate").args(arguments.split_whitespace());
    command
}

fn on_cpu(arguments: &str) -> Output {
    integrate(arguments).arg("--backend=cpu").output().unwrap()
}

/// The one object that a successful call prints.
pub fn json(command: &mut Command) -> Value {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

pub fn cpu_json(arguments: &str) -> Value {
    json(integrate(arguments).args(["--backend=cpu", "--json"]))
}

pub fn assert_fails(output: &Output, status: i32, message: &str) {
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{output:?}");
    assert_eq!(errors.matches(message).count(), 1, "{errors}");
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn a_plain_call_is_deterministic_and_has_an_honest_error_bar() {
    let plain = "--function genz-gaussian --dims 4";
    let result = cpu_json(plain);
    let (estimate, error) = (number(&result["estimate"]), number(&result["standard_error"]));
    assert!(0.0 < error && error < 1e-6);
    assert!((estimate - number(&result["exact"])).abs() < 4.0 * error);
    assert!(number(&result["interval"][0]) < estimate && estimate < number(&result["interval"][1]));
    assert_eq!(result["evaluations"], 1 << 20);

    for same in ["", "--threads 1", "--threads 3 --chunk 777", "--isa scalar", "--seed 0"] {
        assert_eq!(cpu_json(&format!("{plain} {same}")), result, "{same}");
    }
    assert!(String::from_utf8(on_cpu(plain).stdout).unwrap().contains(&estimate.to_string()));
}

#[test]
fn every_option_of_the_points_changes_the_estimate_and_keeps_it_right() {
    let mut estimates = Vec::new();
    for options in [
        "",
        "--seed 1",
        "--fold",
        "--part 1/3",
        "--scramble matrix",
        "--estimator median",
        "--replicates 7",
        "--interlace 2",
        "--sequence halton",
        "--sequence net",
        "--sequence monte-carlo",
        "--sequence lattice",
        "--sequence lattice --part 1/4 --generator render",
        "--sequence lattice --generator lfsr",
        "--sequence lattice --generator polynomial",
        "--sequence lattice --estimator median",
        "--sequence lattice --estimator median --generator kuo",
    ] {
        let result = cpu_json(&format!("--function sobol-g --dims 5 --count 2048 {options}"));
        let estimate = number(&result["estimate"]);
        assert!((estimate - 1.0).abs() < 5.0 * number(&result["standard_error"]), "{options}");
        assert!(!estimates.contains(&estimate), "{options}");
        estimates.push(estimate);
    }
}

#[test]
fn a_spent_budget_prints_the_estimate_and_fails() {
    let met = cpu_json("--function edge --dims 2 --tolerance 1e-3");
    assert_eq!(met["stop"], "tolerance");
    let output = on_cpu("--function edge --dims 2 --tolerance 1e-9 --budget 100000 --json");
    assert_fails(&output, 1, "raise --budget");
    let spent: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((&spent["stop"], &spent["evaluations"]), (&"budget".into(), &65536.into()));
}

#[test]
fn a_closed_pipe_does_not_hide_a_missed_tolerance() {
    for format in ["", "--json"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let options = "--function edge --dims 2 --tolerance 1e-9 --budget 1000 --backend cpu";
        let output = integrate(&format!("{options} {format}")).stdout(writer).output().unwrap();
        assert_fails(&output, 1, "raise --budget");
    }
}

#[test]
fn warnings_are_in_the_json_too() {
    let warnings = |count| {
        cpu_json(&format!("--function sobol-g --dims 3 --count {count}"))["warnings"].to_string()
    };
    assert_eq!(warnings(1024), "[]");
    assert!(warnings(1000).contains("no power of two"));
}

#[test]
fn a_plot_has_a_line_and_a_rate_for_each_sequence() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("errors.svg");
    let mut command =
        integrate("--function genz-gaussian --dims 2 --count 8192 --backend cpu --json");
    let result = json(command.args(["--sequence=sobol,monte-carlo", "--plot"]).arg(&file));
    let rate = |line: usize| number(&result["convergence"][line]["rate"]);
    assert!((rate(0) + 1.5).abs() < 0.2 && (rate(1) + 0.5).abs() < 0.1);
    assert!(std::fs::read_to_string(file).unwrap().contains("monte-carlo, N^-0."));
}

#[test]
fn the_discrepancy_is_that_of_the_points_used() {
    // N points, one in each interval of length 1/N and uniform there, have a mean square of 1/6N².
    let result = cpu_json("--function edge --dims 1 --count 1024 --discrepancy");
    let scaled = number(&result["discrepancy"]["l2_star"]) * 1024.0 * 6f64.sqrt();
    assert!((scaled - 1.0).abs() < 0.1, "{scaled}");
}

#[test]
fn wrong_calls_exit_with_2_and_print_no_estimate() {
    for (options, message) in [
        ("--dims 0", "not 0"),
        ("--dims 2 --replicates 1", "2 to 65536 replicates"),
        ("--dims 2 --tolerance -1e-3", "above 0"),
        ("--dims 2 --tolerance NaN", "not NaN"),
        ("--dims 4097 --sequence lattice", "has 4096"),
        (
            "--dims 2 --count 1099511627776 --scramble owen --plot never.png",
            "halton has no scramble",
        ),
        ("--dims 2 --part 4/4", "no part 4 of 4"),
        ("--dims 2 --scramble none", "replicates are equal"),
        ("--dims 2 --sequence sobol,halton", "--plot"),
        ("--dims 2 --generator missing.txt", "neither a file"),
        ("--dims 2 --count 100000 --discrepancy", "up to 65536 points"),
    ] {
        let output = on_cpu(&format!("--function edge {options}"));
        assert_fails(&output, 2, message);
        assert!(output.stdout.is_empty());
    }
}

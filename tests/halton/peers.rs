//! scipy's Halton sequence.

use std::io::Write;
use std::process::Command;

use crate::{agreed, halton};

#[test]
fn the_plain_sequence_is_scipys() {
    let Some(python) = std::env::var_os("CUQMC_PYTHON") else {
        let why = "the comparison with scipy needs CUQMC_PYTHON: run `cargo xtask test`";
        assert!(std::env::var_os("CI").is_none(), "{why}");
        // Straight to the stream, as the harness hides what a passing test prints.
        return writeln!(std::io::stderr(), "skipped: {why}").unwrap();
    };
    let (count, dimensions) = (2000, 400);
    let output = Command::new(python)
        .arg(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/halton/scipy_halton.py"
        ))
        .args([count.to_string(), dimensions.to_string()])
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let theirs: Vec<f64> = bytemuck::pod_collect_to_vec(&output.stdout);
    let ours = agreed(&halton(dimensions).count(count).build().unwrap());
    assert_eq!(ours.len(), theirs.len());
    for (at, (ours, theirs)) in ours.into_iter().zip(theirs).enumerate() {
        // The margin is for scipy's rounding.
        let dropped = theirs * 2f64.powi(32) - f64::from(ours);
        assert!((-1e-5..1.0 + 1e-5).contains(&dropped), "{dropped} at {at}");
    }
}

//! What several test programs share. Each uses a part.
#![allow(dead_code, unused_imports)]

mod planning;
#[cfg(feature = "cli")]
mod shell;

use std::fs::OpenOptions;
use std::io::Write;
use std::process::Command;

use cuqmc::generator::Generator;
use cuqmc::{Cpu, Element, Family, Request, RequestBuilder, Scramble};
pub use planning::planning;
use proptest::test_runner::{Config, RngSeed};
#[cfg(feature = "cli")]
pub use shell::Shell;

/// The values of a request, from the CPU's fastest path.
pub fn generate<T: Element>(builder: RequestBuilder) -> Vec<T> {
    let request = builder.build().unwrap();
    let mut values = vec![T::zeroed(); request.len()];
    Cpu::serial().fill(&request, &mut values).unwrap();
    values
}

/// The textbook's points of a family.
pub fn unscrambled(family: Family) -> RequestBuilder {
    Request::points(family).scramble(Scramble::None)
}

/// Every family, and a net in base 3, under each scramble that it takes.
pub fn scrambled_sequences() -> Vec<(String, RequestBuilder)> {
    let ternary = Generator::random_net(3, 1100, Some(1)).unwrap();
    let families = (Family::ALL.iter().map(|&family| (family.name(), Request::points(family))))
        .chain([("ternary", Request::points(Family::Net).generator(ternary))]);
    let mut all = Vec::new();
    for (name, family) in families {
        for &scramble in Scramble::ALL {
            let builder = family.clone().scramble(scramble);
            if builder.clone().build().is_ok() {
                all.push((format!("{name} {}", scramble.name()), builder));
            }
        }
    }
    all
}

/// Property tests that run the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Says that a check cannot run here, which under CI is a failure.
pub fn skip(why: &str) {
    assert!(std::env::var_os("CI").is_none(), "{why}");
    untested(why);
}

/// Says that a check is left out for lack of hardware or of a feature. `cargo xtask test` lists
/// these again at its end.
pub fn untested(why: &str) {
    // Straight to the stream, as the harness hides what a passing test prints.
    std::io::stderr().write_all(format!("SKIPPED {why}\n").as_bytes()).unwrap();
    if let Some(path) = std::env::var_os("CUQMC_UNTESTED") {
        let mut list = OpenOptions::new().append(true).create(true).open(path).unwrap();
        list.write_all(format!("{why}\n").as_bytes()).unwrap();
    }
}

/// What a Python program prints. It has numpy and scipy. Without them the check is skipped.
pub fn python(program: &str, arguments: &[&str]) -> Option<String> {
    let Some(python) = std::env::var_os("CUQMC_PYTHON") else {
        skip("a comparison with numpy or scipy: run `cargo xtask test`");
        return None;
    };
    let output = Command::new(python).args(["-c", program]).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Some(String::from_utf8(output.stdout).unwrap())
}

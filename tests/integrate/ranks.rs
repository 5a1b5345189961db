//! The library under `mpirun`. Each test launches itself, and so has a side for the ranks.

use std::process::Output;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use cuqmc::integrate::{Integrator, Ranks};

use crate::integrate::mpi::launcher;
use crate::integrate::wild;

const AS_RANK: &str = "CUQMC_TEST_AS_RANK";

/// Runs `work` on so many ranks. Only the launching process gets their output.
fn job(size: u32, work: fn(Ranks)) -> Option<Output> {
    if std::env::var_os(AS_RANK).is_some() {
        work(Ranks::join().unwrap());
        return None;
    }
    let mut command = launcher();
    command.env(AS_RANK, "1").args(["-n", &size.to_string()]);
    command.arg(std::env::current_exe().unwrap());
    // The harness names a test's thread after the test.
    command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
    let output = command.output().unwrap();
    assert_eq!(times_printed(&output, "TIMED OUT"), 0, "{output:?}");
    Some(output)
}

fn times_printed(output: &Output, text: &str) -> usize {
    String::from_utf8_lossy(&output.stdout).matches(text).count()
}

fn integrator(ranks: &Ranks) -> Integrator<'_> {
    Integrator::new(2).count(999).replicates(4).ranks(ranks)
}

#[test]
fn ranks_share_the_points_and_keep_every_bit_at_any_magnitude() {
    let Some(output) = job(3, |ranks| {
        let calls = AtomicU64::new(0);
        let shared = integrator(&ranks).integrate(|x| (calls.fetch_add(1, Relaxed), wild(x)).1);
        let alone = Integrator::new(2).count(999).replicates(4).integrate(wild);
        let probes = if ranks.rank() == 0 { alone.as_ref().unwrap().probes } else { 0 };
        assert_eq!(shared.unwrap(), alone.unwrap());
        println!("equal after {} calls", calls.into_inner() - probes);
    }) else {
        return;
    };
    assert_eq!(times_printed(&output, "equal after 1332 calls"), 3, "{output:?}");
}

#[test]
fn ranks_find_the_same_jumps_and_tails_in_any_output_and_stop_together() {
    let Some(output) = job(3, |ranks| {
        let both = |x: &[f64], values: &mut [f64]| {
            values.copy_from_slice(&[x[1], f64::from(x[0] > 0.99) * (1.0 + x[1])]);
        };
        let alone = Integrator::new(2).count(64).replicates(4).tolerance(1e-3);
        let shared = alone.clone().ranks(&ranks).integrate_outputs(2, both).unwrap();
        assert_eq!(shared, alone.integrate_outputs(2, both).unwrap());
        assert!(shared[1].count >= 1024 && shared[1].probes > 20, "{shared:?}");
        let poles = |x: &[f64], values: &mut [f64]| {
            values.copy_from_slice(&[1e3 * x[1] - x[0].powf(-0.5), (x[0] + x[1]).powf(-1.2)]);
        };
        let alone = Integrator::new(2).count(1024);
        let shared = alone.clone().ranks(&ranks).integrate_outputs(2, poles).unwrap();
        assert_eq!(shared, alone.integrate_outputs(2, poles).unwrap());
        println!("equal");
    }) else {
        return;
    };
    assert_eq!(times_printed(&output, "equal"), 3, "{output:?}");
}

#[test]
fn a_nan_on_one_rank_is_every_ranks_error_and_they_can_go_on() {
    let Some(output) = job(3, |ranks| {
        let value = if ranks.rank() == 1 { f64::NAN } else { 1.0 };
        println!("{}", integrator(&ranks).integrate(|_| value).unwrap_err());
        println!("then {}", integrator(&ranks).integrate(|_| 7.0).unwrap().value);
    }) else {
        return;
    };
    let error = "rank 1: the function is NaN at point 333 of replicate 0";
    assert_eq!([error, "then 7"].map(|text| times_printed(&output, text)), [3, 3], "{output:?}");
}

#[test]
fn a_rank_that_returns_or_panics_leaves_no_one_waiting() {
    let Some(output) = job(3, |ranks| {
        let rank = ranks.rank();
        if rank != 1 {
            let outcome = integrator(&ranks).integrate(|x| if rank == 2 { panic!() } else { x[0] });
            println!("{}", outcome.unwrap_err());
        }
    }) else {
        return;
    };
    assert!(!output.status.success());
    assert_eq!(times_printed(&output, "rank 1 left the job"), 1, "{output:?}");
}

#[test]
fn a_rank_that_dies_ends_the_job_without_an_estimate() {
    let Some(output) = job(2, |ranks| {
        let rank = ranks.rank();
        let dying = |x: &[f64]| {
            if rank == 1 { std::process::exit(9) } else { x[0] }
        };
        println!("estimate {}", integrator(&ranks).integrate(dying).unwrap().value);
    }) else {
        return;
    };
    assert!(!output.status.success());
    assert_eq!(times_printed(&output, "estimate 0"), 0, "{output:?}");
}

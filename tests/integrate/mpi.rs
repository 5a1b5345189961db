//! Ranks under `mpirun`, all on this machine and talking through shared memory.

use std::process::{Command, Output};

use crate::integrate::command::{CUQMC, assert_fails, cpu_json, json};

/// `mpirun`, kept to this machine.
pub fn launcher() -> Command {
    let mut command = Command::new("mpirun");
    command.envs([
        // MPICH. The time limit turns a hang into a failure.
        ("MPIEXEC_TIMEOUT", "60"),
        ("HYDRA_LAUNCHER", "fork"),
        ("HYDRA_IFACE", "lo"),
        ("UCX_TLS", "self,sm"),
        // Open MPI, which has to be told that it may run as root and crowd the cores.
        ("OMPI_MCA_btl", "self,vader"),
        ("OMPI_MCA_oob_tcp_if_include", "lo"),
        ("OMPI_MCA_rmaps_base_oversubscribe", "1"),
        ("PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe"),
        ("OMPI_ALLOW_RUN_AS_ROOT", "1"),
        ("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1"),
    ]);
    command
}

/// A job of so many ranks for each of these argument lists.
fn mpirun(groups: &[(u32, &str)]) -> Command {
    let mut command = launcher();
    for (group, (ranks, arguments)) in groups.iter().enumerate() {
        command.args((group > 0).then_some(":"));
        command.args(["-n", &ranks.to_string(), CUQMC, "integrate"]);
        command.args(arguments.split_whitespace());
    }
    command
}

fn assert_no_estimate(output: &Output) {
    assert!(!String::from_utf8_lossy(&output.stdout).contains("estimate"), "{output:?}");
}

#[test]
fn one_two_and_three_ranks_print_the_same_bits_once() {
    for options in [
        "--function genz-oscillatory --dims 5 --count 10007",
        "--function genz-gaussian --dims 3 --sequence lattice --generator lfsr --estimator median --tolerance 1e-5",
        "--function edge --dims 2 --sequence halton --part 1/3 --count 2",
    ] {
        let alone = cpu_json(options);
        for ranks in 1..=3 {
            let arguments = format!("{options} --backend cpu --json");
            assert_eq!(json(&mut mpirun(&[(ranks, &arguments)])), alone, "{ranks} ranks");
        }
    }
}

#[test]
fn a_wrong_call_is_reported_once() {
    for (option, message) in
        [("--replicates 1", "replicates, not 1"), ("--bogus", "unexpected argument")]
    {
        let output =
            mpirun(&[(3, &format!("--function edge --dims 2 {option}"))]).output().unwrap();
        assert_fails(&output, 2, message);
        assert_no_estimate(&output);
    }
}

#[test]
fn a_rank_that_fails_ends_the_job_however_long_the_others_have_to_go() {
    for (count, fault, message) in [
        (1u64 << 10, "--bogus", "rank 1: unexpected argument"),
        (1 << 44, "--generator missing.txt", "rank 1: `missing.txt`"),
    ] {
        let good = format!("--function edge --dims 2 --backend cpu --threads 1 --count {count}");
        let output = mpirun(&[(1, &good), (1, &format!("{good} {fault}"))]).output().unwrap();
        assert_fails(&output, 2, message);
        assert_no_estimate(&output);
    }
}

#[test]
fn ranks_with_different_integrals_refuse_to_mix_them() {
    let groups = [
        (2, "--function edge --dims 2 --backend cpu --count 64"),
        (1, "--function edge --dims 2 --backend cpu --count 64 --replicates 4"),
    ];
    let output = mpirun(&groups).output().unwrap();
    assert_fails(&output, 2, "ranks 0 and 2 were given different integrals");
    assert_no_estimate(&output);
}

#[test]
#[cfg(feature = "cuda")]
fn ranks_on_gpus_and_on_a_cpu_get_the_same_bits() {
    let options = "--function genz-gaussian --dims 3 --count 200 --replicates 2";
    let on = |backend: &str| format!("{options} --json --backend {backend}");
    assert_eq!(json(&mut mpirun(&[(1, &on("cpu")), (2, &on("cuda"))])), cpu_json(options));
}

#[test]
#[cfg(feature = "cuda")]
fn each_rank_opens_its_own_gpu() {
    let on_gpu = "--function edge --dims 2 --count 64 --backend cuda";
    let mut job = mpirun(&[(1, on_gpu)]);
    // A refusal names the device.
    job.args([":", "-n", "1", "env", "STAND_IN_CUDA=devices=2,refuse-ptx", CUQMC, "integrate"]);
    let output = job.args(on_gpu.split(' ')).output().unwrap();
    assert_fails(&output, 1, "rank 1: the driver refused the PTX");
    assert_fails(&output, 1, "number 1");
    assert_no_estimate(&output);
}

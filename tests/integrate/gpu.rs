//! The fused kernels against the CPU, on whichever driver is on the library path.

use cuqmc::cuda::Cuda;
use cuqmc::generator::Generator;
use cuqmc::integrate::{Integrator, Sequence, Summation, TestFunction};
use cuqmc::{Backend, Scramble};

use crate::command::{assert_fails, cpu_json, integrate, json};
use crate::each_sequence;

fn gpu() -> Backend {
    Cuda::new().unwrap().into()
}

/// Every replicate's mean is compared, not only the estimate.
fn assert_same_bits(gpu: &Backend, integrator: Integrator, function: TestFunction) {
    let integrator = integrator.replicates(2);
    let expected = integrator.integrate_test_function(function).unwrap();
    let found = integrator.clone().backend(gpu).integrate_test_function(function);
    assert_eq!(found.unwrap(), expected, "{function:?} by {integrator:?}");
}

#[test]
fn every_function_on_every_sequence_has_the_cpus_bits() {
    let gpu = gpu();
    let in_base_3 = Generator::random_net(3, 5, None).unwrap();
    let prime_net = Integrator::new(5).sequence(Sequence::Net).generator(in_base_3);
    for integrator in each_sequence(5).map(|pair| pair.1).chain([prime_net]) {
        for &function in TestFunction::ALL {
            assert_same_bits(&gpu, integrator.clone().count(75), function);
        }
    }
}

#[test]
fn so_have_parts_folds_chunks_scrambles_and_rounds() {
    let gpu = gpu();
    let mut integrators = Vec::new();
    for (_, integrator) in each_sequence(7) {
        integrators.push(integrator.clone().part(1, 3).count(70).chunk(33));
        // These indices pass 2^32.
        integrators.push(integrator.part(5, 1 << 30).count(40).fold(true).seed(9));
    }
    for scramble in [Scramble::Xor, Scramble::Matrix] {
        integrators.push(Integrator::new(3).scramble(scramble).count(64));
    }
    integrators.push(Integrator::new(1).count(4).tolerance(1e-9).budget(256));
    integrators.push(Integrator::new(2).interlace(2).count(64));
    // More points than the grid has threads, so that each keeps a sum of several.
    integrators.push(Integrator::new(2).count(9001));
    for integrator in integrators {
        assert_same_bits(&gpu, integrator, TestFunction::Oscillatory);
    }
}

#[test]
fn a_gpu_allows_for_the_same_jumps() {
    let integrator = Integrator::new(1).count(16).tolerance(0.02);
    assert_same_bits(&gpu(), integrator, TestFunction::Discontinuous);
}

#[test]
fn a_gpu_refuses_what_it_cannot_do() {
    let gpu = gpu();
    let integrator = Integrator::new(2).backend(&gpu);
    let closure = integrator.integrate(|x| x[0]);
    let kahan = integrator.summation(Summation::Kahan).integrate_test_function(TestFunction::Edge);
    for error in [closure, kahan] {
        assert!(error.unwrap_err().to_string().contains("use the CPU"));
    }
}

#[test]
fn the_command_has_the_same_output_on_a_gpu() {
    let options = "--function genz-gaussian --dims 3 --count 100 --replicates 3";
    let mut on_gpu = json(&mut integrate(&format!("{options} --backend cuda --json")));
    assert_eq!(on_gpu["backend"], "cuda");
    on_gpu["backend"] = "cpu".into();
    assert_eq!(on_gpu, cpu_json(options));

    let kahan = format!("{options} --summation kahan --json");
    assert_eq!(json(&mut integrate(&kahan))["backend"], "cpu");
    assert_fails(&integrate(&kahan).arg("--backend=cuda").output().unwrap(), 2, "exact sums");
}

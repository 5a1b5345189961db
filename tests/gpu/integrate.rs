//! The fused kernels that integrate, against the CPU.

use cuqmc::generator::Generator;
use cuqmc::integrate::{Integrand, Integrator, Sequence, Summation, TestFunction};
use cuqmc::{Backend, Scramble};

use crate::command::{assert_fails, json};
use crate::driver::{cuqmc, open};

fn gpu() -> Backend {
    open().into()
}

fn each_sequence(dimensions: u32) -> impl Iterator<Item = Integrator<'static>> {
    Sequence::ALL.iter().map(move |&sequence| Integrator::new(dimensions).sequence(sequence))
}

/// Every replicate's mean is compared, not only the estimate.
fn assert_same_bits(gpu: &Backend, integrator: Integrator, function: TestFunction) {
    let expected = integrator.integrate_test_function(function).unwrap();
    let found = integrator.clone().backend(gpu).integrate_test_function(function);
    assert_eq!(found.unwrap(), expected, "{function:?} by {integrator:?}");
}

#[test]
fn every_function_on_every_sequence_has_the_cpus_bits() {
    let gpu = gpu();
    let in_base_3 = Generator::random_net(3, 5, None).unwrap();
    let prime_net = Integrator::new(5).sequence(Sequence::Net).generator(in_base_3);
    for integrator in each_sequence(5).chain([prime_net]) {
        for &function in TestFunction::ALL {
            assert_same_bits(&gpu, integrator.clone().count(75).replicates(3), function);
        }
    }
}

#[test]
fn so_have_parts_folds_chunks_scrambles_and_rounds() {
    let gpu = gpu();
    let mut integrators = Vec::new();
    for integrator in each_sequence(7) {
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
        assert_same_bits(&gpu, integrator.replicates(2), TestFunction::Oscillatory);
    }
    // More replicates than a launch serves, and than it has warps.
    assert_same_bits(&gpu, Integrator::new(2).count(3).replicates(1100), TestFunction::Gaussian);
    // A warp's values differ by hundreds of binary orders.
    assert_same_bits(&gpu, Integrator::new(900).count(64).replicates(2), TestFunction::SobolG);
}

#[test]
fn a_gpu_allows_for_the_same_jumps() {
    let integrator = Integrator::new(1).count(16).tolerance(0.02).replicates(2);
    assert_same_bits(&gpu(), integrator, TestFunction::Discontinuous);
}

/// Unlike a test function's, a user's kernel also collects the extreme values for the safeguards.
#[test]
fn a_users_kernel_has_the_cpus_bits_and_stops() {
    let (gpu, ptx) = (gpu(), include_str!("../../host/integrate/summing/integrands.ptx"));
    let mut integrators: Vec<_> = each_sequence(3).map(|it| it.count(256).replicates(4)).collect();
    let sobol = || Integrator::new(3).replicates(8);
    integrators.extend([sobol().tolerance(1e-3), sobol().count(64).normal(true).chunk(24)]);
    for integrator in integrators {
        for function in [TestFunction::Gaussian, TestFunction::Discontinuous] {
            let function = Integrand::new(function, 3);
            // SAFETY: the module has the kernels of `Integrand`.
            let run = |it: Integrator| unsafe { it.integrate_kernel(&function, ptx) }.unwrap();
            let expected = run(integrator.clone());
            assert_eq!(run(integrator.clone().backend(&gpu)), expected, "{integrator:?}");
        }
    }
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
    let integrate = |more: &str| {
        let options = "--function genz-gaussian --dims 3 --count 100 --replicates 3 --json";
        cuqmc(&format!("integrate {options} {more}"))
    };
    let mut on_gpu = json(&mut integrate("--backend cuda"));
    assert_eq!(on_gpu["backend"], "cuda");
    on_gpu["backend"] = "cpu".into();
    assert_eq!(on_gpu, json(&mut integrate("--backend cpu")));

    assert_eq!(json(&mut integrate("--summation kahan"))["backend"], "cpu");
    let kahan = integrate("--summation kahan --backend cuda").output().unwrap();
    assert_fails(kahan, 2, "sums are exact");
}

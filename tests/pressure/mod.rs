//! The library in a process that forks, changes its floating-point mode, or is interrupted.
#![cfg(target_os = "linux")]

mod float_mode;
mod fork;
mod interrupt;
mod threads;

use cuqmc::generator::Lattice;
use cuqmc::integrate::{Integrator, discrepancy};
use cuqmc::quality::{Case, Experiment};
use cuqmc::search::Search;
use cuqmc::{Backend, Cpu, Family, Place, Request, Sampler, reference};

/// The results of each call of the library that uses threads.
fn threaded_results(cpu: &Cpu) -> String {
    let backend = Backend::Cpu(cpu.clone());
    let image = Request::pixels(Sampler::default()).size(64, 64).count(16);
    let request = image.clone().build().unwrap();
    let samples: Vec<u32> = backend.generate(&request).unwrap();
    assert_eq!(reference::compare(&request, &samples).unwrap().mismatches, 0);

    let (mut sums, mut expected) = (vec![0; 64 * 64], vec![1; 64 * 64]);
    cpu.product_sums(&request, &mut sums).unwrap();
    reference::product_sums(&request, &mut expected).unwrap();
    assert!(sums == expected);

    let points = Request::points(Family::Sobol).count(1 << 12).dimensions(32).build().unwrap();
    let mut gathered = vec![0.0; points.len()];
    let places: Vec<Place> = (0..1 << 12).map(Place::point).collect();
    cpu.gather(&points, &places, &mut gathered).unwrap();

    let estimate = Integrator::new(2).count(64).backend(&backend).integrate(|x| x[0] * x[1]);
    let experiment =
        Experiment::new(Case::Edges).dimensions(0..4).counts(&[1]).integrands(1).side(16);
    let lattice = Lattice::new(vec![1, 19, 27], None).unwrap();
    let others = (
        estimate.unwrap().value,
        discrepancy::centred(&gathered[..1024], 32).unwrap(),
        experiment.measure(&image).unwrap(),
        lattice.worst_projections(64, 1).unwrap(),
        Search::integration(3).min_count(16).max_count(64).run(|_| ()).unwrap(),
    );
    format!("{others:?}")
}

/// Runs `work` in a forked child, which has 30 seconds, and asserts that it does not panic.
#[track_caller]
fn in_child(work: impl FnOnce()) {
    let mut status = 0;
    // SAFETY: the child leaves by `_exit`, and so never returns into the test harness.
    unsafe {
        let child = libc::fork();
        if child == 0 {
            libc::alarm(30);
            let panicked = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).is_err();
            libc::_exit(panicked.into());
        }
        assert_eq!(libc::waitpid(child, &mut status, 0), child);
    }
    assert!(libc::WTERMSIG(status) != libc::SIGALRM, "the child hung");
    assert_eq!(status, 0, "the child failed");
}

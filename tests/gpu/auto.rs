//! What `auto` does beside its GPU, and in a forked child.

use std::time::{Duration, Instant};

use cuqmc::cuda::Cuda;
use cuqmc::integrate::Integrator;
use cuqmc::{Backend, Family, Request};

use crate::cases::on_cpu;
use crate::driver::start;

fn request() -> Request {
    Request::points(Family::Sobol).count(100).dimensions(4).build().unwrap()
}

#[test]
fn a_closure_is_integrated_on_the_cpu_beside_autos_gpu() {
    start();
    let (backend, integrator) = (Backend::auto(), Integrator::new(1).count(64));
    let expected = integrator.integrate(|x| x[0]).unwrap();
    assert_eq!(integrator.backend(&backend).integrate(|x| x[0]).unwrap(), expected);
    assert_eq!(backend.name(), "cuda");
}

#[test]
fn a_forked_child_gets_an_error_or_the_cpu() {
    unsafe extern "C" {
        fn fork() -> i32;
        fn _exit(status: i32) -> !;
        fn kill(process: i32, signal: i32) -> i32;
        fn waitpid(process: i32, status: &mut i32, options: i32) -> i32;
    }
    const NO_HANG: i32 = 1;

    start();
    let (cuda, auto, request) = (Cuda::new().unwrap(), Backend::auto(), request());
    let (expected, prepared) = (on_cpu::<u32>(&request), cuda.prepare(&request).unwrap());
    assert_eq!(auto.generate::<u32>(&request).unwrap(), expected);
    let in_child = move || {
        let errors =
            [cuda.fill(&request, &mut [0u32; 400]), cuda.make_current(), Cuda::new().map(drop)];
        let refused = errors.map(|it| it.is_err_and(|why| why.to_string().contains("forked")));
        let names = [auto.name(), Backend::auto().name()];
        let is_right = auto.generate::<u32>(&request).is_ok_and(|values| values == expected);
        drop((cuda, auto, prepared));
        refused == [true; 3] && names == ["cpu"; 2] && is_right
    };
    // SAFETY: the child runs only `in_child`, and ends without the parent's exit handlers.
    unsafe {
        let (child, mut status, start) = (fork(), -1, Instant::now());
        if child == 0 {
            let passed = std::panic::catch_unwind(std::panic::AssertUnwindSafe(in_child));
            _exit(i32::from(!passed.unwrap_or(false)));
        }
        assert!(child > 0);
        while waitpid(child, &mut status, NO_HANG) == 0 {
            if start.elapsed() > Duration::from_secs(60) {
                kill(child, 9);
            }
            std::thread::sleep(Duration::from_millis(10));
        }
        assert_eq!(status, 0);
    }
}

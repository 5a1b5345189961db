//! When `auto` takes a GPU, and when it leaves one.

use std::time::{Duration, Instant};

use cuqmc::cuda::{Cuda, CudaError};
use cuqmc::integrate::{Integrator, TestFunction};
use cuqmc::{Backend, Cpu, Error, Family, Request, Sampler, Work};

use crate::cases::on_cpu;
use crate::driver::{configure, stand_in_only, take_counters};

fn request() -> Request {
    Request::points(Family::Sobol).count(100).dimensions(4).build().unwrap()
}

#[test]
fn only_work_that_repays_a_gpu_opens_one() {
    let repaying = (Cpu::new().thread_count() as u64) << 28;
    for (work, opens) in [
        (Work::Fill, false),
        (Work::OnDevice { coordinates: 0 }, false),
        (Work::OnDevice { coordinates: repaying - 1 }, false),
        (Work::OnDevice { coordinates: repaying }, true),
        (Work::Any, true),
    ] {
        stand_in_only!("");
        assert_eq!(matches!(Backend::auto_for(work), Backend::Cuda(_)), opens, "{work:?}");
        stand_in_only!("no-device");
        let (backend, why) = Backend::auto_explained(work, 0);
        assert_eq!((backend.name(), why.is_some()), ("cpu", opens), "{work:?}");
    }
}

#[test]
fn processes_take_the_devices_in_turn() {
    stand_in_only!("devices=2");
    let ordinals = [0, 1, 2].map(|turn| match Backend::auto_explained(Work::Any, turn).0 {
        Backend::Cuda(cuda) => cuda.ordinal(),
        other => panic!("{other:?}"),
    });
    assert_eq!(ordinals, [0, 1, 0]);
}

#[test]
fn a_full_device_is_left_for_the_cpu_unless_it_was_asked_for() {
    for full in ["out-of-memory", "fail=cuDevicePrimaryCtxRetain:2", "fail=cuModuleLoadDataEx:2"] {
        stand_in_only!(full);
        assert!(matches!(Backend::auto(), Backend::Cpu(_)), "{full}");
    }
    let pixels = Request::pixels(Sampler::default()).size(3, 2).count(5).build().unwrap();
    let integrator = Integrator::new(2).count(64).replicates(2);
    type Use<'a> = &'a dyn Fn(&Backend) -> cuqmc::Result<String>;
    let uses: [Use; 3] = [
        &|backend| Ok(format!("{:?}", backend.generate::<u32>(&request())?)),
        &|backend| {
            let mut sums = [0; 6];
            backend.product_sums(&pixels, &mut sums).map(|()| format!("{sums:?}"))
        },
        &|backend| {
            let integrator = integrator.clone().backend(backend);
            Ok(format!("{:?}", integrator.integrate_test_function(TestFunction::Edge)?))
        },
    ];
    for result_on in uses {
        stand_in_only!("fail=cuMemAlloc:2@1");
        let backend = Backend::auto();
        assert_eq!(backend.name(), "cuda");
        assert_eq!(result_on(&backend).unwrap(), result_on(&Cpu::serial().into()).unwrap());
        assert!(backend.name() == "cpu" && backend.left_gpu_because().is_some());
        let asked_for = result_on(&Cuda::new().unwrap().into());
        assert!(matches!(asked_for, Err(Error::Cuda(CudaError::OutOfMemory { .. }))));
    }
}

#[test]
fn any_other_failure_of_autos_gpu_is_reported() {
    stand_in_only!("launch-fails");
    assert!(Backend::auto().generate::<u32>(&request()).is_err());
}

#[test]
fn a_closure_is_integrated_on_the_cpu_beside_autos_gpu() {
    stand_in_only!("");
    let (backend, integrator) = (Backend::auto(), Integrator::new(1).count(64));
    let expected = integrator.integrate(|x| x[0]).unwrap();
    assert_eq!(integrator.backend(&backend).integrate(|x| x[0]).unwrap(), expected);
    assert_eq!((backend.name(), take_counters().launches), ("cuda", 0));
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

    configure("");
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

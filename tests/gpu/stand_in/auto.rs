//! When `auto` takes a GPU, and when it leaves one.

use cuqmc::cuda::{Cuda, CudaError};
use cuqmc::integrate::{Integrator, TestFunction};
use cuqmc::{Backend, Cpu, Error, Family, Request, Sampler, Work};

use super::configure;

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
        configure("");
        assert_eq!(matches!(Backend::auto_for(work), Backend::Cuda(_)), opens, "{work:?}");
        configure("no-device");
        let backend = Backend::auto_for(work);
        let why = backend.why_cpu();
        assert_eq!((backend.name(), why.is_some()), ("cpu", opens), "{work:?}");
    }
}

#[test]
fn processes_take_the_devices_in_turn() {
    configure("devices=2");
    let ordinals = [0, 1, 2].map(|turn| match Backend::auto_in_turn(Work::Any, turn) {
        Backend::Cuda(cuda) => cuda.ordinal(),
        other => panic!("{other:?}"),
    });
    assert_eq!(ordinals, [0, 1, 0]);
}

#[test]
fn a_full_device_is_left_for_the_cpu_unless_it_was_asked_for() {
    for full in ["out-of-memory", "fail=cuDevicePrimaryCtxRetain:2", "fail=cuModuleLoadDataEx:2"] {
        configure(full);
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
        configure("fail=cuMemAlloc:2@1");
        let backend = Backend::auto();
        assert_eq!(backend.name(), "cuda");
        assert_eq!(result_on(&backend).unwrap(), result_on(&Cpu::serial().into()).unwrap());
        assert!(backend.name() == "cpu" && backend.why_cpu().is_some());
        let asked_for = result_on(&Cuda::new().unwrap().into());
        assert!(matches!(asked_for, Err(Error::Cuda(CudaError::OutOfMemory { .. }))));
    }
}

#[test]
fn any_other_failure_of_autos_gpu_is_reported() {
    configure("launch-fails");
    assert!(Backend::auto().generate::<u32>(&request()).is_err());
}

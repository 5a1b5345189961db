//! No floating-point mode of the caller changes a sample.
#![cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]

use std::arch::asm;
use std::hint::black_box;

use cuqmc::half::{bf16, f16};
use cuqmc::integrate::{Integrator, Summation, discrepancy};
use cuqmc::internal::{InstructionSet, with_default_floats};
use cuqmc::simulate::{Brownian, Construction, CorrelatedNormals, Factorisation};
use cuqmc::{Backend, Cpu, Element, Family, Place, Request, RequestBuilder, Sampler, reference};

use crate::common::scrambled_sequences;

/// The default; rounding down, up and toward zero; flush-to-zero; and a trap on every exception.
#[cfg(target_arch = "x86_64")]
const MODES: &[u64] = &[0x1f80, 0x3f80, 0x5f80, 0x7f80, 0x9fc0, 0x1000];
/// The default; rounding up, down and toward zero; flush-to-zero; and the other half precision.
#[cfg(target_arch = "aarch64")]
const MODES: &[u64] = &[0, 1 << 22, 2 << 22, 3 << 22, 1 << 24 | 1 << 19, 1 << 26];

fn set_mode(mode: u64) {
    // SAFETY: it changes the mode as a caller in C would, and the tests compute nothing in it.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("ldmxcsr [{}]", in(reg) &mode);
        #[cfg(target_arch = "aarch64")]
        asm!("msr fpcr, {}", in(reg) mode);
    }
}

/// Sums that each rounding mode, and flush-to-zero, get differently.
#[inline(never)]
fn signature() -> [u32; 4] {
    let terms = [[1.0, 1e-10], [1.0, -1e-10], [-1.0, 1e-10], [1e-40f32, 1e-40]];
    black_box(terms).map(|[a, b]| (a + b).to_bits())
}

fn assert_same_in_every_mode<R: PartialEq>(what: &str, work: impl Fn() -> R) {
    let expected = work();
    for &mode in &MODES[1..] {
        set_mode(mode);
        let found = black_box(&work)();
        set_mode(MODES[0]);
        assert!(found == expected, "{what} in mode {mode:#x}");
    }
}

/// Builds the request, and gives its bytes from the reference, a fill and a gather.
fn bytes<T: Element>(builder: &RequestBuilder) -> Vec<u8> {
    let request = builder.clone().build().unwrap();
    let mut values = vec![T::zeroed(); request.len()];
    reference::fill(&request, &mut values).unwrap();
    let mut all = values.clone();
    let places: Vec<Place> = (0..request.count()).map(Place::point).collect();
    for set in InstructionSet::available() {
        let cpu = Cpu::serial().instruction_set(set).unwrap();
        cpu.fill(&request, &mut values).unwrap();
        all.extend(&values);
        cpu.gather(&request, &places, &mut values).unwrap();
        all.extend(&values);
    }
    bytemuck::cast_slice(&all).to_vec()
}

#[test]
fn tables_fills_and_gathers_keep_their_bits() {
    let samplers = Sampler::all().map(|sampler| (sampler.name().into(), Request::pixels(sampler)));
    for (name, builder) in scrambled_sequences().into_iter().chain(samplers) {
        let builder = builder.count(40).dimensions(9);
        assert_same_in_every_mode(&name, || bytes::<f32>(&builder));
    }
    let halton = Request::points(Family::Halton).count(100).dimensions(40);
    let normal = halton.clone().normal(true);
    assert_same_in_every_mode("the other types", || {
        let uniform = [bytes::<u32>, bytes::<f64>, bytes::<f16>, bytes::<bf16>];
        (uniform.map(|bytes| bytes(&halton)), bytes::<f32>(&normal), bytes::<f64>(&normal))
    });
}

#[test]
fn paths_vectors_and_measures_keep_their_bits() {
    let (x, covariance) = ([0.1, 0.3, 0.7, 0.9], [0.7, 0.1, 0.1, 0.3]);
    assert_same_in_every_mode("a simulation", || {
        let mut all = vec![[0.0; 4]; 5];
        for (&construction, out) in Construction::ALL.iter().zip(&mut all) {
            Brownian::new(&x, construction).unwrap().transform(&x, out).unwrap();
        }
        for (&method, out) in Factorisation::ALL.iter().zip(&mut all[3..]) {
            CorrelatedNormals::new(&covariance, method).unwrap().transform(&x, out).unwrap();
        }
        let [centred, star] = [discrepancy::centred, discrepancy::l2_star].map(|of| of(&x, 2));
        all.push([centred.unwrap(), star.unwrap(), Summation::Pairwise.sum(&x), 0.0]);
        bytemuck::cast_slice::<_, u64>(&all).to_vec()
    });
}

#[test]
fn worker_threads_keep_the_bits_too() {
    let request = Request::points(Family::Halton).count(1 << 15).dimensions(4).build().unwrap();
    let results = |cpu: Cpu| {
        let backend = Backend::Cpu(cpu);
        let integrator = Integrator::new(1).normal(true).count(64).backend(&backend);
        let seen = std::sync::Mutex::new(std::collections::BTreeSet::new());
        let record = |x: &[f64]| f64::from(seen.lock().unwrap().insert(x[0].to_bits()));
        let _estimate = integrator.integrate(record).unwrap();
        let samples: Vec<f32> = backend.generate(&request).unwrap();
        (samples, seen.into_inner().unwrap())
    };
    let expected = results(Cpu::serial());
    set_mode(MODES[2]);
    let found = [Cpu::serial(), Cpu::new().threads(2).unwrap()].map(results);
    // These threads inherit the mode.
    let callers_pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    set_mode(MODES[0]);
    assert!(found.iter().all(|found| *found == expected));
    assert!(callers_pool.install(|| results(Cpu::new())) == expected);
}

#[test]
fn the_callers_mode_comes_back_even_after_a_panic() {
    let default = signature();
    for &mode in &MODES[1..5] {
        set_mode(mode);
        let (before, inside) = (signature(), with_default_floats(signature));
        let unwind = || std::panic::resume_unwind(Box::new(()));
        let unwound = std::panic::catch_unwind(|| with_default_floats(unwind)).is_err();
        let after = signature();
        set_mode(MODES[0]);
        assert!(unwound && inside == default && before != default && after == before, "{mode:#x}");
    }
}

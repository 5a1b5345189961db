//! Every float mapping for all 2^32 coordinates, against the order of the floats themselves.

use bytemuck::cast_slice;
use cuqmc::generator::Net;
use cuqmc::half::{bf16, f16};
use cuqmc::internal::InstructionSet;
use cuqmc::kernels::number::{to_bf16_bits, to_f16_bits, to_f32, to_f32_clz, to_f64};
use cuqmc::{Element, Family};
use rayon::prelude::*;

use crate::common::unscrambled;
use crate::parity::{each_cpu, from_reference};

const ONE: f64 = 4_294_967_296.0;
const BATCH: usize = 1 << 15;

/// Holds `scalar`, each vector path, and now and then the reference, to what `exact` writes for
/// the batch that starts at a coordinate.
fn sweep<T: Element>(exact: impl Fn(u32, &mut [T]) + Sync, scalar: &[fn(u32, &mut [T])]) {
    // The net whose point i is the coordinate i.
    let counter = Net::new(2, 32, &[std::array::from_fn::<u64, 32, _>(|c| 1 << c)]).unwrap();
    let request = unscrambled(Family::Net).generator(counter).dimensions(1).build().unwrap();
    let vector_paths =
        each_cpu().filter(|cpu| cpu.active_instruction_set() != InstructionSet::Scalar);
    let cpus: Vec<_> = vector_paths.collect();
    // An emulator has time for the batches at both ends, and a few thousand between.
    let stride = if std::env::var_os("CUQMC_EMULATED").is_some() { 257 } else { 1 };
    let batches = (0..1 << 17).into_par_iter();
    let batches =
        batches.filter(|batch| batch % stride == 0 || !(64..(1 << 17) - 1).contains(batch));
    let buffers = || [(); 2].map(|()| vec![T::zeroed(); BATCH]);
    batches.for_each_init(buffers, |[expected, found], batch: u32| {
        let first = batch * BATCH as u32;
        exact(first, expected);
        assert!(expected[BATCH - 1].into() < 1.0);
        let same = |found: &[T]| cast_slice::<T, u8>(found) == cast_slice::<T, u8>(expected);
        for (number, map) in scalar.iter().enumerate() {
            map(first, found);
            assert!(same(found), "scalar mapping {number} from {first:#x} on");
        }
        let request = request.with_range(first.into(), BATCH as u64).unwrap();
        for cpu in &cpus {
            cpu.fill(&request, found).unwrap();
            assert!(same(found), "{cpu:?} from {first:#x} on");
        }
        if batch < 16 || batch % 4096 == 4095 {
            assert!(same(&from_reference(&request)), "the reference from {first:#x} on");
        }
    });
}

#[inline(always)]
fn each<T>(first: u32, out: &mut [T], map: impl Fn(u32) -> T) {
    out.iter_mut().enumerate().for_each(|(k, to)| *to = map(first | k as u32));
}

/// Gives each float to the coordinates from itself up to the next float. `float` is the one with
/// these bits, which for positive floats count upwards.
fn by_steps<T: Element>(first: u32, out: &mut [T], one: u32, float: impl Fn(u32) -> T) {
    let start = |bits: u32| float(bits).into() * ONE - f64::from(first);
    let last_at_or_below = |coordinate: usize| {
        let digits = (0..31).rev().map(|digit| 1 << digit);
        let fits = |bits: &u32| *bits <= one && start(*bits) <= coordinate as f64;
        digits.fold(0, |bits, digit| Some(bits | digit).filter(fits).unwrap_or(bits))
    };
    let (mut at, mut bits) = (0, last_at_or_below(0));
    while at < out.len() {
        let end = start(bits + 1);
        // Where floats are denser than coordinates, each coordinate is a float.
        if end < at as f64 + 1.0 {
            out[at] = float(bits);
            (at, bits) = (at + 1, last_at_or_below(at + 1));
        } else {
            let end = (end as usize).min(out.len());
            out[at..end].fill(float(bits));
            (at, bits) = (end, bits + 1);
        }
    }
}

#[test]
fn f32_is_the_largest_not_above_the_coordinate() {
    sweep(
        |first, out| by_steps(first, out, 1f32.to_bits(), f32::from_bits),
        &[|first, out| each(first, out, to_f32), |first, out| each(first, out, to_f32_clz)],
    );
}

#[test]
fn f16_is_the_largest_not_above_the_coordinate() {
    sweep(
        |first, out| {
            by_steps(first, out, f16::ONE.to_bits().into(), |bits| f16::from_bits(bits as u16))
        },
        &[|first, out| each(first, out, |u| f16::from_bits(to_f16_bits(u)))],
    );
}

#[test]
fn bf16_is_the_largest_not_above_the_coordinate() {
    sweep(
        |first, out| {
            by_steps(first, out, bf16::ONE.to_bits().into(), |bits| bf16::from_bits(bits as u16))
        },
        &[|first, out| each(first, out, |u| bf16::from_bits(to_bf16_bits(u)))],
    );
}

#[test]
fn f64_is_the_coordinate() {
    sweep(
        |first, out| each(first, out, |u| u as f64 / ONE),
        &[|first, out| each(first, out, to_f64)],
    );
}

//! The CPU back end against the reference, on every instruction set that the machine has.

mod buffers;
mod corners;
mod floats;
mod gather;
mod normals;
mod shapes;

use cuqmc::internal::InstructionSet;
use cuqmc::{Cpu, Element, Request, reference};

fn each_cpu() -> impl Iterator<Item = Cpu> {
    InstructionSet::available().map(|set| Cpu::serial().instruction_set(set).unwrap())
}

fn from_reference<T: Element>(request: &Request) -> Vec<T> {
    let mut expected = vec![T::zeroed(); request.len()];
    reference::fill(request, &mut expected).unwrap();
    expected
}

/// Fills a buffer that starts `skew` elements into a cache line, between guards.
#[track_caller]
fn assert_fills<T: Element>(cpu: &Cpu, request: &Request, skew: usize, expected: &[T]) {
    const GUARD: u8 = 0xa5;
    let mut room = vec![T::zeroed(); request.len() + 128];
    bytemuck::cast_slice_mut::<T, u8>(&mut room).fill(GUARD);
    let start = room.as_ptr().align_offset(64) + 32 + skew;
    let (before, rest) = room.split_at_mut(start);
    let (found, after) = rest.split_at_mut(request.len());
    cpu.fill(request, found).unwrap();

    let bytes = bytemuck::cast_slice::<T, u8>;
    assert!(
        bytes(found) == bytes(expected),
        "{cpu:?} as {:?}, skewed by {skew}: {request:?}: {:?}",
        T::DTYPE,
        reference::compare(request, found)
    );
    let mut guards = bytes(before).iter().chain(bytes(after));
    assert!(guards.all(|&byte| byte == GUARD), "{cpu:?} wrote outside {request:?}");
}

#[test]
fn the_processors_vector_instructions_are_the_default() {
    #[cfg(target_arch = "x86_64")]
    let (has, set) = (is_x86_feature_detected!("avx2"), InstructionSet::Avx2);
    #[cfg(not(target_arch = "x86_64"))]
    let (has, set) = (cfg!(target_arch = "aarch64"), InstructionSet::Neon);
    assert_eq!(InstructionSet::available().any(|other| other == set), has);
    assert_eq!(Cpu::new().active_instruction_set() != InstructionSet::Scalar, has);
    #[cfg(target_arch = "x86_64")]
    assert_eq!(
        Cpu::new().active_instruction_set() == InstructionSet::Avx512,
        is_x86_feature_detected!("avx512vl")
    );
}

#[test]
fn instruction_sets_that_the_processor_lacks_are_named_as_untested() {
    let tested: Vec<_> = each_cpu().map(|cpu| cpu.active_instruction_set()).collect();
    assert!(tested.contains(&InstructionSet::Scalar));
    // NEON has a step of its own, under emulation.
    let is_expected = |set| cfg!(target_arch = "x86_64") && set != InstructionSet::Neon;
    for &set in
        InstructionSet::ALL.iter().filter(|&&set| is_expected(set) && !tested.contains(&set))
    {
        crate::common::untested(&format!(
            "the {} code, which this processor cannot run",
            set.name()
        ));
    }
}

#[test]
fn forcing_what_the_processor_lacks_is_an_error() {
    let foreign = match cfg!(target_arch = "aarch64") {
        true => InstructionSet::Avx2,
        false => InstructionSet::Neon,
    };
    let message = Cpu::new().instruction_set(foreign).unwrap_err().to_string();
    assert!(message.contains(&format!("lacks {}", foreign.name())), "{message}");
}

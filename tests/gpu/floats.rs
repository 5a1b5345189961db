//! The two mappings to `f32` in the PTX, against each other and against the definition.

use cuqmc::ptx;

use crate::driver::{Buffer, argument, launch, open};

fn convert(entry: &str, coordinates: &[u32]) -> Vec<u32> {
    let (values, count) = (Buffer::of(coordinates), coordinates.len());
    let arguments = [argument(&values.address), argument(&count)];
    launch(entry, ([5, 1, 1], [96, 1, 1]), &arguments);
    values.read()
}

/// For each position of the leading bit: the neighbours of the powers of two, every pattern of the
/// bits that rounding looks at, and an even spread.
fn coordinates() -> Vec<u32> {
    let ends = (0..1024).flat_map(|low| [1 << 31 | low, !low]);
    let spread = (0..4096u32).map(|k| 1 << 31 | k.wrapping_mul(0x9e37_79b9));
    let shifted = |top: u32| (0..32).map(move |zeros| top >> zeros);
    ends.chain(spread).flat_map(shifted).chain([0]).collect()
}

#[test]
fn counting_zeros_equals_converting_toward_zero() {
    let (by_zeros, by_instruction) =
        (ptx::with_only("u32_to_f32_clz"), ptx::with_only("u32_to_f32"));
    assert!(by_zeros.contains("clz.b32") && !by_zeros.contains("cvt.rz"));
    assert!(by_instruction.contains("cvt.rz.f32.u32") && !by_instruction.contains("clz"));

    let (_cuda, coordinates) = (open(), coordinates());
    let floats = convert("u32_to_f32", &coordinates);
    assert!(floats == convert("u32_to_f32_clz", &coordinates));
    for (coordinate, bits) in coordinates.into_iter().zip(floats) {
        let (exact, float) = (f64::from(coordinate) / 2f64.powi(32), f32::from_bits(bits));
        let is_rounded_down = f64::from(float) <= exact && exact < f64::from(float.next_up());
        assert!(is_rounded_down, "{coordinate:#x} gave {float}");
    }
}

#[test]
fn normal_deviates_are_the_cpus_far_into_both_tails() {
    let _cuda = open();
    let tails = coordinates().into_iter().step_by(37).flat_map(|u| [u, !u]);
    let coordinates: Vec<u32> = tails.chain([0, u32::MAX]).collect();
    for (&u, bits) in coordinates.iter().zip(convert("u32_to_normal_f32", &coordinates)) {
        let expected = cuqmc::kernels::number::to_normal(u) as f32;
        assert_eq!(bits, expected.to_bits(), "{u:#x}");
    }
}

/// `ptxas` may fuse a multiplication and an addition that name no rounding, and a CPU does not.
#[test]
fn all_floating_point_arithmetic_names_its_rounding() {
    for loose in ["add.f", "sub.f", "mul.f", "fma.", ".approx", ".ftz"] {
        assert!(!ptx::SAMPLERS.contains(loose), "{loose}");
    }
}

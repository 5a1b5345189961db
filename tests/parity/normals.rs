//! The vector forms of the normal deviates against the kernels' functions.

use cuqmc::generator::Net;
use cuqmc::kernels::number::{fraction, to_fast_normal, to_normal};
use cuqmc::{Element, Family, RequestBuilder};

use crate::common::unscrambled;
use crate::parity::{assert_fills, each_cpu};

/// A net whose point i is the coordinate i·2^`bits`, with the bits that overflow wrapped round to the
/// low end. With 0 bits it counts. With more, neighbours jump between the centre and the tails.
fn counter(bits: u32) -> RequestBuilder {
    let columns: [u64; 32] = std::array::from_fn(|c| (1u32 << c).rotate_left(bits).into());
    unscrambled(Family::Net).generator(Net::new(2, 32, &[columns]).unwrap()).dimensions(1)
}

fn assert_maps<T: Element>(builder: RequestBuilder, bits: u32, starts: &[u32], map: fn(u32) -> T) {
    let request = builder.build().unwrap();
    for (k, &start) in starts.iter().enumerate() {
        // Every remainder of a batch, and a few chunks.
        let count = if k % 2 == 0 { 1500 + k as u32 % 37 } else { 1 + k as u32 % 67 };
        let start = start.min(u32::MAX - (count - 1));
        let expected: Vec<T> =
            (start..=start + (count - 1)).map(|i| map(i.rotate_left(bits))).collect();
        let request = request.with_range(start.into(), count.into()).unwrap();
        each_cpu().for_each(|cpu| assert_fills(&cpu, &request, k % 32, &expected));
    }
}

#[test]
fn every_kind_has_the_bits_of_its_scalar_function() {
    // The formula changes at 0.075 and 0.925, and the logarithm's range at each power of two times √2.
    let roots = (0..31).map(|bit| (2f64.sqrt() * f64::from(1u32 << bit)) as u32);
    let edges = roots.chain((0..32).map(|bit| 1 << bit)).chain([0, (0.075 * 2f64.powi(32)) as u32]);
    let around = |edge: u32| [edge.saturating_sub(700), edge, (!edge).saturating_sub(700), !edge];
    let starts: Vec<u32> =
        edges.flat_map(around).chain((0..=u32::MAX).step_by(10_000_019)).collect();
    for bits in [0, 27] {
        let exact = counter(bits).normal(true);
        assert_maps(exact.clone(), bits, &starts, |u| fraction::to_normal(u64::from(u) << 32));
        assert_maps(exact, bits, &starts, |u| to_normal(u) as f32);
        assert_maps(counter(bits).fast_normal(true), bits, &starts, to_fast_normal);
    }
}

//! Every sampler, in seeded shapes that straddle the sizes at which paths change.

use cuqmc::half::{bf16, f16};
use cuqmc::{Dtype, Element, Layout, Request, RequestBuilder, Sampler, reference};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use crate::common::{scrambled_sequences, seeded};
use crate::parity::{assert_fills, each_cpu, from_reference};

/// What any request may vary.
#[derive(Clone, Debug)]
struct Shape {
    dimensions: u32,
    first_dimension: u32,
    /// About how many coordinates a pixel or a sequence has.
    len: u64,
    layout: Layout,
    dtype: Dtype,
    fold: bool,
    normal: bool,
    skew: usize,
}

fn shapes(lens: &'static [u64]) -> impl Strategy<Value = Shape> {
    let dimensions = prop_oneof![4 => 1..=9u32, 4 => 10..=40u32, 1 => select(&[64, 257, 1000][..])];
    let first_dimension = prop_oneof![2 => Just(0), 1 => 0..70u32];
    // Plain `f32` has paths of its own.
    let dtype = prop_oneof![Just(Dtype::F32), select(Dtype::ALL)];
    let rarely = || proptest::bool::weighted(0.15);
    let extent = (dimensions, first_dimension, select(lens), select(Layout::ALL));
    (extent, dtype, rarely(), rarely(), 0..32usize).prop_map(
        |((dimensions, first_dimension, len, layout), dtype, fold, normal, skew)| Shape {
            dimensions,
            first_dimension,
            len,
            layout,
            dtype,
            fold,
            normal: normal && matches!(dtype, Dtype::F32 | Dtype::F64),
            skew,
        },
    )
}

impl Shape {
    fn count(&self) -> u64 {
        self.len.div_ceil(self.dimensions.into())
    }

    fn check(&self, builder: RequestBuilder) {
        let builder = builder.count(self.count()).dimensions(self.dimensions);
        let builder = builder.first_dimension(self.first_dimension).layout(self.layout);
        let request = builder.fold(self.fold).normal(self.normal).build().unwrap();
        match self.dtype {
            Dtype::F32 => self.check_as::<f32>(&request),
            Dtype::F64 => self.check_as::<f64>(&request),
            Dtype::F16 => self.check_as::<f16>(&request),
            Dtype::Bf16 => self.check_as::<bf16>(&request),
            _ => self.check_as::<u32>(&request),
        }
    }

    fn check_as<T: Element>(&self, request: &Request) {
        let expected = from_reference::<T>(request);
        each_cpu().for_each(|cpu| assert_fills(&cpu, request, self.skew, &expected));
    }
}

/// A start from which `count` indices begin at, cross or end at `edge`.
fn start_near(edge: u64, count: u64, place: u64, last: u64) -> u64 {
    edge.saturating_sub(count * place / 2).min(last - (count - 1))
}

#[test]
fn pixel_samplers_equal_the_reference() {
    let images = select(&[(1, 1), (37, 21), (1920, 1080), (32768, 3), (32768, 32768)][..]);
    let window = (images, any::<[u16; 2]>(), 1..=45u32, 1..=3u32);
    let edges = select(&[0, 0, 0, 5, 1 << 16, 1 << 30, u32::MAX as u64][..]);
    let cases = (shapes(&[1, 1, 20, 70, 300]), window, edges, 0..=2u64, any::<Option<u64>>());
    for sampler in Sampler::all() {
        let run = TestRunner::new(seeded(100)).run(&cases, |(shape, window, edge, place, seed)| {
            let ((side_x, side_y), [x, y], width, height) = window;
            let (width, height) = (width.min(side_x), height.min(side_y));
            let x = u32::from(x) % (side_x - width + 1);
            let y = u32::from(y) % (side_y - height + 1);
            let start = start_near(edge, shape.count(), place, u32::MAX.into());
            let builder =
                crate::common::planning(sampler, shape.count() as u32).size(side_x, side_y);
            // Every third request is for a domain.
            let builder = if (x + y) % 3 == 1 { builder.domain(&[x]) } else { builder };
            let builder = builder.window(x, y, width, height).start(start);
            shape.check(seed.into_iter().fold(builder, RequestBuilder::seed));
            Ok(())
        });
        run.unwrap();
    }
}

#[test]
fn sequences_equal_the_reference() {
    let edges = select(&[0, 0, 1000, 1 << 30, 1 << 32, 1 << 52, u64::MAX][..]);
    let parts = select(&[None, None, None, Some((3, 4)), Some((1, 3))][..]);
    let gray = proptest::bool::weighted(0.25);
    let cases = (shapes(&[1, 50, 700, 2500, 9000]), edges, 0..=2u64, gray, parts);
    for (_, sequence) in scrambled_sequences() {
        let run = TestRunner::new(seeded(40)).run(&cases, |(shape, edge, place, gray, part)| {
            let mut builder = sequence
                .clone()
                .maybe(gray.then_some(cuqmc::Order::Gray), cuqmc::RequestBuilder::order);
            let mut last = u64::MAX;
            if let Some((part, of)) = part {
                (builder, last) = (builder.part(part, of), u64::MAX / 8);
            }
            shape.check(builder.start(start_near(edge, shape.count(), place, last)));
            Ok(())
        });
        run.unwrap();
    }
}

#[test]
fn interleaved_lattices_equal_the_reference() {
    for name in ["random-lattice", "lfsr-lattice"] {
        for (instances, start) in [(2, 0), (3, 1 << 31), (4, 7), (1000, 990), (u32::MAX, 5)] {
            let builder = Request::pixels(name.parse().unwrap()).size(5, 3).instances(instances);
            let request = builder.start(start).count(21).dimensions(5).build().unwrap();
            let expected = from_reference::<u32>(&request);
            each_cpu().for_each(|cpu| assert_fills(&cpu, &request, 0, &expected));
        }
    }
}

#[test]
fn fused_integrals_equal_the_reference() {
    for sampler in Sampler::all() {
        for (dimensions, fold) in [(1, false), (3, true), (9, false)] {
            let window =
                crate::common::planning(sampler, 5).size(1920, 1080).window(1000, 500, 67, 9);
            let request =
                window.start(3).count(5).dimensions(dimensions).fold(fold).build().unwrap();
            let (mut found, mut expected) = ([1; 67 * 9], [2; 67 * 9]);
            reference::product_sums(&request, &mut expected).unwrap();
            for cpu in each_cpu() {
                cpu.product_sums(&request, &mut found).unwrap();
                assert!(found == expected, "{cpu:?}: {request:?}");
            }
        }
    }
}

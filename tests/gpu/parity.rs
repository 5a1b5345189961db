//! The back end gives the CPU's bits.

use std::collections::BTreeSet;

use cuqmc::generator::{Generator, Net};
use cuqmc::half::{bf16, f16};
use cuqmc::kernels::sequence::Enumeration;
use cuqmc::ptx::Launch;
use cuqmc::{Cpu, Dtype, Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use crate::cases::{assert_parity, assert_same_bits, domains, fills, pixels};
use crate::driver::{open, run as run_on};

#[test]
fn the_cases_reach_every_sampler_kernel() {
    let fills =
        fills().chain(domains()).flat_map(|builder| [builder.clone(), builder.normal(true)]);
    let fills = fills.map(|builder| Launch::fill(&builder.build().unwrap(), Dtype::F32));
    let sums =
        pixels().chain(domains()).map(|builder| Launch::product_sums(&builder.build().unwrap()));
    let reached: BTreeSet<_> = fills.chain(sums).map(|launch| launch.unwrap().entry).collect();
    let is_tested_apart = |entry: &str| {
        entry.contains("_to_") || entry.starts_with("domain_") && entry.ends_with("shifted_lattice")
    };
    let entries = crate::entries().into_iter().filter(|entry| !is_tested_apart(entry));
    assert_eq!(reached, entries.map(String::from).collect());
}

/// The back end takes the faster kernels of a seed, but a host may choose by the entries' names.
#[test]
fn the_default_samplers_kernels_for_domains_equal_those_for_seeds() {
    let _cuda = open();
    let domain = || domains().next().unwrap().seed(2).first_dimension(250).dimensions(9);
    let [rows, planes] =
        [domain(), domain().layout(Layout::Plane).normal(true)].map(|it| it.build().unwrap());
    let sums = domain().first_dimension(0).build().unwrap();
    for (kind, launch, size) in [
        ("fill", Launch::fill(&rows, Dtype::F32), 4 * rows.len()),
        ("normal", Launch::fill(&planes, Dtype::F32), 4 * planes.len()),
        ("integrate", Launch::product_sums(&sums), 8 * 7 * 5),
    ] {
        let (mut launch, grid) = (launch.unwrap(), ([1; 3], [64, 1, 1]));
        let expected = run_on(&launch, grid, [0, size, size]);
        launch.entry = format!("domain_{kind}_shifted_lattice");
        assert!(run_on(&launch, grid, [0, size, size]) == expected, "{kind}");
    }
}

#[test]
fn every_kernel_in_every_type_and_store_width() {
    let cuda = open();
    for builder in fills() {
        for (dimensions, fold) in [(8, false), (6, false), (5, false), (4, true), (1, true)] {
            let request = builder.clone().dimensions(dimensions).fold(fold).build().unwrap();
            assert_parity::<f32>(&cuda, &request);
            assert_parity::<f64>(&cuda, &request);
            assert_parity::<f16>(&cuda, &request);
            assert_parity::<bf16>(&cuda, &request);
            assert_parity::<u32>(&cuda, &request);
        }
    }
}

#[test]
fn domains_in_both_layouts_and_across_laps() {
    let cuda = open();
    for (builder, layout) in
        domains().flat_map(|b| [(b.clone(), Layout::Pixel), (b, Layout::Plane)])
    {
        let builder = builder.layout(layout).seed(5);
        assert_parity::<f32>(
            &cuda,
            &builder.clone().first_dimension(252).dimensions(8).build().unwrap(),
        );
        let odd = builder.domain(&[]).first_dimension(511).dimensions(6).fold(true);
        assert_parity::<f64>(&cuda, &odd.clone().build().unwrap());
        assert_parity::<f16>(&cuda, &odd.window(9, 9, 1, 1).build().unwrap());
    }
}

#[test]
fn every_scramble_and_seed() {
    let cuda = open();
    let mut tried = BTreeSet::from([Scramble::None.name()]);
    for builder in fills().map(|builder| builder.dimensions(12)) {
        assert_parity::<u32>(&cuda, &builder.clone().seed(77).build().unwrap());
        for &scramble in Scramble::ALL {
            if let Ok(request) = builder.clone().scramble(scramble).build() {
                assert_parity::<f32>(&cuda, &request);
                tried.insert(scramble.name());
            }
        }
    }
    assert_eq!(tried.len(), Scramble::ALL.len(), "{tried:?}");
}

#[test]
fn any_first_dimension() {
    let cuda = open();
    for builder in fills() {
        for (first, dimensions) in [(1, 4), (2, 6), (3, 1), (4, 8)] {
            let request = builder.clone().first_dimension(first).dimensions(dimensions);
            assert_parity::<f32>(&cuda, &request.build().unwrap());
        }
    }
}

#[test]
fn the_last_pixel_sample_and_dimension() {
    let cuda = open();
    for sampler in Sampler::all() {
        let corner =
            crate::cases::planning(sampler, 3).size(32768, 32768).window(32765, 32766, 3, 2);
        let last_samples = corner.clone().start(u64::from(u32::MAX) - 2).count(3);
        assert_parity::<u32>(&cuda, &last_samples.dimensions(8).build().unwrap());
        // A sampler with fewer dimensions refuses these, and its first ones are tested above.
        if let Ok(past_the_vector) = corner.first_dimension(4092).dimensions(12).build() {
            assert_parity::<u32>(&cuda, &past_the_vector);
        }
    }
    let sobol = Request::points(Family::Sobol).count(70).first_dimension(21196).dimensions(5);
    assert_parity::<u32>(&cuda, &sobol.build().unwrap());
    let four = Request::pixels("random-lattice".parse().unwrap()).instances(4);
    assert_parity::<u32>(&cuda, &four.size(3, 3).count(9).build().unwrap());
}

#[test]
fn batches_that_cross_powers_of_two_and_the_last_index() {
    let cuda = open();
    let sequences = [Family::Sobol, Family::Halton, Family::Lattice];
    let sequences = sequences.map(|family| (Request::points(family), u64::MAX));
    let nets = [2, 3, 5].map(|base| {
        let generator = Generator::random_net(base, 4, Some(1)).unwrap();
        let last = generator.clone().into_net().unwrap().last_index();
        (Request::points(Family::Net).generator(generator), last)
    });
    for (builder, last) in sequences.into_iter().chain(nets) {
        let starts = [(1 << 30) - 20, (1 << 32) - 20, (1 << 34) - 20, last - 39];
        for start in starts.into_iter().filter(|&start| start <= last - 39) {
            let usual = builder.clone().start(start).count(40).dimensions(4);
            for builder in [usual.clone().scramble(Scramble::None), usual] {
                assert_parity::<u32>(&cuda, &builder.build().unwrap());
            }
        }
    }
    let last = Request::points(Family::Sobol).start(u64::MAX).build().unwrap();
    assert_parity::<u32>(&cuda, &last);
}

/// Whole tiles of the stepping kernels between two partial ones.
#[test]
fn long_runs_in_every_order() {
    let cuda = open();
    let sobol = [Scramble::Xor, Scramble::Owen].map(|scramble| (Family::Sobol, scramble));
    for (family, scramble) in sobol.into_iter().chain([(Family::Lattice, Scramble::Shift)]) {
        let run = Request::points(family).scramble(scramble).start((1 << 32) - 4200).count(8400);
        for builder in [
            run.clone().dimensions(8),
            run.clone().dimensions(2),
            run.clone().dimensions(3).layout(Layout::Plane),
            run.clone().dimensions(4).order(cuqmc::Order::Gray),
            run.clone().dimensions(1).part(5, 8),
            run.clone().dimensions(4).first_dimension(3).part(1, 2).order(cuqmc::Order::Gray),
            run.clone().dimensions(1).start(0).part(3, 1 << 19),
            run.clone().dimensions(1).start(0).part(3, 1 << 21),
            run.clone().count(99).part(2, 7),
        ] {
            assert_parity::<f32>(&cuda, &builder.build().unwrap());
        }
        assert_parity::<f64>(&cuda, &run.dimensions(2).build().unwrap());
    }
}

/// Fills `f32` with one block of so many threads.
#[track_caller]
fn assert_parity_on(threads: u32, builder: RequestBuilder) {
    let request = builder.build().unwrap();
    let (launch, size) = (Launch::fill(&request, Dtype::F32).unwrap(), 4 * request.len());
    let grid = ([1; 3], [threads, 1, 1]);
    assert_same_bits::<f32>(&request, &run_on(&launch, grid, [0, size, size]));
}

/// The fewer the threads, the longer their walks. 64 dimensions are shared out in cache lines.
#[test]
fn walks_of_every_length() {
    let _cuda = open();
    let sobol = [Scramble::Xor, Scramble::Owen].map(|scramble| (Family::Sobol, scramble));
    for (family, scramble) in sobol.into_iter().chain([(Family::Lattice, Scramble::Shift)]) {
        let points = Request::points(family).scramble(scramble).start((1 << 32) - 4500);
        for threads in [32, 100, 200, 400, 1024] {
            for dimensions in [1, 2, 4] {
                assert_parity_on(threads, points.clone().count(5000).dimensions(dimensions));
            }
            let wide = points.clone().count(600).first_dimension(4).dimensions(64);
            assert_parity_on(
                threads,
                wide.clone().maybe(
                    (family == Family::Sobol).then_some(cuqmc::Order::Gray),
                    cuqmc::RequestBuilder::order,
                ),
            );
            assert_parity_on(threads, wide.layout(Layout::Plane));
        }
    }
}

/// One thread takes every candidate, and many threads share the points out in stretches.
#[test]
fn uneven_parts_on_any_grid() {
    let _cuda = open();
    let sequences = [
        (Family::Sobol, Scramble::Owen),
        (Family::Sobol, Scramble::Xor),
        (Family::Lattice, Scramble::Shift),
        (Family::Halton, Scramble::Permute),
    ];
    for (family, scramble) in sequences {
        for (part, of, threads) in [(0, 3, 1), (1, 3, 700), (2, 3, 96), (77, 1000, 300)] {
            let last = Enumeration::part(part, of).unwrap().last_position();
            let points = Request::points(family).scramble(scramble).part(part, of).count(400);
            for builder in [
                points.clone().dimensions(1),
                points.clone().start((1 << 32) / u64::from(of) - 200).dimensions(3),
                // Halton's tables of terms end in the middle of these.
                points.start(last - 399).first_dimension(170).dimensions(2).layout(Layout::Plane),
            ] {
                assert_parity_on(threads, builder);
            }
        }
    }
}

/// Bases on both sides of the largest that has a cursor, with the greatest sums that they can have.
#[test]
fn nets_in_small_bases_follow_their_indices() {
    let _cuda = open();
    for base in [5u32, 7, 13, 113, 127] {
        let random = Generator::random_net(base, 2, None).unwrap().into_net().unwrap();
        let greatest = vec![u64::from(base).pow(random.rows() as u32) - 1; random.columns()];
        let net = Net::new(base, random.rows(), &[random.matrix(1), &greatest]).unwrap();
        let carry = u64::from(base).pow((1u32 << 29).ilog(base));
        for scramble in [Scramble::None, Scramble::Matrix, Scramble::Owen] {
            for start in [carry - 100, (1 << 30) - 300, (1 << 32) - 100] {
                let points = Request::points(Family::Net).generator(net.clone()).scramble(scramble);
                assert_parity_on(64, points.start(start).count(200).dimensions(2));
            }
        }
    }
}

/// With few threads, each one's cursor goes a long way, through many changes of the high digits.
#[test]
fn cursors_follow_long_stretches() {
    let _cuda = open();
    let halton =
        [Scramble::None, Scramble::Permute].map(|s| Request::points(Family::Halton).scramble(s));
    let ternary =
        Request::points(Family::Net).generator(Generator::random_net(3, 180, None).unwrap());
    let ternary =
        [Scramble::None, Scramble::Matrix, Scramble::Owen].map(|s| ternary.clone().scramble(s));
    // Enough Halton points for some sums to be doubtful, which one in 30,000 is.
    for (builder, count) in halton.map(|b| (b, 12_000)).into_iter().chain(ternary.map(|b| (b, 600)))
    {
        let run = builder.start((1 << 20) - 300).count(count).first_dimension(10).dimensions(4);
        let short = run.clone().count(500);
        for builder in [
            run.clone(),
            run.clone().part(1, 3),
            run.layout(Layout::Plane),
            short.clone().order(cuqmc::Order::Gray).dimensions(3),
            short.clone().part(1, 4).layout(Layout::Plane),
            // Halton's tables of terms end in the middle of these.
            short.count(100).first_dimension(170),
        ] {
            assert_parity_on(96, builder);
        }
    }
}

/// Its fill keeps hashes from sample to sample, and must drop them when a round ends.
#[test]
fn z_sobol_across_rounds() {
    let _cuda = open();
    let image = Request::pixels("z-sobol".parse().unwrap()).size(999, 99).window(900, 90, 3, 2);
    for declared in [1, 2, 16, 32, 1 << 29, 1 << 30] {
        for (&layout, dimensions) in
            Layout::ALL.iter().flat_map(|layout| [(layout, 3), (layout, 8)])
        {
            let builder =
                image.clone().declared_count(declared).layout(layout).dimensions(dimensions);
            assert_parity_on(8, builder.start((1 << 30) - 21).count(40));
        }
    }
}

#[test]
fn normal_deviates() {
    let cuda = open();
    // One value in a thousand is too near the middle of two floats for the estimate.
    let many = Request::points(Family::Sobol).seed(1).count(9000);
    let planes = domains().map(|builder| builder.layout(Layout::Plane));
    for builder in fills().chain(domains()).chain(planes).chain([many]) {
        for (dimensions, fold) in [(8, false), (6, true), (5, false)] {
            let builder = builder.clone().dimensions(dimensions).fold(fold);
            let request = builder.normal(true).build().unwrap();
            assert_parity::<f32>(&cuda, &request);
            assert_parity::<f64>(&cuda, &request);
            assert!(cuda.fill(&request, &mut vec![f16::ZERO; request.len()]).is_err());
        }
    }
}

#[test]
fn fast_normal_deviates() {
    let cuda = open();
    for builder in fills() {
        for (dimensions, fold) in [(8, false), (6, true), (5, false)] {
            let builder = builder.clone().dimensions(dimensions).fold(fold);
            let request = builder.fast_normal(true).build().unwrap();
            assert_parity::<f32>(&cuda, &request);
        }
    }
    // Sobol's first dimension is the reversed index, so these reach far into both tails.
    for start in (8..=32).flat_map(|bits| [1 << (bits - 1), (1 << bits) - 1]).chain([0]) {
        let point =
            Request::points(Family::Sobol).scramble(Scramble::None).start(start).dimensions(1);
        assert_parity::<f32>(&cuda, &point.clone().normal(true).build().unwrap());
        assert_parity::<f32>(&cuda, &point.fast_normal(true).build().unwrap());
    }
}

/// A chunk of 256 bytes ends inside a row, a pixel, a sample and a plane.
#[test]
fn across_chunks() {
    let cuda = open().chunk_bytes(256);
    for builder in fills() {
        assert_parity::<f32>(&cuda, &builder.dimensions(7).build().unwrap());
    }
    for layout in [Layout::Pixel, Layout::Plane] {
        let pixels = Request::pixels(Sampler::default()).layout(layout);
        for builder in [pixels.clone().size(2, 1).count(2).dimensions(75), pixels.size(70, 3)] {
            assert_parity::<f64>(&cuda, &builder.build().unwrap());
        }
    }
}

#[test]
fn fused_integrals() {
    let cuda = open().chunk_bytes(256);
    for builder in pixels().chain(domains()) {
        for (dimensions, fold) in [(2, false), (3, true), (9, false)] {
            let builder = builder.clone().window(1000, 7, 41, 3).count(5).seed(3);
            let request = builder.dimensions(dimensions).fold(fold).build().unwrap();
            let (mut found, mut expected) = ([0; 41 * 3], [1; 41 * 3]);
            cuda.product_sums(&request, &mut found).unwrap();
            Cpu::serial().product_sums(&request, &mut expected).unwrap();
            assert_eq!(found, expected, "{}", request.kernel());
        }
    }
}

#[test]
fn sums_are_right_where_both_pixels_and_samples_are_split() {
    let request = Request::pixels(Sampler::default()).size(40, 1).count(4097).build().unwrap();
    let (mut found, mut expected) = ([u64::MAX; 40], [0; 40]);
    open().chunk_bytes(256).product_sums(&request, &mut found).unwrap();
    Cpu::serial().product_sums(&request, &mut expected).unwrap();
    assert_eq!(found, expected);
}

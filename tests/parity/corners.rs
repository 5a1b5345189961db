//! The shapes and orders that have paths of their own, which random shapes seldom reach.

use cuqmc::generator::Net;
use cuqmc::kernels::sequence::Enumeration;
use cuqmc::{Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use crate::common::scrambled_sequences;
use crate::parity::{assert_fills, each_cpu, from_reference};

#[track_caller]
fn check(builder: RequestBuilder) {
    let request = builder.build().unwrap();
    let expected = from_reference::<f32>(&request);
    each_cpu().for_each(|cpu| assert_fills(&cpu, &request, 3, &expected));
}

#[test]
fn small_planes_and_long_rows_of_pixels() {
    for sampler in Sampler::all() {
        for (width, samples, dimensions) in [
            (1, 5, 700),
            (1, 70, 3),
            (2, 9, 450),
            (5, 300, 6),
            (31, 3, 250),
            (96, 3, 70),
            (97, 2, 5),
        ] {
            let window = crate::common::planning(sampler, samples as u32)
                .size(1920, 1080)
                .window(999, 7, width, 1)
                .seed(2);
            for &layout in Layout::ALL {
                check(window.clone().start(3).count(samples).dimensions(dimensions).layout(layout));
            }
        }
    }
}

#[test]
fn small_planes_and_long_rows_of_points() {
    for (_, sequence) in scrambled_sequences() {
        for (count, dimensions) in
            [(1, 9), (7, 500), (17, 401), (96, 70), (97, 5), (256, 3), (5000, 2)]
        {
            for &layout in Layout::ALL {
                let points = sequence.clone().start(1021).count(count).first_dimension(1);
                check(points.dimensions(dimensions).layout(layout).maybe(
                    (count % 2 == 1).then_some(cuqmc::Order::Gray),
                    cuqmc::RequestBuilder::order,
                ));
            }
        }
    }
}

#[test]
fn parts_of_any_number_from_their_first_position_to_their_last() {
    for (part, of) in
        [(0, 3), (2, 3), (4, 5), (3, 7), (999, 1000), (77, 4096), (123_456, u32::MAX), (1, 1 << 31)]
    {
        let whole = Enumeration::part(part, of).unwrap();
        for (gray, enumeration) in [(false, whole), (true, whole.gray())] {
            for start in [0, 1_000_003, enumeration.last_position() - 299] {
                for family in [Family::Halton, Family::Sobol] {
                    let points = Request::points(family)
                        .seed(5)
                        .part(part, of)
                        .maybe(gray.then_some(cuqmc::Order::Gray), cuqmc::RequestBuilder::order);
                    check(points.start(start).count(300).dimensions(3));
                }
            }
        }
    }
}

/// Large enough for runs, with every pattern of dropped ends, and from every row of a block.
#[test]
fn uneven_parts_of_nets_and_lattices_in_runs() {
    let sobol = [Scramble::Xor, Scramble::Owen].map(|scramble| (Family::Sobol, scramble));
    for (family, scramble) in sobol.into_iter().chain([(Family::Lattice, Scramble::Shift)]) {
        let points = Request::points(family).scramble(scramble);
        for (part, of) in [(0, 3), (1, 3), (2, 3), (3, 7), (5, 12), (333, 1000), (9, u32::MAX)] {
            let last = Enumeration::part(part, of).unwrap().last_position();
            for (start, count, dimensions) in
                [(0, 16_400, 1), (4099, 800, 21), (last - 299, 300, 55)]
            {
                let run = points.clone().part(part, of).start(start).count(count);
                for &layout in Layout::ALL {
                    check(run.clone().dimensions(dimensions).layout(layout));
                }
            }
        }
        for start in 0..24 {
            check(points.clone().part(2, 5).start(start).count(17).dimensions(1000));
        }
    }
}

/// Every width of field, with the fewest and the most digits that a base can have.
#[test]
fn nets_in_small_odd_bases_in_runs() {
    for base in [3u32, 5, 7, 11, 37, 127, 131, 1021, 1031] {
        let (most_rows, columns) = (u64::MAX.ilog(base.into()), u64::MAX.ilog(base.into()) + 1);
        for rows in [1, most_rows] {
            let entry = |k: u32| u64::from(k + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let column = |k| entry(k) % u64::from(base).pow(rows);
            let matrices: [Vec<u64>; 2] =
                [0, 50].map(|first| (first..first + columns).map(column).collect());
            let net = Net::new(base, rows as usize, &matrices).unwrap();
            for scramble in [Scramble::None, Scramble::Matrix] {
                let points = Request::points(Family::Net).generator(net.clone()).scramble(scramble);
                let points = points.dimensions(1).count(300);
                check(points.clone().start(1000).count(1100).dimensions(2));
                check(points.clone().start(u64::MAX - 299));
                check(points.clone().start(1 << 40).order(cuqmc::Order::Gray));
                check(points.start(77).part(1, 3).layout(Layout::Plane));
            }
        }
    }
}

/// Bases on both sides of the largest that has a table, beside powers of two, and the last.
#[test]
fn halton_permutes_every_digit_of_large_bases() {
    for scramble in [Scramble::Linear, Scramble::Faure, Scramble::Permute] {
        for (first_dimension, count) in [
            (0, 2300),
            (9, 2300),
            (170, 1100),
            (562, 4200),
            (1026, 8300),
            (6540, 700),
            (65531, 700),
        ] {
            let points =
                Request::points(Family::Halton).scramble(scramble).first_dimension(first_dimension);
            let points = points.dimensions(4).start(821_300);
            check(points.clone().count(count));
            check(points.count(300).part(2, 77));
        }
    }
}

#[test]
fn z_sobol_shares_upper_digits_at_any_declared_count() {
    for declared in [1, 2, 8, 64, 100, 1 << 15, 1 << 30] {
        for (width, count) in [(70, 1), (3, 150)] {
            let window = Request::pixels("z-sobol".parse().unwrap())
                .size(32768, 32768)
                .window(16350, 4095, width, 2);
            check(window.declared_count(declared).count(count).first_dimension(3).dimensions(36));
        }
    }
}

#[test]
fn seeded_pixels_of_the_default_sampler_span_many_blocks() {
    // The samples of two pixels are not kept, nor are those of very long ones.
    for (width, samples, dimensions) in [(2, 3000, 3), (7, 3000, 3), (3, 9000, 8), (5, 70, 256)] {
        let window = Request::pixels(Sampler::default()).size(99, 9).window(80, 7, width, 1);
        check(window.seed(2).start(1000).count(samples).dimensions(dimensions));
    }
}

//! Digital nets in odd bases: their values, and their t-values by counting.

use cuqmc::generator::{Generator, Net};
use cuqmc::{Family, Layout, Request, RequestBuilder, Scramble};

use crate::halton::{Random, agreed, are_distinct, exact, interval};

const SCRAMBLES: [Scramble; 4] = [Scramble::None, Scramble::Xor, Scramble::Matrix, Scramble::Owen];

/// The smallest, those around the vector path's limit and 2^16, and the largest.
const BASES: [u32; 8] = [3, 5, 37, 16_381, 16_411, 65_521, 65_537, 4_294_967_291];

fn points(net: &Net) -> RequestBuilder {
    Request::points(Family::Net).generator(net.clone()).dimensions(net.dimensions() as u32)
}

fn random_net(base: u32, dimensions: usize) -> Net {
    Generator::random_net(base, dimensions, Some(5)).unwrap().into_net().unwrap()
}

/// Faure's (0, m, base)-net: dimension j has the j-th power of Pascal's triangle.
fn faure_net(base: u32, m: usize) -> Net {
    let matrix = |j: u32| {
        let mut column = vec![0; m];
        column[0] = 1;
        let mut packed = Vec::new();
        for _ in 0..m {
            packed.push(
                column.iter().fold(0, |sum, &digit| sum * u64::from(base) + u64::from(digit)),
            );
            let above = |row: usize| row.checked_sub(1).map_or(0, |row| column[row]);
            column = (0..m).map(|row| (j * column[row] + above(row)) % base).collect();
        }
        packed
    };
    Net::new(base, m, &(0..base).map(matrix).collect::<Vec<_>>()).unwrap()
}

/// Every way to share `digits` among this many dimensions.
fn shapes(digits: u32, dimensions: usize) -> Vec<Vec<u32>> {
    if dimensions == 1 {
        return vec![vec![digits]];
    }
    let with = |first| {
        shapes(digits - first, dimensions - 1)
            .into_iter()
            .map(move |rest| [vec![first], rest].concat())
    };
    (0..=digits).flat_map(with).collect()
}

/// The least t for which every elementary interval of volume base^(t − m) holds base^t points.
fn t_value(points: &[u32], width: usize, base: u64, projection: &[usize]) -> u32 {
    let m = ((points.len() / width) as u64).ilog(base);
    let is_even = |t: u32, shape: &Vec<u32>| {
        let mut counts = vec![0; base.pow(m - t) as usize];
        for point in points.chunks(width) {
            let sides = projection.iter().zip(shape.iter().map(|&digits| base.pow(digits)));
            let cell = sides.fold(0, |cell, (&j, side)| cell * side + interval(point[j], side));
            counts[cell as usize] += 1;
        }
        counts.iter().all(|&count| count == base.pow(t))
    };
    (0..m)
        .find(|&t| shapes(m - t, projection.len()).iter().all(|shape| is_even(t, shape)))
        .unwrap_or(m)
}

#[test]
fn faures_nets_have_t_value_0_under_every_scramble() {
    for (base, m) in [(3, 7), (5, 4), (7, 3)] {
        let (net, width) = (faure_net(base, m), base as usize);
        let sets = SCRAMBLES.map(|scramble| {
            let request = points(&net).scramble(scramble).count(net.last_index() + 1);
            agreed(&request.build().unwrap())
        });
        assert!(are_distinct(sets.iter()));
        for set in sets {
            assert_eq!(t_value(&set, width, base.into(), &Vec::from_iter(0..width)), 0);
        }
    }
}

#[test]
fn scrambling_keeps_the_t_value_of_every_projection() {
    let projections: [&[usize]; 6] = [&[0], &[3], &[0, 1], &[1, 2], &[2, 3], &[0, 1, 3]];
    for (base, m) in [(3, 6), (5, 4)] {
        let (net, count) = (random_net(base, 4), u64::from(base).pow(m));
        let [plain, scrambled @ ..] = SCRAMBLES.map(|scramble| {
            let set = agreed(&points(&net).scramble(scramble).count(count).build().unwrap());
            projections.map(|projection| t_value(&set, 4, base.into(), projection))
        });
        assert!(plain[..2] == [0, 0] && plain[5] > 0, "{plain:?}");
        assert_eq!(scrambled, [plain; 3]);
    }
}

#[test]
fn only_owens_scramble_is_not_linear() {
    // Under a linear scramble, the first two digits of a point decide its third as a plane would.
    let net = faure_net(5, 3);
    for scramble in SCRAMBLES {
        let set = agreed(&points(&net).dimensions(1).scramble(scramble).count(25).build().unwrap());
        let third = |index: usize| interval(set[index], 125) % 5;
        let on_plane =
            |n: usize| (third(n) + third(0)) % 5 == (third(n % 5) + third(n / 5 * 5)) % 5;
        assert_eq!((0..25).all(on_plane), scramble != Scramble::Owen, "{scramble:?}");
    }
}

fn starts(base: u32) -> impl Iterator<Item = u64> {
    let mut random = Random(base.into());
    let anywhere = (1..64).step_by(5).map(move |shift| random.bits() >> shift);
    anywhere.chain([0, (1 << 32) - 9, u64::MAX - 18])
}

#[test]
fn a_point_is_the_matrix_times_the_digits() {
    for base in BASES {
        let net = random_net(base, 5);
        let request = points(&net).scramble(Scramble::None).build().unwrap();
        for start in starts(base) {
            for (at, found) in
                agreed(&request.with_range(start, 19).unwrap()).into_iter().enumerate()
            {
                let (index, dimension) = (start + at as u64 / 5, at % 5);
                let digits = exact::digits(index, base);
                let row = |row| {
                    let term = |(column, &digit)| {
                        u128::from(net.digit(dimension, row, column)) * u128::from(digit)
                    };
                    (digits.iter().enumerate().map(term).sum::<u128>() % u128::from(base)) as u32
                };
                let expected = exact::coordinate((0..net.rows()).map(row), 0, base);
                assert_eq!(found, expected, "base {base}, index {index}");
            }
        }
    }
}

#[test]
fn the_scrambles_agree_on_every_path() {
    // Matrices with the most rows and the greatest digits, where sums come closest to overflowing.
    let fullest = |base: u32| {
        let (rows, columns) = (u64::MAX.ilog(base.into()), u64::MAX.ilog(base.into()) + 1);
        let matrix = vec![u64::from(base).pow(rows) - 1; columns as usize];
        Net::new(base, rows as usize, &[&matrix, &matrix]).unwrap()
    };
    for net in BASES.into_iter().flat_map(|base| [random_net(base, 5), fullest(base)]) {
        for (scramble, layout) in
            SCRAMBLES.into_iter().zip([Layout::Pixel, Layout::Plane].repeat(2))
        {
            let builder = points(&net).first_dimension(1).dimensions(net.dimensions() as u32 - 1);
            let request = builder.scramble(scramble).layout(layout).build().unwrap();
            for start in starts(net.base()) {
                agreed(&request.with_range(start, 19).unwrap());
            }
        }
    }
}

#[test]
fn a_net_ends_with_its_columns_and_matrices() {
    let net = faure_net(3, 4);
    for (builder, expected) in [
        (points(&net).count(82), "index 81 is past the last that this generator defines, 80"),
        (points(&net).dimensions(4), "4 dimensions are needed, but this generator has 3"),
    ] {
        let message = builder.build().unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

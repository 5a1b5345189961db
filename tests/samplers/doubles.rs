//! A sequence's `f64` has 53 bits.

use cuqmc::generator::Net;
use cuqmc::integrate::Integrator;
use cuqmc::{Family, Order, Request, RequestBuilder, Scramble};
use num_bigint::BigUint;

use crate::common::{Shell, generate, python, scrambled_sequences, unscrambled};

const CELLS: f64 = (1u64 << 53) as f64;
const STARTS: [u64; 5] = [0, (1 << 31) - 9, (1 << 32) - 9, 5 << 45, u64::MAX - 19];

fn cells(builder: RequestBuilder) -> Vec<u64> {
    let whole = |x: f64| Some(x * CELLS).filter(|it| it.fract() == 0.0).unwrap() as u64;
    generate::<f64>(builder).into_iter().map(whole).collect()
}

#[test]
fn sobol_is_scipys_with_64_bits_at_any_index() {
    // Its `fast_forward` takes a step for each point, so this uses its matrices.
    let program = "import sys; from scipy.stats import qmc\n\
        import numpy as np\n\
        columns = qmc.Sobol(21201, scramble=False, bits=64)._sv\n\
        for i in map(int, sys.argv[1:]):\n\
        \x20   bits = [c for c in range(64) if (i ^ i >> 1) >> c & 1]\n\
        \x20   print(*np.bitwise_xor.reduce(columns[:, bits], axis=1) >> np.uint64(11))";
    let indices = [7, 1 << 32, (1 << 33) + 5, 0x1234_5678_9abc_def1, u64::MAX];
    let arguments = indices.map(|index| index.to_string());
    let Some(text) = python(program, &arguments.each_ref().map(String::as_str)) else { return };
    for (index, line) in indices.into_iter().zip(text.lines()) {
        let theirs: Vec<u64> = line.split(' ').map(|word| word.parse().unwrap()).collect();
        let sobol = unscrambled(Family::Sobol).order(Order::Gray).dimensions(21201);
        assert!(cells(sobol.start(index)) == theirs, "{index}");
    }
}

#[test]
fn halton_and_lattices_are_exact() {
    let floor = |numerator: BigUint, denominator: BigUint| {
        u64::try_from((numerator << 53) / denominator).unwrap()
    };
    for start in STARTS.into_iter().chain([3u64.pow(19) - 9]) {
        let halton = cells(unscrambled(Family::Halton).dimensions(6).start(start).count(20));
        let lattice = cells(unscrambled(Family::Lattice).dimensions(3).start(start).count(20));
        for (row, index) in (start..=start + 19).enumerate() {
            for (column, base) in [2u32, 3, 5, 7, 11, 13].into_iter().enumerate() {
                let digits = BigUint::from(index).to_radix_le(base);
                let mirrored = BigUint::from_radix_be(&digits, base).unwrap();
                let exact = floor(mirrored, BigUint::from(base).pow(digits.len() as u32));
                assert_eq!(halton[6 * row + column], exact, "{index} in base {base}");
            }
            let exact = [1, 182_667, 213_731].map(|g| index.reverse_bits().wrapping_mul(g) >> 11);
            assert_eq!(lattice[3 * row..][..3], exact, "{index}");
        }
    }
}

#[test]
fn a_generators_late_rows_count() {
    for (base, rows, column, expected) in
        [(2, 60, 1 << 9, 1 << 2), (3, 30, 1, (1 << 53) / 3u64.pow(30))]
    {
        let net =
            Request::points(Family::Net).generator(Net::new(base, rows, &[[column]]).unwrap());
        assert_eq!(cells(net.scramble(Scramble::None).dimensions(1).start(1)), [expected]);
    }
}

#[test]
fn the_top_bits_are_the_coordinate() {
    for (name, sequence) in scrambled_sequences() {
        for start in STARTS {
            let points = sequence.clone().dimensions(40).start(start).count(20);
            for (cell, top) in cells(points.clone()).into_iter().zip(generate::<u32>(points)) {
                let carry = ((cell >> 21) as u32).wrapping_sub(top);
                assert!(carry <= u32::from(name == "lattice shift" && start >> 31 != 0), "{name}");
            }
        }
    }
}

#[test]
fn under_a_seed_every_bit_is_random_and_no_point_comes_again() {
    for (name, sequence) in scrambled_sequences() {
        if sequence.clone().seed(0).build().is_err() {
            continue;
        }
        let point = |seed, start| cells(sequence.clone().seed(seed).start(start).dimensions(3));
        for start in [0, 1 << 40] {
            let all: Vec<_> = (0..400).map(|seed| point(seed, start)).collect();
            for bit in 0..53 {
                let ones = |word: fn(&Vec<u64>) -> u64| {
                    all.iter().filter(|it| word(it) >> bit & 1 == 1).count()
                };
                // Five standard deviations.
                let counts = [ones(|it| it[0]), ones(|it| it[2]), ones(|it| it[0] ^ it[1])];
                assert!(counts.iter().all(|count| count.abs_diff(200) < 50), "{name}: bit {bit}");
            }
        }
        if !name.starts_with("ternary") {
            assert_ne!(point(1, 0)[0], point(1, 1 << 33)[0], "{name}");
        }
    }
}

#[test]
fn deviates_reach_past_eight_and_are_scipys() {
    let cells = (0..53).flat_map(|bit| [1 << bit, (1u64 << 53) - 1 - (1 << bit), 3 << bit >> 1]);
    let cells: Vec<u64> = cells.chain([0]).collect();
    let matrices: Vec<_> = cells.iter().map(|&cell| [cell]).collect();
    let net = unscrambled(Family::Net).generator(Net::new(2, 53, &matrices).unwrap());
    let ours = generate::<f64>(net.dimensions(cells.len() as u32).start(1).normal(true));
    assert!(ours[cells.len() - 1] < -8.29);
    let program = "import sys; from scipy.special import ndtri\n\
        for k in map(int, sys.argv[1].split()):\n\
        \x20   print(ndtri((k + .5) / 2**53) if k < 2**52 else -ndtri((2**53 - k - .5) / 2**53))";
    let list: Vec<String> = cells.iter().map(u64::to_string).collect();
    let Some(text) = python(program, &[&list.join(" ")]) else { return };
    assert_eq!(text.lines().count(), ours.len());
    for (ours, theirs) in ours.iter().zip(text.lines().map(|line| line.parse::<f64>().unwrap())) {
        assert!((ours / theirs - 1.0).abs() < 4e-15, "{ours} and {theirs}");
    }
}

#[test]
fn interlacing_takes_53_digits_in_turn() {
    let plain = cells(unscrambled(Family::Sobol).dimensions(6).start(123_456_789));
    let interlaced = cells(unscrambled(Family::Sobol).interlace(3).start(123_456_789));
    for (three, found) in plain.chunks(3).zip(interlaced) {
        let digit = |place: usize| three[place % 3] >> (52 - place / 3) & 1;
        assert_eq!(found, (0..53).fold(0, |number, place| 2 * number + digit(place)));
    }
}

#[test]
fn order_three_reaches_the_rounding_error() {
    for seed in 0..8 {
        let integrator = Integrator::new(1).interlace(3).count(1 << 17).replicates(2).seed(seed);
        let error = integrator.integrate(|x| x[0] * x[0].exp()).unwrap().value - 1.0;
        assert!(error.abs() < 3e-15, "{error:e}");
    }
}

#[test]
fn validate_can_check_doubles_of_32_bits() {
    let (shell, call) =
        (Shell::new(), "validate --input a.bin --sequence sobol --count 8 --dims 3");
    let narrow = generate::<u32>(cuqmc::sobol(3).count(8)).into_iter();
    shell.write(
        "a.bin",
        narrow.flat_map(|u| (f64::from(u) / 2f64.powi(32)).to_le_bytes()).collect::<Vec<_>>(),
    );
    shell.fails(call, 1, "");
    shell.ok(&format!("{call} --32-bit"));
}

#[test]
fn own_permutations_are_exact_too() {
    // In base 2 the zeros above an index become ones, which make 1. In base 3 they make ½.
    let own = cuqmc::halton(2).permutations(vec![vec![1, 0], vec![1, 2, 0]]).count(3);
    let expected = [1.0, 0.5, 0.5, 5.0 / 6.0, 0.75, 1.0 / 6.0];
    for (found, expected) in own.to_vec().unwrap().into_iter().zip(expected) {
        assert!(found < 1.0 && (found - expected).abs() <= f64::EPSILON, "{found} and {expected}");
    }
}

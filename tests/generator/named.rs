//! The named generators keep their promises.

use std::collections::HashSet;

use cuqmc::generator::{Generator, Lattice, MAX_DIMENSIONS};

use crate::generator::leading_digits;

const SEEDED: [&str; 3] = ["lfsr", "polynomial", "random"];

fn vector(name: &str, dimensions: usize, seed: Option<u64>) -> Lattice {
    Generator::named(name, dimensions, seed).unwrap().into_lattice().unwrap()
}

#[test]
fn more_dimensions_leave_the_first_alone() {
    for name in Generator::NAMES {
        let named = |dimensions| Generator::named(name, dimensions, Some(3));
        assert_eq!(named(200).unwrap().truncated(7).unwrap(), named(7).unwrap(), "{name}");
        assert!(
            named(0).is_err() && named(MAX_DIMENSIONS + 1).is_err() && named(usize::MAX).is_err(),
            "{name}"
        );
    }
    let net = |dimensions| Generator::random_net(5, dimensions, None).unwrap();
    assert_eq!(net(9).truncated(2).unwrap(), net(2));
    assert!(Generator::named("korobov", 2, None).unwrap_err().to_string().contains("lfsr"));
}

#[test]
fn seeded_vectors_are_odd_distinct_and_follow_the_seed() {
    for name in SEEDED {
        let lattice =
            vector(name, if name == "polynomial" { 4096 } else { MAX_DIMENSIONS }, Some(1));
        let components = lattice.components();
        assert!(
            components[0] == 1 && components.iter().all(|&g| g % 2 == 1 && g < 1 << 32),
            "{name}"
        );
        assert_eq!(HashSet::<&u64>::from_iter(components).len(), components.len(), "{name}");
        let other = vector(name, 50, Some(2));
        assert!(components.iter().zip(other.components()).skip(1).all(|(a, b)| a != b), "{name}");
    }
}

#[test]
fn lfsr_components_obey_one_linear_recurrence() {
    // Any 32 states of a 31-bit register are linearly dependent, and its neighbours in the same way.
    let states: Vec<u64> =
        vector("lfsr", 200, Some(5)).components()[1..].iter().map(|g| g / 2).collect();
    let mut basis: Vec<u64> = Vec::new();
    for pair in states.windows(2) {
        let rest =
            basis.iter().fold(pair[0] << 31 | pair[1], |row, earlier| row.min(row ^ earlier));
        basis.extend((rest != 0).then_some(rest));
    }
    assert_eq!(basis.len(), 31);
}

#[test]
fn neighbouring_components_are_no_worse_than_chance() {
    // A random pair has a merit below 0.1 about once in 90 times.
    for name in SEEDED {
        let lattice = vector(name, 1001, None);
        let merit = |pair: &[u64]| {
            Lattice::new(pair.to_vec(), None).unwrap().worst_projections(1 << 20, 1).unwrap()[0]
                .merit
        };
        assert!(
            lattice.components().windows(2).filter(|pair| merit(pair) < 0.1).count() < 30,
            "{name}"
        );
    }
}

#[test]
fn polynomial_meets_both_pigeonhole_bounds() {
    let lattice = vector("polynomial", 2048, Some(7));
    for m in 2..=12 {
        let residues: Vec<u64> =
            lattice.components()[..1 << (m - 1)].iter().map(|g| g % (1 << m)).collect();
        assert_eq!(HashSet::<&u64>::from_iter(&residues).len(), 1 << (m - 1));
        let up_to_sign: HashSet<u64> =
            residues[..1 << (m - 2)].iter().map(|&g| g.min((1 << m) - g)).collect();
        assert_eq!(up_to_sign.len(), 1 << (m - 2));
    }
}

#[test]
fn random_matrices_stratify_every_dimension() {
    for (base, most_digits) in [(2, 10), (3, 6), (7, 3), (65_537, 1)] {
        let net = Generator::random_net(base, 4, Some(9)).unwrap().into_net().unwrap();
        assert_eq!(net.last_index(), u64::MAX);
        assert_ne!(net.matrix(0), net.matrix(1));
        for (dimension, digits) in
            (0..4).flat_map(|dimension| (1..=most_digits).map(move |digits| (dimension, digits)))
        {
            let points = u64::from(base).pow(digits);
            let strata: HashSet<u64> =
                (0..points).map(|i| leading_digits(&net, dimension, i, digits as usize)).collect();
            assert_eq!(strata.len() as u64, points, "base {base}, dimension {dimension}");
        }
    }
    assert!(
        Generator::random_net(4_294_967_291, 100, None).is_ok()
            && Generator::random_net(6, 1, None).is_err()
    );
    assert_ne!(
        Generator::random_net(2, 1, Some(1)).unwrap(),
        Generator::random_net(2, 1, Some(2)).unwrap()
    );
}

#[test]
fn joe_and_kuos_file_reads_as_the_table_with_or_without_its_polynomials() {
    let file = include_str!("../../tables/data/new-joe-kuo-6.21201.txt");
    let table = Generator::sobol(21201).unwrap();
    assert!(crate::generator::parse(file) == table);
    // Without them, the reader must come up with all 21200 in their order.
    let numbers_alone = file.lines().skip(1).map(|line| line.splitn(4, ' ').last().unwrap());
    assert!(
        crate::generator::parse(&format!(
            "# sobol\n{}",
            numbers_alone.collect::<Vec<_>>().join("\n")
        )) == table
    );
}

#[test]
fn tables_know_their_size() {
    assert_eq!(
        vector("kuo", 3, None),
        Lattice::new(vec![1, 182_667, 213_731], Some(1 << 20)).unwrap()
    );
    assert_eq!(vector("render", 256, None).points(), Some(1 << 16));
    assert!(Generator::kuo(4097).unwrap_err().to_string().contains("4096"));
    assert!(Generator::sobol(21202).is_err());
}

#[test]
fn sobol_starts_with_a_perfect_pair() {
    let net = Generator::sobol(2).unwrap().into_net().unwrap();
    assert!((1..=32).all(|m| net.worst_projections(m, 1).unwrap()[0].t_value == 0));
}

//! Partition by an extra dimension.

use std::collections::HashSet;

use cuqmc::integrate::{Integrand, Integrator, Sequence, TestFunction};
use cuqmc::{Cpu, Family, RequestBuilder};

use crate::common::unscrambled;
use crate::integrate::{fitted_rate, root_mean_square};

const FAMILIES: [Family; 3] = [Family::Sobol, Family::Halton, Family::Lattice];

fn points<const D: usize>(request: RequestBuilder, start: u64, count: usize) -> Vec<[u32; D]> {
    let request = request.dimensions(D as u32).start(start).count(count as u64);
    let mut points = vec![[0; D]; count];
    (Cpu::new().fill(&request.build().unwrap(), points.as_flattened_mut())).unwrap();
    points
}

/// The points of the sequence with one more dimension, sorted into parts by that dimension.
fn by_definition(family: Family, of: u32, start: u64, count: usize) -> Vec<Vec<[u32; 3]>> {
    let mut parts = vec![Vec::new(); of as usize];
    for [extra, rest @ ..] in points::<4>(unscrambled(family), start, count) {
        parts[((u64::from(extra) * u64::from(of)) >> 32) as usize].push(rest);
    }
    parts
}

#[test]
fn parts_are_disjoint_and_together_the_sequence() {
    for family in FAMILIES {
        for of in [1, 2, 3, 7, 8, 64] {
            let mut seen = HashSet::new();
            for (part, expected) in (0..).zip(by_definition(family, of, 0, 2048)) {
                let found = points(unscrambled(family).part(part, of), 0, expected.len());
                assert_eq!(found, expected, "{family:?} {part}/{of}");
                seen.extend(found);
            }
            assert_eq!(seen.len(), 2048, "{family:?} in {of}");
        }
    }
}

#[test]
fn parts_are_enumerated_directly_at_any_64_bit_index() {
    for family in FAMILIES {
        for start in [(1 << 32) - 128, 1 << 47, u64::MAX - 255] {
            for (part, expected) in (0..).zip(by_definition(family, 8, start, 256)) {
                let found = points(unscrambled(family).part(part, 8), start / 8, 32);
                assert_eq!(found, expected, "{family:?} {part}/8 from {start}");
            }
        }
    }
}

#[test]
fn each_part_converges_like_a_sequence() {
    let exact = Integrand::new(TestFunction::Gaussian, 2).integral();
    for sequence in [Sequence::Sobol, Sequence::Halton, Sequence::Lattice] {
        for (part, of) in [(0, 4), (1, 4), (2, 4), (3, 4), (0, 3), (1, 3), (2, 3)] {
            let rate = fitted_rate(|count| {
                let integrator = Integrator::new(2).sequence(sequence).part(part, of).count(count);
                let estimate = integrator.integrate_test_function(TestFunction::Gaussian).unwrap();
                root_mean_square(&estimate.replicates, exact)
            });
            println!("{sequence:?} {part}/{of}: N^{rate:.2}");
            assert!(rate < -0.8, "{sequence:?} {part}/{of}: {rate}");
        }
    }
}

#[test]
fn the_integrals_of_the_parts_average_to_that_of_the_whole() {
    for (sequence, integrator) in crate::integrate::each_sequence(3) {
        // Whole numbers, and counts that are powers of two, so that no mean is rounded.
        let value = |part, of: u32| {
            let integrator = integrator.clone().part(part, of).count(1024 / u64::from(of));
            integrator.integrate(|x| (1e6 * x[0] * x[1] * x[2]).floor()).unwrap().value
        };
        let parts = [0, 1, 2, 3].map(|part| value(part, 4));
        assert_ne!(parts[0], parts[1]);
        assert_eq!(parts.iter().sum::<f64>() / 4.0, value(0, 1), "{sequence:?}");
    }
}

//! The checks, against exhaustive search and counting.

use cuqmc::generator::{Lattice, Net};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::generator::{leading_digits, seeded};

#[test]
fn each_criterion_names_its_offenders() {
    let lattice = Lattice::new(vec![1, 433, 230, 1024 + 433, 1024 - 433, 1017, 9], None).unwrap();
    let report = lattice.admissibility(10).unwrap();
    assert_eq!(report.even.offenders, [2]);
    assert_eq!(report.equal.offenders, [[1, 3]]);
    assert_eq!(report.mirrored.offenders, [[1, 4]]);
    assert_eq!(report.tiny.offenders, [5]);
    assert!(!report.holds());
    assert!(Lattice::new(vec![1, 433, 229], None).unwrap().admissibility(10).unwrap().holds());
    assert!(lattice.admissibility(0).is_err() && lattice.admissibility(63).is_err());
}

#[test]
fn criteria_stop_at_the_pigeonhole_bound() {
    let odd_numbers = Lattice::new((0..100).map(|j| 2 * j + 1).collect(), None).unwrap();
    let report = odd_numbers.admissibility(4).unwrap();
    assert_eq!(
        (report.even.examined, report.equal.examined, report.mirrored.examined),
        (100, 8, 4)
    );
    assert!(report.holds());
}

#[test]
fn all_criteria_can_hold_together_in_any_number_of_dimensions() {
    for m in 2..=12 {
        // 1, the lower half from the top down so that the tiny ones come last, and the upper half.
        let half = 1u32 << (m - 1);
        let order = (1..2).chain((3..half).rev()).chain(half..2 * half);
        let mut components: Vec<u64> = order.filter(|g| g % 2 == 1).map(u64::from).collect();
        let report = |components: &[u64]| {
            Lattice::new(components.repeat(2), None).unwrap().admissibility(m).unwrap()
        };
        let best = report(&components);
        assert!(best.holds(), "2^{m}: {best:?}");
        // From 2^8 points on, 3 is tiny. No tiny one may come a place sooner.
        if m >= 8 {
            let last = best.tiny.examined - 1;
            components.swap(last, last + 1);
            assert_eq!(report(&components).tiny.offenders, [last], "2^{m}");
        }
    }
}

/// The least t for which all boxes of volume base^(t−m) hold base^t of the first base^m points.
fn counted_t_value(net: &Net, [first, second]: [usize; 2], m: u32) -> u32 {
    let base = u64::from(net.base());
    let boxes_are_even = |p: u32, q: u32| {
        let mut counts = vec![0; base.pow(p + q) as usize];
        for index in 0..base.pow(m) {
            let (x, y) = (
                leading_digits(net, first, index, p as usize),
                leading_digits(net, second, index, q as usize),
            );
            counts[(x * base.pow(q) + y) as usize] += 1;
        }
        counts.iter().all(|&count| count == counts[0])
    };
    (0..=m).find(|t| (0..=m - t).all(|p| boxes_are_even(p, m - t - p))).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn dual_vectors_are_the_shortest(components in vec(1..5000u64, 4), points in 2..900i64) {
        let lattice = Lattice::new(components.clone(), None).unwrap();
        let all = lattice.worst_projections(points as u64, usize::MAX).unwrap();
        prop_assert_eq!(all.len(), 6);
        prop_assert!(all.is_sorted_by_key(|projection| projection.length));
        prop_assert_eq!(&lattice.worst_projections(points as u64, 2).unwrap()[..], &all[..2]);
        for projection in all {
            let [a, b] = projection.dimensions.map(|j| components[j] as i64);
            let is_dual = |&[x, y]: &[i64; 2]| (x, y) != (0, 0) && (x * a + y * b) % points == 0;
            let squared = |[x, y]: [i64; 2]| x * x + y * y;
            let shortest = (0..40).flat_map(|x| (-40..40).map(move |y| [x, y])).filter(is_dual).map(squared).min();
            prop_assert!(is_dual(&projection.dual) && projection.merit <= 1.0);
            prop_assert_eq!(Some(squared(projection.dual)), shortest);
        }
    }

    #[test]
    fn t_values_match_the_count_in_elementary_boxes(
        (base, m) in select(vec![(2u32, 1u32), (2, 4), (2, 7), (3, 4), (5, 3)]),
        rows in 2..8usize,
        matrices in vec(vec(any::<u64>(), 7), 3),
    ) {
        let reduce = |matrix: &Vec<u64>| matrix.iter().map(|column| column % u64::from(base).pow(rows as u32)).collect();
        let net = Net::new(base, rows, &matrices.iter().map(reduce).collect::<Vec<Vec<_>>>()).unwrap();
        let all = net.worst_projections(m, 3).unwrap();
        prop_assert!(all.len() == 3 && all.is_sorted_by_key(|projection| m - projection.t_value));
        for projection in all {
            prop_assert_eq!(projection.t_value, counted_t_value(&net, projection.dimensions, m));
        }
    }
}

#[test]
fn the_largest_lattice_does_not_overflow() {
    // Fibonacci lattices have a dual vector of consecutive Fibonacci numbers: F_89 = F_44² + F_45².
    let fibonacci = |n| (0..n).fold((0u64, 1), |(a, b), _| (b, a + b)).0;
    let lattice = Lattice::new(vec![1, fibonacci(88)], None).unwrap();
    let mut dual =
        lattice.worst_projections(fibonacci(89), 1).unwrap()[0].dual.map(i64::unsigned_abs);
    dual.sort_unstable();
    assert_eq!(dual, [fibonacci(44), fibonacci(45)]);
    assert_eq!(
        Lattice::new(vec![1, u64::MAX], None).unwrap().worst_projections(1 << 62, 1).unwrap()[0]
            .dual,
        [1, 1]
    );
}

//! What `docs/reference/search.md` promises of the shipped vector, by plain enumeration.

use cuqmc::generator::Lattice;
use cuqmc::kernels::tables::{RENDER, words};
use cuqmc::search::Search;

fn render() -> Vec<u64> {
    words(&RENDER).iter().map(|&component| component.into()).collect()
}

#[test]
fn the_search_gives_its_first_32_components() {
    let found = Search::pixels(32).run(drop).unwrap();
    assert_eq!(found.components(), &render()[..32]);
}

#[test]
fn its_components_are_small_and_coprime_to_six() {
    assert_eq!(render().len(), 256);
    assert!(render().iter().all(|g| *g < 1 << 24 && g % 2 == 1 && g % 3 > 0));
}

#[test]
fn it_is_admissible_as_far_as_there_is_room() {
    let lattice = Lattice::new(render(), None).unwrap();
    for m in 1..=16 {
        let found = lattice.admissibility(m).unwrap();
        assert!(
            found.equal.offenders.is_empty() && found.mirrored.offenders.is_empty(),
            "2^{m}: {found:?}"
        );
        // The first n/4 components take all residues up to sign, so the tiny ones too.
        assert!(found.tiny.offenders.iter().all(|&j| j >= (1 << m) / 8), "2^{m}: {found:?}");
    }
}

/// Whether h·`components` + `sum` ≡ 0 (mod `points`) for some h with |h|² ≤ `budget` and at most
/// `entries` entries that are not zero.
fn has_dual(components: &[u64], sum: i64, entries: u32, budget: i64, points: i64) -> bool {
    let with_next = |k: usize| {
        let sizes = (-budget.isqrt()..=budget.isqrt()).filter(|&h| h != 0);
        sizes.into_iter().any(|h| {
            has_dual(
                &components[k + 1..],
                sum + h * components[k] as i64,
                entries - 1,
                budget - h * h,
                points,
            )
        })
    };
    sum & (points - 1) == 0 || entries > 0 && (0..components.len()).any(with_next)
}

/// The dimensions that begin a dual vector with |h|⁴·`slack` ≤ `points` within `span` dimensions.
fn offenders(vector: &[u64], span: usize, slack: i64, points: i64) -> Vec<usize> {
    let budget = (points / slack).isqrt();
    let offends = |&j: &usize| {
        let rest = &vector[j + 1..vector.len().min(j + span)];
        (1..=budget.isqrt())
            .any(|h| has_dual(rest, h * vector[j] as i64, 3, budget - h * h, points))
    };
    (0..vector.len()).filter(offends).collect()
}

#[test]
fn nearby_dimensions_have_no_short_dual_vector() {
    for points in (11..=16).map(|m| 1 << m) {
        assert_eq!(offenders(&render(), 4, 16, points), [0usize; 0], "{points}");
        assert_eq!(offenders(&render(), 8, 128, points), [0usize; 0], "{points}");
    }
    let mut planted = render();
    planted[13] = planted[7] + 2 * planted[9] + 2 * planted[10];
    assert!(offenders(&planted, 8, 128, 1 << 16).contains(&7));
}

#[test]
fn no_early_dimension_copies_another_over_a_run_of_pixels() {
    let vector = render();
    for (j, b) in vector.iter().enumerate().take(64) {
        for (i, a) in vector[..j].iter().enumerate() {
            assert!([a + b, a.abs_diff(*b)].iter().all(|sum| sum % (64 * 9) > 0), "{i}, {j}");
        }
    }
}

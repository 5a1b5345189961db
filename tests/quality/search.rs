//! The searches against their definitions.

use cuqmc::search::Search;

/// The squared shift-averaged worst-case error of `count` points, by the direct sum.
fn squared_error(vector: &[u64], weights: &[f64], asked: &[(&[usize], f64)], count: u64) -> f64 {
    let at_point = |i: u64| {
        let b2 = |j: usize| {
            let x = (i * vector[j] % count) as f64 / count as f64;
            x * x - x + 1.0 / 6.0
        };
        let complete = asked.iter().filter(|(set, _)| set.iter().all(|&j| j < vector.len()));
        let extra: f64 = complete
            .map(|(set, weight)| weight * set.iter().map(|&j| b2(j)).product::<f64>())
            .sum();
        (0..vector.len()).map(|j| 1.0 + weights[j] * b2(j)).product::<f64>() - 1.0 + extra
    };
    (0..count).map(at_point).sum::<f64>() / count as f64
}

#[test]
fn fast_cbc_picks_what_the_direct_sum_picks() {
    let weights = [1.0, 0.7, 0.5, 0.5, 0.1, 0.02];
    let asked: [(&[usize], f64); 2] = [(&[1, 4], 2.0), (&[0, 3, 5], 5.0)];
    for (counts, asked) in [(&[256][..], &asked[..0]), (&[32, 64, 128, 256], &asked)] {
        let search =
            Search::integration(6).min_count(counts[0]).max_count(256).product_weights(&weights);
        let search =
            asked.iter().fold(search, |search, (set, weight)| search.projection(set, *weight));
        let lattice = search.run(drop).unwrap();
        for j in 1..6 {
            let earlier = &lattice.components()[..j];
            let growth = |g: u64| -> f64 {
                let error = |vector: &[u64], count| squared_error(vector, &weights, asked, count);
                counts
                    .iter()
                    .map(|&n| error(&[earlier, &[g]].concat(), n) / error(earlier, n))
                    .sum()
            };
            let unused = (1..128).step_by(2).filter(|g| !earlier.contains(g));
            let least = unused.map(growth).fold(f64::INFINITY, f64::min);
            assert!(
                (growth(lattice.components()[j]) / least - 1.0).abs() < 1e-9,
                "{counts:?}: {j}"
            );
        }
    }
}

/// Σ|h|⁻³ over the dual lattice of (1, z), to which the squared error on edges is proportional.
fn dual_sum(z: i64, points: i64) -> f64 {
    let row = |b: i64| {
        let first = (-b * z + 96).rem_euclid(points) - 96;
        let row = (first..=96).step_by(points as usize).filter(move |&a| (a, b) != (0, 0));
        row.map(move |a| ((a * a + b * b) as f64).powf(-1.5))
    };
    (-96..=96).flat_map(row).sum()
}

#[test]
fn the_first_pair_is_among_the_best_by_another_measure() {
    let lattice = Search::pixels(2).max_count(64).run(drop).unwrap();
    let sizes = || [1, 4, 16, 64].into_iter().flat_map(|count| [count, 3 * count, 9 * count]);
    let cost = |z: i64| sizes().map(|n| dual_sum(z, n) * (n as f64).powf(1.5)).sum::<f64>();
    let all: Vec<f64> = (1..288).filter(|z| z % 2 == 1 && z % 3 > 0).map(cost).collect();
    let found = cost(lattice.components()[1] as i64);
    let better = all.iter().filter(|&&other| other < found * 0.999).count();
    assert!(better <= all.len() / 20, "{better} of {}", all.len());
}

#[test]
fn a_weight_mends_the_worst_projection() {
    let cost = |vector: &[u64], [i, j]: [usize; 2]| -> f64 {
        let at = |count: u64| {
            let z = (1..count).find(|z| z * vector[i] % count == vector[j] % count).unwrap();
            dual_sum(z as i64, count as i64) * (count as f64).powf(1.5)
        };
        [16, 48, 144, 64, 192, 576].into_iter().map(at).sum()
    };
    let search = Search::pixels(12).max_count(64);
    let plain = search.run(drop).unwrap();
    let pairs = (0..12).flat_map(|j| (0..j).map(move |i| [i, j]));
    let costs = pairs.map(|pair| (cost(plain.components(), pair), pair));
    let (before, worst) = costs.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    let weighed = search.projection(&worst, 10.0).run(drop).unwrap();
    let after = cost(weighed.components(), worst);
    assert!(after < 0.5 * before, "{worst:?}: {after} against {before}");
}

#[test]
fn threads_change_nothing_and_progress_rises_to_one() {
    for search in [Search::pixels(11).max_count(512), Search::integration(40).max_count(1 << 12)] {
        let run = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let mut shares = Vec::new();
            let lattice = pool.install(|| search.run(|share| shares.push(share))).unwrap();
            assert!(
                shares.is_sorted() && shares[0] < 0.5 && shares.last() == Some(&1.0),
                "{shares:?}"
            );
            lattice.components().to_vec()
        };
        assert_eq!(run(1), run(5));
    }
}

#[test]
fn every_small_size_gives_distinct_components() {
    for (dimensions, count) in [(1, 8), (2, 8), (3, 16), (4, 16), (7, 32), (16, 64)] {
        for search in [Search::pixels(dimensions), Search::integration(dimensions)] {
            let lattice = search.max_count(count).run(drop).unwrap();
            assert_eq!(lattice.dimensions(), dimensions);
            let found = lattice.admissibility(count.ilog2()).unwrap();
            let repeats = [found.equal.offenders, found.mirrored.offenders].concat();
            assert!(found.even.offenders.is_empty() && repeats.is_empty(), "{lattice:?}");
        }
    }
}

//! What the samplers and sequences must be, by exact arithmetic, by their properties and by peers.

mod correlation;
mod doubles;
mod draws;
mod lattices;
mod layers;
mod nets;
mod normal;
mod paths;
mod pinned;
mod pixels;
mod sobol;

/// The least t for which `points`, 2^m of them, put 2^t into every box of volume 2^(t − m).
fn t_value(points: &[Vec<u32>]) -> u32 {
    let m = points.len().ilog2();
    let balanced = |t: u32| {
        splits(m - t, points[0].len()).into_iter().all(|digits| {
            let mut counts = vec![0; 1 << (m - t)];
            for point in points {
                let place = (point.iter().zip(&digits))
                    .fold(0, |place, (&u, &digits)| (place << 32 | u64::from(u)) >> (32 - digits));
                counts[place as usize] += 1;
            }
            counts.iter().all(|&count| count == 1 << t)
        })
    };
    (0..=m).find(|&t| balanced(t)).unwrap()
}

/// Every way to share `digits` among `dimensions`.
fn splits(digits: u32, dimensions: usize) -> Vec<Vec<u32>> {
    if dimensions == 1 {
        return vec![vec![digits]];
    }
    let with_last = |last| {
        splits(digits - last, dimensions - 1)
            .into_iter()
            .map(move |rest| [rest, vec![last]].concat())
    };
    (0..=digits).flat_map(with_last).collect()
}

/// Some dimensions of rows that have `width`.
fn project(values: &[u32], width: usize, dimensions: &[usize]) -> Vec<Vec<u32>> {
    values.chunks(width).map(|row| dimensions.iter().map(|&j| row[j]).collect()).collect()
}

#[test]
fn t_values_of_hand_made_nets() {
    let quarters =
        |ys: [u32; 4]| (0..4).map(|x| vec![x << 30, ys[x as usize] << 30]).collect::<Vec<_>>();
    assert_eq!(t_value(&quarters([0, 2, 1, 3])), 0);
    assert_eq!(t_value(&quarters([0, 1, 2, 3])), 1);
    assert_eq!(t_value(&quarters([0, 1, 1, 3])), 2);
}

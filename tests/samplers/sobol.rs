//! Sobol's sequence against scipy, the crate `sobol`, and its own recurrence.

use cuqmc::{Family, RequestBuilder};
use num_bigint::BigUint;
use sobol::Sobol;
use sobol::params::JoeKuoD6;

use crate::common::{generate, python, unscrambled};

const DIMENSIONS: usize = 21201;

fn sobol(start: u64, count: u64, dimensions: usize) -> RequestBuilder {
    unscrambled(Family::Sobol).start(start).count(count).dimensions(dimensions as u32)
}

/// The columns of every matrix, to 64 rows, as the crate `sobol` derives them.
fn peer_columns(dimensions: usize) -> Vec<Vec<u64>> {
    Sobol::<u64>::init_direction_vals(dimensions, 64, &JoeKuoD6::extended())
}

#[test]
fn gray_order_is_scipys_in_all_dimensions() {
    const PROGRAM: &str = "
import sys
from scipy.stats import qmc
start, count, dimensions = map(int, sys.argv[1:])
engine = qmc.Sobol(dimensions, scramble=False, bits=32)
if start:
    engine.random(start)
print(*(engine.random(count) * 2**32).astype('u8').ravel())";
    for (start, count, dimensions) in [(0, 16, DIMENSIONS), ((1 << 20) - 100, 200, 7)] {
        let arguments = [start, count, dimensions as u64].map(|number| number.to_string());
        let Some(text) = python(PROGRAM, &arguments.each_ref().map(String::as_str)) else {
            return;
        };
        let theirs: Vec<u32> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
        assert!(
            generate::<u32>(sobol(start, count, dimensions).order(cuqmc::Order::Gray)) == theirs
        );
    }
}

#[test]
fn the_first_points_are_those_in_scipys_manual() {
    let expected = [
        0.0, 0.0, 0.5, 0.5, 0.75, 0.25, 0.25, 0.75, 0.375, 0.375, 0.875, 0.875, 0.625, 0.125,
        0.125, 0.625,
    ];
    assert_eq!(generate::<f64>(sobol(0, 8, 2).order(cuqmc::Order::Gray)), expected);
}

#[test]
fn every_column_of_every_matrix_is_the_peers() {
    // The peer has one dimension fewer than Joe and Kuo's table; scipy covers the last.
    let columns = peer_columns(DIMENSIONS - 1);
    for c in 0..64 {
        let expected: Vec<u32> = columns.iter().map(|matrix| (matrix[c] >> 32) as u32).collect();
        assert!(generate::<u32>(sobol(1 << c, 1, DIMENSIONS - 1)) == expected, "column {c}");
    }
}

#[test]
fn batches_cross_powers_of_two_and_reach_the_last_index() {
    let columns = peer_columns(33);
    let point = |index: u64| {
        let index = BigUint::from(index);
        columns.iter().map(move |matrix| {
            let selected = (0..64).filter(|&c| index.bit(c));
            (selected.fold(0, |sum, c| sum ^ matrix[c as usize]) >> 32) as u32
        })
    };
    for start in [(1 << 30) - 150, (1 << 32) - 150, (1 << 52) - 150, u64::MAX - 299] {
        let indices = start..=start + 299;
        let natural: Vec<u32> = indices.clone().flat_map(point).collect();
        assert!(generate::<u32>(sobol(start, 300, 33)) == natural, "from {start}");
        let gray: Vec<u32> = indices.flat_map(|i| point(i ^ i >> 1)).collect();
        assert!(
            generate::<u32>(sobol(start, 300, 33).order(cuqmc::Order::Gray)) == gray,
            "from {start}"
        );
    }
    assert!(sobol(u64::MAX - 299, 301, 1).build().is_err());
}

//! scipy's Halton sequence.

use crate::common::python;
use crate::halton::{agreed, halton};

const SCIPY: &str = "
from scipy.stats import qmc
print(*qmc.Halton(400, scramble=False).random(1000).ravel().tolist())
";

#[test]
fn the_plain_sequence_is_scipys() {
    let Some(printed) = python(SCIPY, &[]) else {
        return;
    };
    let theirs: Vec<f64> = printed.split_whitespace().map(|x| x.parse().unwrap()).collect();
    let ours = agreed(&halton(400).scramble(cuqmc::Scramble::None).count(1000).build().unwrap());
    assert_eq!(ours.len(), theirs.len());
    for (at, (ours, theirs)) in ours.into_iter().zip(theirs).enumerate() {
        // The margin is for scipy's rounding.
        let dropped = theirs * 2f64.powi(32) - f64::from(ours);
        assert!((-1e-5..1.0 + 1e-5).contains(&dropped), "{dropped} at {at}");
    }
}

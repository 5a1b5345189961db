//! How good a generator is: the admissibility of a vector, and the worst pairs of dimensions.
//!
//! ```
//! use cuqmc::generator::Lattice;
//!
//! let lattice = Lattice::new(vec![1, 19, 45], None)?;
//! // 19 + 45 = 64: at 2^6 points, those two dimensions mirror each other …
//! assert_eq!(lattice.admissibility(6)?.mirrored.offenders, [[1, 2]]);
//! // … and their points lie on the line x + y = 1.
//! let worst = lattice.worst_projections(64, 1)?[0];
//! assert_eq!((worst.dimensions, worst.dual), ([1, 2], [1, 1]));
//! # Ok::<(), cuqmc::generator::GeneratorError>(())
//! ```

mod admissibility;
mod dual;
mod t_value;

use rayon::prelude::*;

use crate::process::threads::in_parallel;

pub use admissibility::{Admissibility, Criterion};
pub use dual::LatticeProjection;
pub use t_value::NetProjection;

/// The `count` pairs of dimensions whose `measure` is least, with ties in the order of the pairs.
fn least<T: Ord + Send>(
    dimensions: usize,
    count: usize,
    measure: impl Fn([usize; 2]) -> T + Sync,
) -> Vec<(T, [usize; 2])> {
    let keep_least = |mut pairs: Vec<(T, [usize; 2])>| {
        pairs.sort_unstable();
        pairs.truncate(count);
        pairs
    };
    let with_earlier =
        |second| (0..second).map(|first| (measure([first, second]), [first, second])).collect();
    in_parallel(|| {
        (1..dimensions).into_par_iter().map(|second| keep_least(with_earlier(second))).reduce(
            Vec::new,
            |mut all, more| {
                all.extend(more);
                keep_least(all)
            },
        )
    })
}

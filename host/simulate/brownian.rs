//! Brownian motion on a grid of times.

use std::collections::VecDeque;
use std::iter::once;
use std::str::FromStr;

use nalgebra::DMatrix;

use super::factor::{Factor, MAX_DENSE, each_row};
use crate::error::{Error, Result, find_named, require};
use crate::generator::MAX_DIMENSIONS;
use crate::process::float_mode::with_default_floats;

/// How normal deviates become a Brownian path.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Construction {
    /// Each deviate is the next step. All matter about equally, which suits a sequence least.
    Increments,
    /// The first deviate sets the end of the path, the second its middle, and so on by halves.
    Bridge,
    /// Each deviate moves the whole path, and decides as much of the remaining variance as one
    /// can. A path of n steps costs n² operations, where the others cost n.
    #[default]
    PrincipalComponents,
}

impl Construction {
    /// Every construction.
    pub const ALL: &[Self] = &[Self::Increments, Self::Bridge, Self::PrincipalComponents];

    /// The name that [`FromStr`] reads. It also takes `pca`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Increments => "increments",
            Self::Bridge => "bridge",
            Self::PrincipalComponents => "principal-components",
        }
    }
}

impl FromStr for Construction {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        if name.eq_ignore_ascii_case("pca") {
            return Ok(Self::PrincipalComponents);
        }
        find_named("construction", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// Standard Brownian motion W, which starts from W(0) = 0, at the times of a grid.
///
/// ```
/// use cuqmc::simulate::{Brownian, Construction};
///
/// let mut path = [0.0; 2];
/// Brownian::new(&[1.0, 4.0], Construction::Bridge)?.transform(&[1.0, 0.0], &mut path)?;
/// assert_eq!(path, [0.5, 2.0]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Brownian {
    times: Vec<f64>,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    /// One step for each deviate, in their order.
    Steps(Vec<Step>),
    Dense(Factor),
}

/// Sets the path at one time, from a deviate and from up to two values that are set already.
#[derive(Clone, Copy, Debug)]
struct Step {
    at: usize,
    /// The index and the weight of an earlier and of a later value.
    neighbours: [Option<(usize, f64)>; 2],
    deviation: f64,
}

impl Brownian {
    /// The times must be above 0 and rising. There may be 65536, or 2048 for principal components.
    pub fn new(times: &[f64], construction: Construction) -> Result<Self> {
        with_default_floats(|| Self::build(times, construction))
    }

    fn build(times: &[f64], construction: Construction) -> Result<Self> {
        check_times(times, construction)?;
        let method = match construction {
            Construction::Increments => Method::Steps(increments(times)),
            Construction::Bridge => Method::Steps(bridge(times)),
            Construction::PrincipalComponents => {
                let (steps, n) = (increments(times), times.len());
                let entry = |row, column: usize| f64::from(column <= row) * steps[column].deviation;
                Method::Dense(Factor::principal_components(&DMatrix::from_fn(n, n, entry))?)
            }
        };
        Ok(Self { times: times.to_vec(), method })
    }

    /// The number of deviates that a path takes, which is the number of times.
    pub fn dimensions(&self) -> u32 {
        self.times.len() as u32
    }

    /// The times at which a path has its values.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// Turns each row of independent standard normal deviates into a path. Both slices have the
    /// shape (count, dimensions), for any count. Other lengths are an error.
    pub fn transform(&self, normals: &[f64], paths: &mut [f64]) -> Result<()> {
        each_row(self.times.len(), normals, paths, |normals, path| match &self.method {
            Method::Steps(steps) => {
                for (step, normal) in steps.iter().zip(normals) {
                    let known = step.neighbours.iter().flatten();
                    let mean: f64 = known.map(|&(at, weight)| weight * path[at]).sum();
                    path[step.at] = mean + step.deviation * normal;
                }
            }
            Method::Dense(factor) => {
                path.fill(0.0);
                factor.add_product(normals, path);
            }
        })
    }
}

fn check_times(times: &[f64], construction: Construction) -> Result<()> {
    let count = times.len();
    require!(
        (1..=MAX_DIMENSIONS).contains(&count),
        "a path has 1 to {MAX_DIMENSIONS} times, not {count}"
    );
    require!(
        construction != Construction::PrincipalComponents || count <= MAX_DENSE,
        "principal components take up to {MAX_DENSE} times, not {count}; use the bridge"
    );
    require!(times[0] != 0.0, "the first time is 0, where every path is 0; leave that time out");
    for (at, (time, earlier)) in times.iter().zip(once(&0.0).chain(times)).enumerate() {
        require!(
            time.is_finite() && time > earlier,
            "time {at} is {time}; it must be finite, and later than {earlier}"
        );
    }
    Ok(())
}

fn increments(times: &[f64]) -> Vec<Step> {
    let step = |at: usize| {
        let earlier = at.checked_sub(1);
        Step {
            at,
            neighbours: [earlier.map(|earlier| (earlier, 1.0)), None],
            deviation: (times[at] - earlier.map_or(0.0, |earlier| times[earlier])).sqrt(),
        }
    };
    (0..times.len()).map(step).collect()
}

/// Between two known values, a path is normal around the straight line that joins them.
fn bridge(times: &[f64]) -> Vec<Step> {
    let last = times.len() - 1;
    let mut steps = vec![Step { at: last, neighbours: [None; 2], deviation: times[last].sqrt() }];
    // Runs of indices that are not set yet. The oldest goes first, so coarse detail precedes fine.
    let mut gaps = VecDeque::from([(0, last)]);
    while let Some((first, later)) = gaps.pop_front() {
        if first == later {
            continue;
        }
        let (at, earlier) = (first + (later - first - 1) / 2, first.checked_sub(1));
        let start = earlier.map_or(0.0, |earlier| times[earlier]);
        let (before, after, length) =
            (times[at] - start, times[later] - times[at], times[later] - start);
        steps.push(Step {
            at,
            neighbours: [
                earlier.map(|earlier| (earlier, after / length)),
                Some((later, before / length)),
            ],
            deviation: (before * (after / length)).sqrt(),
        });
        gaps.extend([(first, at), (at + 1, later)]);
    }
    steps
}

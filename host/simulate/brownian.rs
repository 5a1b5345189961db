//! Brownian motion on a grid of times.

use std::collections::VecDeque;
use std::iter::once;
use std::str::FromStr;

use nalgebra::DMatrix;

use super::factor::{Factor, MAX_DENSE, check_rows, matrix_of};
use super::motions::Motions;
use super::product::Panels;
use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, find_named, require};
use crate::generator::MAX_DIMENSIONS;
use crate::process::float_mode::with_default_floats;
use crate::simd::vectorised;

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
    /// The times above 0.
    dates: usize,
    method: Method,
    motions: Option<Motions>,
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
    /// The times must be rising. The first may be 0, and then takes no deviate. There may be 65536, or
    /// 2048 for principal components.
    pub fn new(times: &[f64], construction: Construction) -> Result<Self> {
        with_default_floats(|| Self::build(times, construction))
    }

    fn build(all: &[f64], construction: Construction) -> Result<Self> {
        check_times(all, construction)?;
        let times = all.strip_prefix(&[0.0]).unwrap_or(all);
        let method = match construction {
            Construction::Increments => Method::Steps(increments(times)),
            Construction::Bridge => Method::Steps(bridge(times)),
            Construction::PrincipalComponents => Method::Dense(principal_components(times)?),
        };
        Ok(Self { times: all.to_vec(), dates: times.len(), method, motions: None })
    }

    /// Several motions, whose values at time t have t times this covariance matrix. It is given row
    /// by row, as for [`CorrelatedNormals`](super::CorrelatedNormals). A path then has the shape
    /// (times, motions). With principal components, the deviates come in the order of their variance.
    pub fn with_covariance(self, covariance: &[f64]) -> Result<Self> {
        let variances = match &self.method {
            Method::Dense(factor) => Some(&factor.variances[..]),
            Method::Steps(_) => None,
        };
        let motions = with_default_floats(|| Motions::new(covariance, self.dates, variances))?;
        Ok(Self { motions: Some(motions), ..self })
    }

    /// The number of deviates that a path takes: one for each motion and each time above 0.
    pub fn dimensions(&self) -> u32 {
        (self.dates * self.motions()) as u32
    }

    /// The number of motions, which is 1 without a covariance.
    pub fn motions(&self) -> usize {
        self.motions.as_ref().map_or(1, Motions::count)
    }

    /// The times at which a path has its values.
    pub fn times(&self) -> &[f64] {
        &self.times
    }

    /// Turns each row of independent standard normal deviates into a path. The slices have the shapes
    /// (count, dimensions) and (count, times, motions), for any count. Other lengths are an error.
    pub fn transform(&self, normals: &[f64], paths: &mut [f64]) -> Result<()> {
        let [dimensions, outputs] = self.sizes();
        check_rows([dimensions, outputs], normals, paths)?;
        with_default_floats(|| {
            if self.motions.is_none() && dimensions == outputs {
                return self.along_time(normals, paths);
            }
            // A few paths at a time, so that the steps between stay in the cache.
            let rows = ((1 << 15) / dimensions).max(1);
            let mut moving = vec![0.0; normals.len().min(rows * dimensions)];
            for (normals, paths) in
                normals.chunks(rows * dimensions).zip(paths.chunks_mut(rows * outputs))
            {
                let moving = &mut moving[..normals.len()];
                match &self.motions {
                    Some(motions) => {
                        motions.transform(normals, moving, |from, to| self.along_time(from, to))
                    }
                    None => self.along_time(normals, moving),
                }
                for (path, moving) in paths.chunks_mut(outputs).zip(moving.chunks(dimensions)) {
                    let (start, rest) = path.split_at_mut(outputs - dimensions);
                    start.fill(0.0);
                    rest.copy_from_slice(moving);
                }
            }
        });
        Ok(())
    }

    /// The matrix A, row by row, for which a path is its deviates times A. It may have 2^27 entries.
    pub fn matrix(&self) -> Result<Vec<f64>> {
        matrix_of(self.sizes(), |units, matrix| self.transform(units, matrix))
    }

    fn sizes(&self) -> [usize; 2] {
        [self.dimensions() as usize, self.times.len() * self.motions()]
    }

    /// Rows of deviates become single motions, at the times above 0.
    fn along_time(&self, normals: &[f64], paths: &mut [f64]) {
        match &self.method {
            Method::Dense(factor) => factor.panels.multiply(normals, &vec![0.0; self.dates], paths),
            Method::Steps(steps) if normals.len() == steps.len() => {
                abreast::<1>(steps, normals, paths)
            }
            Method::Steps(steps) => {
                vectorised!(Cpu::serial().token(), abreast::<8>(steps, normals, paths))
            }
        }
    }
}

/// Builds several paths side by side, so that each step is one operation on vectors.
#[inline(always)]
fn abreast<const ABREAST: usize>(steps: &[Step], normals: &[f64], paths: &mut [f64]) {
    let n = steps.len();
    let mut values = vec![[0.0; ABREAST]; n];
    for (normals, paths) in normals.chunks(ABREAST * n).zip(paths.chunks_mut(ABREAST * n)) {
        // Where paths are lacking, the last stands in for them.
        let mut rows = [&normals[..n]; ABREAST];
        for (r, row) in rows.iter_mut().enumerate() {
            *row = &normals[(r * n).min(normals.len() - n)..][..n];
        }
        for (k, step) in (0..n).zip(steps) {
            let mut sums = [0.0; ABREAST];
            for &(at, weight) in step.neighbours.iter().flatten() {
                sums.iter_mut().zip(values[at]).for_each(|(sum, value)| *sum += weight * value);
            }
            for r in 0..ABREAST {
                sums[r] += step.deviation * rows[r][k];
            }
            values[step.at] = sums;
        }
        for (r, path) in paths.chunks_exact_mut(n).enumerate().take(ABREAST) {
            path.iter_mut().zip(&values).for_each(|(to, values)| *to = values[r]);
        }
    }
}

fn principal_components(times: &[f64]) -> Result<Factor> {
    let (n, step) = (times.len(), times[times.len() - 1] / times.len() as f64);
    let is_on_the_grid = |(k, time): (usize, &f64)| {
        (time - (k + 1) as f64 * step).abs() <= 4.0 * f64::EPSILON * time
    };
    if !times.iter().enumerate().all(is_on_the_grid) {
        let steps = increments(times);
        let entry = |row, column: usize| f64::from(column <= row) * steps[column].deviation;
        return Factor::principal_components(&DMatrix::from_fn(n, n, entry));
    }
    // On an even grid, component k is a sine with k + ½ half waves.
    let (period, angle) = (4 * n + 2, std::f64::consts::PI / (2 * n + 1) as f64);
    let sines: Vec<f64> = (0..period).map(|k| libm::sin(angle * k as f64)).collect();
    let deviation = |k: usize| 0.5 * step.sqrt() / libm::sin(angle * (k as f64 + 0.5));
    let scales: Vec<f64> =
        (0..n).map(|k| 2.0 * deviation(k) / ((2 * n + 1) as f64).sqrt()).collect();
    let entry = |k: usize, date: usize| {
        scales[k] * sines[(((2 * k + 1) * (date + 1)) as u32 % period as u32) as usize]
    };
    Ok(Factor {
        panels: Panels::new(n, entry),
        variances: (0..n).map(|k| deviation(k) * deviation(k)).collect(),
    })
}

fn check_times(times: &[f64], construction: Construction) -> Result<()> {
    let skipped = usize::from(times.first() == Some(&0.0));
    let (times, count) = (&times[skipped..], times.len() - skipped);
    require!(
        (1..=MAX_DIMENSIONS).contains(&count),
        "a path has 1 to {MAX_DIMENSIONS} times above 0, not {count}"
    );
    require!(
        construction != Construction::PrincipalComponents || count <= MAX_DENSE,
        "principal components take up to {MAX_DENSE} times, not {count}; use the bridge"
    );
    for (at, (time, earlier)) in (skipped..).zip(times.iter().zip(once(&0.0).chain(times))) {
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

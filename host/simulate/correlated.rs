//! Normal vectors with a given mean and covariance.

use std::str::FromStr;

use nalgebra::DMatrix;

use super::factor::{Factor, MAX_DENSE, check_rows, eigenpairs, matrix_of};
use crate::error::{Error, Result, find_named, require};
use crate::process::float_mode::with_default_floats;

/// How far rounding may have moved a correlation, or an eigenvalue of the correlation matrix. It
/// allows for a matrix that was computed in single precision.
const ROUNDING: f64 = 1e-6;

/// How independent deviates are mixed to give a covariance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Factorisation {
    /// By Cholesky's triangular factor: component k depends on deviates 0 to k only. The matrix
    /// must be positive definite.
    Cholesky,
    /// Each deviate decides as much of the remaining variance as one can. The matrix may be
    /// singular.
    #[default]
    PrincipalComponents,
}

impl Factorisation {
    /// Every factorisation.
    pub const ALL: &[Self] = &[Self::Cholesky, Self::PrincipalComponents];

    /// The name that [`FromStr`] reads. It also takes `pca`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Cholesky => "cholesky",
            Self::PrincipalComponents => "principal-components",
        }
    }
}

impl FromStr for Factorisation {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        if name.eq_ignore_ascii_case("pca") {
            return Ok(Self::PrincipalComponents);
        }
        find_named("factorisation", name, Self::ALL.iter().copied(), Self::name)
    }
}

/// A multivariate normal distribution.
///
/// ```
/// use cuqmc::simulate::{CorrelatedNormals, Factorisation};
///
/// let pair = CorrelatedNormals::new(&[4.0, 0.0, 0.0, 9.0], Factorisation::Cholesky)?;
/// let mut vector = [0.0; 2];
/// pair.with_mean(&[10.0, 20.0])?.transform(&[1.0, -1.0], &mut vector)?;
/// assert_eq!(vector, [12.0, 17.0]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CorrelatedNormals {
    mean: Vec<f64>,
    pub(super) factor: Factor,
}

impl CorrelatedNormals {
    /// The distribution with a mean of 0 and this covariance matrix, given row by row. It must be
    /// symmetric and positive semidefinite, with 1 to 2048 rows.
    pub fn new(covariance: &[f64], factorisation: Factorisation) -> Result<Self> {
        with_default_floats(|| Self::build(covariance, factorisation))
    }

    fn build(covariance: &[f64], factorisation: Factorisation) -> Result<Self> {
        let (deviations, correlation) = standardised(covariance)?;
        let mut root = match correlation.clone().cholesky() {
            Some(cholesky) => cholesky.unpack(),
            None => {
                let root = singular_root(correlation)?;
                require!(
                    factorisation != Factorisation::Cholesky,
                    "the covariance matrix is singular, so it has no Cholesky factor; \
                     use principal components"
                );
                root
            }
        };
        for (mut row, deviation) in root.row_iter_mut().zip(&deviations) {
            row *= *deviation;
        }
        let factor = match factorisation {
            Factorisation::Cholesky => Factor::new(&root),
            Factorisation::PrincipalComponents => Factor::principal_components(&root)?,
        };
        Ok(Self { mean: vec![0.0; deviations.len()], factor })
    }

    /// The same covariance around another mean.
    pub fn with_mean(self, mean: &[f64]) -> Result<Self> {
        let (given, needed) = (mean.len(), self.mean.len());
        require!(given == needed, "the mean has {given} values, but the matrix has {needed} rows");
        if let Some(at) = mean.iter().position(|value| !value.is_finite()) {
            let value = mean[at];
            return Err(Error::Invalid(format!("mean {at} is {value}; it must be finite")));
        }
        Ok(Self { mean: mean.to_vec(), ..self })
    }

    /// The number of deviates that a vector takes, which is its length.
    pub fn dimensions(&self) -> u32 {
        self.mean.len() as u32
    }

    /// Turns each row of independent standard normal deviates into a vector. Both slices have the
    /// shape (count, dimensions), for any count. Other lengths are an error.
    pub fn transform(&self, normals: &[f64], vectors: &mut [f64]) -> Result<()> {
        check_rows([self.mean.len(); 2], normals, vectors)?;
        with_default_floats(|| self.factor.panels.multiply(normals, &self.mean, vectors));
        Ok(())
    }

    /// The square matrix A, row by row, for which a vector is the mean plus its deviates times A.
    pub fn matrix(&self) -> Result<Vec<f64>> {
        let centred = Self { mean: vec![0.0; self.mean.len()], factor: self.factor.clone() };
        matrix_of([self.mean.len(); 2], |units, matrix| centred.transform(units, matrix))
    }
}

/// The standard deviations and the correlation matrix, in which no component's unit matters.
fn standardised(covariance: &[f64]) -> Result<(Vec<f64>, DMatrix<f64>)> {
    let (entries, n) = (covariance.len(), covariance.len().isqrt());
    require!(
        n * n == entries && (1..=MAX_DENSE).contains(&n),
        "a covariance matrix has n × n entries, for n from 1 to {MAX_DENSE}; this has {entries}"
    );
    let mut deviations = Vec::new();
    for (row, variance) in covariance.iter().step_by(n + 1).enumerate() {
        require!(
            variance.is_finite() && *variance >= 0.0,
            "the variance in row {row} is {variance}; it must be finite, and not negative"
        );
        deviations.push(variance.sqrt());
    }
    let mut correlation = DMatrix::identity(n, n);
    for (row, column) in (0..n).flat_map(|row| (0..row).map(move |column| (row, column))) {
        let (entry, mirrored) = (covariance[row * n + column], covariance[column * n + row]);
        let most = deviations[row] * deviations[column];
        require!(
            (entry - mirrored).abs() <= ROUNDING * most,
            "the covariances at ({row}, {column}) and ({column}, {row}) are {entry} and \
             {mirrored}; they must be finite and equal"
        );
        require!(
            entry.abs() <= (1.0 + ROUNDING) * most,
            "the covariance at ({row}, {column}) is {entry}, but its variances allow only ±{most}, \
             so the matrix is not positive semidefinite"
        );
        if most > 0.0 {
            correlation[(row, column)] = entry / most;
            correlation[(column, row)] = entry / most;
        }
    }
    Ok((deviations, correlation))
}

/// A root of a correlation matrix that is not positive definite, if only rounding keeps it from
/// being semidefinite.
fn singular_root(correlation: DMatrix<f64>) -> Result<DMatrix<f64>> {
    let (variances, mut root) = eigenpairs(correlation)?;
    let allowance = ROUNDING * (variances.len() as f64).sqrt();
    for (mut column, variance) in root.column_iter_mut().zip(variances) {
        require!(
            variance >= -allowance,
            "the covariance matrix is not positive semidefinite: its correlations have the \
             eigenvalue {variance:.3e}, and no random vector has such correlations"
        );
        column *= variance.max(0.0).sqrt();
    }
    Ok(root)
}

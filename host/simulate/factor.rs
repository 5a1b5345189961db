//! A square root F of a covariance matrix C: if z is standard normal, Fz has the covariance
//! FFᵀ = C.

use nalgebra::DMatrix;

use crate::backend::cpu::Cpu;
use crate::error::{Error, Result, require};
use crate::process::float_mode::with_default_floats;
use crate::simd::{Token, with_isa};

/// The most rows of a dense factor. Finding its principal components takes time cubic in them.
pub(super) const MAX_DENSE: usize = 2048;

/// Far more steps than the eigenvalue iteration needs, which is two or three for each row.
const MAX_ITERATIONS: usize = 100 * MAX_DENSE;

/// A square matrix, column after column.
#[derive(Clone, Debug)]
pub(super) struct Factor {
    token: Token,
    entries: Vec<f64>,
}

impl Factor {
    pub fn new(root: &DMatrix<f64>) -> Self {
        Self { token: Cpu::serial().token(), entries: root.as_slice().to_vec() }
    }

    /// The factor with the covariance of `root` whose columns are the principal components,
    /// largest first.
    ///
    /// Decomposing the covariance itself would lose small variances in the rounding errors of large
    /// ones. Rotating a root keeps each row's length, whatever the error of the rotation.
    pub fn principal_components(root: &DMatrix<f64>) -> Result<Self> {
        let scaled = root / root.amax().max(f64::MIN_POSITIVE);
        let (variances, rotation) = eigenpairs(scaled.tr_mul(&scaled))?;
        let mut order: Vec<usize> = (0..variances.len()).collect();
        order.sort_by(|&a, &b| variances[b].total_cmp(&variances[a]));
        let mut components = root * rotation.select_columns(&order);
        // Either sign would do. Fixing one keeps the values apart from the solver's choice.
        for mut component in components.column_iter_mut() {
            let noise = 1e-8 * component.amax();
            if component.iter().find(|entry| entry.abs() > noise).is_some_and(|&lead| lead < 0.0) {
                component.neg_mut();
            }
        }
        Ok(Self::new(&components))
    }

    /// Adds the product with `normals` to `out`.
    pub fn add_product(&self, normals: &[f64], out: &mut [f64]) {
        with_isa!(
            self.token,
            isa => self.add_columns(normals, out),
            scalar => self.add_columns(normals, out)
        );
    }

    /// Column by column, each sum has one order of terms, so vectors of any width give equal bits.
    #[inline(always)]
    fn add_columns(&self, normals: &[f64], out: &mut [f64]) {
        for (column, normal) in self.entries.chunks_exact(out.len()).zip(normals) {
            for (sum, entry) in out.iter_mut().zip(column) {
                *sum += entry * normal;
            }
        }
    }
}

/// The eigenvalues of a symmetric matrix, and its eigenvectors as columns.
pub(super) fn eigenpairs(matrix: DMatrix<f64>) -> Result<(Vec<f64>, DMatrix<f64>)> {
    let eigen = matrix.try_symmetric_eigen(f64::EPSILON, MAX_ITERATIONS).ok_or_else(|| {
        Error::Failed("the principal components were not found; use another construction".into())
    })?;
    Ok((eigen.eigenvalues.as_slice().to_vec(), eigen.eigenvectors))
}

/// Calls `transform` with each row of `dimensions` values in `normals`, and its row of `out`.
pub(super) fn each_row(
    dimensions: usize,
    normals: &[f64],
    out: &mut [f64],
    transform: impl Fn(&[f64], &mut [f64]),
) -> Result<()> {
    let (given, room) = (normals.len(), out.len());
    require!(
        given.is_multiple_of(dimensions),
        "{given} normal deviates are not a whole number of rows; give {dimensions} for each"
    );
    require!(room == given, "the output holds {room} values, but there are {given} deviates");
    let rows = normals.chunks_exact(dimensions).zip(out.chunks_exact_mut(dimensions));
    with_default_floats(|| rows.for_each(|(normals, out)| transform(normals, out)));
    Ok(())
}

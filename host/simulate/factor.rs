//! A square root F of a covariance matrix C: if z is standard normal, Fz has the covariance
//! FFᵀ = C.

use nalgebra::DMatrix;

use super::product::Panels;
use crate::error::{Error, Result, require};

/// The most rows of a dense factor. Finding its principal components takes time cubic in them.
pub(super) const MAX_DENSE: usize = 2048;

/// Far more steps than the eigenvalue iteration needs, which is two or three for each row.
const MAX_ITERATIONS: usize = 100 * MAX_DENSE;

#[derive(Clone, Debug)]
pub(super) struct Factor {
    pub panels: Panels,
    /// What each deviate adds to the sum of the variances.
    pub variances: Vec<f64>,
}

impl Factor {
    pub fn new(root: &DMatrix<f64>) -> Self {
        let panels = Panels::new(root.nrows(), |deviate, output| root[(output, deviate)]);
        Self { panels, variances: root.column_iter().map(|column| column.norm_squared()).collect() }
    }

    /// The factor with the covariance of `root` whose columns are the principal components,
    /// largest first.
    ///
    /// Decomposing the covariance itself would lose small variances in the rounding errors of large
    /// ones. Rotating a root keeps each row's length, whatever the error of the rotation.
    pub fn principal_components(root: &DMatrix<f64>) -> Result<Self> {
        let scaled = root / root.amax().max(f64::MIN_POSITIVE);
        let (variances, rotation) = eigenpairs(product(&scaled.transpose(), &scaled))?;
        let mut order: Vec<usize> = (0..variances.len()).collect();
        order.sort_by(|&a, &b| variances[b].total_cmp(&variances[a]));
        let mut components = product(root, &rotation.select_columns(&order));
        // Either sign would do. Fixing one keeps the values apart from the solver's choice.
        for mut component in components.column_iter_mut() {
            let noise = 1e-8 * component.amax();
            if component.iter().find(|entry| entry.abs() > noise).is_some_and(|&lead| lead < 0.0) {
                component.neg_mut();
            }
        }
        Ok(Self::new(&components))
    }
}

/// For square matrices. nalgebra's own product is either slow or differs among processors.
fn product(left: &DMatrix<f64>, right: &DMatrix<f64>) -> DMatrix<f64> {
    let (n, mut product) = (left.nrows(), right.clone());
    let panels = Panels::new(n, |column, row| left[(row, column)]);
    panels.multiply(right.as_slice(), &vec![0.0; n], product.as_mut_slice());
    product
}

/// The eigenvalues of a symmetric matrix, and its eigenvectors as columns.
pub(super) fn eigenpairs(matrix: DMatrix<f64>) -> Result<(Vec<f64>, DMatrix<f64>)> {
    let eigen = matrix.try_symmetric_eigen(f64::EPSILON, MAX_ITERATIONS).ok_or_else(|| {
        Error::Failed("the principal components were not found; use another construction".into())
    })?;
    Ok((eigen.eigenvalues.as_slice().to_vec(), eigen.eigenvectors))
}

/// Refuses slices that are not the same number of rows, of these two lengths.
pub(super) fn check_rows(
    [dimensions, outputs]: [usize; 2],
    normals: &[f64],
    out: &[f64],
) -> Result<()> {
    let (given, room) = (normals.len(), out.len());
    require!(
        given.is_multiple_of(dimensions),
        "{given} normal deviates are not a whole number of rows; give {dimensions} for each"
    );
    let needed = given / dimensions * outputs;
    require!(
        room == needed,
        "the output holds {room} values, but the {given} deviates make {needed}"
    );
    Ok(())
}

/// The matrix of a linear `transform`, with a row for each deviate.
pub(super) fn matrix_of(
    [dimensions, outputs]: [usize; 2],
    transform: impl FnOnce(&[f64], &mut [f64]) -> Result<()>,
) -> Result<Vec<f64>> {
    const MOST_ENTRIES: usize = 1 << 27;
    require!(
        dimensions * outputs <= MOST_ENTRIES,
        "the matrix would have {dimensions} × {outputs} entries, and may have 2^27"
    );
    let (mut units, mut matrix) =
        (vec![0.0; dimensions * dimensions], vec![0.0; dimensions * outputs]);
    units.iter_mut().step_by(dimensions + 1).for_each(|entry| *entry = 1.0);
    transform(&units, &mut matrix).map(|()| matrix)
}

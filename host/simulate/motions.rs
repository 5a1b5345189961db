//! Several correlated motions. Their joint matrix is the Kronecker product of one for the dates and
//! one for the motions, so those two are applied in turn.

use super::correlated::{CorrelatedNormals, Factorisation};
use crate::error::{Result, require};
use crate::request::Request;

#[derive(Clone, Debug)]
pub(super) struct Motions {
    mixing: CorrelatedNormals,
    /// For each deviate, its place in the shape (components of the dates, those of the motions).
    places: Vec<usize>,
}

impl Motions {
    /// `variances` are those of the dates' principal components, if the path is made of those.
    pub fn new(covariance: &[f64], dates: usize, variances: Option<&[f64]>) -> Result<Self> {
        let (count, most) = (covariance.len().isqrt(), Request::MAX_DIMENSIONS as usize);
        require!(
            dates * count <= most,
            "{count} motions on {dates} dates take over {most} deviates"
        );
        let mixing = CorrelatedNormals::new(covariance, Factorisation::PrincipalComponents)?;
        let mut places = Vec::from_iter(0..dates * count);
        if let Some(of_dates) = variances {
            let variance =
                |place: usize| of_dates[place / count] * mixing.factor.variances[place % count];
            places.sort_by(|&a, &b| variance(b).total_cmp(&variance(a)));
        }
        Ok(Self { mixing, places })
    }

    pub fn count(&self) -> usize {
        self.mixing.dimensions() as usize
    }

    /// Writes paths of the shape (dates, motions). `along_time` makes single motions from rows of deviates.
    pub fn transform(
        &self,
        normals: &[f64],
        paths: &mut [f64],
        along_time: impl Fn(&[f64], &mut [f64]),
    ) {
        let (len, count, mut other) = (self.places.len(), self.count(), vec![0.0; normals.len()]);
        let dates = len / count;
        for (normals, by_motion) in normals.chunks(len).zip(other.chunks_mut(len)) {
            for (&normal, place) in normals.iter().zip(&self.places) {
                by_motion[place % count * dates + place / count] = normal;
            }
        }
        along_time(&other, paths);
        for (by_motion, by_date) in paths.chunks(len).zip(other.chunks_mut(len)) {
            for (motion, values) in by_motion.chunks(dates).enumerate() {
                by_date[motion..]
                    .iter_mut()
                    .step_by(count)
                    .zip(values)
                    .for_each(|(to, value)| *to = *value);
            }
        }
        self.mixing.factor.panels.multiply(&other, &vec![0.0; count], paths);
    }
}

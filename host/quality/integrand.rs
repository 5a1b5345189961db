//! Random test integrands with known integrals.

use std::f64::consts::PI;

use cuqmc_kernels::hash::child;

/// A function of two dimensions.
#[derive(Clone, Copy, Debug)]
pub(super) enum Factor {
    /// 1 where `normal`·(x, y) < `offset`, else 0: a silhouette or the border of a shadow.
    Edge { normal: [f32; 2], offset: f32 },
    /// Genz's product peak, which is smooth and not periodic: a light or a highlight.
    Peak { centre: [f32; 2], sharpness: [f32; 2] },
}

impl Factor {
    /// An edge through a random point. Its direction lies in part `stratum` of `strata`, because
    /// a lattice errs on few directions, and unstratified ones would make the measure noisy.
    pub fn edge(key: u32, stratum: u32, strata: u32) -> Self {
        let half_turns = (f64::from(stratum) + uniform(key, 0)) / f64::from(strata);
        let (sin, cos) = (PI * (half_turns + f64::from(child(key, 1) & 1))).sin_cos();
        let offset = cos * uniform(key, 2) + sin * uniform(key, 3);
        Self::Edge { normal: [cos as f32, sin as f32], offset: offset as f32 }
    }

    /// A peak at a random point, that falls to half its height within 1/4 to 1 along each axis.
    pub fn peak(key: u32) -> Self {
        Self::Peak {
            centre: [0, 1].map(|k| uniform(key, k) as f32),
            sharpness: [2, 3].map(|k| (1.0 + 3.0 * uniform(key, k)) as f32),
        }
    }

    pub fn integral(&self) -> f64 {
        match *self {
            Self::Edge { normal, offset } => {
                // The half plane's area in the quadrant at each corner, by inclusion and exclusion.
                let [a, b] = normal.map(f64::from);
                let quadrant = |corner: f64| (f64::from(offset) - corner).max(0.0).powi(2);
                (quadrant(0.0) - quadrant(a) - quadrant(b) + quadrant(a + b)) / (2.0 * a * b)
            }
            Self::Peak { centre, sharpness } => (centre.iter().zip(sharpness))
                .map(|(&c, s)| (f64::from(c), f64::from(s)))
                .map(|(c, s)| ((s * c).atan() + (s * (1.0 - c)).atan()) / s)
                .product(),
        }
    }

    /// Replaces each of `values` by `f` of it and of the function at the matching point.
    #[inline(always)]
    fn apply(&self, values: &mut [f32], [xs, ys]: [&[f32]; 2], f: impl Fn(f32, f32) -> f32) {
        let points = values.iter_mut().zip(xs.iter().zip(ys));
        match *self {
            Self::Edge { normal: [a, b], offset } => {
                for (value, (x, y)) in points {
                    *value = f(*value, if a * x + b * y < offset { 1.0 } else { 0.0 });
                }
            }
            Self::Peak { centre, sharpness } => {
                for (value, (x, y)) in points {
                    let (u, v) = ((x - centre[0]) * sharpness[0], (y - centre[1]) * sharpness[1]);
                    *value = f(*value, 1.0 / ((1.0 + u * u) * (1.0 + v * v)));
                }
            }
        }
    }
}

fn uniform(key: u32, number: u32) -> f64 {
    (f64::from(child(key, number)) + 0.5) / 2f64.powi(32)
}

/// A product of factors on different pairs of dimensions.
#[derive(Clone, Debug)]
pub(super) struct Integrand(pub Vec<(Factor, [u32; 2])>);

impl Integrand {
    pub fn integral(&self) -> f64 {
        self.0.iter().map(|(factor, _)| factor.integral()).product()
    }

    pub fn dimensions(&self) -> impl Iterator<Item = u32> {
        self.0.iter().flat_map(|&(_, dimensions)| dimensions)
    }

    /// Adds one sample's value to each pixel's sum. `plane` gives all pixels' coordinates in a
    /// dimension; `scratch` is as long as `sums`.
    #[inline(always)]
    pub fn add_to<'a>(
        &self,
        sums: &mut [f32],
        scratch: &mut [f32],
        plane: impl Fn(u32) -> &'a [f32],
    ) {
        if let [(factor, dimensions)] = self.0[..] {
            return factor.apply(sums, dimensions.map(plane), |sum, value| sum + value);
        }
        scratch.fill(1.0);
        for (factor, dimensions) in &self.0 {
            factor.apply(scratch, dimensions.map(&plane), |product, value| product * value);
        }
        for (sum, value) in sums.iter_mut().zip(scratch) {
            *sum += *value;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integrals_agree_with_the_midpoint_rule() {
        let midpoints = |stride: usize| -> Vec<f32> {
            (0..500 * 500).map(|p| ((p / stride % 500) as f32 + 0.5) / 500.0).collect()
        };
        let (xs, ys) = (midpoints(1), midpoints(500));
        for key in 0..16 {
            for (factor, tolerance) in
                [(Factor::edge(key, key, 16), 5e-4), (Factor::peak(key), 1e-5)]
            {
                let mut values = vec![0.0; xs.len()];
                factor.apply(&mut values, [&xs, &ys], |_, value| value);
                let mean = values.iter().map(|&v| f64::from(v)).sum::<f64>() / xs.len() as f64;
                assert!((mean - factor.integral()).abs() < tolerance, "{factor:?}: {mean}");
            }
        }
    }
}

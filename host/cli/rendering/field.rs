//! Filters and statistics on a number for each pixel.

/// Row by row.
pub struct Field {
    pub width: usize,
    pub height: usize,
    pub values: Vec<f64>,
}

impl Field {
    pub fn new(width: usize, height: usize, value: impl Fn(usize, usize) -> f64) -> Self {
        let values = (0..width * height).map(|i| value(i % width, i / width)).collect();
        Self { width, height, values }
    }

    pub fn at(&self, x: usize, y: usize) -> f64 {
        self.values[y * self.width + x]
    }

    fn row(&self, y: usize) -> &[f64] {
        &self.values[y * self.width..][..self.width]
    }

    /// Along both axes, and only where the kernel fits: a crop does not wrap round, and a kernel
    /// cut short at the border would miss the neighbours that cancel an error.
    pub fn convolved(&self, kernel: &[f64]) -> Self {
        let turned = |field: &Self| {
            Self::new(field.height, field.width + 1 - kernel.len(), |y, x| {
                dot(&field.row(y)[x..], kernel)
            })
        };
        turned(&turned(self))
    }

    /// With its lag, which is at most `reach` along each axis.
    pub fn highest_autocorrelation(&self, reach: isize) -> (f64, [isize; 2]) {
        let average = mean(&self.values);
        let centred = Self::new(self.width, self.height, |x, y| self.at(x, y) - average);
        let covariance = |[dx, dy]: [isize; 2]| {
            let (left, right) = (dx.min(0).unsigned_abs(), dx.max(0).unsigned_abs());
            let rows = 0..self.height - dy as usize;
            let pairs = rows.len() * (self.width - dx.unsigned_abs());
            let sums =
                rows.map(|y| dot(&centred.row(y)[left..], &centred.row(y + dy as usize)[right..]));
            sums.sum::<f64>() / pairs as f64
        };
        let variance = covariance([0, 0]).max(f64::MIN_POSITIVE);
        let lags = (0..=reach).flat_map(|dy| (-reach..=reach).map(move |dx| [dx, dy]));
        lags.filter(|&[dx, dy]| dy > 0 || dx > 0)
            .map(|lag| (covariance(lag) / variance, lag))
            .fold((0.0, [0, 0]), |best, next| if next.0 > best.0 { next } else { best })
    }
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn root_mean_square(values: &[f64]) -> f64 {
    (dot(values, values) / values.len() as f64).sqrt()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

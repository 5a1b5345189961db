//! Maps from the unit square to the shapes that a renderer samples.
//!
//! All are continuous and use each number once. Rejection sampling would need a varying number of
//! dimensions, and a map that tears the square apart would waste the sampler's stratification.

use core::f32::consts::FRAC_PI_4;

use crate::vector::{Vector, max, sqrt, vector};

/// An offset in (−1, 1) with the density of a tent.
#[inline]
pub fn tent(u: f32) -> f32 {
    let centred = 2.0 * u - 1.0;
    (1.0 - sqrt(1.0 - centred.abs())).copysign(centred)
}

/// A uniform point of the unit disk. Concentric squares become circles (Shirley and Chiu 1997).
#[inline]
pub fn disk([u, v]: [f32; 2]) -> [f32; 2] {
    let (a, b) = (2.0 * u - 1.0, 2.0 * v - 1.0);
    let radius = max(a.abs(), b.abs());
    // From the diagonal, the angle needs no case for each octant, and so no branch.
    let (sin, cos) = sin_cos(FRAC_PI_4 * (b.abs() - a.abs()) / max(radius, f32::MIN_POSITIVE));
    let scale = radius * core::f32::consts::FRAC_1_SQRT_2;
    [(scale * (cos - sin)).copysign(a), (scale * (cos + sin)).copysign(b)]
}

/// A direction around the z axis, with a density proportional to its cosine.
#[inline]
pub fn cosine_hemisphere(square: [f32; 2]) -> Vector {
    let [x, y] = disk(square);
    vector(x, y, sqrt(max(1.0 - x * x - y * y, 0.0)))
}

/// A uniform direction among those whose z is above `−depth`.
#[inline]
pub fn spherical_cap(square: [f32; 2], depth: f32) -> Vector {
    let [x, y] = disk(square);
    let z = 1.0 - (x * x + y * y) * (1.0 + depth);
    let scale = sqrt(max((1.0 + depth) * (1.0 + z), 0.0));
    vector(x * scale, y * scale, z)
}

/// Taylor's series, within 4e-7 up to π/4. A platform's own sine has its own last bits.
#[inline]
fn sin_cos(angle: f32) -> (f32, f32) {
    let s = angle * angle;
    let sin = 1.0 + s * (-1.0 / 6.0 + s * (1.0 / 120.0 + s * (-1.0 / 5040.0)));
    let cos = 1.0 + s * (-0.5 + s * (1.0 / 24.0 + s * (-1.0 / 720.0 + s * (1.0 / 40320.0))));
    (angle * sin, cos)
}

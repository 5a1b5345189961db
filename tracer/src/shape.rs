//! What a ray can hit.

use crate::vector::{Basis, UP, Vector, max, min, sqrt, vector};

/// The distance to what a ray does not hit.
pub const MISS: f32 = f32::INFINITY;

#[derive(Clone, Copy, Debug)]
pub struct Ray {
    pub origin: Vector,
    /// Of length one.
    pub direction: Vector,
}

impl Ray {
    #[inline]
    pub fn at(&self, distance: f32) -> Vector {
        self.origin + self.direction * distance
    }
}

/// A rectangle with one side: from behind, rays pass through it.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Panel {
    corner: Vector,
    edges: [Vector; 2],
    /// Each edge over its squared length: a dot product with it is a coordinate on the panel.
    rulers: [Vector; 2],
    pub normal: Vector,
    pub area: f32,
}

impl Panel {
    /// With edges at a right angle. It faces along their cross product.
    pub fn new(centre: Vector, a: Vector, b: Vector) -> Self {
        Self {
            corner: centre - (a + b) * 0.5,
            edges: [a, b],
            rulers: [a, b].map(|edge| edge * (1.0 / edge.dot(edge))),
            normal: a.cross(b).unit(),
            area: a.cross(b).length(),
        }
    }

    #[inline]
    pub fn point(&self, [u, v]: [f32; 2]) -> Vector {
        self.corner + self.edges[0] * u + self.edges[1] * v
    }

    #[inline]
    pub fn distance(&self, ray: &Ray) -> f32 {
        let offset = ray.origin - self.corner;
        let (height, descent) = (offset.dot(self.normal), -ray.direction.dot(self.normal));
        let distance = height / descent;
        let in_plane = offset + ray.direction * distance;
        let (u, v) = (in_plane.dot(self.rulers[0]), in_plane.dot(self.rulers[1]));
        // One comparison for six: a branch on each would be mispredicted half of the time.
        let margin = min(min(u, 1.0 - u), min(v, 1.0 - v));
        if min(margin, min(height, descent)) > 0.0 { distance } else { MISS }
    }
}

/// A body, seen from outside.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub enum Solid {
    Ball {
        centre: Vector,
        radius: f32,
    },
    /// Its axes are scaled so that it spans −1 to 1 along each.
    Block {
        centre: Vector,
        axes: Basis,
    },
}

impl Solid {
    /// A ball that rests on the floor at (x, z).
    pub fn ball([x, z]: [f32; 2], radius: f32) -> Self {
        Self::Ball { centre: vector(x, radius, z), radius }
    }

    /// A block that stands on the floor at (x, z), turned by an angle with this tangent.
    pub fn block([x, z]: [f32; 2], size: Vector, turn: f32) -> Self {
        let along = vector(1.0, 0.0, -turn).unit();
        let axes = [(along, size.x), (UP, size.y), (along.cross(UP), size.z)];
        Self::Block {
            centre: vector(x, 0.5 * size.y, z),
            axes: Basis(axes.map(|(axis, length)| axis * (2.0 / length))),
        }
    }

    #[inline(always)]
    pub fn distance(&self, ray: &Ray) -> f32 {
        match *self {
            Self::Ball { centre, radius } => {
                let closest = (centre - ray.origin).dot(ray.direction);
                let aside = ray.at(closest) - centre;
                let half_chord_squared = radius * radius - aside.dot(aside);
                if min(half_chord_squared, closest) > 0.0 {
                    closest - sqrt(half_chord_squared)
                } else {
                    MISS
                }
            }
            Self::Block { centre, ref axes } => {
                let (mut enter, mut leave) = (0.0, MISS);
                for axis in &axes.0 {
                    let pace = 1.0 / axis.dot(ray.direction);
                    let middle = axis.dot(centre - ray.origin) * pace;
                    enter = max(middle - pace.abs(), enter);
                    leave = min(middle + pace.abs(), leave);
                }
                if enter < leave { enter } else { MISS }
            }
        }
    }

    #[inline]
    pub fn normal(&self, point: Vector) -> Vector {
        match *self {
            Self::Ball { centre, .. } => (point - centre).unit(),
            Self::Block { centre, axes } => {
                let Vector { x, y, z } = axes.local(point - centre);
                let outward = if x.abs() > max(y.abs(), z.abs()) {
                    axes.0[0] * x
                } else if y.abs() > z.abs() {
                    axes.0[1] * y
                } else {
                    axes.0[2] * z
                };
                outward.unit()
            }
        }
    }
}

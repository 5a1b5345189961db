//! How surfaces reflect. Directions point away from the surface, whose normal is the z axis.

use core::f32::consts::FRAC_1_PI;

use crate::vector::{BLACK, Color, Vector, WHITE, sqrt, vector};
use crate::warp;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub enum Material {
    /// Lambert's surface.
    Diffuse { color: Color },
    /// A metal with GGX microfacets, Smith's shadowing and Schlick's Fresnel term.
    Glossy { color: Color, roughness: f32 },
}

/// What a surface does with light from one direction.
pub struct Reflection {
    /// The BRDF times the cosine.
    pub value: Color,
    /// The density, by solid angle, with which [`Material::sample`] chooses that direction.
    pub density: f32,
}

impl Material {
    /// Reflects nothing.
    pub const BLACK: Self = Self::Diffuse { color: BLACK };

    /// A direction to look for light in. It may lie below the surface.
    #[inline]
    pub fn sample(&self, view: Vector, square: [f32; 2]) -> Vector {
        match *self {
            Self::Diffuse { .. } => warp::cosine_hemisphere(square),
            Self::Glossy { roughness, .. } => {
                // Chooses among the facets that the viewer sees (Dupuy and Benyoub 2023).
                let stretch = vector(roughness, roughness, 1.0);
                let stretched = (view * stretch).unit();
                let halfway = stretched + warp::spherical_cap(square, stretched.z);
                let facet = (halfway * stretch).unit();
                facet * (2.0 * view.dot(facet)) - view
            }
        }
    }

    /// For two directions above the surface.
    #[inline]
    pub fn reflect(&self, view: Vector, light: Vector) -> Reflection {
        match *self {
            Self::Diffuse { color } => {
                let density = light.z * FRAC_1_PI;
                Reflection { value: color * density, density }
            }
            Self::Glossy { color, roughness } => {
                let r2 = roughness * roughness;
                let facet = (view + light).unit();
                let spread = facet.x * facet.x + facet.y * facet.y + r2 * facet.z * facet.z;
                let facets = r2 * FRAC_1_PI / (spread * spread);
                // The share of facets that a direction sees, over twice its cosine.
                let seen = |cos: f32| 1.0 / (cos + sqrt(r2 + (1.0 - r2) * cos * cos));
                let density = 0.5 * facets * seen(view.z);

                let m = 1.0 - view.dot(facet);
                let fresnel = color + (WHITE - color) * (m * m * m * m * m);
                let value = fresnel * (density * 2.0 * light.z * seen(light.z));
                Reflection { value, density }
            }
        }
    }
}

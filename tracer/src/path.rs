//! The steps of a path. Each takes its random numbers as arguments, and knows no sampler.

use crate::material::Material;
use crate::scene::Scene;
use crate::shape::Ray;
use crate::vector::{BLACK, Basis, Color, Vector, WHITE, min};

/// How far above a surface rays start, so that rounding does not put them below it.
const LIFT: f32 = 1e-4;
/// Directions closer to the horizon than this cosine carry no light, and would divide by zero.
const GRAZING: f32 = 1e-6;

pub struct Path {
    /// The light gathered so far.
    pub radiance: Color,
    ray: Ray,
    /// The share of the light along `ray` that reaches the camera.
    throughput: Color,
    /// The density with which `ray` was chosen.
    density: f32,
}

/// Where a path has arrived.
pub struct Surface {
    point: Vector,
    basis: Basis,
    /// The way back, in `basis`.
    view: Vector,
    material: Material,
}

impl Path {
    #[inline]
    pub fn new(ray: Ray) -> Self {
        Self {
            radiance: BLACK,
            ray,
            throughput: WHITE,
            // No light sample competes with a camera ray.
            density: f32::INFINITY,
        }
    }

    /// Follows the ray, and gathers what is emitted at its end.
    pub fn advance(&mut self, scene: &Scene) -> Option<Surface> {
        let Some(hit) = scene.first_hit(&self.ray) else {
            self.radiance += self.throughput * scene.sky;
            return None;
        };
        let basis = Basis::around(hit.normal);
        let view = basis.local(-self.ray.direction);
        if view.z < GRAZING {
            return None;
        }
        if hit.emission != BLACK {
            let rival = hit.light_density * hit.distance * hit.distance / view.z;
            self.radiance += self.throughput * hit.emission * share(self.density, rival);
        }
        Some(Surface {
            point: self.ray.at(hit.distance) + hit.normal * LIFT,
            basis,
            view,
            material: hit.material,
        })
    }

    /// Next-event estimation: gathers the light from one point of one light.
    pub fn gather_light(&mut self, scene: &Scene, surface: &Surface, light: u32, square: [f32; 2]) {
        let Some(light) = scene.light_point(light, square) else {
            return;
        };
        let offset = light.point - surface.point;
        let distance = offset.length();
        let ray = Ray { origin: surface.point, direction: offset * (1.0 / distance) };
        let incoming = surface.basis.local(ray.direction);
        let facing = -light.normal.dot(ray.direction);
        if min(incoming.z, facing) > GRAZING && !scene.is_blocked(&ray, distance) {
            let density = light.density * distance * distance / facing;
            let reflection = surface.material.reflect(surface.view, incoming);
            let weight = share(density, reflection.density) / density;
            self.radiance += self.throughput * reflection.value * light.emission * weight;
        }
    }

    /// Chooses the next ray. False if the path ends here.
    pub fn scatter(&mut self, surface: &Surface, square: [f32; 2]) -> bool {
        let incoming = surface.material.sample(surface.view, square);
        let leaves = incoming.z > GRAZING;
        if leaves {
            let reflection = surface.material.reflect(surface.view, incoming);
            self.throughput = self.throughput * reflection.value * (1.0 / reflection.density);
            self.density = reflection.density;
            self.ray = Ray { origin: surface.point, direction: surface.basis.world(incoming) };
        }
        leaves && self.throughput != BLACK
    }

    /// Ends dim paths at random, and brightens the survivors to make up for them.
    #[inline]
    pub fn survives_roulette(&mut self, fate: f32) -> bool {
        let chance = min(self.throughput.largest(), 1.0);
        self.throughput = self.throughput * (1.0 / chance);
        fate < chance
    }
}

/// The weight of a sample that a rival strategy could have made too: Veach's power heuristic.
#[inline]
fn share(density: f32, rival: f32) -> f32 {
    let ratio = rival / density;
    1.0 / (1.0 + ratio * ratio)
}

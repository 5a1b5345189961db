//! The built-in scenes. The floor is y = 0, and the camera looks towards −z.

use crate::camera::Camera;
use crate::material::Material;
use crate::scene::Scene;
use crate::shape::{Panel, Solid};
use crate::vector::{BLACK, Color, UP, Vector, gray, vector};

impl Scene {
    /// The names of the scenes.
    ///
    /// | Name | Its noise comes from |
    /// |---|---|
    /// | `cornell` | diffuse interreflection, in many dimensions |
    /// | `shadows` | soft shadows and depth of field: edges, in few dimensions |
    /// | `glossy` | metals that mirror each other: narrow peaks |
    pub const NAMES: &[&str] = &["cornell", "shadows", "glossy"];

    /// The scene with one of the [`NAMES`](Self::NAMES).
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "cornell" => Some(cornell()),
            "shadows" => Some(shadows()),
            "glossy" => Some(glossy()),
            _ => None,
        }
    }
}

const RIGHT: Vector = vector(1.0, 0.0, 0.0);
const NEAR: Vector = vector(0.0, 0.0, 1.0);

fn cornell() -> Scene {
    let camera = Camera::new(vector(0.0, 3.0, 13.0), vector(0.0, 3.0, 3.0), 5.9, 0.0);
    let (width, height, depth) = (RIGHT * 8.0, UP * 6.0, NEAR * 6.0);
    let (white, red, green) =
        (matte(0.73, 0.71, 0.68), matte(0.63, 0.07, 0.05), matte(0.14, 0.45, 0.1));
    let lamp = Panel::new(UP * 5.99, RIGHT * 2.2, NEAR * 1.6);
    Scene::new(camera, BLACK)
        .light(lamp, Material::BLACK, vector(17.0, 14.5, 11.0))
        .wall(Panel::new(UP * 0.0, depth, width), white)
        .wall(Panel::new(height, width, depth), white)
        .wall(Panel::new((height - depth) * 0.5, width, height), white)
        .wall(Panel::new((height - width) * 0.5, height, depth), red)
        .wall(Panel::new((height + width) * 0.5, depth, height), green)
        .solid(Solid::block([-1.4, -0.9], vector(1.9, 3.6, 1.9), 0.33), white)
        .solid(Solid::block([1.4, 1.0], gray(1.8), -0.31), white)
}

fn shadows() -> Scene {
    let camera = Camera::new(vector(0.0, 4.0, 10.0), vector(0.0, 0.6, 0.5), 5.0, 0.35);
    let post = |x, z| Solid::block([x, z], vector(0.22, 2.4, 0.22), 0.4);
    let wood = matte(0.7, 0.5, 0.3);
    Scene::new(camera, vector(0.05, 0.07, 0.11))
        .light(softbox(vector(-14.0, 10.0, -3.0), 3.5), Material::BLACK, vector(95.0, 85.0, 68.0))
        .wall(Panel::new(UP * 0.0, NEAR * 60.0, RIGHT * 60.0), matte(0.7, 0.7, 0.7))
        .solid(post(-2.4, 1.2), wood)
        .solid(post(-2.0, -0.2), wood)
        .solid(post(-1.6, -1.6), wood)
        .solid(post(-1.2, -3.0), wood)
        .solid(Solid::ball([-0.9, 4.2], 0.5), matte(0.15, 0.3, 0.7))
        .solid(Solid::ball([0.7, 0.6], 0.75), matte(0.75, 0.15, 0.1))
        .solid(Solid::ball([2.3, -4.5], 0.9), matte(0.8, 0.65, 0.1))
}

fn glossy() -> Scene {
    let camera = Camera::new(vector(0.0, 3.2, 10.0), vector(0.0, 0.9, 0.0), 5.0, 0.0);
    let (gold, copper) = (vector(1.0, 0.77, 0.34), vector(0.95, 0.6, 0.48));
    Scene::new(camera, gray(0.1))
        .light(softbox(vector(-6.0, 7.0, 4.0), 5.0), Material::BLACK, vector(9.0, 8.0, 6.5))
        .light(softbox(vector(7.0, 5.0, 3.0), 4.0), Material::BLACK, vector(3.0, 4.0, 6.0))
        .wall(Panel::new(UP * 0.0, NEAR * 30.0, RIGHT * 30.0), metal(gray(0.6), 0.2))
        .wall(Panel::new(vector(0.0, 3.0, -3.5), RIGHT * 30.0, UP * 6.0), matte(0.45, 0.55, 0.6))
        .solid(Solid::ball([-1.6, 0.0], 1.15), metal(gold, 0.2))
        .solid(Solid::ball([0.3, 1.5], 0.65), metal(gray(0.9), 0.1))
        .solid(Solid::block([1.7, -0.7], vector(1.7, 2.4, 1.7), 0.8), metal(copper, 0.15))
        .solid(Solid::ball([1.9, 1.8], 0.45), matte(0.1, 0.5, 0.25))
}

/// A square that faces the origin.
fn softbox(centre: Vector, side: f32) -> Panel {
    let across = centre.cross(UP).unit();
    Panel::new(centre, across * side, across.cross(centre).unit() * side)
}

fn matte(red: f32, green: f32, blue: f32) -> Material {
    Material::Diffuse { color: vector(red, green, blue) }
}

fn metal(color: Color, roughness: f32) -> Material {
    Material::Glossy { color, roughness }
}

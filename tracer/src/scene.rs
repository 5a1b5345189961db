//! A scene: a camera, a few panels and solids, and a sky.

use crate::camera::Camera;
use crate::material::Material;
use crate::shape::{MISS, Panel, Ray, Solid};
use crate::vector::{BLACK, Color, Vector};

/// One of the built-in scenes: see [`Scene::named`].
///
/// It holds no pointer, so its bytes can be copied to a GPU.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Scene {
    pub(crate) camera: Camera,
    /// The radiance of rays that hit nothing.
    pub(crate) sky: Color,
    /// Walls and lights, the lights first. They surround the solids, and so cast no shadows.
    panels: [Object<Panel>; 8],
    solids: [Object<Solid>; 12],
    light_count: u32,
    panel_count: u32,
    solid_count: u32,
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
struct Object<Shape> {
    shape: Shape,
    material: Material,
    emission: Color,
}

impl<Shape> Object<Shape> {
    fn unlit(shape: Shape, material: Material) -> Self {
        Self { shape, material, emission: BLACK }
    }
}

/// Where a ray ends.
pub(crate) struct Hit {
    pub distance: f32,
    pub normal: Vector,
    pub material: Material,
    pub emission: Color,
    /// The density, by area, with which [`Scene::sample_light`] chooses this point.
    pub light_density: f32,
}

/// A point on a light.
pub(crate) struct LightPoint {
    pub point: Vector,
    pub normal: Vector,
    pub emission: Color,
    /// By area.
    pub density: f32,
}

impl Scene {
    pub(crate) fn new(camera: Camera, sky: Color) -> Self {
        Self {
            camera,
            sky,
            panels: [Object::unlit(Panel::default(), Material::BLACK); 8],
            solids: [Object::unlit(Solid::ball([0.0; 2], 0.0), Material::BLACK); 12],
            light_count: 0,
            panel_count: 0,
            solid_count: 0,
        }
    }

    pub(crate) fn wall(mut self, shape: Panel, material: Material) -> Self {
        self.panels[self.panel_count as usize] = Object::unlit(shape, material);
        self.panel_count += 1;
        self
    }

    pub(crate) fn light(self, shape: Panel, material: Material, emission: Color) -> Self {
        let mut scene = self.wall(shape, material);
        let (slot, last) = (scene.light_count as usize, scene.panel_count as usize - 1);
        scene.panels.swap(slot, last);
        scene.panels[slot].emission = emission;
        scene.light_count += 1;
        scene
    }

    pub(crate) fn solid(mut self, shape: Solid, material: Material) -> Self {
        self.solids[self.solid_count as usize] = Object::unlit(shape, material);
        self.solid_count += 1;
        self
    }

    /// Tries every object: for so few, a hierarchy would cost more than it saves.
    #[inline]
    pub(crate) fn first_hit(&self, ray: &Ray) -> Option<Hit> {
        let (to_panel, panel) = nearest(&self.panels, self.panel_count, |it| it.distance(ray));
        let (to_solid, solid) = nearest(&self.solids, self.solid_count, |it| it.distance(ray));
        if to_solid < to_panel {
            let solid = self.solids.get(solid)?;
            Some(Hit {
                distance: to_solid,
                normal: solid.shape.normal(ray.at(to_solid)),
                material: solid.material,
                emission: BLACK,
                light_density: 0.0,
            })
        } else {
            self.panels.get(panel).map(|panel| Hit {
                distance: to_panel,
                normal: panel.shape.normal,
                material: panel.material,
                emission: panel.emission,
                light_density: self.light_density(&panel.shape),
            })
        }
    }

    #[inline]
    pub(crate) fn is_blocked(&self, ray: &Ray, distance: f32) -> bool {
        nearest(&self.solids, self.solid_count, |it| it.distance(ray)).0 < distance
    }

    #[inline]
    pub(crate) fn light_count(&self) -> u32 {
        self.light_count
    }

    #[inline]
    pub(crate) fn light_point(&self, choice: u32, square: [f32; 2]) -> Option<LightPoint> {
        let lights = self.panels.get(..self.light_count as usize)?;
        lights.get(choice as usize).map(|light| LightPoint {
            point: light.shape.point(square),
            normal: light.shape.normal,
            emission: light.emission,
            density: self.light_density(&light.shape),
        })
    }

    #[inline]
    fn light_density(&self, light: &Panel) -> f32 {
        1.0 / (self.light_count as f32 * light.area)
    }
}

/// The least distance among the first `count` objects, and whose it is: nobody's, for a miss.
#[inline]
fn nearest<Shape>(
    objects: &[Object<Shape>],
    count: u32,
    distance: impl Fn(&Shape) -> f32,
) -> (f32, usize) {
    let mut nearest = (MISS, usize::MAX);
    for (index, object) in objects.iter().take(count as usize).enumerate() {
        let distance = distance(&object.shape);
        if distance < nearest.0 {
            nearest = (distance, index);
        }
    }
    nearest
}

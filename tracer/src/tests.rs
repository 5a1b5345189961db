//! The tracer against physics. Expected values are closed forms, or quadrature in `f64`.

extern crate std;

use core::f64::consts::{LN_2, PI};

use cuqmc_kernels::prelude::*;

use crate::camera::Camera;
use crate::integrator::BOUNCES;
use crate::material::Material;
use crate::shape::{Panel, Solid};
use crate::vector::{BLACK, Vector, WHITE, gray, vector};
use crate::{Frame, Scene, add_samples};

const ORIGIN: Vector = gray(0.0);
const X: Vector = vector(1.0, 0.0, 0.0);
const Y: Vector = vector(0.0, 1.0, 0.0);
const Z: Vector = vector(0.0, 0.0, 1.0);

/// The red radiance of an image of one pixel.
fn measure(scene: &Scene) -> f64 {
    let (samples, mut sum) = (1 << 16, [0.0; 3]);
    let (frame, sampler) = (Frame::new(1, 1), ShiftedLattice::new().seed(1));
    add_samples(scene, &frame, sampler, [0, 0], 0..samples, &mut sum);
    sum[0] / f64::from(samples)
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    let error = (found / expected - 1.0).abs();
    assert!(error < tolerance, "found {found}, expected {expected}");
}

/// A pinhole that sees the one point `target`.
fn probe(eye: Vector, target: Vector) -> Camera {
    Camera::new(eye, target, 1e-4, 0.0)
}

fn diffuse(albedo: f32) -> Material {
    Material::Diffuse { color: gray(albedo) }
}

fn floor() -> Panel {
    Panel::new(ORIGIN, Z * 100.0, X * 100.0)
}

/// A closed room of unequal sides, whose six walls all emit 1.
fn furnace(camera: Camera, walls: Material) -> Scene {
    let (a, b, c) = (X * 4.0, Y * 3.0, Z * 5.0);
    let mut scene = Scene::new(camera, BLACK);
    for (u, v, across) in [(a, b, c), (b, c, a), (c, a, b)] {
        scene = scene.light(Panel::new((b - across) * 0.5, u, v), walls, WHITE).light(
            Panel::new((b + across) * 0.5, v, u),
            walls,
            WHITE,
        );
    }
    scene
}

/// The form factor from a point to a parallel rectangle that has a corner right above it.
fn form_factor(width: f64, depth: f64, height: f64) -> f64 {
    let term = |a: f64, b: f64| a / a.hypot(height) * (b / a.hypot(height)).atan();
    (term(width, depth) + term(depth, width)) / (2.0 * PI)
}

#[test]
fn a_furnace_glows_with_the_geometric_series_of_its_albedo() {
    for albedo in [0.3, 0.8] {
        let scene = furnace(Camera::new(Y, Y - Z, 2.0, 0.1), diffuse(albedo));
        let series = (0..=BOUNCES).map(|k| f64::from(albedo).powi(k as i32));
        assert_close(measure(&scene), series.sum(), 4e-3);
    }
}

#[test]
fn white_solids_vanish_under_a_white_sky() {
    let camera = Camera::new(vector(1.0, 2.0, 6.0), Y * 0.5, 1.0, 0.0);
    let scene = |albedo| {
        Scene::new(camera, WHITE)
            .solid(Solid::ball([-0.7, 0.0], 0.6), diffuse(albedo))
            .solid(Solid::block([0.8, 0.0], gray(1.0), 0.5), diffuse(albedo))
    };
    assert_close(measure(&scene(1.0)), 1.0, 1e-3);
    assert!(measure(&scene(0.0)) < 0.6, "they fill much of the view");
}

#[test]
fn direct_light_from_two_rectangles_is_their_form_factors() {
    let near = Panel::new(vector(1.0, 1.0, 1.5), X * 2.0, Z * 3.0);
    let far = Panel::new(vector(-0.5, 2.0, -0.25), X, Z * 0.5);
    let scene = Scene::new(probe(vector(0.0, 0.5, 1.0), ORIGIN), BLACK)
        .wall(floor(), diffuse(0.5))
        .light(near, Material::BLACK, gray(3.0))
        .light(far, Material::BLACK, gray(20.0));
    let irradiance = 3.0 * form_factor(2.0, 3.0, 1.0) + 20.0 * form_factor(1.0, 0.5, 2.0);
    assert_close(measure(&scene), 0.5 * irradiance, 1e-3);
}

#[test]
fn solids_cast_the_shadows_of_their_form_factors() {
    let lit = Scene::new(probe(vector(0.0, 0.2, 1.0), ORIGIN), BLACK)
        .wall(floor(), diffuse(1.0))
        .light(Panel::new(Y * 4.0, X * 8.0, Z * 8.0), Material::BLACK, WHITE);
    let unshadowed = 4.0 * form_factor(4.0, 4.0, 4.0);
    let ball = |height| Solid::Ball { centre: Y * height, radius: 1.0 };
    let Solid::Block { axes, .. } = Solid::block([0.0; 2], vector(2.0, 1.0, 1.0), 0.7) else {
        unreachable!()
    };
    let block = Solid::Block { centre: Y * 2.5, axes };
    for (solid, hidden) in
        [(ball(2.0), 0.25), (block, 4.0 * form_factor(1.0, 0.5, 2.0)), (ball(6.0), 0.0)]
    {
        let scene = lit.solid(solid, Material::BLACK);
        assert_close(measure(&scene), unshadowed - hidden, 2e-3);
    }
}

/// The albedo of a GGX metal for a view at this angle, from the textbook's formulas in angles.
fn metal_albedo(color: f64, roughness: f64, view: f64) -> f64 {
    let smith = |angle: f64| 2.0 / (1.0 + (roughness * angle.tan()).hypot(1.0));
    let (steps, mut sum) = (400, 0.0);
    let step = PI / 2.0 / f64::from(steps);
    for (i, j) in (0..steps).flat_map(|i| (0..2 * steps).map(move |j| (i, j))) {
        let (light, azimuth) = ((f64::from(i) + 0.5) * step, (f64::from(j) + 0.5) * step);
        let between = view.cos() * light.cos() + view.sin() * light.sin() * azimuth.cos();
        let to_facet = (between.acos() / 2.0).cos();
        let cos2 = ((view.cos() + light.cos()) / (2.0 * to_facet)).powi(2);
        let facets = roughness.powi(2) / (PI * (1.0 + cos2 * (roughness.powi(2) - 1.0)).powi(2));
        let fresnel = color + (1.0 - color) * (1.0 - to_facet).powi(5);
        sum += fresnel * facets * smith(view) * smith(light) / (4.0 * view.cos()) * light.sin();
    }
    2.0 * sum * step * step
}

#[test]
fn metals_reflect_their_albedo_whether_or_not_lights_are_sampled() {
    assert_close(metal_albedo(1.0, 1.0, 0.0), 1.0 - LN_2, 1e-4);
    for (color, roughness, view) in [(1.0, 1.0, 0.01f32), (0.9, 0.15, 0.6), (0.2, 0.4, 1.3)] {
        let camera = probe(Y * (0.5 + view.cos()) + Z * view.sin(), Y * 0.5);
        let plate = Solid::block([0.0; 2], vector(1.0, 0.5, 1.0), 0.0);
        let metal = Material::Glossy { color: gray(color), roughness };
        let albedo = metal_albedo(color.into(), roughness.into(), view.into());
        for scene in [Scene::new(camera, WHITE), furnace(camera, Material::BLACK)] {
            assert_close(measure(&scene.solid(plate, metal)), albedo, 3e-3);
        }
    }
}

/// What a pixel sees of a light that covers all x above `edge`, at this distance.
fn past_edge(camera: Camera, edge: f32, distance: f32) -> f64 {
    let light = Panel::new(X * (edge + 10.0) - Z * distance, X * 20.0, Y * 20.0);
    measure(&Scene::new(camera, BLACK).light(light, Material::BLACK, WHITE))
}

#[test]
fn the_filter_is_a_tent_two_pixels_wide() {
    let camera = Camera::new(ORIGIN, -Z, 1.0, 0.0);
    assert_close(past_edge(camera, 0.5, 1.0), 0.125, 1e-3);
    assert_close(past_edge(camera, -0.25, 1.0), 1.0 - 0.75 * 0.75 / 2.0, 1e-3);
}

#[test]
fn the_lens_is_sharp_in_focus_and_blurs_by_a_disk_behind() {
    let camera = Camera::new(ORIGIN, -Z * 2.0, 1e-4, 0.5);
    assert_eq!(past_edge(camera, -0.01, 2.0), 1.0);
    let segment = (PI / 3.0 - 0.75f64.sqrt() / 2.0) / PI;
    assert_close(past_edge(camera, 0.25, 4.0), segment, 2e-3);
}

#[test]
fn splitting_the_samples_among_calls_changes_no_bit() {
    for name in Scene::NAMES {
        let (scene, frame) = (Scene::named(name).unwrap(), Frame::new(8, 8));
        let add = |samples, sum: &mut _| {
            add_samples(&scene, &frame, ShiftedLattice::new(), [3, 5], samples, sum);
        };
        let (mut whole, mut parts) = ([0.0; 3], [0.0; 3]);
        add(0..50, &mut whole);
        add(0..17, &mut parts);
        add(17..50, &mut parts);
        assert!(whole == parts && whole[0] > 0.0);
    }
}

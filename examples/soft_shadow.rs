//! A renderer's use of paths: one camera sample splits into several shadow rays.
//!
//! Each pixel sees a strip of floor under a square light, which a wall partly hides. The program
//! spends the same number of shadow rays in three ways, and prints the error of each.
//!
//!     cargo run --release --example soft_shadow

use cuqmc::kernels::path::Path;
use cuqmc::kernels::prelude::*;

/// The key of the domain for shadow rays. Any number will do, if no other branch has it.
const LIGHT: u32 = 0;

const SIDE: u32 = 64;
const SAMPLES: u32 = 8;
const SHADOW_RAYS: u32 = 8;

type Numbers = Path<ShiftedLattice<'static>>;

/// Whether a place on the floor, from 0 to 1, sees the point (u, v) of the light.
fn is_lit(floor: f32, [u, v]: [f32; 2]) -> bool {
    0.7 * u + 0.3 * v < floor
}

/// The share of the light that a place sees: the area of the square on one side of that line.
fn exact(floor: f32) -> f32 {
    let corner = |offset: f32| (floor - offset).max(0.0).powi(2);
    (corner(0.0) - corner(0.3) - corner(0.7)) / (2.0 * 0.7 * 0.3)
}

/// The root-mean-square error over the image. `on_light` chooses the point for one shadow ray.
fn error(on_light: impl Fn(&Numbers, u32) -> [f32; 2]) -> f32 {
    let mut squares = 0.0;
    for (x, y) in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y))) {
        let mut error = 0.0;
        for i in 0..SAMPLES {
            let mut path = ShiftedLattice::new().path(x, y, i);
            let [in_pixel, _] = path.next2();
            let floor = (x as f32 + in_pixel) / SIDE as f32;
            let lit = (0..SHADOW_RAYS).filter(|&k| is_lit(floor, on_light(&path, k))).count();
            error += lit as f32 / SHADOW_RAYS as f32 - exact(floor);
        }
        squares += (error / SAMPLES as f32).powi(2);
    }
    (squares / (SIDE * SIDE) as f32).sqrt()
}

fn main() {
    let split = error(|path, k| path.split(LIGHT, SHADOW_RAYS, k).next2());
    let open = error(|path, k| path.split_open(LIGHT, k).next2());
    let white = error(|path, k| {
        let mut ray = path.split(LIGHT, SHADOW_RAYS, k);
        [ray.white_noise(), ray.white_noise()]
    });
    println!("split, with the count known: {split:.4}");
    println!("split, with the count open:  {open:.4}");
    println!("white noise:                 {white:.4}");
    assert!(split < open && open < white, "each kind of stratification should lower the error");
}

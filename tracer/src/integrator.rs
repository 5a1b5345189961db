//! Where the renderer meets the sampler: which dimension makes which decision.
//!
//! | Dimensions | Decision |
//! |---|---|
//! | 0, 1 | the place in the pixel's filter |
//! | 2, 3 | the place on the lens |
//! | 4 + 4b, 5 + 4b | bounce b: a light, and the place on it |
//! | 6 + 4b, 7 + 4b | bounce b: the next direction |
//! | 36 + b | bounce b: Russian roulette |
//!
//! Every bounce draws the same number of dimensions, whatever happens in it. Otherwise one branch
//! would shift all later decisions, and a pixel's samples would be stratified in none of them.

use core::ops::Range;

use cuqmc_kernels::Folded;
use cuqmc_kernels::path::Path as Numbers;
use cuqmc_kernels::prelude::*;

use crate::camera::Frame;
use crate::path::Path;
use crate::scene::Scene;
use crate::vector::Color;

/// How often a path scatters at most.
pub(crate) const BOUNCES: u32 = 8;
/// Roulette spares the first bounces, which carry most of the light.
const SAFE_BOUNCES: u32 = 2;

/// Roulette matters least, so it comes last, after four dimensions for the camera and four for each
/// bounce. Among the others it would break up their fours.
const ROULETTE: u32 = 4 + 4 * BOUNCES;

/// How many dimensions a path may draw.
pub const DIMENSIONS: u32 = ROULETTE + BOUNCES;

/// Adds the linear RGB radiance of these samples of pixel (x, y) to `sum`.
///
/// Samples are added in order, so a range gives the same bits however it is split among calls.
// On a GPU, a call would put its arguments in local memory.
#[inline(always)]
pub fn add_samples(
    scene: &Scene,
    frame: &Frame,
    sampler: impl PixelSampler,
    [x, y]: [u32; 2],
    samples: Range<u32>,
    sum: &mut [f64; 3],
) {
    let sampler = Folded::new(sampler, frame.is_folded());
    let [mut red, mut green, mut blue] = *sum;
    for index in samples {
        let color = radiance(scene, frame, [x, y], sampler.path(x, y, index));
        red += f64::from(color.x);
        green += f64::from(color.y);
        blue += f64::from(color.z);
    }
    *sum = [red, green, blue];
}

/// Follows one path. Only this loop is generic, so a further sampler costs little code.
#[inline(always)]
fn radiance(
    scene: &Scene,
    frame: &Frame,
    pixel: [u32; 2],
    mut numbers: Numbers<impl PixelSampler>,
) -> Color {
    let mut fates = numbers;
    fates.skip(ROULETTE + SAFE_BOUNCES);
    let [filter_u, filter_v, lens_u, lens_v] = numbers.next4();
    let on_film = frame.film_point(pixel, [filter_u, filter_v]);
    let mut path = Path::new(scene.camera.ray(on_film, [lens_u, lens_v]));

    let mut bounce = 0;
    while let Some(surface) = path.advance(scene) {
        if bounce == BOUNCES {
            break;
        }
        // The pair that places the point also picks the light. With a dimension of its own for the
        // pick, each light would get a haphazard subset of the pairs rather than a stratified one.
        let (light, on_light) = numbers.choose2_smooth(scene.light_count());
        path.gather_light(scene, &surface, light, on_light);
        if !path.scatter(&surface, numbers.next2()) {
            break;
        }
        if bounce >= SAFE_BOUNCES && !path.survives_roulette(fates.next1()) {
            break;
        }
        bounce += 1;
    }
    path.radiance
}

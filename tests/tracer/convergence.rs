//! Every sampler converges to the image that white noise does.

use cuqmc::Sampler;
use cuqmc_tracer::Scene;
use image::Rgb32FImage;

use crate::tracer::render;

/// The mean absolute difference, and the difference of the means, relative to the reference.
fn errors(image: &Rgb32FImage, reference: &Rgb32FImage) -> (f32, f32) {
    let relative = image.iter().zip(reference.iter()).map(|(a, b)| (a - b) / (b + 0.02));
    let count = image.len() as f32;
    (relative.clone().map(f32::abs).sum::<f32>() / count, relative.sum::<f32>() / count)
}

#[test]
fn every_sampler_converges_to_the_same_image() {
    for scene in Scene::NAMES {
        // Below the Cornell box's lamp, whose edge would need far more samples.
        let view = format!("--scene {scene} --size 12x10 --window 0,3,12,7");
        let reference = render(&format!("{view} --sampler independent --seed 99 --spp 32768"));
        for sampler in Sampler::all() {
            let at = |spp| {
                errors(&render(&format!("{view} --sampler {sampler} --spp {spp}")), &reference)
            };
            let ((coarse, _), (fine, bias)) = (at(32), at(2048));
            // White noise gains a factor of 8, less the reference's own error.
            assert!(fine < coarse / 5.0, "{scene}, {sampler}: from {coarse} to {fine}");
            // Noise cancels among the pixels to about a seventh, and a bias does not.
            assert!(bias.abs() < fine / 2.0, "{scene}, {sampler}: a bias of {bias}");
        }
    }
}

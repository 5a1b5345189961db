//! Every pixel of a window estimates some integrals.

use super::image::ErrorImage;
use super::integrand::Integrand;
use super::samples::{Run, Samples};
use crate::backend::cpu::Cpu;
use crate::error::Result;
use crate::simd::with_isa;

/// Samples are summed as `f32` this many at a time, which loses less than their own rounding.
const BATCH: u32 = 16;

/// The error of each integrand, at `count` samples, in the window at `corner`.
pub(super) fn errors(
    samples: &Samples,
    integrands: &[Integrand],
    count: u32,
    corner: [u32; 2],
    side: u32,
) -> Result<Vec<ErrorImage>> {
    let used = integrands.iter().flat_map(Integrand::dimensions);
    let (first, last) = used.fold((u32::MAX, 0), |(first, last), j| (first.min(j), last.max(j)));
    let run = Run { corner, side, count, dimensions: first..last + 1 };
    let fill = samples.start(&run)?;

    let pixels = (side * side) as usize;
    let unsampled = |integrand: &Integrand| ErrorImage {
        width: side as usize,
        height: side as usize,
        values: vec![-integrand.integral(); pixels],
    };
    let mut images: Vec<ErrorImage> = integrands.iter().map(unsampled).collect();
    let (mut planes, mut sums, mut scratch) = (Vec::new(), vec![0.0; pixels], vec![0.0; pixels]);
    let token = Cpu::serial().token();
    for start in (0..count).step_by(BATCH as usize) {
        let batch = BATCH.min(count - start);
        let sample_len = (last - first + 1) as usize * pixels;
        planes.resize(batch as usize * sample_len, 0f32);
        fill(start..start + batch, &mut planes)?;
        for (integrand, image) in integrands.iter().zip(&mut images) {
            sums.fill(0.0);
            for sample in planes.chunks(sample_len) {
                let plane = |j: u32| &sample[(j - first) as usize * pixels..][..pixels];
                // The compiler vectorises the plain loops for each instruction set.
                with_isa!(token, isa => integrand.add_to(&mut sums, &mut scratch, plane),
                    scalar => integrand.add_to(&mut sums, &mut scratch, plane));
            }
            let share = 1.0 / f64::from(count);
            image
                .values
                .iter_mut()
                .zip(&sums)
                .for_each(|(error, &sum)| *error += f64::from(sum) * share);
        }
    }
    Ok(images)
}

//! A rendered image's error, from the library's meter, and a picture of it.

use anyhow::Result;
use cuqmc::quality::ErrorImage;
use image::{Rgb, Rgb32FImage, RgbImage};

pub fn relative_error(image: &Rgb32FImage, reference: &Rgb32FImage) -> Result<ErrorImage> {
    Ok(ErrorImage::of_render(image.width() as usize, image.height() as usize, image, reference)?)
}

/// The error in shades of grey, of which the middle one is none. It is magnified by the square
/// root of `spp`, so that white noise looks the same at every count.
pub fn picture(error: &ErrorImage, spp: u64) -> RgbImage {
    let (width, height, gain) = (error.width(), error.height(), 128.0 * (spp as f64).sqrt());
    // The error lacks the image's outermost pixels, so these repeat their neighbours.
    let inside = |place: u32, side: usize| (place as usize).clamp(1, side) - 1;
    RgbImage::from_fn(width as u32 + 2, height as u32 + 2, |x, y| {
        let error = error.values()[inside(y, height) * width + inside(x, width)];
        Rgb([(128.5 + gain * error) as u8; 3])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_shows_an_error_in_its_place() {
        let reference = Rgb32FImage::from_pixel(40, 32, Rgb([0.48; 3]));
        let mut image = reference.clone();
        image[(7, 20)] = Rgb([0.48 - 0.0625; 3]);
        let mut expected = RgbImage::from_pixel(40, 32, Rgb([128; 3]));
        expected[(7, 20)] = Rgb([64; 3]);
        assert!(picture(&relative_error(&image, &reference).unwrap(), 16) == expected);
    }
}

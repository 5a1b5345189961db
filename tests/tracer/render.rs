//! `cuqmc render`: its files, its options and its refusals.

use cuqmc_kernels::prelude::*;
use cuqmc_tracer::{Frame, Scene, add_samples};
use image::imageops::crop_imm;

use crate::tracer::{Folder, assert_refused, render};

#[test]
fn an_exr_holds_each_pixels_mean_across_passes_and_bands() {
    let scene = Scene::named("glossy").unwrap();
    for (width, height, spp) in [(7, 5, 300), (1000, 270, 1)] {
        let image = render(&format!("--scene glossy --size {width}x{height} --spp {spp} --seed 5"));
        let (frame, sampler) = (Frame::new(width, height), ShiftedLattice::new().seed(5));
        assert_eq!(image.dimensions(), (width, height));
        for (x, y, found) in image.enumerate_pixels() {
            let mut sum = [0.0; 3];
            add_samples(&scene, &frame, sampler, [x, y], 0..spp, &mut sum);
            assert_eq!(found.0, sum.map(|it| (it / f64::from(spp)) as f32), "{x},{y}");
        }
    }
}

#[test]
fn a_png_is_the_exr_in_srgb() {
    let (folder, options) = (Folder::new(), "--size 40x30 --spp 4");
    let report = folder.json(&format!("render {options} -o image.PNG"));
    assert_eq!([&report["width"], &report["height"], &report["spp"]], [40, 30, 4]);
    let decode = |code: f32| match code / 255.0 {
        dark if dark <= 0.04045 => dark / 12.92,
        bright => ((bright + 0.055) / 1.055).powf(2.4),
    };
    let (shown, linear) = (folder.image("image.PNG").into_rgb8(), render(options));
    assert!(linear.iter().any(|&value| value > 10.0), "EXR does not clip the lamp");
    for (&code, value) in shown.iter().zip(linear.iter()) {
        let rounded_from = decode(f32::from(code) - 0.51)..decode(f32::from(code) + 0.51);
        assert!(rounded_from.contains(&value.min(1.0)), "{value} as {code}");
    }
}

#[test]
fn neither_a_window_nor_threads_change_a_pixel() {
    for sampler in cuqmc::Sampler::all() {
        let options = format!("--sampler {sampler} --scene shadows --size 33x21 --spp 3");
        let whole = render(&format!("{options} --threads 1"));
        let part = render(&format!("{options} --threads 3 --window 9,4,20,15"));
        assert!(crop_imm(&whole, 9, 4, 20, 15).to_image() == part, "{sampler}");
    }
}

#[test]
fn every_option_of_a_sampler_reaches_the_image() {
    let mut images = Vec::new();
    for options in [
        "",
        "--seed 1",
        "--fold",
        "--generator kuo",
        "--sampler random-lattice",
        "--sampler random-lattice --instances 4",
        "--sampler z-sobol",
        "--sampler z-sobol --declared-spp 64",
    ] {
        let image = render(&format!("--size 8x8 --spp 8 {options}"));
        assert!(!images.contains(&image), "{options}");
        images.push(image);
    }
}

#[test]
fn wrong_calls_are_refused_before_any_work() {
    for (options, status, words) in [
        ("-o a.jpg", 2, ".png or .exr"),
        ("-o a.png --scene kitchen", 2, "cornell, shadows, glossy"),
        ("-o a.png --spp 0", 2, "at least 1"),
        ("-o a.png --size 0x9", 2, "1 to 32768"),
        ("-o a.png --size 32768x32768", 2, "--window"),
        ("-o a.png --window 600,0,41,1", 2, "outside"),
        ("-o a.png --instances 4", 2, "takes no"),
        ("-o absent/a.png --spp 4000000", 1, "cannot write absent/a.png"),
    ] {
        assert_refused(&format!("render {options}"), status, words);
    }
}

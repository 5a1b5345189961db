//! `cuqmc compare`: its measures, its figure and its refusals.

use image::RgbImage;
use serde_json::Value;

use crate::tracer::{Folder, assert_refused};

fn list<'a>(values: &'a Value, key: &str) -> Vec<&'a Value> {
    values.as_array().unwrap().iter().map(|value| &value[key]).collect()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn the_default_is_the_papers_samplers_and_z_sobol_on_every_scene() {
    let (folder, call) = (Folder::new(), "compare --size 32x32 --spp 4,1");
    let report = folder.json(call);
    assert_eq!(list(&report["scenes"], "scene"), ["cornell", "shadows", "glossy"]);
    let scene = &report["scenes"][2];
    assert_eq!(scene["reference"]["spp"], 64);
    assert_eq!(
        list(&scene["samplers"], "sampler"),
        ["hilbert-halton", "shifted-lattice", "random-lattice", "image-halton", "z-sobol"]
    );
    let (ours, baseline) = (&scene["samplers"][1], &scene["samplers"][4]);
    assert_eq!(list(&ours["counts"], "spp"), [1, 4]);
    let product =
        |it: &Value| list(&it["counts"], "blurred").into_iter().map(number).product::<f64>();
    let ratio = (product(ours) / product(baseline)).sqrt();
    assert!((number(&ours["ratio"]["blurred"]) / ratio - 1.0).abs() < 1e-12);

    let table = String::from_utf8(folder.succeed(call).stdout).unwrap();
    let raw = format!("{:.3}%", 100.0 * number(&ours["counts"][0]["raw"]));
    assert!(
        table.lines().any(|line| line.starts_with("shifted-lattice") && line.contains(&raw)),
        "{table}"
    );
    assert!(folder.image("compare.png").height() > 6 * 32);
}

#[test]
fn white_noise_halves_with_four_times_the_samples() {
    let call =
        "compare --scene cornell --sampler independent --size 64x48 --spp 4,16 --replicates 4";
    let scene = &Folder::new().json(call)["scenes"][0];
    let counts = &scene["samplers"][0]["counts"];
    let gain = number(&counts[0]["raw"]) / number(&counts[1]["raw"]);
    assert!((1.8..2.2).contains(&gain), "{gain}");
    assert!(scene["samplers"][0]["ratio"].is_null(), "there is no baseline");
}

#[test]
fn the_reference_is_independent_and_knows_its_own_error() {
    // Samples that it shared with the image would hide part of the image's error.
    let call = "compare --scene shadows --sampler owen-sobol --size 96x64 --spp 8 --seed 0";
    let errors = |spp| {
        let scene = &Folder::new().json(&format!("{call} --reference-spp {spp}"))["scenes"][0];
        let (image, reference) = (&scene["samplers"][0]["counts"][0], &scene["reference"]);
        (number(&image["raw"]), number(&reference["raw"]))
    };
    let ((against_poor, poor), (against_good, _)) = (errors(16), errors(256));
    let expected = against_good.hypot(poor);
    assert!((against_poor / expected - 1.0).abs() < 0.1, "{against_poor}, not {expected}");
}

#[test]
fn an_option_adds_a_column_for_the_samplers_that_take_it() {
    let call =
        "compare --scene shadows --size 32x32 --spp 8 --sampler random-lattice,z-sobol,z-sobol";
    let report = Folder::new().json(&format!("{call} --instances 4 -o figure.svg"));
    let samplers = &report["scenes"][0]["samplers"];
    assert_eq!(list(samplers, "sampler"), ["random-lattice", "random-lattice ×4", "z-sobol"]);
    assert_ne!(samplers[0]["ratio"], samplers[1]["ratio"]);
}

fn contains(figure: &RgbImage, crop: &RgbImage) -> bool {
    let is_at = |left, top| {
        let mut pixels = crop.enumerate_pixels();
        pixels.all(|(x, y, pixel)| figure.get_pixel_checked(left + x, top + y) == Some(pixel))
    };
    figure.enumerate_pixels().any(|(left, top, _)| is_at(left, top))
}

#[test]
fn the_figure_shows_the_pixels_that_render_makes() {
    let (folder, view, crop) = (Folder::new(), "--scene glossy --size 160x120", "30,50,100,9");
    folder.succeed(&format!("compare {view} --window 20,40,120,32 --crop {crop} --spp 1,2"));
    let figure = folder.image("compare.png").into_rgb8();
    for (options, shown) in
        [("--spp 1", true), ("--sampler z-sobol --spp 2", true), ("--spp 3", false)]
    {
        folder.succeed(&format!("render {view} --window {crop} {options} -o crop.png"));
        assert_eq!(contains(&figure, &folder.image("crop.png").into_rgb8()), shown, "{options}");
    }
}

#[test]
fn errors_are_shown_in_grey() {
    let folder = Folder::new();
    let is_grey = |options| {
        folder.succeed(&format!("compare --scene cornell --size 32x32 --spp 1 {options}"));
        let figure = folder.image("compare.png").into_rgb8();
        figure.pixels().all(|pixel| pixel[0] == pixel[1])
    };
    assert!(is_grey("--errors") && !is_grey(""));
}

#[test]
fn wrong_calls_are_refused_before_any_work() {
    for (options, status, words) in [
        ("-o a.exr", 2, ".png or .svg"),
        ("--spp 4,0", 2, "at least 1"),
        ("--reference-spp 256", 2, "raise --reference-spp"),
        ("--replicates 0", 2, "1..=256"),
        ("--size 31x100", 2, "at least 32"),
        ("--crop 0,0,0,5", 2, "1 to 512"),
        ("--crop 4294967295,0,9,9", 2, "outside"),
        ("--window 9,9,40,40 --crop 8,9,5,5", 2, "outside"),
        ("--sampler z-sobol --instances 4", 2, "z-sobol takes no"),
        ("--generator absent.txt", 2, "neither a file nor"),
        ("-o absent/a.png", 1, "cannot write absent/a.png"),
    ] {
        assert_refused(&format!("compare {options}"), status, words);
    }
}

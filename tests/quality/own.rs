//! Measuring somebody else's samples.

use cuqmc::quality::{Case, ErrorImage, Experiment, Noise, Samples};
use cuqmc::{Request, Sampler};

use crate::common::{Shell, generate};

#[test]
fn an_array_and_a_function_measure_as_the_sampler_that_made_them() {
    let builder = Request::pixels(Sampler::default()).seed(2);
    let shape = [20, 24, 4, 6];
    let values = generate::<u32>(builder.clone().size(24, 20).count(4).dimensions(6));
    let experiment = Experiment::new(Case::Edges4d).fitted_to(shape).counts(&[1, 4]).integrands(4);
    let expected = experiment.measure(&builder).unwrap();
    let array = Samples::from_array(shape, &values).unwrap();
    assert_eq!(experiment.measure_samples(&array).unwrap(), expected);

    let sampler =
        cuqmc::internal::AnySampler::new(builder.size(24, 20).count(4).dimensions(6)).unwrap();
    let function = Samples::from_fn(|x, y, index, dimension| {
        let mut value = [0.0];
        sampler.draw(x, y, index.into(), dimension, &mut value).unwrap();
        value[0]
    });
    assert_eq!(experiment.measure_samples(&function).unwrap(), expected);

    let refusals = [
        (experiment.clone().counts(&[5]), "only 4"),
        (experiment.clone().dimensions(0..8), "only 6 dimensions"),
        (experiment.clone().side(21), "outside the 24x20"),
    ];
    for (experiment, cause) in refusals {
        assert!(experiment.measure_samples(&array).unwrap_err().to_string().contains(cause));
    }
    for wrong in [f32::NAN, -0.1, 1.5] {
        let error = experiment.measure_samples(&Samples::from_fn(|_, _, _, _| wrong)).unwrap_err();
        assert!(error.to_string().contains("from 0 to 1"));
    }
    assert!(Samples::from_array([20, 24, 4, 7], &values).is_err());
}

#[test]
fn wrong_images_are_refused() {
    assert!(ErrorImage::new(3, 2, vec![0.0; 5]).is_err());
    assert!(ErrorImage::new(0, 0, Vec::new()).is_err());
    assert!(ErrorImage::new(1, 1, vec![f64::NAN]).is_err());
    assert!(ErrorImage::of_render(3, 3, &[0.0; 27], &[0.0; 9]).is_err());
    let narrow = ErrorImage::new(40, 9, vec![0.5; 360]).unwrap();
    assert!(Noise::of(&narrow).is_err() && narrow.blurred().values().is_empty());
}

#[test]
fn the_command_rates_a_file_as_the_sampler_that_wrote_it() {
    let shell = Shell::new();
    let quality = "quality --input in.npy --case edges,smooth --integrands 6 --side 24";
    for dtype in ["f32", "f64", "u32"] {
        shell.ok(&format!("pixels --size 40x30 --spp 8 --dims 5 --dtype {dtype} -o in.npy"));
        let report = shell.json(&format!("{quality} --sampler shifted-lattice --spp 1,4 --dims 4"));
        let [_, file, named, ..] = &report["results"].as_array().unwrap()[..] else { panic!() };
        assert_eq!([&file["sampler"], &named["sampler"]], ["in.npy", "shifted-lattice"]);
        let blurred = |entry: &serde_json::Value| entry["ratio"]["blurred"].as_f64().unwrap();
        assert!((blurred(file) / blurred(named) - 1.0).abs() < 1e-3, "{report}");
    }
    shell.ok("pixels --sampler z-sobol --size 40x30 --spp 8 --dims 5 -o in.npy");
    let report = shell.json(&format!("{quality} --images in.png"));
    assert_eq!(report["results"][1]["counts"][0]["spp"], 8);
    assert_eq!(report["results"][1]["ratio"], serde_json::json!({ "raw": 1.0, "blurred": 1.0 }));

    shell.fails(&format!("{quality} --spp 16"), 2, "only 8");
    shell.fails(&format!("{quality} --dims 6"), 2, "only 5 dimensions");
    shell.fails(&format!("{quality} --fold"), 2, "do not change the samples of --input");
    shell.ok("pixels --size 40x30 --spp 8 --dims 5 --normal --seed 1 -o in.npy");
    shell.fails(quality, 2, "from 0 to 1");
    shell.ok("points --count 64 --dims 4 -o in.npy");
    shell.fails(quality, 2, "(height, width, spp, dims)");
}

//! The tracer's PTX, against the CPU.

use cuqmc_tracer::PTX;

use crate::driver::cuqmc;

fn render(options: &str) -> image::Rgb32FImage {
    let folder = tempfile::tempdir().unwrap();
    let output =
        cuqmc(&format!("render -o a.exr {options}")).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    image::open(folder.path().join("a.exr")).unwrap().into_rgb32f()
}

/// `ptxas` may fuse a multiplication and an addition unless both name their rounding.
#[test]
fn the_ptx_leaves_no_rounding_to_the_gpu() {
    assert!(PTX.contains("mul.rn.f32"));
    for loose in ["\tmul.f", "\tadd.f", "\tsub.f", "fma.", ".approx", ".full", ".ftz"] {
        assert!(!PTX.contains(loose), "{loose}");
    }
}

#[test]
fn every_kernel_renders_the_bits_of_the_cpu() {
    let samplers = cuqmc::Sampler::all().map(|sampler| format!("--sampler {sampler} --seed 3"));
    let options = ["", "--fold", "--generator kuo", "--sampler random-lattice --instances 2"];
    let scenes = cuqmc_tracer::Scene::NAMES.iter().cycle();
    let cases = samplers.chain(options.map(String::from)).zip(scenes);
    let cases = cases.map(|(options, scene)| {
        format!("{options} --scene {scene} --size 23x17 --window 2,1,19,15 --spp 3")
    });
    // The last takes two launches.
    for options in cases.chain(["--size 4x3 --spp 257".into()]) {
        let [gpu, cpu] = ["cuda", "cpu"].map(|it| render(&format!("{options} --backend {it}")));
        assert!(gpu == cpu && cpu.iter().any(|&value| value > 0.0), "{options}");
    }
}

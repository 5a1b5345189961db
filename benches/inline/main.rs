//! The default sampler of the C++ header beside OpenQMC's lattice, both inlined into one loop over
//! paths of 32 dimensions. `CXX` names the compiler.

use std::hint::black_box;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use cuqmc_benches::race::{Fill, SMALL, race};
use libloading::Library;

const DIMENSIONS: usize = 32;
const SAMPLES: usize = 16;
const SEED: u32 = 7;

/// The function in `paths.cpp`, its description, and the same work for OpenQMC with and without AVX2.
type Workload = (&'static str, &'static str, fn(&mut [f32], bool));

const WORKLOADS: [Workload; 4] = [
    ("fours", "8 draws of four", openqmc::<4, true>),
    ("pairs", "16 draws of two", openqmc::<2, true>),
    ("fours_into_an_array", "8 draws of four, straight into an array", openqmc::<4, false>),
    ("domains", "8 domains, with a draw of four in each", openqmc::<4, true>),
];

fn main() -> Result<()> {
    cuqmc_benches::sections::run("docs/performance/cpp.md", &[("paths", paths)])
}

fn paths() -> Result<String> {
    let mut builds = vec![("-O2", false)];
    if has_avx2() {
        builds.push(("-O3 -march=x86-64-v3", true));
    }
    let mut rows = Vec::new();
    for (options, avx2) in builds {
        let library = compile(options)?;
        for (function, description, theirs) in WORKLOADS {
            // SAFETY: all functions of `paths.cpp` have this type.
            let ours: extern "C" fn(*mut f32, u32, u32) =
                *unsafe { library.get(function.as_bytes()) }?;
            let ours: Fill = Box::new(move |out| {
                ours(out.as_mut_ptr(), (out.len() / (SAMPLES * DIMENSIONS)) as u32, SEED);
                out.len()
            });
            let theirs: Fill = Box::new(move |out| {
                theirs(out, avx2);
                out.len()
            });
            let times = race(SMALL, vec![("ours".into(), ours), ("theirs".into(), theirs)]);
            let [ours, theirs] = ["ours", "theirs"].map(|name| times[name] * DIMENSIONS as f64);
            let ratio = theirs / ours;
            rows.push(format!(
                "`{options}` | {description} | {ours:.0} | {theirs:.0} | {ratio:.1}"
            ));
        }
    }
    Ok(cuqmc_benches::markdown::table(
        "Options | A path of | cuqmc, ns | OpenQMC, ns | Times as fast",
        rows,
    ))
}

fn compile(options: &str) -> Result<Library> {
    let (folder, compiler) = (tempfile::tempdir()?, std::env::var("CXX").unwrap_or("c++".into()));
    let library = folder.path().join("paths.so");
    let status = Command::new(&compiler)
        .args(options.split(' '))
        .args(["-shared", "-fPIC", "-Icapi/include", "benches/inline/paths.cpp", "-o"])
        .arg(&library)
        .current_dir(cuqmc_benches::in_project("."))
        .status()
        .with_context(|| format!("cannot start {compiler}"))?;
    ensure!(status.success(), "{compiler} failed");
    // SAFETY: the library runs nothing when it is loaded.
    Ok(unsafe { Library::new(library) }?)
}

fn has_avx2() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// OpenQMC's fastest sampler, from its port to Rust. It gives at most four dimensions a domain.
fn openqmc<const N: usize, const ONE_BY_ONE: bool>(out: &mut [f32], avx2: bool) {
    #[cfg(target_arch = "x86_64")]
    if avx2 {
        #[target_feature(enable = "avx2,bmi1,bmi2,fma,lzcnt")]
        fn wide<const N: usize, const ONE_BY_ONE: bool>(out: &mut [f32]) {
            openqmc_paths::<N, ONE_BY_ONE>(out)
        }
        // SAFETY: `avx2` is only set on a processor that has these features.
        return unsafe { wide::<N, ONE_BY_ONE>(out) };
    }
    assert!(!avx2);
    openqmc_paths::<N, ONE_BY_ONE>(out)
}

#[inline(always)]
fn openqmc_paths<const N: usize, const ONE_BY_ONE: bool>(out: &mut [f32]) {
    let frame = black_box(SEED) as i32;
    for (pixel, samples) in (0..).zip(out.chunks_exact_mut(SAMPLES * DIMENSIONS)) {
        for (i, path) in (0..).zip(samples.chunks_exact_mut(DIMENSIONS)) {
            let sampler = openqmc::LatticeSampler::new(pixel % 8, pixel / 8, frame, i);
            for (key, draw) in (0..).zip(path.chunks_exact_mut(N)) {
                for (to, value) in
                    draw.iter_mut().zip(sampler.new_domain(key).draw_sample_f32::<N>())
                {
                    match ONE_BY_ONE {
                        // SAFETY: a reference is a valid pointer.
                        true => unsafe { std::ptr::write_volatile(to, value) },
                        false => *to = value,
                    }
                }
            }
        }
    }
}

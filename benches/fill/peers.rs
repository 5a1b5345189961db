//! The peers, each at its best, and the limit that memory sets.

use std::ffi::{c_int, c_uint, c_void};
use std::process::Command;
use std::ptr::null_mut;

use anyhow::{Result, ensure};
use libloading::Library;
use rayon::prelude::*;
use sobol::params::JoeKuoD6;

use crate::ours::{DIMENSIONS, SAMPLES};
use cuqmc_benches::race::Fill;

/// A constant, stored by the widest vectors. A streaming fill goes past the caches.
pub fn bare_fill(streaming: bool, threads: usize) -> Result<Fill> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
    Ok(Box::new(move |out| {
        if threads == 1 {
            store_constant(out, streaming);
        } else {
            let parts = out.par_chunks_mut(out.len() / threads);
            pool.install(|| parts.for_each(|part| store_constant(part, streaming)));
        }
        out.len()
    }))
}

fn store_constant(out: &mut [f32], streaming: bool) {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::*;
        macro_rules! by_vectors {
            ($feature:tt, $Vector:ty, $splat:ident, $stream:ident) => {{
                #[target_feature(enable = $feature)]
                fn store(out: &mut [$Vector], streaming: bool) {
                    if !streaming {
                        return out.fill($splat(0.5));
                    }
                    for to in out {
                        // SAFETY: `to` is a whole, aligned vector, and the fence follows.
                        unsafe { $stream(std::ptr::from_mut(to).cast(), $splat(0.5)) }
                    }
                    _mm_sfence();
                }
                if is_x86_feature_detected!($feature) {
                    // SAFETY: the processor has the feature, and any floats are a vector.
                    return unsafe { store(out.align_to_mut().1, streaming) };
                }
            }};
        }
        by_vectors!("avx512f", __m512, _mm512_set1_ps, _mm512_stream_ps);
        by_vectors!("avx", __m256, _mm256_set1_ps, _mm256_stream_ps);
    }
    let _ = streaming;
    out.fill(0.5);
}

pub fn sobol_crate() -> Fill {
    // The sequence ends after 2^24 points.
    let mut points = sobol::Sobol::<f32>::new(DIMENSIONS, &JoeKuoD6::minimal()).cycle();
    Box::new(move |out| {
        for (row, point) in out.chunks_exact_mut(DIMENSIONS).zip(&mut points) {
            row.copy_from_slice(&point);
        }
        out.len()
    })
}

/// All samples of one pixel after another. The compiler sees the whole loop, and may vectorise it.
#[inline(always)]
fn pixel_by_pixel(out: &mut [f32], draw: impl Fn(u32, u32, u32) -> [f32; 4]) -> usize {
    for (pixel, out) in (0..).zip(out.chunks_exact_mut(SAMPLES * DIMENSIONS)) {
        for (index, out) in (0..).zip(out.chunks_exact_mut(DIMENSIONS)) {
            for (group, out) in (0..).zip(out.as_chunks_mut().0) {
                *out = draw(pixel, index, group);
            }
        }
    }
    out.len()
}

pub fn sobol_burley() -> Fill {
    Box::new(|out| {
        widest(
            #[inline(always)]
            || {
                pixel_by_pixel(
                    out,
                    #[inline(always)]
                    |pixel, index, group| sobol_burley::sample_4d(index, group, pixel),
                )
            },
        )
    })
}

/// OpenQMC's fastest sampler, from its port to Rust.
pub fn openqmc() -> Fill {
    #[inline(always)]
    fn draw(pixel: u32, index: u32, group: u32) -> [f32; 4] {
        let sample =
            openqmc::LatticeSampler::new(pixel as i32 % 256, pixel as i32 / 256, 0, index as i32);
        sample.new_domain(group as i32).draw_sample_f32()
    }
    Box::new(|out| {
        widest(
            #[inline(always)]
            || pixel_by_pixel(out, draw),
        )
    })
}

/// Compiles a peer that has no dispatch of its own for the processor's widest vectors.
#[inline(always)]
fn widest<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi1,bmi2,lzcnt,popcnt")]
        fn avx512<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // `fearless_simd` passes over the AVX-512 of processors before Ice Lake.
        let is_passed_over = fearless_simd::Level::new().as_avx512().is_none();
        if is_passed_over
            && cuqmc::internal::InstructionSet::available()
                .any(|set| set == cuqmc::internal::InstructionSet::Avx512)
        {
            // SAFETY: that instruction set has all these features.
            return unsafe { avx512(work) };
        }
    }
    fearless_simd::dispatch!(fearless_simd::Level::new(), _isa => work())
}

/// The library that `variable` names, for the rest of the run. Without one, the peer is skipped.
fn library(variable: &str, peer: &str) -> Result<Option<&'static Library>> {
    let Some(path) = std::env::var_os(variable) else {
        eprintln!("SKIPPED {peer}: `cargo xtask bench` installs it");
        return Ok(None);
    };
    // SAFETY: these libraries run nothing harmful when they are loaded.
    Ok(Some(Box::leak(Box::new(unsafe { Library::new(path) }?))))
}

type Handle = *mut c_void;

pub fn mkl(dimensions: usize) -> Result<Option<Fill>> {
    const SOBOL: c_int = 6 << 20;
    type NewStream = extern "C" fn(*mut Handle, c_int, c_uint) -> c_int;
    type Uniform = extern "C" fn(c_int, Handle, c_int, *mut f32, f32, f32) -> c_int;
    let Some(mkl) = library("CUQMC_MKL", "MKL")? else {
        return Ok(None);
    };
    // SAFETY: the signatures are those of mkl_vsl_functions.h.
    let (new, uniform) =
        unsafe { (*mkl.get::<NewStream>(b"vslNewStream")?, *mkl.get::<Uniform>(b"vsRngUniform")?) };
    let mut stream = null_mut();
    ensure!(new(&mut stream, SOBOL, dimensions as c_uint) == 0, "MKL gave no stream");
    Ok(Some(Box::new(move |out| {
        assert_eq!(uniform(0, stream, out.len() as c_int, out.as_mut_ptr(), 0.0, 1.0), 0);
        out.len()
    })))
}

pub fn curand() -> Result<Option<Fill>> {
    const SOBOL32: c_int = 201;
    type Create = extern "C" fn(*mut Handle, c_int) -> c_int;
    type SetDimensions = extern "C" fn(Handle, c_uint) -> c_int;
    type Uniform = extern "C" fn(Handle, *mut f32, usize) -> c_int;
    let Some(curand) = library("CUQMC_CURAND", "cuRAND")? else {
        return Ok(None);
    };
    // SAFETY: the signatures are those of curand.h.
    let (create, set_dimensions, uniform) = unsafe {
        (
            *curand.get::<Create>(b"curandCreateGeneratorHost")?,
            *curand.get::<SetDimensions>(b"curandSetQuasiRandomGeneratorDimensions")?,
            *curand.get::<Uniform>(b"curandGenerateUniform")?,
        )
    };
    let mut generator = null_mut();
    let statuses =
        [create(&mut generator, SOBOL32), set_dimensions(generator, DIMENSIONS as c_uint)];
    ensure!(statuses == [0, 0], "cuRAND gave no generator");
    Ok(Some(Box::new(move |out| {
        assert_eq!(uniform(generator, out.as_mut_ptr(), out.len()), 0);
        out.len()
    })))
}

/// MKL's inverse normal distribution function in double precision, on uniform numbers that are
/// already there. It runs in its default mode, which is its most accurate.
pub fn mkl_normals(len: usize) -> Result<Option<Fill>> {
    type Inverse = extern "C" fn(c_int, *const f64, *mut f64);
    let Some(mkl) = library("CUQMC_MKL", "MKL")? else {
        return Ok(None);
    };
    // SAFETY: the signature is that of mkl_vml_functions.h.
    let inverse = unsafe { *mkl.get::<Inverse>(b"vdCdfNormInv")? };
    let uniform = |n: u32| (f64::from(n.wrapping_mul(0x9e37_79b9)) + 0.5) / 2f64.powi(32);
    let uniforms: Vec<f64> = (0..len as u32).map(uniform).collect();
    let mut fill: Fill = Box::new(move |out| {
        let out = &mut bytemuck::cast_slice_mut::<f32, f64>(out)[..len];
        inverse(len as c_int, uniforms.as_ptr(), out.as_mut_ptr());
        len
    });
    let mut deviates = vec![0f64; len];
    fill(bytemuck::cast_slice_mut(&mut deviates));
    let variance = deviates.iter().map(|z| z * z).sum::<f64>() / len as f64;
    ensure!((variance - 1.0).abs() < 0.01, "MKL's deviates have a variance of {variance}");
    Ok(Some(fill))
}

/// The nanoseconds for one value of scipy's "engines", "defaults" or "normals", timed inside Python.
pub fn scipy(work: &str, len: usize) -> Result<Vec<(String, f64)>> {
    let Some(python) = std::env::var_os("CUQMC_PYTHON") else {
        eprintln!("SKIPPED scipy: `cargo xtask bench` installs it");
        return Ok(Vec::new());
    };
    let shape = [len / DIMENSIONS, DIMENSIONS].map(|extent| extent.to_string());
    let output = Command::new(python)
        .args(["-c", include_str!("scipy_times.py"), work])
        .args(shape)
        .output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(serde_json::from_slice(&output.stdout)?)
}

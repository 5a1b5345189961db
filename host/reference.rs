//! The reference: plain, slow code that follows the definitions, and that back ends are held to.
//!
//! It shares with the kernels what a definition is made of: hashes, tables of constants, the order
//! of a part's indices, and the functions for `f32` and for normal deviates, which are tested
//! against outside values. It shares none of their shortcuts, nor the code that builds their tables.
//!
//! ```
//! use cuqmc::{Backend, Request, Sampler, reference};
//!
//! let request = Request::pixels(Sampler::default()).size(8, 8).count(4).build()?;
//! let mut samples: Vec<f32> = Backend::auto().generate(&request)?;
//! assert_eq!(reference::compare(&request, &samples)?.mismatches, 0);
//!
//! samples[11] = 0.5;
//! let wrong = reference::compare(&request, &samples)?.first.unwrap();
//! assert_eq!((wrong.x, wrong.y, wrong.sample, wrong.dimension), (1, 0, 1, 1));
//! # Ok::<(), cuqmc::Error>(())
//! ```

use bytemuck::{bytes_of, cast, cast_slice};
use cuqmc_kernels::number::{fraction, to_f32_clz, to_fast_normal, to_normal};
use cuqmc_kernels::pixel::PRODUCT_DIMENSIONS;
use rayon::prelude::*;

use crate::block::{Axes, Block};
use crate::element::{Dtype, Element};
use crate::error::Result;
use crate::process::float_mode::with_default_floats;
use crate::process::threads::in_parallel;
use crate::request::Request;
use crate::samplers::plain;
use crate::simd::Format;

/// Coordinates that one thread checks at a time.
const PIECE: usize = 1 << 15;

/// How a buffer differs from the reference.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The number of values with other bits.
    pub mismatches: u64,
    /// The first of them in memory.
    pub first: Option<Mismatch>,
}

/// A value whose bits are not the reference's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The pixel's column. A sequence has 0.
    pub x: u32,
    /// The pixel's row. A sequence has 0.
    pub y: u32,
    /// The sample's index, or the point's position.
    pub sample: u64,
    /// The dimension.
    pub dimension: u32,
    /// What the buffer holds.
    pub found: f64,
    /// What the reference gives.
    pub expected: f64,
}

impl Comparison {
    /// This comparison and that of a later buffer, as one.
    #[must_use]
    pub fn then(self, later: Self) -> Self {
        Self { mismatches: self.mismatches + later.mismatches, first: self.first.or(later.first) }
    }
}

/// Writes the request's coordinates to `out`, as [`Backend::fill`](crate::Backend::fill) does.
pub fn fill<T: Element>(request: &Request, out: &mut [T]) -> Result<()> {
    fill_as(request, request.has_fractions(T::DTYPE), out)
}

fn fill_as<T: Element>(request: &Request, fractions: bool, out: &mut [T]) -> Result<()> {
    let format = request.format(T::DTYPE, out.len())?;
    with_default_floats(|| fill_checked(request, format, fractions, out));
    Ok(())
}

fn fill_checked<T: Element>(request: &Request, format: Format, fractions: bool, out: &mut [T]) {
    let block = request.block();
    let (count, dimensions) = (block.count as usize, block.dimensions as usize);
    let [pixel_stride, sample_stride, dimension_stride] = match block.axes {
        Axes::Rows => [count * dimensions, dimensions, 1],
        Axes::PixelPlanes => [1, dimensions * block.pixels(), block.pixels()],
        Axes::PointPlanes => [0, 1, count],
    };
    for pixel in 0..block.pixels() {
        let coordinate = pixel_reference(request, pixel);
        for (sample, position) in (block.first..=block.last()).enumerate() {
            let index = request.enumeration().index(position);
            for (j, dimension) in block.dimension_range().enumerate() {
                let at = pixel * pixel_stride + sample * sample_stride + j * dimension_stride;
                out[at] = match fractions {
                    true => {
                        cast(double(format, request.source().reference_fraction(index, dimension)))
                    }
                    false => element(format, coordinate(index, dimension)),
                };
            }
        }
    }
}

/// Compares `found` with the reference, bit for bit, on the current `rayon` pool.
pub fn compare<T: Element>(request: &Request, found: &[T]) -> Result<Comparison> {
    compare_as(request, request.has_fractions(T::DTYPE), found)
}

/// [`compare`] for values that were made from 32-bit coordinates, whatever their type. Such are the
/// `f64` of a kernel that converts a sequence's `coordinate`, and not its `fraction`.
pub fn compare_32_bits<T: Element>(request: &Request, found: &[T]) -> Result<Comparison> {
    compare_as(request, false, found)
}

fn compare_as<T: Element>(request: &Request, fractions: bool, found: &[T]) -> Result<Comparison> {
    request.format(T::DTYPE, found.len())?;
    let mut rest = found;
    let pair_up = |chunk: Request| {
        let (part, later) = rest.split_at(chunk.len());
        rest = later;
        (chunk, part)
    };
    let pieces: Vec<(Request, &[T])> = request.chunks(PIECE).map(pair_up).collect();
    let compared =
        pieces.into_par_iter().map(|(chunk, found)| compare_piece(&chunk, fractions, found));
    in_parallel(|| {
        compared.try_reduce(Comparison::default, |earlier, later| Ok(earlier.then(later)))
    })
}

fn compare_piece<T: Element>(
    request: &Request,
    fractions: bool,
    found: &[T],
) -> Result<Comparison> {
    let mut expected = vec![T::zeroed(); found.len()];
    fill_as(request, fractions, &mut expected)?;
    if cast_slice::<T, u8>(found) == cast_slice::<T, u8>(&expected) {
        return Ok(Comparison::default());
    }
    let wrong = (0..found.len()).filter(|&at| bytes_of(&found[at]) != bytes_of(&expected[at]));
    let first = wrong.clone().next().map(|at| {
        let Block { x, y, first: sample, first_dimension: dimension, .. } = request.block().at(at);
        Mismatch { x, y, sample, dimension, found: found[at].into(), expected: expected[at].into() }
    });
    Ok(Comparison { mismatches: wrong.count() as u64, first })
}

/// Writes each pixel's sum, as [`Backend::product_sums`](crate::Backend::product_sums) does.
pub fn product_sums(request: &Request, sums: &mut [u64]) -> Result<()> {
    request.check_product_sums(sums.len())?;
    let block = request.block();
    let sum_pixel = |(pixel, sum): (usize, &mut u64)| {
        let coordinate = pixel_reference(request, pixel);
        let product = |index: u64| {
            (0..block.dimensions.min(PRODUCT_DIMENSIONS)).fold(
                1 << 32,
                |product: u64, dimension| {
                    let factor = coordinate(index, dimension);
                    let factor = if request.is_folded() { plain::fold(factor) } else { factor };
                    product * u64::from(factor) / (1 << 32)
                },
            )
        };
        *sum = (block.first..=block.last()).map(product).sum();
    };
    in_parallel(|| sums.par_iter_mut().enumerate().for_each(sum_pixel));
    Ok(())
}

fn pixel_reference(request: &Request, pixel: usize) -> Box<dyn Fn(u64, u32) -> u32 + '_> {
    let [x, y, width, _] = request.window();
    request.source().reference(x + pixel as u32 % width, y + pixel as u32 / width)
}

fn double(format: Format, fraction: u64) -> f64 {
    match plain::cell(fraction, format.fold) {
        cell if format.normal => fraction::to_normal(cell << 11),
        cell => cell as f64 / (1u64 << 53) as f64,
    }
}

fn element<T: Element>(format: Format, coordinate: u32) -> T {
    let coordinate = if format.fold { plain::fold(coordinate) } else { coordinate };
    match T::DTYPE {
        Dtype::F32 if format.fast_normal => cast(to_fast_normal(coordinate)),
        Dtype::F32 if format.normal => cast(to_normal(coordinate) as f32),
        Dtype::F64 if format.normal => cast(to_normal(coordinate)),
        Dtype::F32 => cast(to_f32_clz(coordinate)),
        Dtype::F64 => cast(plain::to_f64(coordinate)),
        Dtype::F16 => cast(plain::to_f16(coordinate)),
        Dtype::Bf16 => cast(plain::to_bf16(coordinate)),
        Dtype::U32 => cast(coordinate),
    }
}

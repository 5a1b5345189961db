//! Single samples, by the kernels' own code.

use std::ops::Range;

use cuqmc::kernels::number::{to_f32, to_normal};
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::Enumeration;
use cuqmc::kernels::{pixel, sequence, with_pixel_samplers, with_sequences};
use cuqmc::ptx::Launch;
use cuqmc::{Dtype, Result};

use crate::status::{guard, require};
use crate::{Options, Parts, Request, Status, pointer};

/// Writes `count` dimensions of one sample, from `dimension` on: the values that a fill has there.
/// All must lie within the request. A sequence has only the pixel (0, 0).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_draw(
    request: *const Request,
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
    out: *mut f32,
    count: usize,
) -> Status {
    // SAFETY: the caller vouches for both pointers, and an `f32` has the layout of a `u32`.
    guard(|| unsafe {
        let request = pointer::borrow(request, "request")?;
        for word in request.draw([x, y], index, dimension, out.cast(), count)? {
            *word = match request.drawer.normal {
                true => to_normal(*word) as f32,
                false => to_f32(*word),
            }
            .to_bits();
        }
        Ok(())
    })
}

/// `cuqmc_draw` for the coordinates themselves, in units of 2^-32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_draw_u32(
    request: *const Request,
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
    out: *mut u32,
    count: usize,
) -> Status {
    // SAFETY: the caller vouches for both pointers.
    guard(|| unsafe {
        let request = pointer::borrow(request, "request")?;
        request.inner.check_dtype(Dtype::U32)?;
        request.draw([x, y], index, dimension, out, count).map(drop)
    })
}

/// A sample, and the first of its dimensions that are wanted.
struct Place {
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
    fold: bool,
}

/// The table of the parts must be alive.
type Draw = unsafe fn(&Parts, Place, &mut [u32]);

macro_rules! pixel_draws {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {
        &[$((stringify!($module), |parts, place, out| {
            // SAFETY: see `Draw`.
            let sampler: pixel::$Sampler = unsafe { parts.sampler() };
            write(sampler.pixel(place.x, place.y).sample(place.index as u32), place, out);
        })),*]
    };
}

macro_rules! sequence_draws {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {
        &[$((stringify!($module), |parts, place, out| {
            // SAFETY: see `Draw`.
            let sequence: sequence::$Sequence = unsafe { parts.sampler() };
            write(sequence.point(place.index), place, out);
        })),*]
    };
}

const PIXEL_DRAWS: &[(&str, Draw)] = with_pixel_samplers!(pixel_draws);
const SEQUENCE_DRAWS: &[(&str, Draw)] = with_sequences!(sequence_draws);

/// Draws in fours, which is cheapest, and drops what is not wanted at either end.
fn write(point: impl Point, place: Place, out: &mut [u32]) {
    let point = point.folded_if(place.fold);
    let coordinates = (place.dimension / 4..).flat_map(|group| point.group(group));
    let wanted = coordinates.skip(place.dimension as usize % 4);
    for (out, coordinate) in out.iter_mut().zip(wanted) {
        *out = coordinate;
    }
}

/// What draws need of a request, looked up once.
pub(crate) struct Drawer {
    draw: Draw,
    enumeration: Enumeration,
    dimensions: Range<u32>,
    skipped_dimensions: u32,
    normal: bool,
}

impl Drawer {
    pub(crate) fn new(request: &cuqmc::Request, options: &Options) -> Result<Self> {
        let mut draws = PIXEL_DRAWS.iter().chain(SEQUENCE_DRAWS);
        let draw = draws.find(|(module, _)| *module == request.kernel());
        let (Some(&(_, draw)), Some(chunk)) = (draw, request.chunks(1).next()) else {
            unreachable!("every request has a value, and a sampler from the lists");
        };
        Ok(Self {
            draw,
            enumeration: Launch::fill(&chunk, Dtype::F32)?.job.enumeration,
            dimensions: options.first_dimension..options.first_dimension + options.dimensions,
            skipped_dimensions: options.skipped_dimensions(),
            normal: options.normal != 0,
        })
    }
}

impl Request {
    /// `out` has room for `count` words.
    unsafe fn draw<'a>(
        &self,
        [x, y]: [u32; 2],
        index: u64,
        dimension: u32,
        out: *mut u32,
        count: usize,
    ) -> Result<&'a mut [u32]> {
        let (request, drawer) = (&self.inner, &self.drawer);
        let ([left, top, width, height], Range { start, end }) =
            (request.window(), drawer.dimensions.clone());
        pointer::check(out, "out")?;
        require!(
            (left..left + width).contains(&x) && (top..top + height).contains(&y),
            "the pixel ({x}, {y}) is outside the request's window {left},{top},{width},{height}"
        );
        let (first, last) = (request.start(), request.start() + (request.count() - 1));
        require!(
            (first..=last).contains(&index),
            "the index {index} is outside the request's {first} to {last}"
        );
        require!(
            (start..end).contains(&dimension) && count <= (end - dimension) as usize,
            "{count} dimensions from {dimension} on reach outside the request's {start} to {}",
            end - 1
        );
        let place = Place {
            x,
            y,
            index: drawer.enumeration.index(index),
            dimension: dimension + drawer.skipped_dimensions,
            fold: request.is_folded(),
        };
        // SAFETY: the caller vouches for `out`, and the request keeps its table alive.
        unsafe {
            let out = std::slice::from_raw_parts_mut(out, count);
            (drawer.draw)(&self.parts(), place, out);
            Ok(out)
        }
    }
}

//! Single draws from a sampler that is chosen at run time.

use cuqmc_kernels::number::{to_f32, to_fast_normal, to_normal};
use cuqmc_kernels::path::InDomain;
use cuqmc_kernels::prelude::*;
use cuqmc_kernels::{Quad, Settings, pixel, sequence, with_pixel_samplers, with_sequences};

use super::{Request, RequestBuilder, checks};
use crate::element::Dtype;
use crate::error::{Error, Result, require};
use crate::process::float_mode::with_default_floats;

/// A sampler or sequence that is chosen at run time, with its tables. Threads may share it.
///
/// [`draw`](Self::draw) gives some dimensions of one sample. [`visit`](Self::visit) hands the
/// sampler's own type to generic code, which then runs with no dispatch and no checks.
///
/// ```
/// use cuqmc::internal::{AnySampler};
/// use cuqmc::{Request};
///
/// let options = Request::pixels("z-sobol".parse()?).size(1920, 1080);
/// let sampler = AnySampler::new(options.count(65_536).dimensions(4096))?;
/// let mut lens = [0.0; 2];
/// sampler.draw(960, 540, 7, 2, &mut lens)?;
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct AnySampler {
    /// It may be too large to fill, so its length must not be asked for.
    request: Request,
    draw: Draw,
}

/// Code that is generic over the pixel samplers, for [`AnySampler::visit`].
///
/// ```
/// use cuqmc::kernels::prelude::*;
/// use cuqmc::internal::{AnySampler, SamplerVisitor};
/// use cuqmc::{Request, Sampler};
///
/// struct MeanOfPixel(u32, u32);
///
/// impl SamplerVisitor for MeanOfPixel {
///     type Output = f32;
///
///     fn visit<S: PixelSampler + Send + Sync>(self, sampler: S) -> f32 {
///         let pixel = sampler.pixel(self.0, self.1);
///         (0..256).map(|i| pixel.sample(i).draw::<1>(0)[0]).sum::<f32>() / 256.0
///     }
/// }
///
/// for name in Sampler::all() {
///     let sampler = AnySampler::new(Request::pixels(name).size(64, 64).count(256))?;
///     assert!((sampler.visit(MeanOfPixel(3, 4))? - 0.5).abs() < 0.1);
/// }
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub trait SamplerVisitor {
    /// What the code returns.
    type Output;

    /// Runs the code with the sampler that was chosen.
    fn visit<S: PixelSampler + Send + Sync>(self, sampler: S) -> Self::Output;
}

impl AnySampler {
    /// Nothing is filled, so [`Request::MAX_LEN`] does not apply: ask for all that you may draw.
    pub fn new(options: RequestBuilder) -> Result<Self> {
        options.assemble(|_| Ok(())).map(Self::from)
    }

    /// Writes the dimensions from `dimension` on of one sample: the `f32` values that a fill has
    /// there. All must lie within the request. A sequence has only the pixel (0, 0).
    pub fn draw(&self, x: u32, y: u32, index: u64, dimension: u32, out: &mut [f32]) -> Result<()> {
        let words: &mut [u32] = bytemuck::cast_slice_mut(out);
        self.coordinates(Place { x, y, index, dimension }, words)?;
        let float = |word| match self.request {
            Request { fast_normal: true, .. } => to_fast_normal(word),
            Request { normal: true, .. } => to_normal(word) as f32,
            _ => to_f32(word),
        };
        with_default_floats(|| words.iter_mut().for_each(|word| *word = float(*word).to_bits()));
        Ok(())
    }

    /// [`draw`](Self::draw) for the coordinates themselves, in units of 2^-32.
    pub fn draw_u32(
        &self,
        x: u32,
        y: u32,
        index: u64,
        dimension: u32,
        out: &mut [u32],
    ) -> Result<()> {
        self.request.check_dtype(Dtype::U32)?;
        self.coordinates(Place { x, y, index, dimension }, out)
    }

    /// Calls the visitor with the pixel sampler as its own type. A sequence is refused.
    ///
    /// The sampler's table covers the dimensions of the request. It gives plain coordinates:
    /// folding and normal deviates are left to the visitor.
    pub fn visit<V: SamplerVisitor>(&self, visitor: V) -> Result<V::Output> {
        require!(
            !self.request.source.is_in_domain(),
            "a visitor gets the sampler itself; leave the domain out, and take it from a path there"
        );
        let (settings, table) = (self.settings(), self.table());
        macro_rules! by_module {
            ($(($module:ident, $Sampler:ident, $name:literal)),*) => {
                match self.request.kernel() {
                    $(stringify!($module) => {
                        Ok(visitor.visit(pixel::$Sampler::from_parts(settings, table)))
                    })*
                    _ => Err(Error::Invalid("a sequence has no pixels; use `draw`".into())),
                }
            };
        }
        with_pixel_samplers!(by_module)
    }

    /// The request for all of the samples, unless they are too many to fill at once.
    pub fn request(&self) -> Result<&Request> {
        checks::length(&self.request.block)?;
        Ok(&self.request)
    }

    /// See [`Request::shape`].
    pub fn shape(&self) -> Vec<u64> {
        self.request.shape()
    }

    /// See [`Request::warnings`].
    pub fn warnings(&self) -> Vec<String> {
        self.request.warnings()
    }

    /// See [`Request::settings`].
    pub fn settings(&self) -> &Settings {
        self.request.settings()
    }

    /// See [`Request::table`].
    pub fn table(&self) -> &[Quad] {
        self.request.table()
    }

    fn coordinates(&self, place: Place, out: &mut [u32]) -> Result<()> {
        let (request, Place { x, y, index, dimension }) = (&self.request, place);
        request.check_place(x, y, index)?;
        let (count, start) = (out.len(), request.block.first_dimension - request.hidden_dimensions);
        let end = start + request.block.dimensions;
        require!(
            (start..end).contains(&dimension) && count <= (end - dimension) as usize,
            "{count} dimensions from {dimension} on reach outside the request's {start} to {}",
            end - 1
        );
        let index = request.enumeration().index(index);
        let dimension = dimension + request.hidden_dimensions;
        (self.draw)(request, Place { x, y, index, dimension }, out);
        Ok(())
    }
}

impl From<Request> for AnySampler {
    fn from(request: Request) -> Self {
        let mut draws = PIXEL_DRAWS.iter().chain(SEQUENCE_DRAWS);
        let found = draws.find(|(module, _)| *module == request.kernel());
        let &(_, draw) = found.expect("every sampler comes from the kernels' lists");
        Self { request, draw }
    }
}

/// A sample, and the first of its dimensions that are wanted.
#[derive(Clone, Copy)]
struct Place {
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
}

type Draw = fn(&Request, Place, &mut [u32]);

macro_rules! pixel_draws {
    ($(($module:ident, $Sampler:ident, $name:literal)),*) => {
        &[$((stringify!($module), |request, place, out| {
            let sampler = pixel::$Sampler::from_parts(request.settings(), request.table());
            if request.source.is_in_domain() {
                write_sample(InDomain::new(sampler, request.settings().domain_key), request, place, out);
            } else {
                write_sample(sampler, request, place, out);
            }
        })),*]
    };
}

macro_rules! sequence_draws {
    ($(($module:ident, $Sequence:ident, $name:literal)),*) => {
        &[$((stringify!($module), |request, place, out| {
            let sequence = sequence::$Sequence::from_parts(request.settings(), request.table());
            write(sequence.point(place.index).folded_if(request.fold), place.dimension, out);
        })),*]
    };
}

const PIXEL_DRAWS: &[(&str, Draw)] = with_pixel_samplers!(pixel_draws);
const SEQUENCE_DRAWS: &[(&str, Draw)] = with_sequences!(sequence_draws);

fn write_sample(sampler: impl PixelSampler, request: &Request, place: Place, out: &mut [u32]) {
    let sample = sampler.pixel(place.x, place.y).sample(place.index as u32);
    write(sample.folded_if(request.fold), place.dimension, out);
}

/// Draws in fours, which is cheapest, and drops what is not wanted at either end.
fn write(point: impl Point, first: u32, out: &mut [u32]) {
    let coordinates = (first / 4..).flat_map(|group| point.group(group));
    for (out, coordinate) in out.iter_mut().zip(coordinates.skip(first as usize % 4)) {
        *out = coordinate;
    }
}

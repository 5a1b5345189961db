//! What an experiment measures: one of this library's samplers, or anybody's samples.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::backend::cpu::Cpu;
use crate::element::{Dtype, Element};
use crate::error::{Result, require};
use crate::request::{Layout, RequestBuilder};

/// The image that windows are spread over.
pub(super) const IMAGE: [u32; 2] = [1920, 1080];

/// Samples for [`Experiment::measure_samples`](super::Experiment::measure_samples), from a
/// function, an array or a [`RequestBuilder`].
///
/// ```
/// use cuqmc::Request;
/// use cuqmc::kernels::hash::child;
/// use cuqmc::quality::{Case, Experiment, Samples, baseline};
///
/// let white_noise = Samples::from_fn(|x, y, index, dimension| {
///     let hash = [y, index, dimension].into_iter().fold(child(1, x), child);
///     (hash >> 8) as f32 / (1 << 24) as f32
/// });
/// let experiment = Experiment::new(Case::Edges).dimensions(0..2).counts(&[16]);
/// let ours = experiment.measure_samples(&white_noise)?;
/// let theirs = experiment.measure(&Request::pixels(baseline()))?;
/// assert!(ours.mean().ratio_to(theirs.mean()).blurred > 2.0);
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone)]
pub struct Samples<'a>(Kind<'a>);

type Coordinate<'a> = dyn Fn(u32, u32, u32, u32) -> f32 + Send + Sync + 'a;

#[derive(Clone)]
enum Kind<'a> {
    Request(Box<RequestBuilder>),
    /// With the shape of its array, if it has one.
    Own(Arc<Coordinate<'a>>, Option<[usize; 4]>),
}

/// The samples that one run over a window needs.
pub(super) struct Run {
    pub corner: [u32; 2],
    pub side: u32,
    pub count: u32,
    pub dimensions: Range<u32>,
}

/// Fills a buffer of shape (samples, dimensions, side, side) with some samples of a run.
pub(super) type Fill<'a> = Box<dyn Fn(Range<u32>, &mut [f32]) -> Result<()> + 'a>;

impl<'a> Samples<'a> {
    /// From a function of the pixel's x and y, the sample's index and the dimension, which gives
    /// a coordinate from 0 to 1. Unless the experiment has one window, pixels lie in 1920×1080.
    pub fn from_fn(coordinate: impl Fn(u32, u32, u32, u32) -> f32 + Send + Sync + 'a) -> Self {
        Self(Kind::Own(Arc::new(coordinate), None))
    }

    /// From an array of shape (height, width, samples, dimensions), in C order. Floats lie from 0
    /// to 1, and a `u32` is in units of 2^-32. Measure it with an experiment that is
    /// [fitted](super::Experiment::fitted_to) to that shape.
    pub fn from_array<T: Element>(shape: [usize; 4], values: &'a [T]) -> Result<Self> {
        let length = shape.iter().try_fold(1, |length: usize, &extent| length.checked_mul(extent));
        require!(
            length == Some(values.len()),
            "the array has {} values, which is not the product of its shape {shape:?}",
            values.len()
        );
        let [_, width, count, dimensions] = shape;
        let coordinate = move |x: u32, y: u32, index: u32, dimension: u32| {
            let sample = (y as usize * width + x as usize) * count + index as usize;
            let value = values[sample * dimensions + dimension as usize];
            match T::DTYPE {
                Dtype::U32 => cuqmc_kernels::number::to_f32(bytemuck::cast(value)),
                _ => value.into() as f32,
            }
        };
        Ok(Self(Kind::Own(Arc::new(coordinate), Some(shape))))
    }

    /// The same samples, with the files of a request read once for all of these dimensions.
    pub(super) fn loaded(&self, dimensions: &Range<u32>) -> Result<Self> {
        let Kind::Request(builder) = &self.0 else { return Ok(self.clone()) };
        let builder = builder.clone().first_dimension(0).dimensions(dimensions.end);
        builder.load().map(Self::from)
    }

    /// Refuses an array that lacks some of the run's samples.
    pub(super) fn check(&self, run: &Run) -> Result<()> {
        let Kind::Own(_, Some([height, width, count, dimensions])) = self.0 else { return Ok(()) };
        let Run { corner: [x, y], side, .. } = *run;
        require!(
            x as usize + side as usize <= width && y as usize + side as usize <= height,
            "a window of {side}x{side} pixels at {x},{y} reaches outside the {width}x{height} \
             pixels of the samples; take a smaller window, or fit the experiment to their shape"
        );
        require!(
            run.count as usize <= count,
            "{} samples per pixel cannot be measured, as there are only {count}",
            run.count
        );
        require!(
            run.dimensions.end as usize <= dimensions,
            "dimension {} cannot be measured, as the samples have only {dimensions} dimensions",
            run.dimensions.end - 1
        );
        Ok(())
    }

    pub(super) fn start<'b>(&'b self, run: &'b Run) -> Result<Fill<'b>> {
        self.check(run)?;
        let builder = match &self.0 {
            Kind::Request(builder) => builder.clone(),
            Kind::Own(coordinate, _) => {
                return Ok(Box::new(|samples, out| gather(&**coordinate, run, samples, out)));
            }
        };
        let Run { corner: [x, y], side, count, .. } = *run;
        let request = builder
            .size(IMAGE[0].max(x.saturating_add(side)), IMAGE[1].max(y.saturating_add(side)))
            .window(x, y, side, side)
            .start(0)
            .count(count.into())
            .first_dimension(run.dimensions.start)
            .dimensions(run.dimensions.len() as u32)
            .layout(Layout::Plane)
            .build()?;
        Ok(Box::new(move |samples, out| {
            Cpu::serial()
                .fill(&request.with_range(samples.start.into(), samples.len() as u64)?, out)
        }))
    }
}

fn gather(coordinate: &Coordinate, run: &Run, samples: Range<u32>, out: &mut [f32]) -> Result<()> {
    /// Pixels taken together, so that both an array and the planes are walked by cache lines.
    const NEIGHBOURS: usize = 16;
    let (side, dimensions) = (run.side as usize, run.dimensions.len());
    let pixels = side * side;
    for first in (0..pixels).step_by(NEIGHBOURS) {
        let place = |p: usize| [p % side, p / side].map(|offset| offset as u32);
        let places: Vec<[u32; 2]> = (first..pixels.min(first + NEIGHBOURS)).map(place).collect();
        for (index, planes) in samples.clone().zip(out.chunks_mut(dimensions * pixels)) {
            for (dimension, plane) in run.dimensions.clone().zip(planes.chunks_mut(pixels)) {
                for (value, [x, y]) in plane[first..].iter_mut().zip(&places) {
                    let (x, y) = (run.corner[0].wrapping_add(*x), run.corner[1].wrapping_add(*y));
                    *value = coordinate(x, y, index, dimension);
                    require!(
                        (0.0..=1.0).contains(value),
                        "sample {index} of pixel ({x}, {y}) is {value} in dimension {dimension}; \
                         samples must lie from 0 to 1"
                    );
                }
            }
        }
    }
    Ok(())
}

impl From<RequestBuilder> for Samples<'_> {
    /// A request for pixels with its seed, generator and so on. An experiment replaces its size,
    /// window, samples, dimensions and layout.
    fn from(builder: RequestBuilder) -> Self {
        Self(Kind::Request(Box::new(builder)))
    }
}

impl fmt::Debug for Samples<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Samples").finish_non_exhaustive()
    }
}

//! The short way to a sequence's points.

use std::ops::{Deref, Range};
use std::rc::Rc;

use crate::backend::Backend;
use crate::backend::cpu::Cpu;
use crate::block::Axes;
use crate::error::{Result, require};
use crate::request::{Request, RequestBuilder};
use crate::samplers::Family;

/// Sobol's sequence in so many dimensions, with Owen's scramble. Take this unless you know better.
///
/// ```
/// let points = cuqmc::sobol(2).seed(7).iter()?.take(4096);
/// let inside = points.filter(|point| point[0].hypot(point[1]) < 1.0).count();
/// assert!((inside as f64 / 1024.0 - std::f64::consts::PI).abs() < 0.02);
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub fn sobol(dimensions: u32) -> RequestBuilder {
    Request::points(Family::Sobol).dimensions(dimensions)
}

/// Halton's sequence in so many dimensions, with its digits permuted.
pub fn halton(dimensions: u32) -> RequestBuilder {
    Request::points(Family::Halton).dimensions(dimensions)
}

/// Kuo's lattice sequence in so many dimensions, with a random shift.
pub fn lattice(dimensions: u32) -> RequestBuilder {
    Request::points(Family::Lattice).dimensions(dimensions)
}

impl RequestBuilder {
    /// The points of a sequence, one at a time. Without a [count](Self::count), they go on to the
    /// end of the sequence. The options are checked as by [`build`](Self::build).
    pub fn iter(self) -> Result<Points> {
        let count = self.stated_count();
        let first = self.count(1).build()?;
        require!(
            !first.is_per_pixel() && first.block().axes == Axes::Rows,
            "only the points of a sequence can be iterated, and not in planes; fill a buffer instead"
        );
        first.check_dtype(crate::element::Dtype::F64)?;
        require!(count != Some(0), "the count is 0; ask for at least 1");
        let last = match count {
            Some(count) => {
                let last = first.start().checked_add(count - 1);
                require!(last.is_some(), "{count} points from {} on pass 2^64", first.start());
                first.with_range(last.unwrap_or_default(), 1)?.start()
            }
            None => first.last_position(),
        };
        let (next, dimensions) = (Some(first.start()), first.dimensions() as usize);
        let (cpu, chunk) = (Cpu::serial(), Rc::from([]));
        Ok(Points { request: first, cpu, next, last, dimensions, chunk, unread: 0..0 })
    }

    /// All the values as `f64`, in the order of the [layout](Self::layout).
    pub fn to_vec(self) -> Result<Vec<f64>> {
        Backend::from(Cpu::new()).generate(&self.build()?)
    }

    /// A sequence's points as `f64`, one in each row, or in the plane layout one in each column.
    ///
    /// ```
    /// let means = cuqmc::halton(3).count(1000).to_array()?.mean_axis(ndarray::Axis(0)).unwrap();
    /// assert!(means.len() == 3 && means.iter().all(|mean| (mean - 0.5).abs() < 0.01));
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    #[cfg(feature = "ndarray")]
    pub fn to_array(self) -> Result<ndarray::Array2<f64>> {
        let request = self.build()?;
        require!(!request.is_per_pixel(), "pixels have four axes, not two; use `to_vec`");
        let (values, shape) = (Backend::from(Cpu::new()).generate(&request)?, request.shape());
        let shape = (shape[0] as usize, shape[1] as usize);
        Ok(ndarray::Array2::from_shape_vec(shape, values).expect("they have the request's shape"))
    }
}

/// The iterator of [`RequestBuilder::iter`]. It fills a chunk at a time, which its points share.
#[derive(Debug)]
pub struct Points {
    request: Request,
    cpu: Cpu,
    /// The position after the chunk, unless the points end there.
    next: Option<u64>,
    last: u64,
    dimensions: usize,
    chunk: Rc<[f64]>,
    unread: Range<usize>,
}

/// One point, which acts as a slice of its coordinates.
#[derive(Clone)]
pub struct Point {
    chunk: Rc<[f64]>,
    place: Range<usize>,
}

impl Points {
    /// The first chunks are small, for a caller who wants few points. The largest fit a core's cache.
    const FEWEST_VALUES: usize = 1 << 11;
    const MOST_VALUES: usize = 1 << 14;

    #[cold]
    fn fill_chunk(&mut self) -> Option<()> {
        let first = self.next?;
        let values = (2 * self.chunk.len()).clamp(Self::FEWEST_VALUES, Self::MOST_VALUES);
        let wanted = (values / self.dimensions).max(4).next_power_of_two() as u64;
        let count = (wanted - 1).min(self.last - first) + 1;
        let len = count as usize * self.dimensions;
        // The caller may still hold a point of the last chunk.
        if self.chunk.len() != len || Rc::strong_count(&self.chunk) > 1 {
            self.chunk = std::iter::repeat_n(0.0, len).collect();
        }
        let (mut block, chunk) = (self.request.block(), Rc::get_mut(&mut self.chunk)?);
        (block.first, block.count) = (first, count);
        self.cpu.fill_checked(&self.request.with_block(block), chunk);
        self.next = first.checked_add(count).filter(|&next| next <= self.last);
        self.unread = 0..len;
        Some(())
    }
}

impl Iterator for Points {
    type Item = Point;

    #[inline]
    fn next(&mut self) -> Option<Point> {
        if self.unread.is_empty() {
            self.fill_chunk()?;
        }
        let start = self.unread.start;
        self.unread.start += self.dimensions;
        Some(Point { chunk: Rc::clone(&self.chunk), place: start..self.unread.start })
    }
}

impl Deref for Point {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        &self.chunk[self.place.clone()]
    }
}

impl std::fmt::Debug for Point {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self[..].fmt(formatter)
    }
}

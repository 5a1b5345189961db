//! A box of coordinates, and how it lies in memory.

use std::ops::Range;

/// The order of a buffer's axes, slowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axes {
    /// y, x, sample, dimension. A *row* is the dimensions of one sample.
    Rows,
    /// Sample, dimension, y, x.
    PixelPlanes,
    /// Dimension, point.
    PointPlanes,
}

/// Pixels by samples by dimensions. A sequence is one pixel, and its positions are the samples.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub x: u32,
    pub y: u32,
    pub width: u32,
    pub height: u32,
    pub first: u64,
    pub count: u64,
    pub first_dimension: u32,
    pub dimensions: u32,
    pub axes: Axes,
}

const Y: usize = 0;
const X: usize = 1;
const SAMPLE: usize = 2;
const DIMENSION: usize = 3;

impl Block {
    pub fn len(&self) -> usize {
        self.extents().iter().product::<u64>() as usize
    }

    pub fn pixels(&self) -> usize {
        self.width as usize * self.height as usize
    }

    /// Unlike one past it, this cannot overflow.
    pub fn last(&self) -> u64 {
        self.first + (self.count - 1)
    }

    pub fn dimension_range(&self) -> Range<u32> {
        self.first_dimension..self.first_dimension + self.dimensions
    }

    /// The same memory. Planes that hold one value each are rows, which have faster paths.
    pub fn simplified(self) -> Self {
        match (self.axes, self.pixels(), self.count) {
            (Axes::PixelPlanes, 1, _) | (Axes::PointPlanes, _, 1) => {
                Self { axes: Axes::Rows, ..self }
            }
            _ => self,
        }
    }

    /// The extents, slowest axis first.
    pub fn shape(&self) -> [u64; 4] {
        self.slowest_first().map(|axis| self.extents()[axis])
    }

    /// The block of the one coordinate at this offset.
    pub fn at(&self, offset: usize) -> Self {
        self.piece(offset, 1)
    }

    /// Blocks of at most `max_len` coordinates that follow one another in memory.
    pub fn pieces(self, max_len: usize) -> impl Iterator<Item = Self> {
        let (mut offset, len) = (0, self.len());
        std::iter::from_fn(move || {
            let piece = (offset < len).then(|| self.piece(offset, max_len.max(1)))?;
            offset += piece.len();
            Some(piece)
        })
    }

    /// The largest block of at most `max_len` that starts at `offset`: whole along the fastest
    /// axes, partial along one, and one deep along the rest.
    fn piece(&self, offset: usize, max_len: usize) -> Self {
        let mut starts = [self.y.into(), self.x.into(), self.first, self.first_dimension.into()];
        let mut extents = self.extents();
        let (mut offset, mut room) = (offset as u64, max_len as u64);
        for axis in self.slowest_first().into_iter().rev() {
            let whole = extents[axis];
            starts[axis] += offset % whole;
            extents[axis] = room.min(whole - offset % whole);
            room = if extents[axis] == whole { room / whole } else { 1 };
            offset /= whole;
        }
        Self {
            x: starts[X] as u32,
            y: starts[Y] as u32,
            width: extents[X] as u32,
            height: extents[Y] as u32,
            first: starts[SAMPLE],
            count: extents[SAMPLE],
            first_dimension: starts[DIMENSION] as u32,
            dimensions: extents[DIMENSION] as u32,
            axes: self.axes,
        }
    }

    fn extents(&self) -> [u64; 4] {
        [self.height.into(), self.width.into(), self.count, self.dimensions.into()]
    }

    fn slowest_first(&self) -> [usize; 4] {
        match self.axes {
            Axes::Rows => [Y, X, SAMPLE, DIMENSION],
            Axes::PixelPlanes => [SAMPLE, DIMENSION, Y, X],
            Axes::PointPlanes => [Y, X, DIMENSION, SAMPLE],
        }
    }
}

//! Drawing coordinates from a point.

use crate::number::{fold, fraction, to_f32};

/// One point of a sequence, or one sample of a pixel. A dimension's value never depends on how
/// it is drawn.
pub trait Point: Copy {
    /// The coordinate in one dimension, in units of 2^-32.
    fn coordinate(&self, dimension: u32) -> u32;

    /// The same with more bits, for an `f64`: see [`fraction`]. Only sequences have more than 32.
    #[inline(always)]
    fn fraction(&self, dimension: u32) -> u64 {
        self.extend(self.coordinate(dimension), dimension)
    }

    /// The [fraction](Self::fraction) of a dimension that has this coordinate.
    #[doc(hidden)]
    #[inline(always)]
    fn extend(&self, coordinate: u32, _dimension: u32) -> u64 {
        fraction::join(coordinate, 0)
    }

    /// Dimensions `2 * pair` and the next. Samplers override this where the two share work.
    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        [self.coordinate(pair << 1), self.coordinate((pair << 1) | 1)]
    }

    /// Dimensions `4 * group` and the next three: the cheapest way to draw.
    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let ([a, b], [c, d]) = (self.pair(group << 1), self.pair((group << 1) | 1));
        [a, b, c, d]
    }

    /// The coordinates in `N` dimensions from `first` on.
    #[inline(always)]
    fn coordinates<const N: usize>(&self, first: u32) -> [u32; N] {
        let mut coordinates = [0; N];
        match coordinates.as_mut_slice() {
            [a, b, c, d] if first % 4 == 0 => [*a, *b, *c, *d] = self.group(first / 4),
            [a, b] if first % 2 == 0 => [*a, *b] = self.pair(first / 2),
            _ => coordinates = one_by_one(self, first, N as u32),
        }
        coordinates
    }

    /// `N` dimensions from `first` on, in [0, 1). Two from an even dimension are the best
    /// stratified, and four from a multiple of four the cheapest.
    #[inline(always)]
    fn draw<const N: usize>(&self, first: u32) -> [f32; N] {
        let (coordinates, mut floats) = (self.coordinates::<N>(first), [0.0; N]);
        // An array's own iterator would live in a GPU's local memory.
        for (float, &coordinate) in floats.iter_mut().zip(&coordinates) {
            *float = to_f32(coordinate);
        }
        floats
    }

    /// This point with the tent map [`fold`] applied to every coordinate.
    #[inline(always)]
    fn folded(self) -> Folded<Self> {
        self.folded_if(true)
    }

    /// [`folded`](Self::folded) behind a switch, so that the code that draws is compiled once.
    #[inline(always)]
    fn folded_if(self, fold: bool) -> Folded<Self> {
        Folded(self, fold)
    }
}

/// A point under the tent map: see [`Point::folded`].
#[derive(Clone, Copy, Debug)]
pub struct Folded<P>(pub(crate) P, pub(crate) bool);

impl<P> Folded<P> {
    /// Wraps a point, a pixel or a whole sampler, and folds its coordinates if `fold` is true.
    /// The [paths](crate::path) of a wrapped sampler are folded too.
    #[inline(always)]
    pub const fn new(inner: P, fold: bool) -> Self {
        Self(inner, fold)
    }

    #[inline(always)]
    fn map(&self, coordinate: u32) -> u32 {
        if self.1 { fold(coordinate) } else { coordinate }
    }
}

impl<P: Point> Point for Folded<P> {
    #[inline(always)]
    fn coordinate(&self, dimension: u32) -> u32 {
        self.map(self.0.coordinate(dimension))
    }

    #[inline(always)]
    fn fraction(&self, dimension: u32) -> u64 {
        let plain = self.0.fraction(dimension);
        if self.1 { fraction::fold(plain) } else { plain }
    }

    #[inline(always)]
    fn pair(&self, pair: u32) -> [u32; 2] {
        let [a, b] = self.0.pair(pair);
        [self.map(a), self.map(b)]
    }

    #[inline(always)]
    fn group(&self, group: u32) -> [u32; 4] {
        let [a, b, c, d] = self.0.group(group);
        [self.map(a), self.map(b), self.map(c), self.map(d)]
    }
}

/// `count` dimensions from `first` on, each drawn by itself. `count` is `N`.
#[inline(always)]
pub(crate) fn one_by_one<const N: usize>(point: &impl Point, first: u32, count: u32) -> [u32; N] {
    let mut coordinates = [0; N];
    for k in 0..count {
        let next = point.coordinate(first.wrapping_add(k));
        if cfg!(target_os = "cuda") {
            // Shifted in: an index that is not constant would put the array in local memory.
            coordinates = core::array::from_fn(|n| *coordinates.get(n + 1).unwrap_or(&next));
        } else if let Some(coordinate) = coordinates.get_mut(k as usize) {
            *coordinate = next;
        }
    }
    coordinates
}

/// `values[lane % 4]` by selection. Indexing would put the array in a GPU's local memory.
#[inline(always)]
pub(crate) fn select_lane([a, b, c, d]: [u32; 4], lane: u32) -> u32 {
    let (even, odd) = if lane & 2 == 0 { (a, b) } else { (c, d) };
    if lane & 1 == 0 { even } else { odd }
}

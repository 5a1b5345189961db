//! What one bit of a point's position does to its coordinates, in nets and in lattices.

use core::array::from_fn;

use crate::gpu::Job;
use crate::gpu::tuning::opaque;
use crate::hash::child;
use crate::sequence::digital_net::{Matrix, multiply};
use crate::sequence::{Lattice, Sequence};
use crate::tables::{MATRIX_QUADS, words};
use crate::{Portable, Quad, Scramble, Settings};

/// Steps exist for the bits of the position below this one.
pub const STEP_BITS: u32 = 12;

/// A sequence that is linear in the bits of the position, but for a last scramble.
///
/// Every method takes `N` of the job's dimensions, from `first` on.
pub trait Steps: Copy {
    /// The coordinates of a point. Under Owen's scramble they are not scrambled yet, and both they
    /// and the steps have their bits reversed, as that scramble takes them.
    fn start<const N: usize>(&self, index: u64, first: u32) -> [u32; N];
    /// The steps for one bit of the position.
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N];
    /// The coordinate after setting the bit with this step, or after clearing it.
    fn take(coordinate: u32, step: u32, set: bool) -> u32;
    /// The key of Owen's scramble, if there is one. It is not linear, so it comes after the steps.
    fn owen_key(&self) -> Option<u32>;
}

/// The steps of a digital net are its matrices' columns.
#[derive(Clone, Copy)]
pub struct Columns<'a> {
    matrices: &'a [Quad],
    settings: Settings,
    stride_bits: u32,
    is_gray: bool,
}

impl<'a> Columns<'a> {
    #[inline(always)]
    pub fn new(settings: &Settings, matrices: &'a [Quad], job: &Job) -> Option<Self> {
        (job.dimensions_end() * MATRIX_QUADS <= matrices.len()).then_some(Self {
            matrices,
            settings: *settings,
            stride_bits: job.enumeration.stride_bits()?,
            is_gray: job.enumeration.is_gray(),
        })
    }

    #[inline(always)]
    fn ready_for_owen<const N: usize>(&self, words: [u32; N]) -> [u32; N] {
        let reversed = from_fn(|lane| opaque(words[lane].reverse_bits()));
        if self.owen_key().is_some() { reversed } else { words }
    }
}

impl Steps for Columns<'_> {
    #[inline(always)]
    fn start<const N: usize>(&self, index: u64, first: u32) -> [u32; N] {
        // SAFETY: `new` saw a matrix for each of the job's dimensions.
        let matrices =
            unsafe { &*self.matrices.as_ptr().cast::<Matrix>().add(first as usize).cast() };
        let mut coordinates: [u32; N] = multiply(matrices, index);
        if self.settings.scramble != Scramble::None as u32 && self.owen_key().is_none() {
            for (dimension, coordinate) in (first..).zip(&mut coordinates) {
                *coordinate ^= child(self.settings.key, dimension);
            }
        }
        self.ready_for_owen(coordinates)
    }

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        const COLUMNS: usize = 4 * MATRIX_QUADS;
        let start = (first * COLUMNS as u32 + self.stride_bits + bit) as usize;
        // SAFETY: `new` saw a matrix for each of the job's dimensions, and the column is between
        // 4 and 31 + 12.
        let column = |lane: usize, before: usize| unsafe {
            *words(self.matrices).get_unchecked(start + lane * COLUMNS - before)
        };
        // In Gray order a bit of the position is also in the index's next lower bit.
        let step = |lane| column(lane, 0) ^ if self.is_gray { column(lane, 1) } else { 0 };
        self.ready_for_owen(from_fn(step))
    }

    #[inline(always)]
    fn take(coordinate: u32, step: u32, _: bool) -> u32 {
        coordinate ^ step
    }

    #[inline(always)]
    fn owen_key(&self) -> Option<u32> {
        (self.settings.scramble == Scramble::Owen as u32).then_some(self.settings.key)
    }
}

/// The steps of a lattice are its vector's components, shifted.
#[derive(Clone, Copy)]
pub struct Components<'a> {
    lattice: Lattice<'a>,
    vector: &'a [u32],
    stride_bits: u32,
}

impl<'a> Components<'a> {
    #[inline(always)]
    pub fn new(settings: &Settings, table: &'a [Quad], job: &Job) -> Option<Self> {
        let (vector, stride_bits) = (words(table), job.enumeration.stride_bits()?);
        // In Gray order a step's sign would depend on other bits. And a bit above the index's 32nd
        // would add a fraction of a unit.
        let is_linear = !job.enumeration.is_gray() && stride_bits + STEP_BITS < 32;
        let lattice = Lattice::from_parts(settings, table);
        (is_linear && job.dimensions_end() <= vector.len()).then_some(Self {
            lattice,
            vector,
            stride_bits,
        })
    }

    #[inline(always)]
    pub fn fraction(&self, index: u64, dimension: u32) -> u64 {
        self.lattice.point(index).scale_wide(self.component(dimension, 0), dimension)
    }

    /// Of the job's dimension `first` + `lane`.
    #[inline(always)]
    fn component(&self, first: u32, lane: usize) -> u32 {
        // SAFETY: `new` saw a component for each of the job's dimensions.
        unsafe { *self.vector.get_unchecked(first as usize + lane) }
    }
}

impl Steps for Components<'_> {
    #[inline(always)]
    fn start<const N: usize>(&self, index: u64, first: u32) -> [u32; N] {
        let point = self.lattice.point(index);
        from_fn(|lane| point.scale(self.component(first, lane), first + lane as u32))
    }

    #[inline(always)]
    fn steps<const N: usize>(&self, first: u32, bit: u32) -> [u32; N] {
        from_fn(|lane| self.component(first, lane) << (31 - self.stride_bits - bit))
    }

    #[inline(always)]
    fn take(coordinate: u32, step: u32, set: bool) -> u32 {
        coordinate.wrapping_add(if set { step } else { step.wrapping_neg() })
    }

    #[inline(always)]
    fn owen_key(&self) -> Option<u32> {
        None
    }
}

//! Lattices as runs: a block of points is the first block plus a multiple of the vector.

use std::ops::Range;

use cuqmc_kernels::Word;

use crate::simd::{Aligned, Isa, Lanes, RunSink};

/// The fewest coordinates in a block, so that the seams between runs cost little.
const SHORTEST_BLOCK: usize = 1024;

/// The most dimensions that runs are used for.
pub(super) const MOST_DIMENSIONS: u32 = 1 << 15;

/// The first 2^`bits` points of a lattice sequence, and its vector once for each of them.
pub(super) struct LatticeBlock {
    bits: u32,
    points: Aligned,
    vector: Aligned,
}

impl LatticeBlock {
    /// `dimension(j)` is a component and its shift. Indices are 2^`stride_bits` apart.
    pub fn new(
        dimensions: Range<u32>,
        stride_bits: u32,
        dimension: impl Fn(u32) -> (u32, u32),
    ) -> Self {
        let parts: Vec<(u32, u32)> = dimensions.map(dimension).collect();
        let bits = SHORTEST_BLOCK
            .div_ceil(parts.len())
            .next_power_of_two()
            .ilog2();
        let mut points = Aligned::zeroed(parts.len() << bits);
        let mut vector = points.clone();
        let rows = points
            .chunks_mut(parts.len())
            .zip(vector.chunks_mut(parts.len()));
        for (position, (point, vector)) in (0u32..).zip(rows) {
            let radical_inverse = position.reverse_bits() >> stride_bits;
            for (j, &(component, shift)) in parts.iter().enumerate() {
                point[j] = radical_inverse.wrapping_mul(component).wrapping_add(shift);
                vector[j] = component;
            }
        }
        Self {
            bits,
            points,
            vector,
        }
    }

    /// Appends `count` points from `first` on. `multiple(p)` is what multiplies the vector at
    /// position `p`, the start of a block.
    #[inline(always)]
    pub fn emit<S: Isa>(
        &self,
        sink: &mut impl RunSink<S>,
        (mut first, mut count): (u64, u64),
        multiple: impl Fn(u64) -> u32,
    ) {
        let (size, dimensions) = (1 << self.bits, self.points.len() >> self.bits);
        while count > 0 {
            let skipped = first % size;
            let taken = count.min(size - skipped);
            let multiple = multiple(first - skipped);
            sink.run(
                [&self.points, &self.vector],
                skipped as usize * dimensions..(skipped + taken) as usize * dimensions,
                #[inline(always)]
                |points: Lanes<S>, vector: Lanes<S>| points.wrapping_add(vector.times(multiple)),
            );
            (first, count) = (first + taken, count - taken);
        }
    }
}

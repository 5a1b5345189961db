//! The first points of a lattice or a net. Every later block is these plus one point.

use cuqmc_kernels::sequence::Enumeration;

use crate::block::Block;
use crate::simd::{Aligned, Cycle};

/// The fewest coordinates in a block, so that starting a run costs little beside it. A block has
/// fewer than twice as many, which leaves room in the first-level cache for the output.
const SHORTEST: usize = 2048;

/// The fewest points in a plane that repay a first block.
pub(crate) const SMALLEST_PLANE: u64 = 256;

/// The fewest coordinates that repay listing an uneven part's candidates, and their points.
const SMALLEST_UNEVEN: usize = 1 << 14;

/// A first block of 2^`bits` points. `step(bit)` is what that bit of a position `add`s to the origin.
pub(crate) fn by_doubling(
    origin: &[u32],
    bits: u32,
    step: impl Fn(u32) -> Cycle,
    add: impl Fn(u32, u32) -> u32,
) -> Aligned {
    let mut coordinates = Aligned::zeroed(origin.len() << bits);
    coordinates[..origin.len()].copy_from_slice(origin);
    for bit in 0..bits {
        let (known, later) = coordinates.split_at_mut(origin.len() << bit);
        let step = step(bit);
        let step = step.one_period();
        for (known, later) in known.chunks(step.len()).zip(later.chunks_mut(step.len())) {
            for (to, (&from, &step)) in later.iter_mut().zip(known.iter().zip(step)) {
                *to = add(from, step);
            }
        }
    }
    coordinates
}

/// In the pixel layout, a first block has 2^this points.
pub(crate) fn row_bits(dimensions: usize) -> u32 {
    SHORTEST.div_ceil(dimensions).next_power_of_two().ilog2()
}

/// A plane of `count` points has a first block of about 2^this. It is computed anew for each fill, so
/// it is shorter than the plane, and much shorter in an uneven part, where its points cost more.
pub(crate) fn plane_bits(enumeration: &Enumeration, count: u64) -> u32 {
    let share = if enumeration.stride_bits().is_some() { 2 } else { 4 };
    (count / share).ilog2().min(SHORTEST.ilog2())
}

/// Gray order scatters the blocks of an uneven part, and a small fill does not repay them.
pub(crate) fn suits_runs(enumeration: &Enumeration, block: &Block) -> bool {
    enumeration.stride_bits().is_some() || !enumeration.is_gray() && block.len() >= SMALLEST_UNEVEN
}

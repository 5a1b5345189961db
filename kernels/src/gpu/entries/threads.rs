//! Sharing work among however many threads were launched, with 32-bit divisions only: a GPU has
//! no divider, and a 64-bit division is a subroutine of some sixty instructions.

use core::num::NonZeroU32;

use crate::gpu::{thread_count, thread_index};

/// A warp has 2^5 threads.
pub const WARP_BITS: u32 = 5;

/// One of several threads that share some work.
#[derive(Clone, Copy)]
pub struct Member {
    pub rank: u32,
    pub of: u32,
}

impl Member {
    /// `None` for a thread that is left over.
    #[inline(always)]
    fn new(rank: u32, of: u32) -> Option<Self> {
        (rank < of).then_some(Self { rank, of })
    }

    /// This thread in the whole launch. Threads past the first 2^30 have nothing to do.
    #[inline(always)]
    pub fn of_launch() -> Option<Self> {
        let (rank, of) = (thread_index(), thread_count().min(1 << 30));
        (rank < of).then_some(Self { rank: rank as u32, of: of as u32 })
    }

    /// With neighbours in teams of `size`: this thread's team among all, and its place in the team.
    #[inline(always)]
    pub fn in_teams(self, size: NonZeroU32) -> Option<(Self, Self)> {
        let team = Self::new(self.rank / size, self.of / size)?;
        Some((team, Self::new(self.rank % size, size.get())?))
    }

    /// Calls `visit` with this member's share of `0..count`, for a count up to 2^31.
    #[inline(always)]
    pub fn each(self, count: u32, mut visit: impl FnMut(u32)) {
        let mut item = self.rank;
        while item < count {
            visit(item);
            item += self.of;
        }
    }
}

//! How much work a launch should have on a given GPU.

use super::Launch;
use crate::block::Order;
use crate::request::Request;

/// A display's watchdog ends a launch of about two seconds. So many coordinates are meant to stay
/// far below that on a slow GPU, whatever is done with them.
const COORDINATES_UNDER_A_WATCHDOG: u64 = 1 << 26;

/// The planes of an image can be split only between samples, and a launch with few samples spends
/// its time setting pixels up. So they get more, unless they need double precision.
const PLANES_UNDER_A_WATCHDOG: u64 = 1 << 29;

/// What the size of a launch depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capacity {
    pub(super) multiprocessors: u32,
    has_watchdog: bool,
}

impl Capacity {
    /// That of a GPU with so many multiprocessors. It has a watchdog if it drives a display.
    pub const fn new(multiprocessors: u32, has_watchdog: bool) -> Self {
        Self { multiprocessors, has_watchdog }
    }

    /// The most coordinates that one launch draws.
    pub(crate) fn coordinates_a_launch(self) -> u64 {
        if self.has_watchdog { COORDINATES_UNDER_A_WATCHDOG } else { Launch::MAX_LEN as u64 }
    }

    /// The same for a fill of this request.
    pub(crate) fn values_a_fill(self, request: &Request) -> usize {
        let is_planes = request.block().order == Order::PixelPlanes && !request.is_exact_normal();
        let least = if is_planes { PLANES_UNDER_A_WATCHDOG } else { 0 };
        self.coordinates_a_launch().max(least) as usize
    }
}

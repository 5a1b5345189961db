//! How long a launch may be. A GPU that drives a display ends one that takes about two seconds.

use super::handle::Cuda;
use crate::block::Axes;
use crate::ptx::Launch;
use crate::request::Request;

/// So many coordinates are meant to stay far below that time on a slow GPU, whatever they are for.
const COORDINATES_UNDER_A_WATCHDOG: u64 = 1 << 26;

/// The planes of an image can be split only between samples, and a launch with few samples spends
/// its time setting pixels up. So they get more, unless they need double precision.
const PLANES_UNDER_A_WATCHDOG: u64 = 1 << 29;

impl Cuda {
    /// The most coordinates that one launch draws.
    pub(crate) fn coordinates_a_launch(&self) -> u64 {
        if self.device.has_watchdog { COORDINATES_UNDER_A_WATCHDOG } else { Launch::MAX_LEN as u64 }
    }

    /// The same for a fill of this request.
    pub(super) fn values_a_fill(&self, request: &Request) -> usize {
        let is_planes = request.block().axes == Axes::PixelPlanes && !request.is_exact_normal();
        let least = if is_planes { PLANES_UNDER_A_WATCHDOG } else { 0 };
        self.coordinates_a_launch().max(least) as usize
    }
}

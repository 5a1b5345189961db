//! How many threads a fill gets. The figures come from a sweep on an H100.
//!
//! Memory is fastest when the threads that run together write close together, which speaks for
//! small shares. But every thread has to set its pixel or its first point up, which speaks for
//! large ones.

use crate::block::Axes;
use crate::element::Dtype;
use crate::request::Request;

/// A thread's share of the values: `large` in a large fill. A small fill is shared out more finely,
/// down to `least`, until it has `enough` threads.
struct Share {
    large: usize,
    least: usize,
    enough: usize,
}

const USUAL: Share = Share { large: 256, least: 16, enough: 1 << 16 };

pub fn for_fill(request: &Request, dtype: Dtype) -> usize {
    let (Share { large, least, enough }, len) = (share(request, dtype), request.len());
    len.div_ceil(large).max(len.div_ceil(least).min(enough))
}

fn share(request: &Request, dtype: Dtype) -> Share {
    let block = request.block();
    let waits_for_memory =
        dtype == Dtype::F32 && !request.is_normal() && !request.source().is_in_domain();
    match (request.kernel(), block.axes) {
        // Neighbouring threads start from different matrices, and their look-ups queue up.
        ("digital_net", Axes::Rows) if block.dimensions > 4 => {
            Share { large: 256, least: 64, enough: 1 << 15 }
        }
        ("digital_net" | "lattice", _) if waits_for_memory => Share { large: 128, ..USUAL },
        // With more, a few threads end long after the others.
        ("halton", _) => Share { large: 128, ..USUAL },
        ("shifted_lattice", axes) if waits_for_memory && block.dimensions.is_multiple_of(4) => {
            Share { large: if axes == Axes::Rows { 32 } else { 64 }, ..USUAL }
        }
        // Neighbouring threads have different pixels, so a thread may keep its pixel to itself.
        (_, Axes::PixelPlanes) => {
            Share { large: (request.len() / block.pixels()).clamp(USUAL.large, 1024), ..USUAL }
        }
        _ => USUAL,
    }
}

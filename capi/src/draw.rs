//! Single samples, by the kernels' own code.

use cuqmc::Result;

use crate::pointer;
use crate::request::Request;
use crate::status::{Status, guard, require};

/// Writes `count` dimensions of one sample, from `dimension` on: the values that a fill has there.
/// All must lie within the request. A sequence has only the pixel (0, 0).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_draw(
    request: *const Request,
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
    out: *mut f32,
    count: usize,
) -> Status {
    // SAFETY: the caller vouches for both pointers.
    guard(|| unsafe {
        let request = pointer::borrow(request, "request")?;
        request.sampler.draw(x, y, index, dimension, buffer(request, out, count)?)
    })
}

/// `cuqmc_draw` for the coordinates themselves, in units of 2^-32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_draw_u32(
    request: *const Request,
    x: u32,
    y: u32,
    index: u64,
    dimension: u32,
    out: *mut u32,
    count: usize,
) -> Status {
    // SAFETY: the caller vouches for both pointers.
    guard(|| unsafe {
        let request = pointer::borrow(request, "request")?;
        request.sampler.draw_u32(x, y, index, dimension, buffer(request, out, count)?)
    })
}

/// `out` is null or has room for `count` values.
unsafe fn buffer<'a, T>(request: &Request, out: *mut T, count: usize) -> Result<&'a mut [T]> {
    pointer::check(out, "out")?;
    let (first, last) = (request.dimensions.start, request.dimensions.end - 1);
    require!(
        count <= request.dimensions.len(),
        "{count} dimensions reach outside the request's {first} to {last}"
    );
    // SAFETY: the caller vouches for the memory, and the length cannot overflow.
    Ok(unsafe { std::slice::from_raw_parts_mut(out, count) })
}

//! Checking values against the reference.

use std::ffi::c_void;

use cuqmc::{Element, Result, reference, with_element};

use crate::backend::{Dtype, dtype_of, own_threads};
use crate::pointer;
use crate::request::Request;
use crate::status::{Status, guard};

/// How a buffer differs from the reference. All but `mismatches` describe the first value in
/// memory that differs, and are zero if none does.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Comparison {
    /// The number of values whose bits differ.
    pub mismatches: u64,
    /// The sample's index, or the point's position.
    pub sample: u64,
    /// What the buffer holds.
    pub found: f64,
    /// What the reference gives.
    pub expected: f64,
    /// The pixel's column. A sequence has 0.
    pub x: u32,
    /// The pixel's row. A sequence has 0.
    pub y: u32,
    /// The dimension. With `parts`, the one that chooses the part counts as dimension 0.
    pub dimension: u32,
    /// Zero.
    pub reserved: u32,
}

/// Compares the start of `values`, in host memory, bit for bit with what a fill must write. It
/// uses the reference: slow, plain code that follows each sampler's definition. A difference is
/// no failure of the call, so look at `comparison->mismatches`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_compare(
    request: *const Request,
    dtype: Dtype,
    values: *const c_void,
    values_bytes: usize,
    comparison: *mut Comparison,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guard(|| unsafe {
        let request = pointer::borrow(request, "request")?.sampler.request()?;
        pointer::check(comparison, "comparison")?;
        let found =
            with_element!(dtype_of(dtype)?, T => compare::<T>(request, values, values_bytes));
        comparison.write(found?);
        Ok(())
    })
}

unsafe fn compare<T: Element>(
    request: &cuqmc::Request,
    values: *const c_void,
    bytes: usize,
) -> Result<Comparison> {
    pointer::check_buffer::<T>(values, "values", bytes, request.len())?;
    // SAFETY: the caller vouches for `bytes`, which hold that many values.
    let values = unsafe { std::slice::from_raw_parts(values.cast::<T>(), request.len()) };
    let compared = own_threads(0)?.install(|| reference::compare(request, values))?;
    Ok(compared.first.map_or_else(Comparison::default, |first| {
        let reference::Mismatch { x, y, sample, dimension, found, expected, .. } = first;
        let mismatches = compared.mismatches;
        Comparison { mismatches, sample, found, expected, x, y, dimension, reserved: 0 }
    }))
}

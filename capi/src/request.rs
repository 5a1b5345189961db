//! A checked request and its tables, behind a handle.

use std::ffi::{CString, c_char};
use std::ops::Range;

use cuqmc::internal::AnySampler;

use crate::options::Options;
use crate::parts::Parts;
use crate::pointer;
use crate::status::{Status, c_text, guard};

/// Checked options, and the sampler's table. It never changes, so threads may share it.
pub struct Request {
    pub(crate) sampler: AnySampler,
    pub(crate) dimensions: Range<u32>,
    warnings: Vec<CString>,
}

/// Checks the options and builds the table. `options_size` is `sizeof(cuqmc_options)`.
/// On failure `*request` is null. A request of more than 2^48 values serves draws, but no fill.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_new(
    options: *const Options,
    options_size: usize,
    request: *mut *mut Request,
) -> Status {
    // SAFETY: the caller vouches for the pointers, and for the texts in the options.
    guard(|| unsafe {
        pointer::create(request, "request", || {
            let options = Options::read(options, options_size)?;
            let sampler = options.build()?;
            let dimensions = options.first_dimension..options.first_dimension + options.dimensions;
            let warnings = sampler.warnings().iter().map(|warning| c_text(warning)).collect();
            Ok(Request { sampler, dimensions, warnings })
        })
    })
}

/// Frees a request. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_free(request: *mut Request) {
    // SAFETY: the caller vouches for the handle.
    unsafe { pointer::destroy(request) }
}

/// The number of values that a fill writes, or 0 for null. It is `SIZE_MAX` if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_len(request: *const Request) -> usize {
    // SAFETY: the caller vouches for the handle.
    let Some(request) = (unsafe { request.as_ref() }) else { return 0 };
    let extents = request.sampler.shape().into_iter().map(usize::try_from);
    extents.fold(1, |len, extent| len.saturating_mul(extent.unwrap_or(usize::MAX)))
}

/// One of the warnings about a request, counted from 0, or null past the last. A warning tells of
/// something that is allowed but probably not meant. The text lives as long as the request.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_warning(
    request: *const Request,
    number: usize,
) -> *const c_char {
    // SAFETY: the caller vouches for the handle.
    let warning = unsafe { request.as_ref() }.and_then(|request| request.warnings.get(number));
    warning.map_or(std::ptr::null(), |warning| warning.as_ptr())
}

/// The settings and the table that `cuqmc.cuh` builds the request's sampler from. The table is
/// host memory that lives as long as the request: copy it to the device, and point to the copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_parts(request: *const Request, parts: *mut Parts) -> Status {
    guard(|| {
        pointer::check(parts, "parts")?;
        // SAFETY: the caller vouches for both pointers.
        unsafe { parts.write(pointer::borrow(request, "request")?.parts()) };
        Ok(())
    })
}

impl Request {
    fn parts(&self) -> Parts {
        let table = self.sampler.table();
        Parts {
            settings: *self.sampler.settings(),
            table: table.first().map_or(std::ptr::null(), |_| table.as_ptr()),
            table_bytes: size_of_val(table) as u64,
        }
    }
}

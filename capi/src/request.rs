//! A checked request and its tables, behind a handle.

use crate::draw::Drawer;
use crate::status::guard;
use crate::{Options, Parts, Status, pointer};

/// Checked options, and the sampler's table. It never changes, so threads may share it.
pub struct Request {
    pub(crate) inner: cuqmc::Request,
    pub(crate) drawer: Drawer,
}

/// Checks the options and builds the table. `options_size` is `sizeof(cuqmc_options)`.
/// On failure `*request` is null.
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
            let inner = options.build()?;
            let drawer = Drawer::new(&inner, &options)?;
            Ok(Request { inner, drawer })
        })
    })
}

/// Frees a request. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_free(request: *mut Request) {
    // SAFETY: the caller vouches for the handle.
    unsafe { pointer::destroy(request) }
}

/// The number of values that a fill writes, or 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cuqmc_request_len(request: *const Request) -> usize {
    // SAFETY: the caller vouches for the handle.
    unsafe { request.as_ref() }.map_or(0, |request| request.inner.len())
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
    pub(crate) fn parts(&self) -> Parts {
        let table = self.inner.table();
        Parts {
            settings: *self.inner.settings(),
            table: table.first().map_or(std::ptr::null(), |_| table.as_ptr()),
            table_bytes: size_of_val(table) as u64,
        }
    }
}

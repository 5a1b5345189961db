//! C's pointers as Rust's values, with the checks that can be made.

use std::ffi::{CStr, c_char, c_void};

use cuqmc::{Error, Result};

use crate::status::{guard, require};

pub fn check<T>(pointer: *const T, name: &str) -> Result<()> {
    require!(!pointer.is_null(), "`{name}` is null");
    require!(
        pointer.is_aligned(),
        "`{name}` is at {pointer:p}; align it to {} bytes",
        align_of::<T>()
    );
    Ok(())
}

pub unsafe fn borrow<'a, T>(pointer: *const T, name: &str) -> Result<&'a T> {
    check(pointer, name)?;
    // SAFETY: the caller vouches for all that `check` cannot see.
    Ok(unsafe { &*pointer })
}

/// Refuses a buffer of `bytes` that cannot take `len` values.
pub fn check_buffer<T>(buffer: *const c_void, name: &str, bytes: usize, len: usize) -> Result<()> {
    check(buffer.cast::<T>(), name)?;
    let size = size_of::<T>();
    require!(
        bytes / size >= len,
        "`{name}` has {bytes} bytes, but {len} values of {size} bytes need {}",
        len as u128 * size as u128
    );
    Ok(())
}

pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<Option<&'a str>> {
    if pointer.is_null() {
        return Ok(None);
    }
    // SAFETY: the caller vouches for a C string.
    let text = unsafe { CStr::from_ptr(pointer) };
    let not_utf8 = |_| Error::Invalid(format!("`{name}` is {text:?}, which is not UTF-8"));
    text.to_str().map(Some).map_err(not_utf8)
}

/// Writes a new handle to `handle`, or null if `make` fails.
pub unsafe fn create<T>(
    handle: *mut *mut T,
    name: &str,
    make: impl FnOnce() -> Result<T>,
) -> Result<()> {
    check(handle, name)?;
    // SAFETY: the caller vouches that it can be written.
    unsafe {
        handle.write(std::ptr::null_mut());
        handle.write(Box::into_raw(Box::new(make()?)));
    }
    Ok(())
}

pub unsafe fn destroy<T>(handle: *mut T) {
    guard(|| {
        if !handle.is_null() {
            // SAFETY: the caller vouches that `create` made it, and that this is its last use.
            drop(unsafe { Box::from_raw(handle) });
        }
        Ok(())
    });
}

//! Pointers from C. Only a caller of the API can make one, and promises what `cuda.h` asks of it.

use std::ffi::{CStr, c_char};

use crate::error::{Result, ensure, error};

/// Where to put a result.
#[repr(transparent)]
pub struct Out<T>(*mut T);

impl<T> Out<T> {
    pub fn set(&self, value: T) -> Result {
        ensure!(!self.0.is_null(), InvalidValue, "a null pointer for a result");
        // SAFETY: the caller passes a pointer to a `T`.
        unsafe { self.0.write(value) };
        Ok(())
    }

    /// For results that the caller may decline with a null pointer.
    pub fn offer(&self, value: T) -> Result {
        if self.0.is_null() { Ok(()) } else { self.set(value) }
    }
}

/// A string that ends in a zero byte.
#[repr(transparent)]
pub struct Text(*const c_char);

impl Text {
    pub fn get(&self) -> Result<&str> {
        ensure!(!self.0.is_null(), InvalidValue, "a null pointer for a string");
        // SAFETY: the caller passes a terminated string that lasts for the call.
        let text = unsafe { CStr::from_ptr(self.0) };
        text.to_str().map_err(|_| error!(InvalidValue, "a string is not text"))
    }
}

/// An array whose length the caller gives elsewhere. It stays valid until its use has completed.
#[repr(transparent)]
pub struct Array<T>(*mut T);

// SAFETY: any thread may complete a stream's work, and the caller keeps off the array until then.
unsafe impl<T> Send for Array<T> {}
// SAFETY: work runs only while its context is locked.
unsafe impl<T> Sync for Array<T> {}

impl<T> Array<T> {
    pub fn address(&self) -> usize {
        self.0.addr()
    }

    pub fn check(&self, length: usize) -> Result {
        ensure!(
            length == 0 || !self.0.is_null(),
            InvalidValue,
            "a null pointer for {length} items"
        );
        Ok(())
    }

    fn start(&self, length: usize) -> Result<*mut T> {
        self.check(length)?;
        Ok(if length == 0 { std::ptr::dangling_mut() } else { self.0 })
    }

    pub fn get(&self, length: usize) -> Result<&[T]> {
        // SAFETY: the caller passes `length` readable items.
        Ok(unsafe { std::slice::from_raw_parts(self.start(length)?, length) })
    }

    pub fn write(&self, items: &[T]) -> Result
    where
        T: Copy,
    {
        // SAFETY: the caller passes room for as many items as it asked for.
        unsafe { self.start(items.len())?.copy_from(items.as_ptr(), items.len()) };
        Ok(())
    }
}

impl Array<u8> {
    /// Writes as much of `text` as fits, terminated, and returns how many bytes that was.
    pub fn write_text(&self, text: &str, capacity: usize) -> Result<usize> {
        let bytes: Vec<u8> =
            text.bytes().take(capacity.saturating_sub(1)).chain([0]).take(capacity).collect();
        self.write(&bytes).map(|()| bytes.len())
    }
}

impl Array<Array<u8>> {
    /// JIT options pass integers in place of pointers, in both directions.
    pub fn set_integer(&self, index: usize, value: usize) {
        // SAFETY: the caller passes a writable value for each of its options.
        unsafe { self.0.add(index).write(Array(value as *mut u8)) };
    }
}

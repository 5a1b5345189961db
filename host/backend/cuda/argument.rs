//! What a kernel of the caller's own is given.

use std::mem::MaybeUninit;
use std::ptr::from_ref;
use std::slice;

use crate::request::Request;

/// One argument of [`Cuda::run`](super::Cuda::run).
#[derive(Debug)]
pub struct Argument<'a>(#[cfg_attr(not(feature = "cuda"), expect(dead_code))] pub(super) Kind<'a>);

/// Bytes are `MaybeUninit`, because a struct may have padding.
#[derive(Debug)]
#[cfg_attr(not(feature = "cuda"), expect(dead_code))]
pub(super) enum Kind<'a> {
    Value(&'a [MaybeUninit<u8>]),
    Table(&'a Request),
    Input(&'a [MaybeUninit<u8>]),
    InOut(&'a mut [MaybeUninit<u8>]),
}

impl<'a> Argument<'a> {
    /// A number or a `repr(C)` struct, passed by value.
    pub fn value<T: Copy>(value: &'a T) -> Self {
        Self(Kind::Value(bytes_of(value)))
    }

    /// Two parameters: the address of the request's [table](Request::table), which is never null,
    /// and its length in quads. The table stays on the device for later calls.
    pub fn table(request: &'a Request) -> Self {
        Self(Kind::Table(request))
    }

    /// The address of a copy, on the device, of a value or a slice.
    pub fn input<T: ?Sized>(value: &'a T) -> Self {
        Self(Kind::Input(bytes_of(value)))
    }

    /// The address of a copy on the device, which is copied back when the kernel has run.
    pub fn in_out<T: Copy>(values: &'a mut [T]) -> Self {
        let (start, bytes) = (values.as_mut_ptr().cast(), size_of_val(values));
        // SAFETY: these are the slice's own bytes. Only `run` writes them, whose caller vouches
        // for what the kernel leaves there.
        Self(Kind::InOut(unsafe { slice::from_raw_parts_mut(start, bytes) }))
    }
}

fn bytes_of<T: ?Sized>(value: &T) -> &[MaybeUninit<u8>] {
    // SAFETY: these are the value's own bytes, and they are only read.
    unsafe { slice::from_raw_parts(from_ref(value).cast(), size_of_val(value)) }
}

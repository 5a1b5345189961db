//! What a kernel of the caller's own is given.

use std::ffi::c_void;
use std::marker::PhantomData;
use std::ptr::from_ref;

use crate::request::Request;

/// One argument of [`Cuda::run`](super::Cuda::run).
#[derive(Debug)]
pub struct Argument<'a>(pub(super) Kind<'a>);

#[derive(Debug)]
pub(super) enum Kind<'a> {
    Value(Bytes<'a>),
    Table(&'a Request),
    Input(Bytes<'a>),
    InOut(Bytes<'a>),
}

/// Where a borrowed value lies. A `&[u8]` would promise that its bytes are initialised and stay as
/// they are, which is false of padding and of a `Cell`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bytes<'a> {
    pub start: *mut c_void,
    pub len: usize,
    borrow: PhantomData<&'a ()>,
}

// SAFETY: only the unsafe `Cuda::run` follows the pointer, and its caller rules out data races.
unsafe impl Send for Bytes<'_> {}
// SAFETY: as above.
unsafe impl Sync for Bytes<'_> {}

impl<'a> Bytes<'a> {
    fn of<T: ?Sized>(value: &'a T) -> Self {
        let start = from_ref(value).cast_mut().cast();
        Self { start, len: size_of_val(value), borrow: PhantomData }
    }
}

impl<'a> Argument<'a> {
    /// A number or a `repr(C)` struct, passed by value.
    pub fn value<T: Copy>(value: &'a T) -> Self {
        Self(Kind::Value(Bytes::of(value)))
    }

    /// Two parameters: the address of the request's [table](Request::table), which is never null,
    /// and its length in quads. The table stays on the device for later calls.
    pub fn table(request: &'a Request) -> Self {
        Self(Kind::Table(request))
    }

    /// The address of a copy, on the device, of a value or a slice. The value is not read until
    /// [`Cuda::run`](super::Cuda::run) makes the copy.
    pub fn input<T: ?Sized>(value: &'a T) -> Self {
        Self(Kind::Input(Bytes::of(value)))
    }

    /// The address of a copy on the device, which is copied back when the kernel has run.
    pub fn in_out<T: Copy>(values: &'a mut [T]) -> Self {
        let len = size_of_val(values);
        Self(Kind::InOut(Bytes { start: values.as_mut_ptr().cast(), len, borrow: PhantomData }))
    }
}

//! What the three protocols for arrays have in common.

use std::any::Any;

/// A view of somebody's array, which stays alive and in place until this is dropped.
pub struct Array {
    /// What messages call it.
    pub(super) name: &'static str,
    pub address: usize,
    /// The type, named as numpy would name it.
    pub(super) element: String,
    pub shape: Vec<u64>,
    /// In bytes. `None` means C order.
    pub(super) strides: Option<Vec<i64>>,
    pub(super) read_only: bool,
    pub place: Place,
    pub(super) _owner: Box<dyn Any>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Host,
    /// On a GPU. The producer may name it, and the stream on which it uses the array.
    Device {
        ordinal: Option<u32>,
        stream: Option<usize>,
    },
}

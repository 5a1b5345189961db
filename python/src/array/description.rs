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
    /// On a GPU, which the producer may name.
    Device {
        ordinal: Option<u32>,
        pending: Pending,
    },
}

/// The producer's work on a device array, which must end before ours begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pending {
    Nothing,
    /// It uses the array on this stream.
    On(usize),
    /// It would not say on which.
    Anywhere,
}

impl Pending {
    pub fn stream(self) -> Option<usize> {
        match self {
            Self::On(stream) => Some(stream),
            Self::Nothing | Self::Anywhere => None,
        }
    }
}

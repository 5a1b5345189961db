//! The C library of cuqmc. `include/cuqmc.h` is generated from this crate, comments included.
//!
//! Every function that can fail returns a [`Status`], and none unwinds. A pointer must be null,
//! which is refused, or what its documentation says: that is each function's safety condition.

#![allow(clippy::missing_safety_doc, reason = "it is the same for all")]

mod backend;
mod compare;
mod draw;
mod options;
#[expect(dead_code, reason = "only the device library rebuilds a sampler from its parts")]
#[path = "../device/parts.rs"]
mod parts;
mod pointer;
mod request;
mod status;

use std::ffi::c_char;

use cuqmc::kernels::{Portable, Quad, Settings, with_pixel_samplers};

pub use backend::*;
pub use compare::*;
pub use draw::*;
pub use options::Options;
pub use parts::Parts;
pub use request::*;
pub use status::{Status, cuqmc_last_error};

/// The library's version, such as "0.3.0".
#[unsafe(no_mangle)]
pub extern "C" fn cuqmc_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The name of a pixel sampler, the default first, or null past the last.
#[unsafe(no_mangle)]
pub extern "C" fn cuqmc_sampler_name(number: usize) -> *const c_char {
    macro_rules! names {
        ($(($module:ident, $Type:ident, $name:literal)),*) => { [$(concat!($name, "\0")),*] };
    }
    let names = with_pixel_samplers!(names);
    (names.get(number)).map_or(std::ptr::null(), |name| name.as_ptr().cast())
}

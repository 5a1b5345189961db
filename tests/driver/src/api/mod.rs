//! The driver API of `cuda.h`, as exported C functions.

mod arguments;
mod capture;
mod context;
mod device;
mod launch;
mod lookup;
mod machine;
mod memory;
mod module;
mod pointer;
mod queue;
mod settings;
mod stream;

use crate::error::{Result, Status};
pub use machine::{configure, take_counters};

/// An opaque pointer of the API. The high half of a resource's handle names its context.
type Handle = u64;

/// The names and addresses of a module's exported functions.
type Exports = &'static [(&'static str, *const ())];

/// Exports functions whose bodies give a `Result`, and lists them in `EXPORTS`.
macro_rules! driver_api {
    ($(fn $name:ident($($argument:ident: $ty:ty),* $(,)?) $body:block)*) => {
        $(
            #[unsafe(no_mangle)]
            unsafe extern "C" fn $name($($argument: $ty),*) -> u32 {
                super::respond(stringify!($name), || $body)
            }
        )*
        pub const EXPORTS: super::Exports = &[$((stringify!($name), $name as *const ())),*];
    };
}
use driver_api;

/// `cuMemAlloc_v2` is `cuMemAlloc`.
fn unversioned(name: &str) -> &str {
    name.split_once("_v").map_or(name, |(stem, _)| stem)
}

fn respond(name: &'static str, body: impl FnOnce() -> Result) -> u32 {
    match machine::admit(unversioned(name)).and_then(|()| body()) {
        Ok(()) => Status::Success as u32,
        Err(error) => {
            if !error.reason.is_empty() {
                eprintln!("stand-in driver: {name}: {error}");
            }
            error.status as u32
        }
    }
}

fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().expect("a panic in a C function aborts, so no lock is poisoned")
}

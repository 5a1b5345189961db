//! The tests of the CPU back end. They need only the library, and so also run on an emulated ARM
//! processor.

mod common {
    mod requests;
    mod skips;
    pub use requests::*;
    pub use skips::*;
}
mod parity;
mod pressure;

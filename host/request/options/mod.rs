//! Options as people type them, for programs that turn text into a [`Request`](crate::Request).
//!
//! The type of every option has `FromStr`. Capitals and punctuation in a name do not count, and
//! a number may have any of the forms of [`whole_number`].
//!
//! ```
//! use cuqmc::internal::options::{Size, whole_number};
//! use cuqmc::{Dtype, Request};
//!
//! let Size { width, height } = "1920x1080".parse()?;
//! let request = Request::pixels("Z-Sobol".parse()?)
//!     .size(width, height)
//!     .count(whole_number("2^4")?)
//!     .build()?;
//! assert_eq!(request.shape(), [1080, 1920, 16, 2]);
//! assert_eq!("float64".parse::<Dtype>()?, Dtype::F64);
//! # Ok::<(), cuqmc::Error>(())
//! ```

pub(crate) mod generator;
pub(crate) mod numbers;
pub(crate) mod permutations;
pub(crate) mod values;

pub use generator::GeneratorChoice;
pub use numbers::{real_number, whole_number};
pub use permutations::parse_permutations;
pub use values::{Domain, Order, Part, Size, Window};

pub use crate::error::find_named;

//! The rules that a request can break.

use std::io::ErrorKind;
use std::path::PathBuf;

/// Why [`try_build`](crate::RequestBuilder::try_build) refused a request.
///
/// ```
/// use cuqmc::{Error, Family, Refusal, Request};
///
/// let ask = |dimensions| Request::points(Family::Sobol).dimensions(dimensions).try_build();
/// let request = match ask(30_000) {
///     Err(Error::Refused { reason: Refusal::Dimensions { limit }, .. }) => ask(limit)?,
///     other => other?,
/// };
/// assert_eq!(request.dimensions(), 21_201);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The sampler, its generator or its permutations have too few dimensions.
    Dimensions {
        /// How many there are, counted from dimension 0.
        limit: u32,
    },
    /// A sample or point lies past the end of the sequence.
    Index {
        /// The last one that exists.
        last: u64,
    },
    /// One request cannot hold so many values. Ask for them in several.
    TooLarge,
    /// An option has a value outside its range, such as a count of 0.
    Value {
        /// The name of the builder's method.
        option: &'static str,
    },
    /// The sampler does not take this option, or not together with another that was given.
    Unsupported {
        /// The name of the builder's method.
        option: &'static str,
    },
    /// A file could not be opened or read. For a generator, this is also a name that is unknown.
    Unreadable {
        /// The file.
        path: PathBuf,
        /// What the system reported.
        kind: ErrorKind,
    },
    /// A file of permutations or tiles is damaged, too large, or of another kind.
    Malformed {
        /// The file.
        path: PathBuf,
    },
}

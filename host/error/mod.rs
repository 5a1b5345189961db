//! What can go wrong.

mod cuda;
pub(crate) mod generator;

pub use cuda::CudaError;
use cuqmc_kernels::UnknownScramble;
pub use generator::GeneratorError;

/// Why a request could not be built or carried out.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The call is wrong. The message names the value, the limit and the way out.
    #[error("{0}")]
    Invalid(String),
    /// The call is right, but the run failed.
    #[error("{0}")]
    Failed(String),
    /// A generator could not be built, read or used.
    #[error(transparent)]
    Generator(#[from] GeneratorError),
    /// The CUDA back end failed.
    #[error(transparent)]
    Cuda(#[from] CudaError),
    /// A file that an option names could not be opened or read.
    #[error("{message}")]
    #[non_exhaustive]
    Unreadable {
        /// What the system reported.
        kind: std::io::ErrorKind,
        /// The file, the cause and the way out.
        message: String,
    },
}

impl Error {
    /// Whether the arguments, or a file that they name, are at fault, and not the machine.
    pub fn is_wrong_call(&self) -> bool {
        matches!(self, Self::Invalid(_) | Self::Unreadable { .. } | Self::Generator(_))
    }
}

impl From<UnknownScramble> for Error {
    fn from(error: UnknownScramble) -> Self {
        Self::Invalid(error.to_string())
    }
}

/// A result with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Returns [`Error::Invalid`] with a formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::Error::Invalid(format!($($message)+)));
        }
    };
}
pub(crate) use require;

/// The one of `all` that has this name, or an error that lists the names. Capitals and
/// punctuation do not count, so `Sobol'` is `sobol`, and `ZSobol` is `z-sobol`.
///
/// `what` says what is named, as in "no sampler is called …".
pub fn find_named<T: Copy>(
    what: &str,
    name: &str,
    all: impl IntoIterator<Item = T>,
    name_of: impl Fn(T) -> &'static str,
) -> Result<T> {
    let mut names = Vec::new();
    for candidate in all {
        if is_same_name(name_of(candidate), name) {
            return Ok(candidate);
        }
        names.push(name_of(candidate));
    }
    let names = names.join(", ");
    Err(Error::Invalid(format!("no {what} is called `{name}`; the names are {names}")))
}

pub(crate) fn is_same_name(name: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = char> {
        name.chars().filter(|&c| !"-_'’ ".contains(c)).map(|c| c.to_ascii_lowercase())
    }
    letters(name).eq(letters(other))
}

//! The samplers and sequences that a request can name.

use std::fmt;
use std::str::FromStr;

use super::definition::Extra;
use super::source::Entry;
use super::{pixel, sequence};
use crate::error::{Error, Result, find_named};
use crate::generator::Generator;

/// One of the [pixel samplers](cuqmc_kernels::pixel). The default is `shifted-lattice`.
///
/// ```
/// let sampler: cuqmc::Sampler = "z-sobol".parse()?;
/// assert!(cuqmc::Sampler::all().any(|other| other == sampler));
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Sampler(usize);

impl Sampler {
    /// Every pixel sampler, the default first.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..pixel::ENTRIES.len()).map(Self)
    }

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// Whether its samples depend on how many a pixel is to have. Only such a sampler takes a
    /// [declared count](crate::RequestBuilder::declared_count).
    pub fn takes_declared_count(self) -> bool {
        self.entry().takes.contains(&Extra::DeclaredCount)
    }

    pub(crate) fn entry(self) -> &'static Entry {
        &pixel::ENTRIES[self.0]
    }
}

/// A family of [sequences](cuqmc_kernels::sequence).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Sobol's, with Joe and Kuo's direction numbers in 21201 dimensions.
    #[default]
    Sobol,
    /// Halton's.
    Halton,
    /// A rank-1 lattice sequence; without a generator, Kuo's in 4096 dimensions.
    Lattice,
    /// A digital net in any prime base; without a generator, random matrices in base 2.
    Net,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] = &[Self::Sobol, Self::Halton, Self::Lattice, Self::Net];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sobol => "sobol",
            Self::Halton => "halton",
            Self::Lattice => "lattice",
            Self::Net => "net",
        }
    }

    pub(crate) fn entry(self, generator: Option<&Generator>) -> Result<&'static Entry> {
        let name = match (self, generator) {
            (Self::Sobol | Self::Net, Some(Generator::Net(net))) if net.base() != 2 => "prime-net",
            (Self::Sobol | Self::Net, _) => "digital-net",
            (Self::Halton | Self::Lattice, _) => self.name(),
        };
        find_named("sequence", name, sequence::ENTRIES, |entry| entry.name)
    }
}

impl FromStr for Sampler {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("sampler", name, Self::all(), Self::name)
    }
}

impl FromStr for Family {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("sequence", name, Self::ALL.iter().copied(), Self::name)
    }
}

impl fmt::Display for Sampler {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl fmt::Debug for Sampler {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

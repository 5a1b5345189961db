//! Generator files: text becomes lines of numbers, the lines tell the format, and that format's
//! reader checks every one of them.

mod detect;
mod lattice;
mod net;
mod sobol;
mod text;
mod words;
mod write;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::{Generator, MAX_DIMENSIONS, MAX_FILE_BYTES};
use crate::error::GeneratorError;
use detect::Format;
use text::{Line, Text};

type Result<T> = std::result::Result<T, GeneratorError>;

impl Generator {
    /// Reads a generator file. See [`parse`](Self::parse) for the formats.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Ok(Self::read_with_warnings(path)?.0)
    }

    /// The same, with what is valid but may be damage: a last number that could be cut short.
    pub fn read_with_warnings(path: impl AsRef<Path>) -> Result<(Self, Vec<String>)> {
        Self::read_in_base(path, None)
    }

    /// The same, with the base of a net whose file may not state it.
    pub fn read_in_base(path: impl AsRef<Path>, _base: Option<u32>) -> Result<(Self, Vec<String>)> {
        let path = path.as_ref();
        let mut bytes = Vec::new();
        // One byte past the limit shows that it is passed, even in a pipe that never ends.
        File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| GeneratorError::Io { path: path.to_owned(), error })?;
        let in_file = |error: GeneratorError| error.in_file(path);
        let text = Text::parse(&bytes).map_err(in_file)?;
        let warning = text.doubtful_end().map(|doubt| in_file(doubt).to_string());
        Ok((Self::from_text(&text).map_err(in_file)?, Vec::from_iter(warning)))
    }

    /// Reads the contents of a generator file, and tells its format by itself.
    ///
    /// The formats are LDData's `lattice`, `dnet`, `plattice`, `sobol` and `soboljk`, LatNet
    /// Builder's outputs, Joe and Kuo's direction numbers, Kuo's two columns, and a bare list of
    /// components. Memory follows what the file holds, never what its header claims.
    ///
    /// ```
    /// use cuqmc::generator::Generator;
    ///
    /// assert_eq!(Generator::parse(b"1, 433, 229")?.into_lattice()?.components(), [1, 433, 229]);
    ///
    /// let error = Generator::parse(b"# lattice\n3\n1024\n1\n433\n").unwrap_err();
    /// assert!(error.to_string().starts_with("line 5: the file ends after 2 of the 3 dimensions"));
    /// # Ok::<(), cuqmc::generator::GeneratorError>(())
    /// ```
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Self::from_text(&Text::parse(bytes)?)
    }

    fn from_text(text: &Text) -> Result<Self> {
        Ok(match detect::format(text)? {
            Format::Lattice => lattice::with_header(text)?.into(),
            Format::Numbered => lattice::numbered(text)?.into(),
            Format::List => lattice::list(text)?.into(),
            Format::Matrices { states_base } => net::matrices(&text.lines, states_base)?.into(),
            Format::Polynomials { states_base } => {
                net::polynomials(&text.lines, states_base)?.into()
            }
            Format::Sobol => sobol::direction_numbers(text)?.into(),
        })
    }
}

/// Takes a header's values, one a line, off the front of a file.
struct Header<'a> {
    rest: &'a [Line],
    last: &'a Line,
}

/// The number of dimensions that a file states, and where.
#[derive(Clone, Copy)]
struct Stated {
    dimensions: usize,
    line: usize,
}

impl<'a> Header<'a> {
    fn new(lines: &'a [Line]) -> Self {
        Self { rest: lines, last: &lines[0] }
    }

    fn take<T>(&mut self, what: &str, check: impl FnOnce(u128) -> Result<T>) -> Result<T> {
        let Some((line, rest)) = self.rest.split_first() else {
            return Err(self.last.error(format!("the file ends before {what}")));
        };
        (self.rest, self.last) = (rest, line);
        check(line.single(what)?).map_err(|error| line.error(error))
    }

    fn dimensions(&mut self) -> Result<Stated> {
        let value = self.take("the number of dimensions", Ok)?;
        if !(1..=MAX_DIMENSIONS as u128).contains(&value) {
            return Err(self
                .last
                .error(format!("a generator has 1 to {MAX_DIMENSIONS} dimensions, not {value}")));
        }
        Ok(Stated { dimensions: value as usize, line: self.last.number })
    }

    /// The lines after the header: one for each dimension but the first `implied`.
    fn body(self, stated: Stated, implied: usize) -> Result<&'a [Line]> {
        let Stated { dimensions, line } = stated;
        let found = self.rest.len() + implied;
        if found < dimensions {
            return Err(self.rest.last().unwrap_or(self.last).error(format!(
                "the file ends after {found} of the {dimensions} dimensions that line {line} states"
            )));
        }
        match self.rest.get(dimensions.saturating_sub(implied)) {
            Some(extra) => Err(extra.error(format!(
                "the file goes on past the {dimensions} dimensions that line {line} states"
            ))),
            None => Ok(self.rest),
        }
    }
}

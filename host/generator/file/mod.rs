//! Generator files: a file becomes rows of numbers, the rows tell the format, and that format's
//! reader checks every one of them.

mod array;
mod columns;
mod detect;
mod digits;
mod format;
mod header;
mod lattice;
mod list;
mod net;
mod scan;
mod sobol;
mod table;
mod text;
mod words;
mod write;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use format::{Format, Stated};
use text::{Result, Text};

use super::{Generator, MAX_DIMENSIONS, MAX_FILE_BYTES};
use crate::error::GeneratorError;
use crate::npy::MAGIC;

impl Generator {
    /// Reads a generator file. See [`parse`](Self::parse) for the formats.
    ///
    /// The name of a file counts too: `.col` and QMCPy's `name.d.t.m.lsb.npy` hold columns whose
    /// lowest bit is the top digit.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Ok(Self::read_with_warnings(path)?.0)
    }

    /// The same, with warnings about what is valid but may be damage, such as a last number that
    /// could be cut short. Show them to whoever supplied the file.
    pub fn read_with_warnings(path: impl AsRef<Path>) -> Result<(Self, Vec<String>)> {
        Self::read_in_base(path, None)
    }

    /// The same, with the base of matrices whose file does not state it, as MatBuilder's do not.
    /// A file that holds a vector, or matrices in another base, is refused.
    pub fn read_in_base(path: impl AsRef<Path>, base: Option<u32>) -> Result<(Self, Vec<String>)> {
        let path = path.as_ref();
        let read = || {
            let file = File::open(path).map_err(GeneratorError::unreadable)?;
            if file.metadata().is_ok_and(|it| it.len() > MAX_FILE_BYTES as u64) {
                return Err(GeneratorError::TooLarge { path: None });
            }
            let (generator, doubts) = from_stream(file, Stated { base, ..Stated::by_name(path) })?;
            base.map_or(Ok(()), |base| check_given_base(&generator, base))?;
            Ok((generator, doubts.into_iter().map(|it| it.in_file(path).to_string()).collect()))
        };
        read().map_err(|error| error.in_file(path))
    }

    /// Reads the contents of a generator file, and tells its format by itself.
    ///
    /// The formats are LDData's `lattice`, `dnet`, `plattice`, `sobol` and `soboljk`, LatNet
    /// Builder's outputs, Joe and Kuo's direction numbers, Kuo's two columns, bare vectors and
    /// matrices as spreadsheets and programs write them, NumPy's `.npy`, and the command's JSON.
    /// Where two readings fit, the error names both. A first line such as `# format: vector` then
    /// says which is meant. Memory follows the numbers in a file, never what its header claims.
    ///
    /// ```
    /// use cuqmc::generator::Generator;
    ///
    /// assert_eq!(Generator::parse(b"z = [1, 433, 229]")?.into_lattice()?.components(), [1, 433, 229]);
    ///
    /// let error = Generator::parse(b"1024 1 433 229\n").unwrap_err();
    /// assert!(error.to_string().starts_with("line 1: 1024 could be the first component, or"));
    /// let lattice = Generator::parse(b"# format: points vector\n1024 1 433 229\n")?.into_lattice()?;
    /// assert_eq!(lattice.points(), Some(1024));
    /// # Ok::<(), cuqmc::generator::GeneratorError>(())
    /// ```
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Ok(Self::parse_with_warnings(bytes)?.0)
    }

    /// The same, with the warnings of [`read_with_warnings`](Self::read_with_warnings).
    pub fn parse_with_warnings(bytes: &[u8]) -> Result<(Self, Vec<String>)> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(GeneratorError::TooLarge { path: None });
        }
        let (generator, doubts) = from_stream(bytes, Stated::default())?;
        Ok((generator, doubts.iter().map(ToString::to_string).collect()))
    }
}

fn from_stream(source: impl Read, stated: Stated) -> Result<(Generator, Vec<GeneratorError>)> {
    // One byte past the limit shows that it is passed, even in a pipe that never ends.
    let (mut source, mut start) = (source.take(MAX_FILE_BYTES as u64 + 1), Vec::new());
    (&mut source)
        .take(MAGIC.len() as u64)
        .read_to_end(&mut start)
        .map_err(GeneratorError::unreadable)?;
    let whole = start.chain(&mut source);
    if start == MAGIC {
        let read = array::read(whole, stated).and_then(from_text);
        let (generator, doubts) = read.map_err(GeneratorError::in_array)?;
        return Ok((generator, doubts.into_iter().map(GeneratorError::in_array).collect()));
    }
    let text = scan::read(whole, stated);
    if source.limit() == 0 {
        return Err(GeneratorError::TooLarge { path: None });
    }
    from_text(text?)
}

fn from_text(mut text: Text) -> Result<(Generator, Vec<GeneratorError>)> {
    if text.is_plain()
        && matches!(text.stated.format, None | Some(Format::VECTOR | Format::Columns))
    {
        table::remove_labels(&mut text)?;
    }
    let format = detect::format(&text)?;
    if let Some(line) = text.lines.get(MAX_DIMENSIONS + 4).filter(|_| format != Format::Digits) {
        return Err(
            line.error(format!("the file holds more than {MAX_DIMENSIONS} dimensions, the limit"))
        );
    }
    let generator = match format {
        Format::Lattice => lattice::with_header(&text)?.into(),
        Format::Numbered => lattice::numbered(&mut text)?.into(),
        Format::List => list::presumed(&mut text)?.into(),
        Format::Vector { dimensions, points } => list::stated(&text, dimensions, points)?.into(),
        Format::Matrices { states_base } => net::matrices(&text.lines, states_base)?.into(),
        Format::Columns => columns::matrices(&mut text)?.into(),
        Format::Digits => digits::matrices(&mut text)?.into(),
        Format::Polynomials { states_base } => net::polynomials(&text.lines, states_base)?.into(),
        Format::Sobol => sobol::direction_numbers(&text)?.into(),
    };
    let is_counted =
        matches!(format, Format::Lattice | Format::Matrices { .. } | Format::Polynomials { .. });
    let doubts = [text.doubtful_end(), text.doubt_of_loss.filter(|_| !is_counted)];
    text.doubts.extend(doubts.into_iter().flatten());
    Ok((generator, text.doubts))
}

fn check_given_base(generator: &Generator, base: u32) -> Result<()> {
    let holds = match generator {
        Generator::Net(net) if net.base() == base => return Ok(()),
        Generator::Net(net) => format!("matrices in base {}", net.base()),
        Generator::Lattice(_) => "a lattice's vector".to_owned(),
    };
    Err(GeneratorError::in_contents(format!(
        "it holds {holds}, but base {base} was given; leave the base out"
    )))
}

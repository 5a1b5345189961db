//! Generator files. A file becomes rows of numbers. What it states, its name or its layout tells
//! the format, and that format's reader checks every row.

mod array;
mod format;
mod header;
mod json;
mod matrices;
mod polynomials;
mod sobol;
mod vector;
mod write;

use std::path::Path;

use format::{Format, Stated};

use super::{Generator, MAX_DIMENSIONS, MAX_FILE_BYTES};
use crate::error::GeneratorError;
use crate::npy::MAGIC;
use crate::text::{self, Fault, Row, Table};

type Result<T> = std::result::Result<T, GeneratorError>;

/// The largest net and its header. This bounds the memory that a file can claim.
const MAX_NUMBERS: usize = 64 * (MAX_DIMENSIONS + 4);

impl Generator {
    /// Reads a generator file, and gives the same two things as [`parse`](Self::parse).
    ///
    /// The file's name counts too: `.col` and `.lsb.npy` hold columns whose lowest bit is the top
    /// digit. `base` is for matrices that do not state theirs, as MatBuilder's do not.
    pub fn read(path: impl AsRef<Path>, base: Option<u32>) -> Result<(Self, Vec<String>)> {
        let path = path.as_ref();
        let bytes =
            text::read(path).map_err(|error| GeneratorError::Io { path: path.into(), error })?;
        let stated = Stated { base, ..Stated::by_name(path) };
        let (generator, warnings) = from_bytes(&bytes, stated).map_err(|it| it.in_file(path))?;
        let holds = match &generator {
            Self::Net(net) if base.is_some_and(|it| it != net.base()) => {
                format!("matrices in base {}", net.base())
            }
            Self::Lattice(_) if base.is_some() => "a lattice's vector".to_owned(),
            _ => {
                return Ok((
                    generator,
                    warnings.into_iter().map(|it| it.in_file(path).to_string()).collect(),
                ));
            }
        };
        Err(GeneratorError::in_contents(format!("it holds {holds}; leave the base out"))
            .in_file(path))
    }

    /// Reads the contents of a generator file. It also gives warnings about what may be damage,
    /// such as a last number that could be cut short. Show them to whoever supplied the file.
    ///
    /// The formats are those of LDData, LatNet Builder, Joe and Kuo, bare vectors and matrices,
    /// NumPy's `.npy`, and the command's JSON. Where the layout leaves the format open, the error
    /// gives the first line to add.
    ///
    /// ```
    /// use cuqmc::generator::Generator;
    ///
    /// let (generator, warnings) = Generator::parse(b"z = [1, 433, 229]")?;
    /// assert_eq!(generator.into_lattice()?.components(), [1, 433, 229]);
    /// assert!(warnings.is_empty());
    ///
    /// assert!(Generator::parse(b"1024 1 433 229\n").is_err());
    /// let (generator, _) = Generator::parse(b"# format: points vector\n1024 1 433 229\n")?;
    /// assert_eq!(generator.into_lattice()?.points(), Some(1024));
    /// # Ok::<(), cuqmc::generator::GeneratorError>(())
    /// ```
    pub fn parse(bytes: &[u8]) -> Result<(Self, Vec<String>)> {
        let (generator, warnings) = from_bytes(bytes, Stated::default())?;
        Ok((generator, warnings.iter().map(ToString::to_string).collect()))
    }
}

fn from_bytes(bytes: &[u8], mut stated: Stated) -> Result<(Generator, Vec<GeneratorError>)> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(GeneratorError::TooLarge { path: None });
    }
    if bytes.starts_with(MAGIC) {
        return from_array(array::rows(bytes, &mut stated), &stated);
    }
    let text = text::decode(bytes);
    if json::is_object(&text) {
        return from_array(json::rows(&text, &mut stated), &stated);
    }
    let mut table = Table::default();
    table.fill(&text, MAX_NUMBERS)?;
    stated.take_comments(&table)?;
    let last = table.rows.last().and_then(|row| row.values.last()).copied().unwrap_or_default();
    let (generator, mut warnings) = from_table(table, &stated)?;
    // LatNet Builder never ends its last line.
    if text.ends_with(&last.to_string()) && !stated.is_from_latnet {
        let cause = format!(
            "the file stops at {last} with no line break, so digits may be cut off; if it is \
             whole, end the line"
        );
        warnings.push(GeneratorError::at(text::lines(&text).count(), cause));
    }
    Ok((generator, warnings))
}

/// An array has rows where text has lines.
fn from_array(rows: Result<Vec<Row>>, stated: &Stated) -> Result<(Generator, Vec<GeneratorError>)> {
    let read = rows.and_then(|rows| from_table(Table { rows, ..Table::default() }, stated));
    let (generator, warnings) = read.map_err(GeneratorError::in_array)?;
    Ok((generator, warnings.into_iter().map(GeneratorError::in_array).collect()))
}

fn from_table(mut table: Table, stated: &Stated) -> Result<(Generator, Vec<GeneratorError>)> {
    if table.rows.is_empty() {
        return Err(GeneratorError::at(1, "the file holds no line of numbers"));
    }
    vector::remove_labels(&mut table, stated)?;
    let mut warnings = Vec::new();
    let generator = match stated.format.map_or_else(|| format::by_layout(&table, stated), Ok)? {
        Format::BareVector => vector::bare(table, stated, &mut warnings)?.into(),
        Format::Vector { dimensions, points } => {
            vector::read(table, dimensions, points, stated)?.into()
        }
        Format::Net { states_base } => matrices::with_header(&table.rows, states_base)?.into(),
        Format::Columns => matrices::columns(&table, stated)?.into(),
        Format::Digits => matrices::digits(&table.rows, stated, &mut warnings)?.into(),
        Format::Polynomials { states_base } => polynomials::read(&table.rows, states_base)?.into(),
        Format::Sobol => sobol::read(&table.rows, stated)?.into(),
    };
    Ok((generator, warnings))
}

/// Formats that do not count their numbers would not notice one that is lost or split.
fn check_cells(table: &Table, what: &str) -> Result<()> {
    if let Some((line, before)) = table.empty_cell {
        let cause = format!(
            "{what} {} is empty, which would shift all later ones; fill the cell in, or delete it",
            before + 1
        );
        return Err(GeneratorError::at(line, cause));
    }
    table.flaw.clone().map_or(Ok(()), |flaw| Err(flaw.into()))
}

impl From<Fault> for GeneratorError {
    fn from(Fault(line, cause): Fault) -> Self {
        Self::at(line, cause)
    }
}

impl Row {
    fn error(&self, cause: impl ToString) -> GeneratorError {
        GeneratorError::at(self.line, cause)
    }
}

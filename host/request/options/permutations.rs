//! Halton's digit permutations from a file.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::error::generator::MAX_FILE_BYTES;
use crate::error::{Error, Refusal, Result, require};
use crate::samplers::definition::check_permutation;
use crate::samplers::halton_digits::{MAX_DIMENSIONS, prime};

/// Reads Halton's digit permutations for the first `dimensions`, or as many as there are.
///
/// Each line lists the digits of one dimension, from base 2 on: `0 1`, `0 2 1`, `0 3 2 1 4`.
/// Spaces, tabs, commas or semicolons part the digits. Lists in brackets, as Python, JSON and C
/// write them, may share a line or span several. The reader skips comments after `#`, titles
/// above the first permutation, the empty cells that pad a spreadsheet's rows, and R's markers
/// such as `[1]`. Anything else is an error that names its line.
///
/// The text is UTF-8, or UTF-16 with a byte-order mark, of at most
/// [`MAX_FILE_BYTES`](crate::generator::MAX_FILE_BYTES). What follows the last permutation that
/// is asked for is not read.
///
/// ```
/// let permutations = cuqmc::options::parse_permutations(b"0 1\n0 2 1\n", 2)?;
/// assert_eq!(permutations, [vec![0, 1], vec![0, 2, 1]]);
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub fn parse_permutations(bytes: &[u8], dimensions: usize) -> Result<Vec<Vec<u32>>> {
    require!(bytes.len() <= MAX_FILE_BYTES, "{}", too_large());
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    let mut reader =
        Reader { wanted: dimensions.min(MAX_DIMENSIONS as usize), ..Reader::default() };
    let mut last_line = 0;
    let lines = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    let at = |line: usize| move |cause: String| Error::Invalid(format!("line {line}: {cause}"));
    for (number, line) in (1..).zip(lines) {
        if reader.is_done() {
            break;
        }
        if !line.trim().is_empty() {
            last_line = number;
            reader.line(line).map_err(at(number))?;
        }
    }
    reader.finish().map_err(at(last_line))
}

pub(crate) fn read(path: &Path, dimensions: usize) -> Result<Vec<Vec<u32>>> {
    let malformed =
        |message| Error::Refused { reason: Refusal::Malformed { path: path.to_owned() }, message };
    let unreadable = |error: std::io::Error| Error::Refused {
        reason: Refusal::Unreadable { path: path.to_owned(), kind: error.kind() },
        message: format!("cannot read {}: {error}", path.display()),
    };
    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > MAX_FILE_BYTES as u64 {
        return Err(malformed(format!("{}, {}", path.display(), too_large())));
    }
    // A pipe has no length. One byte past the limit shows that it is too long.
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    parse_permutations(&bytes, dimensions)
        .map_err(|error| malformed(format!("{}, {error}", path.display())))
}

fn too_large() -> String {
    let limit = MAX_FILE_BYTES >> 20;
    format!("the file is larger than the limit of {limit} MiB; keep only the lines that you need")
}

/// What is wrong with a line.
type Checked<T = ()> = Result<T, String>;

/// Holds only permutations that have been checked, so memory follows the request, not the file.
#[derive(Default)]
struct Reader {
    wanted: usize,
    permutations: Vec<Vec<u32>>,
    digits: Vec<u32>,
    open_brackets: usize,
    /// The last line began with one of R's markers, so the next may continue it.
    may_continue: bool,
}

impl Reader {
    fn is_done(&self) -> bool {
        self.permutations.len() == self.wanted
    }

    fn line(&mut self, line: &str) -> Checked {
        let line = self.after_marker(without_comment(line).trim_matches(' '))?;
        let mut line = line.trim_start_matches('\u{feff}');
        let is_title = line.trim_start_matches(is_filler).starts_with(char::is_alphabetic);
        if is_title && self.permutations.is_empty() && self.digits.is_empty() {
            // An assignment may go on with the first list.
            let list = line.split_once('=').map(|(_, value)| value.trim_start());
            line = list.filter(|list| list.starts_with(['[', '{'])).unwrap_or_default();
        }
        let mut gap = false;
        for piece in line.split_inclusive(|c| ",;[]{}()".contains(c)) {
            if self.is_done() {
                return Ok(());
            }
            let cell = piece.trim_end_matches(|c| ",;[]{}()".contains(c));
            let words = cell.split(|c: char| c.is_whitespace() || c == '"');
            let mut is_empty = true;
            for word in words.filter(|word| !word.is_empty()) {
                if PADDING.contains(&word) && !self.digits.is_empty() {
                    gap = true;
                    continue;
                }
                if gap {
                    return Err("a cell between two digits is empty; fill it in".into());
                }
                self.digit(word)?;
                is_empty = false;
            }
            match &piece[cell.len()..] {
                "[" | "{" | "(" => self.open_brackets += 1,
                "]" | "}" | ")" => {
                    self.open_brackets =
                        self.open_brackets.checked_sub(1).ok_or("a bracket closes no list")?;
                    self.end_permutation()?;
                    gap = false;
                }
                _ => gap |= is_empty && !self.digits.is_empty(),
            }
        }
        // Only the innermost lists may span lines. One pair of brackets may hold a whole table.
        let is_whole = self.digits.len() == self.base();
        match is_whole || (self.open_brackets == 0 && !self.may_continue) {
            true => self.end_permutation(),
            false => Ok(()),
        }
    }

    /// R heads each list with `[[n]]`, and each line with the place of its first number. No
    /// permutation has only one digit, so these cannot be data.
    fn after_marker<'a>(&mut self, line: &'a str) -> Checked<&'a str> {
        let marker = line.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        let marker = marker.and_then(|(inner, rest)| {
            Some((inner.trim_start_matches('[').parse::<usize>().ok()?, inner, rest))
        });
        self.may_continue = marker.is_some();
        match marker {
            None => Ok(line),
            Some((_, inner, "]")) if inner.starts_with('[') => self.end_permutation().map(|()| ""),
            Some((place, _, rest)) if place == self.digits.len() + 1 => Ok(rest),
            Some((place, ..)) => {
                Err(format!("R's marker [{place}] follows {} digits", self.digits.len()))
            }
        }
    }

    fn base(&self) -> usize {
        prime((self.permutations.len() as u32).min(MAX_DIMENSIONS - 1)) as usize
    }

    fn digit(&mut self, word: &str) -> Checked {
        // Spreadsheets and NumPy write whole numbers as 2.0 and 2.000e+00.
        let as_real = || {
            let real: f64 = word.parse().ok()?;
            (f64::from(real as u32) == real).then_some(real as u32)
        };
        let digit = word.parse().ok().or_else(as_real);
        let digit =
            digit.ok_or_else(|| format!("`{word:.20}` is no digit; use whole numbers from 0"))?;
        let (dimension, base) = (self.permutations.len(), self.base());
        if self.digits.len() == base {
            return Err(format!(
                "the permutation of dimension {dimension} has more than {base} digits, but its \
                 base is {base}; give one permutation a line, from base 2 on, with no labels"
            ));
        }
        self.digits.push(digit);
        Ok(())
    }

    fn end_permutation(&mut self) -> Checked {
        if !self.digits.is_empty() {
            check_permutation(self.permutations.len(), self.base(), &self.digits)?;
            self.permutations.push(std::mem::take(&mut self.digits));
        }
        Ok(())
    }

    fn finish(mut self) -> Checked<Vec<Vec<u32>>> {
        self.end_permutation()?;
        Ok(self.permutations)
    }
}

/// What pandas, MATLAB and R put after the end of a short row.
const PADDING: &[&str] = &["NaN", "nan", "NA"];

fn is_filler(c: char) -> bool {
    c.is_whitespace() || ",;\"".contains(c)
}

/// A spreadsheet's errors, such as `#REF!`, begin like comments, but stand for lost data.
fn without_comment(line: &str) -> &str {
    const ERRORS: &[&str] =
        &["#REF!", "#N/A", "#VALUE!", "#NUM!", "#NAME?", "#DIV/0!", "#NULL!", "#SPILL!"];
    match line.find('#') {
        Some(at) if !ERRORS.iter().any(|error| line[at..].starts_with(error)) => &line[..at],
        _ => line,
    }
}

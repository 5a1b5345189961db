//! Halton's digit permutations from a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::error::generator::MAX_FILE_BYTES;
use crate::error::{Error, Refusal, Result, require};
use crate::lines::{Lines, Piece, is_missing_value};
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
/// The text is UTF-8 or UTF-16, of at most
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
    let parsed = parse(bytes, dimensions).unwrap_or_else(|error| Err(error.to_string()));
    parsed.map_err(Error::Invalid)
}

pub(crate) fn read(path: &Path, dimensions: usize) -> Result<Vec<Vec<u32>>> {
    let read = || {
        let file = File::open(path)?;
        if file.metadata()?.len() > MAX_FILE_BYTES as u64 {
            return Ok(Err(too_large()));
        }
        // A pipe has no length. One byte past the limit shows that it is too long.
        let mut limited = file.take(MAX_FILE_BYTES as u64 + 1);
        let parsed = parse(&mut limited, dimensions)?;
        io::Result::Ok(if limited.limit() == 0 { Err(too_large()) } else { parsed })
    };
    let parsed = read().map_err(|error| Error::Refused {
        reason: Refusal::Unreadable { path: path.to_owned(), kind: error.kind() },
        message: format!("cannot read {}: {error}", path.display()),
    })?;
    parsed.map_err(|cause| Error::Refused {
        reason: Refusal::Malformed { path: path.to_owned() },
        message: format!("{}, {cause}", path.display()),
    })
}

fn too_large() -> String {
    let limit = MAX_FILE_BYTES >> 20;
    format!("the file is larger than the limit of {limit} MiB; keep only the lines that you need")
}

/// The error says what is wrong with the text.
type Checked<T = ()> = Result<T, String>;

fn parse(source: impl Read, dimensions: usize) -> io::Result<Checked<Vec<Vec<u32>>>> {
    let wanted = dimensions.min(MAX_DIMENSIONS as usize);
    let (mut reader, mut lines) = (Reader { wanted, ..Reader::default() }, Lines::new(source));
    let (mut line, mut outcome) = (0, Ok(()));
    while outcome.is_ok() && !reader.is_done() {
        let Some(piece) = lines.next_piece()? else { break };
        line = piece.line;
        outcome = reader.piece(&piece);
    }
    let outcome = outcome.and_then(|()| reader.end_permutation());
    Ok(outcome.map(|()| reader.permutations).map_err(|cause| format!("line {line}: {cause}")))
}

/// Holds only permutations that have been checked, so memory follows the request, not the file.
#[derive(Default)]
struct Reader {
    wanted: usize,
    permutations: Vec<Vec<u32>>,
    digits: Vec<u32>,
    open_brackets: usize,
    line: Line,
}

/// What is known of the line that is being read.
#[derive(Default)]
struct Line {
    /// The rest is a comment or a title.
    is_skipped: bool,
    /// It began with one of R's markers, so the next line may continue it.
    has_marker: bool,
    cell_has_digit: bool,
    /// An empty cell has followed a digit, which is harmless only at the end of the row.
    has_gap: bool,
}

const DELIMITERS: [char; 9] = [',', ';', '|', '[', ']', '{', '}', '(', ')'];

impl Reader {
    fn is_done(&self) -> bool {
        self.permutations.len() == self.wanted
    }

    fn piece(&mut self, piece: &Piece) -> Checked {
        if piece.starts_line {
            self.line = Line::default();
        }
        if !self.line.is_skipped {
            let mut text = without_comment(piece.text);
            self.line.is_skipped = text.len() < piece.text.len();
            if piece.starts_line {
                text = self.after_title(text.trim_matches([' ', '\u{feff}']));
                text = self.after_marker(text)?;
            }
            text.split_inclusive(DELIMITERS).try_for_each(|cell| self.cell(cell))?;
        }
        // A list in brackets may span lines, but one pair of brackets may also hold a whole table.
        let may_go_on = self.open_brackets > 0 || self.line.has_marker;
        match piece.ends_line && (!may_go_on || self.digits.len() == self.base()) {
            true => self.end_permutation(),
            false => Ok(()),
        }
    }

    /// Some words, and the delimiter after them if there is one.
    fn cell(&mut self, cell: &str) -> Checked {
        if self.is_done() {
            return Ok(());
        }
        let words = cell.trim_end_matches(DELIMITERS);
        for word in words.split(|c: char| c.is_whitespace() || "\"'".contains(c)) {
            match word {
                "" => {}
                // What pandas, MATLAB and R put after the end of a short row.
                "NaN" | "nan" | "NA" if !self.digits.is_empty() => self.line.has_gap = true,
                _ => self.digit(word)?,
            }
        }
        match &cell[words.len()..] {
            "" => return Ok(()),
            "[" | "{" | "(" => self.open_brackets += 1,
            "]" | "}" | ")" => {
                let open = self.open_brackets.checked_sub(1).ok_or("a bracket closes no list")?;
                (self.open_brackets, self.line.has_gap) = (open, false);
                self.end_permutation()?;
            }
            _ => self.line.has_gap |= !self.line.cell_has_digit && !self.digits.is_empty(),
        }
        self.line.cell_has_digit = false;
        Ok(())
    }

    /// Skips a line of text above the first permutation, or the `name =` before it.
    fn after_title<'a>(&mut self, text: &'a str) -> &'a str {
        let is_filler = |c: char| c.is_whitespace() || ",;|\"".contains(c);
        let is_text = text.trim_start_matches(is_filler).starts_with(char::is_alphabetic);
        if !is_text || !self.permutations.is_empty() || !self.digits.is_empty() {
            return text;
        }
        let value = text.split_once('=').map(|(_, value)| value.trim_start());
        let list = value.filter(|value| value.starts_with(['[', '{']));
        self.line.is_skipped |= list.is_none();
        list.unwrap_or_default()
    }

    /// R heads each list with `[[n]]`, and each line with the place of its first number. No
    /// permutation has only one digit, so these cannot be data.
    fn after_marker<'a>(&mut self, line: &'a str) -> Checked<&'a str> {
        let marker = line.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        let marker = marker.and_then(|(inner, rest)| {
            Some((inner.trim_start_matches('[').parse::<usize>().ok()?, inner, rest))
        });
        self.line.has_marker = marker.is_some();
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
        let digit = digit.ok_or_else(|| {
            let shown: String = word.escape_debug().take(20).collect();
            format!("`{shown}` is no digit; use whole numbers from 0")
        })?;
        if self.line.has_gap {
            return Err("a cell between two digits is empty; fill it in, or delete it".into());
        }
        let (dimension, base) = (self.permutations.len(), self.base());
        if self.digits.len() == base {
            return Err(format!(
                "the permutation of dimension {dimension} has more than {base} digits, but its \
                 base is {base}; give one permutation a line, from base 2 on, with no labels"
            ));
        }
        self.digits.push(digit);
        self.line.cell_has_digit = true;
        Ok(())
    }

    fn end_permutation(&mut self) -> Checked {
        if !self.digits.is_empty() {
            check_permutation(self.permutations.len(), self.base(), &self.digits)?;
            self.permutations.push(std::mem::take(&mut self.digits));
        }
        Ok(())
    }
}

/// The fence around text from a Markdown page counts as a comment too.
///
/// A spreadsheet's errors, such as `#REF!`, begin like comments, but stand for lost data.
fn without_comment(text: &str) -> &str {
    if text.starts_with("```") {
        return "";
    }
    let Some(at) = text.find('#') else { return text };
    let word = text[at..].split(|c: char| c.is_whitespace() || ",;|\"".contains(c)).next();
    if word.is_some_and(is_missing_value) { text } else { &text[..at] }
}

//! What programs write around an array: a declaration, a prompt, indices and column headings.

use crate::generator::file::words::{is_constructor, is_separator, words};

/// A line of text that may go on with the numbers of an array.
pub(super) struct Labelled<'a> {
    /// What follows the label.
    pub data: &'a str,
    /// Whether the line is an assignment or a constructor, rather than a word before numbers.
    pub is_code: bool,
    /// The number of elements that a declaration states.
    pub length: Option<usize>,
}

/// Parts `z = [1, 433]`, `int z[2] = {1, 433};`, `array([1, 433])` or `z: 1 433`.
pub(super) fn labelled(line: &str) -> Labelled<'_> {
    let line = without_prompt(line);
    if starts_array(line) && line.contains(['(', '[']) {
        return Labelled { data: line, is_code: true, length: None };
    }
    let assignment = ["<-", "="].into_iter().find_map(|sign| line.split_once(sign));
    if let Some((label, data)) = assignment.filter(|(label, _)| !label.contains('(')) {
        return Labelled { data, is_code: true, length: declared_length(label, data) };
    }
    let brace = line.find('{').map(|at| &line[at..]);
    let after_colon = line.split_once(": ").map(|(_, data)| data);
    let after_word = line.trim_start_matches(is_separator).trim_start_matches(|c| !is_separator(c));
    Labelled { data: brace.or(after_colon).unwrap_or(after_word), is_code: false, length: None }
}

/// Whether the first word, after any brackets, is a number or a constructor in brackets.
pub(super) fn starts_array(text: &str) -> bool {
    let text = text.trim_start();
    let inside = text.trim_start_matches(['[', '(', '{', ' ']);
    let (word, rest) = inside.split_at(inside.find(is_separator).unwrap_or(inside.len()));
    is_constructor(word) && rest.starts_with(['(', '[']) && !rest.starts_with("[]")
        || inside.len() < text.len() && word.starts_with(|c: char| c.is_ascii_digit())
}

/// The product of the extents in `z[2][4]` or `[[u32; 4]; 2]`, if all are numbers.
fn declared_length(label: &str, data: &str) -> Option<usize> {
    // Python's `z[2] = [1, 433]` sets one element.
    let marks: &[char] = if data.trim_start().starts_with('[') { &[';'] } else { &[';', '['] };
    let (extents, _) = label.rsplit_once(']')?;
    extents.split(']').try_fold(1usize, |product, part| {
        product.checked_mul(part.rsplit_once(marks)?.1.trim().parse().ok()?)
    })
}

/// Without the prompt of Python, IPython, R, MATLAB or Julia.
pub(super) fn without_prompt(line: &str) -> &str {
    let line = line.trim_start();
    let is_numbered = line.starts_with("In [") || line.starts_with("Out[");
    match line.split_once("]:").filter(|_| is_numbered) {
        Some((_, rest)) => rest,
        None => line.strip_prefix("julia>").unwrap_or(line).trim_start_matches('>'),
    }
}

/// An empty prompt, or what pandas prints below a series or a table.
pub(super) fn is_footer(line: &str) -> bool {
    let line = without_prompt(line).trim();
    line.is_empty()
        || line.starts_with("dtype: ")
        || line.starts_with("Name: ") && line.contains(", dtype: ")
        || line.starts_with('[') && line.contains(" rows x ") && line.ends_with(" columns]")
}

/// An index in R's printout, and the numbers after it: `[4] 5513 3327`, or with `suffix` as a
/// comma, a matrix's `[2,] 8 12`.
pub(super) fn r_index<'a>(line: &'a str, suffix: &str) -> Option<(usize, &'a str)> {
    let (index, rest) = line.trim_start().strip_prefix('[')?.split_once(']')?;
    let is_followed = rest.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '"');
    Some((index.strip_suffix(suffix)?.parse().ok().filter(|_| is_followed)?, rest))
}

/// The first and the last column of a block of a wide table, from MATLAB's
/// `Columns 3 through 5`, Octave's `Columns 3 and 4:` or R's `[,3] [,4]`.
pub(super) fn column_heading(line: &str) -> Option<[usize; 2]> {
    let line = line.trim();
    let [first, last] = if line.starts_with("[,") && line.ends_with(']') {
        [words(line).next()?, words(line).last()?]
    } else {
        match words(line.strip_prefix("Column")?.trim_end_matches(':')).take(5).collect::<Vec<_>>()
            [..]
        {
            [only] => [only, only],
            ["s", first, "through" | "to" | "and", last] => [first, last],
            _ => return None,
        }
    };
    Some([first.parse().ok()?, last.parse().ok()?])
        .filter(|[first, last]| (1..=*last).contains(first))
}

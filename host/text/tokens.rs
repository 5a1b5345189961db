//! The words of one line, and their values.

/// What ends a spreadsheet's cell.
pub(super) const DELIMITERS: [char; 4] = [',', ';', '|', '\t'];

const CONSTRUCTORS: [&str; 6] = ["array", "asarray", "tensor", "c", "vec!", "&"];

/// A part of a line.
#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    /// A number or any other word. A cell in quotes is one word, without its quotes.
    Word(&'a str),
    /// A space or a delimiter.
    Gap(char),
    /// An opening bracket of any shape.
    Open,
    /// A closing bracket.
    Close,
    /// The rest of the line, from its `#`, `//` or `%`, or from a `/*` that the line leaves open.
    Comment(&'a str),
}

/// Cuts a line into its parts.
pub fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        let token;
        (token, rest) = first_token(rest.chars().next()?, rest);
        Some(token)
    })
}

fn first_token(first: char, text: &str) -> (Token<'_>, &str) {
    let after = &text[first.len_utf8()..];
    match first {
        '(' | '[' | '{' => return (Token::Open, after),
        ')' | ']' | '}' => return (Token::Close, after),
        _ if is_gap(first) => return (Token::Gap(first), after),
        _ => {}
    }
    if let Some((_, rest)) = text.strip_prefix("/*").and_then(|inside| inside.split_once("*/")) {
        return (Token::Gap(' '), rest);
    }
    let ends_word = |c: char| is_gap(c) || "()[]{}#".contains(c);
    let (word, rest) = match (first == '"').then(|| after.split_once('"')).flatten() {
        Some((quoted, rest)) => (quoted.trim(), rest),
        None => text.split_at(first.len_utf8() + split_where(after, ends_word).0.len()),
    };
    if ["#", "//", "/*", "%"].iter().any(|mark| word.starts_with(mark)) && !is_cell_error(word) {
        return (Token::Comment(text), "");
    }
    // Source code calls for an array, and names its type. NumPy prints a number as `np.int64(433)`.
    let name = word.strip_prefix("np.").or(word.strip_prefix("dtype="));
    let digits = rest.strip_prefix('(').filter(|_| name.is_some_and(|name| name.contains("int")));
    let (digits, after) = split_where(digits.unwrap_or_default(), |c| !c.is_ascii_digit());
    match rest.chars().next() {
        _ if after.starts_with(')') => (Token::Word(digits), &after[1..]),
        Some('(' | '[') if CONSTRUCTORS.contains(&name.unwrap_or(word)) => (Token::Gap(' '), rest),
        Some(')') if name.is_some() => (Token::Gap(' '), rest),
        _ => (Token::Word(word.trim_matches('\'')), rest),
    }
}

fn split_where(text: &str, is_end: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(is_end).unwrap_or(text.len()))
}

fn is_gap(c: char) -> bool {
    // The last three are a stray byte-order mark, a zero-width space and DOS's end of file.
    c.is_whitespace() || DELIMITERS.contains(&c) || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// A spreadsheet's errors start like comments. They are translated, but keep their shape: `#REF!`,
/// `#¿NOMBRE?`, `#N/A`.
fn is_cell_error(word: &str) -> bool {
    word.strip_prefix('#').is_some_and(|name| {
        let is_capitals = name.contains(char::is_uppercase) && !name.contains(char::is_lowercase);
        is_capitals && (name.ends_with(['!', '?']) || name.contains('/') || name == "NV")
    })
}

/// What a spreadsheet, R or Python writes in place of a number that it lacks.
pub(super) fn is_missing(word: &str) -> bool {
    is_cell_error(word)
        || ["NA", "N/A", "n/a", "<NA>", "NaN", "nan", "None", "null"].contains(&word)
}

/// Whether the first cell of a line is empty, as that above the row numbers of pandas and R is.
pub fn starts_empty(line: &str) -> bool {
    line.starts_with(DELIMITERS) || line.starts_with("\"\"")
}

/// Whether a line above the numbers is text. It is if it starts with a letter, no cell of it is a
/// number, and at most half of its words are. So is `,0,1`, which is how pandas heads a table.
pub fn is_title(line: &str) -> bool {
    let is_number = |word: &str| word.parse::<f64>().is_ok() || is_missing(word);
    let words =
        || tokens(line).filter_map(|it| if let Token::Word(word) = it { Some(word) } else { None });
    let Some(first) = words().find(|word| !word.is_empty()) else { return false };
    let counts_up = |(word, label): (&str, u64)| word.parse() == Ok(label);
    if starts_empty(line) && words().filter(|word| !word.is_empty()).zip(0..).all(counts_up) {
        return true;
    }
    let (numbers, all) = (words().filter(|word| is_number(word)).count(), words().count());
    let starts_as_text = match first.chars().find(|c| c.is_alphanumeric()) {
        // In `x 1`, the letter has more likely replaced a number.
        Some(letter) => letter.is_alphabetic() && (first.chars().count() > 1 || 2 * numbers < all),
        None => 2 * numbers < all,
    };
    starts_as_text
        && 2 * numbers <= all
        && !line.split(DELIMITERS).any(|cell| is_number(cell.trim().trim_matches('"')))
}

/// The value of a word, or why it has none. Source code may add a suffix, as in `0x1be5u`.
pub(crate) fn whole_number(word: &str, is_code: bool) -> Result<u128, String> {
    let bare = if is_code { word.trim_end_matches(['u', 'U', 'l', 'L']) } else { word };
    let value = match bare.strip_prefix("0x").or(bare.strip_prefix("0X")) {
        Some(digits) => u128::from_str_radix(digits, 16).ok(),
        None => bare.parse().ok().or_else(|| exact_float(word)),
    };
    let is_digits = !bare.is_empty() && bare.bytes().all(|byte| byte.is_ascii_digit());
    let cause = match value {
        Some(8..) if is_code && is_digits && bare.starts_with('0') => "could be octal; drop its 0",
        Some(value) => return Ok(value),
        None if is_digits => "is too large; numbers have at most 64 bits",
        None if is_cell_error(word) => "is a spreadsheet error; mend the cell",
        None if is_missing(word) => "is a missing value; fill it in",
        None if ["...", "…", "⋮"].contains(&word) => {
            "stands for numbers that a printout left out"
        }
        None if word.starts_with(|c: char| c.is_ascii_digit()) && word.contains(['.', ',']) => {
            "may be a fraction, rounded, or have a thousands separator; write just its digits"
        }
        None => "is not a whole number; write plain digits, and start comments with #",
    };
    Err(format!("`{}` {cause}", word.escape_debug().take(45).collect::<String>()))
}

/// `433.0` and `4.330e+02`, as pandas and NumPy write them, up to where floats are exact. A
/// spreadsheet's `1.07374E+09` lacks digits, and `433.000` is 433,000 in much of the world.
fn exact_float(word: &str) -> Option<u128> {
    let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (moved, fraction) = decimals.split_at_checked(exponent.parse().ok()?)?;
    let value = [whole, moved].concat().parse().ok()?;
    let is_grouped = mantissa == word && decimals.len() == 3 && value > 0;
    (value <= 1 << 53 && !is_grouped && fraction.bytes().all(|digit| digit == b'0'))
        .then_some(value)
}

//! The words of one line, as people, spreadsheets and programs spell them.

/// Past this, a number that was written as a float may have lost its last digits.
const LARGEST_EXACT_FLOAT: u128 = 1 << 53;

fn is_separator(c: char) -> bool {
    // The last three are a stray byte-order mark, a zero-width space and DOS's end of file.
    !c.is_ascii_digit() && (c.is_whitespace() || ",;|\"`[](){}\u{feff}\u{200b}\u{1a}".contains(c))
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).filter(|word| !word.is_empty())
}

/// A line that starts like a number takes two real words to be a title. Skipping `1O24` or
/// `4 dimensions` would be a silent misread.
pub(super) fn is_title(line: &str) -> bool {
    let is_real = |word: &&str| word.matches(char::is_alphabetic).count() > 1;
    let first = line.chars().find(|c| c.is_alphanumeric());
    first.is_none_or(char::is_alphabetic) || words(line).filter(is_real).count() > 1
}

/// Finds the `182,667` of `1 182,667`: digits in groups of three, held together by another
/// separator than the one that sets them off.
pub(super) fn grouped_digits(line: &str) -> Option<&str> {
    [',', ' ', '\u{a0}', '\u{202f}'].into_iter().find_map(|mark| {
        let mut fields = line
            .split(|c| c != mark && is_separator(c))
            .map(|field| field.trim_matches(mark))
            .filter(|field| !field.is_empty());
        let is_grouped = |field: &&str| {
            field.split_once(mark).is_some_and(|(first, rest)| {
                first.len() <= 3 && rest.split(mark).all(|group| group.len() == 3)
            })
        };
        fields.clone().nth(1).and_then(|_| fields.find(is_grouped))
    })
}

/// The value of a word, or why it has none.
pub(super) fn whole_number(word: &str) -> Result<u128, String> {
    word.parse().ok().or_else(|| exact_float(word)).ok_or_else(|| {
        let shown: String = word.chars().take(45).flat_map(char::escape_debug).collect();
        let cause = if word.bytes().all(|byte| byte.is_ascii_digit()) {
            "is too large; numbers have at most 64 bits"
        } else if word.parse().is_ok_and(|value: f64| value > 0.0 && value.fract() == 0.0) {
            "may be rounded, or have a thousands separator; write all its digits, and nothing else"
        } else {
            "is not a whole number; write plain decimal digits, and start comments with #"
        };
        format!("`{shown}` {cause}")
    })
}

/// `433.0` and `4.330e+02`, as pandas and NumPy write them. A spreadsheet's `1.07374E+09` lacks
/// digits, and `433.000` is 433,000 in much of the world.
fn exact_float(word: &str) -> Option<u128> {
    let (mantissa, exponent) = match word.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent.parse().ok()?)),
        None => (word, None),
    };
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if exponent.is_none() && decimals.len() == 3 {
        return None;
    }
    let (moved, fraction) = decimals.split_at_checked(exponent.unwrap_or(0))?;
    let value = [whole, moved].concat().parse().ok()?;
    (value <= LARGEST_EXACT_FLOAT && fraction.bytes().all(|digit| digit == b'0')).then_some(value)
}

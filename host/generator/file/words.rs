//! The words of one line, as people, spreadsheets and programs spell them.

/// Past this, a number that was written as a float may have lost its last digits.
const LARGEST_EXACT_FLOAT: u128 = 1 << 53;

pub(super) fn is_separator(c: char) -> bool {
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

/// The value of a word, or why it has none. `is_code` allows the spellings of source code.
pub(super) fn whole_number(word: &str, is_code: bool) -> Result<u128, String> {
    let literal = || if is_code { integer_literal(word) } else { hexadecimal(word) };
    word.parse().ok().or_else(|| exact_float(word)).or_else(literal).ok_or_else(|| {
        let shown: String = word.chars().take(45).flat_map(char::escape_debug).collect();
        let cause = if word.bytes().all(|byte| byte.is_ascii_digit()) {
            "is too large; numbers have at most 64 bits"
        } else if word.chars().all(|c| ".…⋮⋯⋱".contains(c)) {
            "stands for numbers that were left out of the printout; print or save them all"
        } else if word.parse().is_ok_and(|value: f64| value > 0.0 && value.fract() == 0.0) {
            "may be rounded, or have a thousands separator; write all its digits, and nothing else"
        } else {
            "is not a whole number; write plain decimal digits, and start comments with #"
        };
        format!("`{shown}` {cause}")
    })
}

/// A valid number without its digits and their grouping: `0xu` for `0x1be5u`, or `.` for `433.0`.
pub(super) fn spelling(number: &str) -> String {
    let number = number.to_ascii_lowercase();
    let (prefix, rest) = number.split_at(if number.starts_with("0x") { 2 } else { 0 });
    let radix = if prefix.is_empty() { 10 } else { 16 };
    let is_kept = |&(at, c): &(usize, char)| match c {
        '_' => !rest[at + 1..].starts_with(|next: char| next.is_digit(radix)),
        _ => !c.is_digit(radix),
    };
    prefix.chars().chain(rest.char_indices().filter(is_kept).map(|(_, c)| c)).collect()
}

fn hexadecimal(word: &str) -> Option<u128> {
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X"))?;
    u128::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

/// `0x1be5u`, `7141ULL`, `7141L` and `182_667u32`.
fn integer_literal(word: &str) -> Option<u128> {
    const SUFFIXES: [&str; 12] =
        ["ull", "llu", "ul", "lu", "ll", "u", "l", "u32", "u64", "i32", "i64", "usize"];
    let word = word.to_ascii_lowercase();
    let bare = SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix));
    let bare = bare.map_or(&word[..], |bare| bare.trim_end_matches('_'));
    let mut groups = bare.split('_');
    let (first, width) = (groups.next()?, if bare.starts_with("0x") { 4 } else { 3 });
    let digits = bare.replace('_', "");
    let first_fits = (1..=width).contains(&first.trim_start_matches("0x").len());
    (!bare.contains('_') || first_fits && groups.all(|group| group.len() == width))
        .then(|| digits.parse().ok().or_else(|| hexadecimal(&digits)))?
}

/// Whether a word, before a bracket, only says that an array or an integer follows.
pub(super) fn is_constructor(word: &str) -> bool {
    const MODULES: [&str; 5] = ["np.", "numpy.", "torch.", "jnp.", "as."];
    const NAMES: [&str; 7] = ["array", "asarray", "tensor", "c", "vec!", "&", "integer"];
    let name = MODULES.iter().find_map(|module| word.strip_prefix(module)).unwrap_or(word);
    let integer = name.trim_start_matches(['u', 'U']).trim_end_matches("_C");
    NAMES.iter().any(|known| known.eq_ignore_ascii_case(name))
        || integer.trim_end_matches(|c: char| c.is_ascii_digit()).eq_ignore_ascii_case("int")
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

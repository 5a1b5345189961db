//! Numbers as people type them.

use crate::error::{Error, Result};

/// Reads a whole number of an unsigned type, exactly. It is never rounded.
///
/// The forms are `1000000`, `1_000_000`, `1e6`, `2.5e5`, `2^20`, `2**20`, `1<<20`, `0xFF` and
/// `0b101`. They may be multiplied, and one may be added or subtracted: `3*2^10`, `2^32-1`.
///
/// ```
/// use cuqmc::internal::options::whole_number;
///
/// assert_eq!(whole_number::<u64>("2**64 - 1")?, u64::MAX);
/// assert!(whole_number::<u32>("2^32").is_err());
/// assert!(whole_number::<u32>("1.5").is_err());
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub fn whole_number<T: TryFrom<u128>>(text: &str) -> Result<T> {
    let value = sum(&text.to_ascii_lowercase().replace("**", "^"));
    let cause = match value.and_then(|value| T::try_from(value).or(Err(Fault::TooLarge))) {
        Ok(value) => return Ok(value),
        Err(Fault::TooLarge) => {
            let bits = (1..=128).rfind(|bits| T::try_from(u128::MAX >> (128 - bits)).is_ok());
            format!("is too large; the limit is 2^{} - 1", bits.unwrap_or(0))
        }
        Err(Fault::Form) => "is not a whole number from 0 up; write it like 1000000, 1_000_000, \
                             1e6, 2^20, 2**20 or 0xFF"
            .to_owned(),
    };
    Err(Error::Invalid(format!("`{text}` {cause}")))
}

/// Reads a real number: `0.001`, `0.000_1`, `1e-3`, `2^-10`, `10**-3`, `1/1024`, or any
/// [whole number](whole_number).
pub fn real_number(text: &str) -> Result<f64> {
    let plain = |text: &str| {
        let text = unwrapped(text);
        let decimal = without_separators(text).ok().and_then(|text| text.parse().ok());
        decimal.or_else(|| whole_number::<u128>(text).ok().map(|value| value as f64))
    };
    let power = |text: &str| {
        plain(text).or_else(|| {
            let (base, exponent) = text.split_once('^')?;
            // -2^2 is 4 to some readers and -4 to others.
            Some(plain(base).filter(|base: &f64| *base > 0.0)?.powf(plain(exponent)?))
        })
    };
    let spelled = text.replace("**", "^");
    let value = match spelled.split_once('/') {
        Some((above, below)) => power(above).zip(power(below)).map(|(above, below)| above / below),
        None => power(&spelled),
    };
    value.ok_or_else(|| {
        Error::Invalid(format!(
            "`{text}` is not a number; write it like 0.001, 1e-3, 2^-10, 2**-10 or 1/1024"
        ))
    })
}

#[derive(Clone, Copy)]
enum Fault {
    Form,
    TooLarge,
}

type Parsed = Result<u128, Fault>;

fn sum(text: &str) -> Parsed {
    let text = text.trim();
    let text = text.strip_prefix('+').unwrap_or(text);
    // The sign in 1e+6 belongs to the exponent. In 0x1e+6 it does not.
    let is_operator = |&(at, _): &(usize, &str)| !text[..at].ends_with('e') || text.contains('x');
    let Some((at, sign)) = text.match_indices(['+', '-']).find(is_operator) else {
        return shifted(text);
    };
    // 1<<20-1 would be 2^19 in C, and 2^20 - 1 to most readers, so a shift stands alone.
    let (left, right) = (product(&text[..at])?, product(&text[at + 1..])?);
    match sign {
        "+" => left.checked_add(right).ok_or(Fault::TooLarge),
        _ => left.checked_sub(right).ok_or(Fault::Form),
    }
}

fn shifted(text: &str) -> Parsed {
    match text.split_once("<<") {
        Some((value, bits)) => scaled(literal(value)?, 2, literal(bits)?),
        None => product(text),
    }
}

fn product(text: &str) -> Parsed {
    text.split('*').try_fold(1, |product, factor| match factor.split_once('^') {
        Some((base, exponent)) => scaled(product, literal(base)?, literal(exponent)?),
        None => scaled(product, literal(factor)?, 1),
    })
}

/// value · base^exponent.
fn scaled(value: u128, base: u128, exponent: u128) -> Parsed {
    let power = u32::try_from(exponent).ok().and_then(|exponent| base.checked_pow(exponent));
    power.and_then(|power| power.checked_mul(value)).ok_or(Fault::TooLarge)
}

fn literal(text: &str) -> Parsed {
    let text = without_separators(unwrapped(text))?;
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(rest) = text.strip_prefix(prefix) {
            return digits(rest, radix);
        }
    }
    let (mantissa, exponent) = match text.split_once('e') {
        Some((mantissa, exponent)) => {
            (mantissa, digits(exponent.strip_prefix('+').unwrap_or(exponent), 10)?)
        }
        None => (&text[..], 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    // In much of the world 1.000 is a thousand.
    if fraction.len() == 3 && mantissa == text {
        return Err(Fault::Form);
    }
    let fraction = fraction.trim_end_matches('0');
    let exponent = exponent.checked_sub(fraction.len() as u128).ok_or(Fault::Form)?;
    scaled(digits(&format!("{whole}{fraction}"), 10)?, 10, exponent)
}

fn digits(text: &str, radix: u32) -> Parsed {
    if text.is_empty() || !text.chars().all(|c| c.is_digit(radix)) {
        return Err(Fault::Form);
    }
    u128::from_str_radix(text, radix).or(Err(Fault::TooLarge))
}

/// Takes off spaces, and the brackets of `2^(-10)`.
fn unwrapped(text: &str) -> &str {
    let text = text.trim();
    text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(text)
}

/// Takes out underscores that stand between digits.
fn without_separators(text: &str) -> Result<String, Fault> {
    match text.split('_').any(str::is_empty) {
        true => Err(Fault::Form),
        false => Ok(text.replace('_', "")),
    }
}

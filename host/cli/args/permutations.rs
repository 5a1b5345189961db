//! Halton's digit permutations from a file: one line a dimension, as in `0 3 2 1 4`.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use cuqmc::generator::MAX_FILE_BYTES;

use crate::wrong_call;

/// The library checks that each line is a permutation of its base's digits.
pub fn read(path: &Path) -> Result<Vec<Vec<u32>>> {
    let (name, mut bytes) = (path.display(), Vec::new());
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {name}"))?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(wrong_call(format!(
            "{name} is larger than the limit of {} MiB",
            MAX_FILE_BYTES >> 20
        )));
    }
    // A byte-order mark chooses UTF-16.
    let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
    parse(&text).map_err(|cause| wrong_call(format!("{name}, {cause}")))
}

fn parse(text: &str) -> Result<Vec<Vec<u32>>, String> {
    let mut permutations = Vec::new();
    for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\r', '\n'])) {
        let uncommented = line.split('#').next().unwrap_or_default();
        let words = uncommented.split(|c: char| c.is_whitespace() || ",;\"".contains(c));
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let is_title =
            |word: &&str| permutations.is_empty() && word.starts_with(char::is_alphabetic);
        if words.first().is_none_or(is_title) {
            continue;
        }
        let digit = |word: &&str| {
            word.parse().map_err(|_| {
                format!("line {number}: `{word:.20}` is no digit; use whole numbers from 0")
            })
        };
        permutations.push(words.iter().map(digit).collect::<Result<_, _>>()?);
    }
    Ok(permutations)
}

//! A damaged token never yields a different generator without a word.

use std::ops::Range;

use cuqmc::generator::Generator;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::generator::formats::TWINS;
use crate::generator::programs::{VECTORS, matrices};
use crate::generator::{parse, seeded};

const JUNK: [&str; 15] = [
    "#REF!", "#N/A", "#NAME?", "NaN", "NA", "None", "\"\"", "?", "-", "...", "x", "-7", "1.5",
    "1O1", "\u{fffd}",
];

/// A digit, a sign, a separator, a quote or a comment's mark would make another valid file.
const STRAY: &str = "/*-=_:!?&<>@\\~OIxsé";

fn samples() -> Vec<String> {
    [&TWINS.concat(), VECTORS].concat().into_iter().map(str::to_owned).chain(matrices()).collect()
}

/// The words of a text that start with a digit.
fn numbers(text: &str) -> Vec<Range<usize>> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !".+".contains(c));
    let place = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    let numbers = words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit()));
    numbers.map(|word| place(word)..place(word) + word.len()).collect()
}

fn is_silently_different(original: &str, damaged: &str) -> bool {
    // Without its line break, a file would get a warning whatever the damage.
    Generator::parse(format!("{damaged}\n").as_bytes())
        .is_ok_and(|(generator, warnings)| warnings.is_empty() && generator != parse(original))
}

#[test]
fn no_number_is_replaced_by_junk_unnoticed() {
    let mut unnoticed = Vec::new();
    for text in &samples() {
        let numbers = numbers(text);
        // An empty cell at the very end shifts nothing, and is how spreadsheets pad a table.
        let cases = numbers.iter().flat_map(|place| JUNK.map(|junk| (place, junk)));
        for (place, junk) in cases.filter(|it| it.1 != "\"\"" || Some(it.0) != numbers.last()) {
            let damaged = [&text[..place.start], junk, &text[place.end..]].concat();
            if is_silently_different(text, &damaged) {
                unnoticed.push(format!("{damaged:?}"));
            }
        }
    }
    assert!(unnoticed.is_empty(), "{}", unnoticed.join("\n"));
}

#[test]
fn no_character_of_a_number_is_damaged_unnoticed() {
    let mut unnoticed = Vec::new();
    for text in &samples() {
        for at in numbers(text).into_iter().flatten().filter(|&at| text.as_bytes()[at].is_ascii()) {
            let damaged = STRAY.chars().map(|it| format!("{}{it}{}", &text[..at], &text[at + 1..]));
            unnoticed.extend(damaged.filter(|damaged| is_silently_different(text, damaged)));
        }
    }
    assert!(unnoticed.is_empty(), "{unnoticed:#?}");
}

/// What stands before, between and after the components of a vector.
const STYLES: [[&str; 3]; 8] = [
    ["", "\n", ""],
    ["z\r\n", "\r\n", ""],
    ["", ",", ""],
    ["", "\t", ""],
    ["[1] ", " ", ""],
    ["z = [", ", ", "]"],
    ["int z[] = {\n", ",\n", "\n};"],
    ["{\"vector\":[", ",", "]}"],
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_component_of_any_vector_is_damaged_unnoticed(
        halves in vec(5..1u64 << 40, 2..12),
        [before, between, after] in select(&STYLES[..]),
        (component, character) in any::<(Index, Index)>(),
        junk in select(&JUNK[..]),
        stray in proptest::option::of(select(STRAY.chars().collect::<Vec<_>>())),
    ) {
        let odd = halves.iter().map(|half| (2 * half + 1).to_string());
        let mut words: Vec<String> = ["1".to_owned()].into_iter().chain(odd).collect();
        let original = [before, &words.join(between), after].concat();
        // The last is left whole, for the reason above.
        let word = component.get_mut(&mut words[..halves.len()]);
        let at = character.index(word.len());
        match stray {
            Some(stray) => word.replace_range(at..=at, &stray.to_string()),
            None => *word = junk.to_owned(),
        }
        let damaged = [before, &words.join(between), after].concat();
        prop_assert!(!is_silently_different(&original, &damaged), "{damaged:?}");
    }
}

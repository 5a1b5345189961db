//! Every call of the command that the manual or `--help` shows is one that it accepts.

use std::fs;
use std::path::{Path, PathBuf};

use clap::error::ErrorKind;

use crate::interface;

fn pages(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let below = |path: PathBuf| if path.is_dir() { pages(&path) } else { vec![path] };
    entries.flat_map(below).filter(|path| path.extension().is_some_and(|end| end == "md")).collect()
}

fn help_texts(command: &clap::Command) -> Vec<String> {
    let own = command.get_after_help().map(ToString::to_string);
    own.into_iter().chain(command.get_subcommands().flat_map(help_texts)).collect()
}

/// The calls in a text. One inside a sentence is marked `true`: it may leave options out.
fn calls(text: &str) -> Vec<(String, bool)> {
    let (mut calls, mut fence) = (Vec::new(), None);
    for line in text.replace("\\\n", " ").lines() {
        if let Some(language) = line.trim().strip_prefix("```") {
            fence = if fence.is_some() { None } else { Some(language.to_owned()) };
        } else if fence.as_deref() == Some("sh") || fence.is_none() && line.starts_with("  ") {
            calls.extend(line.split(['|', ';', '&']).map(|part| (part.trim().to_owned(), false)));
        } else if fence.is_none() {
            calls.extend(line.split('`').skip(1).step_by(2).map(|span| (span.to_owned(), true)));
        }
    }
    calls.retain(|(call, _)| call.starts_with("cuqmc "));
    calls
}

fn refusal(call: &str, is_in_a_sentence: bool) -> Option<String> {
    let Some(words) = shlex::split(call) else {
        return Some("a quotation mark is not closed".into());
    };
    let is_redirection = |word: &String| ["<", ">", "2>"].iter().any(|sign| word.starts_with(sign));
    let words: Vec<String> = words.into_iter().take_while(|word| !is_redirection(word)).collect();
    let has_placeholder = words
        .iter()
        .any(|word| !word.contains(|c: char| c.is_lowercase() || c.is_numeric()) && word != "-");
    let error = interface().try_get_matches_from(&words).err()?;
    let is_excused = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => true,
        ErrorKind::MissingRequiredArgument
        | ErrorKind::MissingSubcommand
        | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => is_in_a_sentence,
        ErrorKind::InvalidValue if error.to_string().contains("a value is required") => {
            is_in_a_sentence
        }
        _ => is_in_a_sentence && has_placeholder && error.kind() != ErrorKind::UnknownArgument,
    };
    (!is_excused).then(|| error.to_string())
}

#[test]
fn every_documented_call_is_valid() {
    let root = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    let files = pages(&root.join("docs")).into_iter().chain([root.join("README.md")]);
    let texts = files.map(|path| fs::read_to_string(path).unwrap()).chain(help_texts(&interface()));
    let calls: Vec<_> = texts.flat_map(|text| calls(&text)).collect();
    assert!(calls.len() > 50, "only {} calls were found", calls.len());
    let refused = calls.iter().filter_map(|(call, is_in_a_sentence)| {
        Some(format!("{call}\n{}", refusal(call, *is_in_a_sentence)?))
    });
    let refused: Vec<String> = refused.collect();
    assert!(refused.is_empty(), "{}", refused.join("\n"));
}

#[test]
fn wrong_calls_are_noticed() {
    let page = "```sh\ncuqmc points --dims 2\ncuqmc info > a.txt\n```\n\
        `cuqmc points --count N`, `cuqmc points --cuont 4` and `cuqmc points --sequence sobel`";
    let refused: Vec<bool> =
        calls(page).iter().map(|(call, inline)| refusal(call, *inline).is_some()).collect();
    assert_eq!(refused, [true, false, false, true, true]);
}

//! Ties committed PTX to the source that it was built from.
//!
//! Building again and comparing would fail with every new compiler. So the PTX records a hash of
//! its source's tokens, which comments, formatting and unit tests leave alone.

use std::collections::BTreeSet;
use std::fs;
use std::hash::Hasher;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use fnv::FnvHasher;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use walkdir::WalkDir;

use super::Module;

/// The comment that records the hashes of the module's source and of its PTX, `body`.
///
/// The back end knows its own modules by the last of these: see `host/ptx/cut.rs`.
pub fn line(root: &Path, module: &Module, body: &str) -> Result<String> {
    let mut source = FnvHasher::default();
    for path in source_files(root, module)? {
        let bytes = fs::read(&path)?;
        if path.extension().is_some_and(|extension| extension == "rs") {
            let code = code(&String::from_utf8(bytes)?);
            source.write(code.with_context(|| path.display().to_string())?.as_bytes());
        } else {
            source.write(&bytes);
        }
    }
    let mut ptx = FnvHasher::default();
    ptx.write(body.as_bytes());
    let (source, ptx) = (source.finish(), ptx.finish());
    Ok(format!("// Hash of the source {source:016x}, of the text below {ptx:016x}"))
}

fn source_files(root: &Path, module: &Module) -> Result<BTreeSet<PathBuf>> {
    let crates = module.crates.iter().map(|&(_, folder, _)| folder);
    let crates = crates.chain(["kernels", "tables"]);
    let loose = module.file.and_then(|file| Path::new(file).parent());
    let folders = (crates.map(|folder| Path::new(folder).join("src"))).chain(loose.map(Into::into));
    let mut files = BTreeSet::new();
    for entry in folders.flat_map(|folder| WalkDir::new(root.join(folder))) {
        let path = entry?.into_path();
        // Tables that a crate includes as bytes can end up in the PTX as well.
        let is_source = path.extension().is_some_and(|e| e == "rs" || e == "bin");
        if is_source && !path.ends_with("tests.rs") {
            files.insert(path);
        }
    }
    Ok(files)
}

/// The tokens of `source`, one a line, without documentation and `#[cfg(test)]` items.
fn code(source: &str) -> Result<String> {
    let tokens = source.parse().map_err(|error| anyhow!("{error}"))?;
    let mut code = String::new();
    append(tokens, &mut code);
    Ok(code)
}

fn append(tokens: TokenStream, code: &mut String) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut rest = &tokens[..];
    while let [token, after @ ..] = rest {
        rest = match attribute(rest) {
            Some((text, after)) if text.starts_with("doc=") => after,
            Some((text, item)) if text == "cfg(test)" => {
                let end = item.iter().position(ends_item);
                &item[end.map_or(item.len(), |end| end + 1)..]
            }
            _ => {
                if let TokenTree::Group(group) = token {
                    *code += &format!("{:?}\n", group.delimiter());
                    append(group.stream(), code);
                    *code += "end\n";
                } else {
                    *code += &format!("{token}\n");
                }
                after
            }
        };
    }
}

/// The text of the attribute that `tokens` start with, and the tokens after it.
fn attribute(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    use TokenTree::{Group, Punct};
    match tokens {
        [Punct(hash), Group(inside), after @ ..]
        | [Punct(hash), Punct(_), Group(inside), after @ ..]
            if hash.as_char() == '#' =>
        {
            Some((inside.stream().to_string().replace(' ', ""), after))
        }
        _ => None,
    }
}

fn ends_item(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        TokenTree::Punct(punct) => punct.as_char() == ';',
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::code;

    const PLAIN: &str = "fn f(x: u32) -> u32 { (x + 1) * 3 }";

    #[test]
    fn comments_formatting_and_tests_do_not_count() {
        let dressed = "//! A module.\n#[cfg(test)]\nmod tests { fn g() {} }\n\
            /// Adds.\nfn f(x: u32) -> u32 {\n    (x + 1) * 3 // why\n}\n#[cfg(test)]\nmod more;";
        assert_eq!(code(dressed).unwrap(), code(PLAIN).unwrap());
    }

    #[test]
    fn constants_brackets_and_attributes_do() {
        for changed in [
            "fn f(x: u32) -> u32 { (x + 2) * 3 }",
            "fn f(x: u32) -> u32 { (x + 1 * 3) }",
            "#[inline] fn f(x: u32) -> u32 { (x + 1) * 3 }",
        ] {
            assert_ne!(code(changed).unwrap(), code(PLAIN).unwrap(), "{changed}");
        }
    }
}

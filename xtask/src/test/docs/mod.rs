//! The manual: its links, and its examples in Python, C++ and the shell.
//!
//! Its Rust examples run as documentation tests, from `host/lib.rs`. The command's own tests check
//! that every call of it in the manual is valid.

mod links;

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use super::{lint, python};
use crate::shell::Shell;
use crate::tools;

/// The unoptimised command of the test wheel would take minutes over a whole image.
const TOO_SLOW: &str = "1920x1080";

pub fn check(root: &Path) -> Result<()> {
    let pages = lint::files(root, "md")?;
    let broken = pages.iter().map(|page| links::broken(page)).collect::<Result<Vec<_>>>()?.concat();
    ensure!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
    eprintln!("the links of {} pages lead somewhere", pages.len());

    let python = python::with_package(root)?;
    let teaches = |page: &&std::path::PathBuf| {
        page.starts_with(root.join("docs/guide")) || **page == root.join("README.md")
    };
    for page in pages.iter().filter(teaches) {
        let folder = tools::target(root).join("docs").join(page.file_stem().unwrap_or_default());
        fs::create_dir_all(&folder)?;
        let count = run_examples(&fs::read_to_string(page)?, &python, &folder);
        let count = count.with_context(|| format!("an example of {} fails", page.display()))?;
        ensure!(count > 0, "{} has no example to run", page.display());
        eprintln!("{}: {count} examples run", page.strip_prefix(root)?.display());
    }
    Ok(())
}

/// Runs a page's examples in `folder`, as a reader would, and returns how many there are.
fn run_examples(page: &str, python: &Path, folder: &Path) -> Result<usize> {
    let command = |program: &Path| {
        let mut command = Command::new(program);
        command.current_dir(folder);
        command
    };
    let cuqmc = python.with_file_name("cuqmc");
    let scripts = blocks(page, "sh").concat();
    let calls = scripts.lines().filter_map(|line| line.strip_prefix("cuqmc "));
    let calls: Vec<&str> =
        calls.filter(|call| !call.contains(TOO_SLOW) && !call.starts_with("validate")).collect();
    for call in &calls {
        command("sh".as_ref()).arg("-c").arg(format!("\"$0\" {call}")).arg(&cuqmc).read()?;
    }

    let programs = blocks(page, "cpp");
    for program in &programs {
        fs::write(folder.join("main.cpp"), program)?;
        command("c++".as_ref())
            .args(["-std=c++14", "-Wall", "-Wextra", "-Werror", "main.cpp", "-o", "main"])
            .read()?;
        command(&folder.join("main")).read()?;
    }

    // A page's Python blocks go on from one another.
    let script = blocks(page, "python");
    command(python).args(["-W", "error", "-c", &script.concat()]).read()?;
    Ok(calls.len() + programs.len() + script.len())
}

fn blocks(page: &str, language: &str) -> Vec<String> {
    let (mut blocks, mut is_wanted) = (Vec::new(), false);
    for event in Parser::new(page) {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(named))) if &*named == language => {
                is_wanted = true;
                blocks.push(String::new());
            }
            Event::Text(code) if is_wanted => {
                blocks.last_mut().into_iter().for_each(|block| *block += &code)
            }
            _ => is_wanted = false,
        }
    }
    blocks
}

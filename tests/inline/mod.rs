//! The C++ header and the shaders, against the Rust samplers and the reference.
//!
//! Each language has a small interpreter of the same random scripts. The ignored tests need tools
//! that `cargo xtask test inline` installs.

mod command;
mod cpp;
mod cuda;
mod forms;
mod script;
mod shaders;

use std::process::Command;

/// A file of the project.
fn run(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let messages = String::from_utf8_lossy(&output.stderr);
    let printed = || String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{command:?}: {messages}{}", printed());
    assert!(!messages.contains("warning"), "{command:?}: {messages}");
    output.stdout
}

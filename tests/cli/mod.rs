//! The commands `validate`, `pixels`, `points`, `info` and `completions`, as a user calls them.

mod files;
mod inputs;
#[cfg(target_os = "linux")]
mod outputs;
mod refusals;
mod released;
#[cfg(target_os = "linux")]
mod threads;
mod validate;

use crate::common::Shell;

#[test]
fn info_lists_every_sampler() {
    let text = Shell::new().ok("info");
    assert!(cuqmc::Sampler::all().all(|sampler| text.contains(sampler.name())), "{text}");
}

#[test]
fn every_command_has_examples_and_completions() {
    let shell = Shell::new();
    let completions = shell.ok("completions bash");
    let commands = "validate,pixels,points,integrate,render,compare,quality,tiles,ptx,\
                    generator show,generator check,generator search";
    for command in commands.split(',') {
        assert!(
            shell.ok(&format!("{command} --help")).contains(&format!("  cuqmc {command}")),
            "{command}"
        );
        assert!(completions.contains(command.rsplit(' ').next().unwrap()), "{command}");
    }
}

//! `cuqmc render` and `cuqmc compare`, as a user calls them. The tracer's tests against physics
//! are in its own crate.

mod compare;
mod convergence;
mod render;

use std::process::{Command, Output};

use image::Rgb32FImage;
use serde_json::Value;
use tempfile::TempDir;

/// An empty folder to run the command in.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// On the CPU, unless the arguments name a back end.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cuqmc"));
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command.args((!arguments.contains("--backend")).then_some("--backend=cpu"));
        command
    }

    fn succeed(&self, arguments: &str) -> Output {
        let output = self.command(arguments).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{arguments}: {errors}");
        output
    }

    fn json(&self, arguments: &str) -> Value {
        serde_json::from_slice(&self.succeed(&format!("{arguments} --json")).stdout).unwrap()
    }

    fn image(&self, name: &str) -> image::DynamicImage {
        image::open(self.0.path().join(name)).unwrap()
    }

    fn files(&self) -> usize {
        self.0.path().read_dir().unwrap().count()
    }
}

fn render(options: &str) -> Rgb32FImage {
    let folder = Folder::new();
    folder.succeed(&format!("render -o image.exr {options}"));
    folder.image("image.exr").into_rgb32f()
}

/// The command exits with this status and these words, and leaves no file.
#[track_caller]
fn assert_refused(arguments: &str, status: i32, words: &str) {
    let folder = Folder::new();
    let output = folder.command(arguments).output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{arguments}: {errors}");
    assert!(errors.contains(words), "{arguments}: {errors}");
    assert_eq!(folder.files(), 0, "{arguments}");
}

//! Progress on standard error, on a terminal only.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar of `len` steps that clears itself when it is dropped.
pub fn bar(len: u64, label: impl Into<String>) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left");
    ProgressBar::new(len)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(label.into())
        .with_finish(ProgressFinish::AndClear)
}

//! Lets every option take numbers and names as people type them.
//!
//! This is applied to the whole command, so that no option can be forgotten.

use std::any::TypeId;
use std::error::Error;
use std::ffi::OsStr;
use std::fmt::Display;

use clap::builder::{TypedValueParser, ValueParser};
use clap::{Arg, Command};
use cuqmc::options::{real_number, whole_number};

/// The command and its subcommands, taking `1e6`, `2^20` or `0xFF` wherever they take a number,
/// and names in any case.
pub fn as_typed(command: Command) -> Command {
    command.mut_subcommands(as_typed).mut_args(|arg| {
        if !arg.get_action().takes_values() {
            return arg;
        }
        let arg = reading(arg.ignore_case(true), real_number);
        let arg = reading(reading(arg, whole_number::<u8>), whole_number::<u16>);
        let arg = reading(reading(arg, whole_number::<u32>), whole_number::<u64>);
        reading(arg, whole_number::<usize>)
    })
}

/// Has `read` read the option's text, if its value is a `T`.
fn reading<T: Display + Clone + Send + Sync + 'static>(arg: Arg, read: Read<T>) -> Arg {
    if arg.get_value_parser().type_id() != TypeId::of::<T>() {
        return arg;
    }
    let declared = arg.get_value_parser().clone();
    // A negative number then gets the message that names the forms, and is not taken for a flag.
    arg.allow_negative_numbers(true).value_parser(Number { read, declared })
}

type Read<T> = fn(&str) -> cuqmc::Result<T>;

/// Reads a number, and then puts it to the option's own parser, which may have a range.
#[derive(Clone)]
struct Number<T> {
    read: Read<T>,
    declared: ValueParser,
}

impl<T: Display> Number<T> {
    fn checked(&self, text: &str) -> Result<T, String> {
        let number = (self.read)(text).map_err(|error| error.to_string())?;
        // Clap runs a parser only as part of a command.
        let alone = Arg::new("n").value_parser(self.declared.clone()).allow_hyphen_values(true);
        match Command::new("").arg(alone).try_get_matches_from(["", &number.to_string()]) {
            Ok(_) => Ok(number),
            Err(error) => Err(error.source().unwrap_or(&error).to_string()),
        }
    }
}

impl<T: Display + Clone + Send + Sync + 'static> TypedValueParser for Number<T> {
    type Value = T;

    fn parse_ref(&self, cmd: &Command, arg: Option<&Arg>, text: &OsStr) -> Result<T, clap::Error> {
        let this = self.clone();
        (move |text: &str| this.checked(text)).parse_ref(cmd, arg, text)
    }
}

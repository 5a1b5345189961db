//! Any bytes give a generator that survives being written, or an error on one of their lines.
#![no_main]

use cuqmc::generator::{Generator, GeneratorError};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Generator::parse(bytes) {
        Ok(generator) => {
            let text = generator.to_lddata("");
            let (again, warnings) = Generator::parse_with_warnings(text.as_bytes()).unwrap();
            assert_eq!((again.to_lddata(""), warnings), (text, Vec::new()));
        }
        Err(GeneratorError::Parse { line, .. }) => {
            assert!((1..=bytes.split(|byte| b"\r\n".contains(byte)).count()).contains(&line));
        }
        Err(other) => assert!(bytes.starts_with(cuqmc::npy::MAGIC), "no line in: {other}"),
    }
});

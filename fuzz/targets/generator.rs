//! Any bytes give a generator that survives being written, or an error on one of their lines.
#![no_main]

use cuqmc::generator::{Generator, GeneratorError};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Generator::parse(bytes) {
        Ok((generator, _)) => {
            let text = generator.to_lddata("");
            let (again, warnings) = Generator::parse(text.as_bytes()).unwrap();
            assert_eq!((again.to_lddata(""), warnings), (text, Vec::new()));
        }
        Err(GeneratorError::Parse { line, .. }) => {
            assert!((1..=bytes.split(|byte| b"\r\n".contains(byte)).count()).contains(&line));
        }
        // JSON and `.npy` have no lines.
        Err(other) => {
            assert!(
                bytes.contains(&b'{') || bytes.starts_with(cuqmc::internal::npy::MAGIC),
                "{other}"
            )
        }
    }
});

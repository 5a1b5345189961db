//! A `.npy` header is read within its limits, and a generator is made only of numbers that are there.
#![no_main]

use cuqmc::generator::Generator;
use cuqmc::internal::npy::{Header, MAGIC, MAX_AXES, MAX_HEADER_BYTES};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The second file gets the right length for its header, which ends at the first line break.
    let length = bytes.iter().position(|&byte| byte == b'\n').map_or(bytes.len(), |at| at + 1);
    let framed = [MAGIC, &[1, 0], &(length as u16).to_le_bytes(), bytes].concat();
    for file in [[MAGIC, bytes].concat(), framed] {
        let (mut data, generator) = (&file[..], Generator::parse(&file));
        let Ok(header) = Header::read(&mut data) else {
            assert!(generator.is_err());
            continue;
        };
        assert!(header.shape.len() <= MAX_AXES && file.len() - data.len() <= MAX_HEADER_BYTES + 12);
        if generator.is_ok() {
            assert_eq!(header.count().unwrap() as usize * header.size, data.len());
        }
    }
});

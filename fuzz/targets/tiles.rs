//! A tiles file is accepted only if it is exactly what would be written.
#![no_main]

use std::sync::LazyLock;

use cuqmc::tiles::Tiles;

static SHIPPED: LazyLock<Vec<u8>> = LazyLock::new(|| Tiles::shipped().to_bytes());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Chance never makes a whole file, so the bytes also serve as edits to one.
    let mut edited = SHIPPED.clone();
    for &[high, low, byte] in bytes.as_chunks().0 {
        edited[usize::from(u16::from_be_bytes([high, low]))] = byte;
    }
    for file in [bytes, &edited] {
        if let Ok(tiles) = Tiles::parse(file) {
            assert!(tiles.to_bytes() == file);
        }
    }
});

//! Text that is read to its end has as many numbers as its shape says, whatever their type.
#![no_main]

// The reader is private to the command.
#[path = "../../cli/src/samples/csv.rs"]
mod csv;

use cuqmc::Dtype;

/// The shape, the count of numbers, and the type that they suggest.
fn read(bytes: &[u8], dtype: Option<Dtype>) -> Option<([u64; 2], u64, Dtype)> {
    let (mut table, mut count) = (csv::Csv::new(bytes, dtype).ok()?, 0);
    while table.next_value().ok()?.is_some() {
        count += 1;
    }
    Some((table.shape, count, table.suggested_dtype()))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((shape, count, suggested)) = read(bytes, None) {
        assert_eq!(shape[0] * shape[1], count);
        for dtype in [suggested, Dtype::ALL[bytes.len() % Dtype::ALL.len()]] {
            let typed = read(bytes, Some(dtype));
            assert!(
                typed.map_or(dtype == Dtype::U32, |typed| (typed.0, typed.1) == (shape, count))
            );
        }
    }
});

//! Whatever is read as permutations is a permutation of the digits of each prime in turn.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let primes = (2u32..).filter(|&number| (2..number).all(|divisor| number % divisor != 0));
    let permutations =
        cuqmc::internal::options::parse_permutations(bytes, usize::MAX).unwrap_or_default();
    for (mut digits, base) in permutations.into_iter().zip(primes) {
        digits.sort_unstable();
        assert!(digits.into_iter().eq(0..base));
    }
});

//! Plain loops, compiled once for each instruction set and left to the compiler to vectorise.

/// Runs `$work` in the token's instruction set, as far as it is inlined. The bits stay the same,
/// as the compiler neither reorders nor fuses floating-point operations.
macro_rules! vectorised {
    ($token:expr, $work:expr) => {
        $crate::simd::with_isa!($token, isa => $work, scalar => $work)
    };
}
pub(crate) use vectorised;

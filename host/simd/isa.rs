//! Instruction sets: which there are, and what each must supply.

use cuqmc_kernels::number::clear_guard_bit;
use fearless_simd::prelude::*;

use super::Lanes;

/// An instruction set that the CPU back end has code for. All give the same bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// AVX-512 as Ice Lake and Zen 4 have it. Earlier AVX-512 processors use AVX2.
    Avx512,
    /// AVX2.
    Avx2,
    /// Arm's NEON.
    Neon,
    /// The kernels' own code, one point at a time.
    Scalar,
}

impl InstructionSet {
    /// Every instruction set, fastest first.
    pub const ALL: &[Self] = &[Self::Avx512, Self::Avx2, Self::Neon, Self::Scalar];

    /// Those that this processor has, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|&set| Token::detect(set).is_some())
    }

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Avx512 => "avx512",
            Self::Avx2 => "avx2",
            Self::Neon => "neon",
            Self::Scalar => "scalar",
        }
    }
}

/// Proof that this processor has an instruction set.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Token {
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    Scalar,
}

impl Token {
    pub fn detect(set: InstructionSet) -> Option<Self> {
        match set {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => fearless_simd::Level::new().as_avx512().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => fearless_simd::Level::new().as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon => fearless_simd::Level::new().as_neon().map(Self::Neon),
            InstructionSet::Scalar => Some(Self::Scalar),
            _ => None,
        }
    }
}

/// Compiles `$vector` once for each instruction set, and runs the one that `$token` names.
macro_rules! with_isa {
    ($token:expr, $isa:ident => $vector:expr, scalar => $scalar:expr) => {
        match $token {
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Token::Avx512($isa) => $crate::simd::with_isa!(@enter $isa, $vector),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Token::Avx2($isa) => $crate::simd::with_isa!(@enter $isa, $vector),
            #[cfg(target_arch = "aarch64")]
            $crate::simd::Token::Neon($isa) => $crate::simd::with_isa!(@enter $isa, $vector),
            $crate::simd::Token::Scalar => $scalar,
        }
    };
    (@enter $isa:ident, $vector:expr) => {
        fearless_simd::Simd::vectorize($isa, #[inline(always)] || $vector)
    };
}
pub(crate) use with_isa;

/// What `fearless_simd` lacks. The defaults are right everywhere, and overridden where an
/// instruction does better.
pub(crate) trait Isa: Simd {
    /// The lanes in a vector.
    const LANES: usize = Self::u32s::LEN;

    /// The top 32 bits of each product.
    fn mul_high(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;

    /// `table[index % LANES]` in each lane.
    fn lookup(table: Lanes<Self>, index: Lanes<Self>) -> Lanes<Self>;

    /// `table[index]` in each lane, or the last entry for an index past it.
    #[inline(always)]
    fn gather(table: &[u32], mut index: Lanes<Self>) -> Lanes<Self> {
        for lane in index.0.as_mut_slice() {
            *lane = table[(*lane as usize).min(table.len() - 1)];
        }
        index
    }

    /// Turns `LANES` columns into `rows` rows, a whole number of squares, if that can be done
    /// faster than by perfect shuffles. Each slice comes with the distance between its parts.
    #[inline(always)]
    fn transpose_band(
        self,
        _from: (&[u32], usize),
        _to: (&mut [u32], usize),
        _rows: usize,
    ) -> bool {
        false
    }

    /// The bits of the largest `f32` not above each coordinate.
    #[inline(always)]
    fn f32_bits(coordinates: Lanes<Self>) -> Lanes<Self> {
        let floats: Self::f32s = clear_guard_bit(coordinates).0.to_float();
        Lanes((floats * (1.0 / 4_294_967_296.0)).bitcast())
    }

    /// Stores past the caches, to a place that is aligned to a vector. [`fence`] must follow
    /// before the memory is used. Arm cores notice a stream by themselves.
    #[inline(always)]
    fn stream(value: Lanes<Self>, to: &mut [u32]) {
        value.store(to);
    }
}

/// Orders this thread's streaming stores before all that it does next.
pub(super) fn fence() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has SSE.
    unsafe {
        core::arch::x86_64::_mm_sfence();
    }
}

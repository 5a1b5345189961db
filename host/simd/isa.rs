//! Instruction sets: which there are, and what each must supply.

use super::{Arithmetic, Lanes};

/// An instruction set that the CPU back end has code for. All give the same bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// AVX-512, from Skylake servers and Zen 4 on.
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
    Avx512(super::avx512::Avx512),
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
            InstructionSet::Avx512 => super::avx512::Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => fearless_simd::Level::new().as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon => fearless_simd::Level::new().as_neon().map(Self::Neon),
            InstructionSet::Scalar => Some(Self::Scalar),
            _ => None,
        }
    }

    /// AVX2 in place of AVX-512, for work that would leave the wider vectors half empty or that
    /// has a better form in the narrower ones.
    pub fn narrowed(self) -> Self {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => Self::detect(InstructionSet::Avx2).unwrap_or(self),
            _ => self,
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
        $crate::simd::Arithmetic::enter($isa, #[inline(always)] || $vector)
    };
}
pub(crate) use with_isa;

/// What each instruction set does in a way of its own. The defaults are right everywhere, and
/// overridden where an instruction does better.
pub(crate) trait Isa: Arithmetic {
    /// The top 32 bits of each product.
    fn mul_high(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;

    /// `table[index % LANES]` in each lane.
    fn lookup(table: Lanes<Self>, index: Lanes<Self>) -> Lanes<Self>;

    /// The lanes that have their bit set in `which`, moved to the front. The rest hold anything.
    #[inline(always)]
    fn pack(a: Lanes<Self>, which: u32) -> Lanes<Self> {
        Self::lookup(a, Lanes::load(a.isa(), &SET_BITS[usize::from(which as u8)]))
    }

    /// `table[index]` in each lane, or the last entry for an index past it.
    #[inline(always)]
    fn gather(table: &[u32], index: Lanes<Self>) -> Lanes<Self> {
        let inside = index.kept_inside(table).to_array();
        Lanes::from_fn(index.isa(), |lane| table[inside[lane] as usize])
    }

    /// For each of the first `LANES` places, the four words of `table` from there on: the first
    /// words in one vector, the second in the next, and so on.
    #[inline(always)]
    fn gather_fours(self, table: &[u32], places: &[u32]) -> [Lanes<Self>; 4] {
        let mut words = [Lanes::all(self, 0); 4];
        for (k, word) in words.iter_mut().enumerate() {
            *word = Lanes::from_fn(self, |lane| table[places[lane] as usize + k]);
        }
        words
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
    fn f32_bits(coordinates: Lanes<Self>) -> Lanes<Self>;

    /// Stores past the caches, to a place that is aligned to a vector. [`fence`] must follow
    /// before the memory is used. Arm cores notice a stream by themselves.
    #[inline(always)]
    fn stream(value: Lanes<Self>, to: &mut [u32]) {
        value.store(to);
    }
}

/// The places of the set bits of each byte, then zeros.
static SET_BITS: [[u32; 8]; 256] = {
    let (mut table, mut byte) = ([[0; 8]; 256], 0);
    while byte < 256 {
        let (mut rest, mut found) = (byte as u8, 0);
        while rest != 0 {
            table[byte][found] = rest.trailing_zeros();
            (rest, found) = (rest & (rest - 1), found + 1);
        }
        byte += 1;
    }
    table
};

/// Orders this thread's streaming stores before all that it does next.
pub(super) fn fence() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has SSE.
    unsafe {
        core::arch::x86_64::_mm_sfence();
    }
}

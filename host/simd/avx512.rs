//! AVX-512. `fearless_simd` offers it only from Ice Lake on, which leaves out the Skylake and
//! Cascade Lake servers that hold many GPUs, so the arithmetic is written out here.

use core::arch::x86_64::*;

use bytemuck::must_cast;

use super::{Arithmetic, Isa, Lanes};

/// Proof that the processor has x86-64-v4.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx512(());

#[derive(Clone, Copy)]
pub(crate) struct Register(__m512i);

/// One list serves the check and the compiler, so they cannot differ.
macro_rules! features {
    ($($feature:tt)*) => {
        impl Avx512 {
            pub fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&*).then_some(Self(()))
            }
        }

        #[inline]
        $(#[target_feature(enable = $feature)])*
        fn with_features<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
    };
}
features!("avx512f" "avx512bw" "avx512cd" "avx512dq" "avx512vl" "bmi1" "bmi2" "lzcnt" "popcnt");

/// Operations made of intrinsics that touch no memory, on vectors that are seen as `$View`.
macro_rules! viewed_as {
    ($View:ty: $($name:ident($($vector:ident),+ $(; $bits:ident)?) => $body:expr,)*) => {$(
        #[inline(always)]
        fn $name($($vector: Lanes<Self>),+ $(, $bits: u32)?) -> Lanes<Self> {
            $(let $vector: $View = must_cast($vector.0.0);)+
            // SAFETY: a vector exists only where the processor has AVX-512.
            Lanes(Register(must_cast(unsafe { $body })))
        }
    )*};
}

impl Arithmetic for Avx512 {
    type Register = Register;

    const LANES: usize = 16;

    #[inline(always)]
    fn enter<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves the features.
        unsafe { with_features(work) }
    }

    #[inline(always)]
    fn of(_: Lanes<Self>) -> Self {
        Self(())
    }

    #[inline(always)]
    fn splat(self, value: u32) -> Lanes<Self> {
        // SAFETY: `self` proves AVX-512.
        Lanes(Register(unsafe { _mm512_set1_epi32(value as i32) }))
    }

    #[inline(always)]
    fn splat_pairs(self, value: u64) -> Lanes<Self> {
        // SAFETY: `self` proves AVX-512.
        Lanes(Register(unsafe { _mm512_set1_epi64(value as i64) }))
    }

    #[inline(always)]
    fn load(self, from: &[u32]) -> Lanes<Self> {
        // SAFETY: `self` proves AVX-512, and the slice is a whole vector.
        Lanes(Register(unsafe { _mm512_loadu_si512(from[..Self::LANES].as_ptr().cast()) }))
    }

    #[inline(always)]
    fn store(a: Lanes<Self>, to: &mut [u32]) {
        // SAFETY: the vector proves AVX-512, and the slice is a whole vector.
        unsafe { _mm512_storeu_si512(to[..Self::LANES].as_mut_ptr().cast(), a.0.0) }
    }

    #[inline(always)]
    fn largest(a: Lanes<Self>) -> u32 {
        // SAFETY: the vector proves AVX-512.
        unsafe { _mm512_reduce_max_epu32(a.0.0) }
    }

    #[inline(always)]
    fn which_below(a: Lanes<Self>, bound: Lanes<Self>) -> u32 {
        // SAFETY: the vectors prove AVX-512.
        unsafe { _mm512_cmplt_epu32_mask(a.0.0, bound.0.0).into() }
    }

    viewed_as! { __m512i:
        add(a, b) => _mm512_add_epi32(a, b),
        sub(a, b) => _mm512_sub_epi32(a, b),
        mul(a, b) => _mm512_mullo_epi32(a, b),
        min(a, b) => _mm512_min_epu32(a, b),
        and(a, b) => _mm512_and_si512(a, b),
        or(a, b) => _mm512_or_si512(a, b),
        xor(a, b) => _mm512_xor_si512(a, b),
        reverse_bits(a) => {
            let (nibble, mirrored) = (_mm512_set1_epi8(15), must_cast([MIRRORED_NIBBLES; 4]));
            let low = _mm512_and_si512(a, nibble);
            let high = _mm512_and_si512(_mm512_srli_epi16::<4>(a), nibble);
            let low = _mm512_shuffle_epi8(_mm512_slli_epi16::<4>(mirrored), low);
            let bytes = _mm512_or_si512(low, _mm512_shuffle_epi8(mirrored, high));
            _mm512_shuffle_epi8(bytes, must_cast([SWAPPED_BYTES; 4]))
        },
        shl(a; bits) => _mm512_sllv_epi32(a, _mm512_set1_epi32(bits as i32)),
        shr(a; bits) => _mm512_srlv_epi32(a, _mm512_set1_epi32(bits as i32)),
        shr_each(a, bits) => _mm512_srlv_epi32(a, bits),
        shr_signed(a; bits) => _mm512_srav_epi32(a, _mm512_set1_epi32(bits as i32)),
        shl_pairs(a; bits) => _mm512_sllv_epi64(a, _mm512_set1_epi64(bits.into())),
        shr_pairs(a; bits) => _mm512_srlv_epi64(a, _mm512_set1_epi64(bits.into())),
        if_below(a, bound, x, y) => _mm512_mask_blend_epi32(_mm512_cmplt_epu32_mask(a, bound), y, x),
        zip_low(a, b) => _mm512_permutex2var_epi32(a, must_cast(const { zipped(0) }), b),
        zip_high(a, b) => _mm512_permutex2var_epi32(a, must_cast(const { zipped(8) }), b),
        signed_to_f32(a) => _mm512_cvtepi32_ps(a),
        low_halves(a, b) => {
            let first = _mm512_castsi256_si512(_mm512_cvtepi32_epi16(a));
            _mm512_inserti64x4::<1>(first, _mm512_cvtepi32_epi16(b))
        },
    }

    viewed_as! { __m512d:
        add_f64(a, b) => _mm512_add_pd(a, b),
        sub_f64(a, b) => _mm512_sub_pd(a, b),
        mul_f64(a, b) => _mm512_mul_pd(a, b),
        div_f64(a, b) => _mm512_div_pd(a, b),
        mul_add_f64(a, b, c) => _mm512_fmadd_pd(a, b, c),
        mul_sub_f64(a, b, c) => _mm512_fmsub_pd(a, b, c),
        floor_f64(a) => _mm512_roundscale_pd::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>(a),
    }

    viewed_as! { __m512:
        add_f32(a, b) => _mm512_add_ps(a, b),
        mul_f32(a, b) => _mm512_mul_ps(a, b),
    }
}

const MIRRORED_NIBBLES: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
const SWAPPED_BYTES: [u8; 16] = [3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12];

/// Picks lanes of two vectors in turn, from lane `first` of each on.
const fn zipped(first: u32) -> [[u32; 2]; 8] {
    let (mut picks, mut k) = ([[0; 2]; 8], 0);
    while k < 8 {
        picks[k as usize] = [first + k, 16 + first + k];
        k += 1;
    }
    picks
}

impl Isa for Avx512 {
    viewed_as! { __m512i:
        mul_high(a, b) => {
            let even = _mm512_mul_epu32(a, b);
            let odd = _mm512_mul_epu32(_mm512_srli_epi64::<32>(a), _mm512_srli_epi64::<32>(b));
            _mm512_mask_shuffle_epi32::<0xf5>(odd, 0x5555, even)
        },
        lookup(table, index) => _mm512_permutexvar_epi32(index, table),
        f32_bits(coordinates) => {
            const TOWARD_ZERO: i32 = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;
            let floats = _mm512_cvt_roundepu32_ps::<TOWARD_ZERO>(coordinates);
            _mm512_mul_ps(floats, _mm512_set1_ps(1.0 / 4_294_967_296.0))
        },
    }

    #[inline(always)]
    fn pack(a: Lanes<Self>, which: u32) -> Lanes<Self> {
        // SAFETY: the vector proves AVX-512.
        Lanes(Register(unsafe { _mm512_mask_compress_epi32(a.0.0, which as u16, a.0.0) }))
    }

    #[inline(always)]
    fn gather(table: &[u32], index: Lanes<Self>) -> Lanes<Self> {
        let inside = index.kept_inside(table).0.0;
        // SAFETY: the vector proves AVX-512, and every index is inside the table.
        Lanes(Register(unsafe { _mm512_i32gather_epi32::<4>(inside, table.as_ptr().cast()) }))
    }

    #[inline(always)]
    fn stream(value: Lanes<Self>, to: &mut [u32]) {
        let to: *mut __m512i = to[..Self::LANES].as_mut_ptr().cast();
        assert!(to.is_aligned());
        // SAFETY: the vector proves AVX-512, and `to` is a whole, aligned vector.
        unsafe { _mm512_stream_si512(to, value.0.0) }
    }
}

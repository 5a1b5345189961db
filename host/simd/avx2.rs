//! AVX2.

use core::arch::x86_64::*;

use cuqmc_kernels::number::clear_guard_bit;
use fearless_simd::{Avx2, prelude::*};

use super::{Arithmetic, Isa, Lanes};

/// Runs intrinsics that touch no memory, on vectors that are turned into registers and back.
macro_rules! in_registers {
    (|$first:ident $(, $rest:ident)*| $body:expr) => {{
        let isa = $first.isa();
        let $first: __m256i = $first.0.into();
        $(let $rest: __m256i = $rest.0.into();)*
        // SAFETY: a vector exists only where the processor has its instruction set.
        Lanes(unsafe { $body }.simd_into(isa))
    }};
}

impl Isa for Avx2 {
    #[inline(always)]
    fn mul_high(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self> {
        in_registers!(|a, b| {
            let even = _mm256_mul_epu32(a, b);
            let odd = _mm256_mul_epu32(_mm256_srli_epi64::<32>(a), _mm256_srli_epi64::<32>(b));
            _mm256_blend_epi32::<0x55>(odd, _mm256_srli_epi64::<32>(even))
        })
    }

    #[inline(always)]
    fn lookup(table: Lanes<Self>, index: Lanes<Self>) -> Lanes<Self> {
        in_registers!(|table, index| _mm256_permutevar8x32_epi32(table, index))
    }

    #[inline(always)]
    fn gather(table: &[u32], index: Lanes<Self>) -> Lanes<Self> {
        let inside = index.kept_inside(table).0.into();
        // SAFETY: the vector proves AVX2, and every index is inside the table.
        let entries = unsafe { _mm256_i32gather_epi32::<4>(table.as_ptr().cast(), inside) };
        Lanes(entries.simd_into(index.isa()))
    }

    /// Shuffles across a vector's halves are slow, so the loads put each half in its place.
    #[inline(always)]
    fn transpose_band(
        self,
        (from, stride): (&[u32], usize),
        (to, pitch): (&mut [u32], usize),
        rows: usize,
    ) -> bool {
        let end = |parts: usize, step: usize, len: usize| {
            (parts - 1).saturating_mul(step).saturating_add(len)
        };
        assert!(rows > 0 && rows.is_multiple_of(8));
        let (from, to) =
            (from[..end(8, stride, rows)].as_ptr(), to[..end(rows, pitch, 8)].as_mut_ptr());
        for row in (0..rows / 4).map(|quarter| 4 * quarter) {
            // SAFETY: `self` proves AVX2, and the slices above hold all the columns and rows.
            unsafe {
                let half = |column: usize| from.add(column * stride + row).cast::<__m128i>();
                let a = _mm256_loadu2_m128i(half(4), half(0));
                let b = _mm256_loadu2_m128i(half(5), half(1));
                let c = _mm256_loadu2_m128i(half(6), half(2));
                let d = _mm256_loadu2_m128i(half(7), half(3));
                let low = (_mm256_unpacklo_epi32(a, b), _mm256_unpacklo_epi32(c, d));
                let high = (_mm256_unpackhi_epi32(a, b), _mm256_unpackhi_epi32(c, d));
                for (row, (ab, cd)) in [(row, low), (row + 2, high)] {
                    let place = |row: usize| to.add(row * pitch).cast();
                    _mm256_storeu_si256(place(row), _mm256_unpacklo_epi64(ab, cd));
                    _mm256_storeu_si256(place(row + 1), _mm256_unpackhi_epi64(ab, cd));
                }
            }
        }
        true
    }

    /// AVX2 has no unsigned conversion. Each 16-bit half becomes the low significand bits of a
    /// float whose exponent gives them their weight, and the sum, less those floats, rounds once.
    #[inline(always)]
    fn f32_bits(coordinates: Lanes<Self>) -> Lanes<Self> {
        const LOW: f32 = 1.0 / 512.0;
        const HIGH: f32 = 128.0;
        let bits = clear_guard_bit(coordinates);
        in_registers!(|bits| {
            let low = _mm256_blend_epi16::<0xaa>(bits, _mm256_set1_epi32(LOW.to_bits() as i32));
            let high = _mm256_srli_epi32::<16>(bits);
            let high = _mm256_or_si256(high, _mm256_set1_epi32(HIGH.to_bits() as i32));
            let high = _mm256_sub_ps(_mm256_castsi256_ps(high), _mm256_set1_ps(HIGH + LOW));
            _mm256_castps_si256(_mm256_add_ps(high, _mm256_castsi256_ps(low)))
        })
    }

    #[inline(always)]
    fn stream(value: Lanes<Self>, to: &mut [u32]) {
        let to: *mut __m256i = to[..Self::LANES].as_mut_ptr().cast();
        assert!(to.is_aligned());
        // SAFETY: the vector proves AVX2, and `to` is a whole, aligned vector.
        unsafe { _mm256_stream_si256(to, value.0.into()) }
    }
}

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

    /// Eight loads of four words and a transpose are much faster than four gathers.
    #[inline(always)]
    fn gather_fours(self, table: &[u32], places: &[u32]) -> [Lanes<Self>; 4] {
        // Each place is checked singly. After a check in a vector, the compiler would take the places
        // out of that register, which costs more than all the arithmetic on them.
        let last = table.len().checked_sub(4).expect("four words");
        let quad = |lane: usize| {
            assert!(places[lane] as usize <= last);
            table[places[lane] as usize..].as_ptr().cast()
        };
        // SAFETY: `self` proves AVX2, and `quad` points to four words of the table.
        let [a, b, c, d] = unsafe {
            transpose_halves([
                _mm256_loadu2_m128i(quad(4), quad(0)),
                _mm256_loadu2_m128i(quad(5), quad(1)),
                _mm256_loadu2_m128i(quad(6), quad(2)),
                _mm256_loadu2_m128i(quad(7), quad(3)),
            ])
        };
        [
            Lanes(a.simd_into(self)),
            Lanes(b.simd_into(self)),
            Lanes(c.simd_into(self)),
            Lanes(d.simd_into(self)),
        ]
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
                let four_rows = transpose_halves([
                    _mm256_loadu2_m128i(half(4), half(0)),
                    _mm256_loadu2_m128i(half(5), half(1)),
                    _mm256_loadu2_m128i(half(6), half(2)),
                    _mm256_loadu2_m128i(half(7), half(3)),
                ]);
                for (k, words) in four_rows.into_iter().enumerate() {
                    _mm256_storeu_si256(to.add((row + k) * pitch).cast(), words);
                }
            }
        }
        true
    }

    /// AVX2 cannot convert unsigned integers. So each 16-bit half is written into the significand
    /// of a constant, `LOW` or `HIGH`, whose last place has that half's weight. Subtracting the
    /// constants is exact, which leaves one rounding, in the sum of the halves.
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

/// Transposes the square of 4 × 4 words in the vectors' low halves, and that in their high halves.
#[inline]
#[target_feature(enable = "avx2")]
fn transpose_halves([a, b, c, d]: [__m256i; 4]) -> [__m256i; 4] {
    let low = (_mm256_unpacklo_epi32(a, b), _mm256_unpacklo_epi32(c, d));
    let high = (_mm256_unpackhi_epi32(a, b), _mm256_unpackhi_epi32(c, d));
    [
        _mm256_unpacklo_epi64(low.0, low.1),
        _mm256_unpackhi_epi64(low.0, low.1),
        _mm256_unpacklo_epi64(high.0, high.1),
        _mm256_unpackhi_epi64(high.0, high.1),
    ]
}

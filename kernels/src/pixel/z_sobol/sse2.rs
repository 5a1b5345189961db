//! The hashes of all levels in the vectors that every x86-64 processor has. Compilers do not find
//! this form, and a sample's 30 multiplications would otherwise wait for one multiplier.

use core::arch::x86_64::*;

use super::NODE_FACTORS;

/// The choices in the order that [`all_levels`](super::all_levels) takes.
#[inline(always)]
pub(super) fn choices(key: u32, digits: u32) -> [u32; 4] {
    let prefix = |byte: u32| i64::from(digits >> (8 * byte + 2));
    // SAFETY: this module is compiled only for targets with SSE2, and nothing here touches memory.
    unsafe {
        let all = |word: u32| _mm_set1_epi32(word as i32);
        // SSE2 multiplies only the low halves of two 64-bit lanes.
        let hashes = |prefixes| {
            let x = _mm_mul_epu32(_mm_xor_si128(prefixes, all(key)), all(NODE_FACTORS[0]));
            let x = _mm_xor_si128(x, _mm_srli_epi32::<15>(x));
            _mm_castsi128_ps(_mm_mul_epu32(x, all(NODE_FACTORS[1])))
        };
        let lower = _mm_set_epi64x(prefix(1), prefix(0));
        let upper = _mm_set_epi64x(prefix(3), prefix(2));
        let word = |w: i32| {
            let shift = _mm_cvtsi32_si128(2 * w);
            let (lower, upper) = (_mm_srl_epi32(lower, shift), _mm_srl_epi32(upper, shift));
            let four = _mm_castps_si128(_mm_shuffle_ps::<0x88>(hashes(lower), hashes(upper)));
            let top = _mm_srli_epi32::<8>(four);
            _mm_srli_epi32::<21>(_mm_add_epi32(top, _mm_add_epi32(top, top)))
        };
        let halves = (_mm_packs_epi32(word(0), word(1)), _mm_packs_epi32(word(2), word(3)));
        core::mem::transmute::<__m128i, [u32; 4]>(_mm_packus_epi16(halves.0, halves.1))
    }
}

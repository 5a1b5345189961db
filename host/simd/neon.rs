//! NEON.

use core::arch::aarch64::*;

use cuqmc_kernels::Word;
use cuqmc_kernels::number::clear_guard_bit;
use fearless_simd::{Neon, f32x4, prelude::*, u8x16};

use super::{Isa, Lanes};

impl Isa for Neon {
    #[inline(always)]
    fn mul_high(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self> {
        let (isa, a, b): (Self, uint32x4_t, uint32x4_t) = (a.isa(), a.0.into(), b.0.into());
        // SAFETY: a vector exists only where the processor has NEON.
        let high = unsafe {
            let first = vmull_u32(vget_low_u32(a), vget_low_u32(b));
            let second = vmull_high_u32(a, b);
            vuzp2q_u32(vreinterpretq_u32_u64(first), vreinterpretq_u32_u64(second))
        };
        Lanes(high.simd_into(isa))
    }

    #[inline(always)]
    fn lookup(table: Lanes<Self>, index: Lanes<Self>) -> Lanes<Self> {
        let bytes: u8x16<Self> = (index & 3).times(0x0404_0404).plus(0x0302_0100).0.bitcast();
        Lanes(table.0.swizzle_dyn(bytes))
    }

    #[inline(always)]
    fn f32_bits(coordinates: Lanes<Self>) -> Lanes<Self> {
        let floats: f32x4<Self> = clear_guard_bit(coordinates).0.to_float();
        Lanes((floats * (1.0 / 4_294_967_296.0)).bitcast())
    }
}

//! The operations that vector code is written in, and `fearless_simd`'s forms of them.

use fearless_simd::prelude::*;

use super::Lanes;

/// Proof that the processor has an instruction set, and that set's arithmetic.
///
/// A vector is lanes of `u32`. Some operations take an even and an odd lane as one *pair*: a `u64`
/// or an `f64`. Integers wrap, and shifts are by less than the width.
pub(crate) trait Arithmetic: Copy + Send + Sync + 'static {
    /// Exists only where the processor has the instruction set.
    type Register: Copy;

    /// The lanes in a vector.
    const LANES: usize;

    /// Compiles what is inlined into `work` for this instruction set, and runs it.
    fn enter<R>(self, work: impl FnOnce() -> R) -> R;
    fn of(a: Lanes<Self>) -> Self;

    fn splat(self, value: u32) -> Lanes<Self>;
    fn splat_pairs(self, value: u64) -> Lanes<Self>;
    fn load(self, from: &[u32]) -> Lanes<Self>;
    fn store(a: Lanes<Self>, to: &mut [u32]);

    fn add(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn sub(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn mul(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn min(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn and(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn or(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn xor(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn reverse_bits(a: Lanes<Self>) -> Lanes<Self>;

    fn shl(a: Lanes<Self>, bits: u32) -> Lanes<Self>;
    fn shr(a: Lanes<Self>, bits: u32) -> Lanes<Self>;
    fn shr_each(a: Lanes<Self>, bits: Lanes<Self>) -> Lanes<Self>;
    fn shr_signed(a: Lanes<Self>, bits: u32) -> Lanes<Self>;
    fn shl_pairs(a: Lanes<Self>, bits: u32) -> Lanes<Self>;
    fn shr_pairs(a: Lanes<Self>, bits: u32) -> Lanes<Self>;

    fn largest(a: Lanes<Self>) -> u32;
    /// A bit for each lane, lane 0 lowest, that is set if the lane is below the bound.
    fn which_below(a: Lanes<Self>, bound: Lanes<Self>) -> u32;
    fn if_below(a: Lanes<Self>, bound: Lanes<Self>, x: Lanes<Self>, y: Lanes<Self>) -> Lanes<Self>;

    /// a₀, b₀, a₁, b₁, …: the first vector of that, and the second.
    fn zip_low(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn zip_high(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    /// The low 16 bits of each lane of `a`, then of `b`.
    fn low_halves(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;

    fn add_f64(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn sub_f64(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn mul_f64(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn div_f64(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn mul_add_f64(a: Lanes<Self>, b: Lanes<Self>, c: Lanes<Self>) -> Lanes<Self>;
    fn mul_sub_f64(a: Lanes<Self>, b: Lanes<Self>, c: Lanes<Self>) -> Lanes<Self>;
    fn floor_f64(a: Lanes<Self>) -> Lanes<Self>;

    /// The nearest `f32` to each lane, read as an `i32`.
    fn signed_to_f32(a: Lanes<Self>) -> Lanes<Self>;
    fn add_f32(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
    fn mul_f32(a: Lanes<Self>, b: Lanes<Self>) -> Lanes<Self>;
}

/// Operations on vectors that are seen as `S::$View`.
macro_rules! viewed_as {
    ($View:ident: $($name:ident($($vector:ident),+ $(; $bits:ident)?) => $body:expr,)*) => {$(
        #[inline(always)]
        fn $name($($vector: Lanes<S>),+ $(, $bits: u32)?) -> Lanes<S> {
            $(let $vector: S::$View = $vector.0.bitcast();)+
            Lanes($body.bitcast())
        }
    )*};
}

impl<S: Simd> Arithmetic for S {
    type Register = S::u32s;

    const LANES: usize = S::u32s::LEN;

    #[inline(always)]
    fn enter<R>(self, work: impl FnOnce() -> R) -> R {
        self.vectorize(work)
    }

    #[inline(always)]
    fn of(a: Lanes<S>) -> S {
        a.0.token()
    }

    #[inline(always)]
    fn splat(self, value: u32) -> Lanes<S> {
        Lanes(S::u32s::splat(self, value))
    }

    #[inline(always)]
    fn splat_pairs(self, value: u64) -> Lanes<S> {
        Lanes(S::u64s::splat(self, value).bitcast())
    }

    #[inline(always)]
    fn load(self, from: &[u32]) -> Lanes<S> {
        Lanes(S::u32s::from_slice(self, &from[..S::LANES]))
    }

    #[inline(always)]
    fn store(a: Lanes<S>, to: &mut [u32]) {
        a.0.store_slice(&mut to[..S::LANES]);
    }

    #[inline(always)]
    fn largest(a: Lanes<S>) -> u32 {
        a.0.reduce_max()
    }

    #[inline(always)]
    fn which_below(a: Lanes<S>, bound: Lanes<S>) -> u32 {
        a.0.simd_lt(bound.0).to_bitmask() as u32
    }

    viewed_as! { u32s:
        add(a, b) => a + b,
        sub(a, b) => a - b,
        mul(a, b) => a * b,
        min(a, b) => a.min(b),
        and(a, b) => a & b,
        or(a, b) => a | b,
        xor(a, b) => a ^ b,
        reverse_bits(a) => a.reverse_bits(),
        shl(a; bits) => a << bits,
        shr(a; bits) => a >> bits,
        shr_each(a, bits) => a >> bits,
        shr_signed(a; bits) => a.cast_signed() >> bits,
        if_below(a, bound, x, y) => a.simd_lt(bound).select(x, y),
        zip_low(a, b) => a.interleave(b).0,
        zip_high(a, b) => a.interleave(b).1,
    }

    viewed_as! { u16s:
        low_halves(a, b) => a.unzip_low(b),
    }

    viewed_as! { u64s:
        shl_pairs(a; bits) => a << bits,
        shr_pairs(a; bits) => a >> bits,
    }

    viewed_as! { f64s:
        add_f64(a, b) => a + b,
        sub_f64(a, b) => a - b,
        mul_f64(a, b) => a * b,
        div_f64(a, b) => a / b,
        mul_add_f64(a, b, c) => a.mul_add_precise(b, c),
        mul_sub_f64(a, b, c) => a.mul_sub_precise(b, c),
        floor_f64(a) => a.floor(),
    }

    viewed_as! { i32s:
        signed_to_f32(a) => a.to_float::<S::f32s>(),
    }

    viewed_as! { f32s:
        add_f32(a, b) => a + b,
        mul_f32(a, b) => a * b,
    }
}

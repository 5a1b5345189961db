// `cvt` between all types. A `long double` holds any of their values exactly.
#include "cases.h"

#ifndef __CUDACC__
#include <limits>

template <class T> T clamped(long double x) {
    using Limits = std::numeric_limits<T>;
    return x < Limits::min() ? Limits::min() : x > Limits::max() ? Limits::max() : T(x);
}

// PTX defines what a NaN gives.
template <class T, class From> T to_integer(From x) {
    bool wide = sizeof(T) == 8 || sizeof(From) == 8;
    return isnan(x) ? T(u64(wide) << (8 * sizeof(T) - 1)) : clamped<T>(nearbyintl(x));
}

// Rounds in the current mode to so many digits, with exponents up to `top`.
f32 narrowed(long double x, int digits, int top) {
    if (!isfinite(x) || x == 0) return x;
    int unit = (ilogbl(x) > 1 - top ? ilogbl(x) : 1 - top) - (digits - 1);
    long double rounded = ldexpl(nearbyintl(ldexpl(x, -unit)), unit);
    long double largest = ldexpl((1 << digits) - 1, top - (digits - 1));
    bool stays_finite = fegetround() == rz || fegetround() == (x > 0 ? rm : rp);
    return fabsl(rounded) <= largest ? rounded : copysignl(stays_finite ? largest : INFINITY, x);
}

u16 to_bf16(long double x) { return isnan(x) ? 0x7fff : to_bits(narrowed(x, 8, 127)) >> 16; }
f32 from_bf16(u16 x) { return from_bits<f32>(u32(x) << 16); }

// Scaling by 2^-112 lines an `f32`'s exponent field, subnormals included, up with an `f16`'s.
u16 to_f16(long double x) {
    u32 bits = to_bits(ldexpf(narrowed(x, 11, 15), -112));
    return isnan(x) ? 0x7fff : (bits >> 16 & 0x8000) | (bits >> 13 & 0x7fff);
}
f32 from_f16(u16 x) {
    u32 bits = (x & 0x8000) << 16 | (x & 0x7fff) << 13;
    return (x & 0x7c00) == 0x7c00 ? from_bits<f32>(bits | 0x7f800000) : ldexpf(from_bits<f32>(bits), 112);
}
#endif

// Bytes travel in 16-bit registers. H is the type that holds a T.
#define EACH_INTEGER(F, ...)                                                                     \
    F(u8, u16, __VA_ARGS__) F(s8, s16, __VA_ARGS__) F(u16, u16, __VA_ARGS__) F(s16, s16, __VA_ARGS__) \
    F(u32, u32, __VA_ARGS__) F(s32, s32, __VA_ARGS__) F(u64, u64, __VA_ARGS__) F(s64, s64, __VA_ARGS__)

#define BETWEEN_INTEGERS(T, H, From, FromH) UNARY("cvt." #T "." #From, H, FromH, T(From(a)))
EACH_INTEGER(BETWEEN_INTEGERS, u8, u16) EACH_INTEGER(BETWEEN_INTEGERS, s8, s16)
EACH_INTEGER(BETWEEN_INTEGERS, u16, u16) EACH_INTEGER(BETWEEN_INTEGERS, s16, s16)
EACH_INTEGER(BETWEEN_INTEGERS, u32, u32) EACH_INTEGER(BETWEEN_INTEGERS, s32, s32)
EACH_INTEGER(BETWEEN_INTEGERS, u64, u64) EACH_INTEGER(BETWEEN_INTEGERS, s64, s64)

#define SATURATING(T, H, From) UNARY("cvt.sat." #T "." #From, H, From, clamped<T>(a))
SATURATING(u8, u16, s32) SATURATING(s8, s16, u16) SATURATING(s16, s16, s64) SATURATING(u32, u32, s32)
SATURATING(s32, s32, u64) SATURATING(u64, u64, s64) SATURATING(s64, s64, u64)

#define WITH_INTEGER(T, H, F, mode)                                          \
    UNARY("cvt." #mode "." #F "." #T, F, H, ROUNDED(mode, F(T(a))))          \
    UNARY("cvt." #mode "i." #T "." #F, H, F, ROUNDED(mode, to_integer<T>(a)))

#define TO_HALVES(From, mode)                                                \
    UNARY("cvt." #mode ".f16." #From, f16, From, ROUNDED(mode, to_f16(a)))   \
    UNARY("cvt." #mode ".bf16." #From, bf16, From, ROUNDED(mode, to_bf16(a)))

#define MODE(mode)                                                                     \
    EACH_INTEGER(WITH_INTEGER, f32, mode) EACH_INTEGER(WITH_INTEGER, f64, mode)        \
    TO_HALVES(f32, mode) TO_HALVES(f64, mode) TO_HALVES(u32, mode) TO_HALVES(s64, mode) \
    UNARY("cvt." #mode "i.s32.f16", s32, f16, ROUNDED(mode, to_integer<s32>(from_f16(a)))) \
    UNARY("cvt." #mode ".f32.f64", f32, f64, ROUNDED(mode, f32(a)))                    \
    UNARY("cvt." #mode "i.f32.f32", f32, f32, ROUNDED(mode, nearbyint(a)))             \
    UNARY("cvt." #mode "i.f64.f64", f64, f64, ROUNDED(mode, nearbyint(a)))
MODE(rn) MODE(rz) MODE(rm) MODE(rp)

UNARY("cvt.f64.f32", f64, f32, a)
UNARY("cvt.f32.f16", f32, f16, from_f16(a))
UNARY("cvt.f64.f16", f64, f16, from_f16(a))
UNARY("cvt.f32.bf16", f32, bf16, from_bf16(a))
UNARY("cvt.sat.f32.f32", f32, f32, saturated(a))
UNARY("cvt.ftz.f64.f32", f64, f32, flushed(a))
UNARY("cvt.rpi.ftz.s32.f32", s32, f32, ROUNDED(rp, to_integer<s32>(flushed(a))))

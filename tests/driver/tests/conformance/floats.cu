// Float arithmetic in every rounding mode, against the CPU's own.
#include "cases.h"

#define MODE(T, mode)                                                    \
    BINARY("add." #mode "." #T, T, T, T, ROUNDED(mode, a + b))           \
    BINARY("sub." #mode "." #T, T, T, T, ROUNDED(mode, a - b))           \
    BINARY("mul." #mode "." #T, T, T, T, ROUNDED(mode, a * b))           \
    BINARY("div." #mode "." #T, T, T, T, ROUNDED(mode, a / b))           \
    UNARY("rcp." #mode "." #T, T, T, ROUNDED(mode, 1 / a))               \
    UNARY("sqrt." #mode "." #T, T, T, ROUNDED(mode, sqrt(a)))            \
    TERNARY("fma." #mode "." #T, T, T, T, T, ROUNDED(mode, fma(a, b, c))) \
    PTX(".reg ." #T " x; mul.rn." #T " x, %1, %2; neg." #T " x, x; mad." #mode "." #T " %0, %1, %2, x", \
        T, T, T, none, none, ({ T x = opaque(a * b); ROUNDED(mode, fma(a, b, -x)); }))

#define TEST(opcode, operands, T, twin) \
    PTX(".reg .pred p; " opcode "." #T " p, " operands "; selp.u32 %0, 1, 0, p", u32, T, T, none, none, twin)
#define COMPARE(name, T, twin)               \
    TEST("setp." name, "%1, %2", T, twin)    \
    TEST("setp." name "u", "%1, %2", T, isunordered(a, b) || (twin))

#define TYPE(T)                                                                                   \
    MODE(T, rn) MODE(T, rz) MODE(T, rm) MODE(T, rp)                                               \
    BINARY("add." #T, T, T, T, a + b) BINARY("sub." #T, T, T, T, a - b) BINARY("mul." #T, T, T, T, a * b) \
    UNARY("neg." #T, T, T, -a) UNARY("abs." #T, T, T, fabs(a))                                    \
    BINARY("copysign." #T, T, T, T, copysign(b, a))                                               \
    BINARY("min." #T, T, T, T, isnan(a) ? b : isnan(b) || a < b || (a == b && signbit(a)) ? a : b) \
    BINARY("max." #T, T, T, T, isnan(a) ? b : isnan(b) || a > b || (a == b && signbit(b)) ? a : b) \
    COMPARE("eq", T, a == b) COMPARE("ne", T, a < b || a > b) COMPARE("lt", T, a < b)             \
    COMPARE("le", T, a <= b) COMPARE("gt", T, a > b) COMPARE("ge", T, a >= b)                     \
    TEST("setp.num", "%1, %2", T, !isunordered(a, b)) TEST("setp.nan", "%1, %2", T, isunordered(a, b)) \
    TEST("testp.finite", "%1", T, isfinite(a)) TEST("testp.infinite", "%1", T, isinf(a))          \
    TEST("testp.number", "%1", T, !isnan(a)) TEST("testp.notanumber", "%1", T, isnan(a))          \
    PLAIN(T, T, T, T, a < T(0.1) ? b * T(-2.5) + c : c / 3)
TYPE(f32) TYPE(f64)

BINARY("max.NaN.f32", f32, f32, f32, isunordered(a, b) ? NAN : a > b || (a == b && signbit(b)) ? a : b)
BINARY("add.rn.ftz.f32", f32, f32, f32, flushed(flushed(a) + flushed(b)))
UNARY("neg.ftz.f32", f32, f32, -flushed(a))
TEST("setp.lt.ftz", "%1, %2", f32, flushed(a) < flushed(b))
BINARY("mul.rn.sat.f32", f32, f32, f32, saturated(a * b))

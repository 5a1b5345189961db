// Integer arithmetic, logic and bit fields. The twins of the bit fields go a bit at a time.
#include "cases.h"

#define WIDTH(T) (8 * sizeof(T))
#define OVER_BITS(width, bit) \
    ({ u64 word = 0; for (u32 k = 0; k < (width); k++) word |= u64((bit) & 1) << k; word; })

#define COMPARE(name, T, twin) \
    PTX(".reg .pred p; setp." name "." #T " p, %1, %2; selp.u32 %0, 1, 0, p", u32, T, T, none, none, twin)

// Dividing by zero, and the least number by -1, have no defined result.
#define DIVIDE(opcode, T, operator)                                                              \
    PTX(".reg .pred p; .reg ." #T " x; add." #T " x, %2, 1; setp.le." #T " p, x, 1; selp." #T   \
        " x, 7, %2, p; " opcode "." #T " %0, %1, x", T, T, T, none, none,                        \
        a operator (T(u64(b) + 1) <= 1 ? 7 : b))                                                 \
    PTX(opcode "." #T " %0, %1, -7", T, T, none, none, none, a operator T(-7))

#define ARITHMETIC(T, Wide)                                                        \
    BINARY("add." #T, T, T, T, u64(a) + b)                                         \
    BINARY("sub." #T, T, T, T, u64(a) - b)                                         \
    BINARY("mul.lo." #T, T, T, T, u64(a) * b)                                      \
    BINARY("mul.hi." #T, T, T, T, Wide(a) * b >> WIDTH(T))                         \
    TERNARY("mad.lo." #T, T, T, T, T, u64(a) * b + c)                              \
    TERNARY("mad.hi." #T, T, T, T, T, (Wide(a) * b >> WIDTH(T)) + c)               \
    BINARY("min." #T, T, T, T, a < b ? a : b)                                      \
    BINARY("max." #T, T, T, T, a > b ? a : b)                                      \
    BINARY("shr." #T, T, T, count, Wide(a) >> (b < WIDTH(T) ? b : WIDTH(T)))       \
    DIVIDE("div", T, /) DIVIDE("rem", T, %)                                        \
    COMPARE("eq", T, a == b) COMPARE("ne", T, a != b) COMPARE("lt", T, a < b)      \
    COMPARE("le", T, a <= b) COMPARE("gt", T, a > b) COMPARE("ge", T, a >= b)
ARITHMETIC(u16, u128) ARITHMETIC(u32, u128) ARITHMETIC(u64, u128)
ARITHMETIC(s16, s128) ARITHMETIC(s32, s128) ARITHMETIC(s64, s128)
COMPARE("lo", u32, a < b) COMPARE("ls", u32, a <= b) COMPARE("hi", u32, a > b) COMPARE("hs", u32, a >= b)

#define WIDE(T, Wide)                                 \
    BINARY("mul.wide." #T, Wide, T, T, Wide(a) * b)   \
    TERNARY("mad.wide." #T, Wide, T, T, Wide, u64(Wide(a) * b) + c)
WIDE(u16, u32) WIDE(s16, s32) WIDE(u32, u64) WIDE(s32, s64)

#define SIGNS(T) UNARY("neg." #T, T, T, -u64(a)) UNARY("abs." #T, T, T, a < 0 ? -u64(a) : a)
SIGNS(s16) SIGNS(s32) SIGNS(s64)

// A first instruction sets the carry, a second passes it on, and a third shows both.
#define CARRIES(T)                                                                                    \
    PTX(".reg ." #T " x; add.cc." #T " x, %1, %2; addc.cc." #T " x, %3, %4; addc." #T " %0, x, x",    \
        T, T, T, T, T, ({ u128 x = u128(c) + d + (T(a + b) < a); 2 * x + (x >> WIDTH(T)); }))         \
    PTX(".reg ." #T " x; sub.cc." #T " x, %1, %2; subc.cc." #T " x, %3, %4; subc." #T " %0, 0, x",    \
        T, T, T, T, T, ({ s128 x = s128(c) - d - (a < b); -x - (x < 0); }))                           \
    PTX(".reg ." #T " x; mad.lo.cc." #T " x, %1, %2, %3; madc.hi." #T " %0, %1, %2, %4",              \
        T, T, T, T, T, ((u128(a) * b + c) >> WIDTH(T)) + d)
CARRIES(u32) CARRIES(u64)

#define LOGIC(T)                                                        \
    BINARY("and." #T, T, T, T, a & b) BINARY("or." #T, T, T, T, a | b)  \
    BINARY("xor." #T, T, T, T, a ^ b) UNARY("not." #T, T, T, ~a)        \
    BINARY("shl." #T, T, T, count, b < WIDTH(T) ? u64(a) << b : 0)      \
    BINARY("shr." #T, T, T, count, b < WIDTH(T) ? a >> b : 0)
LOGIC(b16) LOGIC(b32) LOGIC(b64)
PTX("lop3.b32 %0, %1, %2, %3, 0x96", b32, b32, b32, b32, none, a ^ b ^ c)
PTX("lop3.b32 %0, %1, %2, %3, 0x1a", b32, b32, b32, b32, none, ((a & b) | c) ^ a)

#define PREDICATES(text, twin)                                                             \
    PTX(".reg .pred p, q; setp.lt.s32 p, %1, 0; setp.lt.s32 q, %2, 0; " text               \
        "; mov.u32 %0, 0; @p add.u32 %0, %0, 1; @!q add.u32 %0, %0, 2", u32, s32, s32, s32, s32, \
        ({ bool p = a < 0, q = b < 0; twin; p + 2 * !q; }))
PREDICATES("and.pred p, p, q", p &= q) PREDICATES("or.pred p, p, q", p |= q)
PREDICATES("xor.pred p, p, q", p ^= q) PREDICATES("not.pred p, q", p = !q)
PREDICATES("mov.pred p, q; mov.pred q, -1", (p = q, q = true))
PREDICATES("setp.lt.and.s32 p|q, %3, %4, p", (q = c >= d && p, p = c < d && p))
PREDICATES("setp.lt.or.s32 p, %3, %4, !q", p = c < d || !q)
PREDICATES("setp.lt.xor.s32 p, %3, %4, q", p = (c < d) != q)
BINARY("set.lt.u32.s32", u32, s32, s32, a < b ? -1 : 0)
BINARY("set.ge.f32.u64", f32, u64, u64, a >= b)

#define SCANS(T)                                                                        \
    UNARY("brev." #T, T, T, OVER_BITS(WIDTH(T), a >> (WIDTH(T) - 1 - k)))               \
    UNARY("clz." #T, u32, T, a ? __builtin_clzll(a) - 64 + WIDTH(T) : WIDTH(T))         \
    UNARY("popc." #T, u32, T, __builtin_popcountll(a))                                  \
    PTX("bfi." #T " %0, %1, %2, %3, %4", T, T, T, count, count,                         \
        OVER_BITS(WIDTH(T), k >= u8(c) && k - u8(c) < u8(d) ? a >> (k - u8(c)) : b >> k))
SCANS(b32) SCANS(b64)

#define FIELDS(T)                                                                                \
    UNARY("bfind." #T, u32, T, ({ u64 x = a < 0 ? ~a : a; x ? 63 - __builtin_clzll(x) : -1; }))  \
    UNARY("bfind.shiftamt." #T, u32, T,                                                          \
          ({ u64 x = a < 0 ? ~a : a; x ? __builtin_clzll(x) - 64 + WIDTH(T) : -1; }))            \
    TERNARY("bfe." #T, T, T, count, count, ({                                                    \
        u32 start = u8(b), length = u8(c), end = start + length < WIDTH(T) ? start + length : WIDTH(T); \
        u32 sign = T(-1) < 0 && length ? a >> (end - 1) & 1 : 0;                                 \
        OVER_BITS(WIDTH(T), start + k < end ? a >> (start + k) : sign); }))
FIELDS(u32) FIELDS(s32) FIELDS(u64) FIELDS(s64)

#define FUNNELS(mode, n)                                                              \
    TERNARY("shf.l." mode ".b32", b32, b32, b32, count, u64(b) << (n) | u64(a) >> (32 - (n))) \
    TERNARY("shf.r." mode ".b32", b32, b32, b32, count, u64(b) << (32 - (n)) | u64(a) >> (n))
FUNNELS("wrap", c & 31) FUNNELS("clamp", c < 32 ? c : 32)

TERNARY("prmt.b32", b32, b32, b32, b32, OVER_BITS(32, ({
    u32 selector = c >> k / 8 * 4;
    (selector & 4 ? b : a) >> ((selector & 3) * 8 + (selector & 8 ? 7 : k % 8)); })))

PTX("mov.b64 %0, {%1, %2}", b64, b32, b32, none, none, u64(b) << 32 | a)
PTX("mov.b64 %0, {%1, %2, %3, %4}", b64, b16, b16, b16, b16, u64(d) << 48 | u64(c) << 32 | u64(b) << 16 | a)
PTX("mov.b64 {_, %0}, %1", b32, b64, none, none, none, a >> 32)
PTX(".reg .b16 w, x, y, z; mov.b64 {w, x, y, z}, %1; mov.b32 %0, {y, x}", b32, b64, none, none, none,
    u16(a >> 32) | (a & 0xffff0000))

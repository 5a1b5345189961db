// The host's side: chooses each case's inputs, and prints them with the results to expect.
#include <fenv.h>

#include <cstdio>
#include <initializer_list>

// A seeded generator whose values are the same everywhere.
static u64 random_word() {
    static u64 state = 1;
    u64 z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static u64 pick(std::initializer_list<u64> values) {
    return values.begin()[random_word() % values.size()];
}

// Limits, their neighbours, runs of ones, two bits (which are ties when rounded), and noise.
static u64 edge_integer(u32 bits) {
    u64 top = u64(1) << (bits - 1);
    u64 one = u64(1) << random_word() % bits, other = u64(1) << random_word() % bits;
    u64 limit = pick({0, 1, 2, ~u64(0), top, top - 1, top + 1});
    return pick({limit, limit, one, one - 1, one - other, one + other, one + other + 1,
                 random_word(), random_word() & (one - 1)});
}

// Zeros, subnormals, infinities, NaNs, the limits of narrower types, and values that cancel.
static u64 edge_float(u32 exponent_bits, u32 fraction_bits) {
    u64 top = (u64(1) << exponent_bits) - 1, bias = top / 2;
    u64 limit = bias + pick({7, 8, 15, 16, 31, 32, 63, 64, 127, 128});
    u64 tiny = bias - pick({14, 24, 25, 126, 133, 149, 150});
    u64 exponent = pick({0, 0, 1, top - 1, top, bias, bias, bias - 1, limit, tiny,
                         bias + random_word() % 60 - 30, random_word()}) & top;
    u64 fraction = pick({0, edge_integer(fraction_bits), edge_integer(fraction_bits), random_word()});
    u64 sign = random_word() & 1;
    return (sign << exponent_bits | exponent) << fraction_bits | fraction % (u64(1) << fraction_bits);
}

static u64 edge_value(const char *type) {
    auto is = [&](const char *name) { return strcmp(type, name) == 0; };
    if (is("none")) return 0;
    if (is("count")) return pick({random_word() % 34, random_word() % 66, edge_integer(32)});
    if (is("f16")) return edge_float(5, 10);
    if (is("bf16")) return edge_float(8, 7);
    if (is("f32")) return edge_float(8, 23);
    if (is("f64")) return edge_float(11, 52);
    return edge_integer(atoi(type + 1));
}

// Prints a line that describes the case, then its inputs and results as 64-bit words.
struct Case {
    static constexpr u32 COUNT = 4096;

    Case(const char *text, std::initializer_list<const char *> types, u64 (*twin)(const u64 *, u32)) {
        static u64 in[4 * COUNT], out[COUNT];
        for (u32 k = 0; k < 4 * COUNT; k++) in[k] = edge_value(types.begin()[k % 4]);
        for (u32 i = 0; i < COUNT; i++) out[i] = twin(in, i);
        printf("%s\n", text);
        fwrite(in, sizeof in, 1, stdout);
        fwrite(out, sizeof out, 1, stdout);
    }
};

// An expression evaluated by the CPU in one of PTX's rounding modes.
constexpr int rn = FE_TONEAREST, rz = FE_TOWARDZERO, rm = FE_DOWNWARD, rp = FE_UPWARD;
template <class T> T opaque(T value) {
    asm volatile("" : "+m"(value) : : "memory");
    return value;
}
#define ROUNDED(mode, expression)                   \
    ({                                              \
        fesetround(mode);                           \
        a = opaque(a), b = opaque(b), c = opaque(c); \
        auto result = opaque(expression);           \
        fesetround(rn);                             \
        result;                                     \
    })

inline f32 flushed(f32 x) { return fpclassify(x) == FP_SUBNORMAL ? copysignf(0, x) : x; }
template <class T> T saturated(T x) { return x > 1 ? 1 : x > 0 ? x : 0; }

int main() {}

// A case is a function of up to four operands. nvcc makes it a kernel; g++ makes it print its
// inputs and the results to expect.
#include <math.h>
#include <stdint.h>
#include <string.h>

// Named as in PTX, so that one token gives both the C type and the modifier.
using u8 = uint8_t;   using s8 = int8_t;    using b8 = u8;
using u16 = uint16_t; using s16 = int16_t;  using b16 = u16;
using u32 = uint32_t; using s32 = int32_t;  using b32 = u32;
using u64 = uint64_t; using s64 = int64_t;  using b64 = u64;
using f32 = float;    using f64 = double;
using f16 = u16;      using bf16 = u16;
using u128 = unsigned __int128;
using s128 = __int128;
// A shift count or a bit position, and an operand that is not used.
using count = u32;
using none = u32;

// The constraints of inline assembly.
#define IN_u16 "h"
#define IN_s16 "h"
#define IN_b16 "h"
#define IN_f16 "h"
#define IN_bf16 "h"
#define IN_u32 "r"
#define IN_s32 "r"
#define IN_b32 "r"
#define IN_count "r"
#define IN_none "r"
#define IN_u64 "l"
#define IN_s64 "l"
#define IN_b64 "l"
#define IN_f32 "f"
#define IN_f64 "d"

#ifdef __CUDACC__
#define BOTH __device__
#define DATA __device__
#else
#define BOTH
#define DATA
#endif

constexpr u32 BLOCK = 128;

template <class T> BOTH inline T from_bits(u64 bits) {
    T value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

// All NaNs are alike here: CPUs and GPUs choose their bits differently.
template <class T> BOTH inline u64 to_bits(T value) {
    u64 bits = 0;
    memcpy(&bits, &value, sizeof value);
    return value == value ? bits : ~u64(0);
}

// A body sees its operands a to d, its index i, all inputs `in`, and a word of memory `cell`.
#define OPERANDS(A, B, C, D)                                   \
    [[maybe_unused]] A a = from_bits<A>(in[4 * i]);            \
    [[maybe_unused]] B b = from_bits<B>(in[4 * i + 1]);        \
    [[maybe_unused]] C c = from_bits<C>(in[4 * i + 2]);        \
    [[maybe_unused]] D d = from_bits<D>(in[4 * i + 3]);

#define JOIN_(a, b) a##b
#define JOIN(a, b) JOIN_(a, b)

#ifdef __CUDACC__
#define TWINS(R, A, B, C, D, device, host)                                       \
    extern "C" __global__ void JOIN(case_, __COUNTER__)(const u64 *in, u64 *out) { \
        u32 i = blockIdx.x * BLOCK + threadIdx.x;                                \
        u64 *cell = out + i;                                                     \
        OPERANDS(A, B, C, D)                                                     \
        *cell = to_bits<R>(device);                                              \
    }
#else
#include "host.h"
#define TWINS(R, A, B, C, D, device, host)                                       \
    static Case JOIN(case_, __COUNTER__)(                                        \
        #device, {#A, #B, #C, #D}, [](const u64 *in, u32 i) -> u64 {             \
            OPERANDS(A, B, C, D)                                                 \
            return to_bits<R>(host);                                             \
        });
#endif

// The same C on both sides.
#define PLAIN(R, A, B, C, expression) TWINS(R, A, B, C, none, (expression), (expression))

// PTX in which %0 is the result and %1 to %4 are the operands, beside its twin in C.
#define PTX(text, R, A, B, C, D, twin)                                                    \
    TWINS(R, A, B, C, D, ({                                                               \
        R r;                                                                              \
        asm volatile("{" text ";}" : "=" IN_##R(r)                                        \
            : IN_##A(a), IN_##B(b), IN_##C(c), IN_##D(d), "l"(cell) : "memory");          \
        r; }), twin)
#define UNARY(opcode, R, A, twin) PTX(opcode " %0, %1", R, A, none, none, none, twin)
#define BINARY(opcode, R, A, B, twin) PTX(opcode " %0, %1, %2", R, A, B, none, none, twin)
#define TERNARY(opcode, R, A, B, C, twin) PTX(opcode " %0, %1, %2, %3", R, A, B, C, none, twin)

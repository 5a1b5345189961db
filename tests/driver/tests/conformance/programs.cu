// Memory spaces, control flow, calls, atomics and exchanges between threads.
#include "cases.h"

#define CALLED BOTH __attribute__((noinline))
#ifndef __CUDACC__
#define __constant__
#endif

// Initialised data, with pointers to other data.
DATA u32 primes[5] = {2, 3, 5, 7, 11};
DATA s8 signs[3] = {-1, 0, 1};
DATA u64 zeros[3];
DATA const u32 *places[3] = {primes + 4, primes, primes + 2};
__constant__ f64 weights[4] = {0.1, -2.5, 1e300};
PLAIN(u64, u32, u32, u32, primes[a % 5] * signs[b % 3] + *places[c % 3] + zeros[a % 3])
PLAIN(f64, u32, none, none, weights[a % 4])

// One function reaches global, constant and local memory through generic addresses.
CALLED f64 fetch(const f64 *address) { return *address; }
DATA f64 half = 0.5;
PLAIN(f64, f64, u32, none, ({ f64 own = a; fetch(b % 3 == 0 ? &own : b % 3 == 1 ? &half : weights + 1); }))

// Arrays on the stack, and loops that end at different times.
CALLED u32 sorted_digit(u64 digits, u32 rank) {
    u8 sorted[16];
    u32 length = 0;
    do {
        u32 place = length++;
        for (; place > 0 && sorted[place - 1] > digits % 16; place--) sorted[place] = sorted[place - 1];
        sorted[place] = digits % 16;
    } while (digits /= 16);
    return sorted[rank % length];
}
PLAIN(u32, u64, u32, none, sorted_digit(a, b))

// Structures in and out, recursion, and calls through pointers that differ within a warp.
struct Mixed { s8 small; u64 large; u16 parts[3]; };
CALLED Mixed stirred(Mixed m, u32 k) { m.parts[k % 3] += m.small; m.large ^= k; return m; }
PLAIN(u64, s8, u64, u32, ({ Mixed m = stirred({a, b, {1, 2, 3}}, c); m.large + m.parts[0] * 3 + m.parts[2]; }))
CALLED u32 fibonacci(u32 n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
PLAIN(u32, u32, none, none, fibonacci(a % 9))
CALLED u32 twice(u32 x) { return 2 * x; }
CALLED u32 square(u32 x) { return x * x; }
DATA u32 (*functions[3])(u32) = {twice, square, fibonacci};
PLAIN(u32, u32, u32, none, functions[a % 3](b % 7))
PLAIN(u64, u64, u64, u64, u64((u128(a) << 64 | b) * (u128(c) << 7) >> c % 128))

PTX(".reg .u32 k; rem.u32 k, %1, 3; ways: .branchtargets one, two, end; mov.u32 %0, 7; brx.idx k, ways;"
    "one: add.u32 %0, %0, 10; two: add.u32 %0, %0, 100; end: add.u32 %0, %0, 1",
    u32, u32, none, none, none, a % 3 == 0 ? 118 : a % 3 == 1 ? 108 : 8)
PTX(".reg .pred p; st.u64 [%5], 5; setp.lt.s32 p, %1, 0; @p exit; mov.u64 %0, 6", u64, s32, none, none, none, a < 0 ? 5 : 6)

// Loads extend to their register, and vectors keep their order.
#define RELOAD(T) PTX("st.u64 [%5], %1; membar.gl; ld.volatile." #T " %0, [%5+4]", u64, u64, none, none, none, T(a >> 32))
RELOAD(u8) RELOAD(s8) RELOAD(u16) RELOAD(s16) RELOAD(u32) RELOAD(s32)
PTX("st.v4.b16 [%5], {%1, %2, %3, %4}; st.u8 [%5+1], %4; ld.u64 %0, [%5]", u64, u16, u16, u16, u16,
    u64(d) << 48 | u64(c) << 32 | u64(b) << 16 | u8(d) << 8 | u8(a))
TWINS(u64, u64, u64, none, none, ({ uint4 v = __ldg((const uint4 *)in + 2 * i); v.x + 3 * v.y + 5 * v.z + 7 * v.w; }),
      u32(a + 3 * (a >> 32) + 5 * b + 7 * (b >> 32)))
TWINS(u64, u64, none, none, none, ({ u64 r; asm("ldu.u64 %0, [%1];" : "=l"(r) : "l"(in)); r; }), in[0])

#define ATOMIC(name, T, operands, twin)                                                                     \
    PTX("st." #T " [%5], %1; atom." name "." #T " %0, [%5], " operands "; ld." #T " %0, [%5]", T, T, T, T, none, twin)
ATOMIC("add", u32, "%2", a + b) ATOMIC("add", u64, "%2", a + b) ATOMIC("add", f64, "%2", a + b)
ATOMIC("add", f32, "%2", flushed(flushed(a) + flushed(b)))
ATOMIC("min", s32, "%2", a < b ? a : b) ATOMIC("max", u64, "%2", a > b ? a : b)
ATOMIC("inc", u32, "%2", a >= b ? 0 : a + 1) ATOMIC("dec", u32, "%2", a == 0 || a > b ? b : a - 1)
ATOMIC("and", b32, "%2", a & b) ATOMIC("or", b64, "%2", a | b) ATOMIC("xor", b32, "%2", a ^ b)
ATOMIC("exch", b64, "%2", b) ATOMIC("cas", b32, "%2, %3", a == b ? c : a)
PTX("st.u64 [%5], %1; red.add.u64 [%5], %2; atom.add.u64 %0, [%5], 1", u64, u64, u64, none, none, a + b)

// Shared memory and barriers. FIRST is another thread's first operand.
#define FIRST(thread) u32(in[4 * (thread)])
#define OVER(size, start, fold) ({ u32 r = start; for (u32 k = 0; k < size; k++) { u32 x = FIRST(i / size * size + k); fold; } r; })
TWINS(u32, u32, none, none, none, ({
    __shared__ u32 row[BLOCK];
    __shared__ u32 sum;
    row[threadIdx.x] = a;
    sum = 0;
    __syncthreads();
    atomicAdd(&sum, a);
    __syncthreads();
    row[BLOCK - 1 - threadIdx.x] ^ sum; }), FIRST(i ^ (BLOCK - 1)) ^ OVER(BLOCK, 0, r += x))

TWINS(u32, u32, count, none, none, __shfl_sync(~0u, a, b, 8), FIRST(i / 8 * 8 + b % 8))
TWINS(u32, u32, count, none, none, __shfl_xor_sync(~0u, a, b % 32), FIRST(i ^ b % 32))
TWINS(u32, u32, count, none, none, __shfl_up_sync(~0u, a, b % 32, 16), FIRST(i % 16 >= b % 32 ? i - b % 32 : i))
TWINS(u32, u32, count, none, none, __shfl_down_sync(~0u, a, b % 32), FIRST(i % 32 + b % 32 < 32 ? i + b % 32 : i))
TWINS(u32, u32, none, none, none, __ballot_sync(~0u, a & 1), OVER(32, 0, r |= (x & 1) << k))
TWINS(u32, u32, none, none, none, __any_sync(~0u, a == 2), OVER(32, 0, r |= x == 2))
TWINS(u32, u32, none, none, none, __all_sync(~0u, a != 2), OVER(32, 1, r &= x != 2))
TWINS(u32, none, none, none, none, (__syncwarp(), __activemask()), ~0u)
TWINS(u32, none, none, none, none, blockDim.x * gridDim.x + blockDim.y + threadIdx.z, Case::COUNT + 1)
PTX("mov.u32 %0, %%laneid", u32, none, none, none, none, i % 32)

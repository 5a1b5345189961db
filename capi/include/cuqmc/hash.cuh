// The hashes behind every seed and scramble. They follow kernels/src/hash.rs, which explains them.

#ifndef CUQMC_HASH_CUH
#define CUQMC_HASH_CUH

#include "platform.cuh"

namespace cuqmc {
namespace detail {

CUQMC_INLINE constexpr unsigned mix(unsigned x) {
  x = (x ^ (x >> 16)) * 0x21f0aaadu;
  x = (x ^ (x >> 15)) * 0x735a2d97u;
  return x ^ (x >> 15);
}

// The key that `key` gives to its child with this number.
CUQMC_INLINE constexpr unsigned child(unsigned key, unsigned number) {
  return mix(key ^ (number + 1) * 0x9e3779b9u);
}

CUQMC_INLINE constexpr unsigned pixel_key(unsigned key, unsigned x, unsigned y) {
  return child(child(key, y), x);
}

CUQMC_INLINE constexpr unsigned seed_key(unsigned long long seed) {
  return child(mix(static_cast<unsigned>(seed >> 32)), static_cast<unsigned>(seed));
}

// Owen's scramble on reversed bits: each bit is flipped by a hash of the bits below it.
CUQMC_INLINE constexpr unsigned owen_reversed(unsigned x, unsigned key) {
  x ^= x * 0x3d20adeau;
  x = (x + key) * (key >> 16 | 1);
  x ^= x * 0x05526c56u;
  return x ^ x * 0x53a22864u;
}

CUQMC_INLINE unsigned owen(unsigned x, unsigned key) {
  return reverse_bits(owen_reversed(reverse_bits(x), key));
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HASH_CUH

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

// By selection, because indexing would put the values in a GPU's local memory.
CUQMC_INLINE constexpr unsigned pick(unsigned lane, unsigned x, unsigned y, unsigned z, unsigned w) {
  return lane & 2 ? (lane & 1 ? w : z) : (lane & 1 ? y : x);
}

// The key of one of four dimensions. Theirs is already a hash, so one round is enough.
CUQMC_INLINE constexpr unsigned lane_key(unsigned key, unsigned lane) {
  const unsigned hash = key * pick(lane, 0x85ebca6bu, 0xc2b2ae35u, 0x27d4eb2fu, 0x165667b1u);
  return hash ^ hash >> 16;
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

// Owen's scramble of an index, without the image of 0. So the first block of every size stays in place.
CUQMC_INLINE unsigned shuffle(unsigned index, unsigned key) {
  return reverse_bits(owen_reversed(reverse_bits(index), key) ^ owen_reversed(0, key));
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HASH_CUH

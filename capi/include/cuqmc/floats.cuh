// From coordinates, which count units of 2^-32, to floats in [0, 1).

#ifndef CUQMC_FLOATS_CUH
#define CUQMC_FLOATS_CUH

#include "platform.cuh"

namespace cuqmc {

// The largest float not above the coordinate, so never 1.0.
CUQMC_INLINE float to_float(unsigned coordinate) {
#ifdef __CUDA_ARCH__
  return __uint2float_rz(coordinate) * (1.0f / 4294967296.0f);
#else
  // No step rounds, so neither the caller's rounding mode nor -ffast-math changes the result.
  // The coordinate is put into the low bits of the double 2^-876, which is then subtracted. That
  // leaves coordinate * 2^-928, a double with the same exponent field as the float that we want.
  // A shift drops the bits that the float has no room for.
  union Double {
    unsigned long long bits;
    double value;
  } base = {147ull << 52}, scaled = {147ull << 52 | coordinate};
  scaled.value -= base.value;
  // g++, clang++ and MSVC all allow reading a union's other member. memcpy would need a header.
  union {
    unsigned bits;
    float value;
  } result = {static_cast<unsigned>(scaled.bits >> 29)};
  return result.value;
#endif
}

namespace detail {

// The tent map, 1 - |2u - 1|.
CUQMC_INLINE constexpr unsigned fold(unsigned coordinate) {
  return (coordinate << 1) ^ (0u - (coordinate >> 31));
}

#ifdef CUQMC_VECTORS
typedef float FloatLanes __attribute__((vector_size(16)));

typedef unsigned long long WideLanes __attribute__((vector_size(16)));

// The subtraction in `to_float`, for the coordinates in lanes `First` and `First + 1`.
template <int First>
CUQMC_INLINE WideLanes scaled_doubles(WordLanes words) {
  typedef double Doubles __attribute__((vector_size(16)));
  const WordLanes high = {147u << 20, 147u << 20, 147u << 20, 147u << 20};
  const WideLanes base = {147ull << 52, 147ull << 52};
  const auto sum = __builtin_shufflevector(words, high, First, First + 4, First + 1, First + 5);
  const Doubles scaled = reinterpret_cast<Doubles>(sum) - reinterpret_cast<Doubles>(base);
  return reinterpret_cast<WideLanes>(scaled);
}

CUQMC_INLINE Float2 to_floats(Uint2 c) {
  const WordLanes words = {c.x, c.y, 0, 0};
  const auto floats = reinterpret_cast<FloatLanes>(scaled_doubles<0>(words) >> 29);
  return {floats[0], floats[2]};
}

CUQMC_INLINE Float4 to_floats(Uint4 c) {
  const WordLanes words = {c.x, c.y, c.z, c.w};
  const auto low = reinterpret_cast<WordLanes>(scaled_doubles<0>(words) >> 29);
  const auto high = reinterpret_cast<WordLanes>(scaled_doubles<2>(words) >> 29);
  // The mask only clears sign bits that are 0. It keeps g++ from taking the shuffle apart.
  const WordLanes bits = __builtin_shufflevector(low, high, 0, 2, 4, 6) & 0x7fffffffu;
  const auto floats = reinterpret_cast<FloatLanes>(bits);
  return {floats[0], floats[1], floats[2], floats[3]};
}
#else
CUQMC_INLINE Float2 to_floats(Uint2 c) { return {to_float(c.x), to_float(c.y)}; }

CUQMC_INLINE Float4 to_floats(Uint4 c) {
  return {to_float(c.x), to_float(c.y), to_float(c.z), to_float(c.w)};
}
#endif

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_FLOATS_CUH

// All that differs between compilers, and between a CPU and a GPU.

#ifndef CUQMC_PLATFORM_CUH
#define CUQMC_PLATFORM_CUH

#if defined(__CUDACC__)
#define CUQMC_DEVICE __device__ __forceinline__
#define CUQMC_INLINE __host__ __device__ __forceinline__
#elif defined(__GNUC__)
#define CUQMC_INLINE inline __attribute__((always_inline))
#else
#define CUQMC_INLINE inline
#endif

#if defined(__GNUC__) || defined(__CUDA_ARCH__)
#define CUQMC_RARELY(condition) __builtin_expect(condition, 0)
#else
#define CUQMC_RARELY(condition) (condition)
#endif

// Each processor gets its own copy of a table. Keep tables out of the functions that read them:
// there, nvcc 13.5 left one all zero. nvcc also keeps a table that no kernel reads, so the large
// ones and their readers are templates, which exist only once they are used.
#ifdef __CUDA_ARCH__
#define CUQMC_TABLE static __device__ constexpr
#else
#define CUQMC_TABLE static constexpr
#endif

namespace cuqmc {

static_assert(sizeof(unsigned) == 4, "cuqmc computes modulo 2^32");

#ifdef __CUDACC__
using Float2 = float2;
using Float4 = float4;
using Uint2 = uint2;
using Uint4 = uint4;
#else
namespace detail {

template <bool>
struct OnlyIf {};
template <>
struct OnlyIf<true> {
  using Type = void;
};

// These are laid out as CUDA's vectors are. They convert to any struct with the same members, so
// that `float2 uv = path.next2()` also compiles in the CPU half of a renderer.
template <class T>
struct alignas(8) Two {
  T x, y;
  template <class V, class = decltype(V::y), class = decltype(V{T(), T()}),
            class = typename OnlyIf<sizeof(V) == 8>::Type>
  operator V() const {
    return V{x, y};
  }
};

template <class T>
struct alignas(16) Four {
  T x, y, z, w;
  template <class V, class = decltype(V::w), class = decltype(V{T(), T(), T(), T()})>
  operator V() const {
    return V{x, y, z, w};
  }
};

}  // namespace detail

using Float2 = detail::Two<float>;
using Float4 = detail::Four<float>;
using Uint2 = detail::Two<unsigned>;
using Uint4 = detail::Four<unsigned>;
#endif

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

CUQMC_INLINE unsigned reverse_bits(unsigned x) {
#if defined(__CUDA_ARCH__)
  return __brev(x);
#elif defined(__clang__) && !defined(__CUDACC__)
  return __builtin_bitreverse32(x);
#else
  x = (x >> 1 & 0x55555555u) | (x & 0x55555555u) << 1;
  x = (x >> 2 & 0x33333333u) | (x & 0x33333333u) << 2;
  x = (x >> 4 & 0x0f0f0f0fu) | (x & 0x0f0f0f0fu) << 4;
  return x >> 24 | (x >> 8 & 0xff00u) | (x & 0xff00u) << 8 | x << 24;
#endif
}

template <int N>
struct Coordinates {
  unsigned at[N];
};

// Four words at a multiple of 16 bytes, which a GPU fetches in one load.
CUQMC_INLINE Coordinates<4> load_four(const unsigned *words) {
#ifdef __CUDA_ARCH__
  const uint4 four = *reinterpret_cast<const uint4 *>(words);
  return {{four.x, four.y, four.z, four.w}};
#else
  return {{words[0], words[1], words[2], words[3]}};
#endif
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_PLATFORM_CUH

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

// For a long function that depends on its arguments alone. As a call, it is one step that a CPU's
// compiler can move out of a loop, and it is not repeated in the code of every draw. It is static,
// so that files built for different instruction sets do not share it.
#if defined(__GNUC__) && !defined(__CUDACC__)
#define CUQMC_PURE_CALL static inline __attribute__((const, noinline))
#else
#define CUQMC_PURE_CALL CUQMC_INLINE
#endif

#if defined(__GNUC__) || defined(__CUDA_ARCH__)
#define CUQMC_RARELY(condition) __builtin_expect(condition, 0)
#else
#define CUQMC_RARELY(condition) (condition)
#endif

// Where the compiler has SIMD vectors, a draw of two or four uses them. Left to itself, it would
// vectorise some loops and not others.
#if defined(__has_builtin) && defined(__BYTE_ORDER__) && !defined(__CUDACC__)
#if __has_builtin(__builtin_shufflevector) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define CUQMC_VECTORS
#endif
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

#ifdef CUQMC_VECTORS
typedef unsigned WordLanes __attribute__((vector_size(16)));
#endif

CUQMC_INLINE Coordinates<4> times(Coordinates<4> four, unsigned factor) {
#ifdef CUQMC_VECTORS
  const WordLanes product = WordLanes{four.at[0], four.at[1], four.at[2], four.at[3]} * factor;
  return {{product[0], product[1], product[2], product[3]}};
#else
  return {{four.at[0] * factor, four.at[1] * factor, four.at[2] * factor, four.at[3] * factor}};
#endif
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_PLATFORM_CUH

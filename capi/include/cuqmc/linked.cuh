// The samplers of cuqmc_device.ptx, as classes. A kernel that names none of them needs no linking.

#ifndef CUQMC_LINKED_CUH
#define CUQMC_LINKED_CUH

#include "parts.h"
#include "path.cuh"

#ifdef __CUDACC__

namespace cuqmc {
namespace detail {

// A Rust value that only the library reads.
template <int Bytes>
struct State {
  unsigned long long words[Bytes / 8];
};

}  // namespace detail

// The library's three draws from a point's state, as the source of a `Point`.
#define CUQMC_SOURCE(module, Type, bytes)                                                     \
  namespace detail {                                                                          \
  extern "C" __device__ unsigned cuqmc_##module##_coordinate(State<bytes>, unsigned);         \
  extern "C" __device__ Coordinates<2> cuqmc_##module##_pair(State<bytes>, unsigned);         \
  extern "C" __device__ Coordinates<4> cuqmc_##module##_group(State<bytes>, unsigned);        \
  struct Type##Source {                                                                       \
    State<bytes> state;                                                                       \
    CUQMC_DEVICE unsigned coordinate(unsigned dimension) const {                              \
      return cuqmc_##module##_coordinate(state, dimension);                                   \
    }                                                                                         \
    CUQMC_DEVICE Coordinates<2> pair(unsigned pair) const {                                   \
      return cuqmc_##module##_pair(state, pair);                                              \
    }                                                                                         \
    CUQMC_DEVICE Coordinates<4> group(unsigned group) const {                                 \
      return cuqmc_##module##_group(state, group);                                            \
    }                                                                                         \
  };                                                                                          \
  }

#define CUQMC_PIXEL_SAMPLER(module, Type, pixel_bytes, sample_bytes, its_plan)                \
  CUQMC_SOURCE(module, Type, sample_bytes)                                                    \
  namespace detail {                                                                          \
  extern "C" __device__ State<pixel_bytes> cuqmc_##module##_pixel(cuqmc_parts, unsigned,      \
                                                                  unsigned);                  \
  extern "C" __device__ State<sample_bytes> cuqmc_##module##_sample(State<pixel_bytes>,       \
                                                                    unsigned);                \
  }                                                                                           \
  class Type : public PixelSampler<Type> {                                                    \
   public:                                                                                    \
    using Sample = Point<detail::Type##Source>;                                               \
    struct Pixel {                                                                            \
      detail::State<pixel_bytes> state;                                                       \
      CUQMC_DEVICE Sample sample(unsigned index) const {                                      \
        return Sample(detail::Type##Source{detail::cuqmc_##module##_sample(state, index)});   \
      }                                                                                       \
    };                                                                                        \
    CUQMC_DEVICE explicit Type(cuqmc_parts parts) : parts_(parts) {}                          \
    CUQMC_DEVICE Pixel pixel(unsigned x, unsigned y) const {                                  \
      return {detail::cuqmc_##module##_pixel(parts_, x, y)};                                  \
    }                                                                                         \
    CUQMC_DEVICE constexpr Plan plan() const { return Plan::its_plan; }                       \
                                                                                              \
   private:                                                                                   \
    cuqmc_parts parts_;                                                                       \
  };

#define CUQMC_SEQUENCE(module, Type, point_bytes)                                             \
  CUQMC_SOURCE(module, Type, point_bytes)                                                     \
  namespace detail {                                                                          \
  extern "C" __device__ State<point_bytes> cuqmc_##module##_point(cuqmc_parts,                \
                                                                  unsigned long long);        \
  }                                                                                           \
  class Type {                                                                                \
   public:                                                                                    \
    using Sample = Point<detail::Type##Source>;                                               \
    CUQMC_DEVICE explicit Type(cuqmc_parts parts) : parts_(parts) {}                          \
    CUQMC_DEVICE Sample point(unsigned long long index) const {                               \
      return Sample(detail::Type##Source{detail::cuqmc_##module##_point(parts_, index)});     \
    }                                                                                         \
                                                                                              \
   private:                                                                                   \
    cuqmc_parts parts_;                                                                       \
  };

#include "samplers.inc"

#undef CUQMC_SOURCE
#undef CUQMC_PIXEL_SAMPLER
#undef CUQMC_SEQUENCE

}  // namespace cuqmc

#endif  // __CUDACC__
#endif  // CUQMC_LINKED_CUH

// The default sampler. It follows kernels/src/pixel/shifted_lattice.rs, which explains it.

#ifndef CUQMC_SHIFTED_LATTICE_CUH
#define CUQMC_SHIFTED_LATTICE_CUH

#include "hilbert.cuh"
#include "path.cuh"
#include "vector.cuh"

namespace cuqmc {
namespace detail {

// The vector, and what multiplies it.
struct Shifted {
  Vector vector;
  unsigned shift;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    return shift * vector.component(dimension);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    const unsigned j = 2 * pair;
    if (j >= vector.length()) return {{coordinate(j), coordinate(j + 1)}};
    const unsigned *g = vector.table() + j;
    const Coordinates<4> product = times({{g[0], g[1], 0, 0}}, shift);
    return {{product.at[0], product.at[1]}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const unsigned j = 4 * group;
    if (j >= vector.length()) {
      return {{coordinate(j), coordinate(j + 1), coordinate(j + 2), coordinate(j + 3)}};
    }
    return times(load_four(vector.table() + j), shift);
  }
};

}  // namespace detail

// A lattice sequence, shifted for each pixel so that the noise is blue. A coordinate costs one
// multiplication. It has no declared sample count and no last dimension.
class ShiftedLattice : public PixelSampler<ShiftedLattice> {
 public:
  using Sample = Point<detail::Shifted>;

  struct Pixel {
    detail::Shifted state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      return sample_reversed(detail::reverse_bits(index));
    }
    CUQMC_INLINE Sample sample_reversed(unsigned reversed_index) const {
      return Sample(detail::Shifted{state.vector, state.shift + reversed_index});
    }
  };

  // With the shipped vector and no seed.
  CUQMC_INLINE constexpr ShiftedLattice() : vector_{nullptr, 0, false}, key_(0) {}

  // With a request's vector and seed.
  CUQMC_INLINE explicit ShiftedLattice(cuqmc_parts parts)
      : vector_(detail::given_vector(parts)), key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr ShiftedLattice seed(unsigned long long seed) const {
    ShiftedLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    const unsigned shift = detail::shift_along_curve(x % detail::max_side, y % detail::max_side);
    return {{vector_, shift + key_ + detail::outside_key(x, y)}};
  }

  CUQMC_INLINE Plan plan() const { return Plan(vector_.length()).with_key(key_); }

 private:
  detail::Vector vector_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_SHIFTED_LATTICE_CUH

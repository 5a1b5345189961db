// The default sampler. It follows kernels/src/pixel/shifted_lattice.rs, which explains it.

#ifndef CUQMC_SHIFTED_LATTICE_CUH
#define CUQMC_SHIFTED_LATTICE_CUH

#include "hilbert.cuh"
#include "path.cuh"
#include "vector.cuh"

namespace cuqmc {
namespace detail {

// What multiplies the vector in a lap with this key, which is not 0.
CUQMC_INLINE unsigned keyed_shift(unsigned place, unsigned index, unsigned key) {
  return shuffled_shift(place, key) + owen_reversed(reverse_bits(index), key);
}

// The same for the lap that starts at this dimension of a domain with any key.
CUQMC_PURE_CALL unsigned lap_shift(unsigned place, unsigned index, unsigned key,
                                   unsigned first_dimension) noexcept {
  key = lap_key(key, first_dimension);
  return key == 0 ? plain_shift(place) + reverse_bits(index) : keyed_shift(place, index, key);
}

// One lap through the vector. Dimensions are aligned, and inside it.
struct Lap {
  const unsigned *given;
  unsigned length, shift;

  CUQMC_INLINE const unsigned *table() const { return given ? given : render; }
  CUQMC_INLINE unsigned one(unsigned j) const { return shift * table()[j]; }
  CUQMC_INLINE Uint2 two(unsigned j) const {
    const Coordinates<4> product = times({{table()[j], table()[j + 1], 0, 0}}, shift);
    return {product.at[0], product.at[1]};
  }
  CUQMC_INLINE Uint4 four(unsigned j) const {
    const Coordinates<4> product = times(load_four(table() + j), shift);
    return {product.at[0], product.at[1], product.at[2], product.at[3]};
  }
};

// A sample's first lap, and what its later ones are made from.
struct Shifted {
  Lap first;
  unsigned place, index, key;

  // The lap that holds a dimension, which becomes its number in that lap.
  CUQMC_INLINE Lap find(unsigned &dimension) const {
    if (!CUQMC_RARELY(dimension >= first.length)) return first;
    const unsigned start = dimension - dimension % first.length;
    dimension -= start;
    return {first.given, first.length, lap_shift(place, index, key, start)};
  }

  CUQMC_INLINE unsigned coordinate(unsigned j) const {
    const Lap lap = find(j);
    return lap.one(j);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    unsigned j = 2 * pair;
    const Lap lap = find(j);
    const Uint2 c = lap.two(j);
    return {{c.x, c.y}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    unsigned j = 4 * group;
    const Lap lap = find(j);
    const Uint4 c = lap.four(j);
    return {{c.x, c.y, c.z, c.w}};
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
      const unsigned inverse = detail::reverse_bits(index);
      detail::Shifted sample = state;
      sample.first.shift += state.key == 0 ? inverse : detail::owen_reversed(inverse, state.key);
      sample.index = index;
      return Sample(sample);
    }
  };

  // With the shipped vector and no seed.
  CUQMC_INLINE constexpr ShiftedLattice() : vector_{nullptr, 0}, key_(0) {}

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
    const PathState at = first_state(x, y, 0);
    const unsigned shift =
        at.key == 0 ? detail::plain_shift(at.pixel) : detail::shuffled_shift(at.pixel, at.key);
    return {{{vector_.given, vector_.length(), shift}, at.pixel, 0, at.key}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless().of_lattice(); }

 private:
  friend class detail::Reader<ShiftedLattice>;

  // A seed is the key of a domain.
  CUQMC_INLINE PathState first_state(unsigned x, unsigned y, unsigned index) const {
    const unsigned place = detail::place_on_curve(x % detail::max_side, y % detail::max_side);
    return {place ^ detail::outside_key(x, y) << 8, index, key_, 0};
  }

  detail::Vector vector_;
  unsigned key_;
};

namespace detail {

// A path's state has all else that its laps are made from.
template <>
class Reader<ShiftedLattice> : public Lap {
 public:
  Reader() = default;
  CUQMC_INLINE explicit Reader(ShiftedLattice sampler)
      : Lap{sampler.vector_.given, sampler.vector_.length(), 0} {}

  CUQMC_INLINE static PathState first_state(ShiftedLattice sampler, unsigned x, unsigned y,
                                            unsigned index) {
    return sampler.first_state(x, y, index);
  }

  CUQMC_INLINE unsigned lap(unsigned) const { return length; }
  CUQMC_INLINE bool is_lattice() const { return true; }
  CUQMC_INLINE bool is_folded() const { return false; }

  CUQMC_INLINE void start(PathState state) {
    shift = state.key == 0 ? plain_shift(state.pixel) + reverse_bits(state.index)
                           : keyed_shift(state.pixel, state.index, state.key);
  }

  CUQMC_INLINE void resume(PathState state, unsigned used) {
    shift = lap_shift(state.pixel, state.index, state.key, state.drawn - used);
  }
};

}  // namespace detail

static_assert(sizeof(Path<ShiftedLattice>) <= 32, "renderers keep paths in registers and queues");

}  // namespace cuqmc

#endif  // CUQMC_SHIFTED_LATTICE_CUH

// The Sobol' sampler with an optimised tile. It follows kernels/src/pixel/blue_sobol.rs, which
// explains it.

#ifndef CUQMC_BLUE_SOBOL_CUH
#define CUQMC_BLUE_SOBOL_CUH

#include "path.cuh"
#include "tiles.cuh"

namespace cuqmc {
namespace detail {

// Sobol's second dimension, with its bits reversed.
CUQMC_INLINE constexpr unsigned pascal(unsigned x) {
  x ^= x >> 16;
  x ^= x >> 8 & 0x00ff00ffu;
  x ^= x >> 4 & 0x0f0f0f0fu;
  x ^= x >> 2 & 0x33333333u;
  return x ^ (x >> 1 & 0x55555555u);
}

template <class Lazy = void>
struct RankedSample {
  Tiles tiles;
  unsigned key, pixel_key, place, index;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    const unsigned pair = dimension / 2, pair_key = child(pixel_key, pair);
    const unsigned rank = tiles.template rank<Lazy>(Tiles::cell(key, place, pair));
    const unsigned ranked = shuffle(index, pair_key) ^ rank;
    const unsigned reversed = dimension % 2 ? pascal(ranked) : ranked;
    const unsigned shared = reverse_bits(owen_reversed(reversed, child(key, dimension)));
    return shared ^ lane_key(pair_key, dimension % 2) >> 8;
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    return {{coordinate(2 * pair), coordinate(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const Coordinates<2> low = pair(2 * group), high = pair(2 * group + 1);
    return {{low.at[0], low.at[1], high.at[0], high.at[1]}};
  }
};

}  // namespace detail

// One scrambled Sobol' sequence for each pair of dimensions, which a tile shares out among the
// pixels. Its noise is blue from the first sample on. It has no declared sample count and no last
// dimension.
class BlueSobol : public PixelSampler<BlueSobol> {
 public:
  using Sample = Point<detail::RankedSample<>>;

  struct Pixel {
    detail::RankedSample<> state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      detail::RankedSample<> sample = state;
      sample.index = index;
      return Sample(sample);
    }
  };

  // With the shipped tile and no seed.
  CUQMC_INLINE constexpr BlueSobol() : tiles_{nullptr}, key_(0) {}

  // With a request's tile and seed.
  CUQMC_INLINE explicit BlueSobol(cuqmc_parts parts)
      : tiles_(detail::given_tiles(parts)), key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueSobol seed(unsigned long long seed) const {
    BlueSobol seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tiles_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless(); }

 private:
  detail::Tiles tiles_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_SOBOL_CUH

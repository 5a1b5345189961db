// Burley's Sobol' sampler. It follows kernels/src/pixel/owen_sobol.rs, which explains it.

#ifndef CUQMC_OWEN_SOBOL_CUH
#define CUQMC_OWEN_SOBOL_CUH

#include "parts.h"
#include "path.cuh"

namespace cuqmc {
namespace detail {

struct SobolTables {
  // What each value of each byte of an index adds to the four dimensions, with its bits reversed.
  alignas(16) unsigned byte_products[4][256][4];
};

CUQMC_INLINE constexpr SobolTables make_sobol_tables() {
  const unsigned columns[32 * 4] = {
#include "sobol.inc"
  };
  SobolTables made = {};
  for (unsigned column = 0; column < 32; ++column) {
    const unsigned byte = column / 8, bit = 1u << column % 8;
    for (unsigned lower_bits = 0; lower_bits < bit; ++lower_bits) {
      for (unsigned lane = 0; lane < 4; ++lane) {
        made.byte_products[byte][bit + lower_bits][lane] =
            made.byte_products[byte][lower_bits][lane] ^ columns[4 * column + lane];
      }
    }
  }
  return made;
}

template <class Lazy>
CUQMC_TABLE SobolTables sobol = make_sobol_tables();

// Four dimensions of a sample, before they are scrambled.
template <class Lazy>
struct SobolGroup {
  unsigned key, a, b, c, d;

  CUQMC_INLINE void add_byte(unsigned index, unsigned byte) {
    const auto product = load_four(sobol<Lazy>.byte_products[byte][index >> 8 * byte & 0xff]);
    a ^= product.at[0];
    b ^= product.at[1];
    c ^= product.at[2];
    d ^= product.at[3];
  }

  CUQMC_INLINE unsigned scrambled(unsigned lane) const {
    return reverse_bits(owen_reversed(pick(lane, a, b, c, d), lane_key(key, lane)));
  }
};

template <class Lazy = void>
struct OwenSample {
  unsigned pixel_key, index;

  CUQMC_INLINE SobolGroup<Lazy> unscrambled(unsigned group) const {
    SobolGroup<Lazy> four = {child(pixel_key, group), 0, 0, 0, 0};
    // Samples are shuffled within blocks of 65536.
    const unsigned shuffled = owen(index, four.key);
    four.add_byte(shuffled, 0);
    four.add_byte(shuffled, 1);
    if (index > 0xffff) {
      four.add_byte(index, 2);
      four.add_byte(index, 3);
    }
    return four;
  }

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    return unscrambled(dimension / 4).scrambled(dimension);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    const auto four = unscrambled(pair / 2);
    return {{four.scrambled(2 * pair), four.scrambled(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const auto four = unscrambled(group);
    return {{four.scrambled(0), four.scrambled(1), four.scrambled(2), four.scrambled(3)}};
  }
};

}  // namespace detail

// Sobol's first four dimensions, scrambled and shuffled anew for each pixel and each group of four
// dimensions. It converges fastest on smooth integrands, and its noise is white.
class OwenSobol : public PixelSampler<OwenSobol> {
 public:
  using Sample = Point<detail::OwenSample<>>;

  struct Pixel {
    unsigned key;
    CUQMC_INLINE Sample sample(unsigned index) const {
      return Sample(detail::OwenSample<>{key, index});
    }
  };

  // With no seed.
  CUQMC_INLINE constexpr OwenSobol() : key_(0) {}

  // With a request's seed.
  CUQMC_INLINE explicit OwenSobol(cuqmc_parts parts) : key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr OwenSobol seed(unsigned long long seed) const {
    OwenSobol seeded;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const { return {detail::pixel_key(key_, x, y)}; }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless(); }

 private:
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_OWEN_SOBOL_CUH

// The lattice with an optimised tile. It follows kernels/src/pixel/blue_lattice.rs, which
// explains it.

#ifndef CUQMC_BLUE_LATTICE_CUH
#define CUQMC_BLUE_LATTICE_CUH

#include "path.cuh"
#include "tiles.cuh"
#include "vector.cuh"

namespace cuqmc {
namespace detail {

template <class Lazy = void>
struct BlueSample {
  Tiles tiles;
  Vector vector;
  unsigned key, pixel_key, place, radical_inverse;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    const unsigned shifts = tiles.template shifts<Lazy>(Tiles::cell(key, place, dimension / 2));
    const unsigned top_byte = (dimension % 2 ? shifts : shifts >> 8) << 24;
    const unsigned shift = (top_byte | child(pixel_key, dimension) >> 8) + child(key, dimension);
    if (!CUQMC_RARELY(dimension >= vector.length())) {
      return radical_inverse * vector.table()[dimension] + shift;
    }
    // A later lap through the vector takes the samples in another order.
    const unsigned inside = dimension % vector.length();
    const unsigned index = shuffle(reverse_bits(radical_inverse), lap_key(key, dimension - inside));
    return reverse_bits(index) * vector.table()[inside] + shift;
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    return {{coordinate(2 * pair), coordinate(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const unsigned j = 4 * group;
    return {{coordinate(j), coordinate(j + 1), coordinate(j + 2), coordinate(j + 3)}};
  }
};

}  // namespace detail

// One lattice sequence for all pixels, shifted by a tile that was optimised for blue noise. It has
// no declared sample count and no last dimension.
class BlueLattice : public PixelSampler<BlueLattice> {
 public:
  using Sample = Point<detail::BlueSample<>>;

  struct Pixel {
    detail::BlueSample<> state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      detail::BlueSample<> sample = state;
      sample.radical_inverse = detail::reverse_bits(index);
      return Sample(sample);
    }
  };

  // With the shipped tile and vector, and no seed.
  CUQMC_INLINE constexpr BlueLattice() : tiles_{nullptr}, vector_{nullptr, 0}, key_(0) {}

  // With a request's tile, vector and seed.
  CUQMC_INLINE explicit BlueLattice(cuqmc_parts parts)
      : tiles_(detail::given_tiles(parts)),
        vector_(detail::given_vector(parts, detail::tile_cells)),
        key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueLattice seed(unsigned long long seed) const {
    BlueLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tiles_, vector_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless().of_lattice(); }

 private:
  detail::Tiles tiles_;
  detail::Vector vector_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_LATTICE_CUH

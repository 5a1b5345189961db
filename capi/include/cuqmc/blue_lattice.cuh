// The lattice with an optimised tile. It follows kernels/src/pixel/blue_lattice.rs, which
// explains it.

#ifndef CUQMC_BLUE_LATTICE_CUH
#define CUQMC_BLUE_LATTICE_CUH

#include "path.cuh"
#include "vector.cuh"

namespace cuqmc {
namespace detail {

constexpr unsigned tile_side = 128, tile_cells = tile_side * tile_side;

// For each pixel of the tile, the top bytes of its shift in x and in y.
template <class Lazy>
CUQMC_TABLE unsigned short tile_shifts[tile_cells] = {
#include "tile.inc"
};

// The tile and the vector. A request's table holds its tile, and then its vector. There, each cell
// is a word with the shift in its high half. All zero, this means the shipped tables.
struct BlueTables {
  Vector table;

  template <class Lazy>
  CUQMC_INLINE unsigned shifts(unsigned cell) const {
    if (!table.is_given) return tile_shifts<Lazy>[cell];
    return cell < table.given_length ? table.given[cell] >> 16 : 0;
  }
  CUQMC_INLINE Vector vector() const {
    if (table.given_length <= tile_cells) return {nullptr, 0, table.is_given};
    return {table.given + tile_cells, table.given_length - tile_cells, true};
  }
};

template <class Lazy = void>
struct BlueSample {
  BlueTables tables;
  unsigned key, pixel_key, place, radical_inverse;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    // Each pair of dimensions, and each seed, reads the tile at another offset.
    const unsigned cell = (place + key + dimension / 2 * 3009) % tile_cells;
    const unsigned shifts = tables.template shifts<Lazy>(cell);
    const unsigned top_byte = (dimension % 2 ? shifts : shifts >> 8) << 24;
    const unsigned shift = (top_byte | child(pixel_key, dimension) >> 8) + child(key, dimension);
    return radical_inverse * tables.vector().component(dimension) + shift;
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
  CUQMC_INLINE constexpr BlueLattice() : tables_{{nullptr, 0, false}}, key_(0) {}

  // With a request's tile, vector and seed.
  CUQMC_INLINE explicit BlueLattice(cuqmc_parts parts)
      : tables_{detail::given_vector(parts)}, key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueLattice seed(unsigned long long seed) const {
    BlueLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tables_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE Plan plan() const { return Plan(tables_.vector().length()); }

 private:
  detail::BlueTables tables_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_LATTICE_CUH

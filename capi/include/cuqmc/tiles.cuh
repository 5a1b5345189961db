// The optimised tiles of the two blue-noise samplers.

#ifndef CUQMC_TILES_CUH
#define CUQMC_TILES_CUH

#include "parts.h"
#include "platform.cuh"

namespace cuqmc {
namespace detail {

constexpr unsigned tile_side = 128, tile_cells = tile_side * tile_side;

// For each pixel of the tile, the top bytes of the lattice's shift in x and in y.
template <class Lazy>
CUQMC_TABLE unsigned short tile_shifts[tile_cells] = {
#include "tile.inc"
};

// For each pixel of the tile, the rank of its block of Sobol' points.
template <class Lazy>
CUQMC_TABLE unsigned short tile_ranks[tile_cells] = {
#include "ranks.inc"
};

// Null means the shipped tiles. In a request's, a cell is a word with the shift above the rank.
struct Tiles {
  const unsigned *given;

  // Each pair of dimensions, and each seed, reads the tiles at another offset.
  CUQMC_INLINE static unsigned cell(unsigned key, unsigned place, unsigned pair) {
    return (place + key + pair * 3009) % tile_cells;
  }

  template <class Lazy>
  CUQMC_INLINE unsigned shifts(unsigned cell) const {
    return given ? given[cell] >> 16 : tile_shifts<Lazy>[cell];
  }
  template <class Lazy>
  CUQMC_INLINE unsigned rank(unsigned cell) const {
    return given ? given[cell] & 0xffff : tile_ranks<Lazy>[cell];
  }
};

// A request's table starts with its tiles.
CUQMC_INLINE Tiles given_tiles(cuqmc_parts parts) {
  return {parts.table_bytes >= 4 * tile_cells ? static_cast<const unsigned *>(parts.table) : nullptr};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_TILES_CUH

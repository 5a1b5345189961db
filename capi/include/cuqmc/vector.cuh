// A lattice's generator vector.

#ifndef CUQMC_VECTOR_CUH
#define CUQMC_VECTOR_CUH

#include "hash.cuh"
#include "parts.h"

namespace cuqmc {
namespace detail {

alignas(16) CUQMC_TABLE unsigned render[] = {
#include "render.inc"
};

// A generator vector, continued past its table by hashed components.
//
// All zero, it is the shipped vector. It holds no pointer to that table, whose address differs
// between a CPU and a GPU, so a sampler may be built on one and used on the other.
struct Vector {
  const unsigned *given;
  unsigned given_length;
  bool is_given;

  CUQMC_INLINE unsigned length() const {
    return is_given ? given_length : static_cast<unsigned>(sizeof render / sizeof *render);
  }
  CUQMC_INLINE const unsigned *table() const { return is_given ? given : render; }

  CUQMC_INLINE unsigned component(unsigned dimension) const {
    if (dimension < length()) return table()[dimension];
    const unsigned hash = child(0, dimension);
    return 6 * (hash >> 11) + 1 + (hash & 4);
  }
};

CUQMC_INLINE Vector given_vector(cuqmc_parts parts) {
  const unsigned length = parts.table ? static_cast<unsigned>(parts.table_bytes / 16 * 4) : 0;
  return {static_cast<const unsigned *>(parts.table), length, true};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_VECTOR_CUH

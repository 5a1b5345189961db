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

// All zero, it is the shipped vector. It holds no pointer to that table, whose address differs
// between a CPU and a GPU, so a sampler may be built on one and used on the other.
struct Vector {
  const unsigned *given;
  unsigned given_length;

  CUQMC_INLINE unsigned length() const {
    return given ? given_length : static_cast<unsigned>(sizeof render / sizeof *render);
  }
  CUQMC_INLINE const unsigned *table() const { return given ? given : render; }
};

// The words of a request's table from `skipped` on, if it has four or more of them.
CUQMC_INLINE Vector given_vector(cuqmc_parts parts, unsigned skipped = 0) {
  const unsigned words = parts.table ? static_cast<unsigned>(parts.table_bytes / 16 * 4) : 0;
  if (words <= skipped) return {nullptr, 0};
  return {static_cast<const unsigned *>(parts.table) + skipped, words - skipped};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_VECTOR_CUH

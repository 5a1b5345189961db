// The default sampler, inline: a call into linked code would cost more than its draw. It follows
// kernels/src/pixel/shifted_lattice.rs, which explains it, and a test holds it to the same bits.

#ifndef CUQMC_SHIFTED_LATTICE_CUH
#define CUQMC_SHIFTED_LATTICE_CUH

#include "parts.h"
#include "point.cuh"

namespace cuqmc {
namespace detail {

CUQMC_DEVICE unsigned mix(unsigned x) {
  x = (x ^ (x >> 16)) * 0x21f0aaadu;
  x = (x ^ (x >> 15)) * 0x735a2d97u;
  return x ^ (x >> 15);
}

CUQMC_DEVICE unsigned child(unsigned key, unsigned number) {
  return mix(key ^ (number + 1) * 0x9e3779b9u);
}

struct Tables {
  // By orientation and four bits each of x and y: the next orientation above eight index bits.
  unsigned short hilbert_steps[4 << 8];
  // Four digits in base 3, mirrored.
  unsigned char mirrored[81];
};

__host__ __device__ constexpr Tables make_tables() {
  constexpr unsigned swap = 1, flip = 2;
  Tables made = {};
  for (unsigned entry = 0; entry < 4 << 8; ++entry) {
    unsigned orientation = entry >> 8, index = 0;
    for (int level = 3; level >= 0; --level) {
      const unsigned x = (entry >> (4 + level) & 1) ^ orientation / flip;
      const unsigned y = (entry >> level & 1) ^ orientation / flip;
      const unsigned right = orientation & swap ? y : x, up = orientation & swap ? x : y;
      index = index << 2 | (3 * right ^ up);
      if (up == 0) orientation ^= swap | right * flip;
    }
    made.hilbert_steps[entry] = static_cast<unsigned short>(orientation << 8 | index);
  }
  for (unsigned n = 0; n < 81; ++n) {
    const unsigned mirrored = n % 3 * 27 + n / 3 % 3 * 9 + n / 9 % 3 * 3 + n / 27;
    made.mirrored[n] = static_cast<unsigned char>(mirrored);
  }
  return made;
}

// Not inside the function that reads it: there, nvcc 13.5 left such a table all zero.
static __device__ constexpr Tables tables = make_tables();

// The radical inverse in base 3 of the pixel's place on the Hilbert curve, in units of 2^-32.
CUQMC_DEVICE unsigned shift_along_curve(unsigned x, unsigned y) {
  unsigned place = 0, step = 0, mirrored = 0;
  for (int level = 12; level >= 0; level -= 4) {
    step = tables.hilbert_steps[(step & 0x300) | (x >> level & 15) << 4 | (y >> level & 15)];
    place = place << 8 | (step & 0xff);
  }
  for (int digits = 0; digits < 20; digits += 4, place /= 81) {
    mirrored = mirrored * 81 + tables.mirrored[place % 81];
  }
  constexpr unsigned long long three_to_the_20 = 3486784401;
  return static_cast<unsigned>((static_cast<unsigned long long>(mirrored) << 32) / three_to_the_20);
}

// Four words that one 128-bit load fetches.
struct alignas(16) Quad {
  unsigned words[4];
};

static __device__ constexpr Quad render[] = {
#include "render.inc"
};

// A generator vector, continued past its table by hashed components.
struct Vector {
  const Quad *quads;
  unsigned length;

  CUQMC_DEVICE unsigned component(unsigned dimension) const {
    if (dimension / 4 < length) return quads[dimension / 4].words[dimension % 4];
    const unsigned hash = child(0, dimension);
    return 6 * (hash >> 11) + 1 + (hash & 4);
  }
};

// The vector, and what multiplies it.
struct Shifted {
  Vector vector;
  unsigned shift;

  CUQMC_DEVICE unsigned coordinate(unsigned dimension) const {
    return shift * vector.component(dimension);
  }
  CUQMC_DEVICE Coordinates<2> pair(unsigned pair) const {
    return {{coordinate(2 * pair), coordinate(2 * pair + 1)}};
  }
  CUQMC_DEVICE Coordinates<4> group(unsigned group) const {
    if (group >= vector.length) {
      const unsigned j = 4 * group;
      return {{coordinate(j), coordinate(j + 1), coordinate(j + 2), coordinate(j + 3)}};
    }
    const Quad g = vector.quads[group];
    return {{shift * g.words[0], shift * g.words[1], shift * g.words[2], shift * g.words[3]}};
  }
};

}  // namespace detail

// A lattice sequence, shifted for each pixel so that the noise is blue. A coordinate costs one
// multiplication. It has no declared sample count and no last dimension.
class ShiftedLattice {
 public:
  using Sample = Point<detail::Shifted>;

  struct Pixel {
    detail::Shifted state;
    CUQMC_DEVICE Sample sample(unsigned index) const {
      return Sample(detail::Shifted{state.vector, state.shift + __brev(index)});
    }
  };

  // With the shipped vector and no seed.
  CUQMC_DEVICE ShiftedLattice() : key_(0) {
    // Field by field, or nvcc reads both from memory and cannot fold a constant dimension.
    vector_.quads = detail::render;
    vector_.length = sizeof detail::render / sizeof(detail::Quad);
  }

  // With a request's vector and seed.
  CUQMC_DEVICE explicit ShiftedLattice(cuqmc_parts parts)
      : vector_{static_cast<const detail::Quad *>(parts.table),
                parts.table ? static_cast<unsigned>(parts.table_bytes / sizeof(detail::Quad)) : 0},
        key_(parts.settings[0]) {}

  CUQMC_DEVICE ShiftedLattice seed(unsigned long long seed) const {
    ShiftedLattice seeded = *this;
    seeded.key_ = detail::child(detail::mix(static_cast<unsigned>(seed >> 32)),
                                static_cast<unsigned>(seed));
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_DEVICE Pixel pixel(unsigned x, unsigned y) const {
    constexpr unsigned side = 32768;
    // Zero inside the largest image, so that a pixel outside never repeats one inside.
    const unsigned outside = x / side * 0xc13fa9a9u + y / side * 0x91e10da5u;
    return {{vector_, detail::shift_along_curve(x % side, y % side) + key_ + outside}};
  }

 private:
  detail::Vector vector_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_SHIFTED_LATTICE_CUH

// A pixel's place on the Hilbert curve, and the shift that the default sampler makes of it. They
// follow hilbert.rs and shifted_lattice.rs in kernels/src/pixel.

#ifndef CUQMC_HILBERT_CUH
#define CUQMC_HILBERT_CUH

#include "platform.cuh"

namespace cuqmc {
namespace detail {

struct CurveTables {
  // By orientation and four bits each of x and y: the next orientation above eight index bits.
  unsigned short steps[4 << 8];
  // Five digits in base 3, mirrored.
  unsigned char mirrored[243];
};

CUQMC_INLINE constexpr CurveTables make_curve_tables() {
  constexpr unsigned swap = 1, flip = 2;
  CurveTables made = {};
  for (unsigned entry = 0; entry < 4 << 8; ++entry) {
    unsigned orientation = entry >> 8, index = 0;
    for (int level = 3; level >= 0; --level) {
      const unsigned x = (entry >> (4 + level) & 1) ^ orientation / flip;
      const unsigned y = (entry >> level & 1) ^ orientation / flip;
      const unsigned right = orientation & swap ? y : x, up = orientation & swap ? x : y;
      index = index << 2 | (3 * right ^ up);
      if (up == 0) orientation ^= swap | right * flip;
    }
    made.steps[entry] = static_cast<unsigned short>(orientation << 8 | index);
  }
  for (unsigned n = 0; n < 243; ++n) {
    const unsigned mirrored = n % 3 * 81 + n / 3 % 3 * 27 + n / 9 % 3 * 9 + n / 27 % 3 * 3 + n / 81;
    made.mirrored[n] = static_cast<unsigned char>(mirrored);
  }
  return made;
}

CUQMC_TABLE CurveTables curve = make_curve_tables();

CUQMC_INLINE unsigned mirror_ten_digits(unsigned n) {
  return curve.mirrored[n % 243] * 243u + curve.mirrored[n / 243];
}

// The radical inverse in base 3 of the pixel's place on the Hilbert curve, in units of 2^-32.
CUQMC_PURE_CALL unsigned shift_along_curve(unsigned x, unsigned y) noexcept {
  unsigned place = 0, step = 0;
  for (int level = 12; level >= 0; level -= 4) {
    step = curve.steps[(step & 0x300) | (x >> level & 15) << 4 | (y >> level & 15)];
    place = place << 8 | (step & 0xff);
  }
  constexpr unsigned three_to_the_10 = 59049;
  const unsigned mirrored = mirror_ten_digits(place % three_to_the_10) * three_to_the_10 +
                            mirror_ten_digits(place / three_to_the_10);
  constexpr unsigned long long three_to_the_20 = 3486784401;
  return static_cast<unsigned>((static_cast<unsigned long long>(mirrored) << 32) / three_to_the_20);
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HILBERT_CUH

// A pixel's place on the Hilbert curve, and the shifts that the default sampler makes of it. They
// follow hilbert.rs and shifted_lattice/shifts.rs in kernels/src/pixel, which explain them.

#ifndef CUQMC_HILBERT_CUH
#define CUQMC_HILBERT_CUH

#include "hash.cuh"

namespace cuqmc {
namespace detail {

struct CurveTables {
  // By orientation and four bits each of x and y: the next orientation above eight index bits.
  unsigned short steps[4 << 8];
  // Four digits in base 3, mirrored, and read in base 3 and in base 4.
  unsigned char mirrored[81], in_bits[81];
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
  for (unsigned n = 0; n < 81; ++n) {
    const unsigned a = n % 3, b = n / 3 % 3, c = n / 9 % 3, d = n / 27;
    made.mirrored[n] = static_cast<unsigned char>(27 * a + 9 * b + 3 * c + d);
    made.in_bits[n] = static_cast<unsigned char>(64 * a + 16 * b + 4 * c + d);
  }
  return made;
}

CUQMC_TABLE CurveTables curve = make_curve_tables();

// The number of the pixel's run of 81 on the curve, above a byte with its four digits in that run.
CUQMC_PURE_CALL unsigned place_on_curve(unsigned x, unsigned y) noexcept {
  unsigned h = 0, step = 0;
  for (int level = 12; level >= 0; level -= 4) {
    step = curve.steps[(step & 0x300) | (x >> level & 15) << 4 | (y >> level & 15)];
    h = h << 8 | (step & 0xff);
  }
  return h / 81 << 8 | curve.in_bits[h % 81];
}

constexpr unsigned each_byte = 0x01010101u;

// A place's four digits, one in each byte.
CUQMC_INLINE constexpr unsigned in_bytes(unsigned place) {
  const unsigned pairs = ((place & 0xff) | (place & 0xff) << 12) & 0x000f000fu;
  return (pairs | pairs << 6) & 3 * each_byte;
}

// 27 times the top byte, plus 9, 3 and 1 times the others.
CUQMC_INLINE constexpr unsigned mirrored(unsigned digits) { return digits * 0x0103091bu >> 24; }

// The radical inverse in base 3 of the pixel's position on the curve, in units of 2^-32.
CUQMC_PURE_CALL unsigned plain_shift(unsigned place) noexcept {
  unsigned run = place >> 8, all = mirrored(in_bytes(place));
  for (int part = 0; part < 4; ++part, run /= 81) all = all * 81 + curve.mirrored[run % 81];
  constexpr unsigned long long three_to_the_20 = 3486784401;
  return static_cast<unsigned>((static_cast<unsigned long long>(all) << 32) / three_to_the_20);
}

// What stands for it in the domain with this key, which is not 0.
CUQMC_INLINE constexpr unsigned shuffled_shift(unsigned place, unsigned key) {
  const unsigned offset = child(key, place >> 8), digits = in_bytes(place);
  const unsigned product = ((digits << 8) + offset) * (offset >> 16 | 1);
  const unsigned choices = ((product ^ product * 0x05526c56u) >> 3 & 31 * each_byte) * 6;
  const unsigned flips = (choices >> 5 & each_byte) * 3;
  const unsigned in_81 = mirrored((digits ^ flips) + (choices >> 6 & 3 * each_byte));
  // The floor of in_81 * 2^32 / 81.
  return offset + static_cast<unsigned>(in_81 * 3474999712478ull >> 16);
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HILBERT_CUH

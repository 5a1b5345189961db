// Drawing coordinates from a point.

#ifndef CUQMC_POINT_CUH
#define CUQMC_POINT_CUH

#include "floats.cuh"

namespace cuqmc {

// One sample of a pixel, or one point of a sequence. A dimension's value never depends on how it
// is drawn. Two dimensions are best stratified together if the first is even. Four are cheapest
// if the first is a multiple of four.
template <class Source>
class Point {
 public:
  Point() = default;
  CUQMC_INLINE explicit Point(Source source, bool fold = false) : source_(source), fold_(fold) {}

  // In [0, 1).
  CUQMC_INLINE float draw(unsigned dimension) const { return to_float(coordinate(dimension)); }
  CUQMC_INLINE Float2 draw2(unsigned first) const { return detail::to_floats(coordinates2(first)); }
  CUQMC_INLINE Float4 draw4(unsigned first) const { return detail::to_floats(coordinates4(first)); }

  // In units of 2^-32.
  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    return map(source_.coordinate(dimension));
  }
  CUQMC_INLINE Uint2 coordinates2(unsigned first) const {
    if (first % 2 != 0) return {coordinate(first), coordinate(first + 1)};
    const detail::Coordinates<2> c = source_.pair(first / 2);
    return {map(c.at[0]), map(c.at[1])};
  }
  CUQMC_INLINE Uint4 coordinates4(unsigned first) const {
    if (first % 4 != 0) {
      const Uint2 low = coordinates2(first), high = coordinates2(first + 2);
      return {low.x, low.y, high.x, high.y};
    }
    const detail::Coordinates<4> c = source_.group(first / 4);
    return {map(c.at[0]), map(c.at[1]), map(c.at[2]), map(c.at[3])};
  }

  // This point under the tent map, 1 - |2u - 1|.
  CUQMC_INLINE Point folded(bool fold = true) const { return Point(source_, fold); }

 private:
  CUQMC_INLINE unsigned map(unsigned c) const { return fold_ ? detail::fold(c) : c; }

  Source source_;
  bool fold_;
};

}  // namespace cuqmc

#endif  // CUQMC_POINT_CUH

// Drawing coordinates from a point.

#ifndef CUQMC_POINT_CUH
#define CUQMC_POINT_CUH

#define CUQMC_DEVICE __device__ __forceinline__

namespace cuqmc {
namespace detail {

template <int N>
struct Coordinates {
  unsigned at[N];
};

}  // namespace detail

// The largest float not above the coordinate, so never 1.0.
CUQMC_DEVICE float to_float(unsigned coordinate) {
  return __uint2float_rz(coordinate) * (1.0f / 4294967296.0f);
}

// One sample of a pixel, or one point of a sequence. A dimension's value never depends on how it
// is drawn. Two from an even dimension are the best stratified, four from a multiple of four the
// cheapest.
template <class Source>
class Point {
 public:
  Point() = default;
  CUQMC_DEVICE explicit Point(Source source, bool fold = false) : source_(source), fold_(fold) {}

  // In [0, 1).
  CUQMC_DEVICE float draw(unsigned dimension) const { return to_float(coordinate(dimension)); }
  CUQMC_DEVICE float2 draw2(unsigned first) const {
    const uint2 c = coordinates2(first);
    return {to_float(c.x), to_float(c.y)};
  }
  CUQMC_DEVICE float4 draw4(unsigned first) const {
    const uint4 c = coordinates4(first);
    return {to_float(c.x), to_float(c.y), to_float(c.z), to_float(c.w)};
  }

  // In units of 2^-32.
  CUQMC_DEVICE unsigned coordinate(unsigned dimension) const {
    return map(source_.coordinate(dimension));
  }
  CUQMC_DEVICE uint2 coordinates2(unsigned first) const {
    if (first % 2 != 0) return {coordinate(first), coordinate(first + 1)};
    const detail::Coordinates<2> c = source_.pair(first / 2);
    return {map(c.at[0]), map(c.at[1])};
  }
  CUQMC_DEVICE uint4 coordinates4(unsigned first) const {
    if (first % 4 != 0) {
      const uint2 low = coordinates2(first), high = coordinates2(first + 2);
      return {low.x, low.y, high.x, high.y};
    }
    const detail::Coordinates<4> c = source_.group(first / 4);
    return {map(c.at[0]), map(c.at[1]), map(c.at[2]), map(c.at[3])};
  }

  // This point under the tent map, 1 - |2u - 1|.
  CUQMC_DEVICE Point folded(bool fold = true) const { return Point(source_, fold); }

 private:
  CUQMC_DEVICE unsigned map(unsigned c) const { return fold_ ? (c << 1) ^ (0u - (c >> 31)) : c; }

  Source source_;
  bool fold_;
};

}  // namespace cuqmc

#endif  // CUQMC_POINT_CUH

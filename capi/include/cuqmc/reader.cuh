// What a path keeps of its sampler.

#ifndef CUQMC_READER_CUH
#define CUQMC_READER_CUH

#include "path_state.cuh"
#include "point.cuh"

namespace cuqmc {
namespace detail {

// Reads one lap after another. The default sampler has a reader of its own.
template <class Sampler>
class Reader {
 public:
  Reader() = default;
  CUQMC_INLINE explicit Reader(Sampler sampler) : sampler_(sampler), sample_(), shift_key_(0) {}

  CUQMC_INLINE static PathState first_state(Sampler, unsigned x, unsigned y, unsigned index) {
    return {x % max_side | (y % max_side) << 16, index, outside_key(x, y), 0};
  }

  CUQMC_INLINE unsigned lap(unsigned key) const { return sampler_.plan().lap(key); }
  CUQMC_INLINE bool is_lattice() const { return sampler_.plan().is_lattice(); }
  CUQMC_INLINE bool is_folded() const { return false; }

  // Sets up a domain's first lap.
  CUQMC_INLINE void start(PathState state) {
    const bool is_in_place = sampler_.plan().is_in_place();
    const unsigned key = state.key, offset = is_in_place ? 0 : key;
    const auto pixel = sampler_.pixel((state.pixel + offset) % max_side,
                                      ((state.pixel >> 16) + (offset >> 16)) % max_side);
    sample_ = pixel.sample(key == 0 ? state.index : shuffle(state.index, key));
    shift_key_ = is_in_place && key != 0 ? 1ull << 32 | child(key, state.pixel) : 0;
  }

  // Sets up the lap of which `state` has used so many dimensions.
  CUQMC_INLINE void resume(PathState state, unsigned used) {
    start({state.pixel, state.index, lap_key(state.key, state.drawn - used), 0});
  }

  // Aligned dimensions of the lap.
  CUQMC_INLINE unsigned one(unsigned j) const { return shifted(sample_.coordinate(j), j); }
  CUQMC_INLINE Uint2 two(unsigned j) const {
    const Uint2 c = sample_.coordinates2(j);
    return {shifted(c.x, j), shifted(c.y, j + 1)};
  }
  CUQMC_INLINE Uint4 four(unsigned j) const {
    const Uint4 c = sample_.coordinates4(j);
    return {shifted(c.x, j), shifted(c.y, j + 1), shifted(c.z, j + 2), shifted(c.w, j + 3)};
  }

 private:
  CUQMC_INLINE unsigned shifted(unsigned coordinate, unsigned dimension) const {
    if (!sampler_.plan().is_in_place() || shift_key_ == 0) return coordinate;
    return coordinate + child(static_cast<unsigned>(shift_key_), dimension);
  }

  Sampler sampler_;
  typename Sampler::Sample sample_;
  // 0 unless the lap is shifted.
  unsigned long long shift_key_;
};

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_READER_CUH

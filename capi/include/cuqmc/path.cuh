// Paths: the way for a renderer to draw, when its code branches. They follow kernels/src/path,
// which explains them.

#ifndef CUQMC_PATH_CUH
#define CUQMC_PATH_CUH

#include "path_state.cuh"
#include "point.cuh"

namespace cuqmc {
namespace detail {

// A pixel that starts by reversing the index may offer `sample_reversed`. That saves two reversals,
// which g++ would not cancel. The last argument prefers the first overload.
template <class Pixel>
CUQMC_INLINE auto sample_at(Pixel pixel, unsigned reversed_index, int)
    -> decltype(pixel.sample_reversed(reversed_index)) {
  return pixel.sample_reversed(reversed_index);
}

template <class Pixel>
CUQMC_INLINE auto sample_at(Pixel pixel, unsigned reversed_index, long) {
  return pixel.sample(reverse_bits(reversed_index));
}

}  // namespace detail

// The numbers for one sample of one pixel, handed out in order.
//
// A path never runs out. It uses the sampler's good dimensions, which its Plan counts, and then
// starts a new lap through them in a domain of its own.
template <class Sampler>
class Path {
 public:
  // Only to be assigned to.
  Path() = default;

  // Goes on from a stored state, with the same sampler.
  CUQMC_INLINE static Path resume(Sampler sampler, PathState state) {
    return Path(sampler, sampler.plan(), state);
  }

  // All that must be stored to go on later, as in the queue of a wavefront renderer.
  CUQMC_INLINE PathState state() const { return detail::advanced(lap_, used()); }

  // The next dimensions, in [0, 1). Two start at an even dimension, and four at a multiple of
  // four, so that they are stratified together. Some dimensions may be left out for that.
  CUQMC_INLINE float next1() { return to_float(next_coordinate()); }
  CUQMC_INLINE Float2 next2() { return detail::to_floats(next_coordinates2()); }
  CUQMC_INLINE Float4 next4() { return detail::to_floats(next_coordinates4()); }

  // The same in units of 2^-32.
  CUQMC_INLINE unsigned next_coordinate() {
    const unsigned first = take(1);
    return sample_.coordinate(first);
  }
  CUQMC_INLINE Uint2 next_coordinates2() {
    const unsigned first = take(2);
    return sample_.coordinates2(first);
  }
  CUQMC_INLINE Uint4 next_coordinates4() {
    const unsigned first = take(4);
    return sample_.coordinates4(first);
  }

  // A whole number below `n` from the next dimension, such as the choice of a light. It is 0 if
  // `n` is 0.
  CUQMC_INLINE unsigned below(unsigned n) {
    return static_cast<unsigned>(static_cast<unsigned long long>(next_coordinate()) * n >> 32);
  }

  // White noise in [0, 1), for code that must not be stratified. It uses up one dimension.
  CUQMC_INLINE float white_noise() {
    using detail::child;
    const unsigned u = next_coordinate();
    const PathState now = state();
    return to_float(child(child(child(child(u, now.pixel), now.index), now.key), now.drawn));
  }

  // Leaves out this many dimensions.
  CUQMC_INLINE void skip(unsigned dimensions) {
    if (dimensions <= lap_length_ - used()) {
      count_ += dimensions;
    } else {
      *this = resume(sampler_, detail::advanced(state(), dimensions));
    }
  }

  // The path that branches off under `key`: independent of this one and of those with other keys,
  // and as well stratified. It does not depend on how much this path has drawn.
  CUQMC_INLINE Path domain(unsigned key) const { return resume(sampler_, lap_.domain(key)); }

  // Sub-sample `k` of `n` that branch off under `key`. They are stratified within this sample, and
  // together with those of the pixel's other samples, which must all use the same `n`.
  CUQMC_INLINE Path split(unsigned key, unsigned n, unsigned k) const {
    return resume(sampler_, lap_.split(key, n, k));
  }

  // Sub-sample `k` of a number that is not known in advance. They are stratified within this
  // sample, and independent of those of other samples.
  CUQMC_INLINE Path split_open(unsigned key, unsigned k) const {
    return resume(sampler_, lap_.split_open(key, k));
  }

 private:
  using Sample = typename Sampler::Sample;

  CUQMC_INLINE Path(Sampler sampler, Plan plan, PathState state)
      : sampler_(sampler),
        lap_length_(plan.dimensions()),
        count_(state.drawn & (lap_length_ - 1)),
        lap_{state.pixel, state.index, state.key, state.drawn & ~(lap_length_ - 1)},
        sample_(sample_at(sampler, detail::place(lap_, plan))) {}

  CUQMC_INLINE static Sample sample_at(Sampler sampler, detail::Place place) {
    return detail::sample_at(sampler.pixel(place.x, place.y), place.reversed_index, 0);
  }

  // The dimensions that this lap has handed out. The next lap only starts with its first draw.
  CUQMC_INLINE unsigned used() const {
    return count_ == 0 ? 0 : (static_cast<unsigned>(count_ - 1) & (lap_length_ - 1)) + 1;
  }

  // Uses up `width` aligned dimensions, and gives the first. It may replace `sample_`.
  CUQMC_INLINE unsigned take(unsigned width) {
    const unsigned long long first = count_ + ((0 - count_) & (width - 1));
    count_ = first + width;
    // A lap is a multiple of four long, so no draw reaches across its end.
    const unsigned in_lap = static_cast<unsigned>(first & (lap_length_ - width));
    if (CUQMC_RARELY(first >= lap_length_) && in_lap == 0) {
      lap_ = detail::advanced(lap_, lap_length_);
      sample_ = sample_at(sampler_, detail::place(lap_, sampler_.plan()));
    }
    return in_lap;
  }

  Sampler sampler_;
  // Kept here, because a linked sampler's plan costs a call.
  unsigned lap_length_;
  // The dimensions used, over all laps since the path was made or resumed. It never goes back to 0,
  // so a compiler can see that a short loop stays within one lap, and can vectorise it.
  unsigned long long count_;
  // The state at the start of this lap.
  PathState lap_;
  Sample sample_;
};

// The base of every pixel sampler, yours too, which gives it paths. `Sampler` has a type `Sample`,
// which is a `Point`, and `pixel(x, y).sample(i)` returns one.
template <class Sampler>
class PixelSampler {
 public:
  // The path of one sample of one pixel.
  CUQMC_INLINE Path<Sampler> path(unsigned x, unsigned y, unsigned index) const {
    const unsigned pixel = x % detail::max_side | (y % detail::max_side) << 16;
    return resume({pixel, index, self().plan().key() + detail::outside_key(x, y), 0});
  }

  // The path that a stored state stands for.
  CUQMC_INLINE Path<Sampler> resume(PathState state) const {
    return Path<Sampler>::resume(self(), state);
  }

  // Unless a sampler has a plan of its own, paths trust only its first four dimensions.
  CUQMC_INLINE constexpr Plan plan() const { return Plan(4); }

 private:
  CUQMC_INLINE const Sampler &self() const { return static_cast<const Sampler &>(*this); }
};

// A sampler under the tent map, 1 - |2u - 1|. Its paths are folded too.
template <class Sampler>
class Folded : public PixelSampler<Folded<Sampler>> {
 public:
  using Sample = typename Sampler::Sample;

  struct Pixel {
    typename Sampler::Pixel inner;
    bool fold;
    CUQMC_INLINE Sample sample(unsigned index) const { return inner.sample(index).folded(fold); }
  };

  CUQMC_INLINE constexpr explicit Folded(Sampler inner = Sampler(), bool fold = true)
      : inner_(inner), fold_(fold) {}
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const { return {inner_.pixel(x, y), fold_}; }
  CUQMC_INLINE Plan plan() const { return inner_.plan(); }

 private:
  Sampler inner_;
  bool fold_;
};

}  // namespace cuqmc

#endif  // CUQMC_PATH_CUH

// Paths: the way for a renderer to draw, when its code branches. They follow kernels/src/path,
// which explains them.

#ifndef CUQMC_PATH_CUH
#define CUQMC_PATH_CUH

#include "reader.cuh"

namespace cuqmc {

// One of several choices, and what is left of the number that made it.
template <class Rest>
struct Choice {
  unsigned index;
  Rest rest;
};

// The numbers for one sample of one pixel, handed out in order. It has the values of
// `pixel(x, y).sample(i)`, and never runs out. Branching only hashes a key: the first draw of a
// domain sets it up.
template <class Sampler>
class Path {
 public:
  // Only to be assigned to.
  Path() = default;

  // Goes on from a stored state, with the same sampler.
  CUQMC_INLINE static Path resume(Sampler sampler, PathState state) {
    Path path(detail::Reader<Sampler>(sampler), state);
    path.catch_up();
    return path;
  }

  // All that must be stored to go on later, as in the queue of a wavefront renderer.
  CUQMC_INLINE PathState state() const { return state_; }

  // The next dimensions, in [0, 1). Two start at an even dimension, and four at a multiple of
  // four, so that they are stratified together. Some dimensions may be left out for that.
  CUQMC_INLINE float next1() { return to_float(next_coordinate()); }
  CUQMC_INLINE Float2 next2() { return detail::to_floats(next_coordinates2()); }
  CUQMC_INLINE Float4 next4() { return detail::to_floats(next_coordinates4()); }

  // `next2` for a decision on which the result depends smoothly, such as the point on a lamp. A
  // lattice folds it by the tent map, and other samplers leave it as it is.
  CUQMC_INLINE Float2 next2_smooth() { return smooth(next_unfolded2()); }

  // The same as the first three, in units of 2^-32.
  CUQMC_INLINE unsigned next_coordinate() {
    const unsigned first = take(1);
    return map(reader_.one(first));
  }
  CUQMC_INLINE Uint2 next_coordinates2() {
    const Uint2 c = next_unfolded2();
    return {map(c.x), map(c.y)};
  }
  CUQMC_INLINE Uint4 next_coordinates4() {
    const unsigned first = take(4);
    const Uint4 c = reader_.four(first);
    return {map(c.x), map(c.y), map(c.z), map(c.w)};
  }

  // A whole number below `n` from the next dimension, such as the choice of a light. It is 0 if
  // `n` is 0.
  CUQMC_INLINE unsigned below(unsigned n) { return divide(next_coordinate(), n).index; }

  // `below`, and what is left of the number, stretched to [0, 1) again. The samples that make the
  // same choice are stratified in that rest.
  CUQMC_INLINE Choice<float> choose(unsigned n) {
    const Choice<unsigned> choice = divide(next_coordinate(), n);
    return {choice.index, to_float(choice.rest)};
  }

  // `choose` and `next2_smooth` from one pair: one of `n` lamps, and a point on it.
  CUQMC_INLINE Choice<Float2> choose2_smooth(unsigned n) {
    const Uint2 c = next_unfolded2();
    const Choice<unsigned> choice = divide(c.x, n);
    return {choice.index, smooth({choice.rest, c.y})};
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
    const unsigned drawn = state_.drawn, lap = reader_.lap(state_.key);
    state_ = detail::advanced(state_, dimensions);
    if (drawn == 0 || drawn >= lap || dimensions > lap - drawn) catch_up();
  }

  // The path that branches off under `key`: independent of this one and of those with other keys,
  // and as well stratified. It does not depend on how much this path has drawn.
  CUQMC_INLINE Path domain(unsigned key) const { return Path(reader_, state_.domain(key)); }

  // Sub-sample `k` of `n` that branch off under `key`. They are stratified within this sample, and
  // together with those of the pixel's other samples, which must all use the same `n`.
  CUQMC_INLINE Path split(unsigned key, unsigned n, unsigned k) const {
    return Path(reader_, state_.split(key, n, k));
  }

  // Sub-sample `k` of a number that is not known in advance. They are stratified within this
  // sample, and independent of those of other samples.
  CUQMC_INLINE Path split_open(unsigned key, unsigned k) const {
    return Path(reader_, state_.split_open(key, k));
  }

 private:
  CUQMC_INLINE Path(detail::Reader<Sampler> reader, PathState state)
      : reader_(reader), state_(state) {}

  // The dimensions that the present lap has handed out.
  CUQMC_INLINE unsigned used() const { return state_.drawn % reader_.lap(state_.key); }

  CUQMC_INLINE void catch_up() {
    if (used() != 0) reader_.resume(state_, used());
  }

  // Uses up `width` aligned dimensions, and gives the first one's number in its lap.
  CUQMC_INLINE unsigned take(unsigned width) {
    const unsigned drawn = state_.drawn, padding = (0 - drawn) & (width - 1);
    if (CUQMC_RARELY(drawn > reader_.lap(state_.key) - width)) {
      // A lap is a multiple of four long, so no draw reaches across its end.
      state_ = detail::advanced(state_, padding);
      const unsigned first = used();
      if (first == 0) reader_.resume(state_, 0);
      state_ = detail::advanced(state_, width);
      return first;
    }
    if (drawn == 0) reader_.start(state_);
    state_.drawn = drawn + padding + width;
    return drawn + padding;
  }

  CUQMC_INLINE Uint2 next_unfolded2() {
    const unsigned first = take(2);
    return reader_.two(first);
  }

  CUQMC_INLINE unsigned map(unsigned c) const { return reader_.is_folded() ? detail::fold(c) : c; }

  CUQMC_INLINE Float2 smooth(Uint2 c) const {
    const bool folds = reader_.is_lattice() || reader_.is_folded();
    return detail::to_floats(folds ? Uint2{detail::fold(c.x), detail::fold(c.y)} : c);
  }

  // With nothing to choose from, the coordinate is left whole.
  CUQMC_INLINE static Choice<unsigned> divide(unsigned coordinate, unsigned n) {
    const auto product = static_cast<unsigned long long>(coordinate) * (n == 0 ? 1 : n);
    return {static_cast<unsigned>(product >> 32), static_cast<unsigned>(product)};
  }

  // It is set up for the present lap, unless that has handed out nothing yet.
  detail::Reader<Sampler> reader_;
  PathState state_;
};

// The base of every pixel sampler, yours too, which gives it paths. `Sampler` has a type `Sample`,
// which is a `Point`, and `pixel(x, y).sample(i)` returns one.
template <class Sampler>
class PixelSampler {
 public:
  // The path of one sample of one pixel.
  CUQMC_INLINE Path<Sampler> path(unsigned x, unsigned y, unsigned index) const {
    return resume(detail::Reader<Sampler>::first_state(self(), x, y, index));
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
  friend class detail::Reader<Folded>;

  Sampler inner_;
  bool fold_;
};

namespace detail {

// The path does the folding, which must come last, and only once.
template <class Sampler>
class Reader<Folded<Sampler>> : public Reader<Sampler> {
 public:
  Reader() = default;
  CUQMC_INLINE explicit Reader(Folded<Sampler> sampler)
      : Reader<Sampler>(sampler.inner_), fold_(sampler.fold_) {}

  CUQMC_INLINE static PathState first_state(Folded<Sampler> sampler, unsigned x, unsigned y,
                                            unsigned index) {
    return Reader<Sampler>::first_state(sampler.inner_, x, y, index);
  }

  CUQMC_INLINE bool is_folded() const { return fold_ || Reader<Sampler>::is_folded(); }

 private:
  bool fold_;
};

}  // namespace detail

}  // namespace cuqmc

#endif  // CUQMC_PATH_CUH

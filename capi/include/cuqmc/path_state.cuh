// A path without its sampler, and the arithmetic of domains. They follow plan.rs and state.rs in
// kernels/src/path, which explain them.

#ifndef CUQMC_PATH_STATE_CUH
#define CUQMC_PATH_STATE_CUH

#include "hash.cuh"

namespace cuqmc {
namespace detail {

constexpr unsigned max_side = 32768;

// Zero inside the largest image. It keeps a pixel outside from repeating one inside.
CUQMC_INLINE constexpr unsigned outside_key(unsigned x, unsigned y) {
  return x / max_side * 0xc13fa9a9u + y / max_side * 0x91e10da5u;
}

// These keep the keys of laps and splits apart from those of a caller's domains.
constexpr unsigned lap_tag = 0x243f6a88u, overflow_tag = 0x85a308d3u, open_tag = 0x13198a2eu;

// The key of a domain inside the domain `parent`. It is never 0.
CUQMC_INLINE constexpr unsigned subkey(unsigned parent, unsigned key) {
  const unsigned hash = child(parent, key);
  return hash != 0 ? hash : 0x03707344u;
}

}  // namespace detail

// How paths may use a sampler.
class Plan {
 public:
  // For a sampler whose first `good` dimensions are about as good as its first four. A lap has the
  // largest power of two of them, from 4 to 256.
  CUQMC_INLINE constexpr explicit Plan(unsigned good)
      : dimensions_(good >= 256 ? 256 : good >= 128 ? 128 : good >= 64 ? 64 : good >= 32 ? 32
                    : good >= 16 ? 16 : good >= 8 ? 8 : 4) {}

  // For a sampler whose seeds do not give independent images. Its paths then start in the domain
  // of this hashed seed, unless that is 0.
  CUQMC_INLINE constexpr Plan with_key(unsigned key) const {
    Plan plan = *this;
    plan.key_ = key;
    return plan;
  }

  // For a sampler that only serves an image of this size. Domains then stay inside it.
  CUQMC_INLINE constexpr Plan with_size(unsigned width, unsigned height) const {
    Plan plan = *this;
    plan.width_ = side(width);
    plan.height_ = side(height);
    return plan;
  }

  CUQMC_INLINE constexpr unsigned dimensions() const { return dimensions_; }
  CUQMC_INLINE constexpr unsigned key() const { return key_; }
  CUQMC_INLINE constexpr unsigned width() const { return width_; }
  CUQMC_INLINE constexpr unsigned height() const { return height_; }

 private:
  CUQMC_INLINE static constexpr unsigned side(unsigned pixels) {
    return pixels < 1 ? 1 : pixels < detail::max_side ? pixels : detail::max_side;
  }

  unsigned dimensions_, key_ = 0, width_ = detail::max_side, height_ = detail::max_side;
};

// Where a path stands, as 16 bytes of plain data. Any 16 bytes are a valid state, and they mean
// the same in Rust and in the shaders.
struct PathState {
  // The column in the low 16 bits, and the row in the high ones.
  unsigned pixel;
  unsigned index;
  // The domain's key. 0 stands for the sampler's own values.
  unsigned key;
  // The dimensions that are used up.
  unsigned drawn;

  // The states of the paths that Path's methods of these names give, without their set-up.
  CUQMC_INLINE constexpr PathState domain(unsigned domain_key) const {
    return {pixel, index, detail::subkey(key, domain_key), 0};
  }
  CUQMC_INLINE constexpr PathState split(unsigned domain_key, unsigned n, unsigned k) const {
    if (k >= n) return split_open(domain_key, k);
    const unsigned long long wide = static_cast<unsigned long long>(index) * n + k;
    const unsigned high = static_cast<unsigned>(wide >> 32), inner = domain(domain_key).key;
    return {pixel, static_cast<unsigned>(wide),
            high == 0 ? inner : detail::subkey(inner ^ detail::overflow_tag, high), 0};
  }
  CUQMC_INLINE constexpr PathState split_open(unsigned domain_key, unsigned k) const {
    return {pixel, k, detail::subkey(domain(domain_key).key ^ detail::open_tag, index), 0};
  }
};

static_assert(sizeof(PathState) == 16, "a path's state is four words");

namespace detail {

// After this many more dimensions. Past 2^32 of them, the count starts over under another key.
CUQMC_INLINE constexpr PathState advanced(PathState state, unsigned dimensions) {
  const unsigned drawn = state.drawn + dimensions;
  const unsigned key = drawn < dimensions ? state.key + overflow_tag : state.key;
  return {state.pixel, state.index, key, drawn};
}

// The sample that a lap reads. The bits of its index are reversed.
struct Place {
  unsigned x, y, reversed_index;
};

CUQMC_INLINE Place place(PathState lap, Plan plan) {
  const unsigned key = lap.drawn == 0 ? lap.key : subkey(lap.key ^ lap_tag, lap.drawn);
  // Owen's scramble without the image of 0, so that the first block of every size stays in place.
  const unsigned reversed = reverse_bits(lap.index);
  const unsigned shuffled = owen_reversed(reversed, key) ^ owen_reversed(0, key);
  return {((lap.pixel & 0xffff) + (key & 0xffff)) % plan.width(),
          ((lap.pixel >> 16) + (key >> 16)) % plan.height(),
          key == 0 ? reversed : shuffled};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_PATH_STATE_CUH

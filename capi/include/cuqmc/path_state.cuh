// A path without its sampler, and the arithmetic of domains. They follow plan.rs and state.rs in
// kernels/src/path, which explain them.

#ifndef CUQMC_PATH_STATE_CUH
#define CUQMC_PATH_STATE_CUH

#include "hash.cuh"

namespace cuqmc {
namespace detail {

constexpr unsigned max_side = 32768;

// Zero inside the largest image. It keeps the pixels outside from repeating the image.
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

// The key of the lap that starts at this dimension of a domain.
CUQMC_INLINE constexpr unsigned lap_key(unsigned key, unsigned first_dimension) {
  return first_dimension == 0 ? key : subkey(key ^ lap_tag, first_dimension);
}

}  // namespace detail

// How paths may use a sampler.
class Plan {
 public:
  // For a sampler whose first `good` dimensions are about as good as its first four. A lap has the
  // largest power of two of them, and at least 4.
  CUQMC_INLINE constexpr explicit Plan(unsigned good) {
    while (lap_ <= good / 2) lap_ *= 2;
  }

  // For a sampler that has no last dimension.
  CUQMC_INLINE static constexpr Plan endless() { return Plan(1u << 31, false, false); }

  // For a sampler whose pixels are related, or that serves only part of the largest image. Its
  // domains read their own pixel's first four dimensions, each time with other random shifts.
  CUQMC_INLINE static constexpr Plan in_place() { return Plan(4, true, false); }

  // For a lattice, whose smooth draws are folded.
  CUQMC_INLINE constexpr Plan of_lattice() const { return Plan(lap_, is_in_place_, true); }

  // The dimensions in a lap of the domain with this key. 0 stands for the sampler's own values.
  CUQMC_INLINE constexpr unsigned lap(unsigned key) const {
    return is_in_place_ && key == 0 ? endless().lap_ : lap_;
  }
  CUQMC_INLINE constexpr bool is_in_place() const { return is_in_place_; }
  CUQMC_INLINE constexpr bool is_lattice() const { return is_lattice_; }

 private:
  CUQMC_INLINE constexpr Plan(unsigned lap, bool is_in_place, bool is_lattice)
      : lap_(lap), is_in_place_(is_in_place), is_lattice_(is_lattice) {}

  unsigned lap_ = 4;
  bool is_in_place_ = false, is_lattice_ = false;
};

// Where a path stands, as 16 bytes of plain data. Any 16 bytes are a valid state, and they mean
// the same in Rust and in the shaders.
struct PathState {
  // The pixel, as its sampler writes it.
  unsigned pixel;
  unsigned index;
  // The domain's key. 0 stands for the sampler's own values.
  unsigned key;
  // The dimensions that are used up.
  unsigned drawn;

  // The states of the paths that Path's methods of these names give.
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

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_PATH_STATE_CUH

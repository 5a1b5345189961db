// cuqmc 0.1.0 as one file, generated from capi/include by `cargo xtask headers`.
// The licence is MIT or Apache-2.0, at your option. See also the notice at the end.

// cuqmc's samplers for C++ and CUDA C++, with the same bits as every other back end.
//
//     auto path = cuqmc::ShiftedLattice().path(x, y, i);
//     auto uv = path.next2();
//     auto shadow = path.domain(LIGHTS);
//
// ShiftedLattice, OwenSobol and BlueLattice are inline. They need no library and no set-up, on a
// CPU or on a GPU. The other samplers are for CUDA kernels only. They are linked from
// cuqmc_device.ptx, and take the `cuqmc_parts` that the C library made for them:
//
//     float4 four = cuqmc::ZSobol(parts).pixel(x, y).sample(i).draw4(0);
//     float one = cuqmc::Halton(parts).point(i).draw(5);
//
// Nothing here can refuse an argument: stay within the image, samples and dimensions that the
// parts were made for. The header needs C++14, and includes no standard header.

#ifndef CUQMC_CUH
#define CUQMC_CUH

// The lattice with an optimised tile. It follows kernels/src/pixel/blue_lattice.rs, which
// explains it.

#ifndef CUQMC_BLUE_LATTICE_CUH
#define CUQMC_BLUE_LATTICE_CUH

// Paths: the way for a renderer to draw, when its code branches. They follow kernels/src/path,
// which explains them.

#ifndef CUQMC_PATH_CUH
#define CUQMC_PATH_CUH

// A path without its sampler, and the arithmetic of domains. They follow plan.rs and state.rs in
// kernels/src/path, which explain them.

#ifndef CUQMC_PATH_STATE_CUH
#define CUQMC_PATH_STATE_CUH

// The hashes behind every seed and scramble. They follow kernels/src/hash.rs, which explains them.

#ifndef CUQMC_HASH_CUH
#define CUQMC_HASH_CUH

// All that differs between compilers, and between a CPU and a GPU.

#ifndef CUQMC_PLATFORM_CUH
#define CUQMC_PLATFORM_CUH

#if defined(__CUDACC__)
#define CUQMC_DEVICE __device__ __forceinline__
#define CUQMC_INLINE __host__ __device__ __forceinline__
#elif defined(__GNUC__)
#define CUQMC_INLINE inline __attribute__((always_inline))
#else
#define CUQMC_INLINE inline
#endif

// For a long function that depends on its arguments alone. As a call, it is one step that a CPU's
// compiler can move out of a loop, and it is not repeated in the code of every draw. It is static,
// so that files built for different instruction sets do not share it.
#if defined(__GNUC__) && !defined(__CUDACC__)
#define CUQMC_PURE_CALL static inline __attribute__((const, noinline))
#else
#define CUQMC_PURE_CALL CUQMC_INLINE
#endif

#if defined(__GNUC__) || defined(__CUDA_ARCH__)
#define CUQMC_RARELY(condition) __builtin_expect(condition, 0)
#else
#define CUQMC_RARELY(condition) (condition)
#endif

// Where the compiler has SIMD vectors, a draw of two or four uses them. Left to itself, it would
// vectorise some loops and not others.
#if defined(__has_builtin) && defined(__BYTE_ORDER__) && !defined(__CUDACC__)
#if __has_builtin(__builtin_shufflevector) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define CUQMC_VECTORS
#endif
#endif

// Each processor gets its own copy of a table. Keep tables out of the functions that read them:
// there, nvcc 13.5 left one all zero. nvcc also keeps a table that no kernel reads, so the large
// ones and their readers are templates, which exist only once they are used.
#ifdef __CUDA_ARCH__
#define CUQMC_TABLE static __device__ constexpr
#else
#define CUQMC_TABLE static constexpr
#endif

namespace cuqmc {

static_assert(sizeof(unsigned) == 4, "cuqmc computes modulo 2^32");

#ifdef __CUDACC__
using Float2 = float2;
using Float4 = float4;
using Uint2 = uint2;
using Uint4 = uint4;
#else
namespace detail {

template <bool>
struct OnlyIf {};
template <>
struct OnlyIf<true> {
  using Type = void;
};

// These are laid out as CUDA's vectors are. They convert to any struct with the same members, so
// that `float2 uv = path.next2()` also compiles in the CPU half of a renderer.
template <class T>
struct alignas(8) Two {
  T x, y;
  template <class V, class = decltype(V::y), class = decltype(V{T(), T()}),
            class = typename OnlyIf<sizeof(V) == 8>::Type>
  operator V() const {
    return V{x, y};
  }
};

template <class T>
struct alignas(16) Four {
  T x, y, z, w;
  template <class V, class = decltype(V::w), class = decltype(V{T(), T(), T(), T()})>
  operator V() const {
    return V{x, y, z, w};
  }
};

}  // namespace detail

using Float2 = detail::Two<float>;
using Float4 = detail::Four<float>;
using Uint2 = detail::Two<unsigned>;
using Uint4 = detail::Four<unsigned>;
#endif

namespace detail {

CUQMC_INLINE unsigned reverse_bits(unsigned x) {
#if defined(__CUDA_ARCH__)
  return __brev(x);
#elif defined(__clang__) && !defined(__CUDACC__)
  return __builtin_bitreverse32(x);
#else
  x = (x >> 1 & 0x55555555u) | (x & 0x55555555u) << 1;
  x = (x >> 2 & 0x33333333u) | (x & 0x33333333u) << 2;
  x = (x >> 4 & 0x0f0f0f0fu) | (x & 0x0f0f0f0fu) << 4;
  return x >> 24 | (x >> 8 & 0xff00u) | (x & 0xff00u) << 8 | x << 24;
#endif
}

template <int N>
struct Coordinates {
  unsigned at[N];
};

// Four words at a multiple of 16 bytes, which a GPU fetches in one load.
CUQMC_INLINE Coordinates<4> load_four(const unsigned *words) {
#ifdef __CUDA_ARCH__
  const uint4 four = *reinterpret_cast<const uint4 *>(words);
  return {{four.x, four.y, four.z, four.w}};
#else
  return {{words[0], words[1], words[2], words[3]}};
#endif
}

#ifdef CUQMC_VECTORS
typedef unsigned WordLanes __attribute__((vector_size(16)));
#endif

CUQMC_INLINE Coordinates<4> times(Coordinates<4> four, unsigned factor) {
#ifdef CUQMC_VECTORS
  const WordLanes product = WordLanes{four.at[0], four.at[1], four.at[2], four.at[3]} * factor;
  return {{product[0], product[1], product[2], product[3]}};
#else
  return {{four.at[0] * factor, four.at[1] * factor, four.at[2] * factor, four.at[3] * factor}};
#endif
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_PLATFORM_CUH

namespace cuqmc {
namespace detail {

CUQMC_INLINE constexpr unsigned mix(unsigned x) {
  x = (x ^ (x >> 16)) * 0x21f0aaadu;
  x = (x ^ (x >> 15)) * 0x735a2d97u;
  return x ^ (x >> 15);
}

// The key that `key` gives to its child with this number.
CUQMC_INLINE constexpr unsigned child(unsigned key, unsigned number) {
  return mix(key ^ (number + 1) * 0x9e3779b9u);
}

CUQMC_INLINE constexpr unsigned pixel_key(unsigned key, unsigned x, unsigned y) {
  return child(child(key, y), x);
}

CUQMC_INLINE constexpr unsigned seed_key(unsigned long long seed) {
  return child(mix(static_cast<unsigned>(seed >> 32)), static_cast<unsigned>(seed));
}

// Owen's scramble on reversed bits: each bit is flipped by a hash of the bits below it.
CUQMC_INLINE constexpr unsigned owen_reversed(unsigned x, unsigned key) {
  x ^= x * 0x3d20adeau;
  x = (x + key) * (key >> 16 | 1);
  x ^= x * 0x05526c56u;
  return x ^ x * 0x53a22864u;
}

CUQMC_INLINE unsigned owen(unsigned x, unsigned key) {
  return reverse_bits(owen_reversed(reverse_bits(x), key));
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HASH_CUH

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
// Drawing coordinates from a point.

#ifndef CUQMC_POINT_CUH
#define CUQMC_POINT_CUH

// From coordinates, which count units of 2^-32, to floats in [0, 1).

#ifndef CUQMC_FLOATS_CUH
#define CUQMC_FLOATS_CUH


namespace cuqmc {

// The largest float not above the coordinate, so never 1.0.
CUQMC_INLINE float to_float(unsigned coordinate) {
#ifdef __CUDA_ARCH__
  return __uint2float_rz(coordinate) * (1.0f / 4294967296.0f);
#else
  // No step rounds, so neither the caller's rounding mode nor -ffast-math changes the result.
  // The coordinate is put into the low bits of the double 2^-876, which is then subtracted. That
  // leaves coordinate * 2^-928, a double with the same exponent field as the float that we want.
  // A shift drops the bits that the float has no room for.
  union Double {
    unsigned long long bits;
    double value;
  } base = {147ull << 52}, scaled = {147ull << 52 | coordinate};
  scaled.value -= base.value;
  // g++, clang++ and MSVC all allow reading a union's other member. memcpy would need a header.
  union {
    unsigned bits;
    float value;
  } result = {static_cast<unsigned>(scaled.bits >> 29)};
  return result.value;
#endif
}

namespace detail {

#ifdef CUQMC_VECTORS
typedef float FloatLanes __attribute__((vector_size(16)));

typedef unsigned long long WideLanes __attribute__((vector_size(16)));

// The subtraction in `to_float`, for the coordinates in lanes `First` and `First + 1`.
template <int First>
CUQMC_INLINE WideLanes scaled_doubles(WordLanes words) {
  typedef double Doubles __attribute__((vector_size(16)));
  const WordLanes high = {147u << 20, 147u << 20, 147u << 20, 147u << 20};
  const WideLanes base = {147ull << 52, 147ull << 52};
  const auto sum = __builtin_shufflevector(words, high, First, First + 4, First + 1, First + 5);
  const Doubles scaled = reinterpret_cast<Doubles>(sum) - reinterpret_cast<Doubles>(base);
  return reinterpret_cast<WideLanes>(scaled);
}

CUQMC_INLINE Float2 to_floats(Uint2 c) {
  const WordLanes words = {c.x, c.y, 0, 0};
  const auto floats = reinterpret_cast<FloatLanes>(scaled_doubles<0>(words) >> 29);
  return {floats[0], floats[2]};
}

CUQMC_INLINE Float4 to_floats(Uint4 c) {
  const WordLanes words = {c.x, c.y, c.z, c.w};
  const auto low = reinterpret_cast<WordLanes>(scaled_doubles<0>(words) >> 29);
  const auto high = reinterpret_cast<WordLanes>(scaled_doubles<2>(words) >> 29);
  // The mask only clears sign bits that are 0. It keeps g++ from taking the shuffle apart.
  const WordLanes bits = __builtin_shufflevector(low, high, 0, 2, 4, 6) & 0x7fffffffu;
  const auto floats = reinterpret_cast<FloatLanes>(bits);
  return {floats[0], floats[1], floats[2], floats[3]};
}
#else
CUQMC_INLINE Float2 to_floats(Uint2 c) { return {to_float(c.x), to_float(c.y)}; }

CUQMC_INLINE Float4 to_floats(Uint4 c) {
  return {to_float(c.x), to_float(c.y), to_float(c.z), to_float(c.w)};
}
#endif

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_FLOATS_CUH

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
  CUQMC_INLINE unsigned map(unsigned c) const { return fold_ ? (c << 1) ^ (0u - (c >> 31)) : c; }

  Source source_;
  bool fold_;
};

}  // namespace cuqmc

#endif  // CUQMC_POINT_CUH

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
// A lattice's generator vector.

#ifndef CUQMC_VECTOR_CUH
#define CUQMC_VECTOR_CUH

/* What the host hands to device code. It includes nothing, because NVRTC has no standard headers. */

#ifndef CUQMC_PARTS_H
#define CUQMC_PARTS_H

// A sampler's settings and table, from `cuqmc_request_parts` or `cuqmc ptx --table`.
typedef struct cuqmc_parts {
  // The hashed seed, the scramble, the declared count and the image's size.
  unsigned settings[8];
  // Aligned to 16 bytes, or null if the sampler has none.
  const void *table;
  unsigned long long table_bytes;
} cuqmc_parts;

#endif  /* CUQMC_PARTS_H */

namespace cuqmc {
namespace detail {

alignas(16) CUQMC_TABLE unsigned render[] = {
// The vector `render`.
// Generated by `cargo xtask headers`: do not edit.

1, 2068691, 1022087, 955205,
4170031, 218557, 1576553, 454795,
10160153, 3182747, 4205407, 2816845,
8642743, 10343125, 12205873, 5658979,
6159625, 2372203, 10514575, 9601501,
9692345, 6219899, 4696487, 10956965,
12893887, 10004333, 627601, 5842051,
2222807, 14647093, 2933089, 3483379,
6502639, 485629, 12159481, 72763,
2006561, 3807539, 6616009, 6656683,
490367, 15500717, 11214199, 9692437,
9314545, 15346339, 14064089, 5878235,
14196247, 1009909, 6122833, 1023427,
1303745, 5033747, 14189855, 3273869,
13511623, 2535685, 2500967, 7764965,
8262223, 3265309, 3277225, 672331,
7076321, 11401331, 5292095, 7679981,
7864633, 9119227, 2905591, 8795797,
13730929, 5844259, 6181721, 13080155,
8117369, 7003067, 15146927, 13012285,
3285215, 4477901, 6683017, 8409067,
723799, 1864885, 692633, 12559643,
853519, 7780957, 9207529, 6258187,
2928895, 5086765, 3749743, 9314429,
7254311, 794405, 4380577, 5881267,
3125831, 2477189, 2214865, 2343235,
7530881, 260435, 3839665, 11630563,
1306423, 12879445, 2676265, 2598859,
1504207, 1306525, 10355351, 5968501,
15664543, 3595789, 4008167, 3740261,
7136329, 4274219, 8330503, 2853061,
2862145, 6719891, 601105, 15734275,
11421953, 4504531, 14326031, 9279325,
4377775, 258109, 12439591, 5483557,
813769, 10839979, 1200751, 93565,
6982313, 2120011, 6983929, 4361531,
3836623, 3302557, 14488543, 3185869,
6843529, 12638443, 2609471, 799469,
932519, 6386597, 1690409, 1464011,
8555969, 2890259, 3327305, 2992939,
8896793, 6015899, 1048703, 9888941,
6945641, 10504075, 1776799, 8849165,
10356889, 5028379, 7525297, 114403,
10199239, 4813829, 2189297, 13646755,
3276383, 15000653, 13703663, 4643837,
3800311, 7805845, 3730823, 959045,
2817001, 3387659, 12682063, 2897437,
9787423, 4365709, 3474439, 4074949,
11474513, 7926979, 5617991, 5001605,
4935313, 8868227, 1463105, 8577683,
3239137, 12763507, 8971823, 4207805,
4358263, 2113045, 13496719, 13767901,
11244473, 1058171, 4176985, 14503259,
1731121, 6755939, 5426849, 3543731,
5783447, 14697845, 4113847, 6219221,
1732567, 14753333, 2308583, 10081637,
3346529, 1213427, 15463, 2368741,
13972991, 7945517, 12798329, 1569467,
4833649, 5927971, 3857681, 243971,
8285401, 10312411, 14769599, 852077,
2815063, 4292533, 5435009, 8791123,
250889, 4445035, 11729105, 1349699,
3434785, 2730547, 831031, 2372437,
14438969, 11544827, 6481687, 9999349,
};

// A generator vector, continued past its table by hashed components.
//
// All zero, it is the shipped vector. It holds no pointer to that table, whose address differs
// between a CPU and a GPU, so a sampler may be built on one and used on the other.
struct Vector {
  const unsigned *given;
  unsigned given_length;
  bool is_given;

  CUQMC_INLINE unsigned length() const {
    return is_given ? given_length : static_cast<unsigned>(sizeof render / sizeof *render);
  }
  CUQMC_INLINE const unsigned *table() const { return is_given ? given : render; }

  CUQMC_INLINE unsigned component(unsigned dimension) const {
    if (dimension < length()) return table()[dimension];
    const unsigned hash = child(0, dimension);
    return 6 * (hash >> 11) + 1 + (hash & 4);
  }
};

CUQMC_INLINE Vector given_vector(cuqmc_parts parts) {
  const unsigned length = parts.table ? static_cast<unsigned>(parts.table_bytes / 16 * 4) : 0;
  return {static_cast<const unsigned *>(parts.table), length, true};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_VECTOR_CUH

namespace cuqmc {
namespace detail {

constexpr unsigned tile_side = 128, tile_cells = tile_side * tile_side;

// For each pixel of the tile, the top bytes of its shift in x and in y.
template <class Lazy>
CUQMC_TABLE unsigned short tile_shifts[tile_cells] = {
// The shifts of `blue-lattice`.
// Generated by `cargo xtask headers`: do not edit.

6374,31402,61492,39889,15469,30618,49688,7517,38919,64161,17592,41825,6383,29737,26764,1840,
45086,18013,12225,2548,20608,56941,50467,29382,25935,52866,2245,11180,28177,55290,11487,59077,
23338,62559,46566,18928,65297,53801,55731,44560,33130,61707,48185,6333,36304,12102,51320,62714,
38308,60245,24579,36562,40525,14010,59764,13142,22405,50812,36146,29108,44269,41342,63627,38392,
8929,25066,45212,4918,61574,21590,33777,43451,64297,4611,30944,38007,45871,15975,4361,10428,
38372,49797,23562,417,42736,20797,50411,14098,63703,12451,34798,45927,23968,42028,15289,42719,
29500,49428,7526,18317,25034,54402,7773,23468,36995,3746,48692,26967,64897,30392,8111,10598,
28159,50005,5482,14115,26663,55124,37868,19046,55439,29004,23797,5817,65164,27989,35863,21120,
52827,32301,2760,54657,35082,58947,5107,29754,28369,53107,20790,8775,46618,52580,7859,13573,
39630,63656,28163,32162,42774,41357,64763,2417,14718,35992,56332,63290,45750,51019,19088,63872,
7955,36465,8900,11330,17795,30925,38781,14902,2953,20644,24316,26450,62761,57525,27371,33074,
910,12766,21894,50968,60635,2447,28833,41200,5399,11467,59173,64233,24159,52156,48694,30543,
18330,1196,22055,55829,18911,38268,8873,56670,28245,53466,18853,65094,50619,31393,57198,27459,
60728,17023,7137,59434,34686,51816,24470,4449,40005,49800,6444,65026,59865,20317,131,63270,
12809,34736,54747,45150,10788,63729,43798,61517,29760,55832,36307,41842,6405,21466,34377,55189,
8707,31929,19372,62198,48577,10712,31349,964,21930,49112,8559,57602,47710,30921,41899,13260,
59378,47286,16148,26963,45024,12470,48008,16718,10399,2828,45210,57549,28598,49647,60308,21049,
50519,56064,33899,59717,16188,21256,35410,56004,11499,24856,16191,34145,41222,3685,33988,46346,
15787,38941,51895,30554,3764,23319,58592,13302,38607,58723,49813,46304,3443,15263,38531,56337,
44352,10859,55732,561,11792,32054,53063,56298,36718,43423,29945,16519,850,22003,11298,59657,
41934,52049,28020,51135,27824,65506,20506,9588,46992,33291,11389,22314,61400,2194,17421,37723,
22487,45081,52912,13659,31172,62439,64955,43442,32781,19667,18037,28691,52148,10535,38288,48461,
6595,17522,42807,61376,32489,37260,25215,38650,16877,47015,9846,16284,53454,64032,15410,61412,
42510,21616,59690,34119,52350,8241,4487,27899,46941,59457,35559,15525,21810,6928,51503,409,
23800,9310,42095,21157,56332,1403,23018,56768,60211,38235,34537,14207,18960,3283,33866,31212,
24502,8839,6194,52393,30174,9136,47317,61241,40884,42538,64675,25305,55699,9460,28465,57848,
54134,26600,32405,57663,45312,65386,52556,36926,31640,26918,7127,12277,35130,53340,41943,20296,
63205,26813,31754,36725,41933,14819,49829,21508,6746,65192,23102,18380,57753,37421,30884,53119,
35356,13554,43275,8297,33586,44623,2875,55557,24263,45886,8482,40031,27361,45187,51509,48332,
5798,8243,43660,36678,19479,38649,9808,13564,30622,49695,62809,7616,38094,33898,47109,27638,
52888,23980,581,27931,48056,19523,1456,15252,5391,59361,19499,62544,28157,45627,2199,36998,
47561,12243,58016,38916,18029,23230,44818,50601,2830,25940,12831,42107,63172,45026,17988,29309,
40225,61256,18138,63937,8247,45897,33942,30500,51718,25717,4603,40229,4930,32902,58909,11368,
51354,37652,15056,45303,37746,59412,7526,18398,21130,2061,46448,21351,64976,30629,14905,44175,
5730,16967,11245,36050,61595,19110,8229,7859,62721,18012,48174,41640,65041,23146,9668,16646,
47251,6447,52833,7591,22106,62588,18316,43801,8655,30646,44307,42090,47840,3581,7566,16230,
4294,63065,39320,4862,55181,28144,48332,31391,59800,17521,64980,39155,17084,6982,62896,37354,
28029,25361,15326,64776,4241,57972,54069,28227,64005,52138,42118,24400,57915,15068,5026,11871,
59426,62164,32870,18378,9206,59506,48950,35546,43365,25274,34873,3070,38888,49302,17777,24036,
2623,30264,357,15370,4063,35227,57085,13400,39718,37064,61059,52217,3928,23959,53365,2080,
55986,44491,33380,38418,53149,18944,3557,41679,65392,13073,43458,55200,23210,62556,16375,45765,
65265,35166,19833,65355,12954,22251,25953,29491,63360,51967,36034,14876,49218,37870,34395,21437,
291,63668,48444,21353,38904,25423,43394,36075,49852,13193,22987,60293,55488,29166,52017,61090,
37722,60668,19339,49654,24606,2577,26544,36151,54625,61692,16136,8771,24194,27608,45393,42947,
25916,21163,58339,16438,13701,9402,22105,2279,36898,64325,22030,46765,58625,24151,20108,1823,
50931,63588,19111,61114,42019,11740,22919,48352,4271,8568,22266,45032,18845,53619,48585,25396,
8207,36593,6543,54549,39581,3916,57041,29471,11592,55702,48643,54385,31331,26284,7887,42237,
58139,45018,21650,39865,45619,60740,33383,186,10212,17589,23024,8093,33642,37900,26326,11251,
16775,58389,13099,27606,24180,57654,13452,22618,34472,48206,3223,28221,8660,51505,41868,6819,
21791,58944,42157,57028,31013,52287,43914,39175,53669,44630,16300,5625,59530,11895,7623,50400,
36878,26507,53121,11807,54290,63940,17881,59181,56439,28527,2109,38166,8283,26515,9245,32697,
38612,25896,12513,47028,64575,46409,34007,15963,31594,46781,2715,53295,59318,62581,19479,56560,
6440,49269,32271,36032,61212,49732,42406,13075,52844,39547,29096,1418,54107,43821,36722,13524,
58177,38072,41301,48845,29537,43162,6962,49260,34005,35171,59441,64453,3422,34817,41527,30587,
46249,19421,12873,50299,43266,21865,30867,13828,111,36541,7084,17378,12629,63159,18695,60014,
32118,6320,51555,24656,27925,54448,14115,52599,27277,63019,38482,16702,64018,43438,55525,31273,
19902,50828,4463,65528,43497,50623,9753,40996,61875,25313,62699,15718,46962,36351,29006,59576,
31707,45094,11508,25497,18192,49101,8892,1264,7225,24787,36126,26446,53749,63811,19217,40617,
60796,31951,4838,8854,32876,50867,65352,38238,29201,12002,53508,20002,40806,63967,46839,12940,
2427,56390,37393,30572,2499,40698,60036,55526,1829,20786,23781,30857,38175,9972,15258,33410,
60231,10189,47897,2706,31089,45550,63361,24884,11162,49145,18382,10303,4826,33264,55449,28967,
18506,6795,3326,21794,57671,35334,18380,54553,26142,15690,40240,29323,9242,63724,24518,65082,
50436,41288,1967,32343,60208,17088,4332,51978,22483,58662,20820,42890,60684,39461,53058,21572,
48041,8204,17094,65149,9449,17294,39130,24896,32252,47579,59589,52297,25119,11448,337,62331,
46914,39076,23626,12445,37982,64419,46957,16071,36218,59436,20255,33736,54539,18404,7729,24981,
62474,14706,55135,3791,7258,61559,58914,32181,17244,61129,1380,47032,25313,43628,12444,54837,
62712,27458,47533,23792,43578,5381,25376,48114,8344,34726,43403,62889,15316,60520,37425,17488,
64792,43391,21166,7737,52328,24734,12797,13460,41359,10944,50423,64844,51554,41680,16235,34557,
54686,12636,26326,54723,19495,23480,4303,32477,5462,55507,28524,41732,21793,27829,48070,64995,
48783,33688,26607,14196,5040,32445,62699,2933,44967,4608,24780,51047,47797,19539,60831,9837,
19362,24597,56555,38076,20250,62373,40285,27715,49825,29819,2521,24607,49857,32730,6384,10132,
50462,36315,63297,47608,38562,58861,51788,3990,7174,13170,49048,26575,5611,20868,30304,41727,
7118,54000,32271,60473,20688,6476,32242,54268,7040,10821,13974,41602,61613,2134,48088,36714,
51852,16964,41224,37564,30082,35118,13968,20750,36715,56055,29841,8319,4878,55458,35155,16859,
3178,37157,50771,14200,2193,60508,36790,22907,3533,17464,43995,50735,23165,37050,7429,51358,
24562,60339,31703,58854,28181,42927,49961,20300,44765,60530,32606,12952,24634,3013,61742,22697,
44289,39567,236,37964,12042,52578,42535,35208,25341,60448,40271,64162,57960,14463,3893,9737,
40988,61282,52699,48437,46696,58014,20818,31295,11700,56969,54498,6525,44567,25344,45966,6375,
53708,30601,2404,9698,6783,47345,32470,9623,7986,39672,51275,61296,15742,5431,36509,25474,
29448,43367,61132,15191,36895,11827,26825,44129,53805,36528,41763,2664,57226,48355,36777,16122,
11605,2838,59267,34230,45829,17953,29338,26451,1243,49336,38705,51704,31387,25104,44319,9407,
30446,61605,50997,17194,56547,23256,43253,49314,54598,11227,34092,39877,50749,20319,32000,42190,
21892,9743,23478,59615,40449,24990,12519,51787,57988,64542,28753,6019,33264,58314,20905,28269,
46661,50204,6236,38473,16755,11218,4960,64010,35127,26033,37636,48805,6143,29931,46880,17428,
26970,62007,6514,33705,59293,17023,54489,18245,3824,45991,18618,13833,53499,33169,46170,11447,
23172,31037,18946,25745,8217,28412,50950,42106,38892,29078,11090,34889,14272,62766,33143,36596,
55896,11809,45694,53045,27218,42120,63771,59237,52702,23210,17168,31157,11949,46163,45290,2737,
57917,15523,23093,28550,17628,59802,63252,21622,12219,21767,30786,11773,63513,42294,18748,62637,
45159,27100,22573,40787,61161,2752,41355,55350,19974,36073,56676,16058,20564,65399,11037,55369,
32177,230,43923,1421,47465,4609,6975,2204,28388,52858,63536,22806,16023,59370,64441,2613,
45164,58016,32073,41923,17706,15203,46521,38674,13488,28358,40818,60421,12824,54611,34582,14903,
39331,395,13558,48064,2212,23878,30171,53892,8407,22297,51795,55784,9550,27265,52918,58227,
4040,35619,24293,50203,7865,30964,56147,13738,48754,31789,6505,36300,24148,1502,34795,46552,
60326,5456,968,57579,36278,11375,7140,63817,2075,21235,1455,56612,49836,21210,16229,43571,
63641,17619,32815,48580,23533,38438,16824,20996,13677,40252,62612,486,53762,26391,64360,55756,
16638,43218,53882,1387,8686,33604,40639,6751,211,56292,20105,49598,35445,8335,27591,55074,
33920,17802,9394,49863,12383,52340,64342,13743,59808,4629,43886,5583,62217,34145,50627,12936,
23608,20066,14539,28671,35910,53179,25432,34163,41730,13134,8376,44459,10482,62547,40199,29585,
48923,15070,61784,7348,54319,51077,64253,34372,21288,49645,19964,19098,5447,43233,49276,11200,
3554,32719,25898,61198,37017,57915,47089,35950,61376,64821,41866,17601,139,35676,15840,43151,
40405,17985,52366,64002,41320,4662,28816,39390,10780,61635,54806,23551,60463,904,29245,8466,
51055,35070,45466,39517,21291,54591,49825,16536,52421,26495,44806,13337,36999,3145,51459,7114,
31932,60894,8779,18328,61951,52394,11853,4050,31617,49347,3621,27483,44170,21956,17983,34201,
28533,7701,39720,54801,19625,45815,50045,15658,28928,46190,58965,39915,984,6192,32265,59604,
49643,63037,56217,4626,30636,26105,36637,44234,24679,18305,25643,45467,38090,22516,40494,4604,
42868,38107,5657,24960,55340,16054,12050,56601,64721,29069,49141,63873,24910,33320,20676,11555,
38583,18533,4605,36592,33161,27344,8278,7071,55386,1155,47527,39729,64706,32422,61039,55272,
8821,43025,19073,54631,10928,18175,37908,23945,12386,9894,27883,24386,55829,38178,4141,12919,
58107,14244,46424,45279,24397,35627,11381,57601,59272,20323,37502,9653,44715,39521,16070,56341,
20299,16032,62517,18124,2436,42708,27213,36637,62834,39275,32458,63453,7573,27406,54912,25765,
21304,50791,45328,30682,4741,57403,33952,43767,34607,57612,14041,35575,5984,41524,8430,47891,
4560,63840,58543,26439,36064,59729,3722,42805,34721,63644,4634,15795,21602,45732,52561,4725,
14874,32759,36452,23870,55301,9179,49486,2595,29170,63484,30397,51750,8336,57682,27285,64447,
55170,58382,2385,42410,61652,33517,51591,6240,23243,38440,51811,38078,60425,35693,50848,382,
57322,50290,23308,2199,30538,60703,44275,4581,39602,28533,11864,1547,42335,19277,33837,23564,
37235,61756,50116,32854,63717,8995,2426,48075,54811,33341,49304,63981,45014,54952,29617,50502,
31756,3690,27069,62644,20119,48803,5612,1870,42007,15577,35316,49986,14448,55193,26846,42019,
38572,47331,8193,29554,50683,6311,64754,25568,18439,49217,14940,23088,59191,37457,44779,16414,
42897,4850,58789,42068,27494,64947,10473,54906,1113,61608,37827,55598,15993,62409,52606,36829,
10819,21690,32364,13566,9780,30875,64741,54032,22987,9575,28493,56368,18177,24204,29982,12211,
40096,45352,21443,10647,47823,32624,54436,5777,40540,56255,11605,3203,59358,17697,44263,12336,
17374,33067,7077,29282,44030,18075,46184,28985,42918,17438,20116,12768,8795,26583,44794,6861,
29508,46527,8915,42801,58210,20167,49820,32786,59708,14289,58318,27124,50056,20418,63738,12694,
52914,5662,15835,29936,43658,57245,45383,18920,2830,37044,44124,1392,18951,18820,64594,8409,
39311,13106,51199,6697,33794,55705,21450,30395,33093,44689,5160,57806,19467,4340,63800,11130,
60807,37697,55734,27927,15145,45662,40586,57784,6975,52980,58254,11731,33956,16759,64506,7853,
63542,15459,35583,7721,39362,30221,14116,25170,18846,44406,23626,26864,50342,2325,26531,31785,
2167,38153,43925,49881,8127,52588,24867,19070,49336,39702,43918,34265,47607,58300,43366,65282,
9285,50542,2507,65369,60482,18694,14456,26038,45575,53576,33841,18643,41576,30457,48693,6792,
36455,52428,48447,62833,7941,15180,64562,52961,62341,2300,58298,32530,48517,4262,55371,21782,
30888,2620,14697,52468,36782,22315,29800,9857,24471,15628,35899,47141,6526,54800,2659,26587,
39744,64420,26757,56626,36617,15980,23102,28864,58257,13863,39187,23485,9787,36710,43776,27935,
54981,19182,33132,63558,9597,44831,14641,52324,57080,15258,62059,26277,40735,34187,31829,51904,
15854,24723,62032,10125,36798,58672,23634,18069,28840,2757,45434,38914,24296,51133,54595,36308,
29513,51740,4541,49014,21647,62455,52032,49128,31437,6175,48692,669,19211,40272,9818,47739,
61412,22766,49223,61971,60046,38441,38086,11249,3413,22074,484,11977,61822,6184,27851,36591,
53461,22396,27689,37626,40618,34868,54240,9774,227,49818,22666,7740,36782,2498,20570,22972,
45715,26105,30645,18968,54511,57757,34703,9930,44043,23916,38737,7223,50736,19441,13636,16272,
61442,42101,28383,16802,1413,12541,51470,64437,52346,45792,870,38306,8175,16696,42185,33166,
18009,44535,32968,6719,12726,1492,58911,29803,15749,5346,54265,32396,57538,13546,4525,57145,
26723,63880,43841,52955,29095,39800,2018,9055,50623,30757,4588,43730,15164,54785,681,33229,
49976,1797,28522,21724,473,62339,38628,4094,42284,30511,54299,64351,30057,59805,10246,23180,
17879,60296,40433,18200,10332,11989,38298,57521,60423,8923,11620,30610,226,53756,12983,45000,
57906,17796,28982,35009,14684,17559,64824,61376,34927,53260,56435,18784,37701,53810,10139,31838,
62857,8972,57374,13712,55957,19919,43837,28565,23592,62297,15348,48097,60944,54411,39411,64332,
61918,4130,11878,17320,39163,22484,31302,12599,33216,59686,14500,45789,25982,63768,40321,51898,
37413,58252,52537,64534,57032,39513,42451,65092,20559,4584,23242,57517,27729,46460,65191,54049,
21781,46189,4075,26401,54104,47269,43995,854,36337,51066,28470,59977,39127,52339,17041,48540,
1030,40890,13525,23824,689,38636,23629,27348,62231,19714,42055,54168,10358,28656,46181,22035,
14940,44218,38407,48769,35399,14358,11125,49331,60505,16078,35252,9110,3088,15950,41503,44903,
45226,63039,33134,57796,57419,35889,23134,1670,20980,35905,46525,39175,31697,58478,6415,26197,
35485,3499,15128,39938,7653,24545,50763,41618,30180,9375,20230,32163,8016,35575,58356,14705,
47684,18146,33463,4591,26723,63852,7938,58555,38255,35072,10150,51518,25461,17831,8961,32825,
27519,54282,40789,2499,44410,57897,4194,48856,2993,21230,53144,39423,60267,5045,41959,65116,
18656,9991,30035,35055,22300,15211,30371,27109,38190,31601,59159,35348,11959,48381,29396,2095,
63706,17039,56757,42526,19578,10754,37199,63405,24244,47388,8899,14175,5405,35352,21295,26080,
7799,37420,19599,55396,12318,2565,16266,45363,65180,34702,22889,36531,16829,58960,27015,6178,
9430,2478,54577,7007,58891,32160,35101,21226,27516,17733,45281,37489,57324,27331,6009,64739,
30738,20269,13978,27317,30185,47650,17907,50080,37740,18327,5712,59448,24105,15749,37668,30199,
52396,8033,42576,59260,54030,28008,20515,64125,14265,38954,47833,61997,59050,22462,45208,7719,
28095,52381,38739,46325,17992,51206,33500,4503,46622,12356,58059,28127,120,38674,56989,17892,
47045,9896,23083,60813,33728,61425,15514,25868,46943,38021,16722,9737,33986,32860,29203,60618,
22441,24942,44736,5306,45430,54080,10906,1024,8066,41899,16668,50526,6979,59754,24420,9667,
35846,38770,63048,900,32174,20705,13893,39440,262,42137,19687,64896,26260,61934,44226,63549,
44898,59851,27318,3901,41811,58758,32961,46760,11502,56409,49126,60453,1498,37662,60108,57219,
29272,36843,43380,16549,25288,60562,46904,4559,57218,8464,63679,23832,46763,33850,53604,8241,
9661,49908,43103,5120,3463,11068,65467,41181,63514,27951,53717,13259,40798,44450,2189,14810,
57846,47,20155,61898,29863,3224,46579,57614,21572,2816,44439,14453,26953,5332,49500,35601,
2010,24077,6522,62264,15818,39825,28451,15994,52585,63756,42633,31829,3867,12870,43434,52280,
2674,30937,9264,30308,43789,18743,41124,62835,56061,27700,63191,51500,23978,13861,10358,45390,
63031,50189,6500,33428,49405,57735,19502,48826,55383,13512,61909,30209,20879,54970,4870,36769,
48208,15146,27131,49369,60427,51511,51081,58558,21355,11832,38963,58273,23114,41093,15272,51716,
13147,29957,51104,47593,27513,31763,55280,37726,26939,2672,12993,30480,22843,44695,48109,20658,
64544,53245,15129,63694,20798,42225,24421,62255,34490,40452,46167,2925,15010,17908,56092,37847,
32390,59849,19464,39843,50774,58897,29038,25541,58985,7348,35498,25094,60403,63419,52288,33377,
22271,42133,32549,39635,51281,10780,42863,35254,7757,50002,28412,32739,46120,17152,32898,54766,
12388,41778,43177,3772,55678,58835,64576,9190,41428,22458,19239,46835,44398,33216,63708,17767,
37779,65018,49503,53713,88,5858,29577,36894,10183,2885,36843,49245,6033,52410,57104,19196,
39837,56705,11238,37666,3885,28115,5585,28176,1861,44014,40310,2725,12268,42209,34616,59783,
52973,8796,12724,38559,25126,7892,5476,32859,30693,61472,35526,7668,48911,34267,55122,18166,
33673,240,6819,7447,16860,1485,6763,19382,40459,5938,49545,15748,9470,3944,41285,15676,
35009,7826,58707,50107,36460,5631,45465,14406,52716,17037,61240,7406,27007,36611,63654,45712,
26549,879,4314,24397,43488,20609,39958,47499,15667,45058,14176,47229,21656,3889,17991,31669,
62572,11650,6128,22889,566,32511,15500,62121,36968,56791,10683,22926,59237,42187,6457,23116,
63111,60182,29280,32994,50221,19984,27287,47285,38189,60032,2134,13232,5069,24610,56311,44870,
12815,36125,18308,25278,24070,50235,59317,23248,33122,17792,45998,23156,511,31299,36741,1459,
16463,30955,58824,18354,14937,61942,43112,35499,24705,17996,45619,52640,32873,63564,25267,19230,
9624,55317,65506,52109,21361,42429,12786,48124,7575,50511,17325,4460,13370,53441,3368,7871,
23609,60494,41067,21060,34991,53060,44415,16917,62691,28903,54044,40911,51277,29352,54682,999,
42872,27940,31111,17385,51732,65380,10933,22241,56483,35177,30683,44469,49992,9561,60893,22334,
50212,13694,61017,31004,17098,56980,2622,7147,18600,42055,529,63892,32479,45092,8654,48618,
59667,45607,50078,20029,8394,59877,49970,26820,21787,4729,40581,2846,51124,4759,43526,27853,
17843,51312,7175,24484,12635,37958,2040,7051,29777,32658,53725,58419,32505,51299,6025,22189,
60537,55988,47349,36746,7585,11287,52596,47327,62507,56982,7417,28367,43297,5208,11744,41429,
46890,27260,575,39004,52905,23607,46868,55781,62879,794,26619,15478,5930,48408,13010,32753,
40043,27193,29879,33864,57162,30991,3118,24485,54162,28186,64466,43134,25747,31077,62092,39195,
47028,36822,52493,43552,58265,32506,13385,22657,63910,42324,34723,3249,26210,64982,29708,11906,
22735,48646,4926,6818,28727,40403,34590,26512,2831,45093,25682,53904,5646,18547,33452,43600,
7170,38932,49590,58607,27555,14375,34138,53968,36823,57165,54714,18918,36201,10102,54434,25564,
10321,35720,38627,58735,29528,40083,3938,54782,17631,46865,33843,16464,61170,15816,36703,53675,
13605,31561,43755,14290,54718,45593,60530,18140,11039,36588,22791,15228,41616,61086,8509,33739,
29778,10695,1326,13132,43883,33261,4442,19014,10669,42499,16950,55154,47339,30218,62022,53626,
7694,4249,45027,25602,19150,40603,4990,33608,28100,12512,53521,31933,56011,25973,166,52831,
2119,53707,7677,2163,12966,61123,42625,16952,35011,58977,53760,40489,21483,10768,48966,25261,
64990,13175,17857,1128,5810,61206,38359,52080,9032,57021,19035,15090,47352,11049,57627,39477,
52653,62833,59632,44181,21632,48218,17138,61563,16461,7112,3962,64195,57628,49113,23818,9915,
63623,20968,32402,10049,46457,43264,1206,10097,29212,31105,11013,23639,41660,38459,15367,3716,
28236,21919,184,52250,10628,46801,28839,16184,59019,43949,64076,23296,45161,29467,19069,4121,
59126,6558,33792,64815,41860,36311,22891,57861,174,46693,50487,31434,62465,26971,9702,47620,
24336,56896,29147,61158,50704,64449,30355,56089,24568,37985,32140,189,20774,17299,50336,23479,
19767,37972,15122,12684,57649,64868,9481,16555,51826,8025,42135,1668,39751,20485,5627,42212,
18306,23250,44560,47454,38876,52265,55791,33868,6411,14815,19528,60854,38868,50847,16226,38136,
9252,45423,27144,39046,11300,18284,47646,23762,59644,39662,27918,62291,33149,24516,5779,2633,
33950,15960,18362,36875,9539,59822,53561,31687,54772,42401,19196,34536,20910,30550,64612,35521,
54317,17246,38619,3245,53298,23751,61035,20981,58914,8355,47102,52880,62259,55313,31005,62447,
57646,47733,11753,34849,21262,63307,4346,39457,8901,28258,4590,22677,38627,60470,41408,116,
47938,25300,56978,20573,3002,8008,52275,30505,41929,11664,5333,24386,2157,44473,36895,19316,
52385,39511,5251,18641,58008,40751,20669,45732,58322,78,52540,27561,38723,3349,34668,62413,
43008,58974,55492,33975,28525,2778,38687,48327,58110,22835,33774,2530,51036,27695,45482,59936,
30325,15420,62884,16152,27527,23541,4242,27253,41942,12445,30342,64825,36976,2269,56586,61779,
55450,32341,1611,56274,24895,12521,30347,33105,1156,6442,17817,45880,52918,52346,42983,12528,
33119,19996,55877,6621,32748,62984,12173,28274,46619,8534,37765,47199,11570,57583,45956,17807,
3605,39495,57211,61445,30294,16908,32152,45881,39844,64879,16714,27368,1972,33406,19669,40360,
55474,34002,7995,25222,15296,56756,35413,53615,2072,30143,50234,10628,64171,50062,16346,21841,
47081,37815,35429,49422,18156,28821,6529,24306,61763,52128,26539,12835,48140,19928,31399,58933,
1514,45038,15912,41846,22884,7241,10239,26666,13445,35095,18395,6752,58082,32247,7802,15089,
29835,51495,9685,35625,49048,43253,30338,21496,62638,44602,15757,62988,14929,16312,5006,57816,
33774,52601,59185,41635,12398,1340,16850,46505,56116,620,51185,27397,8586,48211,27432,33713,
20447,52714,23697,14774,44531,58205,47279,7619,20245,45183,34740,6363,287,17805,38974,27400,
62418,49150,46211,58001,42284,23519,41062,17443,64944,59455,56525,28470,1428,4647,27929,43266,
53178,13488,26913,10980,8072,44243,5566,22618,49390,1254,35768,45147,14239,9809,44362,20579,
64377,42509,52822,47588,42139,32492,12925,23463,50132,36350,56920,19241,55031,34119,43038,24227,
3272,61738,10104,15651,58956,46000,35351,13501,39006,520,45039,36453,63639,54146,8462,6240,
14732,33202,2237,63243,46522,34530,52983,48477,30072,42676,61325,13062,48330,43056,58687,45221,
24344,65411,13918,4130,19647,62863,59217,16988,3364,36969,27592,45222,40225,54902,9491,36957,
20415,5803,489,30725,54982,36640,40035,63419,3591,22543,40794,47515,5422,25275,2685,6590,
13892,64012,42363,5676,61080,33985,2840,62118,54841,57319,29761,47784,23557,12884,57066,59739,
26020,7025,2344,24148,17559,51385,2624,46040,26122,8929,30356,13227,51962,38849,15565,57686,
25181,31987,1352,49642,36502,19249,58431,55939,34635,14034,37397,54317,7433,58055,49038,3039,
13345,10668,5111,28511,60717,2017,44346,17670,10090,65443,14317,41156,31897,8704,11341,53612,
14101,44349,22935,56289,29759,4089,51546,58848,16462,27155,6778,33977,57848,43857,24107,49097,
59258,42279,28696,52064,22003,19101,61840,315,6358,48879,60449,24661,34680,16274,21203,2474,
31830,35776,45681,25340,55563,21816,14829,51218,47765,56791,1147,26131,58301,22922,31688,47105,
3156,26943,42718,48210,18840,62207,29405,19769,42277,31411,17504,12748,32580,54504,43473,37765,
40991,58296,27106,32773,51742,25936,18290,37374,42090,9580,27603,37642,2670,40849,14790,48309,
36991,4013,31458,44234,61942,11027,22916,8093,36679,55673,32986,6407,48754,25744,35912,8164,
2956,39071,54070,20603,716,31229,65529,29096,15920,43673,8029,22899,35042,27684,26555,49914,
30344,24047,39490,132,18485,55703,63088,24915,43664,37952,29042,47371,629,28129,58287,63730,
36482,25599,54962,37076,647,22013,32422,22410,48272,3252,55109,21990,18778,12205,29908,2565,
13279,23700,62033,12206,5252,26701,39730,25791,18977,15524,41547,29150,54661,64295,37612,12613,
60922,14351,60620,43573,7837,33642,37590,8131,29599,32301,51012,13040,3674,52524,17479,51876,
8954,29587,19300,11802,35761,7755,51340,16264,10730,61649,59010,45879,38911,58989,19731,12530,
15990,34651,5224,8113,47235,40266,1263,24292,31377,11314,17061,65019,55089,29019,43260,1321,
21049,50964,48711,25529,54900,32801,46698,19918,62191,17488,44563,11101,29694,2132,62894,23075,
46457,30672,57006,13349,46945,42010,10334,6567,60608,21253,48748,62886,54015,6981,62839,39444,
2085,58802,45694,16809,33999,48650,22469,3313,60957,8505,59571,13518,55106,19291,6547,33224,
50404,64873,7195,42864,15044,41259,11628,9014,37345,46626,25996,2862,49343,1637,38004,52751,
30018,7741,51662,39143,57878,42919,3593,9308,36857,43410,58056,7279,9724,43201,23166,50529,
53009,38811,33258,17766,48327,12321,42888,59824,25081,5702,11153,20953,39054,29797,65494,61298,
40717,50207,60808,9155,38261,24623,58390,48098,3412,39840,56334,21661,3609,27230,23714,47424,
62500,56191,45525,60726,16589,19226,49844,5980,45333,59334,52872,18463,4508,11488,31270,24451,
62606,14064,31843,11647,6109,42411,28988,7282,2087,41622,54696,65504,57645,18357,51679,42502,
12098,61177,34138,8847,28608,54667,22740,37492,44310,57411,34510,14728,40273,17648,12458,32605,
19530,22480,54043,26708,10776,9057,37164,31899,54632,51423,28165,20358,48273,24855,54824,44894,
27189,21423,2253,28256,45302,60242,52938,63512,32575,9961,61808,39944,16803,31288,21499,55705,
32942,17779,15352,36219,30773,52864,50122,30572,64959,50758,4906,20643,39734,30487,64204,7828,
26664,5245,20151,56193,63763,33612,3707,46081,19294,39276,59402,53751,1696,41183,18692,46442,
4785,23271,63544,53674,46329,2452,55143,33373,30214,18165,11626,49099,33220,61618,8792,50091,
3534,18144,29257,54019,35997,12712,55871,63883,12536,25501,38978,49641,40632,61013,18610,58327,
36302,8200,346,39199,20245,64584,57350,54209,30669,36380,26751,6841,46683,39876,29323,57453,
16854,7363,52012,23284,48358,269,35646,64105,26011,8497,2013,13075,30873,44747,51004,45463,
58099,37092,62863,65523,52400,45158,38334,65429,10954,47924,33467,2648,60895,42748,13765,10298,
53657,13958,58635,12867,55453,22929,25832,34932,5019,22734,57014,12063,41861,45289,59366,8896,
44122,65415,46625,6860,11321,23987,14813,37411,60277,12781,22368,44792,52649,60493,17919,41842,
27590,1242,58924,40720,21236,26021,52287,13770,560,30435,45014,23613,10540,58137,24243,30261,
8534,34764,19581,30557,8160,18959,26050,14512,43331,2728,62286,22563,10743,47980,29965,34857,
39365,24439,9490,1643,32552,44225,22382,29768,33750,52558,13923,27404,33918,51051,14141,45810,
38220,53613,59306,21156,50898,33933,27128,50739,15257,7650,54341,30963,24905,11026,34104,54289,
48023,26417,2168,43157,17745,7343,20002,15331,52686,28791,46071,56489,25151,2930,32022,10245,
6088,11622,31642,42301,28410,18136,56068,25163,14711,40289,17184,5866,37421,40113,24468,1266,
38928,29653,51832,36134,6894,33727,48917,13604,41443,50817,27916,29298,51261,63058,3479,10291,
28945,57928,35754,62210,57487,342,58888,11407,46554,24844,33999,65171,14642,10680,32667,45812,
4432,15901,48610,29545,63919,6234,37412,8213,51095,17576,65403,47694,32194,13186,43078,60892,
3081,48048,33043,48710,11579,33708,56565,20281,46241,34175,41210,50225,26255,3026,54009,12692,
44114,61597,35835,14486,5874,51575,60941,39935,8747,2229,58839,63777,20788,5322,23043,59431,
6812,27617,17472,46586,50031,12644,2739,41855,28746,60776,18690,12920,52390,3983,62940,14440,
25251,38620,8703,62407,30314,53536,40888,46161,60043,32257,17596,60996,42604,59901,21726,56448,
2609,49083,21261,18825,63815,1952,9246,44517,63570,28918,58537,12683,59453,49272,62054,19207,
48355,32609,14042,40108,27456,7858,54663,43611,59645,17241,64567,6875,40128,22859,17118,34156,
40421,21603,55229,27100,38240,41962,29236,22185,49,40278,59362,31621,51228,23781,58898,37431,
56743,55150,19009,41373,11213,57080,47563,32146,35929,27172,60865,26228,36373,6379,49808,33693,
59766,54307,6286,62144,43482,60246,9581,64982,4884,53962,8604,32573,55670,38344,65119,6935,
17130,57152,30127,48165,59334,25564,14906,17828,40817,19456,2681,45211,15237,30399,3416,33930,
15993,45093,40071,10947,63261,30935,6974,20005,59375,46292,33181,40750,65275,30656,41077,23526,
1349,36890,11849,61462,51835,33758,10628,4600,18277,2350,41247,14170,5590,33720,16267,24132,
42530,33135,56408,53458,46613,35441,21291,52871,22457,5133,31643,19783,44758,6415,26434,1467,
8540,60222,399,61699,17785,63527,12861,19402,3768,36757,43311,54441,13702,61204,24505,47778,
3606,12239,31815,17673,7318,20333,51299,14880,41859,3259,55657,12536,27204,38505,13150,63712,
20362,34243,45115,2068,30695,50294,16268,22271,55533,61748,9479,41903,20433,1965,13400,16159,
38371,22121,16120,26785,4871,49540,38416,23179,50278,27631,13908,11995,2854,17764,30593,47555,
25901,52366,9048,39242,16657,36739,5266,63582,53731,48688,29266,7642,40719,49905,42820,54709,
1743,61750,22800,28250,3564,37138,48721,24748,37626,14731,6096,51735,57946,44529,15402,46643,
52671,16276,48493,44276,22465,14898,38957,58455,54694,7880,37002,23783,51600,12321,62131,50151,
28086,10445,5887,29489,25766,6524,41411,11500,47408,61140,38690,51716,15539,64896,20429,30377,
39574,17969,43252,25610,48975,38797,48352,25618,64367,8330,23265,16460,32494,35686,54139,51452,
46640,117,41598,59939,48699,53424,63702,36806,21818,44781,17063,4940,50621,3475,33230,5153,
27653,9200,15000,58698,21083,27398,49720,3185,5062,37082,14921,51576,54782,33127,60220,43529,
9426,34676,57691,23596,36426,12467,53537,30780,36549,57119,40328,60137,47265,24830,53810,8360,
44548,2259,21351,43709,1332,53493,24872,35785,44716,5902,33254,55357,13744,60536,746,12318,
52076,32724,6313,49077,58483,21639,59082,33638,52385,62787,27430,38084,18501,10653,60046,4876,
29318,2475,30682,33600,57757,28275,64975,27563,26877,39633,56307,889,28243,46890,39525,82,
54425,39172,64116,44444,19691,65086,37713,26498,663,9070,57432,34537,24684,54178,37459,58367,
45096,4294,21660,52953,1890,60884,10741,33356,55078,33987,65022,51220,4529,9481,28704,8591,
13121,28074,43232,1732,29177,10829,7164,48391,61776,27274,30228,31958,9,57210,46909,43399,
24148,52395,38407,32884,62642,7310,8475,42338,58019,46893,29850,7823,26658,55493,28406,53888,
64435,45102,47781,52722,1655,21733,42926,16978,11192,363,28722,18605,38160,58298,29132,31831,
59913,3457,24292,32666,62640,45672,9687,31869,12370,58551,28067,50060,26663,18003,37309,30754,
23195,13651,40703,49976,11037,45281,10676,63863,7436,21215,40553,12276,5473,26498,16599,51195,
37464,22545,58344,6447,4228,14086,49882,46113,21308,16270,49509,62741,52429,19908,26619,32144,
9514,51999,17089,61413,14424,59050,51702,30152,19732,43962,15600,42366,5671,47385,10740,7243,
36335,55162,43625,13744,37030,37673,53911,24699,42737,14608,27495,46711,41180,64088,42835,56508,
17910,30566,6933,16787,46962,37924,26537,33886,19697,7045,58335,38209,42671,18976,12458,50417,
56108,65394,14806,59169,44709,51951,18144,35517,31015,24044,60228,1502,41825,5203,14734,32181,
17736,21450,10640,6463,44237,32388,63535,59101,10498,55193,21621,774,42579,3947,10997,38046,
13117,47215,55858,11775,10654,30219,56643,40464,19097,14845,36671,7275,2809,21974,8069,42057,
11256,59102,37262,25506,1609,38808,27179,32957,14166,43024,49818,64438,53479,34384,58673,40131,
64878,11871,42109,18133,54298,44108,35227,65380,37490,9474,3768,30748,39839,8798,55793,14572,
11902,21334,29139,40253,32623,8227,37121,55917,1819,29002,22687,4789,59358,28616,49249,15990,
62365,24908,17684,57154,27627,16708,63006,18623,44468,1696,53580,58053,28318,17282,63981,40617,
21195,54784,59721,37848,20030,16587,64879,54934,65464,12334,55578,50274,14455,4563,29659,9829,
37272,32074,25533,19724,9315,45896,24724,54478,13173,65272,18299,36109,45746,12236,6940,52226,
41053,35801,65044,30749,25448,5050,51796,37115,33898,48399,45502,25828,56123,14975,52369,50656,
16834,30250,40919,64745,36677,51882,5935,59374,900,58965,64992,45002,47725,53523,63308,27754,
49409,59781,21540,64971,18527,11757,57094,50270,5042,60907,27797,8495,29709,48266,22240,41243,
55498,27297,49208,44963,23889,31240,16565,58329,11848,35012,43791,25751,16170,58955,45120,49077,
35943,1186,42765,51888,63113,46406,17307,5312,49380,11598,61957,50243,30993,19005,42419,31378,
50392,2043,30917,7805,47639,4320,2931,52585,39706,12115,31546,3111,21762,50246,11063,35861,
52093,110,42035,64167,10636,60650,4636,41538,43491,49035,19644,11252,26925,38406,64580,61135,
18176,46803,10809,5535,37241,2013,32018,63847,45193,21056,39366,49239,19696,23145,32559,59030,
2155,12591,44410,58563,12007,48913,16166,62862,22984,3649,8843,14359,35248,64977,40488,61275,
22790,55480,25483,65108,17516,20950,49249,23675,37054,45578,17700,25434,5048,32256,55453,36279,
16047,44908,64064,29170,45860,55953,35575,42368,20040,23038,39500,16311,36290,6780,18773,30582,
13060,3142,30250,4844,10398,56435,5903,28134,41055,62121,15843,4462,54149,1241,10898,25880,
55034,57712,2315,28316,23502,10746,26673,52870,41809,32475,38292,2928,24299,11398,57848,21281,
36410,23248,41566,62385,32134,43473,33858,26573,62464,8420,21909,33513,63643,53196,7592,29051,
10208,14159,33946,24324,54582,44949,27393,18535,25756,3641,30318,44999,21856,57241,52018,41053,
22902,62445,51303,47870,29654,23604,5666,11183,48915,58842,10785,61332,35046,58685,63712,29858,
20999,55281,16565,56134,21921,47755,37555,19584,26423,54237,28576,35620,48218,17219,28662,9364,
36204,10021,46365,60050,38929,44223,9977,29480,55203,39799,22225,31125,59446,44770,10273,3035,
17713,4793,47062,34714,7304,18882,32059,16280,4141,54698,51233,62043,776,61092,53007,6369,
64951,40681,18820,33751,51133,60225,46074,5520,24109,51003,56061,32874,45776,37889,22955,64316,
36809,17382,32067,13111,55509,1111,35492,22125,16630,56114,10665,51415,37978,63415,46718,7389,
12182,59759,3139,55804,22359,12300,9119,14636,57994,52919,43569,11629,42872,37473,26841,23075,
48626,28741,52651,5073,41699,31824,34237,56013,7664,31269,50696,129,64017,33965,26598,7439,
53672,35874,32656,75,54433,59142,42187,55101,32901,6332,25507,40526,13434,50123,12727,38528,
48204,659,30552,35552,9838,28920,57812,7245,43570,57189,65272,61865,43461,24702,1289,30382,
51699,3959,15043,41064,18225,33413,64462,56858,10576,11442,51937,7495,41295,13955,25204,49998,
39186,9315,54812,24683,11813,57165,61700,46298,27343,35956,8837,47038,24402,43113,8744,35835,
48542,52060,59152,62927,36402,31125,19735,6345,17523,39358,63288,28132,7442,30599,52567,12581,
5748,43133,7345,47655,42462,61961,4064,48303,39180,61120,26402,11790,33712,53812,3407,26409,
49968,45511,38411,46249,17338,56878,46581,32926,22101,49414,62282,18420,57055,4382,49936,64115,
38597,2814,47465,65096,23982,4231,13866,47450,57478,37795,9655,54094,13047,18835,3456,42747,
8899,13384,18109,28404,7817,16752,40024,18920,36606,28970,3141,17392,51489,28408,6953,19805,
27610,40974,43452,7195,36662,65021,46185,1951,32994,13774,18550,40467,21229,54834,56216,45295,
64574,29513,9216,35790,55805,8840,24799,38195,19863,1061,32776,63403,48013,20724,58824,36249,
28648,53391,3069,43600,62655,48054,25185,9193,65383,43314,15107,32027,21719,58349,14750,51267,
29298,24761,8530,17148,41067,10840,35757,61954,45923,48332,18837,58282,24145,10478,2728,31298,
46559,57115,25428,53389,18304,44394,29475,59731,32137,9023,46181,20603,48413,14537,31459,39820,
61442,18661,25746,28212,53119,2643,44136,64475,18627,39788,25624,5820,32914,21823,14766,46729,
58416,19350,37148,13434,10253,61171,50963,17593,61248,34796,23348,60626,38972,45768,29796,59705,
16538,52081,58651,37429,63959,29614,60027,50610,12940,57949,53207,30577,57003,46478,39427,1860,
61110,4581,25220,62785,58256,23475,18438,60186,38272,25864,5076,47498,3179,11280,37460,12721,
25308,49570,23962,61107,1850,46812,47701,53180,35304,55406,17105,60924,23098,7170,54311,65149,
31538,25285,14751,34262,18931,37137,30877,52604,63159,2837,22672,60982,6257,36266,30197,59023,
20262,3245,47621,61315,29933,48936,54752,59002,32804,12047,3711,43309,100,49692,38835,51089,
19657,26885,63074,34030,16850,7741,661,18618,47096,3545,35559,63124,58078,21568,43516,20073,
669,11034,5496,63982,25573,8136,31009,37625,10122,3392,44721,55383,35301,64651,41026,12117,
17900,695,27744,31459,40380,41825,21533,10862,44500,20863,10261,48509,24297,4947,50661,39821,
30479,38866,25182,40868,10489,46631,25409,14356,64527,42296,22980,4343,60437,13458,41788,16815,
57111,52591,22056,50410,7835,51541,14660,44779,28497,49083,52285,16719,32676,59361,42615,35331,
14173,65519,39191,54604,13348,29030,19625,62786,8701,43683,42779,36457,16784,62301,42966,10955,
2103,54528,19532,882,55083,7751,16270,22039,42405,19020,45284,49560,1727,43590,56859,15472,
14820,37914,36239,53689,1549,11462,24894,22453,8785,63704,19944,35702,13366,33032,61690,21621,
40487,52940,5112,30838,44471,38704,56263,25708,21278,57619,27313,3914,34935,4882,57459,28070,
50495,55506,37207,48404,34223,21626,59213,51878,8221,55535,47398,13523,11012,41669,61400,31649,
37627,10022,56973,53311,22066,408,37023,7115,41514,63719,28322,64928,51758,26411,10968,15646,
61625,3323,4486,48556,21715,52994,414,6118,36577,21354,44195,15170,33054,2665,26846,50385,
37510,32001,11348,12254,27257,37808,1229,40502,56212,64042,9381,41959,27958,64198,5438,22562,
48464,60549,37558,19321,8401,26390,40203,56207,29778,22400,4935,53188,26039,35317,44575,20833,
40874,48473,61115,47333,44684,5060,1032,51440,57410,14270,37881,31341,27696,12284,4947,51148,
41657,819,38748,23671,16465,40603,65122,41766,32139,50849,55870,37835,63410,18127,7522,37211,
1312,14992,23594,57433,60428,20463,9733,61787,41128,7297,50510,32546,46504,16117,9913,30477,
7747,31941,2224,41593,11083,53469,13734,32384,62324,27573,24396,60063,17786,51982,27948,54119,
22875,60689,43395,14265,48122,27012,58705,29945,50806,7996,46091,16857,4191,20870,32952,55923,
44357,25552,14945,43351,1860,31605,11359,37561,50483,60029,10133,41424,48475,22273,63944,23404,
14130,8586,35275,45727,49185,30708,5479,12795,16497,27353,18680,56841,45152,18065,29913,58124,
7081,18151,31554,3678,51395,43637,10295,3757,60184,33498,17965,64691,51793,11030,30847,57740,
17425,6638,29826,25118,19622,27233,31194,41261,32603,7126,62595,7465,58074,18596,41342,28777,
24031,59848,10146,21012,52541,62675,10762,45296,4023,28932,22625,9619,49916,27301,57198,48087,
10430,575,42851,2981,35272,13949,47649,36594,16564,13119,55029,23260,9351,53279,40272,50408,
21043,12172,54111,22788,63266,36082,6671,42551,20449,32011,1242,14633,44647,6233,7850,57663,
49344,32474,4070,9325,52944,2595,16133,55496,22445,1425,35927,31736,40850,54978,1008,18797,
42506,63268,21004,52714,59536,40461,18987,48776,14810,32592,60987,58350,5564,36491,54,44583,
7420,63161,54121,2054,31535,58562,20140,44376,62435,2445,38526,8511,53659,48108,123,36207,
53971,10516,57403,30353,49440,61423,38556,16842,48356,48495,6396,9575,24810,12420,63016,2004,
37424,9843,32711,39689,61747,58228,50872,10833,35995,19732,27056,50759,61537,38154,64277,63128,
50241,11793,62831,47334,30631,33537,21648,51572,59438,16104,39245,64534,44960,21297,61500,19721,
38797,31211,45813,21946,25166,50336,39780,3533,28198,43387,59600,31587,20270,37573,63831,56226,
36478,60410,48333,18359,27995,1744,49257,20876,10595,46216,41206,53557,34496,42900,21507,2805,
15510,38729,1332,21004,24734,31832,39731,8799,37506,19749,58100,10851,59175,48205,29975,9121,
49075,32895,30264,5826,34225,24791,55581,61636,25510,4108,38407,19492,14194,17841,51935,58205,
29331,42309,56860,7576,23158,9767,62530,35997,22305,47626,34084,27755,21423,14325,25666,44465,
16280,37118,42207,1453,23034,25426,614,18705,37182,58504,21406,44593,56288,38235,48805,46061,
26042,54379,12344,64959,43089,5878,39167,12939,58122,48766,39397,21870,42939,13189,27347,16183,
37611,32861,28596,40234,6717,12744,56251,34649,8777,44507,891,22208,29763,2538,5807,42502,
58516,64988,4490,12307,7735,54019,59529,29882,1816,583,38156,57710,3002,35212,46090,8421,
25048,14380,38183,4709,45210,24118,62358,41413,64283,52689,8110,29315,19422,64173,36881,29810,
52123,25297,30760,64911,45490,59753,9670,46840,64278,28620,51562,1214,14601,37844,9788,3558,
61531,12277,56494,17557,62270,4086,10090,30191,40002,18041,55710,28871,53784,45946,26696,32516,
40128,20495,18251,38621,16849,52108,36624,57966,9655,43974,63571,61968,4550,56918,43556,2330,
63072,27253,54148,14120,11392,26823,56621,32385,43258,10197,29003,35514,65429,34558,16839,4185,
23360,59654,43669,20700,17245,13738,23847,29149,2220,53192,31799,1049,4560,19726,55524,52338,
8638,13180,51719,57499,2286,60756,18974,37794,14741,58615,49286,11025,47133,36567,25732,49489,
16223,54818,27509,48196,31135,59102,21223,13393,24692,48561,20122,11513,61472,13908,18075,50034,
4425,31376,59009,49653,10468,52296,31453,56098,17404,38487,5688,58479,3562,16695,48712,10028,
55780,11902,45922,51775,14087,61149,33954,27393,14747,21835,45230,40473,19641,22659,52874,33103,
25281,47655,35809,43676,23923,45913,33061,14499,560,43732,48982,64909,8499,34005,57509,4599,
11162,47602,61557,27834,34654,65283,47335,15413,32354,8428,50857,22525,40154,33160,50361,7117,
25858,20924,47923,3798,44902,46556,54451,65496,3980,60229,17696,64239,55124,8995,22538,20113,
35958,50122,7588,41230,34434,53139,1088,54338,39538,227,11861,27532,47719,55863,34413,27942,
60953,42127,22850,18133,43385,41999,21860,173,28637,23340,29810,7880,16735,53097,43957,8731,
30918,21228,53160,43993,33581,376,46908,40687,64419,34630,20694,47409,56999,32765,54752,27455,
36102,10172,65235,19298,38315,63487,8617,32059,17744,61610,35033,53764,23132,43233,60187,61319,
26037,41451,5141,8124,39416,18510,53301,43644,57232,7654,4980,30771,61917,64878,59936,44020,
21578,2171,1292,12616,59595,19972,47762,2920,58301,6402,21751,36705,64234,22401,20184,60978,
34129,50023,4780,7713,55764,44343,23209,4984,61643,18816,47956,8078,13922,59692,31295,8347,
15697,51176,58383,33195,38937,6724,23663,9493,37543,14434,44745,23469,5228,44150,57840,64175,
46876,18685,28208,63327,56856,4808,48113,27039,16166,21752,42783,16828,33538,47018,9376,18513,
37828,7404,2904,28450,46775,31602,56843,14311,54592,50878,4405,61332,25860,56027,5498,64513,
37175,7379,58751,15694,3866,6343,16790,10514,52669,43528,1122,8979,35266,25721,64101,5907,
44718,57392,41757,51546,27664,21646,3924,45190,25324,27553,11382,31759,50570,33694,5561,39264,
18178,24143,49324,17814,31609,26331,3431,37970,45,42465,51463,58184,34461,49104,5931,13257,
43166,15797,53106,31265,7903,38830,50457,32124,54246,18507,28064,11192,42510,4717,44167,55486,
13851,29830,53032,25879,11390,62543,28657,38555,26402,569,25789,36143,999,52370,28916,36553,
47210,40598,5218,29245,62350,50825,19386,32758,45375,54286,49544,24370,38936,13971,28637,42313,
8788,5863,59786,31927,19053,39338,28174,51033,6795,36301,62046,59571,7728,62968,24793,43522,
64923,48970,20117,57568,3201,21198,7471,41208,35946,10891,39203,50161,34966,60717,13229,31256,
44646,2882,42745,27068,57572,46697,36044,29317,58152,55417,14052,38013,28491,3538,44080,16329,
62105,17447,7299,31177,9784,58035,38169,51303,59359,48451,9747,63429,57410,8848,46083,2643,
31774,63434,55345,4676,35875,62386,16655,10148,20682,13887,23154,13051,24340,42070,26737,64939,
38420,57064,25487,46080,55352,5258,14637,35905,24275,39183,50564,16427,56148,29978,22947,48900,
10591,35568,63709,16641,48067,18020,15037,42310,53743,37892,59926,43163,57465,22350,13603,52037,
4782,25368,63967,11509,16071,53504,30506,62755,27228,18403,3505,60923,33375,49597,52356,62759,
23994,33939,53209,45636,14561,9277,1396,57814,30271,52244,22697,48517,38998,53197,2660,12551,
55153,37424,30181,63514,35133,16985,59028,44869,63968,24762,63066,15592,35919,14136,22219,50596,
57291,16533,35442,22306,41552,62879,24321,31799,10075,28106,20783,6814,51452,56199,24819,39260,
53733,30578,23254,60929,47007,16245,22973,3058,16169,6797,43710,20986,35705,19764,26333,15302,
57465,21358,34461,10983,50550,44512,57885,40104,35084,31616,52376,1493,37058,19112,3585,29414,
60230,37218,10811,16853,26476,59815,41677,12207,51801,63093,63686,54266,41148,2617,9431,45617,
26058,8115,64918,39242,34740,4621,60203,52360,7585,12630,31600,17867,45580,8640,34921,62482,
42748,20364,65345,22130,39771,37332,60269,6552,41926,35969,10796,32727,63118,7176,27202,36830,
49173,2939,14132,23574,61887,43811,38764,16056,11259,36999,17250,2095,27403,12660,31639,51485,
25726,42443,15286,55655,11523,37830,10156,46514,17159,21073,28301,40899,58017,26482,43786,112,
28991,14556,51207,64853,42135,10627,64302,4818,40564,61891,48933,46518,9813,60444,33454,13184,
2122,50488,3247,37196,12522,43811,64896,41162,34387,21884,46128,29895,3688,65511,36139,49828,
61720,48643,44232,29169,7820,23099,20090,2030,45899,59065,8222,63333,9880,50183,55437,23860,
13949,1031,52122,31925,62044,34552,17251,63526,27792,8186,28448,12959,17891,24429,48549,19276,
59252,37520,50428,24120,57447,36890,29302,2255,24285,47035,16393,65190,5220,28371,48089,56959,
27063,34852,49562,56504,7473,20647,51277,9714,175,38409,53092,13426,59450,14809,21387,5808,
53358,26977,7362,37760,60762,25222,29168,62538,51617,42201,5043,60904,11980,33854,58016,22210,
2106,60659,18221,62108,42000,24438,29738,59936,55411,48638,2740,5412,33789,53558,2790,42129,
21760,58158,6825,37869,14906,17590,45084,50857,20638,1049,31720,25200,17898,36633,48838,9725,
21042,40863,25852,1552,55925,25158,27791,51424,56908,64280,59813,16471,55564,43118,12093,38609,
26973,3482,39266,16311,59136,53329,27581,62839,16389,56372,44513,37423,22842,43883,5468,33210,
49103,21483,38961,3529,48154,44657,5650,57814,42971,45708,3413,58929,35150,61072,38880,7,
31333,3114,13033,6483,19362,9949,40432,58171,28489,35717,63026,51751,23358,41589,12186,15846,
973,9547,4614,28131,43280,25109,61147,24446,18485,56092,21779,8910,40359,51940,27424,1779,
48071,8732,43757,32974,5772,1812,47330,20029,63246,31234,55638,17947,40889,59177,16620,38222,
32007,8056,35940,26282,49593,255,19937,7048,12373,33945,40780,51576,14698,7326,12056,34229,
23177,46300,60542,28240,3335,52978,24933,39900,14864,5261,43090,57695,63651,35471,43844,64472,
30945,7563,49861,15198,33995,6585,3377,28950,13242,36354,14322,37791,8884,57034,15248,54345,
7414,17710,64332,30759,9242,47014,43284,35810,31328,12946,28583,21965,58370,65510,34847,9173,
58968,61600,28301,13638,24863,17886,12452,37693,24055,35688,55730,31943,49142,11275,4279,29185,
54738,50814,27844,59403,62920,50049,43426,22540,64878,10720,53911,33275,39087,1552,63576,19507,
29293,53022,47201,12221,65151,15206,46227,46841,58727,31370,45509,25431,46886,58749,31917,45387,
63301,17881,52899,55589,19703,64431,16553,39495,9863,48236,24465,46372,34943,4982,19811,47505,
62410,53328,51941,14289,4428,56123,34542,37186,2780,30151,23326,62191,26565,51412,32335,61691,
9804,48980,34211,18966,30131,59272,32832,55353,26103,34693,52724,15549,22074,6951,61555,19882,
53077,58886,43289,60987,22432,45044,37740,49571,23656,26582,7491,33833,50521,27139,12566,30885,
61375,25579,34965,52096,63947,21092,8271,40330,1211,18734,60294,4435,47028,13968,40330,52272,
16398,31075,2103,51688,4738,39819,49155,65388,19017,13504,5404,40973,25988,21297,45418,56124,
16280,41263,14423,44976,36399,21829,12900,57334,17564,37946,24514,59621,19585,44874,49647,39843,
57809,37948,60056,33930,20800,41290,1582,27840,16352,61900,3963,36661,65272,16401,12138,21664,
34841,60784,30279,16724,45114,40627,54402,26073,2783,36789,7248,64669,28898,56024,44027,7717,
18073,22555,48502,10015,30296,39588,17517,49273,57007,59429,17546,352,38033,41523,55687,6002,
37406,65465,56129,6354,50124,4959,44411,8918,61375,3659,12592,41494,27592,57077,38097,17516,
24879,12514,34680,53909,25063,48205,10366,17919,51728,55164,61901,2160,39806,42980,27739,65144,
41536,54802,40414,13494,36361,26269,61929,50752,54517,47216,7896,32795,2593,29918,23364,2419,
45572,43713,25773,61432,33617,31431,55718,58936,33946,51686,57971,1943,10338,64221,36511,9339,
18965,39922,5862,33666,20697,47645,28599,48472,4145,41485,11603,58220,30004,5533,23048,26550,
7529,32503,14082,48368,35781,6388,12969,32783,36182,6463,19633,34284,41608,6851,27479,39378,
58110,37774,58335,7033,11774,33648,16672,58157,22620,28970,58359,18341,13626,49733,6384,35518,
42035,29109,5068,44541,2706,58609,25347,13751,15147,44236,7925,44290,12348,15338,19895,29669,
47556,12015,25190,43514,16029,21737,63758,18026,37891,21677,50850,32859,1931,6382,46354,49023,
660,40126,22627,64944,13867,985,59698,4777,41175,44100,20139,20561,62997,4808,16562,46575,
52107,22885,12625,568,58483,23511,12068,4994,26391,36268,41978,23145,44872,58542,21945,63741,
16346,40010,6036,56927,22532,13337,4064,11893,30222,45138,23459,18961,46522,49465,31176,56838,
62891,58468,28489,64828,1419,56224,8454,35042,64432,50885,27535,15561,55586,13031,61581,49691,
9924,2095,53851,18062,56283,7969,53942,2403,55282,48250,58275,51205,62257,51642,56924,15845,
4219,14644,20663,27144,58907,2213,37606,61070,15315,50878,44407,41227,65481,19982,23680,1387,
57991,15170,52783,24675,20679,45488,61270,39181,35455,26984,5025,50515,54952,29525,58912,77,
17560,23847,38001,8236,52623,39733,12323,33460,55121,43380,60383,25093,51817,32152,18492,10945,
35915,4894,28365,64242,38152,28806,48068,30267,32661,9209,38454,47544,26079,53149,6217,60206,
21228,1976,28834,32043,51956,43334,38332,30733,64833,3795,13649,17086,56436,49143,37138,11823,
55687,18027,27686,52157,18101,41339,44331,54223,39101,761,27712,4044,62502,26352,15439,34916,
14285,47543,21525,57321,10687,52266,18804,25927,37739,22018,2297,45440,40662,2866,34692,15166,
46233,28274,1446,22805,43112,30019,25488,50981,42712,12846,28008,22478,11903,29727,1550,43432,
49962,64717,51042,45461,48593,30031,10103,53259,39993,5377,1092,26322,37532,59823,44890,33581,
49377,2318,55996,30586,35813,65054,30786,9953,53012,65078,22490,30982,58091,3262,34698,42251,
53346,60413,2431,29111,55064,2786,27788,59544,48585,36903,17800,7442,62526,44757,58023,63068,
39417,54568,12176,41799,51839,9565,18193,61548,55775,3406,23552,10890,49939,25709,34850,3335,
40826,47391,11261,54939,16337,11657,16995,58038,23690,48927,51348,9483,28837,2369,34653,43673,
7605,37856,45325,65343,5586,34801,25431,64546,19844,1379,40746,37000,11669,53996,41378,37657,
3378,25504,12923,42638,37457,22520,40654,60439,45484,63582,8087,18192,36163,20587,42240,59871,
23505,36684,61495,41466,17864,65181,58447,20986,30124,64139,8413,18710,46905,36964,25227,9377,
32258,39659,22398,3161,41004,22467,6928,33188,31090,12950,29421,47208,21598,11059,63732,8597,
27870,37548,17544,42329,10251,12954,50056,14425,41405,58540,27791,16413,43385,14948,8238,6108,
21081,40643,63652,17354,26181,34011,12147,24125,21238,14786,4460,56319,14507,40753,3027,37774,
16367,26644,48563,60509,22714,50715,40100,7634,49768,34928,64426,15939,54618,33203,56000,16004,
29909,1385,27714,42695,57886,4587,48273,63232,43118,19419,56614,33775,63642,11908,15094,25496,
53324,63011,8690,35483,50248,14958,59535,29140,10753,55981,21727,49262,64125,23351,7867,54416,
6910,43307,55256,31972,296,61537,46717,9106,16842,34097,56388,64221,54457,65125,16556,30490,
52404,13703,3052,46733,10302,31715,61169,11124,39967,35912,62993,40117,1443,56272,13886,53107,
62533,8465,27943,33971,737,20218,50088,62533,49127,19741,59320,911,40162,56864,19897,38665,
28770,65110,14842,57233,48359,54576,7364,1394,21003,37700,7042,48423,44754,25239,36097,56470,
47694,30187,12052,44118,48889,57704,6399,62273,39776,65498,50069,27204,29432,18786,9504,24741,
60378,16982,32363,13537,45557,3756,33543,21558,27083,42520,62237,41189,12791,4825,43854,10555,
41742,15828,62358,23168,32856,20264,29365,34105,46295,5740,20821,31356,39729,62183,46286,23590,
1489,26728,48058,62345,19741,55551,41130,44888,50198,15194,44743,57872,35090,22228,51017,17507,
33268,56669,18614,27186,14693,3291,38396,26389,15424,26490,45814,33196,24296,27791,9485,62018,
47211,25122,37337,58385,23893,37490,49349,14346,17342,53088,10838,36858,49273,27357,232,40251,
20912,56218,10444,47368,15676,2701,43054,11603,56944,27035,52004,4105,31043,50822,47788,10712,
54855,23844,1469,11075,36125,29652,27215,35235,49398,4088,55405,14015,62892,2117,16372,33595,
9896,18818,33648,4167,22817,51918,9638,46490,43017,11310,30897,54823,34702,58572,5755,52805,
50311,35118,5377,25163,63294,31624,60913,14479,4610,11965,47515,19073,36212,27692,63077,53392,
27043,57321,5680,51580,38149,2980,55118,8242,13218,27143,64706,52813,43187,21820,57184,2955,
30699,10325,28990,38167,24261,4947,14244,63177,295,34611,26748,14763,1342,6120,41181,27535,
61127,9534,903,45587,52125,32655,21935,56043,6151,51811,3481,54803,10314,45616,39902,2773,
56823,15942,30875,5056,45603,55463,3888,21909,57033,41363,21511,64444,55044,10607,17682,34693,
48854,25176,44646,20374,58719,31618,61369,6621,37122,16116,40010,12209,62805,25083,17527,3118,
41163,54253,45168,33431,3954,60670,57993,16078,60711,24673,29395,34569,784,28525,55648,48325,
4361,60981,54751,42669,5080,28539,31988,19139,57580,33339,3479,41411,3578,44911,33257,45571,
39872,10168,3188,58521,43716,16669,53089,48854,58492,6984,32750,59336,7342,22534,49121,17591,
34370,19494,45293,23482,10258,60876,49767,39413,59160,47515,34505,8184,19562,59408,15802,35218,
52983,49541,16287,11744,52336,33333,9982,19266,28151,53876,40433,13345,32598,62105,52232,15894,
46963,37993,14541,57328,28353,6986,16933,53364,32848,38594,13270,27685,41841,187,18239,53113,
21417,45040,59763,9226,50526,15228,27130,42563,397,34027,19812,2098,25257,29771,44215,2665,
61724,51191,5185,63147,14069,41960,35910,25291,21372,58521,34496,19046,56270,32024,48723,62368,
36709,23188,6907,42762,22240,20635,7735,31509,42364,51872,11326,39506,54750,43947,24610,21648,
35546,50299,64177,38915,49226,59270,2335,11861,55176,48206,21469,14948,62545,23326,21908,15693,
65330,23005,56843,47698,22696,39955,10094,38475,30119,24625,53283,13149,48468,570,56595,6008,
9213,47817,1103,40793,30427,13411,24960,3791,19805,44867,17376,11413,59295,31447,37469,41753,
7216,59971,1740,39922,59640,51627,36236,42205,24240,5274,63422,56556,43651,29601,10621,37312,
5546,548,45529,22658,42839,42244,65203,60198,45481,17788,65375,48333,18430,13958,39191,33939,
11818,8357,31316,52685,22200,60951,35793,59615,29240,5879,50717,46993,15827,57183,30978,5798,
19428,45197,31506,35025,57637,23828,5951,59918,47312,54615,9009,43789,239,38810,10429,57871,
30174,3969,18727,52556,47302,49573,26220,5305,45546,14741,59072,5147,16761,50743,6291,8942,
48420,28487,15120,23977,13966,36908,33471,39793,22160,61439,35314,9896,49941,57532,10977,61310,
34331,29034,46480,28143,958,4663,24777,14606,2996,43635,18939,25993,34831,42136,29100,63952,
51293,32383,12957,59284,50465,60142,36796,26633,126,38252,30251,62001,49411,4182,12541,54722,
18404,28543,55337,25882,21094,13183,6361,47654,329,28805,40800,19149,1579,22579,40262,59215,
27900,6751,31542,15615,59756,3568,30842,12237,24888,40210,994,59720,35484,61444,64361,24012,
59587,49469,35807,18425,64652,32869,14884,10075,29865,60244,12467,31878,39454,8696,45629,37043,
22834,15744,17084,37963,51640,13710,49266,20065,12715,23850,35462,22689,4467,14086,52433,26944,
18170,45877,64688,27487,64809,9984,39443,51280,4079,63590,19460,24499,36328,45958,77,18393,
52200,623,10326,25826,61933,64349,52441,25078,1459,19517,5416,45003,38466,29816,51787,41126,
62678,11137,4101,19016,54244,30325,60825,51232,36586,64471,6169,49846,11906,1761,21278,11338,
38183,28148,55750,11762,20523,33691,56376,8994,15797,55730,61658,42182,38789,23716,27448,65173,
14958,32214,44213,46940,65427,55616,17173,58727,55036,19987,11608,45494,56176,33802,21205,1778,
16275,53158,57365,35529,11676,21070,33785,48355,51335,8957,20144,55703,33841,55013,45408,29710,
2032,21874,57878,4424,42111,40198,4786,52556,54658,49122,25111,44736,21840,59308,11129,50449,
60968,2911,56951,8450,28263,2524,40095,38902,9956,147,59388,48551,56379,30300,19881,7523,
59212,41380,14483,29906,36933,13174,60273,32455,23866,29313,39722,46189,61393,27387,34100,29565,
40351,43290,54972,36243,45640,8187,27716,13798,43036,49825,34949,63866,20478,4271,36328,16651,
23475,40538,55199,43052,38803,17147,48218,13697,25164,62303,43069,38341,61035,15347,53063,39661,
45729,18544,4888,35141,1391,6837,46469,48880,1881,39703,13577,19022,5500,65039,45482,51251,
39243,12961,2312,5191,35750,34540,27729,44994,14799,35619,1256,48958,8354,50684,63897,37816,
23361,42605,20958,2739,51011,37785,55581,58974,11374,30683,15666,28755,8062,20154,8759,37853,
43395,6775,46762,64705,28194,12252,43446,23695,40985,4549,1658,6193,31963,4839,54421,26317,
32619,12502,46789,25389,53246,63571,29706,54077,1319,35925,29134,10565,16098,37684,44982,535,
38008,56034,34057,2539,52397,20995,16828,53213,57893,10315,64932,17359,59426,11613,54960,4298,
60979,25079,11205,18278,53791,50608,7794,39059,61256,15279,7668,25174,60452,15762,10321,55038,
47440,9272,34281,65220,13660,27057,8151,45485,770,22950,18276,57324,31790,24744,38741,57996,
11450,65078,47890,24522,55428,44250,27212,24820,21391,50243,35490,27628,9929,33600,59623,35826,
13323,57709,20282,48893,11715,754,23707,61872,45941,34973,31457,21831,10769,28295,47214,52515,
11803,51432,30084,40461,13351,210,24340,7599,35712,46633,60172,42433,13035,52496,38721,58802,
15881,32844,19686,58709,17323,46653,6441,64245,21311,16107,41884,61710,18313,45406,2106,23428,
53982,64665,42034,34975,6800,19397,60884,25217,48048,18955,63426,53112,45809,26760,63630,31954,
8134,21307,50801,8280,58138,42804,64910,38047,48392,34034,55701,9752,37231,14755,41478,16152,
7249,39522,29748,64655,4137,34776,24842,19328,44765,29481,54286,50783,23500,39179,41593,58276,
26581,4739,31355,52246,2894,23848,53238,63551,40650,29720,51858,19934,9017,4505,33999,48392,
26979,52444,41067,29341,65015,34334,12231,43370,63711,54717,18032,65367,47139,53878,20444,25729,
7768,60374,28848,64139,37967,49541,10009,6760,54331,8841,58382,62380,2383,40906,16996,60366,
34038,64847,10585,25598,44673,5495,49610,38985,18156,58071,54374,165,45964,2904,26727,14485,
55844,27576,41499,34702,55764,19303,50564,32520,26830,35184,53063,27749,48114,11528,33295,40432,
8994,55625,20740,1523,16220,44649,10298,40745,12919,38110,22111,33552,9635,3067,22813,50452,
2623,44782,12719,28358,38271,24386,2776,13867,27234,46942,18060,51927,31678,63349,50244,28057,
53991,47020,1282,23005,48766,30811,5068,48498,62485,2698,34263,1979,49064,29750,3397,65505,
20078,61485,21499,58817,46994,33380,41992,9661,36235,5744,4291,45072,35195,61173,25906,6912,
1658,20717,13632,8817,17432,53545,64379,4628,9809,31502,60440,45277,25522,11577,4510,48583,
31269,42389,49950,22644,26154,52695,38412,28640,19715,32310,19858,38773,33023,5337,25901,3841,
14519,39578,4571,52136,20400,64545,29283,36283,8214,23453,37122,34879,18121,23827,49882,60509,
1519,53150,2161,12600,6125,29855,363,61106,13464,56057,19235,928,30388,59841,16547,36732,
5559,27215,36582,47786,58648,27343,55441,4595,15820,56356,51545,8234,47799,60975,42077,12417,
58204,46505,31052,60304,8724,39658,30897,61519,11705,4112,40766,21297,60649,6650,24334,956,
38526,12451,18505,41744,52979,12613,59190,58048,31075,37044,12609,10349,65012,27288,14078,50375,
43434,32799,39024,7845,26814,23019,62074,18259,56865,31543,15869,58441,52162,14540,62047,50982,
31145,37687,44709,1486,23137,42915,60605,24454,33219,12460,39301,23851,42906,62207,34406,51281,
10160,38114,4856,18403,57925,15266,42414,45151,64754,51388,42728,14784,53859,60980,43424,22139,
45862,55155,24644,31781,54764,43525,17970,62358,49313,11632,59187,15433,32440,4374,46448,12235,
29485,40136,24706,54355,43521,25111,47065,37714,6238,45509,9686,7755,47165,54134,18996,1115,
16605,47125,61568,17308,31807,41221,21550,39856,1690,45190,2513,30629,28014,22488,37351,55482,
34595,23714,16374,55037,47191,17830,54140,50387,26883,8807,48325,34219,13947,46240,26456,35307,
56655,2598,62328,28057,10428,35463,28153,16557,9743,22501,43848,40058,45346,57949,38891,52019,
28748,15323,59909,44504,14967,1552,53156,4591,14740,41942,46696,33526,15188,22927,40628,20310,
58003,15560,59887,55163,35588,47183,15858,42216,37433,57187,18674,1152,6869,46092,22597,16891,
61226,65139,31821,54970,32960,62717,63878,16749,6083,60234,6955,23897,16653,47894,54469,64920,
35821,16905,61794,9918,33659,55127,19598,31196,41514,4053,30078,43996,63602,58091,39170,23449,
3382,49911,14054,64160,36164,11944,59429,15614,26171,55148,40074,36878,26080,3813,40730,45744,
28359,56562,42603,2893,15866,6082,61540,30307,50171,19022,25856,42778,52299,64917,12801,31352,
469,9284,3185,20762,64713,12643,38441,33653,19424,65178,55321,23540,61517,52516,4751,17365,
41266,43229,56276,20495,65440,55138,21589,40488,1394,53249,63910,17167,53202,18064,12983,7449,
55681,17558,62804,16688,54310,39737,25181,48474,30923,10798,55457,12459,1821,49540,44282,10249,
42323,29468,65350,3606,25018,12428,4944,52764,62870,54497,27246,50488,31178,56211,58184,44513,
35227,15116,18817,45863,10580,40523,20441,24873,48660,29855,36568,2486,10098,31367,24786,8524,
38750,28072,50703,4154,48581,7021,13048,57034,51527,22029,64032,53123,17566,28741,10335,40581,
58474,35089,17163,8046,29130,5426,39567,49408,2985,33461,60703,22147,57785,13323,64397,50489,
15230,24353,3348,21430,49894,34441,53079,10669,64825,32984,54163,17085,13868,53492,4934,19122,
56844,42286,34706,44983,59956,33283,7886,3404,59140,46718,35153,16822,28280,33319,7998,55452,
11522,19592,32358,58929,45038,37570,7401,50067,46808,31626,24636,28099,2601,124,38214,31698,
1956,41738,52925,36802,18668,2449,45033,22030,1191,43781,24435,3557,40254,29207,4961,64191,
23978,8322,48108,34421,17704,2737,26887,30845,16341,47020,4383,14233,35683,17964,3262,13703,
50902,38749,24767,3376,47002,53985,35828,1847,38006,58769,47233,41787,28668,51302,5800,15859,
516,59569,42133,21283,35026,58392,39044,1967,15696,27589,7319,37935,8941,51976,46016,18139,
5540,31100,47295,43085,56569,22104,53403,16077,42035,14668,65522,7020,33617,43752,28822,6472,
37722,51884,10387,30984,58525,22643,37392,44480,23590,11893,39007,59655,7025,41380,50302,24651,
30673,54375,49888,7560,28765,23767,55201,43194,21559,8477,42736,53699,15114,42976,25769,64705,
39019,34243,5046,47437,14635,17804,64279,26912,10940,5174,42591,58773,46071,23646,59877,45175,
22061,37223,24702,6915,58747,31651,13766,50108,61492,32585,19151,58490,54491,26320,34693,59622,
52336,35549,20569,54546,40609,56546,41558,33978,20035,6407,41532,31750,57038,65301,28400,27251,
8000,58026,12755,39433,58486,64696,12303,29291,5597,16716,23749,743,57121,17708,36799,47594,
40770,11405,23134,10736,31303,17321,28417,4402,44539,33652,45482,56916,23033,43322,57507,14100,
53038,60376,1826,21173,59252,1258,12165,29671,18074,44927,27141,51351,15658,40574,21985,55247,
11517,61028,38345,41529,12510,8495,57109,18411,63956,56134,9457,46285,28731,2011,36374,7264,
62123,10519,19389,65260,47238,9770,19325,49232,28072,63974,11149,866,5843,48501,59662,23095,
50713,4656,49824,25564,3706,59592,33133,57166,22372,29147,52249,6384,40620,17098,30467,11401,
3861,64972,8800,46896,29205,38477,57848,39059,19586,10496,5482,36529,63784,19516,4782,48690,
14648,25603,46999,12990,27452,9316,60717,57711,50935,11376,25522,51581,10337,45455,55385,39966,
20260,42646,64748,29765,20055,22190,48449,10380,56071,43760,20514,11918,52693,34895,61845,59993,
29816,34307,52268,57725,3771,45905,52382,24167,13540,59406,63433,18018,32940,5238,27789,17745,
31302,33263,15968,39574,19472,36131,47553,63254,2401,56540,46370,20944,54523,11428,307,32564,
40962,29584,64987,60226,13936,50303,3002,34154,30368,33531,19850,47748,26223,19138,56616,13541,
46778,27523,36680,37361,25874,41792,5091,45817,36636,58483,55343,31787,37020,14919,3677,29164,
12155,53477,24399,31746,38535,42809,19701,44459,36866,61389,18727,7041,37940,55888,52638,42680,
55595,31986,19158,47240,64954,11362,2372,25327,48736,53793,48028,30735,17045,8190,28747,43935,
21961,62756,468,59471,51337,8184,46538,13217,22292,45147,65481,36582,54546,16571,33963,2440,
61745,21381,51280,34786,59932,8563,31522,50074,34499,55135,7731,32153,1107,15290,9216,22333,
4895,49074,26056,47067,543,36886,9835,31192,53821,60288,26163,15127,65509,45791,54872,3497,
37322,57470,13523,44297,29613,5982,53831,40571,27448,6845,36783,14169,42565,2798,57978,17991,
18878,6319,23317,43175,29004,40438,25797,61589,4440,40473,5932,57518,32480,63893,38297,22785,
43046,16716,54389,64539,13935,56025,36276,64915,13834,17600,34774,56761,20616,50994,62432,40085,
17610,59789,11252,15768,58654,8788,54495,13992,95,17013,54404,27582,62987,16472,33089,13294,
30853,2897,50411,26287,42777,7389,20270,58518,38185,63447,43261,9142,50258,56204,38385,57605,
6806,10094,31515,24193,38638,37669,63939,36502,31465,2096,62348,13823,22336,49644,6870,15119,
45278,25595,675,48583,17918,41361,26856,213,60702,37741,5304,31229,46724,53806,45555,28302,
64212,12966,17417,6245,41122,21901,64488,49356,39510,5529,36301,41584,20635,30986,6956,43027,
12263,23427,54333,2744,61658,16959,9676,21745,59790,9234,49769,32263,63928,25499,36813,54025,
48235,49894,1625,20643,55002,48941,18980,53761,11582,17362,3766,61989,43791,12344,49755,3949,
58322,31449,1700,22702,50070,60997,31082,7255,29582,39517,2613,24832,44669,10951,34578,39012,
575,44081,38630,51808,419,29625,24626,5872,39562,58141,32083,43474,34807,9641,4146,59324,
24166,61852,21054,54628,28281,40903,51964,31659,16720,4211,23225,13612,44739,24719,15593,3389,
36963,50896,48173,36016,2539,11287,60,27518,15718,41252,17075,40098,29289,59261,44597,30034,
54967,35949,12985,4141,38735,56516,6730,20061,13748,24368,49374,19335,58789,24411,39112,30693,
56633,36954,48495,57844,30257,53058,18693,33967,9242,14787,48134,53415,60738,9653,50049,60093,
36452,65071,26149,47496,40179,32364,50948,28584,23915,41203,19862,61761,22566,5232,40355,10968,
29985,14652,40302,64520,13026,115,38024,42591,60658,47271,33905,24059,41804,54001,16259,26039,
2046,47202,7744,26935,45065,3024,18219,25061,53193,51451,13921,63975,38130,25929,60329,54767,
15902,24499,63355,25701,6167,45508,35661,51093,16835,40215,62128,12076,49254,38533,54044,27867,
41033,6645,16279,783,14371,4500,43394,14021,34918,11535,52350,32072,56296,59991,30236,62135,
32730,12553,55162,19766,17036,48737,18769,56490,6112,60749,50647,59160,3164,24259,33545,10868,
64776,59738,40726,14720,53739,27542,3323,39487,59780,15606,53323,35346,6440,10976,60540,17179,
9858,60832,19015,40141,11219,64892,23880,59294,55285,29228,17381,8273,1540,37704,25056,14189,
58379,45494,6481,19365,15643,59511,37410,6229,65210,44616,35453,40396,11250,46100,61010,33143,
61370,22260,35013,10111,27932,7101,34224,12183,26397,57151,27288,14435,35274,54688,7380,29486,
44693,52239,9675,36731,29689,13746,49292,58687,28722,8900,60559,62808,21406,7971,52364,31413,
12377,1496,36241,55498,49928,20203,1401,60714,27615,10312,19969,23679,15289,63954,25103,11126,
50815,38152,44721,36914,56253,54348,29688,539,42720,25997,62138,36834,2340,34417,9126,49218,
19092,62709,26047,41541,61567,46057,24324,46607,33745,37251,22266,36661,9366,6439,51631,14323,
21665,48780,28608,9268,50013,22055,64425,45334,26061,31131,1625,29550,42993,48194,949,51210,
35317,65297,28606,18299,45846,25273,3059,45152,20114,632,27486,42897,36087,56026,32398,21785,
3242,30676,9210,34112,55253,24769,12686,1040,47809,13091,55263,8365,51867,17765,26877,65063,
6047,41282,58934,45971,31329,57429,51690,16644,39630,458,21336,60550,15853,4385,34316,59529,
28775,16669,39648,57683,56548,5405,40542,7032,37546,43033,15107,32686,55819,47412,4217,7427,
45582,46178,19243,12717,60224,30854,23650,12964,64754,52949,42082,6539,570,47043,28320,18213,
51682,31947,9562,35689,19184,64990,41514,60521,9142,55619,47903,18517,42124,23033,48589,1128,
22607,40347,8562,30999,59356,29862,4538,42330,10283,27208,7031,2284,46945,33162,54014,60523,
29503,6346,41430,59879,29193,42355,32984,17538,55280,12847,41922,4540,21655,13569,28247,38304,
8163,43577,53868,6923,49569,30862,38183,4426,31460,45003,54587,6335,12924,48419,63636,45166,
53055,25157,55425,61971,48732,62381,36323,56119,18181,30038,25832,64274,30526,20417,48342,52360,
25455,50442,20688,54444,39687,9526,64658,54567,46693,10252,44017,46646,1211,24450,43750,63807,
54458,22467,64910,19018,32940,57762,31255,18637,62708,38502,19773,42727,721,18276,21978,25239,
35132,57222,30431,15956,41014,59292,42494,33305,41131,53575,32308,54544,41454,21607,57436,65022,
13997,55368,1984,58374,27047,5971,16514,52688,24341,44700,14825,5758,8135,52755,37170,15074,
45048,57126,51884,20707,11021,6754,55344,18120,61589,56062,49837,29126,62643,40668,14408,38339,
47637,19227,1666,56377,14238,52913,3858,62525,50791,60577,40468,61479,57446,51629,32020,4172,
22726,23919,9368,29698,5717,61118,57965,50197,15287,57808,36137,18445,30123,16193,4400,59110,
35323,19121,8294,38315,31751,25458,18761,8652,39067,60544,16820,1399,56873,39500,42996,13082,
4561,7261,15931,2796,22401,17101,36067,29497,20368,64095,23844,61460,26568,9881,36955,6646,
43831,11892,784,46873,9926,21361,52016,16383,2978,56657,50076,12421,31761,51326,60406,46783,
10128,64530,50423,39353,2773,4371,14159,26824,5233,15117,60318,34730,12313,3288,36881,33612,
61830,17395,24109,7286,44683,30753,12797,35223,4147,37723,32200,29217,61691,5189,27548,52096,
25883,5830,64841,34945,952,23895,36083,49549,12193,36191,15444,19725,43585,19865,24430,10725,
681,36238,45140,19048,23279,38220,10944,25357,28772,7126,17746,32308,18365,10879,58089,15154,
59806,50130,34117,41452,64740,20536,34777,11518,51587,5654,25737,60258,56230,25815,36693,11722,
41624,22148,50412,2512,46734,61028,3830,43774,48489,37423,58330,36555,22815,12426,33207,56676,
28051,30725,47737,42974,62744,26702,45442,2807,8092,33955,51137,35439,8246,50013,15377,38322,
24224,29933,48262,34103,10306,39157,61795,46793,24200,27117,5956,25786,39520,20264,62541,41449,
15652,35698,4712,24477,17419,46455,53790,8122,48224,63964,28287,22245,43859,50575,23219,10097,
47775,42586,46338,37588,53049,50872,15564,63106,56053,10351,54694,19370,41840,42710,64173,10023,
36464,17507,37844,48159,45162,59902,40649,31522,62775,4890,41190,1931,58992,807,36635,62973,
48760,26176,54481,2283,33722,57125,6267,47579,35489,38127,22521,47755,62729,37848,27811,46961,
52519,16084,61531,26505,43643,54575,17266,26272,31044,16223,40380,45646,2552,42501,54659,31516,
7506,61221,15359,43577,18378,54295,24352,52148,5442,20618,13152,46437,8205,49842,1249,19275,
59054,44856,1190,36511,60267,8116,15464,59957,25086,59626,13659,29426,44682,60876,50435,21072,
57741,3882,59612,29104,20196,41596,65498,26171,44062,33136,4114,54231,14814,451,36226,31288,
10475,21453,44606,421,28236,56208,36067,33414,53237,43467,56898,18521,64893,27172,40397,3128,
57062,35205,11584,22927,1255,62304,43054,25673,24036,1746,46093,52566,14339,24895,31985,10389,
61450,55740,27642,9870,14899,20391,53868,24188,9173,22219,53240,39075,31322,8452,44242,56145,
30703,17335,8220,61796,44550,52120,32046,17845,65098,53032,2239,10539,37214,58950,23040,501,
11129,21022,7086,5665,48570,14536,2598,44009,6291,62705,32770,59188,7600,21345,18591,776,
47291,57455,32094,4502,10057,33957,29032,6299,32733,65271,26812,47619,6038,27504,54837,38139,
6404,24538,30037,12529,48418,30985,56495,38605,37192,16849,55341,5013,19365,38879,116,30504,
15062,51705,35691,62877,2647,56334,48021,20918,62756,51889,10123,40505,59764,44813,18083,5461,
56279,51338,30983,58682,42735,18612,60769,31018,9872,15397,37879,12974,65332,47098,8455,9410,
28636,31513,62507,59325,8350,36371,4615,18298,57915,34756,14909,24698,53981,1929,56664,49695,
30133,41809,45467,5881,33837,59329,2321,14148,56479,43046,47729,12732,23605,50879,26502,4676,
44950,60323,39210,32141,14146,23152,64215,9473,26758,45943,57757,12258,15508,50379,3442,33596,
41103,30146,38404,14687,21004,64917,41026,28663,53590,47784,36461,15576,63603,28221,35802,45686,
4528,41993,22834,30947,61120,47853,57404,13775,42129,50718,15668,60585,37182,20184,42113,65382,
13224,21117,51648,844,21179,44372,7962,25758,1894,48787,44040,25895,64579,57082,8725,46151,
7067,40895,16946,41203,13512,38697,10593,16628,911,47349,7390,25383,34502,20588,9217,59169,
38076,20096,7212,14562,21347,3865,13889,472,25768,46467,32833,5344,35986,55238,29517,49760,
21935,16748,47251,19444,25289,31076,38369,48049,45144,6551,36719,1315,45488,11716,34431,19946,
5956,23416,57504,19911,340,29590,49371,34890,2670,28935,17757,65353,55570,18667,13689,218,
20813,50442,5751,25085,11464,58530,33269,61276,41488,7276,27965,37829,30330,39703,6181,46764,
57097,1493,48184,53363,35937,61405,26284,16911,58314,12449,9774,22807,49673,40070,59628,12065,
22239,27549,52523,43656,15606,891,19730,35398,61319,26945,64085,33708,26375,62995,14908,60873,
43218,49519,56339,39145,9864,13891,51167,54379,64219,6917,29306,49088,35152,37017,22703,11614,
26232,53860,58169,20353,28157,39075,29295,56136,36291,32082,16732,43674,62512,7032,49582,30738,
47940,61365,41502,35181,52400,7623,50812,43830,23275,8047,61193,23064,57967,20857,60435,2458,
45862,56961,254,42570,14159,61728,56684,16566,13070,40161,24066,63400,42028,23346,52211,62611,
37382,16353,52748,9330,42854,39968,21243,11960,28114,62397,33423,44004,28372,61839,34327,44080,
23488,8936,37075,58937,45934,36251,53551,37833,11323,20914,52982,31273,65376,57838,23736,18685,
29286,61331,10728,27438,42151,51193,7236,37760,3189,34110,43748,53180,29097,9619,15170,49467,
7787,1493,4942,14012,37480,24449,47131,8628,38378,54227,39032,8162,9314,53470,29049,25075,
36654,9499,3806,27429,33142,61361,39440,20605,21816,36031,12372,14044,55915,19458,50643,63718,
36865,11274,63950,51344,1558,57035,5326,24858,44933,60928,20905,52061,24575,499,28041,56678,
2779,20559,29398,64377,49163,38804,30742,56818,38091,53589,1693,28870,50476,46755,18174,10568,
36840,3538,23100,38584,52205,51610,3795,26437,58610,54569,17291,27590,4437,7929,58910,45244,
14509,59715,31535,56277,39343,3817,57741,46195,52504,5927,8433,48438,9372,37728,48297,16133,
54370,31361,15927,64677,51700,26700,4226,1759,49061,42584,15075,42372,12360,1987,52811,9344,
16954,39654,20093,1861,32753,13002,55647,36379,63751,24529,18525,835,5356,42576,61102,35268,
30486,50353,20314,34821,59359,42418,4141,52824,18789,1551,24304,49548,43547,21173,54608,2181,
47940,31425,18007,42044,48270,23010,64826,11186,28396,58150,63406,41447,7069,42806,61052,557,
47784,22220,32621,37667,2919,44634,49404,1409,6700,42039,38632,12497,55756,37441,11846,43002,
13976,40832,17421,13756,59697,25151,9060,21145,2861,19280,44727,16870,10850,39001,31919,54501,
14219,41076,857,44037,17065,64566,34295,10850,37276,131,44398,59100,31306,39065,32743,13417,
25947,2808,48522,21523,12860,18302,55812,26677,40162,22116,51137,58478,21067,6210,2827,27038,
41459,55252,30798,20138,43807,14083,25320,23418,30756,274,59851,6045,21233,29591,41428,36129,
47249,55636,29871,65275,5524,23918,58038,45524,9448,54667,48418,23674,57446,22287,39065,21621,
57856,40319,64536,25058,55626,24102,64395,21177,46239,43826,13445,58697,5816,15143,40355,60650,
13720,55217,59754,24739,6656,1901,53016,49491,43157,30273,56585,21349,11288,32113,24719,28450,
35263,9363,15687,41437,23224,14644,17583,29147,59361,13166,2454,15163,48404,49551,2212,17389,
64090,54563,44519,32398,39624,3235,44885,14590,64959,46883,25986,59632,36603,65473,7952,27197,
54571,27807,61861,9486,22658,31027,24240,45597,39240,15575,6968,51634,21376,17871,53108,18709,
41806,38558,24753,1656,50509,32729,9106,65096,19375,41292,19738,31383,47098,13757,57046,34876,
62831,9133,4625,3936,58774,39606,46425,56889,12176,19470,58478,49196,27446,58624,62319,5867,
31566,11715,53274,47560,41858,49181,14377,20634,27469,63024,44446,13000,29695,51674,64308,4297,
16867,12103,43790,5804,10359,28057,50164,34793,16382,3296,27030,38867,24638,61193,35164,18159,
32780,65056,46323,21255,61130,30886,43465,23583,1678,19912,55427,33971,61739,2760,54101,9188,
50682,43841,56437,9963,50162,54161,35981,22358,48555,24583,32418,41587,5150,22456,36040,30259,
27827,20016,59346,17018,9512,57586,29147,56973,33520,39285,5134,31516,56203,49478,1645,45788,
16083,31474,21019,57057,51287,36816,50043,9225,63147,18977,28653,38151,4325,48681,57548,394,
4673,51207,31468,43802,61381,5379,35871,47545,62701,60030,7681,2485,31203,41096,52777,10840,
18407,44217,40292,29915,60172,17519,6605,50116,43507,29633,24186,50645,40027,10772,32954,18334,
49369,9069,18956,26423,60520,19427,43573,32447,1921,40692,32851,2725,36270,11371,42529,59004,
29790,51761,47780,33619,62712,45679,6357,28995,6754,60843,32283,45936,47860,64639,29893,8786,
43910,24949,52281,3485,13904,37164,25476,62171,35833,14836,42546,8024,29938,55738,46622,19540,
59288,18,29340,63168,2106,27128,46658,1471,64277,51216,60752,63690,34553,9573,62474,41047,
54157,4601,38990,63044,21477,51993,34688,1078,10666,52423,8297,44436,14007,20818,38302,22656,
50296,8006,2441,36974,14280,2716,15685,60406,41172,55094,24942,43156,827,13408,28083,35376,
15324,61862,20339,9407,35174,53387,30612,9766,21466,38675,12394,57892,29520,1142,19964,38346,
23682,61499,49150,15041,23880,53627,28179,1313,35927,38808,4079,580,11879,54940,46338,23613,
61734,56961,37028,311,6834,34942,11600,53734,54103,14522,7177,20801,64243,46984,8470,24485,
39402,2189,32704,27093,15965,17678,39618,60212,42381,53447,8998,18631,10649,3819,19742,54201,
50706,6604,20447,33369,39919,50291,15793,9271,38759,4045,17004,47566,36991,15877,32063,6761,
31174,13611,39182,20099,31845,4244,40487,11594,41092,19173,10167,28513,60285,47922,56031,18304,
24038,43713,10396,34053,56502,47215,13906,6877,29475,58968,29258,2005,51584,26853,56343,8873,
64511,34869,29109,46612,8999,44786,29346,31823,20867,52570,12961,62665,2678,23326,44217,26258,
8189,40408,55685,19514,15092,56880,16988,5557,49216,44399,34984,16334,51865,39455,65519,45394,
7052,31005,18486,34450,65445,41516,35042,16310,59998,16426,6545,43182,29442,16841,43893,1879,
25321,10704,38731,29965,63196,38393,23459,64520,29724,49834,58718,43216,58140,33866,16317,53971,
19735,42330,63688,4155,50730,55472,19847,44859,24541,30060,63826,53761,23901,38060,41544,14465,
28464,2150,46012,70,10775,54790,55486,60996,53402,45313,27805,2582,52592,22433,42163,62195,
40061,5039,22521,45023,55592,11010,33499,53872,24217,4476,47827,21798,41112,28372,13100,20037,
61860,2840,65386,31099,20753,3787,17057,44295,49308,17903,25789,48675,36857,17196,61115,2642,
26099,40792,60639,21378,64843,59767,25624,9936,51133,7181,36387,18148,30471,48461,55534,57958,
30295,62495,45131,5417,27088,44014,59511,28941,25739,56257,65099,46557,11301,18285,26294,58276,
12816,60137,55139,37583,9702,52233,9280,30856,54251,44574,20693,25928,60707,38715,4268,51476,
31871,52979,54202,16742,57136,49823,59250,12172,10987,25197,46370,28598,9877,2137,31216,56383,
61315,25397,5136,23947,42754,373,29729,65257,5791,51480,39929,15926,59268,49490,9469,28383,
55943,31907,7930,29045,17835,65409,35986,23016,30241,9395,16172,60231,58841,94,35082,18392,
61572,49464,52403,1357,16592,25926,52397,65006,29725,62263,42063,55292,14830,1442,33147,41487,
47198,50925,56372,12507,39838,60224,24364,35014,21362,56852,6270,11090,31912,7687,39265,13450,
43468,50848,12138,19165,55244,37732,20478,42,39653,59792,31674,57343,36988,10162,5403,41994,
49571,20397,50914,31509,9627,56513,38820,3642,63974,32305,54036,24055,4226,53077,64959,14406,
50203,44718,29784,57649,12147,45949,23772,6519,62115,10745,47676,55167,49890,29846,13903,36550,
9356,15134,19396,40401,5142,42573,18946,32569,37333,3015,2415,38531,23603,53900,46849,11368,
35501,55030,47732,12992,40102,9709,58195,33486,18681,58274,44141,12480,28699,35790,4531,63274,
58597,45072,59805,35620,46442,42976,25431,8693,47950,64900,41691,34388,13240,27940,57068,8990,
22165,27212,57858,15204,37530,61818,22145,47091,8226,34753,12653,17834,51798,3144,51233,7098,
21760,30659,28227,16783,46313,36920,637,54745,7195,37256,41541,62438,62871,20861,49219,29486,
16358,56632,30099,8197,45361,47779,3249,54593,44662,16504,25931,62824,8513,19092,29127,644,
14448,24113,2748,857,33127,24455,16658,44119,37861,17740,8640,30311,33977,43274,38276,35552,
24692,19903,6026,17668,56478,35119,63189,17996,38246,28833,2994,34032,7704,63949,15609,57211,
30009,59714,49263,28008,6283,27327,7240,62894,22682,51008,13585,49400,19428,734,28038,15890,
8610,5353,18271,28157,35384,53191,27011,3116,40276,14982,26307,65311,54756,19864,32625,14940,
48458,21971,17208,6077,24817,59668,12345,34252,19066,56290,28839,22783,39570,8058,48305,45383,
30911,64993,44651,10005,39951,63700,41823,16582,52628,2763,32264,43140,62673,38423,44981,27788,
56998,349,5096,42518,51844,9554,62206,42867,26111,14256,51915,23585,48012,28146,55260,64017,
635,36886,64441,25327,17470,40168,10118,30815,27635,6363,47654,52418,43165,23595,61413,37951,
11256,38862,47487,18643,44556,5373,55838,64938,20403,47227,43678,515,15578,60207,22065,6616,
2861,42590,64185,32231,27531,42926,8632,21274,56597,41677,17799,24922,52021,10114,42336,59393,
21157,33015,2013,62107,22825,53236,33912,42259,53988,44646,27901,6802,58425,37163,46519,63772,
32332,38359,58259,64838,47641,7794,16542,47064,21558,33036,7242,37521,60258,25141,46600,51630,
29695,8842,39118,54311,31879,12968,52891,62654,48672,10253,4966,53557,17486,3531,53856,35629,
13142,59530,39400,20401,50857,59712,23064,27813,45863,22842,58367,7259,28389,24382,9699,13391,
2582,18290,43385,56778,16165,20176,31141,48203,61337,310,27102,15984,4157,43266,10167,38345,
19359,7760,47237,26955,2042,61072,57613,843,12829,19892,28557,37654,1020,15961,56690,31393,
52506,58986,64260,13382,52917,61552,37592,10623,24322,58168,10093,28694,54002,59235,49322,12155,
54669,37154,58184,54010,13653,1041,49702,31936,53103,65376,3588,52115,23244,45478,24619,50139,
6739,46154,37296,48129,10196,45989,16094,2410,8992,16459,56995,26487,33726,14408,59341,43893,
22723,51024,12330,30372,39807,25569,60940,53851,2481,60407,46505,65491,18680,1166,12765,43651,
34364,4089,24159,60779,47852,5666,40269,1937,37494,26953,48809,63468,43549,24961,39898,22259,
17416,12215,54781,29742,9603,32974,2553,15191,41148,63090,28558,54064,15267,37258,55145,32241,
47929,41139,26638,6063,35926,31739,2232,24418,13101,40692,33897,57882,1487,35719,17493,55400,
21028,25972,52449,54571,32436,38199,21461,49778,56249,43498,5202,17664,47465,22479,45526,7860,
35064,41801,23771,6032,33321,27562,51271,30285,6101,42025,52676,35668,1437,18853,30921,45846,
27892,48849,24128,2099,45168,27908,7811,49379,35145,13521,13630,38955,63207,65112,38397,36486,
2996,15903,21874,40812,578,28678,55863,60609,30862,18869,41722,4048,54635,36489,24847,2657,
15486,33545,10459,62670,53740,1426,22559,36966,30653,13026,50485,24166,41031,52778,7233,26548,
64597,59045,46426,28593,18197,50110,56130,26628,39911,13779,57176,36091,30144,59017,1958,27,
51900,41314,6964,32147,63334,36442,50179,4765,7441,19167,48280,37377,1591,51948,17424,59604,
36447,13000,53756,8807,61469,54080,13967,39367,10976,5518,51271,47019,12788,39477,26323,60446,
4602,44719,16339,63846,11165,40073,14400,16264,34335,59438,41367,29243,4012,56097,26693,4156,
17766,61376,14749,56623,29035,17651,7454,45972,31921,61934,22247,48000,19983,7480,41537,15076,
5387,33151,10919,20700,39609,22378,56219,10258,25205,44281,59080,27830,28687,18833,8919,54378,
63534,25856,56508,2055,58251,22101,37308,8108,38481,62260,52711,10268,47908,12757,57338,5799,
48302,53785,29042,24373,10312,35267,42041,11396,7432,55935,29723,6028,47550,37868,59600,19231,
16538,54000,43799,2242,8817,63987,22877,31912,7986,4783,18563,530,11063,15856,46388,37246,
25681,24263,2976,53819,24581,15072,53168,29804,39229,59348,12130,30789,8398,62876,22907,8069,
62509,19259,52613,34201,26340,21545,45698,65529,58454,31525,19580,32961,61074,4958,14237,49281,
33338,2193,43773,34146,21258,58899,39388,28326,221,11720,63348,54754,13702,34513,52647,10739,
37742,22047,45714,10294,41957,18052,57312,39417,17755,2662,12322,26011,42741,33142,57306,63635,
20335,1114,55070,62359,43085,3030,31468,62768,20930,40859,886,47937,4645,47490,41204,31545,
9885,27334,47066,21139,17897,32816,11546,47071,25863,50306,6745,22078,64662,27991,41729,34149,
19700,40408,64064,44454,52062,14325,465,48814,41971,65368,45072,20949,31904,4613,54886,30829,
7638,37027,14664,25603,35964,30175,12441,50826,57601,27708,44396,50070,31053,53218,19619,63063,
47106,10349,60393,45210,42006,13181,58953,19490,34551,54906,25008,13835,44222,50009,29159,48670,
25538,44513,30542,8434,61867,51917,42299,27402,24244,52896,62954,23095,44814,52520,31224,58311,
11620,41558,28584,7216,3772,53455,57954,44337,11076,34684,22025,24758,64515,41804,19097,56450,
49418,32461,1532,53445,38748,64594,14775,53013,58499,33341,48972,64688,63274,53853,46272,23335,
35149,11238,39404,58825,15883,50484,16712,55420,43303,34397,14061,50652,4019,27999,14156,54177,
57611,32864,44341,63569,39847,48159,4725,60412,18634,16525,37267,33002,22468,46011,61008,16434,
59804,6143,17268,8123,45587,22936,29994,55867,28012,25253,2242,15663,58692,19579,24627,43977,
33051,50820,62252,54953,57174,37671,1304,48340,62325,35357,20681,40666,1717,6248,33298,9164,
51598,23843,13808,33492,7474,39239,23978,44504,65293,41875,52265,61941,2664,34674,11473,32821,
1555,4772,64600,15994,39700,3138,16352,18798,45593,10047,7370,41347,18657,21867,41648,5906,
54541,18667,57822,29721,49731,23662,5892,31735,8594,46237,49427,19264,49008,28975,11803,42980,
14548,25432,7545,34320,27275,61616,28186,43646,23464,2825,40403,29429,14735,3260,10244,28314,
56953,45728,32562,27839,8817,28549,40351,3758,58323,9040,22690,20523,56175,60154,24252,12006,
3111,15730,50808,35342,11981,57763,41314,54373,23873,7919,64450,42336,59893,4904,19073,29869,
53079,42538,25057,35469,32263,58510,3933,14037,7198,55270,50807,39641,35418,8111,13814,879,
60929,19922,23645,6862,40700,19086,16683,22479,45630,5607,10128,21766,59423,27261,40895,54851,
31738,18310,36703,60941,63889,35772,1247,46947,10638,7108,25183,32282,56740,6707,38152,54926,
36779,17408,46537,47670,26524,34149,61554,57559,36243,55140,35829,50639,5188,65433,8379,32373,
36814,15167,6264,51605,42886,19873,35001,62955,56501,21473,3415,6360,39594,59370,5254,32881,
62775,2750,48167,57443,13055,3121,38340,13527,16670,8333,55011,20287,38266,41760,32745,5454,
47621,60660,17754,4117,55080,37882,18881,19989,29918,64520,48523,42241,36501,2119,50457,43152,
39371,62355,8156,24637,2543,20612,30392,35110,46252,43805,61238,24332,9839,40230,14534,722,
34827,57551,5481,62266,18495,60636,42872,41411,20816,16051,28673,62878,64297,45330,51660,41633,
36704,14221,47928,45463,4339,44133,61378,3139,24689,52914,62299,37204,48129,44664,13361,63977,
33188,51405,54360,15031,20329,25398,55285,27372,16953,62886,37067,14575,18046,27078,62396,15191,
24707,43358,61400,25331,11527,41441,6852,22192,651,13566,27001,31549,61959,26332,47446,19491,
60225,17834,35397,64256,33775,8522,63119,37192,14954,38689,59963,42228,62605,24257,53846,35885,
57249,29427,39834,18893,49130,41797,140,55798,34383,43564,51320,26802,65255,18706,11400,55091,
17109,30910,65153,43443,29510,62562,49384,42831,12660,35353,53814,8404,29923,25384,63425,21078,
30958,52805,13346,38075,58185,45048,14162,6927,1659,38352,19097,52387,33919,48345,42904,4420,
11773,31348,56088,49297,4546,23269,64289,35879,51474,9341,41801,44684,22751,26518,5707,29737,
55541,39,30194,1965,9792,32948,54650,31756,40613,256,31418,25645,8363,19940,59286,15728,
41522,4923,61857,39938,9979,55663,40586,4438,61232,46333,50764,56096,45977,41002,52304,7661,
29945,53564,5517,18558,54192,51807,29753,18470,62237,42716,16296,55586,28848,12390,49850,42268,
55150,45303,40355,12491,26164,2598,48909,17428,29358,51549,24696,17822,28236,63763,15359,20869,
38588,17226,61448,9872,20790,33387,26591,56485,13168,47553,61270,33681,11589,57453,48822,26459,
43374,21283,34684,9432,51853,15004,1323,53705,6914,27751,1722,60797,16781,39476,49514,3195,
26492,42265,18854,47472,32487,64986,51854,15553,25213,55779,13898,64951,29148,54036,22843,60558,
16288,20022,41902,26908,47081,14763,26253,62107,32712,11244,263,14931,57016,37093,10757,15804,
52355,19262,41682,27015,21275,59369,13153,10710,44026,20123,13646,51157,540,53831,35810,13573,
24759,3284,18725,26268,70,45520,11462,15521,29447,32642,2421,27975,4310,9827,32437,59634,
55974,3619,31026,35785,1542,15699,44172,50170,3905,35919,61047,48526,5172,38731,991,4741,
9457,26512,65196,61270,53977,23420,45143,58789,7424,44737,64463,12298,53670,39784,34526,8368,
3319,48477,52697,23460,1873,61123,11528,53050,30115,5160,23580,8907,37343,54776,19655,39210,
60809,49900,3639,39952,56822,22052,36471,57484,38837,15937,22244,33710,10503,59410,14000,46029,
6659,60095,33842,5717,8611,25364,59177,43255,33092,28401,49238,1837,10994,4201,18378,42337,
49639,31455,8325,36195,50250,28918,5463,52850,17724,26586,55462,52253,21366,33122,61552,47887,
6633,28347,10352,56667,47633,36424,28876,5767,17444,57407,27752,56193,43438,34359,20625,56000,
48750,46858,28264,30174,50227,35616,21821,51811,44456,4274,16915,24042,64529,51663,16265,41499,
26582,23397,12480,63339,57888,10138,23020,32453,14516,56273,26923,41733,14040,23569,19828,29463,
57800,14398,22004,44061,38257,20175,47291,9106,26596,18743,5714,33561,46081,10339,50617,50967,
29259,14098,58495,42301,30492,39098,63761,24157,34556,217,18277,46846,44371,1696,6692,31645,
1487,6226,26847,19364,13151,27073,33074,11219,62568,40991,54208,47434,7255,53209,40608,24863,
64840,16337,28072,53773,36991,19561,34224,56414,3992,38796,45851,24944,56963,31302,38942,62203,
52337,1971,63016,13052,22384,56526,8724,40769,46317,35952,38593,29732,9664,60731,42964,23368,
38293,58072,63396,11502,289,42366,55725,52002,43117,63927,39186,21475,8137,5979,28766,61722,
9036,1152,39830,57775,3849,14201,59098,55060,1271,21598,47837,38764,27295,58240,13096,64884,
35983,9291,48657,45470,34933,38407,64990,663,45154,9494,22144,49891,8090,43686,57417,36284,
63491,51802,31691,6534,16675,1256,30497,2892,55034,32648,48501,59939,24532,3645,17126,61580,
57666,27617,43758,5077,15499,43384,50162,60047,12725,41851,52614,22706,13068,33402,28927,56888,
41971,16153,46721,53686,50253,65310,47258,50693,10613,3578,30940,17827,27761,30462,11126,36954,
35045,55158,17212,47324,44630,58042,6091,18989,62726,8931,60578,21689,35029,47040,25516,15909,
6220,21691,43289,57490,34247,2498,44569,23456,63987,61754,11660,64343,16362,50823,33294,4525,
46163,17949,37442,45252,32758,15544,21109,24305,1800,37594,32144,2174,58100,13345,49643,31497,
17858,36419,13053,6487,48496,24300,63631,35272,32917,9785,54138,42535,14773,30525,37322,44354,
6892,54215,17918,2988,25555,43336,13107,23933,53064,37550,17463,2396,34685,54570,41967,10158,
45174,18073,48608,29807,59189,34730,56438,41309,62153,20655,44268,9126,27004,64975,36653,31380,
38344,7318,24171,3622,51886,21464,5219,14878,36662,26863,63786,31793,2920,59329,50549,21602,
11453,22923,29253,37906,7659,63408,19967,23463,29270,44929,20008,58135,715,4661,54441,58668,
2755,40595,62703,7050,13059,51507,31245,27749,41152,2898,13854,53224,48463,12666,58849,40088,
32342,36862,18072,15695,27700,37757,49072,2694,25955,20519,6094,41373,62193,22681,7983,27107,
774,56442,30314,52019,7068,1359,29755,46803,8604,15432,11781,30252,48250,52789,34964,57463,
46769,60129,50963,22693,36347,4532,41802,28462,11747,38923,61888,3172,12024,51435,64217,24597,
20895,58932,30552,11642,21557,53393,6908,42217,30465,56203,497,28370,63669,15362,21072,4641,
36405,60296,24113,2247,8788,37630,19299,63759,11550,33834,14915,55449,30705,40311,18504,58362,
14121,45667,17856,33029,53296,26700,23965,50245,32456,58377,41428,13974,7133,41267,18508,36810,
63150,57896,64996,61039,42717,27273,6488,41772,55243,57677,64912,42751,46988,12778,31282,43271,
29376,9289,26906,62822,35000,24528,12679,48785,20154,47348,25927,41085,4915,10954,30225,59718,
5572,58037,43907,361,22758,61963,56403,18412,45781,56962,39672,50203,27701,46410,52412,14209,
40697,20880,10719,24101,43177,8715,59674,53382,34657,49973,60371,22958,40394,3231,9668,24430,
19479,11644,63532,29518,50406,29825,14875,8541,55872,20101,29644,56406,18226,41891,5506,50799,
61197,35321,41125,49729,49115,32175,60102,62751,18533,7844,35914,45336,52075,26783,65236,30695,
1146,14827,56078,43675,45386,13985,24793,42692,5013,49024,21467,41549,50463,10882,53670,22993,
49172,64667,34876,42889,59111,62833,41218,3031,59564,6015,21070,53336,44961,24059,4327,49936,
40096,19193,46935,26826,16404,33599,49014,9691,38048,10802,15550,36964,35770,59485,24708,13478,
49012,55801,20631,32609,42546,3100,53982,59252,64044,35095,20889,60908,1156,35448,49180,17391,
23664,4386,47936,10202,52212,9544,13727,30908,34873,8966,29092,18260,64899,43490,36712,59447,
64166,32964,3417,50421,62151,26498,37388,28095,6852,57449,17431,9830,61979,21224,26949,5883,
37872,27085,57994,43680,5945,23496,59526,49336,51186,33698,26904,10654,32381,53262,39735,12897,
27588,63670,3410,9190,38441,18839,5699,44147,21432,49046,58631,13133,5750,40068,50431,46396,
25445,43218,64832,19900,58602,33552,51880,51511,27760,34226,8545,63462,61492,28174,5080,62787,
10094,754,56247,6978,21023,29113,46236,12122,19952,47651,9474,29575,34070,6770,60997,29564,
103,51650,13139,36484,1066,13733,31473,18770,49173,22278,33509,29241,56534,16231,44752,3345,
34335,15069,50346,3764,41453,62360,15417,38211,9065,11214,55905,23315,7337,45502,20295,54931,
43242,20645,30226,35517,28519,50325,24858,4046,65120,48175,36478,59601,17407,11960,32477,13072,
62706,38171,16205,22480,49526,31833,18403,11825,45550,32154,33023,35666,18296,46001,63310,52514,
45174,16215,48186,12771,7844,54739,44079,65036,27223,64621,45137,1255,47812,22448,14805,56456,
16931,40302,10396,23283,62848,56159,10189,50938,28717,39409,17120,24766,2576,37321,16710,55978,
15504,34711,22307,37729,12149,64599,20212,2251,28477,56599,38152,43165,15979,36807,47968,26245,
36006,15885,34272,11470,13972,32875,6674,33577,27301,40053,1976,57713,56299,43740,16302,6405,
25914,35873,10158,55037,4473,57158,60096,2301,62859,26231,2216,62238,9709,50754,54675,19256,
64379,27723,54595,10271,18694,30587,28326,229,41215,46224,33973,34366,30693,51027,8749,28087,
1885,57817,13340,6799,41038,57649,38531,51946,23879,43449,4779,54103,7205,23190,57723,27212,
42922,54366,35200,10908,47795,57382,5748,63382,21568,55292,51627,7925,43045,60823,39435,33929,
64192,54751,65046,33533,36973,64350,18153,38270,3773,13571,44028,7978,60991,28747,34298,2353,
46828,32583,51154,60924,33421,35853,16392,33388,60881,11044,62594,34907,25881,7573,61241,21211,
9741,4292,41224,48818,6662,25923,22942,46207,5905,64100,25274,19497,6322,21487,64148,35883,
43544,57435,20355,43112,52526,36598,57302,50775,60686,35035,11837,18894,36004,15159,46681,49302,
21388,44523,56478,26344,43979,37658,23664,44969,12755,35773,53065,6491,19079,23804,41501,4578,
28845,41934,45664,58325,15758,56136,52849,25306,22360,5643,61920,11610,57358,64672,13792,44582,
39818,35915,56695,46344,65205,19675,34297,11152,62238,16845,22290,32492,43820,50638,8295,53293,
15825,3764,28674,62763,19473,40928,1258,52037,42375,15030,4673,49000,21968,7363,20270,8508,
23717,25106,2921,19857,26416,41141,35090,8008,20404,51847,38112,25206,63143,19721,58077,44180,
8398,21400,4121,13408,26178,45478,22976,2647,5779,44874,38839,54510,46955,31472,35938,58360,
30249,53622,60207,35276,62873,58365,40939,12626,49862,9380,2027,48464,30326,58077,9535,49585,
6396,46530,29263,63393,805,55676,7360,14659,9096,53210,30277,79,40729,20864,58834,30472,
1759,62257,31092,49750,16791,19747,38748,42735,55348,15382,40290,37905,47024,28875,10678,38786,
50695,8308,22520,27318,37931,42962,4029,18979,62849,60206,18343,53940,40557,20729,18306,2676,
63984,22226,16197,29600,4860,23394,15908,63935,39013,9306,46708,160,61449,39057,14072,36095,
25475,48102,55193,42582,62404,20871,36397,35032,24923,973,27652,14481,60194,31084,50141,58971,
43511,37958,50828,12219,55639,10752,60612,54811,49578,30770,17745,53269,7056,43364,15742,51001,
29299,38149,53106,31179,43559,64690,53211,58142,37282,18528,56872,58292,20101,4179,15795,44194,
638,22363,13333,18090,31584,11477,57417,34479,45878,27680,55677,32764,8474,52034,28840,9853,
16310,58601,6764,23449,16658,26317,45227,42800,25086,56737,22931,46120,61067,2054,11709,53859,
6259,18496,12041,63680,1090,8435,56974,63777,29260,9111,59781,500,59072,54361,2863,63849,
13585,36668,1758,3417,34055,64532,12699,41303,43952,30837,50405,39178,62540,30007,41942,49321,
28940,9407,59701,42222,55211,3409,41674,53064,27890,56806,49919,18747,23470,30052,1986,61770,
25117,2360,11895,26830,15099,13658,56449,27052,8979,64879,38443,57254,34522,46463,12424,33716,
14544,5935,49181,58578,15682,31622,25567,23404,12693,35,7910,39356,17603,3856,29927,415,
9280,52139,60495,18614,9704,7228,49765,26415,29941,731,17677,31302,8451,51132,43045,65228,
40415,47696,49407,28132,53362,37431,3472,22747,15111,36949,11907,43944,23891,54785,40164,14609,
34117,24312,60722,38939,43749,28487,37748,62474,19388,41833,4635,15088,51122,26838,33577,41646,
48154,23990,39503,30213,38316,50142,19066,21960,32765,53466,25567,18220,31382,32037,24420,43996,
56511,19114,31109,61856,16489,47234,51752,7417,2124,20182,25122,10441,32667,2770,53764,23389,
3867,51838,38953,19353,34371,50287,24992,1688,29563,17437,39349,11906,2879,58522,43719,48737,
17819,6384,41772,56333,39071,48709,802,52662,46600,18910,30082,53244,9227,24120,2021,56595,
21066,3753,29912,35444,46827,6297,61747,46162,42744,58727,29577,34606,49821,60250,22066,39882,
16105,34852,57057,28285,20749,38225,16266,44489,14781,3459,48242,43232,27534,22999,62273,26382,
38277,19258,9369,2311,57278,17957,43436,62948,25228,51186,62765,35019,2462,17110,62074,36715,
56263,43923,53846,50359,6990,14042,3232,16153,46823,59989,38134,16735,32125,6724,45168,19804,
33229,60411,54412,8345,43879,27950,1879,9411,44197,3650,13935,43647,50186,8675,4750,20169,
15927,42011,46961,7203,49856,21484,26174,33761,56771,47642,65424,11583,55140,17944,13222,60485,
32128,57031,11618,32467,64504,10764,47109,14286,35890,59020,48984,8657,28652,39957,54774,14640,
34709,53453,32082,62051,12212,27641,6551,36464,57916,23369,43706,8785,63637,53574,27890,51873,
39278,60543,20229,64545,39483,50613,28424,2511,16921,52158,22509,11336,56547,45324,36979,58652,
23168,63950,41112,46075,402,33971,57087,63544,9746,41508,36759,54064,12345,62954,52381,8563,
};

// The tile and the vector. A request's table holds its tile, and then its vector. There, each cell
// is a word with the shift in its high half. All zero, this means the shipped tables.
struct BlueTables {
  Vector table;

  template <class Lazy>
  CUQMC_INLINE unsigned shifts(unsigned cell) const {
    if (!table.is_given) return tile_shifts<Lazy>[cell];
    return cell < table.given_length ? table.given[cell] >> 16 : 0;
  }
  CUQMC_INLINE Vector vector() const {
    if (table.given_length <= tile_cells) return {nullptr, 0, table.is_given};
    return {table.given + tile_cells, table.given_length - tile_cells, true};
  }
};

template <class Lazy = void>
struct BlueSample {
  BlueTables tables;
  unsigned key, pixel_key, place, radical_inverse;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    // Each pair of dimensions, and each seed, reads the tile at another offset.
    const unsigned cell = (place + key + dimension / 2 * 3009) % tile_cells;
    const unsigned shifts = tables.template shifts<Lazy>(cell);
    const unsigned top_byte = (dimension % 2 ? shifts : shifts >> 8) << 24;
    const unsigned shift = (top_byte | child(pixel_key, dimension) >> 8) + child(key, dimension);
    return radical_inverse * tables.vector().component(dimension) + shift;
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    return {{coordinate(2 * pair), coordinate(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const unsigned j = 4 * group;
    return {{coordinate(j), coordinate(j + 1), coordinate(j + 2), coordinate(j + 3)}};
  }
};

}  // namespace detail

// One lattice sequence for all pixels, shifted by a tile that was optimised for blue noise. It has
// no declared sample count and no last dimension.
class BlueLattice : public PixelSampler<BlueLattice> {
 public:
  using Sample = Point<detail::BlueSample<>>;

  struct Pixel {
    detail::BlueSample<> state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      detail::BlueSample<> sample = state;
      sample.radical_inverse = detail::reverse_bits(index);
      return Sample(sample);
    }
  };

  // With the shipped tile and vector, and no seed.
  CUQMC_INLINE constexpr BlueLattice() : tables_{{nullptr, 0, false}}, key_(0) {}

  // With a request's tile, vector and seed.
  CUQMC_INLINE explicit BlueLattice(cuqmc_parts parts)
      : tables_{detail::given_vector(parts)}, key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueLattice seed(unsigned long long seed) const {
    BlueLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tables_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE Plan plan() const { return Plan(tables_.vector().length()); }

 private:
  detail::BlueTables tables_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_LATTICE_CUH
// The samplers of cuqmc_device.ptx, as classes. A kernel that names none of them needs no linking.

#ifndef CUQMC_LINKED_CUH
#define CUQMC_LINKED_CUH


#ifdef __CUDACC__

namespace cuqmc {
namespace detail {

// A Rust value that only the library reads.
template <int Bytes>
struct State {
  unsigned long long words[Bytes / 8];
};

}  // namespace detail

// The library's three draws from a point's state, as the source of a `Point`.
#define CUQMC_SOURCE(module, Type, bytes)                                                     \
  namespace detail {                                                                          \
  extern "C" __device__ unsigned cuqmc_##module##_coordinate(State<bytes>, unsigned);         \
  extern "C" __device__ Coordinates<2> cuqmc_##module##_pair(State<bytes>, unsigned);         \
  extern "C" __device__ Coordinates<4> cuqmc_##module##_group(State<bytes>, unsigned);        \
  struct Type##Source {                                                                       \
    State<bytes> state;                                                                       \
    CUQMC_DEVICE unsigned coordinate(unsigned dimension) const {                              \
      return cuqmc_##module##_coordinate(state, dimension);                                   \
    }                                                                                         \
    CUQMC_DEVICE Coordinates<2> pair(unsigned pair) const {                                   \
      return cuqmc_##module##_pair(state, pair);                                              \
    }                                                                                         \
    CUQMC_DEVICE Coordinates<4> group(unsigned group) const {                                 \
      return cuqmc_##module##_group(state, group);                                            \
    }                                                                                         \
  };                                                                                          \
  }

#define CUQMC_PIXEL_SAMPLER(module, Type, pixel_bytes, sample_bytes)                          \
  CUQMC_SOURCE(module, Type, sample_bytes)                                                    \
  namespace detail {                                                                          \
  extern "C" __device__ State<pixel_bytes> cuqmc_##module##_pixel(cuqmc_parts, unsigned,      \
                                                                  unsigned);                  \
  extern "C" __device__ State<sample_bytes> cuqmc_##module##_sample(State<pixel_bytes>,       \
                                                                    unsigned);                \
  extern "C" __device__ Coordinates<4> cuqmc_##module##_plan(cuqmc_parts);                    \
  }                                                                                           \
  class Type : public PixelSampler<Type> {                                                    \
   public:                                                                                    \
    using Sample = Point<detail::Type##Source>;                                               \
    struct Pixel {                                                                            \
      detail::State<pixel_bytes> state;                                                       \
      CUQMC_DEVICE Sample sample(unsigned index) const {                                      \
        return Sample(detail::Type##Source{detail::cuqmc_##module##_sample(state, index)});   \
      }                                                                                       \
    };                                                                                        \
    CUQMC_DEVICE explicit Type(cuqmc_parts parts) : parts_(parts) {}                          \
    CUQMC_DEVICE Pixel pixel(unsigned x, unsigned y) const {                                  \
      return {detail::cuqmc_##module##_pixel(parts_, x, y)};                                  \
    }                                                                                         \
    CUQMC_DEVICE Plan plan() const {                                                          \
      const detail::Coordinates<4> words = detail::cuqmc_##module##_plan(parts_);             \
      return Plan(words.at[0]).with_key(words.at[1]).with_size(words.at[2], words.at[3]);     \
    }                                                                                         \
                                                                                              \
   private:                                                                                   \
    cuqmc_parts parts_;                                                                       \
  };

#define CUQMC_SEQUENCE(module, Type, point_bytes)                                             \
  CUQMC_SOURCE(module, Type, point_bytes)                                                     \
  namespace detail {                                                                          \
  extern "C" __device__ State<point_bytes> cuqmc_##module##_point(cuqmc_parts,                \
                                                                  unsigned long long);        \
  }                                                                                           \
  class Type {                                                                                \
   public:                                                                                    \
    using Sample = Point<detail::Type##Source>;                                               \
    CUQMC_DEVICE explicit Type(cuqmc_parts parts) : parts_(parts) {}                          \
    CUQMC_DEVICE Sample point(unsigned long long index) const {                               \
      return Sample(detail::Type##Source{detail::cuqmc_##module##_point(parts_, index)});     \
    }                                                                                         \
                                                                                              \
   private:                                                                                   \
    cuqmc_parts parts_;                                                                       \
  };

// The device library's samplers: its name for each, the class, and the bytes of a pixel
// and of a sample. Generated by `cargo xtask headers`: do not edit.

CUQMC_PIXEL_SAMPLER(blue_lattice, LinkedBlueLattice, 56, 56)
CUQMC_PIXEL_SAMPLER(blue_sobol, BlueSobol, 40, 40)
CUQMC_PIXEL_SAMPLER(hilbert_halton, HilbertHalton, 32, 24)
CUQMC_PIXEL_SAMPLER(image_halton, ImageHalton, 32, 32)
CUQMC_PIXEL_SAMPLER(image_sobol, ImageSobol, 56, 40)
CUQMC_PIXEL_SAMPLER(independent, Independent, 8, 8)
CUQMC_PIXEL_SAMPLER(lfsr_lattice, LfsrLattice, 8, 8)
CUQMC_PIXEL_SAMPLER(owen_sobol, LinkedOwenSobol, 8, 8)
CUQMC_PIXEL_SAMPLER(random_lattice, RandomLattice, 8, 8)
CUQMC_PIXEL_SAMPLER(shifted_lattice, LinkedShiftedLattice, 24, 24)
CUQMC_PIXEL_SAMPLER(z_sobol, ZSobol, 16, 16)
CUQMC_SEQUENCE(digital_net, DigitalNet, 32)
CUQMC_SEQUENCE(halton, Halton, 24)
CUQMC_SEQUENCE(lattice, Lattice, 32)
CUQMC_SEQUENCE(prime_net, PrimeNet, 32)

#undef CUQMC_SOURCE
#undef CUQMC_PIXEL_SAMPLER
#undef CUQMC_SEQUENCE

}  // namespace cuqmc

#endif  // __CUDACC__
#endif  // CUQMC_LINKED_CUH
// Burley's Sobol' sampler. It follows kernels/src/pixel/owen_sobol.rs, which explains it.

#ifndef CUQMC_OWEN_SOBOL_CUH
#define CUQMC_OWEN_SOBOL_CUH


namespace cuqmc {
namespace detail {

struct SobolTables {
  // What each value of each byte of an index adds to the four dimensions, with its bits reversed.
  alignas(16) unsigned byte_products[4][256][4];
};

CUQMC_INLINE constexpr SobolTables make_sobol_tables() {
  const unsigned columns[32 * 4] = {
// A row for each column of Sobol's first four matrices, with its bits reversed.
// Generated by `cargo xtask headers`: do not edit.

1, 1, 1, 1,
2, 3, 3, 3,
4, 5, 6, 4,
8, 15, 9, 10,
16, 17, 23, 31,
32, 51, 58, 46,
64, 85, 113, 69,
128, 255, 163, 201,
256, 257, 278, 283,
512, 771, 825, 676,
1024, 1285, 1655, 1946,
2048, 3855, 2474, 2919,
4096, 4369, 5633, 4126,
8192, 13107, 14595, 12333,
16384, 21845, 30470, 16449,
32768, 65535, 43529, 41155,
65536, 65537, 65815, 127236,
131072, 196611, 197434, 189066,
262144, 327685, 394865, 284639,
524288, 983055, 592291, 826286,
1048576, 1114129, 1512982, 1155333,
2097152, 3342387, 3815737, 2781833,
4194304, 5570645, 7436151, 7989211,
8388608, 16711935, 10726058, 11983780,
16777216, 16843009, 18284545, 16777498,
33554432, 50529027, 54132739, 50332327,
67108864, 84215045, 108068870, 67110814,
134217728, 252645135, 161677321, 167775085,
268435456, 286331153, 370540567, 520097793,
536870912, 858993459, 960036922, 771764227,
1073741824, 1431655765, 2004287601, 1157644292,
2147483648, 4294967295, 2863268003, 3372261386,
  };
  SobolTables made = {};
  for (unsigned column = 0; column < 32; ++column) {
    const unsigned byte = column / 8, bit = 1u << column % 8;
    for (unsigned lower_bits = 0; lower_bits < bit; ++lower_bits) {
      for (unsigned lane = 0; lane < 4; ++lane) {
        made.byte_products[byte][bit + lower_bits][lane] =
            made.byte_products[byte][lower_bits][lane] ^ columns[4 * column + lane];
      }
    }
  }
  return made;
}

template <class Lazy>
CUQMC_TABLE SobolTables sobol = make_sobol_tables();

// Four dimensions of a sample, before they are scrambled.
template <class Lazy>
struct SobolGroup {
  unsigned key, a, b, c, d;

  CUQMC_INLINE void add_byte(unsigned index, unsigned byte) {
    const auto product = load_four(sobol<Lazy>.byte_products[byte][index >> 8 * byte & 0xff]);
    a ^= product.at[0];
    b ^= product.at[1];
    c ^= product.at[2];
    d ^= product.at[3];
  }

  // By selection, because indexing would put the values in a GPU's local memory.
  CUQMC_INLINE static unsigned pick(unsigned lane, unsigned x, unsigned y, unsigned z, unsigned w) {
    return lane & 2 ? (lane & 1 ? w : z) : (lane & 1 ? y : x);
  }

  CUQMC_INLINE unsigned scrambled(unsigned lane) const {
    const unsigned hash = key * pick(lane, 0x85ebca6bu, 0xc2b2ae35u, 0x27d4eb2fu, 0x165667b1u);
    return reverse_bits(owen_reversed(pick(lane, a, b, c, d), hash ^ hash >> 16));
  }
};

template <class Lazy = void>
struct OwenSample {
  unsigned pixel_key, index;

  CUQMC_INLINE SobolGroup<Lazy> unscrambled(unsigned group) const {
    SobolGroup<Lazy> four = {child(pixel_key, group), 0, 0, 0, 0};
    // Samples are shuffled within blocks of 65536.
    const unsigned shuffled = owen(index, four.key);
    four.add_byte(shuffled, 0);
    four.add_byte(shuffled, 1);
    if (index > 0xffff) {
      four.add_byte(index, 2);
      four.add_byte(index, 3);
    }
    return four;
  }

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    return unscrambled(dimension / 4).scrambled(dimension);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    const auto four = unscrambled(pair / 2);
    return {{four.scrambled(2 * pair), four.scrambled(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const auto four = unscrambled(group);
    return {{four.scrambled(0), four.scrambled(1), four.scrambled(2), four.scrambled(3)}};
  }
};

}  // namespace detail

// Sobol's first four dimensions, scrambled and shuffled anew for each pixel and each group of four
// dimensions. It converges fastest on smooth integrands, and its noise is white.
class OwenSobol : public PixelSampler<OwenSobol> {
 public:
  using Sample = Point<detail::OwenSample<>>;

  struct Pixel {
    unsigned key;
    CUQMC_INLINE Sample sample(unsigned index) const {
      return Sample(detail::OwenSample<>{key, index});
    }
  };

  // With no seed.
  CUQMC_INLINE constexpr OwenSobol() : key_(0) {}

  // With a request's seed.
  CUQMC_INLINE explicit OwenSobol(cuqmc_parts parts) : key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr OwenSobol seed(unsigned long long seed) const {
    OwenSobol seeded;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const { return {detail::pixel_key(key_, x, y)}; }

  CUQMC_INLINE Plan plan() const { return Plan(256); }

 private:
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_OWEN_SOBOL_CUH
// The default sampler. It follows kernels/src/pixel/shifted_lattice.rs, which explains it.

#ifndef CUQMC_SHIFTED_LATTICE_CUH
#define CUQMC_SHIFTED_LATTICE_CUH

// A pixel's place on the Hilbert curve, and the shift that the default sampler makes of it. They
// follow hilbert.rs and shifted_lattice.rs in kernels/src/pixel.

#ifndef CUQMC_HILBERT_CUH
#define CUQMC_HILBERT_CUH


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

namespace cuqmc {
namespace detail {

// The vector, and what multiplies it.
struct Shifted {
  Vector vector;
  unsigned shift;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    return shift * vector.component(dimension);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    const unsigned j = 2 * pair;
    if (j >= vector.length()) return {{coordinate(j), coordinate(j + 1)}};
    const unsigned *g = vector.table() + j;
    const Coordinates<4> product = times({{g[0], g[1], 0, 0}}, shift);
    return {{product.at[0], product.at[1]}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const unsigned j = 4 * group;
    if (j >= vector.length()) {
      return {{coordinate(j), coordinate(j + 1), coordinate(j + 2), coordinate(j + 3)}};
    }
    return times(load_four(vector.table() + j), shift);
  }
};

}  // namespace detail

// A lattice sequence, shifted for each pixel so that the noise is blue. A coordinate costs one
// multiplication. It has no declared sample count and no last dimension.
class ShiftedLattice : public PixelSampler<ShiftedLattice> {
 public:
  using Sample = Point<detail::Shifted>;

  struct Pixel {
    detail::Shifted state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      return sample_reversed(detail::reverse_bits(index));
    }
    CUQMC_INLINE Sample sample_reversed(unsigned reversed_index) const {
      return Sample(detail::Shifted{state.vector, state.shift + reversed_index});
    }
  };

  // With the shipped vector and no seed.
  CUQMC_INLINE constexpr ShiftedLattice() : vector_{nullptr, 0, false}, key_(0) {}

  // With a request's vector and seed.
  CUQMC_INLINE explicit ShiftedLattice(cuqmc_parts parts)
      : vector_(detail::given_vector(parts)), key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr ShiftedLattice seed(unsigned long long seed) const {
    ShiftedLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    const unsigned shift = detail::shift_along_curve(x % detail::max_side, y % detail::max_side);
    return {{vector_, shift + key_ + detail::outside_key(x, y)}};
  }

  CUQMC_INLINE Plan plan() const { return Plan(vector_.length()).with_key(key_); }

 private:
  detail::Vector vector_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_SHIFTED_LATTICE_CUH

#endif  // CUQMC_CUH

// The direction numbers of OwenSobol come with this notice:
//
// Copyright (c) 2008, Frances Y. Kuo and Stephen Joe
// All rights reserved.
//
// Redistribution and use in source and binary forms, with or without
// modification, are permitted provided that the following conditions are met:
//
//     * Redistributions of source code must retain the above copyright
//       notice, this list of conditions and the following disclaimer.
//
//     * Redistributions in binary form must reproduce the above copyright
//       notice, this list of conditions and the following disclaimer in the
//       documentation and/or other materials provided with the distribution.
//
//     * Neither the names of the copyright holders nor the names of the
//       University of New South Wales and the University of Waikato
//       and its contributors may be used to endorse or promote products derived
//       from this software without specific prior written permission.
//
// THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS ``AS IS'' AND ANY
// EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
// WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
// DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDERS BE LIABLE FOR ANY
// DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES
// (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES;
// LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND
// ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT
// (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE OF THIS
// SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

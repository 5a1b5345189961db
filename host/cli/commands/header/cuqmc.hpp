// cuqmc 0.1.0 as one file, generated from capi/include by `cargo xtask headers`.
// The licence is MIT or Apache-2.0, at your option. See also the notice at the end.

// cuqmc's samplers for C++ and CUDA C++, with the same bits as every other back end.
//
//     auto path = cuqmc::ShiftedLattice().path(x, y, i);
//     auto uv = path.next2();
//     auto shadow = path.domain(LIGHTS);
//
// ShiftedLattice, OwenSobol, BlueSobol and BlueLattice are inline. They need no library and no
// set-up, on a CPU or on a GPU. The other samplers are for CUDA kernels only. They are linked
// from cuqmc_device.ptx, and take the `cuqmc_parts` that the C library made for them:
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

// What a path keeps of its sampler.

#ifndef CUQMC_READER_CUH
#define CUQMC_READER_CUH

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

// By selection, because indexing would put the values in a GPU's local memory.
CUQMC_INLINE constexpr unsigned pick(unsigned lane, unsigned x, unsigned y, unsigned z, unsigned w) {
  return lane & 2 ? (lane & 1 ? w : z) : (lane & 1 ? y : x);
}

// The key of one of four dimensions. Theirs is already a hash, so one round is enough.
CUQMC_INLINE constexpr unsigned lane_key(unsigned key, unsigned lane) {
  const unsigned hash = key * pick(lane, 0x85ebca6bu, 0xc2b2ae35u, 0x27d4eb2fu, 0x165667b1u);
  return hash ^ hash >> 16;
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

// Owen's scramble of an index, without the image of 0. So the first block of every size stays in place.
CUQMC_INLINE unsigned shuffle(unsigned index, unsigned key) {
  return reverse_bits(owen_reversed(reverse_bits(index), key) ^ owen_reversed(0, key));
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_HASH_CUH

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

// The tent map, 1 - |2u - 1|.
CUQMC_INLINE constexpr unsigned fold(unsigned coordinate) {
  return (coordinate << 1) ^ (0u - (coordinate >> 31));
}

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
  CUQMC_INLINE unsigned map(unsigned c) const { return fold_ ? detail::fold(c) : c; }

  Source source_;
  bool fold_;
};

}  // namespace cuqmc

#endif  // CUQMC_POINT_CUH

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
// The optimised tiles of the two blue-noise samplers.

#ifndef CUQMC_TILES_CUH
#define CUQMC_TILES_CUH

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

constexpr unsigned tile_side = 128, tile_cells = tile_side * tile_side;

// For each pixel of the tile, the top bytes of the lattice's shift in x and in y.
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

// For each pixel of the tile, the rank of its block of Sobol' points.
template <class Lazy>
CUQMC_TABLE unsigned short tile_ranks[tile_cells] = {
// The ranks of `blue-sobol`.
// Generated by `cargo xtask headers`: do not edit.

1937,54082,50375,58795,65374,16364,24151,31802,16652,25943,20074,43946,27104,58295,54728,43873,
65204,48771,53404,56423,64909,7742,46781,25462,17365,62247,7628,45278,909,12251,7813,1300,
38371,13617,24324,11790,14980,22682,36273,15042,1709,15247,30916,14273,31904,31154,7206,9123,
44104,15676,49357,14350,18999,18208,20290,30265,60836,12840,43483,30505,13852,1386,30896,19758,
19620,51218,29165,45936,5693,41396,15675,21014,64448,32447,25507,36557,57754,50959,41342,58779,
43350,17458,63156,27985,52381,36384,2675,35629,61146,30053,41653,31510,57963,61893,7844,50449,
15806,33603,43333,7037,49132,56409,24066,63851,16407,35507,59234,40780,31121,23338,12500,1759,
42821,46776,18242,60234,5725,22423,42562,38488,587,41324,65461,21690,21135,47077,20260,28089,
62047,44192,20099,64445,43096,4482,28853,22013,50600,11973,7200,3583,23159,18693,32546,64077,
42508,42973,41248,21434,5457,33512,32495,5521,42388,12065,34883,16076,32448,32584,39590,52251,
10608,17826,64175,16727,55697,45995,51128,21226,9485,45881,44026,34730,14045,20597,54485,51237,
60368,36651,54143,24056,16793,33271,46424,26703,41571,58869,35367,52580,40578,29171,30455,4959,
36628,47886,62195,64647,13142,28941,32944,25438,32252,52137,36317,64984,14901,61474,4113,15046,
11753,52908,58479,31930,14852,6038,64724,39848,33586,60132,36121,35756,22739,41978,65535,36486,
8020,21419,35920,65201,17674,13335,65061,22223,21990,22776,3732,25503,2339,37412,35695,15274,
19656,51809,22374,20869,14424,46579,51390,52278,10819,42672,40285,48642,54624,64522,57999,9787,
55636,33902,17796,38074,26281,30950,26209,18451,28426,33891,37088,14105,4134,43748,34042,53774,
55315,44118,39759,44004,40762,37511,42226,50979,52292,56762,16982,3335,35461,2778,55409,26255,
10152,53913,35349,46939,43644,23132,33839,56544,16358,35735,30028,62259,30775,10335,10424,14522,
5811,36002,52033,45314,27853,23152,49350,30541,25474,37680,30629,33038,21519,45050,15613,6409,
5057,15898,16475,56782,61313,22278,55715,61505,23549,22098,47590,10903,59904,59412,29022,50035,
30689,48429,19362,21273,2015,37178,59377,62187,30815,59745,39627,52830,49700,1117,47832,12289,
15485,19855,10008,49690,34944,9182,48082,55516,12213,52189,45969,41678,54537,39218,37565,26323,
32177,64492,44183,43197,64243,2780,39780,61613,6823,3852,11275,39059,15542,55165,37106,43490,
5293,17201,21979,35117,43223,18843,65092,30798,5958,3061,54267,51070,34460,9505,49481,18027,
59900,56849,62311,8361,42269,28438,2408,3307,11837,35822,43920,16896,42749,31006,56803,36300,
52318,56298,47590,21025,55562,2470,62707,8373,63784,13895,52048,45602,47547,48036,5710,45257,
12446,32524,57597,63044,46746,59458,45939,37212,55598,5223,32214,42505,65016,11924,44656,30818,
18551,19240,64848,18303,48616,54378,42403,28509,16183,23146,48208,62325,61719,29739,65113,29543,
35516,34094,57563,37261,11742,39543,6537,7724,37862,9856,28693,49391,10218,54192,42083,61027,
64486,49418,62609,59395,38885,1787,31752,12865,36946,778,24955,38714,49464,39093,20190,55832,
51558,53802,22199,55392,62090,31555,11185,474,60817,40938,46303,27385,22152,2079,60928,45044,
20363,29632,20670,57824,36290,18664,65241,63123,51743,24956,16161,37687,50012,24483,52896,3031,
1682,46120,61695,47232,8916,50075,42592,27604,331,58209,43737,4119,3831,16788,63432,2081,
44823,38963,23544,40980,11552,65535,42125,50042,50361,26467,1053,44129,61384,55587,62089,52991,
3287,48420,43223,39073,54827,16110,22053,21009,52161,28443,10916,17635,60573,17198,6779,54497,
52543,44812,54805,50834,40709,38620,42836,60980,10240,45799,8777,26826,50192,23658,35877,47612,
29432,46048,57874,36601,19556,42292,30579,27638,14174,52945,6400,21938,63047,18393,302,3016,
14760,46781,5380,27384,9895,46524,27789,51294,3587,22445,54820,837,40839,1601,16388,2163,
14965,40186,2540,13982,61031,11995,30144,45881,54276,41977,742,63124,63805,20299,5089,38637,
65127,2250,2012,37493,27339,51252,60807,65428,20312,33762,59558,34633,59823,2170,48784,25655,
2494,27177,6851,33926,13651,26142,24005,15649,158,11517,29499,13880,55546,8051,9165,30222,
36749,57480,7133,16883,44621,42946,51428,31243,65014,1950,54564,46749,18674,3412,4268,28802,
47968,19998,55891,51278,36765,15720,8319,63942,51292,23706,59218,52013,58420,15843,36485,57844,
14830,60865,53595,41033,5206,18550,61019,6266,32901,29107,40492,45657,63172,4045,47795,37914,
20135,26303,19899,61861,2504,47627,26593,17146,29805,27795,40700,591,9045,58228,2625,20703,
43255,55794,5773,2038,46431,53066,53041,21431,61840,41189,26299,33226,64760,8351,43786,48625,
1831,2827,25901,64018,60461,52,56384,26782,55894,4725,23544,3874,65463,39982,19970,10120,
51658,50277,24603,9415,140,62254,49309,48738,59049,55073,21732,35678,10061,42608,18565,7310,
41353,34964,53866,19253,30940,10153,27567,13515,34292,18498,34076,61865,56839,20998,898,63363,
13652,41746,4870,39675,7470,29153,16472,19028,34328,24617,14395,20074,37702,40831,23905,21531,
21497,49425,2528,20752,13317,22503,64504,60329,11309,35445,64607,17280,38322,44110,56011,25320,
25142,5861,6312,47810,3037,58257,64415,9921,21864,14982,35227,30462,7931,33498,4486,32713,
32913,41418,51012,21239,58834,41758,27496,20109,28641,14004,24762,41391,8234,30618,31877,54980,
32315,34252,53923,32606,44993,53609,55354,45730,57692,6726,35336,35758,7628,15601,56080,59830,
21076,47048,58689,17636,9957,32858,53127,9359,61395,45944,33419,61835,21214,48977,20741,37303,
24728,63845,58142,38472,62839,56182,50073,48402,21420,30003,14079,61848,38595,1547,5474,64483,
9197,3476,64041,36079,51845,59632,1498,26896,1199,17734,3134,23018,27605,47324,9516,12905,
28266,32127,693,9025,48140,46274,55555,63511,27813,25778,57828,27088,11661,25741,41206,55676,
45910,55515,6436,4410,5315,28058,9659,50752,16922,7894,10216,44907,52495,400,22233,6476,
5458,43019,44550,54164,39183,40179,36192,62638,10621,48866,16516,13455,40663,38909,15271,12752,
17740,56453,4296,55363,65333,2562,36767,26670,53463,30394,1145,16309,55136,55724,32977,23962,
18566,56531,29749,6682,61960,58259,33356,4907,3167,27409,305,14263,12915,3925,30739,23766,
2713,50895,10358,15775,45576,14522,12356,50733,26510,60326,46917,25952,38668,14865,53020,46051,
659,43826,20816,2543,47200,45197,4520,31083,19671,57626,17589,8442,43798,34748,48375,41992,
14879,8754,6064,5990,9746,64354,4047,51168,32149,37693,36323,12113,30671,42667,57336,4483,
60145,34468,44192,20550,36361,10375,39134,42865,25546,55397,55471,34907,37115,20328,23114,19383,
16306,38637,61533,13703,51586,35636,59959,8190,8035,48837,16153,49256,25703,15670,53421,28705,
37907,42079,37677,27048,35055,26932,19141,48530,31167,39025,16488,55792,25440,54157,54622,14323,
51246,55671,40333,35738,45909,40476,28065,44321,49234,59084,54371,45326,11239,18050,11577,6726,
35336,2773,36272,5501,38634,31671,11782,25985,19364,63390,52845,59064,55850,44212,9931,1214,
50045,22411,49632,23118,51777,55997,64339,25041,62969,48076,49146,27801,18103,3852,59275,57870,
11844,50625,26021,46890,29873,16785,55942,1504,10821,47162,60012,23753,689,34549,32342,60668,
30565,42490,60887,42079,18881,45797,41819,14366,49712,11421,6744,43684,47962,47621,21808,10190,
45951,50336,58891,39578,7548,33044,58699,45276,52976,36383,63904,4994,4241,52691,58900,7417,
30439,23336,6366,6000,1577,37109,46956,15441,63188,23507,35638,30764,4771,52602,42981,55788,
7780,43222,7992,42433,266,3730,42105,41484,56172,8331,19843,12353,9258,43492,19064,2865,
22826,31455,21944,58592,4955,9280,49291,59722,4788,58565,1007,2077,4248,49041,8811,57703,
12701,10755,26496,36526,31069,38100,28803,17861,5336,39986,64918,33011,59149,1380,1128,31658,
10671,51762,23397,65115,37923,53664,21934,54267,51992,19935,7906,44642,49503,59442,53065,17314,
37385,42943,23021,16988,33935,4978,57812,2443,44838,63727,38313,49932,22479,7678,51739,36323,
40958,34509,63533,18144,23468,6694,48117,39547,48233,64322,7395,11086,38967,40098,2525,30966,
3833,33940,48205,43475,33846,34553,29595,36081,61214,37293,39957,64822,10676,49678,1866,43773,
18867,31082,29967,12628,47549,31331,4572,58766,27987,13313,59118,50861,1200,7636,13635,15006,
15776,38075,6161,21943,21725,41238,16387,58711,50114,25109,8614,40346,32645,54810,49451,12812,
58504,30067,47047,29062,48630,3278,2007,37241,4291,36215,10304,12642,50838,27068,34270,8764,
30276,1879,44174,56911,63754,56617,59646,42463,58460,3109,36463,4574,34465,18959,23385,27053,
6776,27716,21012,30684,2455,31394,4972,9166,64082,12309,7339,28397,34104,58469,30086,36600,
44407,52422,46366,49128,23266,56471,2421,38071,8884,44945,15299,17816,55294,29840,43769,23210,
60929,14816,40403,13179,51080,43793,56734,8750,11944,64156,31395,52612,61065,896,37593,23075,
46163,27302,53889,19874,24015,34229,4356,26202,232,3947,40654,21793,30585,49551,56592,63293,
6608,58212,52233,7226,52947,56358,42697,26815,54300,63056,7551,61345,7606,25373,1673,20282,
29927,16821,58318,54760,44301,37750,33201,62713,8252,39970,21725,62803,36446,11665,16663,48581,
42778,17525,31312,42285,11177,25528,47036,41021,23202,8580,18632,17257,21555,36627,23853,35618,
32354,61861,915,12881,51584,61332,17194,8893,10537,27632,6571,28177,56500,21730,23959,56711,
33201,51922,3369,55227,7542,11021,65085,27667,38201,20678,46527,1928,30790,32654,38867,24572,
14429,11202,23824,49583,21177,42188,57122,8953,25854,19616,14594,38949,27406,29157,17296,42999,
27672,13486,34309,53198,29127,39108,49491,50697,56567,3678,28093,64968,43515,24492,4950,50716,
22468,52699,35504,12879,62041,64480,24206,14133,57791,8643,9490,62228,14359,2792,36579,49806,
44453,42434,3399,34735,31712,11640,50550,62298,36175,19621,42170,41370,55495,3899,86,35299,
33893,44656,44082,34772,19635,17003,35456,31536,7263,5063,7532,4232,37055,59087,21228,63345,
62594,5471,52564,9498,11055,43373,65111,32944,14047,62822,63206,65445,41343,15356,38472,15393,
8367,14448,57912,36674,65205,26617,55675,36390,22546,10439,24406,56540,57250,8798,55256,11302,
29418,30367,47369,7578,3012,61497,9359,29968,21748,11852,54049,14728,61082,8561,13285,31667,
63144,31797,54725,59539,48390,59608,20461,52302,48835,58052,13697,4079,5651,14029,29991,40708,
51218,48001,31878,18810,17437,33780,5067,27073,51774,64688,44325,21943,32206,29720,58343,54538,
49182,62413,19204,9334,12798,51059,7216,48889,47620,51401,4664,45657,62314,12325,26643,30414,
16616,24245,20442,8025,10138,14493,1329,48906,37605,50294,61736,22739,47500,5634,43272,38774,
56652,7437,10559,61449,6028,51422,38626,35874,5493,11344,27131,50678,16925,47064,1216,47815,
28889,59786,40059,63654,22857,1202,46290,4096,4691,40605,63823,48924,8402,19189,27099,21958,
44585,43066,7516,13067,16711,47014,37716,43736,58827,10421,54744,28747,25261,59765,18875,57596,
44069,53072,42494,61127,28466,36040,32462,49299,41611,47783,22358,56797,25323,3607,31300,43418,
9663,22781,37258,27468,8435,28074,18927,9659,60765,41174,6212,36087,49816,7546,15290,56780,
49971,28904,11247,16785,40720,16453,23586,12796,39976,64087,54211,41554,19115,14677,29377,61609,
25697,35855,60274,17829,32985,46011,32526,48458,36535,41926,35235,8815,56954,51556,28898,7069,
3117,40248,54052,62355,52807,11292,58675,48870,9163,40716,6965,49561,60465,64732,60581,3931,
7906,46574,6387,2818,3753,25957,31675,33117,54615,53090,55272,10369,20066,36751,12322,27062,
63980,35393,56735,37728,59396,16229,61480,7085,47961,54098,6169,65144,61318,44617,1831,22966,
42333,3671,61391,2777,58484,58514,11025,2447,42876,17825,33860,33786,64745,41648,18540,53683,
297,22003,1005,10272,1117,18966,53809,2042,35672,8436,64073,58531,34226,65068,459,9048,
51827,61298,30108,1009,1045,25377,47492,51400,30928,5357,65090,37803,64428,53223,6297,1077,
16891,25901,13780,18471,57817,30882,64295,59647,34073,4581,29776,28426,3692,26879,55474,21798,
36432,18351,51643,6848,61692,60210,56109,35411,26142,44910,20332,18141,50304,50063,62545,54252,
42899,63238,62145,56498,29524,4526,1385,7616,45887,39680,14686,50949,52682,38813,49327,62841,
39761,6432,11077,5116,35496,7879,48608,30260,37593,21198,6699,48293,37330,45857,3317,3035,
24072,40373,10048,10407,16281,46826,38327,27503,29624,58486,35620,43571,32227,15210,26588,29641,
46808,5764,34770,57665,31148,10799,44978,44816,42019,44383,41438,57489,42343,59350,27615,54348,
31042,64820,61513,29483,62199,43941,50146,17990,26053,19399,56024,2898,27887,22076,32133,62032,
47177,65254,14731,46718,18390,36863,42554,41842,36501,62208,31807,35513,19150,44816,6135,9894,
5961,53388,55587,1646,38234,18692,32713,12604,22782,4746,29513,20126,57613,56387,36032,48556,
65135,56257,61202,51431,65501,12064,38912,27661,27145,161,64053,38615,15946,28241,4750,60282,
46527,56975,27448,36797,54991,17616,28021,21986,55021,37947,34129,43567,46330,36192,48046,1020,
17650,9305,64031,32314,36166,45177,61174,48347,16076,44430,3813,25796,24343,14516,38328,29918,
58963,47370,56414,64645,58403,10314,43478,40398,24739,30721,64493,13966,34448,34645,52520,32925,
5178,53115,28370,46893,8059,21760,1797,11389,5308,9594,15232,29855,44964,51090,15625,54282,
13089,52574,35454,44952,22570,20484,48429,32133,38587,64958,57117,1824,49229,23433,63958,35534,
16415,64949,45948,6792,59488,17557,59299,59702,29535,19678,20364,22235,26013,49682,2464,62693,
35230,26050,36520,45795,47256,9539,55733,18814,26242,43457,20532,44678,24881,14137,810,61525,
28810,27032,39914,31710,43629,51071,6191,10548,58099,43882,65032,20275,9254,16228,65139,37693,
59782,12561,16649,36730,63270,63019,15950,30585,55924,22418,3760,22712,16131,11863,18835,33468,
2454,53915,16344,12067,48397,57554,44053,5687,3073,32491,47384,24583,60848,2142,51411,15421,
18825,35223,27570,36972,48793,60163,43668,38376,35195,64689,30927,15542,12348,37059,10375,52174,
64965,1472,35959,28574,19001,56534,52647,17930,54470,14129,39857,40874,35823,43405,28701,39363,
18857,14999,58020,19147,15729,64398,54035,18048,14172,21826,45951,33026,41552,53287,46161,29338,
19840,5122,12787,19083,59077,6222,49549,5361,51652,9291,19331,18422,27044,29873,2764,8491,
11610,54675,23469,28333,4254,58749,54379,65152,47699,11323,62367,42871,17860,19410,29559,62173,
19932,35985,35243,23156,35688,61810,28278,60763,46568,38718,49444,39838,14461,1657,51872,59544,
42420,58364,17819,7592,35575,16709,26244,63583,47839,26982,9013,19655,28654,4822,32113,31775,
21674,10279,9748,16112,40989,29807,9822,37980,60544,31907,210,43964,969,12890,50613,4262,
11172,55622,39275,31901,23268,36193,55547,8289,56190,30548,57896,2855,36757,18082,9857,42922,
13759,34984,19804,59659,24212,17513,21854,59287,47563,3189,34866,65301,49579,58884,5122,64912,
12600,36039,29117,58048,28743,26996,52601,62078,23359,33585,13865,64757,8888,1115,3254,60645,
3960,34033,40654,13191,30864,56602,20408,53412,28857,30152,10197,45874,28780,14921,2235,2588,
9181,39303,54912,26342,32976,38092,55001,37770,51255,45716,30104,18880,50750,44173,19072,27911,
21482,39461,5959,28959,30241,32901,31714,33761,28964,37143,32745,30455,16964,64858,16335,21103,
12979,39266,38910,52689,31139,13877,25722,11474,61568,54029,47883,8346,17377,2720,39212,33497,
38420,51077,750,60113,10195,51362,43978,14477,5787,61629,1486,40485,8495,58843,10074,52815,
28264,18577,63680,6270,24362,10012,64854,42036,27122,63057,3021,15568,56214,17560,52315,52636,
64343,24001,42134,11333,569,4808,49783,39424,35181,10112,47950,49125,55576,44118,39472,65003,
34169,59410,61462,57666,9473,7471,25472,23541,34572,31195,13334,57340,44367,28795,62300,49391,
40975,31268,9815,46289,44204,45621,49139,61039,50698,17084,25154,65385,31503,53615,33254,39634,
53521,26236,41494,7225,47511,35915,43234,13508,15213,56565,49018,22697,36463,38579,46084,35038,
31656,31574,15522,21180,21376,63051,5014,15557,33627,53149,43728,6306,29457,59643,21456,7330,
26085,48013,39416,19030,24480,31736,5785,27648,40193,60298,42052,26364,53273,37603,2951,47546,
57773,17003,61294,216,28199,6596,44313,23488,47004,38758,17041,44896,60319,29644,23046,19185,
15162,40299,62653,30611,4985,46903,52287,20965,50479,16194,25175,94,17355,39745,34527,47852,
42478,26013,5778,23879,41222,21282,53360,21053,39714,15947,63356,21967,12820,52121,62503,15375,
26428,46021,58129,2616,24879,9798,42978,7611,52846,38630,32544,33145,14176,41926,43104,63342,
40018,36154,25708,26047,62530,63831,29094,10574,46309,387,44119,1688,39137,22376,31783,31968,
34802,59051,21037,53460,20870,38811,55053,52007,50722,41676,31890,2754,18497,28368,29293,14739,
47163,53305,6996,18809,29214,37563,32756,17144,46498,11982,14731,16680,822,31593,50813,29366,
32968,5709,24022,62687,22525,37971,44966,34667,59295,15592,23798,38797,53443,62074,42352,29064,
22538,19745,21256,4925,63086,65045,10530,30171,34518,27849,24964,14181,14896,58970,46179,23172,
53795,53396,57728,39671,41080,15466,54392,64070,41371,25944,24732,18155,20104,47314,28637,42594,
3537,51488,47658,46668,55084,62271,42723,36976,1177,50070,18938,53827,381,20474,40161,51422,
13350,31226,2163,3532,24589,39956,20856,25733,45089,1364,4011,54295,49682,60221,7731,24757,
5633,12965,64618,49865,65504,51772,31563,59728,11005,63192,42170,30126,51573,45489,15002,6175,
27989,57678,62376,25595,52785,21700,37146,29576,32187,32447,44813,10351,40169,54262,51914,31844,
57985,61125,56002,62517,37271,29778,33077,11105,33983,61120,28421,26067,55868,48106,62983,54419,
58065,7979,40147,60714,38735,36812,15182,12907,23214,17829,45839,23888,51302,31949,59911,27342,
6391,33171,64267,36676,28474,41328,21693,50567,23859,45646,6391,9815,33490,39241,25629,20368,
18135,10205,38959,13220,17926,41941,64460,55441,52553,62374,42069,19738,34725,22023,19238,23416,
59581,56147,42891,41465,16779,55237,21550,19103,5575,31772,16347,7209,53220,40050,51259,33108,
61281,47115,10360,62490,12319,18513,42554,45389,1556,42279,51842,8453,25025,7262,17579,44151,
35444,60888,39427,9466,52822,47901,13329,53258,58628,27987,8863,2336,50069,12522,35960,31052,
33379,8513,41658,29882,51495,23233,61510,47713,61441,62043,27440,45094,14676,11063,53339,4222,
17436,43142,32931,43098,57645,779,64076,30287,22282,5053,2458,34625,44669,57172,13654,872,
55334,59196,36284,11464,41177,48304,62901,13394,12284,14693,47314,9311,1275,3126,26929,48221,
6972,1408,30291,9289,1791,31401,32236,16992,12469,35982,42619,4664,54550,22474,65145,23363,
56654,60122,17641,828,29043,31653,36882,31279,14336,38887,11571,34556,59649,8509,48660,11003,
16455,37704,110,4625,27820,37138,8936,43850,35348,2657,27872,16719,57414,46472,29997,10856,
4753,27207,17991,28968,61493,10550,8307,27215,30790,47880,3164,19124,65306,18140,63576,53156,
10142,8507,40805,6769,32820,50703,11635,4937,56533,61142,34025,13678,32455,44164,31143,32638,
37140,49919,47824,32869,24892,40776,35055,59454,30972,54,62672,20809,3880,31535,39544,52821,
31921,19515,22808,34232,36212,36798,18498,18792,24398,52560,63663,43347,44870,6958,57993,20175,
16628,26357,40307,47641,44806,63458,9357,49113,36660,41835,21217,3456,10860,19091,61326,48744,
21210,44726,27204,32119,12496,27527,52042,62011,23256,36649,58412,3773,18923,56389,17260,19214,
10829,58086,14562,14808,11041,46842,11759,64740,43901,51842,37046,47472,35511,10394,35736,32613,
28898,51934,55540,27969,63790,27587,46421,42405,19859,42938,10302,53557,56147,37129,4644,4386,
31470,38524,29521,64773,39138,3626,34544,40537,56531,54519,6105,17163,45182,29015,57161,10802,
27567,63440,28889,18118,30687,16384,57030,6287,29746,30852,25036,25011,42342,40253,65465,24586,
6489,64005,46838,51663,6293,63944,58150,13161,36659,43301,36066,14135,50915,14290,38861,60648,
27975,18286,31148,44515,7209,23311,57201,9317,1717,41175,37160,2400,2205,26004,59731,52137,
39458,18055,62510,54181,43663,18999,28296,52841,8638,48999,35858,23710,9262,43657,17196,21139,
11917,11666,49,34530,37349,10194,25822,62357,65479,56994,48098,60968,30163,26576,45598,16729,
29456,20677,35347,39551,39145,37198,27675,27280,41652,50169,36043,5116,51030,22632,9859,43370,
28161,63835,20327,33273,54842,59833,50448,56374,39087,29909,36074,18768,35703,65374,41819,50981,
23319,39832,40839,64619,43916,43885,43968,1854,53372,48554,31924,34290,41453,17121,9185,29110,
23715,44990,7069,6146,22082,9835,39696,60772,6202,53423,21913,59787,33684,43139,15875,9312,
58443,51923,5330,55120,21283,60834,60655,31794,2924,30612,26651,35134,27629,32028,18450,45975,
5026,64113,32389,28446,11207,32564,63471,4818,6788,54001,34714,60851,15805,16522,46911,3026,
14033,23096,2130,5656,30434,55070,15587,51142,63619,18184,753,41137,60923,16961,6555,51631,
36085,29595,37961,36814,23640,28079,53622,22273,4699,63692,16343,58886,2397,61519,1064,55061,
34223,50547,29872,65142,63045,43412,5913,53866,20429,28891,21249,20655,24005,19445,33503,29532,
9372,28357,50624,62596,36555,51862,57580,50245,57736,45182,38334,10625,7032,39633,18851,1828,
59086,19776,44306,45078,50116,2587,5441,587,21101,21479,12086,1960,2315,17643,7932,51472,
39493,14310,62512,45636,55927,36013,14861,4529,58959,37817,20752,49829,57848,60990,42847,9808,
15788,37038,43895,28334,39835,59389,55185,45961,19415,17832,17887,55848,9117,53043,37344,4742,
41641,60092,20950,64753,57112,21208,56294,33739,19628,53640,39350,41323,33190,23665,15732,33447,
51214,53067,1076,24937,19899,27420,43420,24769,61492,32742,48056,33277,15988,39880,2258,17700,
23570,61292,58438,10973,13099,63476,25789,11158,15080,31821,43377,33080,126,44307,45702,20887,
60410,65304,55151,54420,20955,49024,2903,31207,48086,34622,9582,55040,20955,59457,23354,59222,
41783,37046,18346,34008,37575,59321,99,46999,34853,56875,43529,50407,16994,13516,44272,55418,
28951,8161,51609,24957,10863,50804,8863,10334,12688,32249,42205,38304,8597,24014,59050,48359,
58971,9249,41663,51961,19930,34936,32648,25795,50612,26998,32077,57102,17170,21377,30661,39578,
40452,32939,52717,24633,41796,57630,12794,60996,10025,59802,34462,29041,56809,2374,23207,64200,
22683,6059,33006,31923,12797,54411,27414,19057,35571,6687,40365,32922,20696,48873,4895,17184,
20901,36349,36439,10633,4486,3717,727,1613,22607,55749,37250,52474,6663,31095,54981,12558,
60247,48784,45323,13388,11525,48185,18955,46404,42762,33951,34119,47089,36226,25313,14764,59476,
12485,8778,3169,23250,38575,36476,51938,56745,12804,49561,9845,1491,5764,39504,19034,29249,
15759,38221,62531,2799,4558,33090,25568,18527,25352,38176,10804,32462,49005,51389,17951,46338,
1109,56492,20427,12706,44064,11738,9073,41090,36756,37434,62212,46755,30480,13022,49257,47393,
4820,38924,49083,40710,39809,274,52863,32150,47842,25354,57167,49279,41799,22696,16412,36605,
62645,31091,60040,52486,62308,57171,21818,51532,25733,50987,37031,36818,59388,40586,7061,22968,
42063,39164,41421,46426,55652,59349,8272,7883,33036,2501,55330,15367,4016,26222,28324,61970,
23368,10604,49350,46350,64205,9992,18016,3530,43722,3051,43839,16925,24166,20636,1264,52809,
39402,4925,19943,50434,8977,22800,8170,64871,31463,28258,15600,65083,44816,23309,57467,55704,
48955,8989,35214,44705,12206,50845,23474,3119,62860,6450,47023,10728,51582,32844,33315,13629,
39436,5092,36626,64573,42868,26868,40845,55666,30356,59579,395,41815,18546,39510,52905,24166,
54569,12298,41680,26575,24068,33605,16264,41775,54463,10723,47625,26703,2646,61812,31671,35594,
27695,5810,12397,56848,20069,11266,57433,41253,53801,48592,59288,62817,54244,50443,43266,48287,
20080,35883,10201,39960,49893,63891,51669,10975,42806,51892,35904,20203,133,7983,10211,31444,
14033,56594,28039,19130,45484,3107,22882,42269,43046,34270,27412,4413,56745,6494,51971,17259,
65433,15431,32371,39938,45307,7056,12345,7337,53630,18388,55563,57796,57587,23699,13133,61532,
6120,46247,27873,39326,14926,30025,30523,5856,36764,21473,19994,14702,32887,41695,20354,31330,
51159,24992,8564,25205,33611,5384,1859,6725,19700,38714,20801,1195,8085,54791,52195,33608,
45478,62491,36977,5226,32209,23793,43663,27969,59438,42485,31946,17369,34788,14800,53655,39363,
37959,36509,42267,46678,57769,15859,22079,2938,16697,548,39318,19930,64225,53525,31451,49541,
43944,21624,29891,21198,22863,53255,60488,52020,23167,52459,20026,65189,13470,10689,12010,61606,
9671,9300,53286,35122,17567,12919,52056,21040,48469,63611,63224,1953,39822,31916,1729,38430,
32253,32328,21406,38545,6159,39673,45528,32119,30528,3673,36219,55488,38807,2450,39549,25511,
29702,10456,40993,9876,34651,60026,11807,15331,23042,43553,392,9265,38544,46954,27161,20366,
23051,51320,39106,25876,51455,34371,14534,47258,53089,18861,50341,7516,22196,3265,41952,29361,
48589,15819,16452,36290,35583,64670,6945,38552,35291,24101,23710,19065,62870,44402,7832,4829,
1041,21944,56799,42360,63046,41467,37534,651,7116,62179,10944,36761,50863,59211,61192,3964,
9044,45696,65150,37301,48626,58447,58032,50666,46149,34356,7004,46475,45992,23523,10174,45102,
32134,21873,27835,5501,37572,12347,20150,18486,39429,23174,2209,47959,17720,52877,29639,36016,
15790,9598,35041,49549,27916,33626,20387,1152,28202,12070,20469,3402,64424,43605,9378,24896,
20539,41526,8597,11371,60796,42978,57138,27685,60487,33274,13187,2980,61438,12148,62521,1546,
57541,33920,10349,51532,41829,8390,64681,2054,16988,26325,63982,10879,59566,34128,18375,42579,
50786,17031,26397,60377,33796,48820,50377,34804,32271,40082,719,54201,36126,37899,61678,44206,
21530,33544,62943,5060,62643,26560,56329,7636,6895,7890,56908,25091,13961,31372,34031,42474,
47219,12711,55597,14988,29558,21842,65480,60807,24508,5253,34430,18194,244,1149,37594,26301,
59978,27327,44769,56778,16080,13637,60847,27142,35457,49488,12511,42981,30858,31864,29452,18529,
38179,49828,5118,6674,60512,23365,18619,41240,36393,29034,36834,55452,29739,26448,26500,43061,
57659,2569,10692,21705,55404,36382,41473,157,1322,20163,908,58363,17407,13315,17567,15910,
24647,57320,3274,17647,37477,52664,58241,56494,52700,8949,56512,7298,36523,9969,32460,45500,
27470,15231,30490,42595,49496,22383,40972,1660,18491,26551,53949,55370,7745,52749,10042,29492,
441,668,53162,57301,851,2494,23005,13475,8408,15038,19187,15747,51320,62329,96,52660,
39015,5673,54365,18106,4529,42118,3477,45022,61170,3433,49063,54144,36553,37188,38183,120,
8454,51070,4148,36141,44767,45405,13409,28656,50542,50177,44503,58733,17112,17796,25713,43831,
56546,37401,19239,63432,31348,52401,8686,61947,1858,64023,30209,26702,2851,181,35582,63135,
49017,43188,30561,42217,6030,11570,23977,51420,14975,30329,4707,11356,37238,24527,2731,33684,
57741,6194,935,28850,41395,38296,1935,26804,12008,54687,24177,27198,20800,50841,36396,3146,
4229,1305,22967,21526,31196,26237,60615,23049,57548,1657,45086,51211,32693,33133,46434,26099,
24561,62677,63694,37365,43354,37490,62641,64003,15922,29444,46468,11500,30403,2590,20404,8101,
25663,3456,44838,61883,18784,46622,37063,38257,38316,26249,34148,52986,42052,29627,20701,17947,
199,39642,38630,19012,49,38411,64123,13220,27749,43050,47357,28884,35934,49091,14330,26985,
31233,44498,56192,63371,17851,62740,43934,32938,25375,7072,746,41427,21875,39878,60315,5698,
65500,157,31230,37038,36611,23436,31005,12872,40234,24815,11560,61018,30656,64825,5154,52052,
41211,43660,22223,54919,57707,55020,6487,50707,62574,29398,62437,37699,33865,18418,25246,3553,
47940,22992,26347,6919,13233,54693,6055,10210,62223,19325,6096,35877,23618,59317,36752,47482,
43313,26340,56522,63259,7560,13810,16755,37978,12832,7543,48941,32216,9570,7046,30927,62784,
31407,27334,36201,47820,33680,35509,4391,21960,65133,41346,10649,62299,37462,22387,8393,24999,
26154,15118,20591,37273,43050,2012,43098,5879,20848,35694,52209,8646,49613,45663,11628,2194,
61712,24917,34683,32120,20423,39260,63262,24986,38807,39867,8128,14587,6997,2478,3025,27334,
33471,13309,42579,17752,45548,51893,7730,38677,61547,60389,59436,59774,43179,4172,43070,48001,
2792,29809,29476,35043,39669,20102,63243,27424,58237,45436,64597,41115,16167,50484,45269,53882,
48784,35046,21027,34388,39474,4416,62657,5200,38476,16527,13400,47986,8733,10520,50545,5914,
46730,52767,12773,23168,11402,17022,41030,24817,15568,53099,26372,21630,49126,13509,21216,55115,
25621,27246,44380,9105,54711,16813,57753,36406,26983,26667,34826,13708,59927,20937,42118,63162,
31752,21155,26750,13851,7003,37700,11423,7752,15134,23153,32015,33656,15355,7236,44112,12114,
36483,2121,63460,59707,15741,57064,18181,50144,25227,12509,24587,52582,36690,48185,8,19919,
2804,61357,17963,4722,14912,14517,43598,31196,21153,41921,24232,43628,10402,40078,53735,27856,
44560,36588,33674,5894,59215,35299,51433,31654,65080,52439,57030,35585,35253,25465,23055,36805,
11527,28334,11775,54841,23003,49524,13122,34279,2422,39179,32292,49618,18382,40207,19185,7687,
25757,47402,55422,33741,14009,35205,50831,24578,41141,27288,36667,40580,56750,15779,46599,24829,
12704,47241,3094,20560,18412,49485,28363,8165,6266,23396,59927,53747,14409,27071,43726,26695,
32484,44067,20318,55855,36806,10826,33788,14500,61959,63206,5341,21443,22805,6690,26717,29044,
11703,1917,18472,24083,2726,8886,15245,38435,24038,59033,58448,33766,12255,41964,54309,8553,
39422,9936,34780,45625,23703,44706,25943,17486,11602,32132,47569,64467,25088,50002,20535,33982,
37729,17590,15513,1058,60959,45609,56563,30232,34146,47295,6526,25757,60995,13556,61611,61349,
32351,23057,21562,42375,50565,55192,14654,40028,20515,16656,6201,19610,4466,5683,15944,51156,
58491,26768,63276,15042,5070,19873,10833,44281,42904,53155,50897,53253,14638,35120,62970,24744,
17349,51233,51960,36931,62058,53562,32159,42023,46205,7218,40951,35105,15948,20392,17175,2172,
64245,55462,63599,30899,9145,21604,64382,6334,57489,58144,25835,28598,15772,54123,43057,61210,
37960,11825,45888,17973,37976,55125,12683,13097,21401,32668,21048,17296,4889,46911,38024,475,
34324,15461,32554,6857,30558,10537,37208,4277,61628,18430,44981,53357,49859,58430,16760,6779,
1589,46431,45666,50524,117,26446,39624,57449,40815,29464,12596,40327,44109,58460,36475,9205,
17391,8130,63972,52471,1164,38243,54454,44265,28499,9565,11398,35808,6193,21017,64972,27074,
2567,60190,47393,22652,9712,15211,8773,11445,7641,54708,37596,50815,65428,9168,25254,32170,
42751,1354,42503,16987,48808,25551,23452,18399,9586,8478,1064,64507,12941,56384,8543,9299,
49958,12976,45228,47703,38133,51216,21089,29128,4196,31441,38858,17049,19654,49181,33443,5224,
56954,35819,44588,3318,2427,54641,46732,15895,45000,59349,23118,15593,29602,29972,4444,32442,
19233,52365,30803,2283,2208,41866,9924,62590,106,10511,27230,15570,16389,7344,35254,17122,
49049,14739,45455,49432,48285,52036,43875,6282,61878,64515,63983,57396,57746,5385,10318,59971,
10192,7594,52487,35958,62321,9696,5351,13405,42898,50063,44219,43690,12966,3873,6315,23816,
11064,25244,63115,45282,11529,41256,3770,16916,48519,32898,3053,57807,3148,55640,49898,31102,
41076,37241,10499,26098,4713,42078,52543,10346,31811,51671,20910,54727,26593,14911,16148,48621,
49993,14417,60104,57685,44341,65316,14526,17184,25325,13108,90,15215,47052,31329,52457,14282,
44412,54769,2887,1699,46204,42670,31986,55642,30879,55534,65103,15475,23802,41423,20990,61461,
13090,3141,21830,12453,4634,5580,10899,40666,54071,47370,6421,61423,17180,22515,45029,36147,
10631,63542,8050,969,61870,63231,52035,9988,30643,53456,8821,56229,18666,54415,12077,44865,
32750,12912,60518,23706,48625,32971,55616,30103,41833,56800,9785,14154,62309,45490,9559,836,
9005,10585,56031,33220,24458,56787,4460,45729,2918,39749,30208,45688,64213,31972,54918,8530,
24143,16941,17449,6630,34813,16511,50061,15257,49432,47791,59796,32754,48547,2245,49963,7133,
23185,26519,28316,55574,14127,8850,19096,54256,26702,34595,25066,34021,64089,42074,17727,1341,
57526,21606,59929,27026,35822,4499,13579,64998,20231,31405,7177,6358,4903,13473,15036,55327,
45645,42709,13226,11674,36737,60021,24803,49969,8685,26667,63028,27181,7044,22990,56664,40705,
45939,21661,23536,12351,31936,51329,58572,36573,7922,18024,10206,33937,31592,40261,15230,17734,
39164,10895,45468,26196,42851,18393,58041,7190,63033,40621,11395,47303,59440,7804,27255,56791,
53119,55540,40241,63381,13278,11068,28507,15101,37434,19140,30819,19926,59000,3881,8639,57460,
32834,16384,36458,21273,54029,48015,506,26362,35216,14305,23030,34802,27547,9775,54033,44231,
51288,22507,40166,26488,18692,16519,23840,3508,26417,9414,29659,12350,11831,63808,48582,65371,
34280,56774,24264,13395,40805,41316,39697,12933,50063,19524,54096,7842,41720,32150,3744,25634,
59314,1156,27831,13437,34144,57292,41721,3273,55688,52787,39451,58896,24194,36370,63726,22480,
44276,60386,29114,41627,25916,56863,39884,12447,40728,44752,9602,63776,3555,44537,65237,46418,
39950,27079,33352,6101,41686,38131,45679,42385,42596,15289,11123,18978,19099,26136,26031,11024,
24707,61512,60053,37555,1614,59884,64400,3394,10855,55208,56294,39352,22713,42554,30418,32,
8046,29292,26087,38464,48115,33421,2054,8492,60526,58923,51903,16077,33116,1504,47319,39802,
42005,2964,3707,30771,51926,6844,41924,21367,48907,55132,49165,3503,35742,4120,64865,4918,
41794,31667,4085,12715,65265,18794,14082,65165,37727,1962,8256,32477,10185,45498,46701,44020,
26386,13967,39869,36761,13846,5080,39791,43282,22716,6673,29279,38765,40835,3951,9609,9823,
18339,53275,13217,25922,19739,16496,6346,27446,45034,30836,2638,23928,35861,4701,36828,14971,
25367,19153,12655,8273,2024,56918,56387,58384,5190,61235,51817,20745,57278,2370,4159,7937,
14300,38858,38841,40091,8850,3269,39074,54880,7023,51971,32390,11348,22711,19789,45539,20364,
62689,57181,64295,48586,58136,57375,9528,56167,8156,21841,42466,14222,22275,42821,65269,34698,
62425,20137,34578,62713,31876,7307,53679,50352,41285,51161,4246,25856,59923,5899,38894,63291,
28609,24846,55532,62401,42576,16521,25601,24341,20607,34116,22297,42602,57880,32533,24972,46683,
39512,18176,30637,18032,4028,1397,17043,56878,52274,62051,41068,41604,10105,50420,206,38211,
31716,50889,11875,28458,10149,60122,65055,64427,59078,45673,24464,60487,2916,32124,18297,8320,
45404,16684,57288,12661,18410,38935,52399,6596,15741,16765,55295,25333,4856,17955,62207,1097,
5416,26735,25742,9749,51926,41797,15850,61981,62021,49054,52583,60884,2081,27842,42916,10908,
7921,119,56042,63208,8390,911,32189,9832,16573,2022,12172,21113,63076,8590,38213,43786,
12001,53598,19216,20069,10902,17539,57477,19010,29785,43284,1479,30165,39964,36550,4447,40724,
42645,37386,25399,7790,59280,62794,2322,55161,24028,39827,48138,19221,38764,19398,43553,13897,
9182,22711,29307,19238,8274,23471,49962,34710,43526,10130,54871,43632,54683,30508,21719,38615,
27909,7948,36742,26023,14762,12574,42365,996,22119,32512,18251,37231,47330,15523,38679,14347,
12176,30013,52420,948,25868,29425,61602,9120,1006,31673,50874,6910,782,56986,17163,6806,
12105,60990,64926,59731,1336,36869,20059,38689,24641,28514,11228,9706,32931,38286,38225,43878,
21970,30212,22748,56139,55120,54919,33961,9128,22839,10746,11340,14475,64981,49302,45607,39147,
16024,42292,42059,32413,35036,49584,27061,3706,53643,37226,137,61245,63216,46298,50936,29898,
56531,40566,9039,53129,39016,53973,47657,5794,34895,24141,54304,47819,29024,36489,60224,36438,
27147,17576,763,36382,27367,52717,6084,13982,24471,35053,8712,26010,55703,14581,21498,55600,
26948,46364,53025,50216,61548,19827,24937,36079,64432,59453,9449,2979,56910,40877,425,19906,
43169,28253,32666,8079,60913,4676,15691,27304,17273,47861,10526,57113,35505,35596,42696,35674,
57025,50538,7582,31959,2302,20323,29053,37429,23372,18987,2193,57219,10192,56165,58165,43587,
35265,3543,19695,43533,2420,16990,33694,37580,29528,64599,1910,50317,55803,20902,18156,26545,
49018,27455,39029,55688,47745,19218,50186,51575,61280,2203,42750,47271,4732,4385,7390,39585,
22760,35253,41095,21758,51219,2665,57254,43647,23603,55188,5099,14919,11027,6063,1065,26949,
58356,45594,28271,37307,9646,21683,42798,52072,23164,43179,10098,61595,52820,2363,4143,46433,
26900,1905,13221,36952,60537,57437,53714,26017,51551,6156,50142,28689,32883,59556,2906,29005,
12087,9109,43035,890,47571,60437,39980,46186,47763,37073,58342,7154,15703,42656,25642,40114,
14652,6595,530,2673,38004,48107,39385,6662,43867,7878,49842,52628,38416,48061,33478,927,
5734,63242,43005,8689,20391,38992,34755,13582,16791,37040,59444,32093,28656,16159,39314,1930,
23028,21656,30906,17345,11797,427,55313,21442,52823,63915,19120,61473,24060,48197,38568,58509,
31267,51689,28370,61795,64635,29740,30558,61493,27036,4657,10450,36992,6760,53515,12094,37133,
26331,55245,63078,45248,28751,17427,41290,47664,50549,22976,51766,15702,57888,8173,44303,55846,
36572,28352,1449,41200,56450,4725,30612,15527,49670,43855,50148,3346,17585,4702,10884,48095,
26498,51215,40148,53410,64567,43832,49591,20525,24608,3643,28970,22765,20953,19175,12976,20491,
63604,9394,33267,37438,4708,33997,2488,6598,52420,44940,17964,56205,38233,26672,17268,61183,
52807,19021,29744,50373,39310,31996,2199,7952,9455,56184,25853,8295,12823,13038,20601,26457,
43039,65012,25027,31096,40185,63626,5065,37792,54826,14291,24842,31342,49379,6319,65115,48038,
36005,41008,37091,46398,35670,29352,53881,50567,54834,14205,40362,41237,20027,46648,6710,13431,
31120,36657,34292,970,49887,60816,63947,38716,179,14669,21712,15141,55599,25579,65120,51772,
10262,55635,35162,32280,55489,23124,20987,41542,55373,839,40225,41361,21910,31632,37298,62251,
37917,64058,40935,40012,27713,22963,48074,6787,34389,51136,45999,34341,14833,24138,31995,50341,
3016,41309,40046,10425,54624,20867,21670,30890,2893,52736,40103,6462,55020,32390,45524,11705,
6969,49516,46401,62911,64846,14434,46427,7705,48339,20999,15291,26425,10746,27365,23597,47291,
25864,54222,17154,42107,51631,1625,34114,27926,30324,1933,16483,842,43301,22186,36224,45356,
35411,50389,63886,15232,63818,25684,51927,13638,58285,6729,32613,37914,46057,50013,22700,48249,
33118,20767,40013,6082,19444,31163,33648,27181,51470,32532,44902,55428,56949,23,59918,6489,
19066,47266,48325,17084,4902,37705,50900,13657,55494,55630,30077,57111,62258,11365,53020,39713,
6230,26009,60716,59571,30980,4905,16262,18284,2332,46602,45058,30303,57029,3448,60577,38903,
37971,57544,53953,18311,48684,7628,441,39688,58994,18345,64192,29750,49068,57717,9936,47622,
32980,23642,23843,59343,5597,49770,16116,3893,27504,40937,32923,45812,34129,13384,15391,14923,
54926,40582,55559,63056,35065,13324,1891,7577,726,11938,23279,26048,14358,10019,36278,4432,
1305,62156,33143,47588,31432,57811,13174,26561,53482,39758,54576,35974,57747,14108,31329,36016,
21787,34612,8629,55005,49155,13199,51771,63548,2839,62592,16854,28148,24236,45952,3406,3635,
41769,42224,48555,23975,35212,837,8911,33420,41280,21049,16911,8083,22858,61716,10249,17948,
22495,41847,15144,25403,44935,17393,27589,65130,12675,32601,53182,64352,394,13466,59428,38927,
50067,34932,63777,42195,56750,38062,23081,22955,32701,25752,24281,20142,56245,28506,26777,41868,
8334,53767,15668,63442,23094,19833,10783,18166,27887,14973,611,16238,5983,42890,10223,38697,
23595,34808,39751,48562,59912,33127,4097,39763,48366,33826,12695,41058,61967,42003,18018,10529,
60966,4122,8445,36834,62197,33884,47286,22269,26144,65410,27052,31103,60509,42504,53590,53162,
28835,15153,56510,30029,57258,52853,30692,46259,60057,31387,50877,11640,58697,15279,33791,19694,
42946,2568,41354,27902,6941,12320,13017,15620,37209,58079,16232,61243,45827,56518,72,58997,
25398,50996,29889,45309,8578,31226,25342,48707,32953,60383,57228,62144,47918,195,62129,2915,
55320,11965,4551,18625,25340,618,57630,39915,61895,3376,56100,14415,54005,10729,54235,27744,
52468,18766,6569,37447,14650,36629,53973,7011,11634,34588,31923,51108,39211,49778,46247,60044,
62373,37144,22138,60245,5709,2020,13351,44730,54460,14276,33818,65401,47312,31847,2490,107,
23997,29156,14769,38540,5493,53848,23630,59492,891,32988,53020,41882,35173,26508,32309,64800,
19089,16061,65267,648,34194,53187,42022,40168,58373,61941,33065,12646,740,47377,51643,8505,
47183,12019,16448,13745,36967,13518,17421,21443,20940,33850,9751,52053,5364,770,4589,16581,
53257,12259,49559,36497,10534,10372,13986,690,3751,16506,40225,7477,30071,43213,56274,33428,
47675,55234,57892,61066,37055,45511,22665,3922,34214,6842,1949,30432,31643,33057,20556,36454,
20722,62614,14980,9274,54927,18344,47206,11376,17332,20557,43331,23864,59390,30411,8593,28642,
13767,45355,44570,53048,60033,50334,55520,54263,8014,51767,7171,1804,2350,35793,32092,12187,
46689,41834,16343,15475,23489,40443,6528,38465,64593,25738,52275,35516,48249,27058,32640,8373,
61414,27994,56976,9867,45110,44789,47427,54225,26639,30521,51693,56657,58072,49256,43570,19391,
16716,34632,45351,2258,38367,38857,62095,18015,44883,7018,62920,40025,6323,52768,23757,38484,
24750,9236,35858,36667,18184,59376,37198,54825,61464,16509,45014,55339,58550,52698,21460,29511,
49809,33076,504,61038,47777,8447,50317,35889,28196,2458,33732,16787,38750,19357,12121,26107,
17966,21573,61531,31272,57273,52147,17900,40741,42580,57339,14825,34514,63726,10648,12197,61832,
52703,33857,49213,42384,45453,6643,60625,8511,47020,18186,16279,24370,53508,50341,64095,35920,
39965,53798,54024,21941,7181,11835,34138,34097,35176,38409,62976,15542,44193,11883,63604,14862,
36693,56622,57289,51738,4418,57636,15758,18387,2331,49437,16647,50332,12143,757,24832,17662,
38728,5927,5405,19330,7943,40285,40536,60778,39410,23407,38066,42780,33622,32843,33741,43259,
33534,43463,1706,46680,51557,25249,6420,55672,7230,62702,39587,26095,6500,36310,46234,61191,
2158,11461,24823,50993,2437,54986,64255,51839,13936,36397,33280,38657,28143,59619,13144,7776,
62566,23966,26253,32672,31931,4213,39966,44899,28841,34126,41765,14480,14714,27340,21505,24160,
41503,41198,46272,65493,1026,17268,52937,43096,22762,4757,29031,39997,59575,51935,33842,45021,
43361,19230,47507,31242,51957,61270,54213,57664,43689,52629,19628,8225,18785,23454,45846,15212,
22652,43817,61834,47652,53439,64656,4052,28364,17067,23506,44925,52939,54289,16506,21560,63499,
32239,21576,6236,14357,39991,6526,18181,64558,37568,17718,32885,35848,48386,22781,29868,6603,
1721,19439,34861,45666,21640,7484,61859,22608,65463,24972,64544,11639,24569,52518,30117,55474,
39568,60917,25603,1564,10157,56410,46956,34931,18433,6109,63204,2701,59842,12703,51739,62585,
6913,53348,47916,37930,14659,14436,7573,56530,12356,7030,6315,10438,41772,9885,17723,65507,
15100,5231,45281,10610,48404,38920,54322,27966,24147,45813,3835,41831,54152,46983,1738,2832,
58169,50058,27117,48599,15816,2323,12734,2695,57439,53776,16034,6921,15898,11700,32392,27747,
10298,30916,57684,3639,16455,42124,44030,55707,52706,28159,65515,51890,21140,24251,46623,51074,
32721,33587,17954,63715,54181,47886,14566,59943,133,58428,38960,57486,1046,18693,64596,52785,
37186,38641,54131,6448,2195,57337,53112,44515,39692,14698,42867,48002,11105,56759,35075,14933,
26047,42938,48196,14617,41494,52303,62574,6554,27037,10965,2963,34417,37158,63484,16081,23728,
27199,52376,1271,25174,3507,33540,53806,28703,59322,28512,63109,29234,14840,42689,31996,14018,
11312,36125,54006,24638,26160,16252,4353,46963,39418,36063,25081,44465,62906,35412,24241,49553,
44794,39480,27734,26747,63957,63089,46860,37304,1719,25980,19736,55308,3698,23719,51503,59958,
23941,1703,22932,7833,54394,45174,55013,55697,27340,9182,50017,17676,11846,27895,31817,62853,
11934,3499,19645,53170,55932,14890,58741,52364,31162,30486,33744,56037,11897,60770,43253,1320,
26071,223,52700,42072,29231,56240,507,64565,15426,32883,8255,8347,64544,18379,5015,53150,
48014,55604,19559,35110,21648,47846,57450,3767,28821,48169,13589,64336,63230,63452,65314,44240,
49072,48147,16330,38438,65083,32841,2276,44263,44923,14202,16132,33443,41800,59178,8183,32467,
65158,61161,19372,48250,60659,43042,27147,4641,49557,50488,28295,24422,52383,11565,12852,29626,
27347,56295,23913,30587,12777,5370,60283,57157,36936,32164,27526,14327,59003,45418,10542,64771,
24357,14427,4761,18030,15815,35863,1795,62729,63346,46789,39334,10137,59289,53530,50765,45002,
53620,41339,44752,45755,38685,37400,21643,27274,18213,61576,25107,2165,39264,44380,9930,50858,
63343,54406,11392,22673,30632,23785,19843,1616,34935,33193,43143,830,30048,10926,53321,8600,
8574,37141,51302,28469,21390,35649,23835,54697,17742,19797,48676,22641,31865,58200,27193,34924,
10915,48595,55842,41689,49709,32559,49404,3547,61790,45384,33198,2387,57887,60633,29777,60942,
19245,30790,65209,47455,49461,59282,35741,38401,34992,43214,33254,12401,63757,47564,2511,43984,
64382,9235,49389,37865,40657,46821,32038,4956,387,32988,31943,16744,23913,44978,52187,43277,
16806,18876,1438,14855,9573,9783,36752,59726,50493,60523,60000,51516,45077,42692,53910,26204,
31247,55256,40328,7780,54074,31200,49630,62977,3752,21062,29955,22358,2825,13460,28155,12669,
28752,62654,24050,32897,27874,51500,16751,44310,46961,8414,42735,13227,294,16909,11587,41073,
28704,32571,29941,58511,40374,61431,27294,39041,34621,38428,25681,38876,45835,47567,50067,13062,
1387,1184,53418,22747,51830,36784,5012,62476,26322,18600,53942,11975,3596,4502,41202,30248,
57637,16735,41852,10381,52250,7813,42665,35328,35745,62278,32645,28890,47369,1300,29162,10087,
46485,55112,29581,58848,26468,16337,5838,19792,46249,397,42735,64668,40379,4254,30085,20409,
28842,15484,64053,7206,4238,57048,44567,25514,6561,30649,41918,30835,26776,16022,46913,46026,
28340,4435,41513,4876,1282,49774,65112,24683,45842,4478,2649,42959,36933,52027,16871,1665,
4036,27235,31701,4607,33265,1066,21197,44023,22253,6392,39959,40129,58144,1134,26243,35364,
20619,25793,57244,61959,12103,58548,49002,45688,50463,23333,27540,39056,4347,60306,64953,59956,
45124,55499,28761,55742,13543,37036,20206,15141,21451,56798,15730,8677,19818,29572,18613,64745,
18239,35480,397,59426,46045,48745,19215,546,1893,62206,49311,50050,25876,51873,51311,38589,
53862,3912,28669,28278,22616,19431,7732,12178,34323,27160,56959,57268,13042,53453,56040,9955,
12671,8242,27680,7563,44999,50842,14836,44715,22311,34936,55906,13483,23409,38952,60741,11892,
44571,33348,9391,54096,1799,37500,34255,36446,15621,5268,7154,53997,10386,18055,24167,58841,
34657,38816,27682,43809,13296,31747,26561,55188,50276,30897,16843,44896,27690,112,24921,38770,
19594,50102,46686,46000,40913,11564,55018,2486,62407,7468,22315,3098,10239,46468,8909,24102,
63016,53066,48207,2838,16937,41833,38173,56347,4985,34418,42466,18409,61511,46252,30231,16382,
21102,61863,29154,1288,8721,25557,7994,13027,12824,35704,16431,55907,2833,36082,47916,26180,
44276,13993,49467,55142,9281,52868,3112,43355,58193,29145,58123,49778,6663,48497,16678,11547,
25905,57320,7602,27239,30058,20611,38794,925,2220,10191,12900,16747,4447,60496,60086,55451,
19348,35613,28516,40319,41580,59814,60767,10544,39374,1274,62272,28502,47874,39547,39199,52618,
18935,49874,47139,20461,19408,27923,38073,9426,27159,52360,63082,13551,36933,28662,18885,56576,
17086,41039,47164,41319,23006,57165,10035,26335,37395,27969,28326,10343,56122,29894,3301,39932,
15339,57901,13959,29851,35559,25266,43648,20827,32761,11586,38112,53581,45216,60146,60633,39207,
15861,13842,49585,33851,16080,43186,39542,21924,12904,55413,5766,64885,35188,64216,6469,37667,
914,12913,10149,2464,39307,1016,51504,17973,18019,57558,47773,27199,19932,12665,33467,44319,
41074,11885,2780,31422,54823,64314,26463,24099,46860,27124,34919,46568,42781,62942,5936,62275,
20972,60951,19166,6961,9901,51441,38642,4815,21374,4529,28861,64422,8709,15706,13273,2732,
52174,9827,38562,21213,56346,409,18669,1383,8125,44857,65079,1989,61876,26225,48336,22585,
23772,5558,2057,43909,59018,21833,59900,9762,63132,9031,34712,24609,29996,61172,38008,2589,
12630,54921,1522,35675,12413,18734,1344,10762,31981,62638,20276,57411,58785,9948,48909,22751,
15432,56905,19172,37836,11198,46191,22373,16572,6675,57750,19917,50847,30741,30586,47207,6620,
26930,30085,22604,47904,5668,54715,42125,29838,43987,15295,23910,19993,41907,35790,20844,56811,
38578,36445,9398,14556,50479,41372,53826,26775,174,50496,56424,51654,52534,7437,52098,19743,
770,6673,27827,23936,41528,64071,14926,35488,41294,28346,19493,1666,7027,25070,62729,12532,
37239,13141,31816,13379,760,31804,32516,25713,28114,54425,62938,72,34663,36418,53436,50471,
16714,21881,61120,64201,62333,42167,11532,17202,19587,17516,44011,44997,11266,63654,57390,58053,
4300,39761,63696,7706,47614,19879,47840,39919,5475,20677,41034,48193,64779,40250,19379,18147,
42804,23168,6171,59104,29287,44233,8608,56082,20351,9000,27192,63189,18747,3508,33907,48318,
50130,32242,15249,28645,13370,51641,28745,37159,41816,28008,11434,26992,1699,18654,44920,29163,
41400,4831,22501,18619,13959,2146,63569,57613,22620,64295,46570,40192,49911,10042,13957,35864,
3416,61417,6087,17979,2266,37189,2642,34969,44447,38619,52073,7524,47387,39844,5457,6522,
34192,51044,49095,56533,54200,38617,64417,19141,38832,46219,10745,10239,42952,32464,54915,58505,
19354,47751,20200,63198,18331,32662,52325,46827,40340,8007,25862,7420,21027,6925,13493,43103,
35521,34414,7703,24880,19946,43748,30956,42304,48586,32127,18888,13372,1768,45195,29238,38653,
28875,3567,12607,20344,16199,18526,60944,16013,23869,40374,44244,4835,49758,45005,64126,10057,
33091,3652,30005,31262,31540,35716,60935,11091,38364,51429,56702,11913,20886,46710,5281,22444,
57696,48551,43039,36584,2912,55766,29999,35890,11757,38851,54137,35063,56748,51731,9390,3844,
14025,56755,26126,32348,5833,24374,19003,23688,57202,55771,6209,42376,62802,1758,40641,62421,
53475,11164,19076,30778,6822,6025,10727,42218,59824,59949,35702,12761,58614,53256,31151,50021,
64369,23310,3741,24907,59550,8818,61508,45271,21416,55373,10652,47830,14146,35893,6750,47646,
4737,139,7654,30779,48397,48462,36787,33311,58064,18776,11937,34543,11386,33356,9585,9158,
9512,43571,14957,9342,9555,22547,2054,59377,57590,49205,7058,27477,51439,20051,35337,8048,
28715,17026,2796,16037,1731,54173,41104,51214,25082,45753,39287,35912,58613,28688,5030,34879,
46902,33513,48655,41390,61757,8202,23802,49841,46701,38659,32280,37303,29391,40266,17708,39973,
29739,54089,47575,50494,21197,43122,29308,6384,57710,6105,53662,28828,17668,45453,2545,6576,
7159,58274,45748,51726,8228,11231,8872,18247,31017,20236,55052,35613,32257,6055,6844,25390,
48778,53161,48671,46681,53684,6950,7409,20708,16685,25036,37306,43651,2907,4624,1822,19171,
33284,32602,11258,6901,54274,45863,15723,58534,58255,42110,59787,30373,9507,45401,27695,55428,
53922,32876,10685,52481,46900,3048,13725,63202,27719,6889,8702,30408,47443,35153,26412,50203,
47762,59324,47953,49474,53422,37641,61752,24199,22971,30393,35794,55264,15395,13582,40653,63478,
16017,15742,37773,54068,3361,40184,58987,2131,24524,64760,60227,21214,35567,4108,27265,22840,
44306,42348,13115,38472,9233,61797,54574,52432,19844,29902,40467,13002,5713,53080,14081,22811,
35348,36976,10716,41891,51348,42531,1925,63013,26851,15924,58346,28169,1283,47778,12830,9159,
25869,22826,16409,1251,11385,25809,32288,25198,52506,61461,13063,21290,3763,29296,50330,9495,
25588,21426,42243,51920,55181,51439,5277,16946,10048,20887,26115,23678,58333,59965,18309,746,
20933,64895,33721,23008,60304,47057,24892,22018,19701,64642,3632,44030,49501,16056,24908,60469,
8901,8280,35786,39831,15028,6419,46200,51098,29989,58427,31744,37549,9606,194,43954,54517,
47320,10503,48553,60292,60494,2243,50783,64486,57196,25501,56606,4160,38105,39458,21724,19888,
60871,4792,29755,41702,18642,60315,7390,32453,60934,20017,18749,31992,64378,57045,27239,23400,
37043,20069,34258,19216,31391,13707,38122,3499,29479,39533,9922,4261,6556,55943,30303,30810,
14446,59893,59078,39178,19049,49736,22687,49382,58975,54977,29936,33504,975,62820,8379,10957,
25080,40468,49919,10827,14198,56668,63645,465,21883,35990,65143,27388,56718,8959,56564,46023,
37121,40305,28126,30952,23930,14963,16326,57461,50899,13230,37081,37396,28426,27048,37663,3712,
16714,46760,56015,54038,34381,16147,58708,26637,25193,31200,17519,65412,64553,17335,33506,6939,
38371,54807,33764,36302,25481,30061,7103,4518,42678,28364,42180,32027,10201,10797,6221,44559,
43042,38653,15708,40267,23693,23668,28344,17965,53161,17238,52367,65331,44604,60135,44254,60955,
35860,20337,36527,46970,54300,39245,16361,65463,51136,33547,64410,62034,26263,37372,50243,9276,
15261,22087,4766,48302,5588,57681,44477,46577,19742,30508,62816,27537,25046,18216,49634,62301,
61177,44300,37959,50363,64278,44047,257,65152,35450,35051,21204,44279,57597,60690,63265,19946,
36542,60561,13036,60845,35090,42134,44139,25550,50080,34635,48226,48769,38032,12107,33293,44116,
3736,2015,41125,49304,10626,60525,24097,58958,21132,28512,32101,53030,58956,10022,14187,7697,
8212,64399,42229,37052,32739,58599,20702,51130,50967,55449,6106,36431,4976,47670,27220,59114,
36474,50673,43578,10819,34934,3379,2336,15183,47865,5072,44703,31422,23030,6640,27591,3636,
16376,33750,51175,32760,52181,1193,45834,2914,8787,28808,28260,45569,2431,15662,14725,9907,
62685,64077,59650,61367,39381,12066,44854,1788,4446,9619,59725,49296,729,21346,13705,6154,
65441,53191,25625,19704,64551,30476,41210,3848,11353,11923,7406,15227,56567,37125,9784,12671,
33443,6360,5457,13707,8892,42798,59836,40458,2461,54591,59898,26766,7176,57493,7432,63863,
38938,57541,2795,51500,17912,13783,25225,34290,49252,23325,40144,15331,29666,48730,44941,60682,
51034,41859,12798,20349,12203,4372,8536,18795,31897,48623,44665,41715,1235,20049,61381,56370,
18142,24631,25282,19928,19786,41257,50054,60560,8796,32835,25379,9900,26455,19177,34561,16188,
56477,12665,50756,29641,1872,27818,332,32947,7909,62754,48921,52521,24887,50752,59338,11879,
18075,2649,17318,65439,47106,3487,10179,51445,4928,3562,32474,16145,52106,63784,12729,44528,
17834,58924,26870,54233,33964,951,4609,30186,30257,30964,30014,22413,6392,14055,57490,58340,
44342,46880,51666,55309,59699,51554,24287,49030,714,12576,35509,18594,40137,53096,32940,59254,
29138,55413,17844,15666,48161,3141,2971,11481,39908,55942,16655,1121,56342,30556,35483,62919,
30144,2354,58757,35602,54492,52311,38774,56873,42922,61493,22567,48476,19997,16544,35879,51761,
57252,3159,38044,51696,35334,53183,44370,84,15159,45378,46248,9012,47495,10749,58204,40200,
1745,28668,5789,13507,46088,6588,39465,15675,40468,3565,20406,53326,2781,3930,13967,25328,
37531,49438,29215,14262,24237,697,34458,20436,51006,43956,22989,5895,37274,14037,23286,54605,
15948,13042,17829,40768,33386,59412,5673,8980,2143,32775,64861,56966,3579,37012,12875,49402,
42767,57210,52905,54392,3459,62639,23844,25769,57648,18007,14589,16774,2223,64147,33083,35141,
24254,59211,49512,55684,47327,3925,4956,64693,40435,14847,34499,14998,16796,18078,32843,12237,
59787,7021,53678,54224,36715,48862,37351,56594,6683,42108,61634,24745,44019,3429,3068,39619,
36590,21725,4779,43456,23355,25949,13185,44200,10103,40504,48990,5337,44814,16917,57147,46833,
35158,5770,24041,36509,53589,30274,51879,54497,40810,12110,18027,9328,36014,10942,14378,14503,
41451,27810,47745,32439,47044,9147,47479,1278,45123,38352,24997,11872,4336,41347,52606,18888,
43330,40813,32804,47651,16387,8593,27740,26915,44241,29931,30160,34970,53256,36259,34226,5953,
30860,56378,48718,45357,54379,54800,42707,45934,46428,10921,64055,1106,57965,13319,5880,32070,
10435,61172,47589,55888,34634,19710,15640,43751,13834,60803,5074,16736,10780,1353,58952,49860,
31673,53038,40957,2695,7202,45360,55649,57828,58126,47736,2828,1921,24261,52539,52215,22340,
21840,7489,56431,42245,5848,35428,62001,22246,34453,33783,6505,5432,51410,15850,25245,20598,
19472,22399,33014,11993,64225,37778,55468,56015,64724,37859,1785,9558,38715,60934,17876,3600,
27471,34853,54422,61635,8016,37704,3323,34588,4292,12833,51511,52229,15645,36232,65201,29007,
26224,21174,37178,21982,52809,10293,47586,19140,33597,39514,57999,15641,23012,57193,20071,31093,
6206,63427,1080,42111,27398,8664,38870,30575,36694,44345,65060,27878,34165,53647,25867,55565,
11838,39747,13849,24567,16179,61038,57094,2792,54371,35694,9584,26188,62784,33654,52033,30493,
7521,12831,43915,42420,62411,47815,37313,28429,10380,14249,62995,2453,25126,37851,57970,15382,
39509,61739,20722,14121,39942,33371,35702,32281,24489,12846,6467,61097,13166,64338,10208,1970,
9838,147,8480,16649,35970,45483,59180,2640,24019,4879,12584,40180,48159,43575,36858,9737,
30524,18688,42965,52870,58988,49851,43022,22067,8912,37157,61723,38308,20232,3996,31059,47966,
32099,11660,8864,53251,33926,41164,64575,59129,3149,29424,60054,56091,28866,8258,13799,6724,
10856,28885,51999,22927,56816,38994,60885,20136,28873,18998,22598,45474,47507,8844,62256,46741,
42763,51314,5788,14866,43743,48181,25912,36045,41619,23918,25379,11799,60433,1256,17428,64750,
20128,45107,52436,51453,55996,62289,19245,56841,17397,41818,38681,48019,17829,55438,47279,35424,
45156,43278,33942,54985,8486,8752,2069,13666,5022,11428,43499,30824,37084,51021,61149,2831,
24303,50352,2452,50721,49901,19547,22144,13491,57352,44807,13794,54952,12045,31999,45387,11213,
23577,60636,60806,58102,45439,65303,57421,53432,26253,4134,16658,28243,26892,33477,22051,38976,
17645,21355,41982,8426,46440,37479,25070,6625,31078,47930,35657,47391,52064,30593,27375,36889,
27106,47247,62013,35201,2139,46577,58374,3482,6006,8618,4169,17116,9181,12304,47589,694,
28047,7257,1373,48768,55366,21214,15115,14802,42445,3183,37697,46721,18192,39643,58666,4908,
40376,33153,5721,29804,19745,15941,15362,14059,33948,5600,26524,825,14418,5431,16564,60113,
53831,22888,38624,7065,10894,43331,48888,51527,23415,51244,36071,34362,39981,14568,48347,54247,
52338,58397,24818,47353,17843,64493,3644,4219,23635,64529,11237,166,2959,21795,13810,37560,
394,31133,54611,3428,30462,10631,51772,36418,3156,4477,55267,51574,50365,57568,19088,45743,
35098,9555,45689,37596,52905,39764,16750,8968,27393,17909,12138,57720,33193,8122,34084,41751,
47234,23900,41467,54439,29765,32912,40445,26452,48163,50570,27142,22615,13837,28539,26362,17189,
26224,38458,65294,872,28337,10754,59300,63037,63303,20315,56215,60225,30510,63516,28313,38819,
27054,49362,11328,39225,33732,43023,12164,65153,16052,2923,40812,63062,16421,61670,26783,416,
50807,34230,52409,5991,734,20834,28664,53529,62874,36739,27757,44576,32542,17859,40699,19930,
57867,29909,55350,27282,65086,2152,63910,48481,18314,10098,17200,49393,40552,7429,27743,4154,
34232,24719,25613,45524,29614,59891,29224,16414,60623,37984,33464,50289,15671,56656,51840,28628,
49465,44226,36255,22378,48155,33869,2562,10901,39903,50961,14860,57477,38196,23562,41511,42581,
39658,23456,65477,11061,54818,3201,8574,61099,44415,26500,30321,14775,18062,50810,3357,14503,
4053,20018,20249,44058,46891,35217,33127,40777,47580,2568,37459,55280,48482,51063,4628,58934,
36593,46239,44725,59428,30846,28125,54035,22241,49400,32228,9314,59155,64670,46723,27434,43947,
31036,25136,16215,56573,28971,19450,17333,49072,16258,9304,41007,35722,1980,11211,36429,56739,
22926,5821,11626,18251,46508,57591,18595,48005,52148,39743,22426,62359,9521,44356,30396,31438,
52848,38597,47855,57259,40501,60157,7132,54199,36228,47401,51739,9630,11635,17506,26708,49092,
54897,36096,8712,23859,53460,8430,10050,4809,13429,702,48970,5834,25396,32286,54049,57547,
40455,58796,17389,19620,6728,38080,34351,12913,21290,56862,43518,21035,8347,27990,53529,45808,
20235,3262,9331,57608,28059,32886,21139,27284,49819,13658,52687,62165,9257,44739,53072,60982,
15368,25132,45473,43612,2564,13746,58570,12530,51125,1567,11861,23589,9406,11944,44877,25652,
8899,23251,160,40547,35334,63643,63796,59758,24535,4745,2613,1000,17525,30658,7781,40017,
65146,57095,63351,24126,8429,62326,27353,63155,20279,4534,22384,9817,9473,17634,61220,54128,
10066,41715,14068,29312,48576,16525,6719,12662,42490,3513,22772,53351,44618,24457,33127,58297,
18496,25606,21097,49323,57056,34658,61457,54927,24851,41060,30141,37933,41666,50326,27165,10395,
65275,1575,30829,55426,64063,41467,31183,21248,26292,65239,20761,37787,23231,21094,29673,53706,
16406,56097,1863,61718,39529,10194,40215,13864,33669,36267,57924,17673,23029,7190,2045,63854,
29605,34185,32774,4140,28483,51505,29632,35564,52250,36505,12406,38076,21997,3308,39593,3263,
25368,64502,31219,24182,25449,30621,27494,55119,3960,11078,49599,13922,5817,46752,25087,2250,
21336,22202,58732,41230,35889,18980,35699,8841,46782,10826,30268,55824,55793,38959,55084,30742,
64228,54733,17997,53608,1280,19346,46665,15886,61992,42669,35987,18133,17818,44102,30445,11707,
18373,5476,44367,43482,47545,35590,39885,63952,17903,14862,51740,41329,38189,56694,62221,13074,
33979,33780,10326,60056,9419,28572,30334,60874,64702,45216,32000,51711,4876,23209,55921,1478,
5368,31678,53972,40650,42577,26808,10919,1994,7605,5243,17297,4488,31004,40213,15021,28543,
58486,38760,14157,34642,49235,10175,15290,30198,59516,9121,41562,42960,50072,16391,632,63563,
16080,3484,20047,64671,10264,5733,7669,23255,56709,44224,10386,29467,64914,8652,53042,8435,
14597,20909,13275,47168,21797,2995,49292,32457,563,49008,60796,65050,3452,8262,19011,27437,
34489,32072,64023,4093,44365,46448,29005,28524,19519,14154,803,29318,62254,20648,29467,788,
23097,5193,43054,9634,53031,6655,47916,32252,4587,11155,55070,13228,51167,35631,62948,43737,
34440,64470,23329,12255,49506,33685,43882,5384,50265,24451,55922,1839,33906,61820,65368,55393,
49195,24084,12110,28345,59437,40263,45449,36809,41211,58994,33435,19329,1166,15432,9891,31942,
57861,21771,2625,20335,35776,17605,39609,24724,4162,16842,12789,8092,35022,1779,46064,384,
4891,39351,1429,46232,18169,19108,27661,40563,49767,50408,4527,9910,48677,41626,8130,4518,
12629,21163,54282,10405,33740,2810,30362,26438,29839,5417,38404,63157,15471,23636,14561,27519,
6234,7817,61314,35445,55954,25823,38224,30578,12311,57525,10541,44419,62419,28441,60230,20382,
34691,38241,47422,26337,59330,15690,18779,2135,33268,9273,41235,44057,60247,38236,56147,8870,
7123,14394,19632,24336,42501,38685,24078,8833,15565,3888,59507,31616,18673,24174,7794,8329,
54262,15047,28446,50077,48443,484,19592,20019,15285,54566,18116,63625,21223,4058,10517,29646,
40104,50655,18501,61411,34372,29331,24758,17141,17476,22781,15064,35879,60724,51411,7165,7048,
48205,30274,43796,41767,12707,858,7908,46623,19198,36827,21618,31431,2351,37458,64898,32473,
22724,51390,1564,1954,27343,23712,9244,23774,57619,50525,65074,39047,30415,21469,14401,39598,
62795,13112,54561,13304,25218,50415,56539,35057,37542,26081,51486,42840,40363,11238,26878,2956,
24112,558,47247,11724,35553,6172,12015,15925,18158,52910,4585,16612,34054,64031,52469,20980,
30186,56456,15399,48404,24407,43992,16266,29253,4806,60018,33804,36120,39197,42522,34889,13885,
9580,65091,5261,51163,65076,21345,22230,65344,38962,28116,46678,50669,43236,62883,30154,35235,
16119,39420,13373,32128,62843,58078,46711,64628,52483,55516,18865,53642,21711,38880,35171,36535,
14781,23714,48694,53026,24048,38580,1482,12896,30743,54670,60362,20325,36276,7361,62748,41278,
63882,41017,57976,49590,22941,50360,23741,2249,35488,18181,240,11981,8193,54904,41055,35811,
59741,32914,51233,45315,55318,53867,27193,35338,3152,55281,57676,53513,50892,26795,820,42409,
6464,14990,32507,59079,17234,6949,30008,54435,4692,16794,7159,32429,45401,4506,43073,43263,
56327,20193,7173,15510,25739,60162,41761,17210,27932,39720,8535,62200,43264,20217,26247,53668,
16785,37406,65061,38755,9492,10920,8253,40235,55504,49265,61598,17395,45602,27972,35761,55175,
23330,8951,43486,27902,49755,22090,51655,39123,62727,5113,43199,18042,27927,42397,47032,37028,
16797,61425,46154,11368,32944,55449,31126,53677,15393,2162,15474,5500,46289,43388,37962,18565,
4840,64227,19676,13401,55678,713,19745,28204,3319,14667,42580,29426,22363,29974,755,12529,
16391,13024,8143,62231,65166,44969,24538,30639,26612,46726,62051,3066,41254,57212,24269,21542,
47742,22859,14895,25604,18220,53085,23874,58625,41126,12766,21003,53714,44238,7029,42263,23782,
42847,59925,9638,58517,4327,14417,37646,30788,43017,57267,13068,57954,51744,35461,51667,9604,
13848,65322,3603,38526,825,43476,19852,60437,61443,56122,21665,6647,37422,42027,51034,5460,
64563,50063,30054,26849,62783,30786,10335,14605,23696,45503,41035,5964,8911,4149,22123,53696,
10778,26948,11024,7093,60590,7416,7161,42916,45397,37034,46793,53282,9128,56791,50320,64942,
19914,23137,37236,34790,5899,1261,30170,45840,63855,62476,59445,57387,20302,31779,11271,24273,
17650,28297,30424,33591,10173,26395,40079,46074,545,31249,29714,28281,58247,46256,41612,55598,
22689,26971,1116,16821,23874,53135,19478,50167,26470,55145,43359,32329,21948,42961,41619,45607,
40808,27892,34065,17225,39894,28986,10763,43791,8069,63176,16581,31463,50424,54208,54554,49436,
51681,11,54992,64698,50444,16940,32862,62699,37840,5885,7223,64079,29208,19543,60030,50217,
59954,9940,34576,31339,4197,16896,18455,47529,23195,55909,42767,35156,47641,45996,37577,28877,
55411,21440,27984,8974,15325,51460,39366,16042,5257,33012,11717,9751,11856,21606,5022,65510,
20797,40425,59719,34447,14357,31259,60714,26135,1336,13555,58596,39681,18235,26110,38229,21289,
64483,15491,12558,6759,29395,23111,31532,9019,50600,4215,24343,7368,29121,27212,47094,44912,
39333,29175,30043,20487,31428,35672,32258,54086,1176,24608,29774,25029,11577,61798,42541,16211,
33524,6314,51394,44817,9584,51177,33644,43581,30816,49648,3283,61332,48117,34378,59554,13152,
34357,25534,15740,353,35767,40112,38373,16020,49055,9288,54635,43140,38105,35699,46159,7912,
52538,45320,22469,56283,56942,4201,22727,61693,21174,3434,57324,9285,15086,29264,61155,8782,
24213,35681,20364,39654,63371,58958,33892,43554,44350,35584,55620,24369,42258,63947,50086,27458,
43513,23358,65195,58153,27744,18394,9011,2073,43106,6206,9632,14762,48393,2909,47595,62652,
10121,40825,55986,43852,22476,60017,29898,6598,28223,63096,57614,59589,28924,16000,34319,56854,
51548,43484,10351,55312,48917,550,6906,17341,38022,53773,59462,59083,65266,35451,5708,50104,
17902,24108,60006,32582,47964,48617,64517,42255,945,64059,61191,58556,48348,49657,53867,61680,
58382,52273,2923,23708,42143,12852,8659,51851,55805,60538,13255,44578,64870,63163,54232,54289,
61173,12875,44634,16259,33097,53602,56624,19210,48061,4782,3898,19095,2902,16837,14257,22947,
34900,27151,38934,53521,20859,1404,9627,36921,10634,38676,53595,52857,16098,19684,30763,22990,
8383,2405,6600,55263,19197,41776,42627,50297,29606,9111,54744,40251,63414,47813,38283,22840,
12589,17140,59405,33018,8503,49143,7624,26161,48100,36515,34387,20696,55909,39690,47252,57475,
64022,6323,1818,31680,24785,55510,62307,221,62608,40131,51762,34922,49009,21751,778,44458,
34921,18309,37510,60593,16348,47720,53735,33473,30113,13700,50266,32052,30591,64329,30802,26327,
56887,55266,57248,30649,48803,33202,17747,24396,12028,57773,55066,21414,31127,322,48770,5693,
3023,21988,103,55798,53154,41237,13126,41744,8785,33422,7496,37273,61765,29356,11255,37692,
22134,59324,57123,61358,62684,38500,35095,19678,56697,4092,55427,20224,58608,31998,44934,62893,
24257,42582,45133,2741,39282,36240,35498,46720,39511,56695,26870,65440,32891,59601,47197,64660,
6058,3418,57691,41570,60299,16217,37366,7777,40314,64765,25885,50954,25254,21252,37036,38258,
49367,15878,48210,8561,17564,3445,4686,27599,43452,64607,19366,22001,4015,54578,52279,28905,
11854,33128,55277,8415,2915,53070,57745,28796,41661,59557,25935,34244,11795,62059,20421,43452,
35360,12731,47466,63163,12154,24981,7787,26542,40020,16378,62641,377,30382,59653,30000,32077,
12161,33433,40847,34605,40238,4266,25173,33942,56291,57028,34136,27089,38407,30525,21672,30742,
51100,50441,6344,28341,34361,25514,44747,64054,23880,48270,13783,12192,14661,31167,34063,38268,
41026,51255,27933,3077,49686,57801,28635,25255,13816,5765,9489,26251,50133,58509,23562,49756,
20707,44920,58874,43884,10295,18465,57676,23621,4398,50153,54189,14002,37983,29636,63802,8969,
30919,20333,49896,18078,49021,34732,51540,36285,57064,20515,10796,50191,57777,26995,47153,3653,
51144,6607,10505,59476,64011,14786,60652,36938,25113,55213,52996,56570,25280,47465,11532,51532,
3074,25572,12679,62634,6701,2468,41843,45776,26851,35738,5565,34384,9321,44756,57414,15807,
50653,5104,45669,41412,17611,50514,16185,60546,51735,41691,45103,13728,40614,2823,43516,12459,
33954,27860,6675,19644,29652,14761,14711,21248,14933,62858,43057,56815,53914,37676,43585,53563,
44131,32013,61938,30659,58252,18600,8753,51828,9013,49523,43433,15899,2962,26504,42489,44443,
40177,10624,4202,63859,53306,52131,8836,16495,38962,35557,8190,21674,61723,52607,53504,32761,
53975,59521,7742,27516,7574,8343,34539,53566,34139,7540,48344,20877,50823,24130,19389,57088,
16572,58871,21490,16417,19888,54599,43947,41418,39815,54008,54258,59777,35031,52236,12370,13759,
17441,32384,15966,22211,54117,9570,27797,48951,6024,3664,4854,50339,36317,17887,17618,48701,
17447,33017,4571,57716,43522,4985,32827,29382,26222,13480,47378,48663,14112,38454,40369,53291,
7044,28908,6991,38742,64353,36412,55757,60716,52144,39882,25981,46528,18901,14490,38986,64925,
40031,38432,40553,57778,30715,4063,49576,27664,40861,59910,19299,34492,42290,8867,16900,43784,
53254,20750,10697,56340,46943,25571,53793,62634,55823,26304,51198,16996,10562,50112,59960,41557,
51268,5046,10141,64880,46672,65453,63430,45760,1099,41766,48392,25171,63068,53848,6745,820,
15394,10779,59977,34143,44193,16114,51164,4061,55992,43875,35554,32453,6824,47096,21411,36894,
53417,16907,15312,34951,9366,30295,53709,11404,24214,1699,42933,27622,55288,5259,43938,12622,
58458,57773,13020,44711,11320,15454,36479,42247,57217,46803,62965,36362,40548,1827,15772,4139,
63705,22326,33778,65143,35593,32600,52260,63895,10244,38049,19445,41311,3947,37874,18359,22048,
27257,10034,31559,41783,14752,36670,28397,54931,27775,11640,8339,23908,25663,57492,29641,35782,
58508,25830,10189,17158,24565,46956,16722,50073,4111,41350,27418,31392,10111,16469,60639,42101,
32347,6183,45008,990,5722,5989,30174,49542,19019,2020,42749,44095,17173,2351,33238,43555,
11023,10728,16185,62206,35003,54153,62260,48285,1377,31515,65100,44421,20002,26983,53382,3206,
11133,54106,62080,62916,23547,6592,63623,9937,41209,59542,2622,5213,38550,63475,27927,52724,
41638,20145,782,5789,10921,23146,7193,2750,17491,45017,48592,2630,39323,5973,58798,2517,
2067,50487,23234,53056,43153,5313,43896,59076,58882,44526,18166,42383,59297,45844,19822,47710,
40400,11108,17937,18082,36480,59407,29341,10547,63432,55227,51686,33636,6856,30269,45709,10942,
41563,29442,50584,9641,52514,55222,45124,6663,50073,1102,29190,25513,29169,36384,61219,47862,
52291,60555,39411,22998,54600,56573,40626,10541,21683,20004,37369,54569,50160,52302,64230,58355,
53376,18669,24417,26218,29539,46025,28508,48370,37217,33487,52410,25240,40841,45318,31559,56561,
29290,37327,42374,65187,20397,52694,23421,43066,38222,44088,2871,52081,10812,23259,20121,36301,
19868,13735,28683,62445,56555,32278,323,26400,4912,43151,59799,7440,39849,21287,64138,64465,
22637,2391,51708,31506,46192,5940,9978,14432,56973,4604,25199,57120,52298,173,18372,16128,
49896,60430,9629,62411,51122,40622,16133,31479,33065,18748,50297,7541,27516,27819,11265,63400,
43127,27615,31629,36926,31727,25339,36172,48145,36690,53095,21645,54974,17101,6232,41047,16652,
6203,59661,16906,15645,24099,22849,42067,62008,45794,65428,54717,9739,13022,21927,48892,17981,
6072,41705,11896,45746,17775,43905,32228,27338,5952,49181,46646,15258,43845,43425,62920,34812,
44442,46462,28208,29807,46905,35748,24343,39449,14196,28836,64083,32512,41139,31676,53164,2173,
24176,47490,5989,22228,58502,11641,23780,20243,3897,4215,55523,11818,54762,63925,49072,52816,
63219,13506,49861,55102,50252,49266,24389,47034,40510,11641,29550,60145,768,35252,55625,23754,
64083,31078,57025,14579,48685,37039,35529,21115,15086,3154,23754,17893,17791,44531,4049,40247,
29161,27294,19508,40954,60523,10700,53931,50326,40330,47997,25195,11570,60240,34055,61325,60858,
12505,20883,15420,39462,41273,60170,9606,64242,6584,42021,18946,7051,46772,64306,46510,24806,
40597,29572,37652,9214,61257,1165,61878,53473,61143,49522,43318,49859,14028,16530,62171,50066,
58405,29750,60188,23951,48336,12226,40347,49231,56943,8071,39081,11722,36611,61479,45598,2297,
9273,62870,2179,56421,16708,55262,57136,58291,3692,51629,27489,3466,15901,58558,14693,63707,
37826,41483,6696,19345,61151,14568,7266,47840,62444,63477,38916,30176,54209,56655,41623,46404,
30687,33950,47856,52992,13618,14073,61193,32333,6692,54179,13307,46478,19346,33434,32759,60076,
55144,5180,29531,34752,32742,17149,26592,47911,39635,41671,55705,26148,49704,63054,10052,40118,
10535,13257,59331,28397,48757,3612,63233,63943,60448,63179,47616,32998,4983,19339,31058,22021,
56438,9120,21003,27992,51077,19093,55164,20199,58063,62390,40392,26449,6457,38359,23645,54432,
62025,64323,23738,37135,1888,58224,22970,15247,62824,8573,26905,54772,11245,38656,38999,3916,
39439,19097,47334,2651,27221,64381,59126,964,30296,17657,27812,33391,57044,21813,44770,28227,
45219,15444,21656,13015,33624,10514,7739,8550,36479,14830,38312,919,35606,18859,23016,45222,
47845,32116,62430,1439,57850,4035,10782,61631,58962,16111,17842,25305,19340,5014,53811,6250,
31561,12453,6538,22701,23919,25079,64376,58538,23175,38132,26592,40829,31693,40611,59885,43699,
8478,9749,55968,50973,38859,6406,57788,15173,392,25425,59852,9239,18513,7288,37627,21666,
25201,20058,63116,43463,27502,39184,31782,36282,49804,29699,14389,10582,41065,19628,61720,37906,
16463,21926,24632,15851,2610,60610,61377,5023,34716,41729,13531,52470,6067,56060,15138,14191,
14954,28689,62566,63435,2652,55671,19348,22604,15051,61508,39865,53470,30655,11443,21785,21560,
44523,53266,40421,43087,35288,31888,6027,694,23587,12552,19963,62278,24632,63887,4720,60092,
9761,12087,53102,6493,58020,59173,38655,64985,54604,38539,10054,44469,45948,30561,28354,20487,
60685,19932,42851,54768,29125,62569,3717,18909,4587,13652,34574,15263,39985,51814,10548,29612,
43275,343,29925,33174,38237,38784,23766,10231,26792,42109,50514,63323,33221,18574,36312,54692,
45785,47763,4534,42212,18139,34487,19608,55546,19786,16614,55587,63598,39438,30721,41685,38058,
7900,10783,21238,63296,44651,34886,23625,58767,47468,55409,22862,2351,47421,20257,1300,51228,
35211,14713,38750,32587,47373,64628,34264,22459,56810,22117,46004,52046,27436,15941,16171,62968,
38036,2991,42873,49880,14303,28493,42790,55893,14265,12015,16166,33443,19802,57268,27014,42246,
59905,40184,19188,36894,24073,21302,53949,21509,50594,34938,5729,49758,12853,26026,8501,19030,
12002,16685,64106,10752,26115,40294,63784,7505,5000,40053,16001,11482,11853,65466,20320,6951,
31769,31695,17721,55114,36108,22207,7536,59945,16646,57449,63778,48531,30634,19545,59343,12013,
40656,20550,8088,28498,33308,30267,41794,60625,46892,65457,20702,50968,38182,50224,33363,56553,
56330,26375,33754,37949,3628,55353,20702,2479,25685,49940,52777,61619,13484,57597,40931,20904,
39719,32709,23794,49737,1915,38067,23181,9917,15155,16641,32326,65522,54980,8879,26351,20010,
42965,64113,31398,41991,65178,48351,8305,49894,38962,56648,48579,9639,52381,38830,50865,30854,
23237,5670,41571,23154,35873,22901,26378,53639,50234,41334,58176,64273,400,41101,24298,3109,
52508,46005,33839,29589,42960,42699,8682,15993,62231,55020,52157,47955,65472,58824,1663,38715,
16848,26801,54031,19993,27039,26562,57799,61457,64316,16330,63019,17644,6151,19857,60884,25622,
39912,20642,61834,19063,19188,21406,10370,33648,9340,49533,58365,23436,62032,42947,17700,21250,
24826,29763,25208,9689,53095,15117,47056,35198,16451,49306,41895,10057,519,2554,44583,19806,
17628,42160,20339,51577,9130,16070,36579,60081,15506,41656,44539,27143,38074,41911,48942,28192,
11553,51646,20361,21028,44020,36842,38704,42326,43544,6780,7482,20168,40315,12280,40758,56899,
42806,44668,55233,45058,13085,54508,28738,11589,51065,21372,28959,58864,18896,45642,59843,33793,
39292,29181,16448,22260,22046,17736,43090,19,52904,38953,12919,1741,48106,62607,55167,21656,
21907,45762,43879,50704,28703,56674,5620,8711,37112,54834,52871,55484,8833,57062,27581,24656,
2894,34795,41496,9324,10458,9365,47672,36846,49271,31038,39755,12398,35611,42937,57183,33704,
62035,26196,15161,25185,27019,56772,50931,6662,15763,29607,55192,36811,28503,46760,58871,24009,
55157,5790,14827,10883,49188,51019,8796,45189,9939,42191,44294,29949,50996,59012,23553,20840,
32773,15697,21887,12934,36648,44545,40772,5308,62845,2508,60230,9128,52717,29828,62210,49399,
3402,5567,34506,6415,63765,46801,12564,11367,9767,45596,27067,46933,57989,59017,53235,40160,
43232,18543,64276,19240,18711,52716,49803,55707,55812,54838,10853,7689,41978,33959,57420,37555,
31842,10647,39354,57185,56223,11491,27749,29428,53085,5672,7422,5431,38404,47836,15705,30307,
17484,39918,60429,8482,25494,4813,64541,6600,63726,43761,56152,63019,14151,62488,17801,24883,
47494,33109,57508,56014,13979,19364,29157,31378,23919,20133,25009,56004,41832,54896,56966,34989,
43843,46110,58967,5206,57989,3857,48233,13191,6529,4190,756,28130,54877,21118,65452,58544,
40853,55505,19982,56332,29473,56482,35766,22137,25268,15588,6365,59793,62962,42621,20458,62179,
55724,46571,2964,37795,53565,3095,58103,22883,25097,40930,22405,4953,16960,64883,30289,12809,
4956,38469,26016,42502,46151,18570,25322,6233,14674,17431,53013,29666,16086,28268,45853,60293,
41274,43071,43768,27205,27057,33166,54088,36593,63301,52319,14314,25857,18651,52630,62861,18136,
206,39023,22727,21620,14353,50364,20314,24919,29900,30163,611,23268,4361,56962,1813,7632,
47908,8951,36313,59099,31572,31803,57562,13312,56203,20629,14238,40548,28930,64163,31150,60044,
52946,59363,24097,12278,48717,57227,9762,17939,3872,52656,58278,51527,60002,57761,58062,19573,
26660,36059,16380,58808,15439,26506,32492,8472,18554,3237,36603,48966,41729,61641,24970,62443,
30374,19799,54462,16037,3896,38725,60666,32351,20170,8008,64942,41403,36496,30187,38797,63702,
21047,14846,58030,40901,30770,18266,19096,1480,5742,63307,42751,42098,25910,9631,3138,63271,
15255,32248,55869,62195,50308,57643,42264,397,28137,12739,58392,19331,55449,5430,36410,1254,
27849,42429,39442,62803,55502,35435,64120,47844,51282,50479,48762,62286,13744,52885,43598,7704,
58225,65161,61624,51043,8837,40978,6079,61537,9822,62332,61730,64777,14647,46034,41078,20415,
57953,54762,9626,27348,54649,57314,31361,49614,11339,42493,24458,7852,63221,54460,59993,37671,
31888,44221,47915,51377,47858,62840,13673,53781,27900,14042,59613,18623,19476,17643,3522,34447,
61264,7417,26774,61296,30626,43999,28835,46172,8387,48120,47916,39132,25139,52856,27487,26083,
1244,45776,15216,40143,63370,17175,59275,44264,30799,17077,27843,1004,9430,62855,20384,10153,
47041,64474,4296,58273,45603,44629,15119,22649,39726,63637,44593,2924,52027,43629,40376,42724,
8691,48858,26633,49596,65297,40765,63167,58604,32518,35962,17868,23139,43760,20111,6551,28579,
42924,14611,54405,30390,9848,517,37243,42854,59009,63068,59944,17043,10613,12385,37852,155,
35957,30558,64162,13654,46325,55592,29761,8102,1915,16057,53799,12948,9900,59673,45664,5883,
15558,18101,19375,22152,59317,36343,51724,38220,61863,33605,2774,10755,30769,60386,62385,22325,
56748,41978,2318,36112,23815,35244,38815,35519,20558,21065,42802,56776,10485,40691,37308,16249,
50498,52253,3967,13707,11805,54253,9766,8757,61622,50591,5617,11250,28071,11352,60821,12212,
45705,33762,35483,40769,58609,35118,32636,26001,44929,17966,300,1033,47714,62768,65178,27327,
38450,39883,35111,34736,44878,7428,41932,58122,5216,11255,23108,55684,9946,32289,2958,65142,
19665,20652,14598,48206,31942,41050,22903,24672,31541,35608,63782,43533,33245,38256,10201,1672,
15818,7740,63432,16419,22803,50734,63231,47224,27723,20489,29221,37410,64867,65292,35599,43040,
63186,42479,26032,13291,1292,60950,52264,31251,63246,28749,18576,20979,27646,54705,39791,17852,
48795,220,18632,58285,20078,37170,9375,4288,45809,64500,34666,31017,59760,55678,22667,61706,
16920,42319,8167,40761,15662,36630,35732,37184,24259,61607,13713,46596,30297,30266,50407,41788,
6954,62208,491,17192,17468,30848,6282,19055,5913,25546,45909,46201,41198,22563,11298,53514,
64852,32765,50755,51058,37799,2525,33880,34756,20467,39024,3527,33073,52125,9919,37188,29304,
63009,64909,27220,31004,20283,24211,38837,24723,23015,59661,59762,569,27639,14280,20623,38365,
40976,35563,39043,6231,59901,12888,50439,12810,55249,37163,14428,31791,37044,28610,60730,59653,
43191,13913,53294,56812,7521,4369,20212,29874,4630,9415,33150,51784,2347,18944,51238,21162,
20061,23845,46060,17871,44551,17851,21221,41033,19908,14258,10709,5992,31311,8404,4923,51728,
35478,14089,44499,43313,3331,43077,56597,46130,29726,51459,37276,62335,26069,56903,30806,39124,
46825,18238,38420,36672,34843,18933,52081,342,49195,5454,44504,4403,43676,59974,49929,22932,
705,34791,14182,29430,37317,7785,6075,19828,4712,38390,42867,20044,54235,6736,13401,32169,
31174,41228,17438,23132,49768,11078,2779,6270,32685,17050,41482,4359,38600,51162,29675,42229,
62562,30590,55862,29005,29473,3674,23992,52734,35515,39784,644,36979,44089,44734,53683,30058,
35097,20520,2210,1888,10249,7178,43012,6877,62211,14369,2230,15078,32595,11121,580,33558,
15191,5122,36875,38950,52248,25146,42773,39707,36711,14864,62217,25414,33742,12849,32319,11363,
21957,61044,298,36585,11778,61200,50683,26840,65470,43967,38361,15374,4177,17858,6121,56917,
5188,47327,20954,53478,43482,55776,29887,52233,1384,2159,2269,10378,36530,23580,145,10843,
57191,23409,16781,49571,176,58031,34050,17837,9288,29861,33274,15215,9451,12421,53895,46283,
17758,59633,46221,2756,57843,15415,23586,16452,50923,29311,454,29029,15492,3948,3775,34966,
18839,34267,24429,36265,64297,21666,35553,11989,61887,52328,32851,41949,48324,43493,10403,16664,
8308,40687,51131,20326,2400,27583,13677,44528,22133,25818,10526,65167,49700,23804,17573,1472,
59255,7605,23596,41439,21729,42703,25027,24630,45136,16796,58805,18568,49103,36192,18309,48312,
57499,33345,29957,9527,31167,44244,973,40134,39889,52140,42748,33949,60119,44697,63064,19193,
22630,26864,24987,873,18076,38614,65227,28948,2981,7026,2331,38794,31735,43000,2509,40382,
38382,37737,12396,31127,38044,58500,61013,48638,8100,40151,31405,20160,13127,10157,19424,32906,
18599,27646,30908,56210,15966,9029,62540,14287,22024,46045,39762,35078,18436,60050,51290,50216,
25481,25078,51340,25466,7352,50832,14317,26654,3029,14940,8833,7370,45867,29414,1807,37297,
19784,30344,28115,41358,32455,49091,2490,64580,3941,57666,64785,55014,37430,23321,39746,37775,
26512,14425,1379,22453,24023,7434,14062,10972,19002,4037,64777,53394,32927,8211,40198,2993,
11327,35742,46720,38459,19058,35854,23728,17530,41773,40955,5678,27731,58369,62907,19486,10013,
9312,37178,24814,17652,14272,20623,44850,11609,5384,11699,49194,52771,6116,12412,19635,2762,
13344,55767,7423,32210,30005,11287,64690,31589,38281,8423,37012,63939,31532,53830,56583,17597,
15955,45554,57450,60067,34149,42024,20427,38178,54225,60328,24742,644,7402,10611,11065,35478,
58285,34549,29434,41729,19804,55394,29052,4579,23227,8706,10125,56137,10736,50487,4928,61715,
3317,52786,64175,10510,40929,51227,9789,38238,59777,42307,27281,26490,63933,35904,10589,4996,
40498,22839,34643,24176,41628,12746,50528,6091,29988,45182,19563,13077,16042,2948,44065,61814,
24749,20427,54578,60064,60228,36377,51299,15595,32505,7927,32215,23648,19781,27214,36201,34728,
58078,49666,58351,7925,57492,44709,11305,5212,64897,44159,15760,3802,32740,11564,20370,16813,
30552,27079,12620,20157,29715,47018,63109,47045,61646,5639,45885,10440,54378,11287,25572,64325,
8409,51917,20350,24956,26489,19680,542,2157,21906,54976,10636,37477,55097,31008,19659,49800,
28896,23507,13028,30257,34966,975,8489,3239,37166,54003,32539,32661,44736,53551,15520,19140,
25512,20067,50638,54075,56347,65319,56113,17578,42941,5504,54103,12451,22220,4913,21475,27582,
47220,8327,60051,57049,28562,37479,59027,53968,16852,56878,23234,46143,55464,4185,1382,12113,
3594,23780,61901,20990,19541,7241,38823,31734,63359,31072,61360,55901,21904,17099,49720,47146,
3852,46712,18422,11462,50089,62722,61068,62576,3430,58898,6920,20045,40000,8594,23052,38067,
48071,31945,13185,38380,47265,22667,63412,14919,46110,8567,29112,7629,16161,46503,25948,16863,
57282,42606,11577,31034,61355,21120,24892,10843,38768,12003,21206,18213,11215,46833,50206,37866,
20105,53522,6243,34624,36406,10281,21039,31920,51639,6923,30550,64816,38050,15454,57141,12850,
23103,54013,23381,456,60935,36298,912,52573,7180,31330,16281,52535,15769,29806,50047,20558,
8379,24532,45469,26076,43633,24888,53285,59846,57489,32646,64533,47960,26782,32300,28561,62567,
37436,65037,24045,15832,25734,43380,42536,16030,31515,27033,6539,16620,20798,49866,29181,49043,
39807,25894,16256,30121,54662,44044,13843,14985,40614,15754,32963,19231,25143,32370,58935,13911,
36361,26434,575,47293,35969,45407,43543,50405,21711,12196,38155,55806,56105,24539,53731,4084,
5326,20100,26538,36990,51051,28886,15112,44907,46514,28445,22772,53834,39843,11145,15694,30515,
11803,60201,59293,52192,50227,44086,48374,36492,14762,42173,14234,13158,55995,12472,55919,36133,
3716,29406,13083,22140,51779,54594,28460,1407,47458,51321,8569,31109,32527,6811,18369,62968,
51502,55906,52572,26223,63454,56204,19338,47527,55157,19808,26908,44678,54102,8074,1141,2247,
32609,62482,13669,56002,6152,13422,55903,22548,26368,64735,63018,26585,44863,51090,54593,47560,
63626,62962,39424,31627,7793,12109,60978,433,61991,18584,34412,48325,55491,59265,45656,22971,
660,21357,19301,45403,36786,27089,50004,52003,38125,209,52904,42950,24676,1697,5388,30403,
29640,17637,31387,36202,18260,41774,5706,280,9773,50802,18625,24221,28908,50094,3349,40434,
16157,30072,39459,16661,10079,63958,38625,27982,2848,44859,65524,3466,9173,58688,64660,8253,
12264,26214,35703,524,45141,37721,62855,57409,53163,4337,17684,543,10265,51356,19218,35459,
32960,20353,54020,24533,54831,14425,49626,21740,26269,1682,28998,735,60388,61396,24765,63250,
56975,44229,45930,9841,57505,14483,8213,48250,30631,19309,9258,6533,27787,50781,16800,53571,
61964,55824,11439,6410,24733,39999,136,41693,12720,25818,45753,20932,3827,6622,23364,21055,
54137,5830,23655,1332,52982,21007,43188,49281,36167,5488,58171,42034,17735,38206,36624,53143,
28540,32334,170,367,33620,38855,18618,19316,63102,5490,41927,51693,21034,11721,22642,2532,
4885,24094,44655,15764,46945,19824,10597,17816,53946,31745,55639,30866,62848,63903,6661,8665,
40935,56684,49447,7976,61584,32220,29469,65141,38271,26145,59565,43062,47979,27022,14086,48122,
35220,6919,28672,40018,28230,50634,26400,54304,45663,59960,48671,8352,63452,61299,43817,7171,
28090,11565,18686,2564,61414,35156,20021,15356,20327,6110,44529,54952,31371,21498,20737,4908,
20075,17516,48562,22307,33044,55014,58165,46382,21248,14200,14529,35505,31979,59264,42298,12098,
38024,3575,59837,11478,64401,23426,56131,27753,43362,49751,10828,22705,61986,59997,48779,10090,
1493,13091,21982,16708,52113,8163,65530,21453,55510,65386,26309,64322,22380,39441,63239,11770,
13945,14211,12568,33523,23228,259,14335,11829,52776,30029,26259,7955,54212,40957,46894,8720,
40129,13994,2128,61823,11445,15083,37823,40911,65329,32086,25763,36328,12823,38314,56188,46802,
32944,13375,54821,5770,64237,40338,43,42228,41062,41482,45247,54104,50495,27369,48025,14915,
9337,52653,21715,25726,29657,57727,28106,40601,14518,25686,49997,786,53185,29613,52902,54816,
22367,4521,48146,18355,7017,5721,64371,56803,17188,49165,33483,60298,60244,52513,33830,18251,
47904,39606,2889,1387,60600,35056,59851,51260,270,1303,39390,47799,4460,4148,4031,59861,
14329,22055,48414,27347,26688,1852,57042,35723,42222,2435,40733,45104,10230,12181,28951,12324,
39506,893,48617,14319,21064,4968,12044,23312,60896,21015,26825,50948,52155,19189,23592,12756,
43862,31121,37000,37381,28425,59244,9754,38065,62738,27105,27064,17342,31120,50511,50106,64939,
15357,3086,1508,12233,15242,19324,44550,50538,5892,25484,57529,10750,58749,55163,43875,22394,
33385,62614,35946,33049,647,35082,7675,51617,31518,38552,24016,35813,8080,6509,64994,9026,
10044,54420,2963,18744,60011,14895,18036,26081,31581,5242,30011,61607,51726,2454,20852,29204,
3830,6797,50387,11746,60478,46526,3406,18256,12442,64808,23024,35153,13294,4487,19687,10649,
29420,885,22807,7828,10479,23686,15269,17809,60297,24687,61788,7482,19098,989,31561,2902,
64812,63888,9145,63298,60335,30231,64229,52636,54517,53522,20751,7059,60072,35466,10559,33632,
9907,1052,59546,7605,19490,44639,64101,64947,25987,27052,60734,20966,51501,6347,51247,14022,
23077,12732,50311,14550,22806,1227,63304,31767,2683,34022,56719,4362,56977,34281,44167,57420,
52151,9990,5759,27059,15890,29701,40340,7355,2835,157,49860,33122,54577,28758,35200,17095,
4472,34975,15200,40572,28359,14788,13727,50032,28969,9627,48750,57271,60452,30922,42360,8199,
32819,5519,58666,6022,2533,17228,39183,16660,15654,21987,684,3188,41538,42041,28895,52297,
7483,44944,47607,45340,49861,13803,13995,45213,19511,62527,50806,5603,37813,11688,36828,58053,
18106,65366,6744,12554,55613,41513,55994,52551,9906,9944,6563,22505,31447,57664,34035,44050,
10827,7831,15044,62512,15294,62152,30554,10651,4849,57420,13060,50205,64582,55673,8420,5353,
62861,39592,23998,11574,35665,41940,42122,17275,9117,1023,26648,22185,11994,9602,13396,24631,
54227,60139,2882,22781,49425,830,38356,56436,49811,14400,2021,61756,3755,62678,29988,60257,
25602,14960,157,21861,3440,37711,49265,56350,3416,2117,49610,41719,1240,63885,43028,37461,
48867,30281,53270,25925,21177,2496,18522,53012,65205,63627,38034,21225,19763,11293,59919,42800,
36577,13694,12161,10461,11608,21378,32786,127,7768,31637,32173,34704,65313,47755,40459,16466,
27100,49229,27574,56800,41720,46369,15058,37472,8484,61867,17781,52344,47234,63678,20177,17330,
41147,7491,3005,65188,58849,3942,38894,56811,49268,4768,4343,5157,3398,50512,30895,47148,
20094,2577,54217,37707,8381,16657,48132,51858,41616,46503,23657,49658,46039,65111,64810,4928,
19221,63947,62631,22609,47614,56965,38368,52986,3481,50866,51719,62235,58337,39790,52360,61208,
22505,16160,10196,54200,5022,48867,7845,50847,40113,59100,30913,49669,19506,29896,49483,14111,
17769,32300,43255,20294,43018,65127,41792,10966,35801,50355,29579,60406,29817,22986,6715,31518,
28094,20555,62764,34291,30486,9424,43215,64301,183,7372,64769,65234,28104,28315,35462,32196,
19749,9916,40308,24890,44619,13497,35611,28513,31184,7030,22951,26903,12702,484,50790,4008,
51727,35717,9803,54375,63033,54156,32644,13711,4514,36509,9304,56555,51649,7900,62788,42611,
13024,26767,59300,24184,1939,62231,14736,52804,12281,23469,25358,46302,2601,13138,53437,63163,
34677,11106,36412,28854,44777,24463,7876,21869,51592,55403,26638,26036,36715,18369,21084,18526,
58866,26472,37186,26063,60724,57219,65272,53063,64164,12976,37654,47076,34717,61504,59261,7297,
8526,50957,50675,51593,8824,8397,2592,8298,29270,45070,44322,42081,31174,37549,24560,57868,
5726,47155,3065,21816,17792,14267,30253,51948,13674,33302,37339,62125,57640,54179,16118,48316,
34513,49329,36336,64843,38477,21350,36139,1010,57840,12398,13183,34100,39431,4022,59813,63130,
5267,41375,30017,11368,25111,12933,5676,56326,14626,4269,53482,34800,1053,58509,58319,56293,
52154,12656,37546,52022,8995,17562,27055,34037,49577,31296,44878,5479,51766,6119,43351,8993,
26200,18173,14606,17683,34690,6605,33402,58387,2890,56341,59483,49995,20868,65529,13234,6496,
6682,45461,12320,56479,51376,44826,48831,5569,42878,29171,33977,19136,3514,51216,31238,43707,
3269,47959,58237,30220,15057,25643,63453,63254,42949,57074,37013,61328,33843,57927,2690,24107,
6782,10906,33175,27082,43062,37451,57540,31117,59625,60956,38067,4860,35259,37370,42357,11815,
2610,22960,21451,44148,27587,37157,38824,13703,5173,2312,23732,22236,55367,36257,50965,57768,
239,55194,30434,1848,15919,54608,21309,62861,14859,29514,43737,27660,9368,29729,58411,32448,
33582,51441,8918,42243,34158,40780,65493,8943,45513,34564,37058,50183,11016,18022,14971,56018,
49877,33407,38412,19149,50032,45929,26695,61556,40192,40349,13883,36042,51197,36520,65091,6538,
20269,40434,62135,36473,37982,51416,42325,37551,1078,36224,30688,56316,20769,7647,53798,10880,
29231,41463,2765,5159,43942,14378,21975,58326,33488,8549,7314,22791,44277,15971,65049,63887,
59620,6209,40794,49324,40458,62448,40879,65087,54161,13518,26441,991,27146,34189,42634,1111,
29084,33859,56076,6677,6903,57939,59582,1984,50543,31487,54256,12759,16512,4006,10257,20119,
13978,31973,43086,54609,33110,52346,43186,4359,26568,42425,23327,56158,5025,770,48624,7340,
35215,40349,11342,55095,59321,29412,29634,40842,51076,15153,41671,22459,35220,58355,48474,36009,
23940,8253,48890,52933,39192,48750,32963,55080,2239,37625,43488,27717,35067,36672,13884,43806,
1745,20970,22596,7357,38818,55160,11570,54766,35326,6537,8346,5104,43061,28812,16713,32310,
54395,9260,1215,19704,59217,54021,45772,63976,64607,40505,37164,35363,43293,46674,46969,8613,
17602,46344,53802,4145,59480,44393,40963,14460,58633,15838,40836,52719,61068,36829,748,21274,
16690,38950,1249,2326,41805,18330,61162,51680,40500,16586,51515,64368,8966,7896,22364,55781,
26416,63535,18369,33392,20574,57993,54002,209,28474,15893,29638,32425,2029,37256,6747,64076,
11849,14957,14350,5073,53395,27135,9689,37740,15970,43635,8321,26502,29482,14219,42158,45723,
19584,30597,5388,8502,26129,7019,29796,5423,53684,41974,31724,49682,58605,35394,34644,51255,
44477,25096,32539,25927,46616,45813,50235,30170,918,64532,51651,15897,59054,8329,42847,57737,
27448,54531,32833,311,47843,17839,48225,30499,5339,2365,46884,31887,2011,44662,48954,13798,
5713,54605,17454,40550,40769,9131,23726,53268,36337,62601,63886,38323,33526,56542,42380,13139,
29657,12589,8030,8835,40213,54876,19701,41130,2311,16113,9816,27889,30938,2926,57136,52761,
4239,43768,58597,41387,47399,3729,52926,20641,34599,63881,57135,22524,40675,38409,34615,11045,
3118,44073,2229,33034,10240,43431,2780,32660,50411,53378,39400,55070,22375,4866,50683,35990,
45040,65071,40708,47076,43912,3382,32151,3877,53020,41627,36098,50852,18997,60143,47325,5722,
18739,63449,5100,28643,33498,44992,49529,17679,23937,54341,33707,48313,48166,57599,27977,45040,
15498,15012,44382,38515,40754,51133,50428,57040,762,2731,30797,59368,25714,31696,57874,12532,
71,7158,59760,7094,124,2508,41493,57373,27520,49431,52502,15500,52915,24145,10468,23883,
39936,17554,31813,34904,20467,34434,51387,24690,53583,51279,42340,2922,58933,32075,62196,23059,
40770,15604,25964,20185,15648,6582,47216,32330,10713,57740,3627,10550,43159,47974,65112,55019,
55973,51580,5299,27256,20080,51304,5379,29756,1381,25110,52819,38588,61109,57455,59986,10704,
17390,12315,8044,30458,15489,38459,61904,61103,63565,9440,123,25845,52388,34697,27436,10963,
802,59891,57786,19059,57886,10701,35848,52353,61164,34714,8703,35245,24224,3016,53089,42678,
14881,29008,2907,8596,9207,18973,20126,20507,760,63682,16192,56925,3960,15158,49173,22870,
49627,11217,57352,19585,9308,36999,32554,33639,14821,22100,19027,1918,48023,10447,21405,54955,
1132,941,15688,46233,13518,48487,11366,20586,12422,34920,61627,12658,23157,18702,3000,65311,
53129,14559,25544,41894,8836,11604,13479,28933,65010,40736,52992,21037,62073,39182,39052,17215,
20920,44579,50007,49062,44287,8643,2075,62076,51376,56971,35463,21402,42476,49453,39297,17035,
11646,47875,14802,60558,3519,13829,16351,45266,60840,51926,16360,18227,51718,53660,41586,61401,
44295,35914,39575,28237,59419,9509,36006,41999,60178,63821,544,58787,50434,4853,49995,10942,
55205,8677,7608,26121,4129,43487,32243,56270,27629,54960,61855,43594,58134,45583,43578,25852,
2854,40463,65438,40289,47350,27813,55072,38246,30917,10539,10878,34186,49633,523,22466,39225,
9028,27951,36534,63273,34223,65478,1377,61813,30366,58305,20314,27137,26420,55038,3929,2715,
41958,60797,4807,9738,28483,1708,21264,54395,13647,33394,38201,37793,11342,40749,64919,37716,
33422,8676,41171,39161,43739,29265,14204,1753,30232,7201,35199,10381,48370,54375,60437,41417,
64766,16349,28041,48874,22312,53981,17749,4383,42278,4664,33477,58500,26937,59185,41655,63442,
53620,53912,35437,4073,57324,25285,36790,43291,48345,32367,12058,1114,46337,4144,32173,9395,
64276,13240,9997,13694,42996,18304,34826,51481,62500,47350,53294,44569,9084,2878,55411,7808,
55494,57959,2664,49606,922,5136,14946,16603,38694,45587,54652,15269,38731,41045,6361,53459,
56269,40569,60490,20584,6337,9732,37226,58115,18012,7556,3363,53015,23068,13600,36311,59393,
13392,46611,34573,31138,12426,56680,56611,2802,56221,17088,20127,13584,21765,38441,36044,33826,
33440,5106,23713,51287,61154,2969,60405,24013,48708,49105,15388,34272,22956,36507,11249,57722,
25833,31594,53996,64335,16697,58604,17166,23563,38981,52260,20906,32587,256,41672,62231,27652,
62946,30116,3336,20083,32286,47010,28128,31316,56357,19186,54777,31582,1579,36136,42946,24918,
20065,38759,40798,52709,12152,19554,24060,30465,17077,59439,15117,1527,37481,34634,32063,60544,
13421,35112,42529,50182,21172,28786,62781,37575,26963,19743,55705,27670,54027,49004,38153,39877,
15064,47324,42091,46911,63756,4397,64073,59956,7217,5482,18821,61812,2898,53350,42563,564,
62252,17754,32856,28437,8855,12203,24781,21017,45494,9824,51409,17846,6947,11692,13501,43710,
19174,28104,34897,37548,25524,39069,20152,34743,10124,43119,41450,64438,57000,36326,38575,26753,
43918,16791,59196,61805,53384,64672,45955,11654,7536,62043,61253,26947,43015,46590,43740,45831,
53196,50385,62707,39350,4880,26011,4346,35383,470,51402,7759,16244,31923,50686,44779,45498,
7379,13165,16668,119,17257,9183,31712,18135,8077,24395,32816,20095,22180,64623,39388,60455,
43757,7244,57646,6289,60739,56995,27062,63288,62028,40832,16432,26124,23223,29572,10702,19835,
19654,62041,27231,17899,12611,11327,48441,29958,60232,55106,777,12464,64872,44781,5399,57458,
52089,1607,81,53347,51006,19794,65197,12840,56671,61271,38498,54009,50811,7432,28112,15399,
61229,31939,17894,5356,14161,48555,16096,14350,34271,11561,11357,50412,33845,14146,57339,7243,
18474,1271,47929,38622,36035,49683,52174,35368,18186,62771,14281,22037,1971,47858,35611,20988,
725,48714,1083,5654,12493,54591,25627,39750,50260,54971,50510,48702,55257,19248,46409,44359,
39518,6827,3237,37236,35614,61057,19133,55692,27313,8510,55286,2913,23430,61557,11565,55129,
26401,56038,45139,17944,56749,40586,42585,45030,39123,25354,25700,23026,33177,59253,65152,57233,
23656,1051,37379,7320,27370,32149,32367,1735,29978,8531,51618,23694,44241,24056,43299,31735,
60752,48994,5388,5206,37311,39156,35208,50904,41341,2108,22667,6870,50325,58803,2894,59416,
45195,34062,3804,38413,50088,59383,14713,42214,48617,10168,23718,24847,14796,47393,33306,86,
};

// Null means the shipped tiles. In a request's, a cell is a word with the shift above the rank.
struct Tiles {
  const unsigned *given;

  // Each pair of dimensions, and each seed, reads the tiles at another offset.
  CUQMC_INLINE static unsigned cell(unsigned key, unsigned place, unsigned pair) {
    return (place + key + pair * 3009) % tile_cells;
  }

  template <class Lazy>
  CUQMC_INLINE unsigned shifts(unsigned cell) const {
    return given ? given[cell] >> 16 : tile_shifts<Lazy>[cell];
  }
  template <class Lazy>
  CUQMC_INLINE unsigned rank(unsigned cell) const {
    return given ? given[cell] & 0xffff : tile_ranks<Lazy>[cell];
  }
};

// A request's table starts with its tiles.
CUQMC_INLINE Tiles given_tiles(cuqmc_parts parts) {
  return {parts.table_bytes >= 4 * tile_cells ? static_cast<const unsigned *>(parts.table) : nullptr};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_TILES_CUH
// A lattice's generator vector.

#ifndef CUQMC_VECTOR_CUH
#define CUQMC_VECTOR_CUH


namespace cuqmc {
namespace detail {

alignas(16) CUQMC_TABLE unsigned render[] = {
// The vector `render`.
// Generated by `cargo xtask headers`: do not edit.

1, 2068691, 4561031, 4936517,
3773513, 6151211, 10191919, 9203389,
12497431, 10008821, 4263065, 6374939,
9688049, 10829731, 8224351, 1909837,
1903657, 11998667, 13124497, 15021187,
4825295, 5110429, 10734455, 15814421,
4849471, 10735853, 152633, 7442171,
12913703, 14688293, 7227745, 12091123,
48695, 7714645, 12820145, 10312675,
3803975, 468869, 3458287, 4427005,
3522791, 5724773, 8455055, 6971101,
128249, 2297147, 10698577, 5682115,
10648841, 1318507, 12484439, 2412725,
2955391, 60589, 12420895, 7720589,
12355105, 12786995, 2618201, 4798043,
10468457, 5861003, 4305985, 14472595,
1695353, 5161403, 1868489, 15653803,
11410135, 6679349, 2082433, 8904787,
5130721, 6452339, 5443121, 4294243,
15759727, 676477, 4956377, 2701019,
3323089, 3050563, 2962535, 2526437,
8804233, 7419371, 5976319, 4447789,
11344655, 11320669, 15863495, 9816581,
8527511, 12920437, 26785, 9126067,
15018001, 9341443, 10107761, 1281571,
4255681, 3321875, 13479449, 6824603,
15231679, 6928237, 9560287, 2671565,
14167223, 1231573, 5048249, 11911547,
6273961, 4186187, 5464487, 1366181,
2448799, 1992205, 4318799, 12469021,
14459311, 8961853, 8805895, 265157,
7481065, 11552267, 10963447, 2790037,
13160711, 12440773, 13986473, 6617419,
9013879, 8219669, 3914135, 9556853,
8331409, 8297347, 3640199, 4840517,
3480865, 4048435, 5294383, 6098365,
5320961, 9499603, 8692183, 11042869,
3485081, 5011739, 3023503, 13871069,
7478177, 7719347, 14784311, 196181,
2442329, 11925851, 7724737, 13510931,
4857161, 799531, 10959953, 7473859,
733489, 8002403, 14275433, 14906251,
2190433, 9574387, 8392679, 8746853,
5539649, 12619411, 9387953, 2952931,
290065, 10974467, 1136071, 4361989,
5370889, 13686635, 9018023, 906149,
6789745, 4971299, 43039, 3472781,
2935801, 737851, 11308417, 10495315,
10163783, 4122757, 3501847, 1010677,
8311279, 7255037, 2329759, 9167629,
7804415, 14458157, 14069359, 6308221,
9923033, 9773531, 12636137, 9343243,
11025121, 7018355, 6344329, 1133291,
13732217, 12148411, 4877887, 10209773,
9535433, 13525675, 7048159, 2786509,
11943599, 12851773, 10145015, 15305621,
1895153, 4863139, 8879569, 3635011,
3047705, 10046363, 1252799, 3698797,
13611359, 5074253, 3805711, 6688349,
844601, 3042299, 10454375, 1396709,
4065719, 14217685, 11328463, 2333597,
12266281, 7567051, 15653711, 10433053,
13621945, 11823739, 13121407, 2567597,
11401511, 4831013, 736855, 11882933,
};

// All zero, it is the shipped vector. It holds no pointer to that table, whose address differs
// between a CPU and a GPU, so a sampler may be built on one and used on the other.
struct Vector {
  const unsigned *given;
  unsigned given_length;

  CUQMC_INLINE unsigned length() const {
    return given ? given_length : static_cast<unsigned>(sizeof render / sizeof *render);
  }
  CUQMC_INLINE const unsigned *table() const { return given ? given : render; }
};

// The words of a request's table from `skipped` on, if it has four or more of them.
CUQMC_INLINE Vector given_vector(cuqmc_parts parts, unsigned skipped = 0) {
  const unsigned words = parts.table ? static_cast<unsigned>(parts.table_bytes / 16 * 4) : 0;
  if (words <= skipped) return {nullptr, 0};
  return {static_cast<const unsigned *>(parts.table) + skipped, words - skipped};
}

}  // namespace detail
}  // namespace cuqmc

#endif  // CUQMC_VECTOR_CUH

namespace cuqmc {
namespace detail {

template <class Lazy = void>
struct BlueSample {
  Tiles tiles;
  Vector vector;
  unsigned key, pixel_key, place, radical_inverse;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    const unsigned shifts = tiles.template shifts<Lazy>(Tiles::cell(key, place, dimension / 2));
    const unsigned top_byte = (dimension % 2 ? shifts : shifts >> 8) << 24;
    const unsigned shift = (top_byte | child(pixel_key, dimension) >> 8) + child(key, dimension);
    if (!CUQMC_RARELY(dimension >= vector.length())) {
      return radical_inverse * vector.table()[dimension] + shift;
    }
    // A later lap through the vector takes the samples in another order.
    const unsigned inside = dimension % vector.length();
    const unsigned index = shuffle(reverse_bits(radical_inverse), lap_key(key, dimension - inside));
    return reverse_bits(index) * vector.table()[inside] + shift;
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
  CUQMC_INLINE constexpr BlueLattice() : tiles_{nullptr}, vector_{nullptr, 0}, key_(0) {}

  // With a request's tile, vector and seed.
  CUQMC_INLINE explicit BlueLattice(cuqmc_parts parts)
      : tiles_(detail::given_tiles(parts)),
        vector_(detail::given_vector(parts, detail::tile_cells)),
        key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueLattice seed(unsigned long long seed) const {
    BlueLattice seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tiles_, vector_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless().of_lattice(); }

 private:
  detail::Tiles tiles_;
  detail::Vector vector_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_LATTICE_CUH
// The Sobol' sampler with an optimised tile. It follows kernels/src/pixel/blue_sobol.rs, which
// explains it.

#ifndef CUQMC_BLUE_SOBOL_CUH
#define CUQMC_BLUE_SOBOL_CUH


namespace cuqmc {
namespace detail {

// Sobol's second dimension, with its bits reversed.
CUQMC_INLINE constexpr unsigned pascal(unsigned x) {
  x ^= x >> 16;
  x ^= x >> 8 & 0x00ff00ffu;
  x ^= x >> 4 & 0x0f0f0f0fu;
  x ^= x >> 2 & 0x33333333u;
  return x ^ (x >> 1 & 0x55555555u);
}

template <class Lazy = void>
struct RankedSample {
  Tiles tiles;
  unsigned key, pixel_key, place, index;

  CUQMC_INLINE unsigned coordinate(unsigned dimension) const {
    const unsigned pair = dimension / 2, pair_key = child(pixel_key, pair);
    const unsigned rank = tiles.template rank<Lazy>(Tiles::cell(key, place, pair));
    const unsigned ranked = shuffle(index, pair_key) ^ rank;
    const unsigned reversed = dimension % 2 ? pascal(ranked) : ranked;
    const unsigned shared = reverse_bits(owen_reversed(reversed, child(key, dimension)));
    return shared ^ lane_key(pair_key, dimension % 2) >> 8;
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    return {{coordinate(2 * pair), coordinate(2 * pair + 1)}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    const Coordinates<2> low = pair(2 * group), high = pair(2 * group + 1);
    return {{low.at[0], low.at[1], high.at[0], high.at[1]}};
  }
};

}  // namespace detail

// One scrambled Sobol' sequence for each pair of dimensions, which a tile shares out among the
// pixels. Its noise is blue from the first sample on. It has no declared sample count and no last
// dimension.
class BlueSobol : public PixelSampler<BlueSobol> {
 public:
  using Sample = Point<detail::RankedSample<>>;

  struct Pixel {
    detail::RankedSample<> state;
    CUQMC_INLINE Sample sample(unsigned index) const {
      detail::RankedSample<> sample = state;
      sample.index = index;
      return Sample(sample);
    }
  };

  // With the shipped tile and no seed.
  CUQMC_INLINE constexpr BlueSobol() : tiles_{nullptr}, key_(0) {}

  // With a request's tile and seed.
  CUQMC_INLINE explicit BlueSobol(cuqmc_parts parts)
      : tiles_(detail::given_tiles(parts)), key_(parts.settings[0]) {}

  CUQMC_INLINE constexpr BlueSobol seed(unsigned long long seed) const {
    BlueSobol seeded = *this;
    seeded.key_ = detail::seed_key(seed);
    return seeded;
  }

  // Does the work that all samples of one pixel share.
  CUQMC_INLINE Pixel pixel(unsigned x, unsigned y) const {
    return {{tiles_, key_, detail::pixel_key(key_, x, y), x + y * detail::tile_side, 0}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless(); }

 private:
  detail::Tiles tiles_;
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_BLUE_SOBOL_CUH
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

#define CUQMC_PIXEL_SAMPLER(module, Type, pixel_bytes, sample_bytes, its_plan)                \
  CUQMC_SOURCE(module, Type, sample_bytes)                                                    \
  namespace detail {                                                                          \
  extern "C" __device__ State<pixel_bytes> cuqmc_##module##_pixel(cuqmc_parts, unsigned,      \
                                                                  unsigned);                  \
  extern "C" __device__ State<sample_bytes> cuqmc_##module##_sample(State<pixel_bytes>,       \
                                                                    unsigned);                \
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
    CUQMC_DEVICE constexpr Plan plan() const { return Plan::its_plan; }                       \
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

// The device library's samplers: its name for each, the class, the bytes of a pixel and
// of a sample, and the plan. Generated by `cargo xtask headers`: do not edit.

CUQMC_PIXEL_SAMPLER(blue_lattice, LinkedBlueLattice, 56, 56, endless().of_lattice())
CUQMC_PIXEL_SAMPLER(blue_sobol, LinkedBlueSobol, 40, 40, endless())
CUQMC_PIXEL_SAMPLER(hilbert_halton, HilbertHalton, 32, 24, in_place())
CUQMC_PIXEL_SAMPLER(image_halton, ImageHalton, 24, 24, in_place())
CUQMC_PIXEL_SAMPLER(image_sobol, ImageSobol, 56, 40, in_place())
CUQMC_PIXEL_SAMPLER(independent, Independent, 8, 8, endless())
CUQMC_PIXEL_SAMPLER(lfsr_lattice, LfsrLattice, 8, 8, endless().of_lattice())
CUQMC_PIXEL_SAMPLER(owen_sobol, LinkedOwenSobol, 8, 8, endless())
CUQMC_PIXEL_SAMPLER(random_lattice, RandomLattice, 8, 8, endless().of_lattice())
CUQMC_PIXEL_SAMPLER(shifted_lattice, LinkedShiftedLattice, 32, 32, endless().of_lattice())
CUQMC_PIXEL_SAMPLER(z_sobol, ZSobol, 16, 16, endless())
CUQMC_SEQUENCE(digital_net, DigitalNet, 32)
CUQMC_SEQUENCE(halton, Halton, 24)
CUQMC_SEQUENCE(lattice, Lattice, 32)
CUQMC_SEQUENCE(prime_net, PrimeNet, 32)

// Only the inline ShiftedLattice has paths.
namespace detail {
template <>
class Reader<LinkedShiftedLattice>;
}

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

  CUQMC_INLINE unsigned scrambled(unsigned lane) const {
    return reverse_bits(owen_reversed(pick(lane, a, b, c, d), lane_key(key, lane)));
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

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless(); }

 private:
  unsigned key_;
};

}  // namespace cuqmc

#endif  // CUQMC_OWEN_SOBOL_CUH
// The default sampler. It follows kernels/src/pixel/shifted_lattice.rs, which explains it.

#ifndef CUQMC_SHIFTED_LATTICE_CUH
#define CUQMC_SHIFTED_LATTICE_CUH

// A pixel's place on the Hilbert curve, and the shifts that the default sampler makes of it. They
// follow hilbert.rs and shifted_lattice/shifts.rs in kernels/src/pixel, which explain them.

#ifndef CUQMC_HILBERT_CUH
#define CUQMC_HILBERT_CUH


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

namespace cuqmc {
namespace detail {

// What multiplies the vector in a lap with this key, which is not 0.
CUQMC_INLINE unsigned keyed_shift(unsigned place, unsigned index, unsigned key) {
  return shuffled_shift(place, key) + owen_reversed(reverse_bits(index), key);
}

// The same for the lap that starts at this dimension of a domain with any key.
CUQMC_PURE_CALL unsigned lap_shift(unsigned place, unsigned index, unsigned key,
                                   unsigned first_dimension) noexcept {
  key = lap_key(key, first_dimension);
  return key == 0 ? plain_shift(place) + reverse_bits(index) : keyed_shift(place, index, key);
}

// One lap through the vector. Dimensions are aligned, and inside it.
struct Lap {
  const unsigned *given;
  unsigned length, shift;

  CUQMC_INLINE const unsigned *table() const { return given ? given : render; }
  CUQMC_INLINE unsigned one(unsigned j) const { return shift * table()[j]; }
  CUQMC_INLINE Uint2 two(unsigned j) const {
    const Coordinates<4> product = times({{table()[j], table()[j + 1], 0, 0}}, shift);
    return {product.at[0], product.at[1]};
  }
  CUQMC_INLINE Uint4 four(unsigned j) const {
    const Coordinates<4> product = times(load_four(table() + j), shift);
    return {product.at[0], product.at[1], product.at[2], product.at[3]};
  }
};

// A sample's first lap, and what its later ones are made from.
struct Shifted {
  Lap first;
  unsigned place, index, key;

  // The lap that holds a dimension, which becomes its number in that lap.
  CUQMC_INLINE Lap find(unsigned &dimension) const {
    if (!CUQMC_RARELY(dimension >= first.length)) return first;
    const unsigned start = dimension - dimension % first.length;
    dimension -= start;
    return {first.given, first.length, lap_shift(place, index, key, start)};
  }

  CUQMC_INLINE unsigned coordinate(unsigned j) const {
    const Lap lap = find(j);
    return lap.one(j);
  }
  CUQMC_INLINE Coordinates<2> pair(unsigned pair) const {
    unsigned j = 2 * pair;
    const Lap lap = find(j);
    const Uint2 c = lap.two(j);
    return {{c.x, c.y}};
  }
  CUQMC_INLINE Coordinates<4> group(unsigned group) const {
    unsigned j = 4 * group;
    const Lap lap = find(j);
    const Uint4 c = lap.four(j);
    return {{c.x, c.y, c.z, c.w}};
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
      const unsigned inverse = detail::reverse_bits(index);
      detail::Shifted sample = state;
      sample.first.shift += state.key == 0 ? inverse : detail::owen_reversed(inverse, state.key);
      sample.index = index;
      return Sample(sample);
    }
  };

  // With the shipped vector and no seed.
  CUQMC_INLINE constexpr ShiftedLattice() : vector_{nullptr, 0}, key_(0) {}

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
    const PathState at = first_state(x, y, 0);
    const unsigned shift =
        at.key == 0 ? detail::plain_shift(at.pixel) : detail::shuffled_shift(at.pixel, at.key);
    return {{{vector_.given, vector_.length(), shift}, at.pixel, 0, at.key}};
  }

  CUQMC_INLINE constexpr Plan plan() const { return Plan::endless().of_lattice(); }

 private:
  friend class detail::Reader<ShiftedLattice>;

  // A seed is the key of a domain.
  CUQMC_INLINE PathState first_state(unsigned x, unsigned y, unsigned index) const {
    const unsigned place = detail::place_on_curve(x % detail::max_side, y % detail::max_side);
    return {place ^ detail::outside_key(x, y) << 8, index, key_, 0};
  }

  detail::Vector vector_;
  unsigned key_;
};

namespace detail {

// A path's state has all else that its laps are made from.
template <>
class Reader<ShiftedLattice> : public Lap {
 public:
  Reader() = default;
  CUQMC_INLINE explicit Reader(ShiftedLattice sampler)
      : Lap{sampler.vector_.given, sampler.vector_.length(), 0} {}

  CUQMC_INLINE static PathState first_state(ShiftedLattice sampler, unsigned x, unsigned y,
                                            unsigned index) {
    return sampler.first_state(x, y, index);
  }

  CUQMC_INLINE unsigned lap(unsigned) const { return length; }
  CUQMC_INLINE bool is_lattice() const { return true; }
  CUQMC_INLINE bool is_folded() const { return false; }

  CUQMC_INLINE void start(PathState state) {
    shift = state.key == 0 ? plain_shift(state.pixel) + reverse_bits(state.index)
                           : keyed_shift(state.pixel, state.index, state.key);
  }

  CUQMC_INLINE void resume(PathState state, unsigned used) {
    shift = lap_shift(state.pixel, state.index, state.key, state.drawn - used);
  }
};

}  // namespace detail

static_assert(sizeof(Path<ShiftedLattice>) <= 32, "renderers keep paths in registers and queues");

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

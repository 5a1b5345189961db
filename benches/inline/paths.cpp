// The workloads of main.rs on the C++ header. Each fills a buffer with paths of 32 dimensions.

#include <cuqmc.hpp>

namespace {

// `Float` is volatile where each number must be stored by itself.
template <class Float, class Draw>
inline void fill(Float *out, unsigned pixels, unsigned seed, Draw draw) {
  const auto sampler = cuqmc::ShiftedLattice().seed(seed);
  for (unsigned pixel = 0; pixel < pixels; ++pixel) {
    for (unsigned i = 0; i < 16; ++i, out += 32) draw(sampler.path(pixel % 8, pixel / 8, i), out);
  }
}

template <class Float>
inline void store(cuqmc::Float4 four, Float *out) {
  out[0] = four.x;
  out[1] = four.y;
  out[2] = four.z;
  out[3] = four.w;
}

const auto in_fours = [](auto path, auto *out) {
  for (int d = 0; d < 32; d += 4) store(path.next4(), out + d);
};

}  // namespace

extern "C" void fours(volatile float *out, unsigned pixels, unsigned seed) {
  fill(out, pixels, seed, in_fours);
}

extern "C" void fours_into_an_array(float *out, unsigned pixels, unsigned seed) {
  fill(out, pixels, seed, in_fours);
}

extern "C" void pairs(volatile float *out, unsigned pixels, unsigned seed) {
  fill(out, pixels, seed, [](auto path, auto *to) {
    for (int d = 0; d < 32; d += 2) {
      const auto pair = path.next2();
      to[d] = pair.x;
      to[d + 1] = pair.y;
    }
  });
}

extern "C" void domains(volatile float *out, unsigned pixels, unsigned seed) {
  fill(out, pixels, seed, [](auto path, auto *to) {
    for (unsigned key = 0; key < 8; ++key) store(path.domain(key).next4(), to + 4 * key);
  });
}

// Runs the scripts of script.rs on cuqmc.hpp: as a program, and under CUDA also as kernels.

#include <cuqmc.hpp>

#ifdef __CUDACC__
#define SHARED __host__ __device__
#else
#define SHARED
// A renderer's own vector, as CUDA's headers would declare it.
struct float2 {
  float x, y;
};
#endif

constexpr unsigned steps = 24;

struct Script {
  unsigned x, y, index, origin;
  unsigned long long seed;
  unsigned calls[steps][5];
};

using Words = cuqmc::Uint4;

SHARED unsigned bits(float value) {
  union {
    float value;
    unsigned bits;
  } number = {value};
  return number.bits;
}

SHARED Words bits(cuqmc::Float4 f) { return {bits(f.x), bits(f.y), bits(f.z), bits(f.w)}; }

// A point whose coordinates are its dimensions, to reach the tent map with any value.
struct Echo {
  SHARED unsigned coordinate(unsigned dimension) const { return dimension; }
};

template <class Sampler>
SHARED Words step(Sampler sampler, typename Sampler::Sample sample, cuqmc::Path<Sampler> &path,
                  const unsigned *call) {
  using cuqmc::to_float;
  const unsigned a = call[1], b = call[2], c = call[3], d = call[4];
  switch (call[0]) {
    case 0: return sample.coordinates4(a);
    case 1: return bits(sample.draw4(a));
    case 2: {
      const unsigned folded = cuqmc::Point<Echo>(Echo()).folded().coordinate(d);
      return {bits(to_float(a)), bits(to_float(b)), bits(to_float(c)), folded};
    }
    case 3: return {bits(path.next1()), 0, 0, 0};
    case 4: {
      const float2 uv = path.next2();
      return {bits(uv.x), bits(uv.y), 0, 0};
    }
    case 5: return bits(path.next4());
    case 6: return {path.next_coordinate(), 0, 0, 0};
    case 7: {
      const cuqmc::Uint2 pair = path.next_coordinates2();
      return {pair.x, pair.y, 0, 0};
    }
    case 8: return path.next_coordinates4();
    case 9: {
      const unsigned choice = path.below(a);
      return {choice, bits(path.white_noise()), 0, 0};
    }
    case 10: path.skip(a); break;
    case 11: path = path.domain(a); break;
    case 12: path = path.split(a, b, c); break;
    case 13: path = path.split_open(a, b); break;
    case 14: path = cuqmc::Path<Sampler>::resume(sampler, path.state()); break;
    case 15: path = sampler.resume({a, b, c, d}); break;
    case 16: {
      const float2 uv = path.next2_smooth();
      return {bits(uv.x), bits(uv.y), 0, 0};
    }
    case 17: {
      const auto choice = path.choose(a);
      return {choice.index, bits(choice.rest), 0, 0};
    }
    default: {
      const auto choice = path.choose2_smooth(a);
      return {choice.index, bits(choice.rest.x), bits(choice.rest.y), 0};
    }
  }
  const cuqmc::PathState state = path.state();
  return {state.pixel, state.index, state.key, state.drawn};
}

template <class Sampler>
SHARED void interpret(Sampler sampler, const Script &script, Words *out) {
  const auto sample = sampler.pixel(script.x, script.y).sample(script.index);
  auto path = sampler.path(script.x, script.y, script.index);
  for (const auto &call : script.calls) *out++ = step(sampler, sample, path, call);
}

template <class Sampler>
SHARED Sampler made(cuqmc_parts parts, const Script &script) {
  if (script.origin == 2) return Sampler(parts);
  return script.origin == 1 ? Sampler().seed(script.seed) : Sampler();
}

// A sampler from outside the header, with the default plan.
struct Outsider : cuqmc::PixelSampler<Outsider> {
  using Sample = cuqmc::OwenSobol::Sample;
  using Pixel = cuqmc::OwenSobol::Pixel;
  SHARED Pixel pixel(unsigned x, unsigned y) const { return cuqmc::OwenSobol().pixel(y, x); }
};

#ifdef LINKED
#define FORMS(FORM)                           \
  FORM(z_sobol, cuqmc::ZSobol(parts))         \
  FORM(image_sobol, cuqmc::ImageSobol(parts)) \
  FORM(random_lattice, cuqmc::RandomLattice(parts))
#else
#define FORMS(FORM)                                                 \
  FORM(shifted_lattice, made<cuqmc::ShiftedLattice>(parts, script)) \
  FORM(blue_lattice, made<cuqmc::BlueLattice>(parts, script))       \
  FORM(blue_sobol, made<cuqmc::BlueSobol>(parts, script))           \
  FORM(owen_sobol, made<cuqmc::OwenSobol>(parts, script))           \
  FORM(folded_lattice, cuqmc::Folded<cuqmc::ShiftedLattice>())      \
  FORM(folded_outsider, cuqmc::Folded<Outsider>())
#endif

// What a program builds on the CPU and hands to a kernel.
struct Launch {
  cuqmc::ShiftedLattice shifted;
  cuqmc::BlueLattice blue;
};

#ifdef __CUDACC__
#define KERNEL(name, sampler)                                                             \
  extern "C" __global__ void name(cuqmc_parts parts, const Script *scripts, Words *out) { \
    const unsigned n = blockIdx.x * blockDim.x + threadIdx.x;                             \
    const Script &script = scripts[n];                                                    \
    interpret(sampler, script, out + n * steps);                                          \
  }
FORMS(KERNEL)

// OptiX keeps its launch parameters like this, which allows no constructor to run.
__constant__ Launch launch;

// OptiX knows its programs by such names.
extern "C" __global__ void __raygen__launched(unsigned *out) {
  out[0] = launch.shifted.pixel(3, 4).sample(5).coordinate(6);
  out[1] = launch.blue.pixel(3, 4).sample(5).coordinate(6);
}
#endif

#if !defined(__CUDACC_RTC__) && !defined(LINKED)
#include <cfenv>
#include <cstdio>
#include <string>
#include <vector>

// Without an argument, it writes a Launch. With the name of a form, it reads the settings, the
// table's length in words, the table and the scripts, and writes their results.
int main(int argc, char **argv) {
  static constexpr Launch built = {cuqmc::ShiftedLattice().seed(7), cuqmc::BlueLattice().seed(7)};
  if (argc < 2) return std::fwrite(&built, sizeof built, 1, stdout) != 1;

  cuqmc_parts parts;
  unsigned words = 0;
  if (!std::fread(parts.settings, 32, 1, stdin) || !std::fread(&words, 4, 1, stdin)) return 1;
  std::vector<unsigned> table(words);
  if (words != 0 && !std::fread(table.data(), 4 * words, 1, stdin)) return 1;
  parts.table = table.data();
  parts.table_bytes = 4 * words;

  const std::string form = argv[1];
  const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  Script script;
  for (unsigned n = 0; std::fread(&script, sizeof script, 1, stdin); ++n) {
    Words out[steps] = {};
    std::fesetround(roundings[n % 4]);
#define RUN(name, sampler) \
  if (form == #name) interpret(sampler, script, out);
    FORMS(RUN)
    std::fwrite(out, sizeof out, 1, stdout);
  }
}
#endif

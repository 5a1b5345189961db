// A kernel for every class of cuqmc.cuh, which kernels.c launches.

#include <cuqmc.cuh>

// Each block is a sample, and each thread a first dimension: from there it draws one, two and four
// dimensions, as coordinates and then as folded floats.
template <class Sample>
__device__ void draw(Sample sample, unsigned first_dimension, unsigned *out) {
  const unsigned first = first_dimension + threadIdx.x;
  const unsigned block = (blockIdx.z * gridDim.y + blockIdx.y) * gridDim.x + blockIdx.x;
  out += 14 * (block * blockDim.x + threadIdx.x);
  const uint2 two = sample.coordinates2(first);
  const uint4 four = sample.coordinates4(first);
  const float2 uv = sample.folded().draw2(first);
  const float4 f = sample.folded().draw4(first);
  const unsigned words[] = {sample.coordinate(first), two.x, two.y, four.x, four.y, four.z, four.w};
  const float floats[] = {sample.folded().draw(first), uv.x, uv.y, f.x, f.y, f.z, f.w};
  for (int i = 0; i < 7; ++i) {
    out[i] = words[i];
    out[7 + i] = __float_as_uint(floats[i]);
  }
}

#define KERNEL(name, sample)                                                          \
  extern "C" __global__ void name(cuqmc_parts parts, unsigned long long seed, unsigned x, \
                                  unsigned y, unsigned long long start,               \
                                  unsigned first_dimension, unsigned *out) {          \
    draw(sample, first_dimension, out);                                               \
  }

#define PIXEL_KERNEL(name, sampler) \
  KERNEL(name, sampler.pixel(x + blockIdx.y, y + blockIdx.z).sample(start + blockIdx.x))
#define CUQMC_PIXEL_SAMPLER(module, Type, ...) PIXEL_KERNEL(module, cuqmc::Type(parts))
#define CUQMC_SEQUENCE(module, Type, ...) KERNEL(module, cuqmc::Type(parts).point(start + blockIdx.x))
#include <cuqmc/samplers.inc>

PIXEL_KERNEL(inline_unseeded, cuqmc::ShiftedLattice())
PIXEL_KERNEL(inline_seeded, cuqmc::ShiftedLattice().seed(seed))
PIXEL_KERNEL(shifted_lattice, cuqmc::ShiftedLattice(parts))
PIXEL_KERNEL(blue_lattice, cuqmc::BlueLattice(parts))
PIXEL_KERNEL(blue_sobol, cuqmc::BlueSobol(parts))
PIXEL_KERNEL(owen_sobol, cuqmc::OwenSobol(parts))

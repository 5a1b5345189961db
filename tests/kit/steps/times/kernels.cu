// What the kit times beside the ready-made kernels. Every parameter has 64 bits.

#include <cuqmc.cuh>
#include <curand_kernel.h>

using Wide = unsigned long long;

__device__ Wide thread_index() { return Wide(blockIdx.x) * blockDim.x + threadIdx.x; }

// As fast as memory can be written: one store of 128 bits in each thread.
extern "C" __global__ void bare_fill(uint4 *out, Wide stores) {
  const unsigned word = thread_index() * 0x9e3779b9;
  if (thread_index() < stores) out[thread_index()] = {word, ~word, 3 * word, 5 * word};
}

// Only takes time.
extern "C" __global__ void hold_up(unsigned *out, Wide steps) {
  unsigned word = steps;
  for (Wide step = 0; step < steps; ++step) word = word * word + 1;
  *out = word;
}

// In the kernels below a thread is a pixel. It draws 32 dimensions of each sample, and stores the
// sum of the values' bits.
constexpr unsigned dimensions = 32;

__device__ unsigned bits(float value) { return __float_as_uint(value); }
__device__ unsigned bits(float4 v) { return bits(v.x) + bits(v.y) + bits(v.z) + bits(v.w); }

template <bool in_domains, class Sampler>
__device__ void draw(Sampler sampler, unsigned *out, unsigned width, unsigned samples) {
  const unsigned pixel = thread_index(), x = pixel % width, y = pixel / width;
  unsigned sum = 0;
  for (unsigned i = 0; i < samples; ++i) {
    auto path = sampler.path(x, y, i);
    for (unsigned group = 0; group < dimensions / 4; ++group) {
      sum += bits(in_domains ? path.domain(group).next4() : path.next4());
    }
  }
  out[pixel] = sum;
}

extern "C" __global__ void shifted_lattice(unsigned *out, Wide width, Wide samples, Wide seed) {
  draw<false>(cuqmc::ShiftedLattice().seed(seed), out, width, samples);
}

extern "C" __global__ void domains(unsigned *out, Wide width, Wide samples, Wide seed) {
  draw<true>(cuqmc::ShiftedLattice().seed(seed), out, width, samples);
}

extern "C" __global__ void owen_sobol(unsigned *out, Wide width, Wide samples, Wide seed) {
  draw<false>(cuqmc::OwenSobol().seed(seed), out, width, samples);
}

// In the order that suits cuRAND best, though no renderer could: one dimension after another.
extern "C" __global__ void curand_sobol(unsigned *out, curandDirectionVectors32_t *directions,
                                        Wide samples) {
  unsigned sum = 0;
  for (unsigned dimension = 0; dimension < dimensions; ++dimension) {
    curandStateSobol32_t state;
    curand_init(directions[dimension], thread_index() * samples, &state);
    for (unsigned i = 0; i < unsigned(samples); ++i) sum += bits(curand_uniform(&state));
  }
  out[thread_index()] = sum;
}

extern "C" __global__ void curand_philox(unsigned *out, Wide seed, Wide samples) {
  curandStatePhilox4_32_10_t state;
  curand_init(seed, thread_index(), 0, &state);
  unsigned sum = 0;
  for (unsigned i = 0; i < unsigned(samples) * dimensions / 4; ++i) {
    sum += bits(curand_uniform4(&state));
  }
  out[thread_index()] = sum;
}

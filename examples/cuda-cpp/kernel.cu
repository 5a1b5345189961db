// Kernels that draw as a renderer would, and store what they drew. A thread is a pixel.

#include <cuqmc.cuh>

template <class Sampler>
__device__ void render(Sampler sampler, unsigned width, unsigned height, unsigned spp, float *out) {
  const unsigned x = blockIdx.x * blockDim.x + threadIdx.x;
  const unsigned y = blockIdx.y * blockDim.y + threadIdx.y;
  if (x >= width || y >= height) return;
  out += (size_t(y) * width + x) * spp * 7;

  const auto pixel = sampler.pixel(x, y);
  for (unsigned i = 0; i < spp; ++i) {
    const auto sample = pixel.sample(i);
    const float4 camera = sample.draw4(0);
    const float2 light = sample.draw2(4);
    const float roulette = sample.draw(6);
    const float drawn[] = {camera.x, camera.y, camera.z, camera.w, light.x, light.y, roulette};
    for (float value : drawn) *out++ = value;
  }
}

// The default sampler needs nothing from the host, and is inlined.
extern "C" __global__ void render_default(unsigned frame, unsigned width, unsigned height,
                                          unsigned spp, float *out) {
  render(cuqmc::ShiftedLattice().seed(frame), width, height, spp, out);
}

// A sampler that is not inline takes its parts, and is linked from cuqmc_device.ptx.
extern "C" __global__ void render_random_lattice(cuqmc_parts parts, unsigned width, unsigned height,
                                             unsigned spp, float *out) {
  render(cuqmc::RandomLattice(parts), width, height, spp, out);
}

// cuqmc's samplers in CUDA C++ kernels, for nvcc and NVRTC, with the bits of every other back end.
//
//     auto pixel = cuqmc::ShiftedLattice().seed(frame).pixel(x, y);
//     float2 uv = pixel.sample(i).draw2(dimension);
//
// That default sampler is all in these headers. The others are linked from cuqmc_device.ptx, and
// take the `cuqmc_parts` that the host made for them:
//
//     float4 four = cuqmc::ZSobol(parts).pixel(x, y).sample(i).draw4(0);
//     float one = cuqmc::Halton(parts).point(i).draw(5);
//
// cuqmc/samplers.inc lists the classes, and cuqmc/point.cuh the ways to draw. Nothing here can
// refuse an argument: stay within the image, samples and dimensions that the parts were made for.

#ifndef CUQMC_CUH
#define CUQMC_CUH

#include "cuqmc/linked.cuh"
#include "cuqmc/shifted_lattice.cuh"

#endif  // CUQMC_CUH

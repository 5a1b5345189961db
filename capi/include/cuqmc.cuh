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

#include "cuqmc/blue_lattice.cuh"
#include "cuqmc/blue_sobol.cuh"
#include "cuqmc/linked.cuh"
#include "cuqmc/owen_sobol.cuh"
#include "cuqmc/shifted_lattice.cuh"

#endif  // CUQMC_CUH

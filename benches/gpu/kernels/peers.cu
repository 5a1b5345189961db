// What our kernels are compared with, on the slots and the table of probes.rs.
#include <curand_kernel.h>

// The baselines load and store a thread's slots and do nothing else. They store further on,
// because a compiler would drop a store of what is already there.
extern "C" __global__ void one_baseline(uint4 *slots) {
    uint4 *own = slots + threadIdx.x;
    own[1024] = own[0];
}

extern "C" __global__ void two_baseline(uint4 (*slots)[2]) {
    uint4 *own = slots[threadIdx.x];
    own[1024] = own[0];
    own[1025] = own[1];
}

// Our table has 64 columns per dimension. cuRAND reads the first 32.
using Matrix = unsigned[64];

__device__ unsigned draw(Matrix matrix, unsigned index) {
    curandStateSobol32_t state;
    curand_init(matrix, index, &state);
    return __float_as_uint(curand_uniform(&state));
}

extern "C" __global__ void one_curand(uint4 *slots, Matrix *table) {
    uint4 &slot = slots[threadIdx.x];
    Matrix *group = table + 4 * slot.w;
    slot = {draw(group[0], slot.z), draw(group[1], slot.z), draw(group[2], slot.z), draw(group[3], slot.z)};
}

// Writes (points, dimensions), one next draw after another. A row of a block has a thread for each
// dimension, so its stores are coalesced, and takes a run of `count` points.
template <typename Next> __device__ void fill(float *out, Matrix *table, unsigned count, Next next) {
    curandStateSobol32_t state;
    unsigned first = (blockIdx.x * blockDim.y + threadIdx.y) * count;
    curand_init(table[threadIdx.x], first, &state);
    out += first * blockDim.x + threadIdx.x;
    for (unsigned i = 0; i < count; i++, out += blockDim.x) *out = next(&state);
}

extern "C" __global__ void fill_curand(float *out, Matrix *table, unsigned count) {
    fill(out, table, count, [](curandStateSobol32_t *state) { return curand_uniform(state); });
}

extern "C" __global__ void fill_curand_normal(float *out, Matrix *table, unsigned count) {
    fill(out, table, count, [](curandStateSobol32_t *state) { return curand_normal(state); });
}

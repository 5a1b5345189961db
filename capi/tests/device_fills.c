// A GPU fills host memory, and the caller's device memory on the caller's stream or in a graph.

#include <cuda.h>

#include "check.h"

static void fills_equal_the_cpus(cuqmc_backend *gpu, const cuqmc_request *request) {
  const size_t bytes = cuqmc_request_len(request) * sizeof(float);
  float *expected = filled(request, CUQMC_F32, sizeof(float)), *found = calloc(bytes, 1);
  OK(cuqmc_fill(gpu, request, CUQMC_F32, found, bytes));
  OK(memcmp(found, expected, bytes));

  CUdeviceptr address;
  CUstream stream;
  OK(cuMemAlloc(&address, bytes));
  OK(cuStreamCreate(&stream, CU_STREAM_NON_BLOCKING));
  void *out = (void *)address;
  FAILS(cuqmc_fill_device(gpu, request, CUQMC_F32, NULL, bytes, stream), INVALID, "null");
  FAILS(cuqmc_fill_device(gpu, request, CUQMC_F32, out, bytes - 1, stream), INVALID, "bytes");
  OK(cuqmc_fill_device(gpu, request, CUQMC_F32, out, bytes, stream));
  OK(cuStreamSynchronize(stream));
  OK(cuMemcpyDtoH(memset(found, 0, bytes), address, bytes));
  OK(memcmp(found, expected, bytes));

  cuqmc_prepared *prepared;
  CUgraph graph;
  CUgraphExec executable;
  OK(cuqmc_prepare(gpu, request, &prepared));
  OK(cuMemsetD8Async(address, 0, bytes, stream));
  OK(cuStreamBeginCapture(stream, CU_STREAM_CAPTURE_MODE_GLOBAL));
  OK(cuqmc_fill_device(gpu, request, CUQMC_F32, out, bytes, stream));
  OK(cuStreamEndCapture(stream, &graph));
  OK(cuGraphInstantiateWithFlags(&executable, graph, 0));
  OK(cuGraphLaunch(executable, stream));
  OK(cuStreamSynchronize(stream));
  OK(cuMemcpyDtoH(memset(found, 0, bytes), address, bytes));
  OK(memcmp(found, expected, bytes));
  OK(cuGraphExecDestroy(executable));
  OK(cuGraphDestroy(graph));
  cuqmc_prepared_free(prepared);

  cuqmc_backend_free(gpu);
  OK(cuStreamDestroy(stream));
  OK(cuMemFree(address));
  free(found);
  free(expected);
}

int main(void) {
  cuqmc_request *request = request_for((cuqmc_options){
      .sampler = "blue-sobol", .width = 9, .height = 5, .count = 3, .dimensions = 7});
  cuqmc_backend *gpu;
  CUcontext context;
  OK(cuInit(0));
  FAILS(cuqmc_backend_cuda(99, &gpu), NO_DEVICE, "99");
  FAILS(cuqmc_backend_cuda_current(&gpu), NO_DEVICE, "no current context");

  OK(cuDevicePrimaryCtxRetain(&context, 0));
  OK(cuCtxSetCurrent(context));
  OK(cuqmc_backend_cuda(0, &gpu));
  fills_equal_the_cpus(gpu, request);
  OK(cuqmc_backend_auto(&gpu));
  CHECK(!strcmp(cuqmc_backend_name(gpu), "cuda") && !*cuqmc_backend_why_cpu(gpu));
  fills_equal_the_cpus(gpu, request);
  OK(cuDevicePrimaryCtxRelease(0));

  OK(cuCtxCreate(&context, NULL, 0, 0));
  OK(cuqmc_backend_cuda_current(&gpu));
  fills_equal_the_cpus(gpu, request);
  OK(cuCtxDestroy(context));

  cuqmc_request_free(request);
  return 0;
}

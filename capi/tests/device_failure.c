// Each failure of the driver has its code and its message.

#include "check.h"

static cuqmc_status fill_on_a_gpu(void) {
  cuqmc_request *request =
      request_for((cuqmc_options){.sequence = "sobol", .count = 4, .dimensions = 2});
  cuqmc_backend *gpu;
  float out[4][2];
  cuqmc_status status = cuqmc_backend_cuda(0, &gpu);
  if (status == CUQMC_STATUS_OK) status = cuqmc_fill(gpu, request, CUQMC_F32, out, sizeof out);
  cuqmc_backend_free(gpu);
  cuqmc_request_free(request);
  return status;
}

int main(void) {
  const char *failure = getenv("STAND_IN_CUDA");
  CHECK(failure);
  if (!strcmp(failure, "no-device")) {
    FAILS(fill_on_a_gpu(), NO_DEVICE, "nvidia-smi");
  } else if (!strcmp(failure, "refuse-ptx")) {
    FAILS(fill_on_a_gpu(), NO_DEVICE, "compute capability");
  } else if (!strcmp(failure, "out-of-memory")) {
    FAILS(fill_on_a_gpu(), OUT_OF_MEMORY, "out of memory");
  } else {
    FAILS(fill_on_a_gpu(), FAILED, "fill_points_digital_net");
  }
  return 0;
}

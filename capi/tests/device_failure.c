// Each failure of the driver has its code and its message, and `cuqmc_backend_auto` avoids those
// that it can.

#include "check.h"

// CTest reports this status as a skipped test.
enum { MACHINE_HAS_A_DRIVER = 77 };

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

static void auto_takes_the_cpu(const char *why) {
  cuqmc_request *request = request_for(
      (cuqmc_options){.sequence = "sobol", .scramble = "none", .count = 4, .dimensions = 2});
  cuqmc_backend *backend;
  float out[4][2];
  OK(cuqmc_backend_auto(&backend));
  OK(strcmp(cuqmc_backend_name(backend), "cpu"));
  CHECK(strstr(cuqmc_backend_why_cpu(backend), why));
  OK(cuqmc_fill(backend, request, CUQMC_F32, out, sizeof out));
  CHECK(out[2][0] == 0.25f && out[2][1] == 0.75f);
  cuqmc_backend_free(backend);
  cuqmc_request_free(request);
}

int main(void) {
  const char *failure = getenv("STAND_IN_CUDA");
  CHECK(failure);
  if (!strcmp(failure, "no-device")) {
    FAILS(fill_on_a_gpu(), NO_DEVICE, "nvidia-smi");
    auto_takes_the_cpu("error 100");
  } else if (!strcmp(failure, "refuse-ptx")) {
    FAILS(fill_on_a_gpu(), NO_DEVICE, "compute capability");
    auto_takes_the_cpu("compute capability");
  } else if (!strcmp(failure, "out-of-memory")) {
    FAILS(fill_on_a_gpu(), OUT_OF_MEMORY, "out of memory");
    auto_takes_the_cpu("out of memory");
  } else if (!strcmp(failure, "absent")) {
    // The stand-in is off the library path.
    if (fill_on_a_gpu() == CUQMC_STATUS_OK || !strstr(cuqmc_last_error(), "libcuda.so.1")) {
      // A driver that is found says so with a code of its own, or works.
      CHECK(!*cuqmc_last_error() || strstr(cuqmc_last_error(), "CUDA_ERROR_"));
      return MACHINE_HAS_A_DRIVER;
    }
    FAILS(fill_on_a_gpu(), NO_DEVICE, "install NVIDIA's driver");
    auto_takes_the_cpu("libcuda.so.1");
  } else if (strstr(failure, ":803")) {
    FAILS(fill_on_a_gpu(), NO_DEVICE, "CUDA_ERROR_SYSTEM_DRIVER_MISMATCH");
    auto_takes_the_cpu("error 803");
  } else {
    FAILS(fill_on_a_gpu(), FAILED, "fill_points_digital_net");
  }
  return 0;
}

// Launches one of cuqmc's kernels with nothing but the driver, and writes samples.bin.

#include <cuda.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

// As `cuqmc ptx --json` lists them for this version. Zero is every field's default.
enum { ABI_VERSION = 1 };
typedef struct {
  uint32_t key, scramble, samples, instances, width, height, domain_key, domain_in_planes;
} Settings;
typedef struct {
  uint64_t first, count;
  uint32_t x, y, width, height, first_dimension, dimensions, dtype, fold;
  uint64_t enumeration[3];
} Job;

static void require(int holds, const char *otherwise) {
  if (!holds) {
    fprintf(stderr, "%s\n", otherwise);
    exit(1);
  }
}

static void check(CUresult status) {
  const char *name = "an unknown error";
  cuGetErrorName(status, &name);
  require(status == CUDA_SUCCESS, name);
}

int main(int argc, char **argv) {
  require(argc == 4, "usage: fill MODULE.ptx TABLE.bin KEY");
  CUcontext context;
  CUmodule module;
  check(cuInit(0));
  check(cuDevicePrimaryCtxRetain(&context, 0));
  check(cuCtxSetCurrent(context));
  check(cuModuleLoad(&module, argv[1]));

  CUdeviceptr address;
  uint32_t version;
  check(cuModuleGetGlobal(&address, NULL, module, "cuqmc_abi_version"));
  check(cuMemcpyDtoH(&version, address, sizeof version));
  require(version == ABI_VERSION, "the module has another ABI version");

  static uint32_t quads[1024][4];
  FILE *file = fopen(argv[2], "rb");
  require(file != NULL, "cannot open the table");
  uint64_t table_quads = fread(quads, sizeof *quads, 1024, file);
  require(table_quads > 0 && fgetc(file) == EOF, "the table is no generator vector");
  fclose(file);
  CUdeviceptr table;
  check(cuMemAlloc(&table, table_quads * sizeof *quads));
  check(cuMemcpyHtoD(table, quads, table_quads * sizeof *quads));

  static float samples[30][40][4][8];
  Settings settings = {.key = strtoul(argv[3], NULL, 10)};
  Job job = {.height = 30, .width = 40, .count = 4, .dimensions = 8};
  uint64_t out_bytes = sizeof samples;
  CUdeviceptr out;
  CUfunction kernel;
  check(cuMemAlloc(&out, out_bytes));
  check(cuModuleGetFunction(&kernel, module, "fill_pixels_shifted_lattice"));
  void *arguments[] = {&settings, &job, &table, &table_quads, &out, &out_bytes};
  // Any grid and block will do.
  check(cuLaunchKernel(kernel, 5, 1, 1, 128, 1, 1, 0, NULL, arguments, NULL));
  check(cuMemcpyDtoH(samples, out, out_bytes));
  check(cuDevicePrimaryCtxRelease(0));

  file = fopen("samples.bin", "wb");
  require(file && fwrite(samples, out_bytes, 1, file) == 1 && fclose(file) == 0,
          "cannot write samples.bin");
  return 0;
}

// Every class of cuqmc.cuh draws the CPU's bits. The arguments are the PTX files to link.

#include <cuda.h>

#include "check.h"

// The dimensions leave room for a draw of four from each thread's.
enum { WIDTH = 3, HEIGHT = 2, COUNT = 3, THREADS = 13, DIMENSIONS = THREADS + 3 };

static CUmodule module;

// Runs a kernel with the request's parts as its first argument, and a new buffer as its last.
static uint32_t *run(const char *name, const cuqmc_request *request, const unsigned grid[3],
                     unsigned threads, void **arguments, size_t last, size_t words) {
  cuqmc_parts parts;
  CUdeviceptr table = 0, out;
  OK(cuqmc_request_parts(request, &parts));
  if (parts.table) {
    OK(cuMemAlloc(&table, parts.table_bytes));
    OK(cuMemcpyHtoD(table, parts.table, parts.table_bytes));
    parts.table = (const void *)table;
  }
  OK(cuMemAlloc(&out, 4 * words));
  arguments[0] = &parts;
  arguments[last] = &out;
  CUfunction kernel;
  OK(cuModuleGetFunction(&kernel, module, name));
  OK(cuLaunchKernel(kernel, grid[0], grid[1], grid[2], threads, 1, 1, 0, NULL, arguments, NULL));
  uint32_t *found = malloc(4 * words);
  OK(cuMemcpyDtoH(found, out, 4 * words));
  OK(cuMemFree(out));
  if (table) OK(cuMemFree(table));
  return found;
}

static void equals_the_cpu(const char *name, cuqmc_options o) {
  puts(name);
  o.count = COUNT;
  o.dimensions = DIMENSIONS;
  cuqmc_request *request = request_for(o);
  o.fold = 1;
  cuqmc_request *folded = request_for(o);
  uint32_t *expected[] = {filled(request, CUQMC_U32, 4), filled(folded, CUQMC_F32, 4)};

  const unsigned grid[] = {COUNT, o.sequence ? 1 : WIDTH, o.sequence ? 1 : HEIGHT};
  const size_t words = cuqmc_request_len(request) / DIMENSIONS * THREADS * 14;
  void *arguments[] = {NULL, &o.seed, o.window, o.window + 1, &o.start, &o.first_dimension, NULL};
  uint32_t *found = run(name, request, grid, THREADS, arguments, 6, words);
  for (size_t i = 0; i < words; ++i) {
    const size_t thread = i / 14, lane = (size_t[]){0, 0, 1, 0, 1, 2, 3}[i % 7];
    CHECK(found[i] == expected[i / 7 % 2][thread / THREADS * DIMENSIONS + thread % THREADS + lane]);
  }
  free(found);
  free(expected[0]);
  free(expected[1]);
  cuqmc_request_free(request);
  cuqmc_request_free(folded);
}

#define IMAGE .width = 1920, .height = 1080, .window = {1917, 1078, WIDTH, HEIGHT}, .start = 1001
#define SEEDED .seeded = 1, .seed = 0x123456789abc

// A sequence that joins the list does not compile until it has options here.
static const cuqmc_options digital_net = {SEEDED, .sequence = "sobol", .start = 1ull << 40},
                           prime_net = {SEEDED, .sequence = "net", .base = 5, .start = 1ull << 40},
                           halton = {SEEDED, .sequence = "halton", .start = 1ull << 40},
                           lattice = {SEEDED, .sequence = "lattice", .start = 1ull << 40};

static void every_class(void) {
  for (size_t i = 0; cuqmc_sampler_name(i); ++i) {
    char name[64];
    snprintf(name, sizeof name, "%s", cuqmc_sampler_name(i));
    for (char *dash; (dash = strchr(name, '-'));) *dash = '_';
    cuqmc_options o = {IMAGE, SEEDED, .sampler = cuqmc_sampler_name(i)};
    if (!strcmp(name, "z_sobol") || !strcmp(name, "hilbert_halton")) o.declared_count = 1024;
    equals_the_cpu(name, o);
  }
#define CUQMC_PIXEL_SAMPLER(...)
#define CUQMC_SEQUENCE(module, ...) equals_the_cpu(#module, module);
#include <cuqmc/samplers.inc>
}

static void the_inline_sampler(void) {
  equals_the_cpu("inline_seeded", (cuqmc_options){IMAGE, SEEDED});
  equals_the_cpu("shifted_lattice", (cuqmc_options){IMAGE, SEEDED, .generator = "kuo"});
  for (uint32_t first = 0; first < 300; first += THREADS) {
    equals_the_cpu("inline_unseeded", (cuqmc_options){IMAGE, .first_dimension = first});
  }
}

int main(int argc, char **argv) {
  CUcontext context;
  CUlinkState link;
  void *image;
  OK(cuInit(0));
  OK(cuDevicePrimaryCtxRetain(&context, 0));
  OK(cuCtxSetCurrent(context));
  OK(cuLinkCreate(0, NULL, NULL, &link));
  for (int i = 1; i < argc; ++i) OK(cuLinkAddFile(link, CU_JIT_INPUT_PTX, argv[i], 0, NULL, NULL));
  OK(cuLinkComplete(link, &image, NULL));
  OK(cuModuleLoadData(&module, image));
  OK(cuLinkDestroy(link));

  every_class();
  the_inline_sampler();
  OK(cuDevicePrimaryCtxRelease(0));
  return 0;
}

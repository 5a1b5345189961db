// Fills a buffer with an image's samples, draws one of them again, and writes them to samples.bin.

#include <cuqmc.h>
#include <stdio.h>
#include <stdlib.h>

static void check(cuqmc_status status) {
  if (status != CUQMC_STATUS_OK) {
    fprintf(stderr, "%s\n", cuqmc_last_error());
    exit(1);
  }
}

int main(void) {
  const cuqmc_options options = {
      .sampler = "z-sobol",
      .width = 64,
      .height = 48,
      .count = 4,
      .dimensions = 6,
      .seeded = 1,
      .seed = 7,
  };
  cuqmc_request *request;
  cuqmc_backend *backend;
  check(cuqmc_request_new(&options, sizeof options, &request));
  check(cuqmc_backend_cpu(0, &backend));

  const size_t bytes = cuqmc_request_len(request) * sizeof(float);
  float (*samples)[64][4][6] = malloc(bytes);
  check(cuqmc_fill(backend, request, CUQMC_F32, samples, bytes));

  const uint32_t x = 10, y = 20, index = 3, dimension = 4;
  float uv[2];
  check(cuqmc_draw(request, x, y, index, dimension, uv, 2));
  printf("drawn %f, filled %f\n", uv[0], samples[y][x][index][dimension]);

  FILE *file = fopen("samples.bin", "wb");
  const int written = file && fwrite(samples, bytes, 1, file) == 1 && fclose(file) == 0;
  if (!written) perror("samples.bin");
  free(samples);
  cuqmc_backend_free(backend);
  cuqmc_request_free(request);
  return !written;
}

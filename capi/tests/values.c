// Every option gives what the command's reference gives, and single draws equal fills.

#include "check.h"

#define IMAGE .width = 9, .height = 5, .count = 3, .dimensions = 7
#define IMAGE_FLAGS "--size 9x5 --spp 3 --dims 7 "
#define POINTS .count = 20, .dimensions = 7
#define POINT_FLAGS "--count 20 --dims 7 --sequence "

static const struct {
  const char *flags;
  cuqmc_options options;
} CASES[] = {
    {IMAGE_FLAGS, {IMAGE}},
    {IMAGE_FLAGS "--seed 0 --fold", {IMAGE, .seeded = 1, .fold = 1}},
    {IMAGE_FLAGS "--window 2,1,4,3 --start 70", {IMAGE, .window = {2, 1, 4, 3}, .start = 70}},
    {IMAGE_FLAGS "--layout plane --generator kuo", {IMAGE, .planes = 1, .generator = "kuo"}},
    {IMAGE_FLAGS "--sampler z-sobol --declared-spp 64",
     {IMAGE, .sampler = "z-sobol", .declared_count = 64}},
    {IMAGE_FLAGS "--sampler random-lattice --instances 2",
     {IMAGE, .sampler = "random-lattice", .instances = 2}},
    {POINT_FLAGS "sobol --normal --seed 5000000000",
     {POINTS, .sequence = "sobol", .normal = 1, .seeded = 1, .seed = 5000000000}},
    {POINT_FLAGS "sobol --order gray --part 2/3 --start 5000000000",
     {POINTS, .sequence = "sobol", .gray_order = 1, .part = 2, .parts = 3, .start = 5000000000}},
    {POINT_FLAGS "halton --scramble faure", {POINTS, .sequence = "halton", .scramble = "faure"}},
    {POINT_FLAGS "lattice --generator vector.txt",
     {POINTS, .sequence = "lattice", .generator = "vector.txt"}},
    {POINT_FLAGS "net --base 3 --seed 4",
     {POINTS, .sequence = "net", .base = 3, .seeded = 1, .seed = 4}},
};

static void write_file(const char *path, const void *data, size_t bytes) {
  FILE *file = fopen(path, "wb");
  CHECK(file && fwrite(data, 1, bytes, file) == bytes && fclose(file) == 0);
}

static void validate(cuqmc_options options, cuqmc_dtype dtype, size_t size, const char *flags) {
  cuqmc_request *request = request_for(options);
  void *values = filled(request, dtype, size);
  write_file("values.bin", values, cuqmc_request_len(request) * size);
  char command[200];
  snprintf(command, sizeof command, "cuqmc validate --input values.bin %s", flags);
  OK(system(command));
  free(values);
  cuqmc_request_free(request);
}

// Draws every run of dimensions of every sample.
static void draws_equal_the_fill(cuqmc_options o) {
  o.planes = 0;
  cuqmc_request *request = request_for(o);
  float *floats = filled(request, CUQMC_F32, 4);
  uint32_t *words = o.normal ? NULL : filled(request, CUQMC_U32, 4);
  const uint32_t width = o.window[2] ? o.window[2] : o.width ? o.width : 1;
  for (size_t at = 0; at < cuqmc_request_len(request); ++at) {
    const size_t sample = at / o.dimensions, pixel = sample / o.count;
    const uint32_t x = o.window[0] + pixel % width, y = o.window[1] + pixel / width;
    const uint64_t index = o.start + sample % o.count;
    const uint32_t dimension = o.first_dimension + at % o.dimensions;
    const size_t count = 1 + sample % (o.dimensions - at % o.dimensions);
    void *drawn = calloc(count + 1, 4);
    OK(cuqmc_draw(request, x, y, index, dimension, drawn, count));
    OK(memcmp(drawn, floats + at, count * 4));
    if (words) {
      OK(cuqmc_draw_u32(request, x, y, index, dimension, drawn, count));
      OK(memcmp(drawn, words + at, count * 4));
    }
    CHECK(((uint32_t *)drawn)[count] == 0);
    free(drawn);
  }
  free(floats);
  free(words);
  cuqmc_request_free(request);
}

// Sobol's second dimension is Pascal's triangle modulo two.
static void threads_fill_from_the_first_dimension(void) {
  enum { COUNT = 1 << 18 };
  cuqmc_request *request = request_for(
      (cuqmc_options){.sequence = "sobol", .count = COUNT, .first_dimension = 1, .dimensions = 1});
  uint32_t *values = malloc(COUNT * 4);
  for (uint32_t threads = 0; threads < 4; ++threads) {
    cuqmc_backend *cpu;
    OK(cuqmc_backend_cpu(threads, &cpu));
    OK(cuqmc_fill(cpu, request, CUQMC_U32, memset(values, 0xff, COUNT * 4), COUNT * 4));
    for (uint32_t i = 0; i < COUNT; ++i) {
      uint32_t expected = 0, column = 1u << 31;
      for (uint32_t bits = i; bits; bits >>= 1, column ^= column >> 1) expected ^= bits % 2 * column;
      CHECK(values[i] == expected);
    }
    cuqmc_backend_free(cpu);
  }
  free(values);
  cuqmc_request_free(request);
}

int main(void) {
  const char vector[] = "# lattice\n7\n1024\n1\n433\n229\n317\n179\n97\n55\n";
  write_file("vector.txt", vector, strlen(vector));
  for (size_t i = 0; i < LENGTH(CASES); ++i) {
    validate(CASES[i].options, CUQMC_F32, 4, CASES[i].flags);
    draws_equal_the_fill(CASES[i].options);
  }
  validate(CASES[0].options, CUQMC_F64, 8, IMAGE_FLAGS "--dtype f64");
  validate(CASES[0].options, CUQMC_F16, 2, IMAGE_FLAGS "--dtype f16");
  validate(CASES[0].options, CUQMC_BF16, 2, IMAGE_FLAGS "--dtype bf16");
  validate(CASES[0].options, CUQMC_U32, 4, IMAGE_FLAGS "--dtype u32");

  OK(strcmp(cuqmc_sampler_name(0), "shifted-lattice"));
  for (size_t i = 0; cuqmc_sampler_name(i); ++i) {
    draws_equal_the_fill((cuqmc_options){IMAGE, .sampler = cuqmc_sampler_name(i),
                                         .first_dimension = 3, .seeded = 1, .seed = 9});
  }
  threads_fill_from_the_first_dimension();
  return 0;
}

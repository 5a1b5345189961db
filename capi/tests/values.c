// Options mean what they mean to the command, and single draws equal fills.

#include <stddef.h>

#include "check.h"
#include "../../tests/options/cases.h"

#define IMAGE .width = 9, .height = 5, .count = 3, .dimensions = 7

// The file's bytes with a zero after them, until the next call.
static const char *read_file(const char *path, size_t *bytes) {
  static char contents[1 << 18];
  FILE *file = fopen(path, "rb");
  CHECK(file);
  *bytes = fread(contents, 1, sizeof contents - 1, file);
  contents[*bytes] = 0;
  CHECK(feof(file) && fclose(file) == 0);
  return contents;
}

// Draws every run of dimensions of every sample.
static void draws_equal_the_fill(cuqmc_options o) {
  o.planes = 0;
  cuqmc_request *request = request_for(o);
  float *floats = filled(request, CUQMC_F32, 4);
  uint32_t *words = o.normal || o.fast_normal ? NULL : filled(request, CUQMC_U32, 4);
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

static void agrees_with_the_command(test_case test, cuqmc_dtype dtype, size_t size, const char *type) {
  char line[LINE], command[2 * LINE], expected[4 * LINE] = "";
  complete(test.call, line);
  snprintf(command, sizeof command, "cuqmc %s --dtype %s --backend cpu -o out.bin 2> notes.txt",
           line, type);
  fprintf(stderr, "%s\n", command);
  CHECK((system(command) != 0) == (test.refusal != NULL));
  size_t bytes;
  const char *notes = read_file("notes.txt", &bytes);

  const cuqmc_options options = options_of(line);
  cuqmc_request *request;
  if (test.refusal) {
    FAILS(cuqmc_request_new(&options, sizeof options, &request), INVALID, test.refusal);
    CHECK(strstr(notes, cuqmc_last_error()));
    return;
  }
  request = request_for(options);
  const char *warning = cuqmc_request_warning(request, 0);
  CHECK(test.warning ? warning && strstr(warning, test.warning) : !warning);
  CHECK(!cuqmc_request_warning(request, 1));
  if (warning) snprintf(expected, sizeof expected, "warning: %s\n", warning);
  OK(strcmp(notes, expected));

  void *values = filled(request, dtype, size);
  const char *written = read_file("out.bin", &bytes);
  CHECK(bytes == cuqmc_request_len(request) * size && memcmp(values, written, bytes) == 0);
  cuqmc_comparison comparison = {.mismatches = 1};
  OK(cuqmc_compare(request, dtype, values, bytes, &comparison));
  CHECK(comparison.mismatches == 0);
  free(values);
  cuqmc_request_free(request);
  draws_equal_the_fill(options);
}

static void the_comparison_finds_the_first_wrong_value(void) {
  cuqmc_request *request = request_for((cuqmc_options){IMAGE});
  float(*values)[9][3][7] = filled(request, CUQMC_F32, 4);
  const float right = values[3][8][2][5];
  values[3][8][2][5] = values[4][0][0][0] = 2;
  cuqmc_comparison c;
  OK(cuqmc_compare(request, CUQMC_F32, values, 5 * sizeof *values, &c));
  CHECK(c.mismatches == 2 && c.y == 3 && c.x == 8 && c.sample == 2 && c.dimension == 5);
  CHECK(c.found == 2 && c.expected == right);
  FAILS(cuqmc_compare(request, CUQMC_F64, values, 5 * sizeof *values, &c), INVALID, "`values` has");
  FAILS(cuqmc_compare(request, CUQMC_F32, values, 5 * sizeof *values, NULL), INVALID, "is null");
  free(values);
  cuqmc_request_free(request);
}

static void a_request_for_draws_may_be_too_large_to_fill(void) {
  cuqmc_options options = {.width = 1920, .height = 1080, .count = 65536, .dimensions = 4096};
  cuqmc_request *large = request_for(options);
  CHECK(cuqmc_request_len(large) == 1920ull * 1080 * 65536 * 4096);
  uint32_t drawn;
  OK(cuqmc_draw_u32(large, 1919, 1079, 65535, 4095, &drawn, 1));
  cuqmc_request *one = request_for((cuqmc_options){
      .width = 1920, .height = 1080, .window = {1919, 1079, 1, 1}, .start = 65535, .count = 1,
      .first_dimension = 4095, .dimensions = 1});
  cuqmc_comparison comparison;
  OK(cuqmc_compare(one, CUQMC_U32, &drawn, 4, &comparison));
  CHECK(comparison.mismatches == 0);
  FAILS(cuqmc_compare(large, CUQMC_U32, &drawn, 4, &comparison), INVALID, "2^48");
  cuqmc_request_free(large);
  cuqmc_request_free(one);
}

// A program of the first release passes 136 bytes. What follows them must not be read.
static void the_first_options_still_work(void) {
  _Static_assert(offsetof(cuqmc_options, permutations) == 136, "the first fields stay in place");
  void *first = memcpy(malloc(136), &(cuqmc_options){IMAGE}, 136);
  cuqmc_request *request;
  OK(cuqmc_request_new(first, 136, &request));
  CHECK(cuqmc_request_len(request) == 9 * 5 * 3 * 7);
  free(first);
  cuqmc_request_free(request);
}

// Sobol's second dimension is Pascal's triangle modulo two.
static void threads_fill_from_the_first_dimension(void) {
  enum { COUNT = 1 << 18 };
  cuqmc_request *request = request_for(
      (cuqmc_options){.sequence = "sobol", .scramble = "none", .count = COUNT, .first_dimension = 1,
                      .dimensions = 1});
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
  write_inputs();
  for (size_t i = 0; i < LENGTH(CASES); ++i) agrees_with_the_command(CASES[i], CUQMC_F32, 4, "f32");
  agrees_with_the_command(CASES[0], CUQMC_F64, 8, "f64");
  agrees_with_the_command(CASES[0], CUQMC_F16, 2, "f16");
  agrees_with_the_command(CASES[0], CUQMC_BF16, 2, "bf16");
  agrees_with_the_command(CASES[0], CUQMC_U32, 4, "u32");
  the_comparison_finds_the_first_wrong_value();
  a_request_for_draws_may_be_too_large_to_fill();
  the_first_options_still_work();

  OK(strcmp(cuqmc_sampler_name(0), "shifted-lattice"));
  for (size_t i = 0; cuqmc_sampler_name(i); ++i) {
    draws_equal_the_fill((cuqmc_options){IMAGE, .sampler = cuqmc_sampler_name(i),
                                         .first_dimension = 3, .seeded = 1, .seed = 9});
  }
  threads_fill_from_the_first_dimension();
  return 0;
}

// A wrong call gets a code and a message, and writes nothing.

#include "check.h"

#define IMAGE .width = 4, .height = 2, .count = 3, .dimensions = 2
#define POINTS .count = 3, .dimensions = 2

static const struct {
  const char *message;
  cuqmc_options options;
} WRONG[] = {
    {"0 dimensions", {.width = 4, .height = 2, .count = 3}},
    {"0 samples", {.width = 4, .height = 2, .dimensions = 2}},
    {"the image is 0x0", {POINTS}},
    {"32768", {POINTS, .width = 32769, .height = 1}},
    {"the names are shifted-lattice", {IMAGE, .sampler = "best"}},
    {"UTF-8", {IMAGE, .sampler = "\xff"}},
    {"the names are sobol", {POINTS, .sequence = ""}},
    {"the names are none", {POINTS, .sequence = "sobol", .scramble = "eggs"}},
    {"has no pixels", {IMAGE, .sequence = "sobol"}},
    {"set `seeded`", {IMAGE, .seed = 7}},
    {"`base` is for", {IMAGE, .base = 3}},
    {"`domain` is null", {IMAGE, .domain_length = 1}},
    {"prime", {POINTS, .sequence = "net", .base = 4}},
    {"no part 1 of 0", {POINTS, .sequence = "sobol", .part = 1}},
    {"neither a file nor a generator", {IMAGE, .generator = "absent.txt"}},
    {"absent.tiles", {IMAGE, .sampler = "blue-sobol", .tiles = "absent.tiles"}},
    {"outside", {IMAGE, .window = {UINT32_MAX, 0, 2, 1}}},
    {"dimensions", {IMAGE, .first_dimension = UINT32_MAX}},
    {"last index", {POINTS, .sequence = "sobol", .start = UINT64_MAX}},
};

static void options(void) {
  cuqmc_request *request;
  for (size_t i = 0; i < LENGTH(WRONG); ++i) {
    request = (cuqmc_request *)WRONG;
    FAILS(cuqmc_request_new(&WRONG[i].options, sizeof(cuqmc_options), &request), INVALID,
          WRONG[i].message);
    CHECK(request == NULL);
  }
  // The struct of a later version.
  struct {
    cuqmc_options known;
    uint64_t added;
  } later = {{IMAGE}, 1};
  FAILS(cuqmc_request_new(&later.known, sizeof later, &request), INVALID, cuqmc_version());
  later.added = 0;
  FAILS(cuqmc_request_new(NULL, sizeof later, &request), INVALID, "`options` is null");
  FAILS(cuqmc_request_new(&later.known, sizeof later, NULL), INVALID, "`request` is null");
  FAILS(cuqmc_request_new(&later.known, sizeof(void *), &request), INVALID, "sizeof");
  FAILS(cuqmc_request_new(&later.known, SIZE_MAX, &request), INVALID, "sizeof");
  OK(cuqmc_request_new(&later.known, sizeof later, &request));
  cuqmc_request_free(request);
}

static void fills(const cuqmc_request *request, float *out, size_t bytes) {
  cuqmc_backend *cpu;
  FAILS(cuqmc_backend_cpu(1, NULL), INVALID, "`backend` is null");
  FAILS(cuqmc_backend_cpu(UINT32_MAX, &cpu), INVALID, "1024");
  OK(cuqmc_backend_cpu(1, &cpu));
  FAILS(cuqmc_fill(NULL, request, CUQMC_F32, out, bytes), INVALID, "`backend` is null");
  FAILS(cuqmc_fill(cpu, NULL, CUQMC_F32, out, bytes), INVALID, "`request` is null");
  FAILS(cuqmc_fill(cpu, request, CUQMC_F32, NULL, bytes), INVALID, "`out` is null");
  FAILS(cuqmc_fill(cpu, request, CUQMC_F32, out, bytes - 1), INVALID, "has 191 bytes");
  FAILS(cuqmc_fill(cpu, request, CUQMC_F64, out, bytes), INVALID, "need 384");
  FAILS(cuqmc_fill(cpu, request, CUQMC_F16, (char *)out + 1, bytes - 1), INVALID, "align");
  FAILS(cuqmc_fill(cpu, request, 5, out, bytes), INVALID, "`dtype` is 5");
  FAILS(cuqmc_fill(cpu, request, CUQMC_U32, out, bytes), INVALID, "normal deviates");
  FAILS(cuqmc_fill_device(cpu, request, CUQMC_F32, out, bytes, NULL), INVALID, "the CPU cannot");
  cuqmc_backend_free(cpu);
}

static void draws(const cuqmc_request *request, float *out) {
  FAILS(cuqmc_draw(NULL, 0, 0, 1, 1, out, 1), INVALID, "`request` is null");
  FAILS(cuqmc_draw(request, 0, 0, 1, 1, NULL, 1), INVALID, "`out` is null");
  FAILS(cuqmc_draw(request, 4, 0, 1, 1, out, 1), INVALID, "(4, 0)");
  FAILS(cuqmc_draw(request, 0, 2, 1, 1, out, 1), INVALID, "(0, 2)");
  FAILS(cuqmc_draw(request, 0, 0, 0, 1, out, 1), INVALID, "1 to 3");
  FAILS(cuqmc_draw(request, 0, 0, 4, 1, out, 1), INVALID, "1 to 3");
  FAILS(cuqmc_draw(request, 0, 0, 1, 0, out, 1), INVALID, "1 to 2");
  FAILS(cuqmc_draw(request, 0, 0, 1, 2, out, 2), INVALID, "1 to 2");
  FAILS(cuqmc_draw(request, 0, 0, 1, 1, out, SIZE_MAX), INVALID, "1 to 2");
  FAILS(cuqmc_draw_u32(request, 0, 0, 1, 1, (uint32_t *)out, 1), INVALID, "normal deviates");
}

int main(void) {
  OK(strcmp(cuqmc_last_error(), ""));
  options();

  cuqmc_request *request =
      request_for((cuqmc_options){IMAGE, .start = 1, .first_dimension = 1, .normal = 1});
  const size_t len = cuqmc_request_len(request);
  float *out = calloc(len, sizeof *out);
  fills(request, out, len * sizeof *out);
  draws(request, out);
  for (size_t i = 0; i < len; ++i) CHECK(out[i] == 0);
  free(out);

  cuqmc_parts parts;
  FAILS(cuqmc_request_parts(NULL, &parts), INVALID, "`request` is null");
  FAILS(cuqmc_request_parts(request, NULL), INVALID, "`parts` is null");
  CHECK(cuqmc_request_len(NULL) == 0 && cuqmc_sampler_name(SIZE_MAX) == NULL);
  cuqmc_request_free(request);
  cuqmc_request_free(NULL);
  cuqmc_backend_free(NULL);
  return 0;
}

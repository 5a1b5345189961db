// The cases of cases.inc for a C program: their files, their flags, and the same as options.

#include <inttypes.h>

typedef struct {
  const char *call, *warning, *refusal;
} test_case;

static const test_case CASES[] = {
#define INPUT(name, text)
#define GIVES(call) {call, NULL, NULL},
#define WARNS(call, text) {call, text, NULL},
#define REFUSED(call, text) {call, NULL, text},
#include "cases.inc"
#undef INPUT
#undef GIVES
#undef WARNS
#undef REFUSED
};

static void write_file(const char *path, const void *data, size_t bytes) {
  FILE *file = fopen(path, "wb");
  CHECK(file && fwrite(data, 1, bytes, file) == bytes && fclose(file) == 0);
}

static void write_inputs(void) {
#define INPUT(name, text) write_file(name, text, strlen(text));
#define GIVES(call)
#define WARNS(call, text)
#define REFUSED(call, text)
#include "cases.inc"
  OK(system("cuqmc tiles --sweeps 1 -o own.tiles"));
}

enum { LINE = 400 };

// The call with the usual flags that it lacks.
static void complete(const char *call, char line[LINE]) {
  const int is_image = strncmp(call, "pixels", 6) == 0;
  snprintf(line, LINE, "%s%s%s%s", call, is_image && !strstr(call, "--size") ? " --size 9x5" : "",
           strstr(call, "--spp") || strstr(call, "--count") ? ""
           : is_image                                       ? " --spp 3"
                                                            : " --count 32",
           strstr(call, "--dims") ? "" : " --dims 7");
}

// Cuts the line into words, to which the options point.
static cuqmc_options options_of(char *line) {
  cuqmc_options o = {0};
  static uint32_t keys[2];
  uint32_t *const w = o.window;
  strtok(line, " ");
  for (const char *flag; (flag = strtok(NULL, " "));) {
#define IS(name) (strcmp(flag, "--" name) == 0)
#define VALUE strtok(NULL, " ")
#define NUMBER strtoull(VALUE, NULL, 10)
    if IS("sampler") o.sampler = VALUE;
    else if IS("sequence") o.sequence = VALUE;
    else if IS("scramble") o.scramble = VALUE;
    else if IS("generator") o.generator = VALUE;
    else if IS("tiles") o.tiles = VALUE;
    else if IS("permutations") o.permutations = VALUE;
    else if IS("size") sscanf(VALUE, "%" SCNu32 "x%" SCNu32, &o.width, &o.height);
    else if IS("part") sscanf(VALUE, "%" SCNu32 "/%" SCNu32, &o.part, &o.parts);
    else if IS("window")
      sscanf(VALUE, "%" SCNu32 ",%" SCNu32 ",%" SCNu32 ",%" SCNu32, w, w + 1, w + 2, w + 3);
    else if IS("domain")
      o.domain = keys, o.domain_length = sscanf(VALUE, "%" SCNu32 ",%" SCNu32, keys, keys + 1);
    else if (IS("spp") || IS("count")) o.count = NUMBER;
    else if IS("start") o.start = NUMBER;
    else if IS("dims") o.dimensions = NUMBER;
    else if IS("first-dim") o.first_dimension = NUMBER;
    else if IS("declared-spp") o.declared_count = NUMBER;
    else if IS("instances") o.instances = NUMBER;
    else if IS("interlace") o.interlace = NUMBER;
    else if IS("base") o.base = NUMBER;
    else if IS("seed") o.seeded = 1, o.seed = NUMBER;
    else if IS("order") o.gray_order = strcmp(VALUE, "gray") == 0;
    else if IS("layout") o.planes = strcmp(VALUE, "plane") == 0;
    else if IS("fold") o.fold = 1;
    else if IS("normal") o.normal = 1;
    else if IS("fast-normal") o.fast_normal = 1;
    else CHECK(!"this flag is new to the test");
  }
  return o;
}

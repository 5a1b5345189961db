// What the test programs share. Each ends at its first failed check.

#include <cuqmc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                   \
  do {                                                                                     \
    if (!(condition)) {                                                                    \
      fprintf(stderr, "%s:%d: %s is false; the last error is \"%s\"\n", __FILE__, __LINE__, \
              #condition, cuqmc_last_error());                                             \
      exit(1);                                                                             \
    }                                                                                      \
  } while (0)

#define OK(call) CHECK((call) == 0)

// The call fails with that code, and its message holds that text.
#define FAILS(call, status, text) \
  CHECK((call) == CUQMC_STATUS_##status && strstr(cuqmc_last_error(), text))

#define LENGTH(array) (sizeof(array) / sizeof *(array))

static inline cuqmc_request *request_for(cuqmc_options options) {
  cuqmc_request *request;
  OK(cuqmc_request_new(&options, sizeof options, &request));
  return request;
}

// The request's values from the CPU. The sanitizer cannot see the library's own stores, so the
// buffer has a tail that must stay as it was.
static inline void *filled(const cuqmc_request *request, cuqmc_dtype dtype, size_t value_size) {
  const size_t bytes = cuqmc_request_len(request) * value_size, tail = 64;
  unsigned char *values = memset(malloc(bytes + tail), 0xa5, bytes + tail);
  cuqmc_backend *cpu;
  OK(cuqmc_backend_cpu(1, &cpu));
  OK(cuqmc_fill(cpu, request, dtype, values, bytes + tail));
  for (size_t i = bytes; i < bytes + tail; ++i) CHECK(values[i] == 0xa5);
  cuqmc_backend_free(cpu);
  return values;
}

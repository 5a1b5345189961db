// A caller may fork between fills, and may change its rounding mode.

#define _POSIX_C_SOURCE 200809L
#include <fenv.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { COUNT = 1 << 14, DIMENSIONS = 16, DRAWN = 64 };

static float expected[COUNT][DIMENSIONS], found[COUNT][DIMENSIONS];

static cuqmc_request *halton(void) {
  return request_for(
      (cuqmc_options){.sequence = "halton", .count = COUNT, .dimensions = DIMENSIONS});
}

static void check_fill_and_draws(const cuqmc_backend *cpu) {
  cuqmc_request *request = halton();
  OK(cuqmc_fill(cpu, request, CUQMC_F32, memset(found, 0, sizeof found), sizeof found));
  OK(memcmp(found, expected, sizeof found));
  for (uint64_t i = 0; i < DRAWN; ++i) OK(cuqmc_draw(request, 0, 0, i, 0, found[i], DIMENSIONS));
  OK(memcmp(found, expected, sizeof found));
  cuqmc_request_free(request);
}

int main(void) {
  cuqmc_backend *cpu;
  cuqmc_request *request = halton();
  OK(cuqmc_backend_cpu(2, &cpu));
  OK(cuqmc_fill(cpu, request, CUQMC_F32, expected, sizeof expected));
  cuqmc_request_free(request);

  const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  for (size_t i = 0; i < LENGTH(modes); ++i) {
    const pid_t child = fork();
    if (child == 0) {
      alarm(60);  // It ends a child that hangs.
      OK(fesetround(modes[i]));
      check_fill_and_draws(cpu);
      CHECK(fegetround() == modes[i]);
      cuqmc_backend_free(cpu);
      _exit(0);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
  }
  cuqmc_backend_free(cpu);
}

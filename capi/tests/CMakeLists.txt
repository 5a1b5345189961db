# Uses an installed cuqmc as any program would, under AddressSanitizer. `cargo xtask test outside`
# runs it. The command must be on the path, and a CUDA driver on the library path.

cmake_minimum_required(VERSION 3.18)
project(cuqmc_tests C)
enable_testing()

find_package(cuqmc 0.3 REQUIRED)
find_path(CUDA_INCLUDE cuda.h HINTS "$ENV{CUDA_HOME}/include" REQUIRED)
find_program(NVCC nvcc REQUIRED)

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_compile_options(-std=c11 -Wall -Wextra -Wpedantic -Werror -g ${sanitizers})
add_link_options(${sanitizers})
include_directories(SYSTEM "${CUDA_INCLUDE}")
# Imported headers count as the system's, which would hide their warnings.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)

function(program name library)
  add_executable(${name}_${library} ${name}.c)
  target_link_libraries(${name}_${library} cuqmc::${library} cuda)
  add_test(NAME ${name}_${library} COMMAND ${name}_${library} ${ARGN})
endfunction()

get_target_property(headers cuqmc::headers INTERFACE_INCLUDE_DIRECTORIES)
add_custom_target(ptx ALL
  COMMAND "${NVCC}" -arch=sm_75 -rdc=true -ptx -Werror=all-warnings "-I${headers}"
          "${PROJECT_SOURCE_DIR}/kernels.cu" -o kernels.ptx
  # The linker compares each prototype in the header with the library's.
  COMMAND "${NVCC}" -arch=sm_75 -rdc=true -cubin kernels.ptx -o kernels.cubin
  COMMAND "${NVCC}" -arch=sm_75 -rdc=true -cubin "${cuqmc_DEVICE_PTX}" -o library.cubin
  COMMAND nvlink -arch=sm_75 --warning-as-error kernels.cubin library.cubin -o linked.cubin
  VERBATIM)

program(values cuqmc)
program(pressure cuqmc)
target_link_libraries(pressure_cuqmc m)
program(refusals cuqmc)
program(refusals static)
program(device_fills cuqmc)
program(device_fills static)
program(kernels cuqmc kernels.ptx "${cuqmc_DEVICE_PTX}")

# The stand-in driver fails as it is told: see tests/driver/README.md.
add_executable(device_failure device_failure.c)
target_link_libraries(device_failure cuqmc::cuqmc)
foreach(failure no-device refuse-ptx out-of-memory launch-fails fail=cuInit:803)
  add_test(NAME ${failure} COMMAND ${CMAKE_COMMAND} -E env STAND_IN_CUDA=${failure} ./device_failure)
endforeach()
# With only cuqmc on the library path, there is no driver.
add_test(NAME absent COMMAND env
  "LD_LIBRARY_PATH=$<TARGET_FILE_DIR:cuqmc::cuqmc>" STAND_IN_CUDA=absent ./device_failure)
set_tests_properties(absent PROPERTIES SKIP_RETURN_CODE 77)

# Builds the C library with cargo, and installs it.

find_program(CARGO cargo)
if(NOT CARGO)
  message(FATAL_ERROR "The C library needs cargo, from Rust 1.89 or later. For the C++ headers "
                      "alone, configure with -DCUQMC_HEADERS_ONLY=ON.")
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "The C library installs on Linux only. Elsewhere, configure with "
                      "-DCUQMC_HEADERS_ONLY=ON, or run `cargo build --release` in "
                      "${PROJECT_SOURCE_DIR} and use its libraries with the folder include.")
endif()

set(CUQMC_PROFILE release CACHE STRING "Cargo's profile")
set(CUQMC_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

# It changes only when programs must be compiled again.
set(soname libcuqmc.so.1)
string(REGEX REPLACE "^dev$" debug profile_folder "${CUQMC_PROFILE}")
set(built "${CUQMC_TARGET_DIR}/${profile_folder}/libcuqmc_capi")

# The library is never unloaded: a freed back end's threads may still be ending.
add_custom_target(libraries ALL
  COMMAND "${CARGO}" rustc --lib "--profile=${CUQMC_PROFILE}" "--target-dir=${CUQMC_TARGET_DIR}"
          -- "-Clink-arg=-Wl,-soname,${soname},-z,nodelete"
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${soname} "${PROJECT_BINARY_DIR}/libcuqmc.so"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" USES_TERMINAL VERBATIM)

set(libs "-L\${libdir} -lcuqmc")
set(private_libs "-lpthread -ldl -lm -Wl,--gc-sections")

install(FILES "${built}.a" TYPE LIB RENAME libcuqmc.a)
install(FILES "${built}.so" TYPE LIB RENAME ${soname})
install(FILES "${PROJECT_BINARY_DIR}/libcuqmc.so" TYPE LIB)

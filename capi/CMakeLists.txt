# Builds the C library with cargo, and installs it with its headers, the device library, a CMake
# package and a pkg-config file.

cmake_minimum_required(VERSION 3.18)

find_program(CARGO cargo REQUIRED)
execute_process(COMMAND "${CARGO}" pkgid WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
                OUTPUT_VARIABLE package_id)
if(NOT package_id MATCHES "[#@]([0-9]+\\.[0-9]+\\.[0-9]+)[^/]*$")
  message(FATAL_ERROR "`cargo pkgid` gave no version: check that Rust 1.89 or later is installed")
endif()
project(cuqmc VERSION ${CMAKE_MATCH_1} LANGUAGES C)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "This installs on Linux only. Elsewhere, run `cargo build --release` in "
                      "${PROJECT_SOURCE_DIR}, and use its libraries with the folder include.")
endif()

option(CUQMC_CUDA "Fill on GPUs too. Programs then need NVIDIA's driver to start" OFF)
set(CUQMC_PROFILE release CACHE STRING "Cargo's profile")
set(CUQMC_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# It changes only when programs must be compiled again.
set(soname libcuqmc.so.1)
string(REGEX REPLACE "^dev$" debug profile_folder "${CUQMC_PROFILE}")
set(built "${CUQMC_TARGET_DIR}/${profile_folder}/libcuqmc_capi")
if(CUQMC_CUDA)
  set(features --features=cuda)
  set(driver -lcuda)
endif()

# The library is never unloaded: a freed back end's threads may still be ending.
add_custom_target(libraries ALL
  COMMAND "${CARGO}" rustc --lib "--profile=${CUQMC_PROFILE}" "--target-dir=${CUQMC_TARGET_DIR}"
          ${features} -- "-Clink-arg=-Wl,-soname,${soname},-z,nodelete"
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${soname} "${PROJECT_BINARY_DIR}/libcuqmc.so"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" USES_TERMINAL VERBATIM)

# Both package files find the rest from their own place, so an installation may be moved.
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/cuqmc")
configure_package_config_file(cmake/cuqmc-config.cmake.in cuqmc-config.cmake
  INSTALL_DESTINATION "${package_folder}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_DATADIR)
write_basic_package_version_file(cuqmc-config-version.cmake COMPATIBILITY SameMajorVersion)
foreach(folder INCLUDEDIR DATADIR)
  file(RELATIVE_PATH to_${folder} "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig"
       "${CMAKE_INSTALL_FULL_${folder}}")
endforeach()
configure_file(cmake/cuqmc.pc.in cuqmc.pc @ONLY)

install(FILES "${built}.a" TYPE LIB RENAME libcuqmc.a)
install(FILES "${built}.so" TYPE LIB RENAME ${soname})
install(FILES "${PROJECT_BINARY_DIR}/libcuqmc.so" TYPE LIB)
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES ptx/cuqmc_device.ptx DESTINATION "${CMAKE_INSTALL_DATADIR}/cuqmc")
install(FILES "${PROJECT_BINARY_DIR}/cuqmc-config.cmake"
              "${PROJECT_BINARY_DIR}/cuqmc-config-version.cmake" DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/cuqmc.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
foreach(licence LICENSE-APACHE LICENSE-MIT NOTICE.md)
  # In a checkout these are links.
  get_filename_component(text ${licence} REALPATH)
  install(FILES "${text}" TYPE DOC)
endforeach()

cmake_minimum_required(VERSION 3.18)
project(soft_shadow CXX)

# From a checkout of cuqmc, or from an installation. Neither needs Rust.
if(CUQMC_SOURCE)
  add_subdirectory("${CUQMC_SOURCE}/capi" cuqmc)
else()
  find_package(cuqmc 0.3 REQUIRED)
endif()

add_executable(soft_shadow main.cpp)
target_link_libraries(soft_shadow cuqmc::headers)

# Offers the headers as the target cuqmc::headers, which needs no Rust. Unless CUQMC_HEADERS_ONLY is
# set, it also builds the C library with cargo. It installs both with a CMake package and a
# pkg-config file.

cmake_minimum_required(VERSION 3.18)

# A published package has the version in its own manifest, and a checkout in the workspace's.
foreach(manifest Cargo.toml ../Cargo.toml)
  file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/${manifest}" line REGEX "^version = " LIMIT_COUNT 1)
  if(line MATCHES "[0-9]+\\.[0-9]+\\.[0-9]+")
    break()
  endif()
endforeach()
project(cuqmc VERSION ${CMAKE_MATCH_0} LANGUAGES C)

add_library(cuqmc_headers INTERFACE)
add_library(cuqmc::headers ALIAS cuqmc_headers)
target_include_directories(cuqmc_headers INTERFACE "${PROJECT_SOURCE_DIR}/include")

string(COMPARE NOTEQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_subproject)
option(CUQMC_HEADERS_ONLY "Leave out the C library, and so need no Rust" ${is_subproject})
if(CUQMC_HEADERS_ONLY AND is_subproject)
  # The parent project compiles the headers in, and has nothing of ours to install.
  return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
if(NOT CUQMC_HEADERS_ONLY)
  include(cmake/library.cmake)
endif()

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

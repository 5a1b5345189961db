cmake_minimum_required(VERSION 3.18)
project(example C)

find_package(cuqmc 0.3 REQUIRED)
add_executable(example main.c)
target_link_libraries(example cuqmc::cuqmc) # or cuqmc::static

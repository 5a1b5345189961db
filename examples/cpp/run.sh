#!/bin/sh
# Builds and runs the example in the current folder. Needs the command and a C++ compiler.
set -eux
here=$(dirname "$0")

cuqmc header -o cuqmc.hpp
c++ -O2 -Wall -Wextra -Werror -I. "$here/main.cpp" -o soft_shadow
./soft_shadow

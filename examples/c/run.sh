#!/bin/sh
# Builds and checks the example in the current folder. Needs the command and the C library.
set -eux
here=$(dirname "$0")

cmake -S "$here" -B build
cmake --build build
build/example
cuqmc validate --input samples.bin --sampler z-sobol --size 64x48 --spp 4 --dims 6 --seed 7

# The same without CMake, and with the static library.
cc "$here/main.c" -o example $(pkg-config --static --cflags --libs cuqmc | sed s/-lcuqmc/-l:libcuqmc.a/)
mv samples.bin first.bin
./example
cmp samples.bin first.bin

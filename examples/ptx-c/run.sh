#!/bin/sh
# Builds and checks the example in the current folder. Needs the command and CUDA.
set -eux
cuda=${CUDA_HOME:-/usr/local/cuda}
options="--size 40x30 --spp 4 --dims 8 --seed 7"

cuqmc ptx --entry fill_pixels_shifted_lattice -o cuqmc.ptx
cuqmc ptx --table table.bin $options > launch.txt
key=$(sed -n 's/.*"key":\([0-9]*\).*/\1/p' launch.txt)

cc "$(dirname "$0")/main.c" -o fill -I"$cuda/include" -L"$cuda/lib64/stubs" -lcuda
./fill cuqmc.ptx table.bin "$key"
cuqmc validate --input samples.bin $options

#!/bin/sh
# Builds and checks the example in the current folder. Needs the command, the C library and CUDA.
set -eux
here=$(dirname "$0")
cuda=${CUDA_HOME:-/usr/local/cuda}
include=-I$(pkg-config --variable=includedir cuqmc)
library=$(pkg-config --variable=device_ptx cuqmc)

check() {
  options="--size 40x30 --spp 4 --dims 7 --seed 7"
  cuqmc validate --input render_default.bin $options
  cuqmc validate --input render_random_lattice.bin $options --sampler random-lattice
  rm render_default.bin render_random_lattice.bin
}

c++ -std=c++17 "$here/main.cpp" -o render -I"$cuda/include" -L"$cuda/lib64" -L"$cuda/lib64/stubs" \
  -lcuda -lnvrtc $(pkg-config --cflags --libs cuqmc)

# Compiled by nvcc, and linked by the driver.
nvcc -arch=sm_75 -rdc=true -ptx "$include" "$here/kernel.cu" -o kernel.ptx
./render "$library" kernel.ptx
check

# Compiled by NVRTC when the program runs.
./render "$library" "$here/kernel.cu" "$include"
check

# Linked ahead of time, as programs on the CUDA runtime are. `nvcc -dlink` calls nvlink.
nvcc -arch=sm_75 -dc "$include" "$here/kernel.cu" -o kernel.o
nvcc -arch=sm_75 -dc "$library" -o cuqmc_device.o
nvcc -arch=sm_75 -dlink kernel.o cuqmc_device.o -o linked.o

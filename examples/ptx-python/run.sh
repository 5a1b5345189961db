#!/bin/sh
# Runs and checks the example in the current folder. Needs the command, numpy and cuda-bindings.
set -eux

fill() {
  cuqmc ptx -o cuqmc.ptx --table table.bin --json "$@" > manifest.json
  python3 "$(dirname "$0")/fill.py" cuqmc.ptx manifest.json table.bin samples.npy
  cuqmc validate --input samples.npy "$@"
}

fill --sampler z-sobol --size 40x30 --spp 4 --dims 8 --seed 7
fill --sequence sobol --count 1000 --dims 12 --seed 7 --normal

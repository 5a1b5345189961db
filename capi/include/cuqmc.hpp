// The same header as cuqmc.cuh, under the name that `cuqmc header -o cuqmc.hpp` gives it.

#include "cuqmc.cuh"

//! no_std quasi-Monte Carlo samplers for GPU kernels and CPUs.

//! A small path tracer that shows how a renderer uses cuqmc's samplers.

"""Times on the GPU, beside a bare fill and cuRAND. docs/performance/gpu.md has the method."""

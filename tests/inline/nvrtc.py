"""Prints the PTX that NVRTC makes of a source file, with the current folder's headers only."""

import sys
from pathlib import Path

from cuda.bindings import nvrtc

options = [b"-I.", b"--gpu-architecture=compute_75", b"--std=c++17", b"--no-cache"]
_, program = nvrtc.nvrtcCreateProgram(
    Path(sys.argv[1]).read_bytes(), b"kernels.cu", 0, [], []
)
(status,) = nvrtc.nvrtcCompileProgram(program, len(options), options)

log = b" " * nvrtc.nvrtcGetProgramLogSize(program)[1]
nvrtc.nvrtcGetProgramLog(program, log)
sys.stderr.buffer.write(log)
if status != nvrtc.nvrtcResult.NVRTC_SUCCESS:
    sys.exit(1)

ptx = b" " * nvrtc.nvrtcGetPTXSize(program)[1]
nvrtc.nvrtcGetPTX(program, ptx)
sys.stdout.buffer.write(ptx.rstrip(b"\0"))

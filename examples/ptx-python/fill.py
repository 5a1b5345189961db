"""Runs the launch that `cuqmc ptx --table --json` describes, on NVIDIA's cuda-bindings."""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
from cuda.bindings import driver as cu

THREADS_A_BLOCK = 256


def check(result: tuple[Any, ...]) -> Any:
    status, *values = result
    if status != cu.CUresult.CUDA_SUCCESS:
        sys.exit(status.name)
    return values[0] if values else None


def u64(value: int) -> bytes:
    return int(value).to_bytes(8, "little")


def run(module: Any, entry: str, threads: int, *arguments: bytes) -> None:
    kernel = check(cu.cuModuleGetFunction(module, entry.encode()))
    arrays = [np.frombuffer(argument, np.uint8) for argument in arguments]
    pointers = np.array([array.ctypes.data for array in arrays], np.uint64)
    grid, block = (threads // THREADS_A_BLOCK + 1, 1, 1), (THREADS_A_BLOCK, 1, 1)
    check(cu.cuLaunchKernel(kernel, *grid, *block, 0, 0, pointers.ctypes.data, 0))


def main(ptx: Path, manifest_file: Path, table_file: Path, output: Path) -> None:
    manifest = json.loads(manifest_file.read_text())
    launch, table = manifest["launch"], table_file.read_bytes()
    samples = np.empty(launch["shape"], np.float32)
    if launch["job"]["dtype"] != manifest["dtypes"]["f32"]:
        sys.exit("this example takes only --dtype f32")

    check(cu.cuInit(0))
    device = check(cu.cuDeviceGet(0))
    check(cu.cuCtxSetCurrent(check(cu.cuDevicePrimaryCtxRetain(device))))
    module = check(cu.cuModuleLoad(bytes(ptx)))
    version = np.empty(1, np.uint32)
    name = manifest["abi_version_global"].encode()
    check(cu.cuMemcpyDtoH(version, check(cu.cuModuleGetGlobal(module, name)), 4))
    if version[0] != manifest["abi_version"]:
        sys.exit("the module and the manifest have different ABI versions")

    table_address = 0
    if table:
        table_address = check(cu.cuMemAlloc(len(table)))
        check(cu.cuMemcpyHtoD(table_address, table, len(table)))
    out = check(cu.cuMemAlloc(samples.nbytes))
    run(
        module,
        launch["entry"],
        launch["threads"],
        bytes.fromhex(launch["settings_hex"]),
        bytes.fromhex(launch["job_hex"]),
        u64(table_address),
        u64(launch["table_quads"]),
        u64(out),
        u64(samples.nbytes),
    )
    check(cu.cuMemcpyDtoH(samples, out, samples.nbytes))
    check(cu.cuDevicePrimaryCtxRelease(device))
    np.save(output, samples)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit("usage: fill.py MODULE.ptx MANIFEST.json TABLE.bin OUTPUT.npy")
    main(*map(Path, sys.argv[1:]))

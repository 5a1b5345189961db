"""Memory, kernels and events on the first GPU, straight from the driver."""

import ctypes as c
import math
import statistics
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import require

DRIVER = c.CDLL("libcuda.so.1")


def call(name: str, *arguments: object) -> None:
    status = getattr(DRIVER, name)(*arguments)
    require(status == 0, f"{name} gave the error {status}")


def handle(name: str, *arguments: object) -> c.c_void_p:
    """What a function writes to its first parameter."""
    made = c.c_void_p()
    call(name, c.byref(made), *arguments)
    return made


call("cuInit", 0)
call("cuCtxSetCurrent", handle("cuDevicePrimaryCtxRetain", 0))
STREAM = handle("cuStreamCreate", 0)
START, END = handle("cuEventCreate", 0), handle("cuEventCreate", 0)


def architecture() -> str:
    major, minor = (handle("cuDeviceGetAttribute", it, 0).value or 0 for it in (75, 76))
    return f"sm_{major}{minor}"


def free_bytes() -> int:
    return handle("cuMemGetInfo_v2", c.byref(c.c_size_t())).value or 0


def wait() -> None:
    call("cuStreamSynchronize", STREAM)


def allocate(size: int) -> int:
    return handle("cuMemAlloc_v2", c.c_size_t(size)).value or 0


class Array:
    """A view of device memory, which is used on `STREAM`."""

    def __init__(self, address: int, shape: tuple[int, ...], dtype: str) -> None:
        self.address, self.dtype, self.size = address, np.dtype(dtype), math.prod(shape)
        self.nbytes = self.size * self.dtype.itemsize
        self.__cuda_array_interface__ = {
            "version": 3,
            "shape": shape,
            "typestr": self.dtype.str,
            "data": (address, False),
            "stream": STREAM.value,
        }

    def spoil(self) -> None:
        """So that a value which is never written cannot pass for an earlier one."""
        start, size = c.c_void_p(self.address), c.c_size_t(self.nbytes)
        call("cuMemsetD8Async", start, c.c_ubyte(0xFF), size, STREAM)

    def read(self, first: int, count: int) -> NDArray[Any]:
        values = np.empty(count, self.dtype)
        start = c.c_void_p(self.address + first * self.dtype.itemsize)
        to, size = c.c_void_p(values.ctypes.data), c.c_size_t(values.nbytes)
        call("cuMemcpyDtoH_v2", to, start, size)
        return values


class Module:
    def __init__(self, file: Path) -> None:
        self.module = handle("cuModuleLoad", bytes(file))

    def launcher(self, name: str, threads: int, *words: int) -> Callable[[], None]:
        """Queues a kernel whose parameters all have 64 bits."""
        kernel = handle("cuModuleGetFunction", self.module, name.encode())
        pointers = (c.POINTER(c.c_uint64) * len(words))(
            *(c.pointer(c.c_uint64(word)) for word in words)
        )
        shape = (-(-threads // 256), 1, 1, min(threads, 256), 1, 1)
        return lambda: call("cuLaunchKernel", kernel, *shape, 0, STREAM, pointers, None)


def microseconds(
    work: Callable[[], object], calls: int, hold_up: Callable[[], None]
) -> float:
    """The device's time for one call: the median of five runs between events.

    `hold_up` keeps the device busy while the host queues, so that the host's own time
    is left out.
    """
    work()
    times, milliseconds = [], c.c_float()
    for _ in range(5):
        hold_up()
        call("cuEventRecord", START, STREAM)
        for _ in range(calls):
            work()
        call("cuEventRecord", END, STREAM)
        wait()
        call("cuEventElapsedTime", c.byref(milliseconds), START, END)
        times.append(1e3 * milliseconds.value / calls)
    return statistics.median(times)

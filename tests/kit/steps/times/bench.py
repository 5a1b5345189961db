"""The buffer and the clock that all timings share, and the peers."""

import ctypes as c
import functools
from collections.abc import Callable
from pathlib import Path

from .. import HOME, SMALL, Skip, device, needs_gpu, require, run

# Outputs below this size stay in an H100's cache, and take little longer than a launch.
LARGE_BYTES = 64 << 20

# Values of `curandRngType` and `curandDirectionVectorSet`.
SOBOL, SCRAMBLED_SOBOL, SCRAMBLED_SOBOL_64 = 201, 202, 204
JOE_KUO = 101


class Bench:
    def __init__(self) -> None:
        # Built here, since a driver refuses PTX from a newer toolkit than its own.
        built, source = Path("kernels.bin"), Path(__file__).with_name("kernels.cu")
        form, target = "-ptx" if SMALL else "-cubin", f"-arch={device.architecture()}"
        run("nvcc", form, target, f"-I{HOME / 'include'}", source, "-o", built)
        self.module = device.Module(built)
        self.room = min(1 << 20 if SMALL else 1 << 32, device.free_bytes() * 3 // 4)
        self.address = device.allocate(self.room)
        steps = 1 if SMALL else 400_000
        self.hold_up = self.module.launcher("hold_up", 1, device.allocate(4), steps)
        self.bare_times: dict[int, float] = {}

    def microseconds(self, work: Callable[[], object], nbytes: int) -> float:
        calls = 1 if SMALL else 2 if nbytes >= LARGE_BYTES else 20
        return device.microseconds(work, calls, self.hold_up)

    def bare_fill(self, nbytes: int) -> float:
        """The better of a kernel that only stores, and the driver's own memset."""
        if nbytes not in self.bare_times:
            stores = nbytes // 16
            kernel = self.module.launcher("bare_fill", stores, self.address, stores)
            memset = device.Array(self.address, (nbytes,), "u1").spoil
            times = (self.microseconds(way, nbytes) for way in (kernel, memset))
            self.bare_times[nbytes] = min(times)
        return self.bare_times[nbytes]

    def curand(
        self, out: device.Array, dims: int, scrambled: bool, normal: bool
    ) -> float:
        """cuRAND's host API. It has one layout, our planes."""
        generator, is_double = c.c_void_p(), out.dtype.itemsize == 8
        kind = (
            SCRAMBLED_SOBOL_64 if is_double else SCRAMBLED_SOBOL if scrambled else SOBOL
        )
        curand("CreateGenerator", c.byref(generator), kind)
        curand("SetQuasiRandomGeneratorDimensions", generator, dims)
        curand("SetStream", generator, device.STREAM)
        name = f"Generate{'Normal' if normal else 'Uniform'}{'Double' * is_double}"
        real = c.c_double if is_double else c.c_float
        arguments = [generator, c.c_void_p(self.address), c.c_size_t(out.size)]
        arguments += [real(0), real(1)] * normal
        time = self.microseconds(lambda: curand(name, *arguments), out.nbytes)
        curand("DestroyGenerator", generator)
        return time


@functools.cache
def curand_library() -> c.CDLL:
    needs_gpu()
    try:
        return c.CDLL("libcurand.so.10")
    except OSError as error:
        raise Skip(f"it needs cuRAND: {error}") from None


def curand(name: str, *arguments: object) -> None:
    status = getattr(curand_library(), f"curand{name}")(*arguments)
    require(status == 0, f"curand{name} gave the error {status}")


def curand_directions(dims: int) -> int:
    """The address of a copy of its direction vectors on the device."""
    on_host, size = c.c_void_p(), 128 * dims
    curand("GetDirectionVectors32", c.byref(on_host), JOE_KUO)
    address = device.allocate(size)
    device.call("cuMemcpyHtoD_v2", c.c_void_p(address), on_host, c.c_size_t(size))
    return address

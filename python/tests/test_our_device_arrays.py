"""Arrays that we allocate on a device, and integrands that are evaluated there."""

import ctypes as c
import gc
import os

import numpy as np
import pytest
from cuqmc import CudaError, integrate, pixels, points
from numpy.testing import assert_array_equal

try:
    points(1, 1, backend="cuda")
except CudaError as error:
    if "CI" in os.environ:
        raise
    pytest.skip(f"use `cargo xtask test`: {error}", allow_module_level=True)

from devices import DLPack, Interface, Memory, Versioned, driver, use_device

contents_of = c.PYFUNCTYPE(c.c_void_p, c.py_object, c.c_char_p)(
    ("PyCapsule_GetPointer", c.pythonapi)
)


def copy_of(address, shape, dtype):
    """None if the driver refuses the address."""
    use_device()
    values = np.empty(shape, dtype)
    places = c.c_void_p(values.ctypes.data), c.c_uint64(address)
    return (
        None if driver.cuMemcpyDtoH_v2(*places, c.c_size_t(values.nbytes)) else values
    )


def read(array):
    offer = array.__cuda_array_interface__
    return copy_of(offer["data"][0], offer["shape"], offer["typestr"])


def on_device(function, Offer=Interface):
    """The function as a device library would evaluate it."""
    # Unlike a library's, these capsules do not keep their tensors alive.
    offers = []

    def evaluate(array):
        values = np.ascontiguousarray(function(read(array)))
        memory = Memory(values.shape, values.dtype)
        memory.write(values)
        offers.append(Offer(memory))
        offers[-1].shape = values.shape
        return offers[-1]

    return evaluate


@pytest.mark.parametrize("dtype", ["float16", "float32", "float64", "uint32"])
def test_a_new_array_has_the_cpus_values(dtype):
    for make, shape in [(points, (64, 5)), (pixels, ((5, 3), 4, 2))]:
        array = make(*shape, seed=3, replicates=2, dtype=dtype, device="cuda:0")
        expected = make(*shape, seed=3, replicates=2, dtype=dtype)
        assert (array.shape, array.dtype) == (expected.shape, dtype)
        assert_array_equal(read(array), expected)


def test_a_capsule_keeps_the_memory_until_it_is_dropped():
    capsule = points(8, 3, device="cuda").__dlpack__(max_version=(1, 0))
    gc.collect()
    tensor = Versioned.from_address(contents_of(capsule, b"dltensor_versioned")).tensor
    assert (tensor.device_type, tensor.code, tensor.bits) == (2, 2, 64)
    address, shape = tensor.data, tensor.shape[: tensor.ndim]
    assert_array_equal(copy_of(address, shape, "f8"), points(8, 3))
    del capsule
    assert copy_of(address, shape, "f8") is None


def test_what_cannot_be_allocated_is_refused():
    assert_array_equal(points(4, 2, device="cpu"), points(4, 2))
    with pytest.raises(ValueError, match="leave out"):
        points(4, 2, device="cuda", out=np.empty((4, 2)))
    with pytest.raises(ValueError, match="tpu"):
        points(4, 2, device="tpu")
    with pytest.raises(CudaError):
        points(4, 2, device="cuda:99")


@pytest.mark.filterwarnings("ignore::cuqmc.CuqmcWarning")
@pytest.mark.parametrize("Offer", [Interface, DLPack])
@pytest.mark.parametrize(
    ("function", "options"),
    [
        (lambda x: x[:, 0] * x[:, 1], {"tolerance": 1e-3}),
        (lambda x: np.exp(x), {"count": 256, "normal": True, "sequence": "halton"}),
        (lambda x: x.sum(axis=1).astype("f4"), {"count": 64, "bounds": (-3, 5)}),
        (lambda x: x[:, 0] + (x[:, 1] < 0.61), {"count": 256, "sequence": "lattice"}),
        (lambda x: x[:, 0] ** -0.9, {"count": 1024}),
        (lambda x: np.exp(-(x**2).sum(axis=1)), {"count": 64, "bounds": (0, np.inf)}),
    ],
)
def test_an_integral_has_the_cpus_bits(Offer, function, options):
    found = integrate(on_device(function, Offer), 2, device="cuda", **options)
    expected = integrate(function, 2, **options)
    assert found.stop == expected.stop
    assert_array_equal(found.value, expected.value)
    assert_array_equal(found.interval, expected.interval)


def test_wrong_values_from_a_device_are_named():
    with pytest.raises(ValueError, match="not on cuda:0"):
        integrate(lambda x: np.ones(len(x)), 2, count=16, device="cuda")
    with pytest.raises(ValueError, match="shape"):
        integrate(on_device(lambda x: x[0]), 2, count=16, device="cuda")
    with pytest.raises(RuntimeError, match="NaN at point"):
        sometimes = on_device(lambda x: np.where(x[:, 0] < 0.1, np.nan, 1))
        integrate(sometimes, 2, count=16, device="cuda")
    with pytest.raises(ZeroDivisionError):
        integrate(lambda x: 1 / 0, 2, count=16, device="cuda")

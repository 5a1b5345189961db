"""Device arrays, on the stand-in driver, which runs queued work only when it must."""

import ctypes
import os
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from cuqmc import pixels, points, validate
from numpy.testing import assert_array_equal

try:
    assert ctypes.CDLL("libcuda.so.1").standInConfigure
except (OSError, AttributeError):
    if "CI" in os.environ:
        raise
    pytest.skip("no stand-in driver: use `cargo xtask test`", allow_module_level=True)

from devices import (
    DLPack,
    Interface,
    Memory,
    OldDLPack,
    new_stream,
    use_device,
    wait_for,
)

EXPECTED = points(8, 3, seed=1)


@pytest.fixture
def memory():
    use_device()
    return Memory((8, 3))


def fill(out, **options):
    assert points(8, 3, seed=1, out=out, **options) is out


@pytest.mark.parametrize("Offer", [Interface, DLPack, OldDLPack])
@pytest.mark.parametrize("dtype", ["f2", "f4", "f8", "u4"])
def test_without_a_stream_the_values_are_there_on_return(Offer, dtype):
    use_device()
    memory = Memory((2, 3, 5, 4, 2), dtype)
    pixels((5, 3), 4, 2, replicates=2, out=Offer(memory))
    expected = pixels((5, 3), 4, 2, replicates=2, dtype=np.dtype(dtype))
    assert_array_equal(memory.read(), expected)


def test_dlpack_has_bfloat16_and_offsets():
    use_device()
    memory = Memory((9, 3), "u2")
    fill(DLPack(memory, code=4, shape=(8, 3), strides=(3, 1), byte_offset=6))
    assert_array_equal(memory.read(), [[0] * 3, *points(8, 3, seed=1, dtype="bf16")])


@pytest.mark.parametrize("Offer", [DLPack, OldDLPack])
def test_a_capsule_is_taken_and_deleted_once(Offer, memory):
    out = Offer(memory)
    out.__cuda_array_interface__ = Interface(
        memory, shape=(1,)
    ).__cuda_array_interface__
    fill(out, stream=0)
    assert (out.streams, len(out.deleted)) == ([1], 1)
    assert '"used_dltensor' in repr(out.capsule)


@pytest.mark.parametrize(
    "wrap",
    [
        int,
        lambda handle: SimpleNamespace(cuda_stream=handle),
        lambda handle: SimpleNamespace(ptr=handle),
        lambda handle: SimpleNamespace(__cuda_stream__=lambda: (0, handle)),
    ],
)
def test_the_fill_is_only_queued_on_the_callers_stream(wrap, memory):
    stream, out = new_stream(), DLPack(memory)
    fill(out, stream=wrap(stream))
    assert out.streams == [stream] and not memory.read().any()
    wait_for(stream)
    assert_array_equal(memory.read(), EXPECTED)


def test_the_fill_is_only_queued_on_the_stream_that_the_array_names(memory):
    stream = new_stream()
    fill(Interface(memory, stream=stream, strides=(12, 4)))
    assert not memory.read().any()
    wait_for(stream)
    assert_array_equal(memory.read(), EXPECTED)


def test_the_callers_stream_comes_after_the_arrays(memory):
    arrays, callers = new_stream(), new_stream()
    points(8, 3, seed=2, out=Interface(memory, stream=arrays))
    fill(Interface(memory, stream=arrays), stream=callers)
    wait_for(callers), wait_for(arrays)
    assert_array_equal(memory.read(), EXPECTED)


def immutable_like_jax(memory):
    out, interface = (
        OldDLPack(memory),
        Interface(memory, data=(memory.address.value, True)),
    )
    out.__cuda_array_interface__ = interface.__cuda_array_interface__
    return out


@pytest.mark.parametrize(
    ("offer", "cause"),
    [
        (lambda m: Interface(m, typestr="<i4"), "<i4"),
        (lambda m: Interface(m, typestr=">f4"), ">f4"),
        (lambda m: Interface(m, typestr="<f8"), "allocation"),
        (lambda m: Interface(m, shape=(3, 8)), "shape"),
        (lambda m: Interface(m, strides=(4, 32)), "contiguous"),
        (lambda m: Interface(m, data=(m.address.value, True)), "read-only"),
        (lambda m: Interface(m, data=(m.address.value + 2, False)), "aligned"),
        (lambda m: Interface(m, data=(m.zeros.ctypes.data, False)), "memory"),
        (lambda m: Interface(m, stream=0), "stream 0"),
        (lambda m: Interface(m, mask=m), "mask"),
        (lambda m: DLPack(m, code=0), "int32"),
        (lambda m: DLPack(m, lanes=2), "lanes"),
        (lambda m: DLPack(m, shape=(24, 1)), "shape"),
        (lambda m: DLPack(m, strides=(0, 1)), "contiguous"),
        (lambda m: DLPack(m, flags=1), "read-only"),
        (lambda m: DLPack(m, flags=2), "read-only"),
        (lambda m: DLPack(m, major=2), "DLPack 2"),
        (lambda m: DLPack(m, device_type=10), "CUDA device"),
        (lambda m: DLPack(m, device_id=1), "device 1"),
        (immutable_like_jax, "read-only"),
    ],
)
def test_a_wrong_array_is_refused_untouched(offer, cause, memory):
    out = offer(memory)
    with pytest.raises((TypeError, ValueError), match=cause):
        fill(out)
    wait_for(1)
    assert not memory.read().any() and not memory.zeros.any()
    assert len(getattr(out, "deleted", ())) == len(getattr(out, "streams", ()))


def test_a_gpu_fills_and_validates_host_arrays(memory):
    assert_array_equal(points(8, 3, seed=1, backend="cuda"), EXPECTED)
    result = validate(size=(4, 4))
    assert result and result.backend == "cuda"
    with pytest.raises(ValueError, match="CPU cannot"):
        fill(Interface(memory), backend="cpu")


def run_with(script, settings, source):
    folder = str(Path(__file__).parent)
    return script(source, env={**os.environ, "STAND_IN_CUDA": settings}, cwd=folder)


def test_the_arrays_own_gpu_fills_it_with_no_copy_to_the_host(script):
    source = """
import cuqmc, devices
devices.use_device(1)
memory = devices.Memory((8, 3))
cuqmc.points(8, 3, out=devices.Interface(memory))
wrong = memory.read() != cuqmc.points(8, 3)
print(wrong.sum(), bool(cuqmc.validate(size=(2, 2))))
"""
    # Each copy to the host damages one value, and the test itself makes one.
    assert run_with(script, "devices=2,flip-bit", source) == "1 False"


def test_without_a_gpu_only_a_call_that_needs_one_fails(script):
    source = """
import cuqmc
try:
    cuqmc.points(1, 1, backend="cuda")
except cuqmc.CudaError:
    print(cuqmc.validate(size=(2, 2)).backend)
"""
    assert run_with(script, "no-device", source) == "cpu"

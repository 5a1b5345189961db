"""Device arrays, on NVIDIA's driver or on the stand-in, which runs work as late as it may."""

import ctypes
import os
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from cuqmc import SAMPLERS, CudaError, Generator, pixels, points, validate
from numpy.testing import assert_array_equal

try:
    points(1, 1, backend="cuda")
except CudaError as error:
    if "CI" in os.environ:
        raise
    pytest.skip(f"use `cargo xtask test`: {error}", allow_module_level=True)

from devices import (
    DLPack,
    Interface,
    Memory,
    OldDLPack,
    OnAnotherGpu,
    held_up,
    new_stream,
    use_device,
    wait_for,
)

EXPECTED = points(8, 3, seed=1, dtype="f32")

plants_a_fault = pytest.mark.skipif(
    not hasattr(ctypes.CDLL("libcuda.so.1"), "standInConfigure"),
    reason="it plants a fault in the stand-in, or a second GPU",
)


@pytest.fixture
def memory():
    use_device()
    # The driver may wait for the device while it loads a kernel.
    fill(Interface(Memory((8, 3))))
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
    with held_up(stream):
        fill(out, stream=wrap(stream))
        assert out.streams == [stream] and not memory.read().any()
    assert_array_equal(memory.read(), EXPECTED)


def test_the_fill_is_only_queued_on_the_stream_that_the_array_names(memory):
    stream = new_stream()
    with held_up(stream):
        fill(Interface(memory, stream=stream, strides=(12, 4)))
        assert not memory.read().any()
    assert_array_equal(memory.read(), EXPECTED)


def test_the_stream_0_of_numba_is_the_default_stream(memory):
    with held_up(1):
        fill(Interface(memory, stream=0))
        assert not memory.read().any()
    assert_array_equal(memory.read(), EXPECTED)


def test_an_array_that_dlpack_refuses_is_filled_after_all_other_work(memory):
    stream = new_stream()
    points(8, 3, seed=2, out=Interface(memory, stream=stream))
    fill(OnAnotherGpu(memory))
    wait_for(stream)
    assert_array_equal(memory.read(), EXPECTED)


def test_no_upload_waits_for_another_stream(memory):
    busy, own = new_stream(), new_stream()
    # The driver waits for every stream when it loads a kernel.
    points(8, 3, out=Interface(memory, stream=own))
    with held_up(busy):
        for seed in range(140):
            options = {"scramble": "matrix", "seed": seed}
            points(8, 3, out=Interface(memory, stream=own), **options)
            # Of many new streams, one would share the busy one's queue in the hardware.
            assert_array_equal(memory.read(own), points(8, 3, dtype="f32", **options))


def test_a_changed_file_is_read_again(memory, tmp_path):
    file, out = tmp_path / "vector.txt", Interface(memory)
    for vector in [1, 3, 5], [1, 5, 3], [1, 3, 5]:
        file.write_text(Generator.lattice(vector).to_lddata())
        os.utime(file, (0, 0))
        points(8, 3, sequence="lattice", generator=file, scramble="none", out=out)
        assert_array_equal(memory.read()[4], np.divide(vector, 8))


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
        (lambda m: Interface(m, typestr="<i4"), "int32"),
        (lambda m: Interface(m, typestr=">f4"), ">f4"),
        (lambda m: Interface(m, typestr="<f8"), "allocation"),
        (lambda m: Interface(m, shape=(3, 8)), "shape"),
        (lambda m: Interface(m, strides=(4, 32)), "contiguous"),
        (lambda m: Interface(m, data=(m.address.value, True)), "read-only"),
        (lambda m: Interface(m, data=(m.address.value + 2, False)), "aligned"),
        (lambda m: Interface(m, data=(m.zeros.ctypes.data, False)), "memory"),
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
        (type("Array", (OldDLPack,), {"__module__": "jaxlib._jax"}), "read-only"),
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
    assert_array_equal(points(8, 3, seed=1, dtype="f32", backend="cuda"), EXPECTED)
    result = validate(size=(4, 4))
    assert result and result.backend == "cuda"
    with pytest.raises(ValueError, match="CPU cannot"):
        fill(Interface(memory), backend="cpu")
    with pytest.raises(ValueError, match="backend names device 1"):
        fill(Interface(memory), backend="cuda:1")
    with pytest.raises(CudaError, match="device 99 was asked for"):
        points(8, 3, backend="cuda:99")


def run_with(script, settings, source):
    folder = str(Path(__file__).parent)
    return script(source, env={**os.environ, "STAND_IN_CUDA": settings}, cwd=folder)


@plants_a_fault
def test_the_arrays_own_gpu_fills_it_with_no_copy_to_the_host(script):
    source = """
import cuqmc, devices
devices.use_device(1)
memory = devices.Memory((8, 3))
cuqmc.points(8, 3, out=devices.Interface(memory))
wrong = memory.read() != cuqmc.points(8, 3, dtype="f32")
print(wrong.sum(), bool(cuqmc.validate(size=(2, 2))))
"""
    # Each copy to the host damages one value, and the test itself makes one.
    assert run_with(script, "devices=2,flip-bit", source) == "1 False"


@plants_a_fault
def test_the_current_gpu_fills_a_host_array_unless_one_is_named(script):
    source = """
import cuqmc, devices
def number(backend):
    try:
        cuqmc.points(1, 1, backend=backend)
    except cuqmc.CudaError as refusal:
        return int("number 1" in str(refusal))
first = [number("cuda"), number("cuda:1")]
devices.use_device(1)
print(*first, number("cuda"), number("cuda:0"))
"""
    assert run_with(script, "devices=2,refuse-ptx", source) == "0 1 1 0"


@plants_a_fault
def test_a_repeated_call_only_launches(script, tmp_path):
    (tmp_path / "vector.txt").write_text(Generator.lattice([1, 3, 5]).to_lddata())
    source = f"""
import ctypes, cuqmc, devices, functools
devices.use_device()
stream, counters = devices.new_stream(), (ctypes.c_uint64 * 14)()
rows = devices.Interface(devices.Memory((8, 3)), stream=stream)
image = devices.Interface(devices.Memory((2, 2, 8, 3)), stream=stream)
vectors = "lfsr", [1, 7, 9], cuqmc.Generator.named("kuo", 3), "{tmp_path}/vector.txt"
options = [dict(sequence="halton"), dict(scramble="matrix"), dict(sequence="net")]
options += [dict(sequence="lattice", generator=vector) for vector in vectors]
calls = [functools.partial(cuqmc.points, 8, 3, out=rows, **it) for it in options]
pixels = functools.partial(cuqmc.pixels, (2, 2), 8, 3, out=image)
calls += [functools.partial(pixels, sampler=name) for name in cuqmc.SAMPLERS]
for _ in range(2):
    devices.call("standInTakeCounters", counters)
    for call in calls:
        call(seed=1)
    devices.wait_for(stream)
devices.call("standInTakeCounters", counters)
print(counters[0], counters[13])
"""
    # Each upload would be one more wait.
    assert run_with(script, "", source) == f"{7 + len(SAMPLERS)} 1"


@plants_a_fault
def test_without_a_gpu_only_a_call_that_needs_one_fails(script):
    source = """
import cuqmc
try:
    cuqmc.points(1, 1, backend="cuda")
except cuqmc.CudaError:
    print(cuqmc.validate(size=(2, 2)).backend)
"""
    assert run_with(script, "no-device", source) == "cpu"

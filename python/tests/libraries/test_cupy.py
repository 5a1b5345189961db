import cuqmc
import pytest
from numpy.testing import assert_array_equal

cupy = pytest.importorskip("cupy", reason="it needs CuPy and a GPU")
if not cupy.cuda.is_available():
    pytest.skip("it needs a GPU", allow_module_level=True)

slowly_clear = cupy.ElementwiseKernel(
    "",
    "float32 out",
    "for (long long start = clock64(); clock64() - start < 100000000;) {} out = 0",
)


@pytest.mark.parametrize("dtype", ["float16", "float32", "float64", "uint32"])
def test_each_type(dtype):
    out = cuqmc.pixels((40, 30), 3, 5, seed=1, out=cupy.empty((30, 40, 3, 5), dtype))
    assert_array_equal(out.get(), cuqmc.pixels((40, 30), 3, 5, seed=1, dtype=dtype))


@pytest.mark.parametrize("on", ["the current stream", "another stream", "no stream"])
@pytest.mark.parametrize("kind", ["side", "null", "ptds"])
def test_a_fill_comes_after_the_work_on_the_current_stream(kind, on, halton):
    side, other = (cupy.cuda.Stream(non_blocking=True) for _ in range(2))
    out = halton(cupy.empty(halton.shape, "f4"))
    with getattr(cupy.cuda.Stream, kind, side) as current:
        slowly_clear(out)
        halton(
            out, stream={"the current stream": current, "another stream": other}.get(on)
        )
    cupy.cuda.Device().synchronize()
    halton.assert_in(out.get())


def test_a_graph_captures_a_first_call(halton):
    out = cupy.zeros(halton.shape, "f4")
    cupy.cuda.Device().synchronize()
    with cupy.cuda.Stream(non_blocking=True) as stream:
        stream.begin_capture(cupy.cuda.runtime.streamCaptureModeGlobal)
        halton(out, seed=5, stream=stream)
        graph = stream.end_capture()
        assert not out.get().any()
        graph.launch(stream)
        halton.assert_in(out.get(), seed=5)


@pytest.mark.parametrize(
    "allocator",
    [
        None,
        cupy.get_default_memory_pool().malloc,
        cupy.cuda.malloc_async,
        cupy.cuda.malloc_managed,
    ],
    ids=["cudaMalloc", "pool", "cudaMallocAsync", "managed"],
)
def test_each_allocator_on_a_new_thread(allocator, halton):
    with cupy.cuda.using_allocator(allocator):
        arrays = [cupy.empty((count, 12), "f4") for count in (5, 1 << 20, 300)]
    for out in arrays:
        halton.assert_in(halton.on_a_new_thread(out[1:]).get())

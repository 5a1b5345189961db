import cuqmc
import pytest
from numpy.testing import assert_array_equal

cuda = pytest.importorskip("numba.cuda", reason="it needs Numba and a GPU")
if not cuda.is_available():
    pytest.skip("it needs a GPU", allow_module_level=True)


@pytest.mark.filterwarnings("ignore:the count 300")
@pytest.mark.parametrize("dtype", ["float16", "float32", "float64", "uint32"])
def test_each_type(dtype):
    out = cuqmc.points(300, 5, seed=1, out=cuda.device_array((300, 5), dtype))
    assert_array_equal(out.copy_to_host(), cuqmc.points(300, 5, seed=1, dtype=dtype))


@pytest.mark.parametrize("is_given", [False, True])
@pytest.mark.parametrize(
    "kind",
    ["stream", "default_stream", "legacy_default_stream", "per_thread_default_stream"],
)
def test_an_array_on_each_kind_of_stream(kind, is_given, halton):
    stream = getattr(cuda, kind)()
    out = cuda.device_array(halton.shape, "f4", stream=stream)
    halton(out, stream=stream if is_given else None)
    values = out.copy_to_host(stream=stream)
    stream.synchronize()
    halton.assert_in(values)


@pytest.mark.parametrize("kind", ["device", "managed", "mapped", "pinned"])
def test_each_allocator_on_a_new_thread(kind, halton):
    out = halton.on_a_new_thread(getattr(cuda, f"{kind}_array")(halton.shape, "f4"))
    halton.assert_in(out.copy_to_host() if kind == "device" else out[:].__array__())

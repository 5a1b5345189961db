import cuqmc
import numpy as np
import pytest

jax = pytest.importorskip("jax", reason="it needs JAX and a GPU")
if jax.default_backend() != "gpu":
    pytest.skip("it needs a GPU", allow_module_level=True)


@pytest.mark.parametrize("device", ["gpu", "cpu"])
@pytest.mark.parametrize("dtype", ["float16", "bfloat16", "float32", "uint32"])
def test_an_array_is_immutable_and_stays_so(dtype, device):
    out = jax.device_put(
        np.zeros((8, 3), jax.numpy.dtype(dtype)), jax.devices(device)[0]
    )
    with pytest.raises(ValueError, match="read-only"):
        cuqmc.points(8, 3, seed=1, out=out)
    assert not out.any()


def test_it_takes_what_was_filled_in_another_librarys_array(halton):
    cupy = pytest.importorskip("cupy", reason="it needs CuPy")
    out = halton.on_a_new_thread(cupy.empty(halton.shape, "f4"))
    values = jax.dlpack.from_dlpack(out)
    assert values.unsafe_buffer_pointer() == out.data.ptr
    halton.assert_in(np.array(values))
    assert cuqmc.validate(values, sequence="halton", seed=1)

"""Arrays that we allocate, and integrands on the device, with each real library."""

import gc

import cuqmc
import numpy as np
import pytest
from numpy.testing import assert_array_equal

cupy = pytest.importorskip("cupy", reason="it needs CuPy and a GPU")
if not cupy.cuda.is_available():
    pytest.skip("it needs a GPU", allow_module_level=True)


@pytest.fixture(params=["torch", "cupy", "jax", "numba.cuda"])
def take(request):
    library = pytest.importorskip(request.param, reason=f"it needs {request.param}")
    if request.param != "jax":
        yield getattr(library, "as_cuda_array", None) or library.from_dlpack
        return
    library.config.update("jax_enable_x64", True)
    yield library.numpy.from_dlpack
    library.config.update("jax_enable_x64", False)


def on_host(array):
    return cupy.asarray(array).get()


@pytest.mark.parametrize("dtype", ["float16", "float32", "float64"])
def test_it_is_taken_without_a_copy_and_outlives_its_name(take, dtype):
    ours = cuqmc.points(4096, 7, seed=1, dtype=dtype, device="cuda")
    address, theirs = ours.__cuda_array_interface__["data"][0], take(ours)
    assert theirs.__cuda_array_interface__["data"][0] == address
    del ours
    gc.collect()
    # Freed memory would be given out again.
    other = cuqmc.points(4096, 7, seed=2, dtype=dtype, device="cuda")
    assert other.__cuda_array_interface__["data"][0] != address
    assert_array_equal(on_host(theirs), cuqmc.points(4096, 7, seed=1, dtype=dtype))


@pytest.mark.parametrize("options", [{"count": 1 << 19}, {"tolerance": 1e-7}])
def test_an_integral_has_the_cpus_bits(take, options):
    def product(x):
        if hasattr(x, "copy_to_host"):
            # Numba's arrays have no arithmetic.
            return take(product(cupy.asarray(x)))
        return x[:, :2] * x[:, 1:]

    found = cuqmc.integrate(lambda x: product(take(x)), 3, device="cuda", **options)
    expected = cuqmc.integrate(product, 3, **options)
    assert_array_equal(found.value, expected.value)
    assert_array_equal(found.interval, expected.interval)


def test_the_sum_waits_for_values_on_pytorchs_side_stream():
    torch = pytest.importorskip("torch", reason="it needs PyTorch")

    def late(points):
        values = torch.zeros(len(points), dtype=torch.float64, device="cuda")
        torch.cuda._sleep(10**7)
        return values.copy_(torch.from_dlpack(points)[:, 0])

    with torch.cuda.stream(torch.cuda.Stream()):
        found = cuqmc.integrate(late, 2, count=4096, device="cuda")
    assert found.value == cuqmc.integrate(lambda x: x[:, 0], 2, count=4096).value


def test_the_sum_waits_for_values_on_cupys_side_stream():
    slow_copy = cupy.ElementwiseKernel(
        "float64 x",
        "float64 y",
        "for (long long start = clock64(); clock64() - start < 3000000;) {} y = x",
    )
    with cupy.cuda.Stream(non_blocking=True):
        found = cuqmc.integrate(
            lambda x: slow_copy(cupy.asarray(x)[:, 0]), 2, count=4096, device="cuda"
        )
    assert found.value == cuqmc.integrate(lambda x: x[:, 0], 2, count=4096).value


def test_a_matrix_gives_paths_on_the_device():
    paths = cuqmc.Brownian([0, 0.5, 2], covariance=[[1, 0.3], [0.3, 2]])
    normals = cuqmc.points(64, paths.dims, normal=True, device="cuda")
    found = cupy.asarray(normals) @ cupy.asarray(paths.matrix)
    expected = paths(on_host(normals)).reshape(64, -1)
    np.testing.assert_allclose(found.get(), expected, atol=1e-13)

import cuqmc
import pytest
from numpy.testing import assert_array_equal

torch = pytest.importorskip("torch", reason="it needs PyTorch and a GPU")
if not torch.cuda.is_available():
    pytest.skip("it needs a GPU", allow_module_level=True)

# About a quarter of a second, in clock cycles.
A_WHILE = 5 * 10**8


def empty(shape, **options):
    return torch.empty(shape, **{"device": "cuda", **options})


@pytest.mark.parametrize(
    "name", ["float16", "bfloat16", "float32", "float64", "uint32"]
)
def test_each_type(name):
    out = empty((30, 40, 3, 5), dtype=getattr(torch, name))
    cuqmc.pixels((40, 30), 3, 5, seed=1, out=out)
    expected = cuqmc.pixels((40, 30), 3, 5, seed=1, dtype=out.dtype)
    assert_array_equal(out.view(torch.uint8).cpu(), expected.view("u1"))


def test_a_view_is_filled_in_place_or_refused(halton):
    whole = torch.zeros(3 + 12 * 100, device="cuda")
    halton(whole[1:-2].view(100, 12))
    halton.assert_in(whole[1:-2].view(100, 12).cpu().numpy())
    assert whole[0] == 0 and not whole[-2:].any()
    with pytest.raises(ValueError, match="contiguous"):
        halton(empty((12, 100)).T)
    with pytest.raises(BufferError, match="gradient"):
        halton(empty((100, 12), requires_grad=True))


def test_a_pinned_tensor_is_host_memory(halton):
    halton.assert_in(halton(torch.empty(halton.shape, pin_memory=True)).numpy())


@pytest.mark.parametrize("on", ["the current stream", "another stream", "no stream"])
def test_a_fill_comes_after_the_work_on_a_side_stream(on, halton):
    side, other, out = (
        torch.cuda.Stream(),
        torch.cuda.Stream(),
        halton(empty(halton.shape)),
    )
    stream = {"the current stream": side, "another stream": other}.get(on)
    with torch.cuda.stream(side):
        torch.cuda._sleep(A_WHILE)
        out.zero_()
        halton(out, stream=stream)
        assert stream is None or not stream.query()
    torch.cuda.synchronize()
    halton.assert_in(out.cpu().numpy())


def test_a_graph_captures_a_first_call_and_a_repeated_one(halton):
    graph, images = torch.cuda.CUDAGraph(), empty((2, 30, 40, 4, 6))
    first, repeated = empty(halton.shape), halton(empty(halton.shape))
    options = {"sampler": "image-sobol", "seed": 1, "replicates": 2}
    with torch.cuda.graph(graph):
        stream = torch.cuda.current_stream()
        halton(first, seed=99, stream=stream)
        halton(repeated, stream=stream)
        cuqmc.pixels((40, 30), 4, 6, out=images, stream=stream, **options)
    for seed in range(100, 240):
        halton(repeated, seed)
    graph.replay()
    halton.assert_in(first.cpu().numpy(), seed=99)
    halton.assert_in(repeated.cpu().numpy())
    assert_array_equal(images.cpu(), cuqmc.pixels((40, 30), 4, 6, **options))


def test_a_large_tensor_on_a_new_thread(halton):
    tensors = [empty((count, 12)) for count in (5, 1 << 21, 300)]
    for out in tensors:
        halton.assert_in(halton.on_a_new_thread(out).cpu().numpy())


@pytest.mark.parametrize(
    "setting", ["backend:cudaMallocAsync", "expandable_segments:True"]
)
def test_each_allocator(setting, again):
    again("test_a_large_tensor_on_a_new_thread", PYTORCH_CUDA_ALLOC_CONF=setting)


def test_a_tensor_that_is_not_exported_goes_by_its_array_interface(halton, monkeypatch):
    """PyTorch refuses DLPack for a tensor on another GPU, which one GPU can imitate."""
    out, side = halton(empty(halton.shape)), torch.cuda.Stream()
    with torch.cuda.stream(side):
        torch.cuda._sleep(A_WHILE)
        out.zero_()
    with monkeypatch.context() as patch:
        patch.setattr(torch.cuda, "current_device", lambda: 1)
        with pytest.raises(BufferError):
            out.__dlpack__()
        halton(out)
    torch.cuda.synchronize()
    halton.assert_in(out.cpu().numpy())


@pytest.mark.skipif(torch.cuda.device_count() < 2, reason="it needs a second GPU")
def test_a_tensor_on_another_gpu(halton):
    halton.assert_in(halton(empty(halton.shape, device="cuda:1")).cpu().numpy())
    assert torch.cuda.current_device() == 0

"""Arrays of points and of pixel samples."""

from typing import Any, TypeVar, Unpack, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._native import DeviceArray, Job
from ._options import PixelOptions, PointOptions, dtype_name, gpu_name, warn

Out = TypeVar("Out")


@overload
def points(
    count: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    out: None = None,
    **options: Unpack[PointOptions],
) -> NDArray[Any]: ...
@overload
def points(
    count: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    device: object,
    **options: Unpack[PointOptions],
) -> DeviceArray: ...
@overload
def points(
    count: int,
    dims: int,
    *,
    out: Out,
    stream: object = None,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    **options: Unpack[PointOptions],
) -> Out: ...
def points(
    count: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    device: object = None,
    out: object = None,
    stream: object = None,
    **options: Unpack[PointOptions],
) -> object:
    """Return `count` points of a low-discrepancy sequence, in shape (count, dims).

    >>> points(3, 1, sequence="halton", scramble="none", start=1).tolist()
    [[0.5], [0.25], [0.75]]
    >>> points(1024, 8, seed=7, replicates=16).shape
    (16, 1024, 8)

    Args:
        count: The number of points. Unless the sequence is Halton's, one that is no
            power of two leaves them uneven, and gets a warning.
        dims: The number of dimensions of each point.
        dtype: float64 (the default), float32, float16 or uint32, by name or as a
            type. Floats are rounded down, so none is 1.0. numpy has no "bf16", so
            a new array of that type holds its bits as uint16.
        replicates: Add a leading axis of so many independent randomisations.
        device: "cuda", or a name such as "cuda:1", gives a new `DeviceArray` there.
        out: A C-contiguous array of the result's shape, which is filled and returned.
            It may be on the host, or on a CUDA device if it offers DLPack or
            `__cuda_array_interface__`. Its type is the default `dtype`.
        stream: The CUDA stream on which a device array is filled, as a handle or as
            a stream of PyTorch, CuPy or Numba. The call then does not wait.
        sequence: "sobol" (the default), "halton", "lattice" or "net".
        seed: Chooses the randomisation. The default is 0. The rows of two seeds are
            related, so take independent samples from further dimensions.
        scramble: For nets "owen", "matrix" or "xor"; for lattices "shift"; for Halton
            "permute", "linear" or "faure". The first of each is the default, and
            "none" gives the textbook's points.
        generator: Other matrices or another vector: a name, a file, a `Generator`,
            or the components of a lattice's vector.
        base: The prime base of a net's random matrices.
        permutations: Halton's digit permutations, as a file or a list per dimension.
        interlace: Make a higher-order net, by interlacing so many dimensions into one.
        order: "natural" (the default), or "gray" as in scipy.
        part: (p, of) keeps part p of so many disjoint parts, each of low discrepancy.
        start: The index of the first point.
        first_dim: The first dimension.
        fold: Apply the tent map, which helps lattices on smooth functions.
        normal: Give standard normal deviates, as float32 or float64.
        fast_normal: Give them by a faster method, as float32.
        layout: "plane" gives the shape (dims, count).
        backend: What fills a host array: "auto" (the default), "cpu", "cuda" for the
            current GPU, or one by its number, such as "cuda:1".
        threads: The number of CPU threads. The default is every core.
        isa: The CPU's instruction set. These last three change no value.

    Raises:
        ValueError, TypeError: An argument is wrong. Nothing has been written.
        CudaError: A GPU is needed and cannot be used.
    """
    job = Job.points(dict(options, count=count, dims=dims, replicates=replicates))
    return _fill(job, dtype_name(dtype), gpu_name(device), out, stream)


@overload
def pixels(
    size: tuple[int, int],
    spp: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    out: None = None,
    **options: Unpack[PixelOptions],
) -> NDArray[Any]: ...
@overload
def pixels(
    size: tuple[int, int],
    spp: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    device: object,
    **options: Unpack[PixelOptions],
) -> DeviceArray: ...
@overload
def pixels(
    size: tuple[int, int],
    spp: int,
    dims: int,
    *,
    out: Out,
    stream: object = None,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    **options: Unpack[PixelOptions],
) -> Out: ...
def pixels(
    size: tuple[int, int],
    spp: int,
    dims: int,
    *,
    dtype: DTypeLike | None = None,
    replicates: int | None = None,
    device: object = None,
    out: object = None,
    stream: object = None,
    **options: Unpack[PixelOptions],
) -> object:
    """Return the samples of every pixel, in shape (height, width, spp, dims).

    >>> pixels(size=(64, 48), spp=16, dims=8).shape
    (48, 64, 16, 8)

    Args:
        size: The image's (width, height), up to 32768 a side.
        spp: The number of samples per pixel.
        dims: The number of dimensions of each sample.
        sampler: One of `SAMPLERS`. The default is "shifted-lattice".
        window: Only the pixels of (x, y, width, height).
        domain: The key of a path's domain, or the keys of nested domains. Each
            domain's samples are independent of the others', and as well stratified.
        declared_spp: The samples per pixel that "z-sobol" and "hilbert-halton" plan
            for. The default is `spp`. With a `start` above 0 they need it.
        instances: The number of random lattices that each pixel interleaves.
        tiles: A file of tiles for a blue-noise sampler.
        start: The index of each pixel's first sample.
        layout: "plane" gives the shape (spp, dims, height, width).

    `dtype`, `replicates`, `device`, `out`, `stream`, `seed`, `scramble`, `generator`,
    `first_dim`, `fold`, `normal`, `fast_normal`, `backend`, `threads`, `isa` and the
    exceptions are as for `points`, but the default type is float32, and nothing is
    randomised without a seed.
    """
    job = Job.pixels(
        dict(options, size=size, spp=spp, dims=dims, replicates=replicates)
    )
    return _fill(job, dtype_name(dtype), gpu_name(device), out, stream)


def _fill(
    job: Job, dtype: str | None, gpu: str | None, out: object, stream: object
) -> object:
    if gpu and not (out is None and stream is None):
        raise ValueError("`device` makes a new array; leave out `out` and `stream`")
    warn(job.warnings)
    if gpu:
        out = job.allocate(gpu, dtype)
    elif out is None:
        out = np.empty(job.shape, job.numpy_type(dtype))
    job.fill(out, dtype, _stream_handle(stream))
    return out


def _stream_handle(stream: object) -> object:
    if hasattr(stream, "__cuda_stream__"):
        return stream.__cuda_stream__()[1]
    # Releases of PyTorch, CuPy and Numba from before that protocol.
    for name in ("cuda_stream", "ptr"):
        if hasattr(stream, name):
            return getattr(stream, name)
    return int(stream) if hasattr(stream, "handle") else stream  # type: ignore[call-overload]

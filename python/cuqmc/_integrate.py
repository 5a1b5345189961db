"""Integration with error bars."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._options import Randomisation, gpu_name, plain, warn

Points = NDArray[np.float64]


class IntegrationOptions(Randomisation, total=False):
    tolerance: ArrayLike | None
    relative_tolerance: ArrayLike | None
    count: int | None
    replicates: int | None
    budget: int | None
    estimator: str
    sequence: str
    normal: bool
    interlace: int | None
    part: tuple[int, int] | None
    summation: str
    chunk: int | None


@dataclass(frozen=True, eq=False)
class Estimate:
    """An integral and its error.

    For a function with several outputs, `value`, `standard_error` and both ends of
    `interval` are arrays with one entry for each output.

    Attributes:
        value: The mean or the median of the replicates.
        standard_error: An estimate of the standard deviation of `value`.
        interval: The lower and the upper end of the 95% confidence interval. An end is
            infinite if nothing bounds the error.
        replicates: Each replicate's own estimate, along the first axis.
        count: The number of points of each replicate.
        evaluations: The number of points of all replicates.
        stop: Why the run ended. "count", "tolerance" and "constant" are successes.
            "budget", "sequence-end", "heavy-tail" and "zero" are not, and come with a
            warning that names a way out.
        success: False if any output fell short of its tolerance, or has an error that
            cannot be bounded.
    """

    value: Any
    standard_error: Any
    interval: tuple[Any, Any]
    replicates: Points
    count: int
    evaluations: int
    stop: str
    success: bool


def integrate(
    f: Callable[[Any], Any],
    dims: int | None = None,
    *,
    bounds: ArrayLike | None = None,
    device: object = None,
    **options: Unpack[IntegrationOptions],
) -> Estimate:
    """Integrate `f` over the unit cube, over a box, or against the normal density.

    >>> result = integrate(lambda x: x[:, 0] * x[:, 1], bounds=[(0, 1), (0, 2)])
    >>> round(result.value, 6)
    1.0

    The same arguments always give the same bits. Ctrl-C and any exception of `f` end
    the run and come back as themselves. Without `success` there is a `CuqmcWarning`.

    Args:
        f: Takes points of shape (n, dims), and returns n values, or the shape
            (n, outputs) for several integrals on the same points. It is called on the
            calling thread, with batches of any size.
        dims: The number of dimensions. It may be left out if `bounds` has a pair for
            each.
        bounds: A tuple (lower, upper) for each dimension, or one for all. They may be
            infinite.
        device: With "cuda", or a name such as "cuda:1", `f` is given a `DeviceArray`,
            and returns an array of PyTorch, CuPy, JAX or Numba on the same GPU.
        normal: Give `f` standard normal deviates, so that the result is an expectation.
        tolerance: Double the points until the 95% interval is this near to the value.
            It may be an array with one for each output.
        relative_tolerance: The same as a fraction of the value. Of two, either will do,
            and then one of them may be 0.
        count: The points of each replicate, best a power of two. The default is 2**16,
            or with a tolerance, 2**10 to begin with.
        replicates: The number of independent randomisations. The default is 16.
        budget: The most points over all replicates. The default is 2**30.
        estimator: "mean" (the default) or "median" of the replicates.
        sequence: "sobol" (the default), "halton", "lattice", "net", "random-lattice"
            or "monte-carlo".
        seed: Chooses other replicates. The default is 0.
        summation: How the values are added up. The default is "exact".
        chunk: The most points that `f` is given at once.

    `scramble`, `generator`, `fold`, `interlace` and `part` are as for `points`.
    """
    box = None if bounds is None else _pairs(bounds)
    if dims is None:
        if box is None:
            raise TypeError("integrate needs `dims` or `bounds`")
        dims = len(box)
    batches, keywords, gpu = _Batches(f), dict(options), gpu_name(device)
    call = batches.on_device if gpu else batches.on_host
    for name in ("tolerance", "relative_tolerance"):
        if (given := keywords.get(name)) is not None:
            keywords[name] = tolerances = np.ravel(given).tolist()  # type: ignore[call-overload]
            batches.outputs = max(batches.outputs, len(tolerances))
    try:
        results = _native.integrate(call, batches.outputs, dims, box, keywords, gpu)
    except _OtherOutputs:
        results = None
    if results is None:
        results = _native.integrate(call, batches.outputs, dims, box, keywords, gpu)
    texts = (text for each in results for text in [*each["warnings"], each["advice"]])
    warn(dict.fromkeys(filter(None, texts)))
    return _combine(results, batches.shape or ())


def _pairs(bounds: ArrayLike) -> list[list[float]]:
    """Each dimension's ends, unless they may be meant as (all lower, all upper)."""
    pairs = np.atleast_2d(plain(bounds, "bounds", np.float64))
    if pairs.shape[1:] != (2,):
        fault = f"has the shape {np.shape(bounds)}"
    elif (is_reversed := pairs[:, 0] > pairs[:, 1]).any():
        lower, upper = pairs[is_reversed][0]
        fault = f"has a dimension that runs backwards, from {lower} to {upper}"
    elif _may_be_transposed(bounds, pairs):
        fault = f"is {pairs.tolist()}, which can be read in two ways"
    else:
        return list(pairs.tolist())
    raise ValueError(
        f"bounds {fault}; give a pair for each dimension, as in "
        "[(lower_0, upper_0), (lower_1, upper_1)]; for the layout (lowers, uppers) of "
        "scipy and BoTorch, write list(zip(lowers, uppers))"
    )


def _may_be_transposed(bounds: Any, pairs: Points) -> bool:
    if len(pairs) != 2 or pairs[0, 1] == pairs[1, 0] or (pairs[0] >= pairs[1]).any():
        return False
    has_volume = (pairs[:, 0] < pairs[:, 1]).all()
    are_tuples = isinstance(bounds, Sequence) and isinstance(bounds[0], tuple)
    return not (has_volume and are_tuples)


class _OtherOutputs(Exception):
    """The first batch has shown that the run must start again with other outputs."""


class _Batches:
    """Calls a user's function on the library's points, and checks what it returns."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self.function = function
        self.shape: tuple[int, ...] | None = None
        self.outputs = 1

    def on_host(self, data: bytearray, dims: int) -> Points:
        points = np.frombuffer(data).reshape(-1, dims)
        values = plain(self.function(points), "the function's values")
        if values.dtype.kind not in "biuf":
            raise TypeError(f"the function returned {values.dtype}, not real numbers")
        self.check(points.shape, values.shape)
        return np.require(np.atleast_1d(values), np.float64, ["C", "A"])

    def on_device(self, points: _native.DeviceArray) -> object:
        values = self.function(points)
        self.check(points.shape, tuple(getattr(values, "shape", ())))
        return values

    def check(self, of_points: tuple[int, ...], shape: tuple[int, ...]) -> None:
        count, is_first = of_points[0], self.shape is None
        if count == 1 and shape == self.shape:
            # A function that squeezes its result loses the first axis of a lone point.
            shape = (1, *shape)
        if self.shape is None:
            self.shape = shape[1:]
        if shape != (count, *self.shape):
            raise ValueError(
                f"the function returned the shape {shape} for points of shape "
                f"{of_points}; each row is a point, so return ({count},) or "
                f"({count}, outputs), with the same outputs every time"
            )
        if is_first and math.prod(self.shape) != self.outputs:
            self.outputs = math.prod(self.shape)
            raise _OtherOutputs


def _combine(results: list[dict[str, Any]], shape: tuple[int, ...]) -> Estimate:
    def gather(name: str) -> Any:
        values = np.array([result[name] for result in results]).T
        values = values.reshape(values.shape[:-1] + shape)
        return values if values.ndim else float(values)

    worst = min(results, key=lambda it: (not it["advice"], it["stop"] == "constant"))
    return Estimate(
        value=gather("value"),
        standard_error=gather("standard_error"),
        interval=(gather("lower"), gather("upper")),
        replicates=gather("replicates"),
        count=worst["count"],
        evaluations=worst["evaluations"],
        stop=worst["stop"],
        success=not worst["advice"],
    )

"""Integration with error bars."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._options import Randomisation, warn

Points = NDArray[np.float64]


class IntegrationOptions(Randomisation, total=False):
    tolerance: float | None
    relative_tolerance: float | None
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
        interval: The lower and the upper end of the 95% confidence interval.
        replicates: Each replicate's own estimate, along the first axis.
        count: The number of points of each replicate.
        evaluations: The number of points of all replicates.
        stop: Why the run ended: "count", "tolerance", "budget" or "sequence-end".
        success: False if any output fell short of the tolerance.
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
    f: Callable[[Points], ArrayLike],
    dims: int | None = None,
    *,
    bounds: ArrayLike | None = None,
    **options: Unpack[IntegrationOptions],
) -> Estimate:
    """Integrate `f` over the unit cube, over a box, or against the normal density.

    >>> result = integrate(lambda x: x[:, 0] * x[:, 1], bounds=[(0, 1), (0, 2)])
    >>> round(result.value, 6)
    1.0

    The same arguments always give the same bits. Ctrl-C and any exception of `f` end
    the run and come back as themselves. A missed tolerance is a `CuqmcWarning`.

    Args:
        f: Takes points of shape (n, dims), and returns n values, or the shape
            (n, outputs) for several integrals on the same points. It is called on the
            calling thread, with batches of any size.
        dims: The number of dimensions. It may be left out if `bounds` has a pair for
            each.
        bounds: A finite (lower, upper) for each dimension, or one pair for all.
        normal: Give `f` standard normal deviates, so that the result is an expectation.
        tolerance: Double the points until the 95% interval is this near to the value.
        relative_tolerance: The same as a fraction of the value. Of two, either will do.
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
    box = None
    if bounds is not None:
        pairs = np.atleast_2d(np.asarray(bounds, np.float64))
        if pairs.shape[1:] != (2,):
            raise ValueError(
                f"bounds has the shape {np.shape(bounds)}; "
                "give a pair (lower, upper) for each dimension"
            )
        dims = len(pairs) if dims is None else dims
        box = pairs.tolist()
    if dims is None:
        raise TypeError("integrate needs `dims` or `bounds`")
    batches = _Batches(f)
    try:
        results = _native.integrate(batches, 1, dims, box, options)
    except _SeveralOutputs:
        results = None
    if results is None:
        results = _native.integrate(batches, batches.outputs, dims, box, options)
    estimate = _combine(results, batches.shape or ())
    warn(dict.fromkeys(text for result in results for text in result["warnings"]))
    if not estimate.success:
        warn([f"the tolerance was not met: the run stopped at its {estimate.stop}"])
    return estimate


class _SeveralOutputs(Exception):
    """The first batch has shown that the run must start again with more outputs."""


class _Batches:
    """Calls a user's function on the library's bytes, and checks what it returns."""

    def __init__(self, function: Callable[[Points], ArrayLike]) -> None:
        self.function = function
        self.shape: tuple[int, ...] | None = None
        self.outputs = 1

    def __call__(self, data: bytearray, dims: int) -> Points:
        points = np.frombuffer(data).reshape(-1, dims)
        count, is_first = len(points), self.shape is None
        values = np.asarray(self.function(points))
        if values.dtype.kind not in "biuf":
            raise TypeError(f"the function returned {values.dtype}, not real numbers")
        if count == 1 and values.shape == self.shape:
            # A function that squeezes its result loses the first axis of a lone point.
            values = values[None]
        if self.shape is None:
            self.shape = values.shape[1:]
        if values.shape != (count, *self.shape):
            raise ValueError(
                f"the function returned the shape {values.shape} for points of shape "
                f"{(count, dims)}; each row is a point, so return ({count},) or "
                f"({count}, outputs), with the same outputs every time"
            )
        if is_first and values.size != count:
            self.outputs = values.size // count
            raise _SeveralOutputs
        return np.require(values, np.float64, ["C", "A"])


def _combine(results: list[dict[str, Any]], shape: tuple[int, ...]) -> Estimate:
    def gather(name: str) -> Any:
        values = np.array([result[name] for result in results]).T
        values = values.reshape(values.shape[:-1] + shape)
        return values if values.ndim else float(values)

    worst = min(results, key=lambda result: result["success"])
    return Estimate(
        value=gather("value"),
        standard_error=gather("standard_error"),
        interval=(gather("lower"), gather("upper")),
        replicates=gather("replicates"),
        count=worst["count"],
        evaluations=worst["evaluations"],
        stop=worst["stop"],
        success=worst["success"],
    )

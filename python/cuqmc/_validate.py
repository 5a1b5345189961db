"""Comparing samples with the reference, which is plain code that follows the definitions."""

import math
from dataclasses import dataclass
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Job
from ._options import PixelOptions, PointOptions, dtype_name, plain, warn


class ValidationOptions(PixelOptions, PointOptions, total=False):
    size: tuple[int, int]
    spp: int
    count: int
    dims: int


@dataclass(frozen=True)
class Mismatch:
    """A value whose bits are not the reference's. A sequence has the pixel (0, 0)."""

    x: int
    y: int
    sample: int
    dimension: int
    found: float
    expected: float


@dataclass(frozen=True)
class Validation:
    """The result of `validate`, which is true if every value is right.

    Attributes:
        backend: "cpu" or "cuda", or None if the caller's values were checked.
        coordinates: The number of values that were compared.
        mismatches: The number of those that differ.
        first: The first of them in memory.
    """

    backend: str | None
    coordinates: int
    mismatches: int
    first: Mismatch | None

    def __bool__(self) -> bool:
        return self.mismatches == 0


def validate(
    values: ArrayLike | None = None,
    *,
    dtype: DTypeLike | None = None,
    **options: Unpack[ValidationOptions],
) -> Validation:
    """Compare samples with the reference, bit for bit.

    >>> validate([[0.0, 0.0], [0.5, 0.25]], scramble="none").first.expected
    0.5

    Args:
        values: Samples from anywhere, shaped as `points` or `pixels` returns them. The
            array gives the type and the sizes. Without it, the back end computes the
            samples, and "auto" takes a GPU if there is one.
        options: Those of `points` if `sequence` or `count` is among them or `values`
            has two axes, and else those of `pixels`. The default sizes are 2**20
            points, or 1920 by 1080 pixels of 8 samples, in 8 dimensions.
    """
    if "replicates" in options:
        raise TypeError("validate takes no replicates; it checks one array of samples")
    if values is not None:
        values = plain(values, "values")
    shape = None if values is None else np.shape(values)
    planes = str(options.get("layout")).lower() == "plane"
    if "sequence" in options or "count" in options or len(shape or ()) == 2:
        count, dims = _extents(shape, (2**20, 8), (1, 0) if planes else (0, 1))
        job = Job.points({"count": count, "dims": dims, **options})
    else:
        axes = (3, 2, 0, 1) if planes else (1, 0, 2, 3)
        *size, spp, dims = _extents(shape, (1920, 1080, 8, 8), axes)
        job = Job.pixels({"size": size, "spp": spp, "dims": dims, **options})
    warn(job.warnings)
    backend, mismatches, first = job.compare(values, dtype_name(dtype))
    mismatch = None if first is None else Mismatch(*first)
    return Validation(backend, math.prod(job.shape), mismatches, mismatch)


def _extents(
    shape: tuple[int, ...] | None, default: tuple[int, ...], axes: tuple[int, ...]
) -> tuple[int, ...]:
    if shape is not None and len(shape) != len(axes):
        raise ValueError(
            f"values has the shape {shape}; points have two axes, and pixels four"
        )
    return default if shape is None else tuple(shape[axis] for axis in axes)

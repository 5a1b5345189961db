"""Measuring how even points are, and how noisy an image is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Unpack

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._options import Sampling, plain, warn


class QualityOptions(Sampling, total=False):
    cases: str | Sequence[str] | None
    spp: int | Sequence[int] | None
    dims: int | None
    first_dim: int
    integrands: int | None
    side: int | None
    threads: int | None


class Rms(NamedTuple):
    """Root-mean-square errors, or ratios of them: of the pixels, and after a blur."""

    raw: float
    blurred: float


@dataclass(frozen=True)
class Quality:
    """A sampler's error on one kind of integrand.

    Attributes:
        ratio: The error over that of "z-sobol", as a geometric mean over sample counts.
        ratios: That ratio at each number of samples per pixel.
        errors: The error itself at each number of samples per pixel.
    """

    ratio: Rms
    ratios: dict[int, Rms]
    errors: dict[int, Rms]


@dataclass(frozen=True)
class Noise:
    """The error of a rendered image's luminance, relative to a reference's.

    Attributes:
        raw: The root mean square of the error.
        blurred: The same after a Gaussian blur of 1.5 pixels, which stands for the eye.
        outliers: The number of pixels that err far more than their neighbours.
        pattern: The error's highest correlation with a shifted copy of itself.
    """

    raw: float
    blurred: float
    outliers: float
    pattern: float


def discrepancy(
    points: ArrayLike, method: str = "centred", *, threads: int | None = None
) -> float:
    """Return how far points of shape (count, dims), from 0 to 1, are from uniform.

    >>> round(discrepancy([[0.5]], "l2-star") ** -2)
    12

    The method is "centred" or "l2-star", or one of scipy's "CD", "WD", "MD" and
    "L2-star", which give what they do there: "CD" is the square of "centred". The time
    grows with the square of the count.
    """
    points = plain(points, "points", np.float64)
    return _native.discrepancy(points, method, threads)


def quality(
    sampler: str | ArrayLike | None = None, **options: Unpack[QualityOptions]
) -> dict[str, Quality]:
    """Measure the visible error of pixel samples, for each kind of integrand.

    >>> white = quality("independent", cases="edges", spp=16, dims=2, integrands=8)
    >>> white["edges"].ratio.blurred > 2
    True

    Args:
        sampler: The name of a sampler, or anybody's samples in an array of shape
            (height, width, spp, dims). The default is "shifted-lattice".
        cases: Any of "edges", "other-edges", "edges-4d", "smooth" and "smooth-4d". The
            default is all that fit in the dimensions.
        spp: The numbers of samples per pixel. The default is 1, 4, 16, 64 and 256, or
            an array's own.
        dims: The number of dimensions to measure in, from `first_dim` on. The default
            is 32, or fewer if an array has fewer.
        integrands: The number of random integrands for each group of dimensions.
        side: The side of the measured window, from 16 to 256 pixels.

    A named sampler also takes `seed`, `scramble`, `generator`, `fold`, `instances`,
    `tiles` and `domain`, as in `pixels`.
    """
    if sampler is None or isinstance(sampler, str):
        ratings, doubts = _native.quality(None, {"sampler": sampler, **options})
    else:
        samples = plain(sampler, "the samples")
        ratings, doubts = _native.quality(samples, options)
    warn(doubts)
    return {
        case: Quality(
            ratio=Rms(*mean),
            ratios={count: Rms(*ratio) for count, _, ratio in curve},
            errors={count: Rms(*error) for count, error, _ in curve},
        )
        for case, mean, curve in ratings
    }


def noise(image: ArrayLike, reference: ArrayLike) -> Noise:
    """Measure an image against a converged one, as `cuqmc compare` does.

    Both hold linear red, green and blue in the shape (height, width, 3), and are at
    least 32 pixels a side.
    """
    both = (plain(rgb, "the images", np.float32) for rgb in (image, reference))
    return Noise(*_native.noise(*both))

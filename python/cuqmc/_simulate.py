"""Turning independent normal deviates into paths and correlated vectors."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import Transform
from ._options import plain


class _LinearMap:
    _transform: Transform
    _arguments: tuple[Any, ...]
    _shape: tuple[int, ...]

    @property
    def dims(self) -> int:
        """The number of normal deviates that one result takes."""
        return self._transform.dims

    @property
    def matrix(self) -> NDArray[np.float64]:
        """The matrix A for which `z @ A` is the result, flattened and without a mean."""
        return np.frombuffer(self._transform.matrix()).reshape(self.dims, -1)

    def __call__(self, normals: ArrayLike) -> NDArray[np.float64]:
        """Transform standard normal deviates of shape (..., dims)."""
        normals = plain(normals, "the deviates", np.float64)
        if normals.shape[-1:] != (self.dims,):
            raise ValueError(
                f"the deviates have the shape {normals.shape}; "
                f"their last axis must have {self.dims}"
            )
        out = np.empty(normals.shape[:-1] + self._shape)
        self._transform.apply(normals, out)
        return out

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        return type(self), self._arguments


class Brownian(_LinearMap):
    """Paths of a standard Brownian motion, which starts from 0 at time 0.

    >>> Brownian([1, 5], "increments")([1.0, 1.0]).tolist()
    [1.0, 3.0]

    Args:
        times: The rising times at which a path is wanted. A first time of 0 takes no
            deviate.
        construction: "principal-components" (or "pca"), "bridge" or "increments". All
            give the same distribution. The first two decide a path's rough shape by
            the first dimensions, where quasi-Monte Carlo points are most even.
        covariance: Gives several motions, whose values at time t have t times this
            covariance matrix. A path then has the shape (times, motions).
    """

    def __init__(
        self,
        times: ArrayLike,
        construction: str = "principal-components",
        covariance: ArrayLike | None = None,
    ) -> None:
        times = _floats(times, "times", axes=1)
        self._shape = times.shape
        if covariance is not None:
            covariance = _floats(covariance, "covariance", axes=2)
            self._shape += covariance.shape[:1]
        self._transform = Transform.brownian(times, construction, covariance)
        self._arguments = (times, construction, covariance)


class CorrelatedNormals(_LinearMap):
    """Normal vectors with a given covariance matrix and mean.

    >>> CorrelatedNormals([[4, 2], [2, 2]], [0, 9], "cholesky")([1, 1]).tolist()
    [2.0, 11.0]

    Args:
        covariance: A symmetric, positive semi-definite matrix.
        mean: The mean. The default is zero.
        factorisation: "principal-components" (or "pca"), which gives the first
            dimensions the most variance, or "cholesky".
    """

    def __init__(
        self,
        covariance: ArrayLike,
        mean: ArrayLike | None = None,
        factorisation: str = "principal-components",
    ) -> None:
        covariance = _floats(covariance, "covariance", axes=2)
        mean = None if mean is None else _floats(mean, "mean", axes=1)
        self._transform = Transform.correlated(covariance, mean, factorisation)
        self._arguments, self._shape = (covariance, mean, factorisation), (self.dims,)


def _floats(values: ArrayLike, name: str, axes: int) -> NDArray[np.float64]:
    array = plain(values, name, np.float64).copy()
    if array.ndim != axes or len(set(array.shape)) > 1:
        wanted = "a list of numbers" if axes == 1 else "a square matrix"
        raise ValueError(f"{name} has the shape {array.shape}; give {wanted}")
    return array

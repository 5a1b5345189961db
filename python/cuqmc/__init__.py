"""Quasi-Monte Carlo samplers for NVIDIA GPUs and SIMD CPUs, with the same bits on both.

>>> import cuqmc
>>> cuqmc.points(4, 2, scramble="none").tolist()
[[0.0, 0.0], [0.5, 0.5], [0.25, 0.75], [0.75, 0.25]]

`points` and `pixels` fill arrays, `integrate` estimates integrals with error bars,
and `cuqmc.qmc` stands in for `scipy.stats.qmc`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._native import (
    SAMPLERS,
    SEQUENCES,
    CudaError,
    CuqmcWarning,
    DeviceArray,
    Generator,
    __version__,
)

# The rest is imported on first use, so that the command starts without loading numpy.
_LAZY = {
    "_arrays": ("pixels", "points"),
    "_integrate": ("Estimate", "integrate"),
    "_measure": ("Noise", "Quality", "Rms", "discrepancy", "noise", "quality"),
    "_simulate": ("Brownian", "CorrelatedNormals"),
    "_validate": ("Mismatch", "Validation", "validate"),
}

if TYPE_CHECKING:
    from . import qmc as qmc
    from ._arrays import pixels, points
    from ._integrate import Estimate, integrate
    from ._measure import Noise, Quality, Rms, discrepancy, noise, quality
    from ._simulate import Brownian, CorrelatedNormals
    from ._validate import Mismatch, Validation, validate
else:

    def __getattr__(name: str) -> object:
        if name == "qmc":
            return import_module(".qmc", __name__)
        for module, names in _LAZY.items():
            if name in names:
                globals()[name] = getattr(import_module(f".{module}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "SAMPLERS",
    "SEQUENCES",
    "Brownian",
    "CorrelatedNormals",
    "CudaError",
    "CuqmcWarning",
    "DeviceArray",
    "Estimate",
    "Generator",
    "Mismatch",
    "Noise",
    "Quality",
    "Rms",
    "Validation",
    "__version__",
    "discrepancy",
    "integrate",
    "noise",
    "pixels",
    "points",
    "quality",
    "validate",
]

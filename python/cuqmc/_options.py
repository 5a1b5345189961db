"""The keywords that several functions share. They are the command's options."""

import sys
import warnings
from collections.abc import Iterable, Sequence
from os import PathLike
from types import FrameType
from typing import Any, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._native import CuqmcWarning, Generator

Path: TypeAlias = str | bytes | PathLike[str]
GeneratorLike: TypeAlias = Generator | Path | ArrayLike


class Randomisation(TypedDict, total=False):
    seed: int | None
    scramble: str | None
    generator: GeneratorLike | None
    fold: bool


class Sampling(Randomisation, total=False):
    instances: int | None
    tiles: Path | None
    domain: int | Sequence[int] | None


class Output(TypedDict, total=False):
    start: int
    first_dim: int
    layout: str
    normal: bool
    fast_normal: bool


class Processor(TypedDict, total=False):
    backend: str
    threads: int | None
    isa: str | None


class PixelOptions(Sampling, Output, Processor, total=False):
    sampler: str
    declared_spp: int | None
    window: tuple[int, int, int, int] | None


class PointOptions(Randomisation, Output, Processor, total=False):
    sequence: str
    order: str
    part: tuple[int, int] | None
    base: int | None
    permutations: Path | Sequence[Sequence[int]] | None
    interlace: int | None


def dtype_name(dtype: DTypeLike | None) -> str | None:
    """The name by which the library knows a type, or refuses it."""
    # A string is the library's to read: numpy takes "f16" for a float of 16 bytes.
    if dtype is None or isinstance(dtype, str):
        return dtype
    if type(dtype).__module__ == "torch":
        return str(dtype).removeprefix("torch.")
    return np.dtype(dtype).name


def plain(values: ArrayLike, name: str, dtype: DTypeLike | None = None) -> NDArray[Any]:
    """The values as the library reads them, unless that would change their meaning."""
    if type(values) is not np.ndarray and np.ma.is_masked(values):
        raise ValueError(
            f"there are masked entries in {name}; say what they stand for, "
            "as with `.filled(0)`"
        )
    array = np.asarray(values)
    if array.dtype.kind == "c":
        raise TypeError(f"{name} must be real numbers, not {array.dtype}")
    return np.require(array, dtype, ["C", "A"])


def warn(messages: Iterable[str]) -> None:
    """Issue warnings on behalf of the nearest caller outside cuqmc and scipy."""
    for message in messages:
        frame, level = sys._getframe(), 1
        while frame.f_back and _package_of(frame) in ("cuqmc", "scipy"):
            frame, level = frame.f_back, level + 1
        warnings.warn(message, CuqmcWarning, stacklevel=level)


def _package_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__")).partition(".")[0]


def gpu_name(device: object) -> str | None:
    """The name of the keyword `device`, unless it is the CPU. It may be PyTorch's object."""
    return None if device is None or str(device) == "cpu" else str(device)

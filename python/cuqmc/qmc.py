"""A stand-in for `scipy.stats.qmc`, with all of its names.

>>> Sobol(2, scramble=False).random(4).tolist()
[[0.0, 0.0], [0.5, 0.5], [0.75, 0.25], [0.25, 0.75]]

`Sobol`, `Halton`, `Lattice` and `discrepancy` are ours, and the rest is scipy's own.
The engines work wherever scipy takes a `QMCEngine`. They can be pickled, copied and
shared among threads, and skip ahead in constant time. Their scrambles are of the same
kinds as scipy's, but a seed gives other points than it does there.
"""

import operator
import os
from contextlib import suppress
from copy import deepcopy
from functools import cache, cached_property
from threading import RLock
from typing import Any, ClassVar, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _measure
from ._native import Generator, Job
from ._options import GeneratorLike, plain, warn

try:
    from scipy.stats.qmc import (
        LatinHypercube,
        MultinomialQMC,
        MultivariateNormalQMC,
        PoissonDisk,
        QMCEngine,
        geometric_discrepancy,
        scale,
        update_discrepancy,
    )
    from scipy.stats.qmc import discrepancy as _scipys_discrepancy
except ModuleNotFoundError as error:
    error.add_note("cuqmc.qmc needs scipy: pip install scipy")
    raise

__all__ = [
    "Halton",
    "LatinHypercube",
    "Lattice",
    "MultinomialQMC",
    "MultivariateNormalQMC",
    "PoissonDisk",
    "QMCEngine",
    "Sobol",
    "discrepancy",
    "geometric_discrepancy",
    "scale",
    "update_discrepancy",
]

Seed: TypeAlias = int | np.integer[Any] | np.random.Generator | np.random.RandomState
Points: TypeAlias = NDArray[np.float64]


def discrepancy(
    sample: ArrayLike, *, iterative: bool = False, method: str = "CD", workers: int = 1
) -> float:
    """`scipy.stats.qmc.discrepancy`, but faster, and with sums that are exact.

    >>> round(1 / discrepancy([[0.5]]))
    12
    """
    sample = plain(sample, "sample", np.float64)
    if not iterative and method in ("CD", "WD", "MD", "L2-star"):
        # scipy takes more dimensions, and programs know the words of its refusals.
        with suppress(ValueError):
            threads = None if workers == -1 else workers
            return _measure.discrepancy(sample, method, threads=threads)
    options = {"iterative": iterative, "method": method, "workers": workers}
    return float(_scipys_discrepancy(sample, **options))


class _Engine(QMCEngine):  # type: ignore[misc]
    """A sequence, and a position in it. The base class keeps the position."""

    _SEQUENCE: ClassVar[dict[str, str]]
    _USUAL_SCRAMBLE: ClassVar[str]
    maxn = 2**64

    def __init__(
        self,
        d: int,
        *,
        scramble: bool | str = True,
        optimization: str | None = None,
        rng: Seed | None = None,
        seed: Seed | None = None,
        **options: object,
    ) -> None:
        sources = {"rng": rng, "seed": seed}
        given = {name: value for name, value in sources.items() if value is not None}
        if (
            scramble is False
            and not (given or optimization)
            and type(d) is int
            and d > 0
        ):
            # scipy's random generator takes longer to make than all the rest.
            self.__dict__.update(_state_without_a_generator(), d=d)
        else:
            super().__init__(d=d, optimization=optimization, **given)
        self.scramble = scramble
        self._options = {"count": 1, "dims": max(d, 1), **self._SEQUENCE, **options}
        name = self._USUAL_SCRAMBLE if scramble else "none"
        name = self._options["scramble"] = (
            scramble if isinstance(scramble, str) else name
        )
        seeded = Job.is_seeded(name)
        if seeded:
            self._options["seed"] = _seed_of(self.rng)
        # `qmc_quad` makes each of its replicates from these keywords and a seed.
        self._init_quad = {
            "d": d,
            "scramble": scramble if seeded else True,
            "optimization": optimization,
            **options,
        }
        self._job, self._lock = Job.points(self._options), RLock()
        self._has_warned = False

    @cached_property
    def rng(self) -> np.random.Generator:
        """The random generator that scipy gives every engine."""
        return deepcopy(self.rng_seed)

    @cached_property
    def rng_seed(self) -> np.random.Generator:
        """That generator as it was at first."""
        return np.random.default_rng()

    def _random(self, n: int = 1, *, workers: int = 1) -> Points:
        start = self._start_of(n)
        sample = np.empty((n, self.d))
        if sample.size:
            doubts = self._job.draw(start, sample, None if workers == -1 else workers)
            if doubts and not self._has_warned:
                self._has_warned = True
                warn(doubts)
        return sample

    def fast_forward(self, n: int) -> Self:
        """Skip `n` points, in constant time, and return the engine."""
        with self._lock:
            self.num_generated = self._start_of(n) + operator.index(n)
        return self

    def reset(self) -> Self:
        """Go back to the first point, with the same scramble, and return the engine."""
        with self._lock:
            super().reset()
        return self

    def _start_of(self, n: int) -> int:
        """The position of the next `n` points, if there are so many."""
        start = int(self.num_generated)
        if not 0 <= operator.index(n) <= self.maxn - start:
            is_limited = n > 0 and self.maxn < 2**64
            raise ValueError(
                f"n is {n}, but must be from 0 to {self.maxn - start}: the engine has "
                f"2**{self.maxn.bit_length() - 1} points, and has given {start}"
                + ("; consider increasing `bits`" if is_limited else "")
            )
        return start

    def random(self, n: int = 1, *, workers: int = 1) -> Points:
        """Return the next `n` points, in shape (n, d). `workers=-1` uses every core."""
        with self._lock:
            # scipy adds `n` to its count, which a numpy integer would make wrap.
            return super().random(operator.index(n), workers=workers)  # type: ignore[no-any-return]

    def __getstate__(self) -> dict[str, object]:
        with self._lock:
            state = dict(vars(self))
        del state["_job"], state["_lock"]
        return state

    def __setstate__(self, state: dict[str, object]) -> None:
        self.__dict__.update(state)
        self._job, self._lock = Job.points(self._options), RLock()


class _BinaryEngine(_Engine):
    """A sequence whose points are balanced in runs of a power of two."""

    def _random(self, n: int = 1, *, workers: int = 1) -> Points:
        if self.num_generated == 0 and n > 0 and n & (n - 1):
            warn([f"{self._balance()}, and {n} is none"])
        return super()._random(n, workers=workers)

    def random_base2(self, m: int) -> Points:
        """Return the next 2**m points. All so far must add up to a power of two."""
        n = 1 << operator.index(m)
        with self._lock:
            total = self.num_generated + n
            if total & (total - 1):
                raise ValueError(
                    f"{self._balance()}, and {self.num_generated} + 2**{m} = {total} "
                    "is none; `random` takes any number"
                )
            return self.random(n)

    def _balance(self) -> str:
        # Programs filter this warning by the words that scipy begins it with.
        name = "Sobol'" if isinstance(self, Sobol) else "lattice"
        return f"The balance properties of {name} points require n to be a power of 2"


class Sobol(_BinaryEngine):
    """The Sobol' sequence in up to 21201 dimensions, in scipy's order.

    Args:
        d: The number of dimensions.
        scramble: True is a random matrix with a digital shift, as in scipy. "owen" is
            Owen's nested scramble, and "xor" the shift alone. False gives exactly the
            points of scipy's unscrambled engine.
        bits: Limits the engine to 2**bits points. Coordinates always have 53 bits.
        optimization: "random-cd" or "lloyd", which scipy applies to the points.
        rng: A seed or a `numpy.random.Generator`, which chooses the scramble. Without
            it, each engine is scrambled afresh. No two seeds below 2**32 share one.
        seed: scipy's older name for `rng`.
    """

    MAXDIM: ClassVar[int] = 21201
    _SEQUENCE: ClassVar[dict[str, str]] = {"sequence": "sobol", "order": "gray"}
    _USUAL_SCRAMBLE = "matrix"

    def __init__(
        self,
        d: int,
        *,
        scramble: bool | str = True,
        bits: int | None = None,
        optimization: str | None = None,
        rng: Seed | None = None,
        seed: Seed | None = None,
    ) -> None:
        if isinstance(d, int | np.integer) and d > self.MAXDIM:
            raise ValueError(
                f"Maximum supported dimensionality is {self.MAXDIM}, not {d}"
            )
        super().__init__(
            d, scramble=scramble, optimization=optimization, rng=rng, seed=seed
        )
        self.bits = self._init_quad["bits"] = bits
        if bits is not None:
            if not 0 <= operator.index(bits) <= 64:
                raise ValueError(
                    f"Maximum supported 'bits' is 64; use 0 to 64, not {bits}"
                )
            self.maxn = 1 << operator.index(bits)
        self._block_rows = 1 << max(2, 15 - int(d).bit_length())
        self._block: tuple[int, int, Points] = 0, 0, np.empty(0)

    def random(self, n: int = 1, *, workers: int = 1) -> Points:
        """Return the next `n` points, in shape (n, d). `workers=-1` uses every core."""
        # A call of the library costs more than a few points, so those come from a block.
        with self._lock:
            start, (first, end, block) = self.num_generated, self._block
            if type(n) is int and first <= start < start + n <= end:
                self.num_generated = start + n
                return block[start - first : start - first + n].copy()
            is_few = type(n) is int and 0 < 4 * n <= self._block_rows and self.d > 0
            # The first call may be the only one, and is the one that warns.
            if not is_few or not 0 < start <= self.maxn - n or self.optimization_method:
                return super().random(n, workers=workers)
            rows = min(self._block_rows, 4 * max(start, n), self.maxn - start)
            block = np.empty((rows, self.d))
            self._job.draw(start, block, 1)
            self._block, self.num_generated = (start, start + rows, block), start + n
            return block[:n].copy()


class Halton(_Engine):
    """The Halton sequence in up to 65536 dimensions.

    `scramble=True` permutes the digits at random, as scipy does. "linear" and "faure"
    are fixed permutations, which use no seed. False gives the points of scipy's
    unscrambled engine. The other arguments are as for `Sobol`.
    """

    _SEQUENCE: ClassVar[dict[str, str]] = {"sequence": "halton"}
    _USUAL_SCRAMBLE = "permute"

    def __init__(
        self,
        d: int,
        *,
        scramble: bool | str = True,
        optimization: str | None = None,
        rng: Seed | None = None,
        seed: Seed | None = None,
    ) -> None:
        super().__init__(
            d, scramble=scramble, optimization=optimization, rng=rng, seed=seed
        )
        self._is_binning = False

    @cached_property
    def base(self) -> list[int]:
        """The prime base of each dimension."""
        return list(_primes(self.d).tolist())

    def _random(self, n: int = 1, *, workers: int = 1) -> Points:
        sample = super()._random(n, workers=workers)
        if self._is_binning:
            # Rounded down, a third lies below a third, and would fall in the wrong bin.
            np.minimum(sample + 2.0**-53, 1 - 2.0**-53, out=sample)
        return sample

    def integers(self, l_bounds: ArrayLike, **options: Any) -> NDArray[np.int64]:
        """Return points of whole numbers, as scipy's engines do."""
        with self._lock:
            self._is_binning = True
            try:
                return super().integers(l_bounds, **options)  # type: ignore[no-any-return]
            finally:
                self._is_binning = False


class Lattice(_BinaryEngine):
    """A rank-1 lattice sequence, whose first 2**m points are a lattice for every m.

    Args:
        generator: The generator vector: its components, a `cuqmc.Generator`, a file or
            a name. The default is Kuo's, for up to 4096 dimensions and 2**20 points.
        fold: Apply the tent map, which helps on smooth functions that are not periodic.

    `scramble=True` shifts all points by one random vector. The other arguments are as
    for `Sobol`.
    """

    _SEQUENCE: ClassVar[dict[str, str]] = {"sequence": "lattice"}
    _USUAL_SCRAMBLE = "shift"

    def __init__(
        self,
        d: int,
        *,
        scramble: bool | str = True,
        generator: GeneratorLike | None = None,
        fold: bool = False,
        optimization: str | None = None,
        rng: Seed | None = None,
        seed: Seed | None = None,
    ) -> None:
        # The engine keeps the numbers, so that a pickle does not depend on a file.
        if isinstance(generator, bytes):
            generator = os.fsdecode(generator)
        if isinstance(generator, str | os.PathLike):
            if generator not in Generator.NAMES:
                generator = Generator.read(generator)
        elif generator is not None and not isinstance(generator, Generator):
            generator = Generator.lattice(generator)
        super().__init__(
            d,
            scramble=scramble,
            optimization=optimization,
            rng=rng,
            seed=seed,
            generator=generator,
            fold=fold,
        )
        self._has_warned = bool(self._job.warnings)
        warn(self._job.warnings)


@cache
def _state_without_a_generator() -> dict[str, object]:
    engine = object.__new__(Halton)
    QMCEngine.__init__(engine, d=1)
    return {name: it for name, it in vars(engine).items() if not name.startswith("rng")}


def _seed_of(rng: np.random.Generator | np.random.RandomState) -> int:
    """The integer that an engine's generator was made from, or else a draw from it.

    The library keeps seeds below 2**32 apart, while two draws may come to one scramble.
    """
    if isinstance(rng, np.random.Generator):
        source = rng.bit_generator._seed_seq  # type: ignore[attr-defined]
        # scipy seeds a generator with the integer, and may then take its first child.
        is_first = getattr(source, "spawn_key", None) in [(), (0,)]
        if is_first and np.ndim(source.entropy) == 0 and source.entropy < 2**32:
            return int(source.entropy)
    return int(rng.random() * 2**53)


def _primes(count: int) -> NDArray[np.int64]:
    is_prime = np.ones(16 * count + 2, bool)
    is_prime[:2] = False
    for number in range(2, int(is_prime.size**0.5) + 1):
        is_prime[number * number :: number] = False
    return np.flatnonzero(is_prime)[:count].astype(np.int64)

"""Times paths, small draws and measures beside numpy and scipy: `cargo xtask bench python`.

Each line has the peer's time over ours at each size, on one thread.
"""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

# It limits the peers' threads, and so comes before them.
from engines import best_seconds  # isort: skip

import cuqmc
import numpy as np
from scipy.stats import qmc

Call = Callable[[], object]

DATES = [16, 100, 252, 1024]
random = np.random.default_rng(1)


def row(title: str, sizes: Iterable[Any], pair: Callable[[Any], list[Call]]) -> None:
    def ratio(size: object) -> str:
        ours, theirs = pair(size)
        seconds = best_seconds({"ours": ours, "theirs": theirs})
        return f"{size}: {seconds['theirs'] / seconds['ours']:.2f}"

    print(f"{title:50}", ", ".join(map(ratio, sizes)), flush=True)


def uneven(dates: int) -> Any:
    return np.cumsum(random.uniform(0.5, 1.5, dates))


def covariance(times: Any) -> Any:
    return np.minimum.outer(times, times)


def product(make: Callable[[Any], Any], dates: int) -> list[Call]:
    transform = make(uneven(dates))
    matrix, normals = transform.matrix, random.normal(size=(2**18 // dates, dates))
    return [partial(transform, normals), lambda: normals @ matrix]


def increments(dates: int) -> list[Call]:
    times, normals = uneven(dates), random.normal(size=(2**18 // dates, dates))
    paths, steps = cuqmc.Brownian(times, "increments"), np.diff(times, prepend=0) ** 0.5
    return [partial(paths, normals), lambda: np.cumsum(normals * steps, axis=1)]


def components(times: Any) -> list[Call]:
    return [partial(cuqmc.Brownian, times), partial(np.linalg.eigh, covariance(times))]


def factor(kind: str, theirs: Callable[[Any], object], size: int) -> list[Call]:
    matrix = covariance(uneven(size))
    ours = partial(cuqmc.CorrelatedNormals, matrix, factorisation=kind)
    return [ours, partial(theirs, matrix)]


def more_points(shape: tuple[int, int]) -> list[Call]:
    return [partial(it.Sobol(shape[1]).random, shape[0]) for it in (cuqmc.qmc, qmc)]


def unscrambled(engine: str, count: int) -> list[Call]:
    def draw(module: Any) -> object:
        return getattr(module, engine)(8, scramble=False).random(count)

    return [partial(draw, module) for module in (cuqmc.qmc, qmc)]


def discrepancy(count: int) -> list[Call]:
    points = random.random((count, 5))
    return [partial(module.discrepancy, points) for module in (cuqmc.qmc, qmc)]


def main() -> None:
    def correlated(times: Any) -> Any:
        return cuqmc.CorrelatedNormals(covariance(times))

    bridge = partial(cuqmc.Brownian, construction="bridge")
    row("Principal components, beside z @ A", DATES, partial(product, cuqmc.Brownian))
    row("Correlated normals, beside z @ A", DATES, partial(product, correlated))
    row("The bridge, beside z @ A", DATES, partial(product, bridge))
    row("Increments, beside cumsum", DATES, increments)
    sizes = DATES[:3]
    row(
        "Build an even grid, beside eigh", sizes, lambda n: components(np.arange(n) + 1)
    )
    row("Build another grid, beside eigh", sizes, lambda n: components(uneven(n)))
    principal = partial(factor, "principal-components", np.linalg.eigh)
    row("Build correlated normals, beside eigh", sizes, principal)
    row(
        "The same beside cholesky",
        sizes,
        partial(factor, "cholesky", np.linalg.cholesky),
    )
    shapes = [(count, dims) for dims in (2, 32, 1000) for count in (1, 16, 128)]
    row("Sobol.random, beside scipy", shapes, more_points)
    for engine in "Sobol", "Halton":
        title = f"Unscrambled {engine}, built and drawn"
        row(title, [16, 1024], partial(unscrambled, engine))
    row("discrepancy, beside scipy", [10, 50, 2048], discrepancy)


if __name__ == "__main__":
    main()

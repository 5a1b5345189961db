"""Prints scipy's best nanoseconds for one value, as JSON.

Arguments: engines|defaults|normals COUNT DIMENSIONS
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
from scipy.special import ndtri
from scipy.stats import qmc

SECONDS_EACH = 0.5

Draw = Callable[[int], object]


def best_time(draw: Draw, count: int) -> float:
    times: list[float] = []
    while len(times) < 2 or sum(times) < SECONDS_EACH:
        start = time.perf_counter()
        draw(count)
        times.append(time.perf_counter() - start)
    return min(times)


def engines(dimensions: int) -> dict[str, Draw]:
    return {
        "scipy Sobol'": qmc.Sobol(dimensions, scramble=False).random,
        "scipy Halton": qmc.Halton(dimensions, scramble=False).random,
        "scipy Halton, scrambled": qmc.Halton(dimensions, rng=1).random,
    }


def defaults(dimensions: int) -> dict[str, Draw]:
    return {
        "scipy Sobol', `f64`": qmc.Sobol(dimensions, rng=1).random,
        "scipy Sobol' with `bits=64`, `f64`": qmc.Sobol(
            dimensions, bits=64, rng=1
        ).random,
        "scipy Halton, `f64`": qmc.Halton(dimensions, rng=1).random,
    }


def normals(count: int, dimensions: int) -> dict[str, Draw]:
    uniforms = qmc.Sobol(dimensions, rng=1).random(count)
    deviates = np.empty_like(uniforms)
    return {"scipy `ndtri`, `f64`": lambda _: ndtri(uniforms, out=deviates)}


def main(work: str, count: int, dimensions: int) -> None:
    if work == "normals":
        draws = normals(count, dimensions)
    else:
        draws = (engines if work == "engines" else defaults)(dimensions)
    scale = 1e9 / (count * dimensions)
    print(
        json.dumps([(name, best_time(d, count) * scale) for name, d in draws.items()])
    )


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))

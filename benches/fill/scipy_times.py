"""Prints scipy's best nanoseconds a coordinate, as JSON. Arguments: COUNT DIMENSIONS"""

import json
import sys
import time
from collections.abc import Callable

from scipy.stats import qmc

SECONDS_EACH = 0.5


def best_time(draw: Callable[[int], object], count: int) -> float:
    times: list[float] = []
    while len(times) < 2 or sum(times) < SECONDS_EACH:
        start = time.perf_counter()
        draw(count)
        times.append(time.perf_counter() - start)
    return min(times)


def main(count: int, dimensions: int) -> None:
    engines = {
        "scipy Sobol'": qmc.Sobol(dimensions, scramble=False),
        "scipy Halton": qmc.Halton(dimensions, scramble=False),
        "scipy Halton, scrambled": qmc.Halton(dimensions, rng=1),
    }
    scale = 1e9 / (count * dimensions)
    rows = [(name, best_time(e.random, count) * scale) for name, e in engines.items()]
    print(json.dumps(rows))


main(*map(int, sys.argv[1:]))

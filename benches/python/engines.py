"""Times cuqmc's engines beside scipy, QMCPy and PyTorch: `cargo xtask bench python`.

Everything runs on one thread and allocates its result. The contenders take turns, and
each figure is the best of its turns. A peer that is not installed is left out, and named.
"""

import importlib
import importlib.metadata
import itertools
import os
import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

for variable in ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"]:
    os.environ[variable] = "1"

DIMS, COUNT = 32, 2**14
TURNS, TURN_SECONDS = 9, 0.02

Contenders = dict[str, Callable[[], object]]


def load(name: str) -> Any:
    try:
        module = importlib.import_module(name)
    except ImportError:
        print(f"{name} is not installed, and is left out")
        return None
    package = name.split(".")[0]
    print(package, importlib.metadata.version(package))
    return module


def best_seconds(contenders: Contenders) -> dict[str, float]:
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(TURNS):
        for name, call in contenders.items():
            calls, start = 0, time.perf_counter()
            while (elapsed := time.perf_counter() - start) < TURN_SECONDS:
                call()
                calls += 1
            best[name] = min(best[name], elapsed / calls)
    return best


def report(title: str, contenders: Contenders, target: float | None = None) -> None:
    """Print each time. The first contender is ours, which `target` applies to."""
    seconds = best_seconds(contenders)
    ours = next(iter(seconds.values()))
    print(f"\n{title}")
    for name, taken in seconds.items():
        print(f"  {name:28}{taken * 1e6:10.1f} µs{taken / ours:8.1f} times")
    peers = [taken for name, taken in seconds.items() if not name.startswith("cuqmc")]
    if target and peers:
        ratio = min(peers) / ours
        verdict = "met" if ratio >= target else "MISSED"
        print(
            f"  target: {target} times as fast as the best peer: {ratio:.1f}, {verdict}"
        )


def main() -> None:
    cuqmc, scipy = load("cuqmc"), load("scipy.stats.qmc")
    ours = cuqmc.qmc
    qmcpy, torch = load("qmcpy"), load("torch")
    warnings.simplefilter("ignore")

    # cuqmc would keep the table of a seed that it has seen.
    seeds = itertools.count()

    def fresh(engine: Any, **options: object) -> Callable[[], object]:
        return lambda: engine(DIMS, rng=next(seeds), **options).random(COUNT)

    sobol = {
        "cuqmc": fresh(ours.Sobol),
        "cuqmc, Owen's scramble": fresh(ours.Sobol, scramble="owen"),
        "cuqmc, `points`": lambda: cuqmc.points(
            COUNT, DIMS, seed=next(seeds), threads=1
        ),
        "scipy": fresh(scipy.Sobol),
    }
    halton = {"cuqmc": fresh(ours.Halton), "scipy": fresh(scipy.Halton)}
    lattice = {"cuqmc": fresh(ours.Lattice)}
    one_point: Contenders = {
        "cuqmc": ours.Sobol(DIMS).random,
        "scipy": scipy.Sobol(DIMS).random,
    }
    if qmcpy:

        def theirs(kind: Any, **options: object) -> Callable[[], object]:
            return lambda: kind(DIMS, seed=1, **options).gen_samples(COUNT)

        sobol["QMCPy"] = theirs(qmcpy.DigitalNetB2, order="GRAY")
        halton["QMCPy"] = theirs(qmcpy.Halton)
        halton["QMCPy, permutations only"] = theirs(qmcpy.Halton, randomize="DP")
        lattice["QMCPy"] = theirs(qmcpy.Lattice)
    if torch:
        torch.set_num_threads(1)
        engine = partial(torch.quasirandom.SobolEngine, DIMS, scramble=True, seed=1)
        sobol["PyTorch"] = lambda: engine().draw(COUNT, dtype=torch.float64)
        sobol["PyTorch, float32"] = lambda: engine().draw(COUNT)

    task = f"build a scrambled engine, and draw {COUNT} points of {DIMS} dimensions"
    report(f"Sobol': {task}", sobol, target=3)
    report(f"Halton: {task}", halton, target=10)
    report(f"Lattice: {task}", lattice)
    report("Sobol': draw one more point", one_point, target=1)
    one_point = {"cuqmc": ours.Halton(DIMS).random, "scipy": scipy.Halton(DIMS).random}
    report("Halton: draw one more point", one_point, target=1)
    sample = cuqmc.points(2048, 8)
    measures: Contenders = {
        "cuqmc": lambda: ours.discrepancy(sample),
        "scipy": lambda: scipy.discrepancy(sample),
    }
    report("The discrepancy of 2048 points of 8 dimensions", measures, target=2)


if __name__ == "__main__":
    main()

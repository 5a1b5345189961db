"""A user's own integrand: an Asian call, from Rust and from Python, beside CuPy alone."""

import re
from typing import Any

import cuqmc
import numpy as np

from .. import HOME, SMALL, add_row, check, needs, needs_gpu, require, run
from .calls import seconds

DATES, REPLICATES = 64, 16
TIMES = np.arange(1, DATES + 1) / DATES


def beside_cupy() -> None:
    for count in [32] if SMALL else [1 << 14, 1 << 18]:
        with check(f"an Asian call in one kernel equals the CPU's, at {count} points"):
            text = run(HOME / "bin/asian", HOME / "share/asian.ptx", str(count))
            price, _, fused, on_cpu = map(float, re.findall(r"\d+\.[\de-]+", text))
            with check(f"the same call with CuPy, at {count} points"):
                row = with_cupy(count, price)
                row |= {"One kernel, ms": 1e3 * fused, "On the CPU, ms": 1e3 * on_cpu}
                add_row("An Asian call: 64 dates, 16 replicates", row)


def with_cupy(count: int, price: float) -> dict[str, float]:
    needs_gpu()
    needs(packages="cupy scipy")
    import cupy
    from cupyx.scipy.special import ndtri
    from scipy.stats import qmc

    matrix = cupy.asarray(cuqmc.Brownian(TIMES, "bridge").matrix)
    drift = cupy.asarray((0.05 - 0.2**2 / 2) * TIMES)

    def payoff(normals: Any) -> Any:
        prices = 100 * cupy.exp(drift + 0.2 * (cupy.asarray(normals) @ matrix))
        return np.exp(-0.05) * cupy.maximum(prices.mean(axis=1) - 100, 0)

    def by_scipy() -> float:
        engines = (qmc.Sobol(DATES, seed=seed) for seed in range(REPLICATES))
        points = (cupy.asarray(it.random(count)).clip(2**-32) for it in engines)
        return float(sum(payoff(ndtri(it)).mean() for it in points)) / REPLICATES

    def by_us() -> float:
        options: Any = {"normal": True, "count": count, "replicates": REPLICATES}
        return float(cuqmc.integrate(payoff, DATES, device="cuda", **options).value)

    row: dict[str, float] = {"Points": count}
    for name, way in {"CuPy, scipy's points": by_scipy, "CuPy, ours": by_us}.items():
        found = way()
        require(abs(found - price) < 5e-3, f"{name} gives {found}, and Rust {price}")
        row[f"{name}, ms"] = 1e3 * seconds(way)
    return row

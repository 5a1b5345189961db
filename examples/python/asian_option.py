"""Prices an Asian call, with its delta and vega, by three constructions of the path.

Every construction gives paths of the same distribution from the same points. The
intervals differ, because a sequence is most even in its first dimensions.
"""

import cuqmc
import numpy as np
from numpy.typing import NDArray

SPOT, STRIKE, RATE, VOLATILITY, YEARS, STEPS = 100.0, 100.0, 0.05, 0.2, 1.0, 64
TIMES = np.linspace(YEARS / STEPS, YEARS, STEPS)


def price_and_greeks(construction: str) -> cuqmc.Estimate:
    brownian = cuqmc.Brownian(TIMES, construction)

    def payoff(normals: NDArray[np.float64]) -> NDArray[np.float64]:
        motion = brownian(normals)
        prices = SPOT * np.exp((RATE - VOLATILITY**2 / 2) * TIMES + VOLATILITY * motion)
        average = prices.mean(axis=1)
        # The Greeks are the payoff's derivatives along each path.
        by_volatility = (prices * (motion - VOLATILITY * TIMES)).mean(axis=1)
        outputs = np.stack([average - STRIKE, average / SPOT, by_volatility], axis=1)
        discounted: NDArray[np.float64] = np.exp(-RATE * YEARS) * outputs
        return np.where(average[:, None] > STRIKE, discounted, 0.0)

    return cuqmc.integrate(payoff, brownian.dims, normal=True, count=2**12)


def main() -> None:
    print(f"{'':22}{'price':>20}{'delta':>20}{'vega':>20}")
    for construction in ["increments", "bridge", "principal-components"]:
        result = price_and_greeks(construction)
        margins = result.interval[1] - result.value
        pairs = zip(result.value, margins, strict=True)
        cells = "".join(f"{value:10.5f} ± {margin:7.5f}" for value, margin in pairs)
        print(f"{construction:22}{cells}")


if __name__ == "__main__":
    main()

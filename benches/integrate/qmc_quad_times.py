"""Times scipy's qmc_quad on genz-gaussian, and prints its estimate and its best time.

Arguments: DIMENSIONS COUNT REPLICATES
"""

import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import qmc_quad
from scipy.stats import qmc

RUNS = 6


def main(dimensions: int, count: int, replicates: int) -> None:
    golden = (1 + np.sqrt(5)) / 2
    centres = 0.25 + 0.5 * (np.arange(1, dimensions + 1) * golden % 1)

    def gaussian(x: NDArray[np.float64]) -> NDArray[np.float64]:
        # einsum sums the squares without a second temporary.
        offsets = x.T - centres
        squares: NDArray[np.float64] = np.einsum("...j,...j->...", offsets, offsets)
        return np.exp(-12 / dimensions * squares)

    def run() -> tuple[float, float]:
        start = time.perf_counter()
        result = qmc_quad(
            gaussian,
            np.zeros(dimensions),
            np.ones(dimensions),
            n_estimates=replicates,
            n_points=count,
            qrng=qmc.Sobol(dimensions, seed=0),
        )
        return time.perf_counter() - start, float(result.integral)

    seconds, estimate = min(run() for _ in range(RUNS))
    print(estimate, seconds)


if __name__ == "__main__":
    main(*(int(argument) for argument in sys.argv[1:]))

"""False claims of `integrate` beside QMCPy's stopping rules: `cargo xtask bench python`.

A run is wrong if it claims a tolerance and misses it, or if its interval does not hold
the integral. Every run may take 2**20 evaluations.
"""

import math
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import cuqmc
import numpy as np
import qmcpy

SEEDS, BUDGET = 200, 2**20


class Case(NamedTuple):
    f: Callable[[Any], Any]
    dims: int
    exact: float
    tolerance: float
    normal: bool = False


def bell(x: Any) -> Any:
    return np.exp(-((20 * x - 10) ** 2).sum(axis=-1)) * 20.0 ** x.shape[-1]


CASES = {
    "exp(−Σx²) on [−10, 10]^10": Case(bell, 10, math.pi**5, 1e-3),
    "exp(−Σx²) on [−10, 10]^3": Case(bell, 3, math.pi**1.5, 0.3),
    "x^−0.9": Case(lambda x: x[..., 0] ** -0.9, 1, 10, 0.5),
    "x^−0.75": Case(lambda x: x[..., 0] ** -0.75, 1, 4, 0.1),
    "x^−0.5": Case(lambda x: x[..., 0] ** -0.5, 1, 2, 0.01),
    "100x + x^−0.5": Case(lambda x: 100 * x[..., 0] + x[..., 0] ** -0.5, 1, 52, 0.01),
    "(x + y)^−1.5": Case(lambda x: x.sum(axis=-1) ** -1.5, 2, 8 - 32**0.5, 0.1),
    "Πx^−0.5, 5 dimensions": Case(lambda x: x.prod(axis=-1) ** -0.5, 5, 32, 2),
    "exp(3z − 4.5), z normal": Case(
        lambda z: np.exp(3 * z[..., 0] - 4.5), 1, 1, 0.05, normal=True
    ),
    "x + (x < 0.61)": Case(lambda x: x[..., 0] + (x[..., 0] < 0.61), 1, 1.11, 1e-5),
    "exp(Σx), 5 dimensions": Case(
        lambda x: np.exp(x.sum(axis=-1)), 5, (math.e - 1) ** 5, 1e-3
    ),
}

# The estimate, whether it is claimed to be within the tolerance, and the interval.
Result = tuple[float, bool, tuple[float, float]]


def ours(case: Case, seed: int, tolerance: float | None) -> Result:
    result = cuqmc.integrate(
        case.f,
        case.dims,
        normal=case.normal,
        seed=seed,
        tolerance=tolerance,
        budget=BUDGET if tolerance else None,
    )
    return result.value, result.stop == "tolerance", result.interval


def theirs(rule: Any, points: Any, **options: int) -> Callable[[Case, int], Result]:
    def run(case: Case, seed: int) -> Result:
        measure = qmcpy.Gaussian if case.normal else qmcpy.Uniform
        f = qmcpy.CustomFun(measure(points(case.dims, seed=seed, **options)), case.f)
        value, data = rule(f, abs_tol=case.tolerance, n_limit=BUDGET).integrate()
        lower, upper = float(data.comb_bound_low), float(data.comb_bound_high)
        return float(value), upper - lower <= 2 * case.tolerance, (lower, upper)

    return run


RULES: dict[str, Callable[[Case, int], Result]] = {
    "cuqmc": lambda case, seed: ours(case, seed, case.tolerance),
    "cuqmc, fixed count": lambda case, seed: ours(case, seed, None),
    "`CubQMCNetG`": theirs(qmcpy.CubQMCNetG, qmcpy.DigitalNetB2),
    "`CubQMCLatticeG`": theirs(qmcpy.CubQMCLatticeG, qmcpy.Lattice),
    "`CubQMCRepStudentT`": theirs(
        qmcpy.CubQMCRepStudentT, qmcpy.DigitalNetB2, replications=16
    ),
}


def cell(case: Case, rule: Callable[[Case, int], Result]) -> str:
    wrong = claims = 0
    for seed in range(SEEDS):
        value, is_claimed, (lower, upper) = rule(case, seed)
        is_false = is_claimed and abs(value - case.exact) > case.tolerance
        wrong += is_false or not lower <= case.exact <= upper
        claims += is_claimed
    return f"{wrong} ({claims})" if claims else f"{wrong}"


def main() -> None:
    warnings.simplefilter("ignore")
    print(f"Wrong runs of {SEEDS}, and in brackets the runs that claim the tolerance\n")
    print("| Function | Tolerance |", " | ".join(RULES), "|")
    print("|---" * (2 + len(RULES)) + "|")
    for name, case in CASES.items():
        cells = " | ".join(cell(case, rule) for rule in RULES.values())
        print(f"| {name} | {case.tolerance:g} | {cells} |", flush=True)


if __name__ == "__main__":
    main()

"""Draws inside a kernel, with the C++ header and with cuRAND's device API."""

from typing import Any

import cuqmc
import numpy as np

from .. import SMALL, add_row, check, device, require
from .bench import LARGE_BYTES, Bench, curand_directions

SIZE, SAMPLES = ((32, 8), 2) if SMALL else ((1920, 1080), 16)
DIMENSIONS, SEED = 32, 7

# Each kernel of ours, with the fills that give its values.
OURS: dict[str, tuple[str, list[dict[str, Any]]]] = {
    "shifted_lattice": ("shifted-lattice, one path", [{"domain": ()}]),
    "domains": (
        "shifted-lattice, a domain for every four",
        [{"domain": key} for key in range(DIMENSIONS // 4)],
    ),
    "owen_sobol": ("owen-sobol, one path", [{"sampler": "owen-sobol", "domain": ()}]),
}


def in_a_kernel(bench: Bench) -> None:
    width, height = SIZE
    out = device.Array(bench.address, (height, width), "u4")

    def time(name: str, kernel: str, *words: int) -> None:
        launch = bench.module.launcher(kernel, out.size, out.address, *words)
        rate = out.size * SAMPLES * DIMENSIONS / bench.microseconds(launch, LARGE_BYTES)
        add_row("Draws inside a kernel", {"Draws": name, "10^9 values/s": rate / 1e3})

    for kernel, (name, fills) in OURS.items():
        with check(f"draws of {name}"):
            time(name, kernel, width, SAMPLES, SEED)
            last_row = {"seed": SEED, "window": (0, height - 1, width, 1)}
            sizes = (SIZE, SAMPLES, DIMENSIONS // len(fills))
            values = [cuqmc.pixels(*sizes, **last_row, **it) for it in fills]
            sums = np.stack(values).view("u4").sum((0, 1, 3, 4), dtype="u4")
            found = out.read(out.size - width, width)
            require(np.array_equal(found, sums), "the last row is not the CPU's")
    with check("cuRAND's draws"):
        time("cuRAND's Sobol'", "curand_sobol", curand_directions(DIMENSIONS), SAMPLES)
        time("cuRAND's Philox, white noise", "curand_philox", SEED, SAMPLES)

"""The GPU's samples, integrals and pictures against the CPU's, bit for bit."""

import warnings
from pathlib import Path

from . import (
    SMALL,
    NoHardware,
    check,
    cuqmc_json,
    in_parallel,
    needs,
    needs_gpu,
    require,
    run,
)

SEQUENCES = ("sobol", "halton", "lattice", "net", "random-lattice", "monte-carlo")
FUNCTIONS = ("oscillatory", "gaussian", "product-peak", "discontinuous")


def validate() -> None:
    sizes = "--size 21x9 --spp 3 --count 300" if SMALL else ""
    with check("validate, for every kernel") as notes:
        found = cuqmc_json(f"validate --backend cuda --every-kernel --seed 7 {sizes}")
        require(found["backend"] == "cuda" and found["mismatches"] == 0, str(found))
        notes.append(f"{found['coordinates']:,} coordinates")
        notes.append(f"{found['integrals']:,} integrals")


def fill_past_4_gib() -> None:
    with check("fills of over 2^32 bytes") as notes:
        needs_gpu()
        needs(packages="numpy")
        import cuqmc
        import numpy as np

        from . import device

        # The count is uneven on purpose.
        warnings.simplefilter("ignore", cuqmc.CuqmcWarning)
        room, points = 9 << 29, (1 << 25) + 4099
        if device.free_bytes() < room:
            raise NoHardware("it needs 4.5 GiB of free memory on the GPU")
        address, expected = device.allocate(room), np.empty(room // 4, "f4")
        image = ((1920, 1080), 17, 32)
        for fill, sizes, layout, shape in [
            (cuqmc.pixels, image, "pixel", (1080, 1920, 17, 32)),
            (cuqmc.pixels, image, "plane", (17, 32, 1080, 1920)),
            (cuqmc.points, (points, 32), "pixel", (points, 32)),
            (cuqmc.points, (points, 32), "plane", (32, points)),
        ]:
            out = device.Array(address, shape, "f4")
            out.spoil()
            for array in out, expected[: out.size].reshape(shape):
                fill(*sizes, seed=7, layout=layout, out=array)
            for first in range(0, out.size, 1 << 22):
                found = out.read(first, min(1 << 22, out.size - first))
                same = np.array_equal(found, expected[first : first + found.size])
                require(same, f"{shape} differs from value {first} on")
            notes.append(f"{out.nbytes:,} bytes")


def integrate(number: int) -> None:
    line = f"integrate --sequence {SEQUENCES[number]} --dims {3 + 2 * number} --seed 7"
    line += f" --function genz-{FUNCTIONS[number % len(FUNCTIONS)]} --tolerance 0.01"
    line += f" --count {64 if SMALL else 1 << 20} --budget {1 << (16 if SMALL else 26)}"
    with check(line):
        gpu, cpu = (cuqmc_json(f"{line} --backend {it}") for it in ("cuda", "cpu"))
        require(gpu["backend"] == "cuda", "it ran on the CPU")
        require({**gpu, "backend": "cpu"} == cpu, f"GPU: {gpu}\nCPU: {cpu}")


def render(sampler: str) -> None:
    size = "16x9 --spp 2" if SMALL else "1280x720 --spp 16"
    line = f"render --sampler {sampler} --size {size} --seed 7"
    with check(line):
        files = {it: Path(f"{sampler}-{it}.exr") for it in ("cuda", "cpu")}
        for backend, file in files.items():
            run("cuqmc", *line.split(), "--backend", backend, "-o", file)
        same = files["cuda"].read_bytes() == files["cpu"].read_bytes()
        require(same, "the two pictures differ")


validate()
in_parallel(integrate, range(len(SEQUENCES)))
in_parallel(render, ["shifted-lattice", "z-sobol"])
fill_past_4_gib()

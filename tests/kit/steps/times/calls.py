"""What the host's clock sees: the latency of a call, a cold start, and whole commands."""

import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import cuqmc

from .. import SMALL, add_row, check, device, needs, needs_gpu, run
from .bench import Bench
from .fills import Fill, small

REPEATS = 2 if SMALL else 200


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def latency(name: str, call: Callable[[], object]) -> None:
    def and_wait() -> None:
        call()
        device.wait()

    first = seconds(and_wait)
    queued = statistics.median(seconds(call) for _ in range(REPEATS))
    waited = statistics.median(seconds(and_wait) for _ in range(REPEATS))
    row = {"First, ms": 1e3 * first, "Again, µs": 1e6 * queued}
    row["With a wait, µs"] = 1e6 * waited
    add_row("A small call from Python", {"Call": name, **row})


def from_python(bench: Bench) -> None:
    vector, file = cuqmc.Generator.named("kuo", 256), Path("vector.txt")
    file.write_text(vector.to_lddata())
    points: dict[str, dict[str, Any]] = {
        "Sobol'": {},
        "Sobol', matrix": {"scramble": "matrix"},
        "Halton": {"sequence": "halton"},
        "lattice, a Generator": {"sequence": "lattice", "generator": vector},
        "lattice, a list": {"sequence": "lattice", "generator": vector.vector},
        "lattice, a file": {"sequence": "lattice", "generator": file},
    }
    fills = {name: Fill((64, 256), options) for name, options in points.items()}
    fills |= {name: Fill((32, 32, 4, 4), {"sampler": name}) for name in cuqmc.SAMPLERS}
    with check("repeated calls"):
        latency(
            "a bare launch", bench.module.launcher("bare_fill", 1, bench.address, 1)
        )
        for name, fill in fills.items():
            out = device.Array(bench.address, small(fill).shape(), "f4")
            latency(name, partial(small(fill), out=out, seed=8))
    with check("repeated calls on PyTorch's and CuPy's arrays"):
        needs_gpu()
        needs(packages="torch cupy")
        import cupy
        import torch

        halton = partial(cuqmc.points, 64, 256, sequence="halton", seed=8)
        with torch.cuda.stream(torch.cuda.ExternalStream(device.STREAM.value)):
            tensor, stream = (
                torch.empty(64, 256, device="cuda"),
                torch.cuda.current_stream(),
            )
            latency("Halton, PyTorch", partial(halton, out=tensor, stream=stream))
        with cupy.cuda.ExternalStream(device.STREAM.value) as stream:
            array = cupy.empty((64, 256), "f4")
            latency("Halton, CuPy", partial(halton, out=array, stream=stream))


def of_the_command() -> None:
    def timed(line: str, backend: str, **variables: str) -> float:
        command = ["cuqmc", *line.split(), "--backend", backend]
        return seconds(lambda: run(*command, **variables))

    integrate = "integrate --function genz-gaussian --dims 32 --count"
    lines = ["points --sequence sobol --count 8 --dims 4 --seed 7"]
    if not SMALL:
        lines += [f"{integrate} 2^20", f"{integrate} 2^26"]
        lines += ["render --size 1920x1080 --spp 32 -o timed.exr"]
    for line in lines:
        with check(f"the time of cuqmc {line}"):
            cache = {
                "CUDA_CACHE_PATH": str(Path(f"cache-{lines.index(line)}").resolve())
            }
            row = {
                "GPU, first run, s": timed(line, "cuda", **cache),
                "GPU, again, s": timed(line, "cuda", **cache),
                "CPU, s": timed(line, "cpu"),
            }
            add_row("Whole commands, from a cold start", {"Command": line, **row})

"""The examples in which other programs launch our PTX, and NVIDIA's memory checker."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from . import HOME, check, in_parallel, needs, needs_gpu, run


def example(name: str, programs: str, packages: str = "") -> None:
    with check(f"examples/{name}"):
        needs(programs, packages)
        Path(name).mkdir()
        run("sh", HOME / "examples" / name / "run.sh", cwd=Path(name))


def sanitize(tool: str, line: str) -> None:
    with check(f"compute-sanitizer's {tool}: cuqmc {line}"):
        needs_gpu()
        needs("compute-sanitizer")
        checker = ["compute-sanitizer", f"--tool={tool}", "--error-exitcode=1"]
        run(*checker, "cuqmc", *line.split(), "--backend=cuda")


# Odd sizes, so that the last threads of a launch have to stop early.
VALIDATE = "validate --every-kernel --seed 7 --size 67x33 --spp 5 --count 9001"
INTEGRATE = "integrate --function genz-gaussian --dims 5 --count 1001"
CHECKS: list[Callable[[], None]] = [
    partial(sanitize, "memcheck", f"{VALIDATE} --dims 7"),
    partial(sanitize, "memcheck", f"{VALIDATE} --dims 12"),
    partial(sanitize, "initcheck", f"{VALIDATE} --dims 6"),
    partial(example, "cuda-cpp", "c++ nvcc pkg-config"),
    partial(example, "ptx-c", "cc nvcc"),
    partial(example, "ptx-python", "", "numpy cuda"),
    partial(sanitize, "memcheck", f"{INTEGRATE} --sequence halton"),
    partial(sanitize, "synccheck", INTEGRATE),
    partial(sanitize, "memcheck", "render --size 67x33 --spp 3 -o sanitized.png"),
]
in_parallel(lambda work: work(), CHECKS)

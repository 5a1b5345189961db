"""The kit's steps. Each is a program, which tells `run.py` what it finds as it goes."""

import importlib.util
import json
import os
import shutil
import subprocess
import traceback
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

HOME = Path(os.environ["CUQMC_KIT"])
SMALL = bool(os.environ["CUQMC_SMALL"])

Item = TypeVar("Item")


class Skip(Exception):
    """A check needs something that is not installed."""


class NoHardware(Skip):
    """A check needs a GPU, or another GPU."""


class Failure(Exception):
    """A check found something wrong."""


def write(record: dict[str, Any]) -> None:
    with open(os.environ["CUQMC_RECORDS"], "a") as records:
        records.write(json.dumps(record) + "\n")


def record(name: str, status: str, detail: str = "") -> None:
    write({"check": name, "status": status, "detail": detail})


def add_row(table: str, row: dict[str, Any]) -> None:
    """Records a measurement. The stand-in's clock says nothing about a GPU."""
    if not SMALL:
        write({"table": table, "row": row})


@contextmanager
def check(name: str) -> Iterator[list[str]]:
    """Records how its body ends, with any notes that the body adds to the list."""
    notes: list[str] = []
    try:
        yield notes
        record(name, "passed", "; ".join(notes))
    except Skip as why:
        is_excused = isinstance(why, NoHardware) or "CI" not in os.environ
        record(name, "skipped" if is_excused else "failed", str(why))
    except Failure as why:
        record(name, "failed", str(why))
    except Exception:  # noqa: BLE001 - one check's fault must not end the others.
        record(name, "failed", traceback.format_exc())


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


def needs_gpu() -> None:
    if SMALL:
        raise NoHardware("it needs a GPU")


def needs(programs: str = "", packages: str = "") -> None:
    missing = [name for name in programs.split() if not shutil.which(name)]
    missing += [name for name in packages.split() if not importlib.util.find_spec(name)]
    if missing:
        raise Skip(f"it needs {', '.join(missing)}")


def run(*command: str | Path, cwd: Path | None = None, **variables: str) -> str:
    """The standard output of a program that must succeed."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    )
    output = f"{done.stdout[-2000:]}\n{done.stderr[-2000:]}"
    line = " ".join(map(str, command))
    require(done.returncode == 0, f"`{line}` ended with {done.returncode}:\n{output}")
    return done.stdout


def cuqmc_json(line: str) -> Any:
    return json.loads(run("cuqmc", *line.split(), "--json"))


def in_parallel(work: Callable[[Item], None], items: Iterable[Item]) -> None:
    with ThreadPoolExecutor(min(8, len(os.sched_getaffinity(0)))) as pool:
        list(pool.map(work, items))

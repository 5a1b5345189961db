"""Checks and times cuqmc on this machine's GPU, and writes report.md and report.json.

It needs NVIDIA's driver, and no Rust or network. Some checks also need numpy, pytest,
the CUDA toolkit or an array library, and are listed as skipped without them.
"""

import argparse
import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

from report import Report, Step

KIT = Path(__file__).resolve().parent

# Each step with its limit in seconds. Together they stay under nine minutes.
LIMITS = {"main-job": 250, "rust-tests": 70, "arrays": 70, "times": 80, "hosts": 60}


def environment(home: Path, small: bool) -> dict[str, str]:
    """That of a user who has installed what is unpacked in `home`."""
    nvcc = shutil.which("nvcc")
    found = Path(nvcc).resolve().parents[1] if nvcc else Path("/usr/local/cuda")
    cuda = Path(os.environ.get("CUDA_HOME", found))
    driver = [home / "stand-in"] if small else []
    libraries = [*driver, home / "lib", cuda / "lib64"]
    variables = dict(os.environ, CUDA_HOME=str(cuda), CUQMC_KIT=str(home))
    for name, folders in {
        "PATH": [home / "bin", Path(sys.executable).parent, cuda / "bin"],
        "LD_LIBRARY_PATH": libraries,
        "LIBRARY_PATH": [*libraries, cuda / "lib64/stubs"],
        "PKG_CONFIG_PATH": [home / "lib/pkgconfig"],
        "PYTHONPATH": [KIT, home / "python"],
    }.items():
        inherited = filter(None, [os.environ.get(name)])
        variables[name] = os.pathsep.join([*map(str, folders), *inherited])
    return {**variables, "CUQMC_SMALL": "1" if small else ""}


def run_step(name: str, limit: float, home: Path, small: bool) -> Step:
    """Runs it in a process of its own, so that a crash or a hang ends only this step."""
    started, records = time.monotonic(), home / f"{name}.jsonl"
    records.touch()
    process = subprocess.Popen(
        [sys.executable, "-B", "-m", f"steps.{name.replace('-', '_')}"],
        env={**environment(home, small), "CUQMC_RECORDS": str(records)},
        cwd=tempfile.mkdtemp(dir=home),
        start_new_session=True,
    )
    try:
        status = process.wait(limit)
        failure = f"it ended with the status {status}" if status else None
    except subprocess.TimeoutExpired:
        failure = f"it was stopped at its limit of {limit:g} s"
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    step = Step(name, round(time.monotonic() - started, 1))
    for line in records.read_text().splitlines():
        step.add(json.loads(line))
    if failure:
        step.add({"check": "the whole step", "status": "failed", "detail": failure})
    return step


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the reports go")
    parser.add_argument(
        "--step", action="append", choices=LIMITS, help="run only this; may be repeated"
    )
    parser.add_argument(
        "--small",
        action="store_true",
        help="run small cases on the stand-in driver, with no GPU and no times",
    )
    parser.add_argument(
        "--limit", type=float, metavar="SECONDS", help="another limit for each step"
    )
    options = parser.parse_args()
    try:
        options.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        parser.error(f"cannot make the folder for the reports: {error}")

    chosen = [name for name in LIMITS if name in (options.step or LIMITS)]
    report = Report(options.small, chosen)
    with tempfile.TemporaryDirectory(prefix="cuqmc-kit-") as folder:
        with tarfile.open(KIT / "programs.tar.xz") as archive:
            archive.extraction_filter = lambda member, _: member
            archive.extractall(folder)
        for name in chosen:
            limit = options.limit or LIMITS[name]
            report.steps.append(run_step(name, limit, Path(folder), options.small))
            report.write(options.folder)
            print(report.steps[-1].summary(), flush=True)
    print(f"The report is {options.folder / 'report.md'}")
    return int(any(step.count("failed") for step in report.steps))


if __name__ == "__main__":
    sys.exit(main())

"""The tests run against the installed wheel: `cargo xtask test python`."""

import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def command(tmp_path):
    """Runs the `cuqmc` command that the wheel installed, in a folder of its own."""

    def run(line):
        program = Path(sys.executable).with_name("cuqmc")
        return subprocess.run(
            [program, *line.split()],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            check=False,
        )

    return run


@pytest.fixture
def script():
    """Runs a program in a new interpreter, and returns what it prints."""

    def run(source, **options):
        done = subprocess.run(
            [sys.executable, "-c", source],
            capture_output=True,
            text=True,
            timeout=120,
            check=False,
            **options,
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    return run

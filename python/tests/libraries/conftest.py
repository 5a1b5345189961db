"""Arrays of the real libraries, on a real GPU. The kit runs these."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cuqmc
import numpy as np
import pytest

# JAX would take most of the GPU's memory.
os.environ.setdefault("XLA_PYTHON_CLIENT_PREALLOCATE", "false")


class Halton:
    """A fill whose table has to be built and uploaded."""

    shape = (4096, 12)

    def __call__(self, out, seed=1, **options):
        count = out.shape[0]
        assert (
            cuqmc.points(count, 12, sequence="halton", seed=seed, out=out, **options)
            is out
        )
        return out

    def assert_in(self, values, seed=1):
        np.testing.assert_array_equal(values, self(np.empty_like(values), seed))

    def on_a_new_thread(self, out):
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(self, out).result()


@pytest.fixture
def halton():
    return Halton()


@pytest.fixture
def again(request):
    """Runs a test of the same file in a new process, with these variables set."""

    def run(test, **variables):
        name = f"{Path(request.fspath)}::{test}"
        command = [sys.executable, "-m", "pytest", "-q", "-pno:cacheprovider", name]
        done = subprocess.run(
            command,
            env=os.environ | variables,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == 0 and "1 passed" in done.stdout, done.stdout

    return run

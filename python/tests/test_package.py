import doctest
import importlib
import importlib.metadata
import importlib.resources
import json

import cuqmc
import pytest


def test_the_wheel_brings_the_command(command):
    printed = command("points --count 2 --dims 1 --scramble none").stdout
    assert printed.split()[-2:] == ["0", "0.5"]
    version = importlib.metadata.version("cuqmc")
    assert json.loads(command("info --json").stdout)["version"] == version
    assert cuqmc.__version__ == version
    assert "Usage: cuqmc points" in command("points --help").stdout
    for wrong in ["points --count 2", "points --count 0 --dims 1"]:
        assert command(wrong).returncode == 2
    assert command("points --count 1 --dims 1 -o missing/a.npy").returncode == 1


def test_the_command_needs_no_numpy_and_only_the_engines_need_scipy(script):
    source = """
import sys
sys.modules["scipy"] = None
import cuqmc.__main__
assert "numpy" not in sys.modules
from cuqmc import *
try:
    import cuqmc.qmc
except ImportError as error:
    print(points(4, 2).shape, error.__notes__)
"""
    assert script(source) == "(4, 2) ['cuqmc.qmc needs scipy: pip install scipy']"


def test_it_is_typed_and_documented():
    files = importlib.resources.files("cuqmc")
    assert (files / "py.typed").is_file() and (files / "_native.pyi").is_file()
    assert all(getattr(cuqmc, name).__doc__ for name in dir(cuqmc))


@pytest.mark.parametrize("name", ["", ".qmc", *(f".{name}" for name in cuqmc._LAZY)])
def test_the_examples_in_docstrings(name):
    failed, attempted = doctest.testmod(importlib.import_module(f"cuqmc{name}"))
    assert attempted > 0 and failed == 0

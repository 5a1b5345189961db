"""The GPU's Rust tests. Each has a process of its own, and so a context of its own."""

from . import HOME, SMALL, NoHardware, check, in_parallel, require, run

PROGRAM = HOME / "bin/gpu-tests"


def test(name: str) -> None:
    with check(name):
        if name.startswith("stand_in::") and not SMALL:
            raise NoHardware("it plants a fault or reads a counter in the stand-in")
        command = str(HOME / "bin/cuqmc")
        variables = {"CUQMC_MACHINES_DRIVER": "1", "CARGO_BIN_EXE_cuqmc": command}
        output = run(PROGRAM, "--exact", name, **variables)
        require(" 1 passed" in output, output)


listed = run(PROGRAM, "--list", "--format=terse").splitlines()
require(listed, "the program lists no test")
in_parallel(test, [line.removesuffix(": test") for line in listed])

"""The Python package on device arrays: the driver's own, and those of four libraries."""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from . import HOME, check, in_parallel, needs, needs_gpu, record, require

# Each file of tests, with the package that it is about.
FILES = {
    "test_devices.py": None,
    "test_our_device_arrays.py": None,
    "libraries/test_our_arrays.py": "cupy",
    "libraries/test_torch.py": "torch",
    "libraries/test_cupy.py": "cupy",
    "libraries/test_numba.py": "numba",
    "libraries/test_jax.py": "jax",
}


def test(file: str) -> None:
    with check(file):
        if package := FILES[file]:
            needs_gpu()
            needs(packages=package)
        needs(packages="numpy pytest")
        results = Path(file).with_suffix(".xml")
        command = [sys.executable, "-m", "pytest", "-q", "--tb=short"]
        command += [
            "-pno:cacheprovider",
            f"--junitxml={results}",
            HOME / "tests" / file,
        ]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        cases = results.exists() and list(ElementTree.parse(results).iter("testcase"))
        for case in cases or []:
            name = f"{Path(file).stem}: {case.get('name')}"
            if faults := case.findall("failure") + case.findall("error"):
                record(name, "failed", faults[0].text or "")
            elif skips := case.findall("skipped"):
                record(name, "skipped", skips[0].get("message", ""))
            else:
                record(name, "passed")
        # 5 means that the whole file was skipped.
        output = f"{done.stdout[-300:]}\n{done.stderr[-2000:]}"
        require(cases and done.returncode in (0, 5), output)


in_parallel(test, FILES)

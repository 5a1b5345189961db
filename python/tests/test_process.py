"""Threads, forks, signals and floating-point modes."""

import platform
from concurrent.futures import ThreadPoolExecutor

import cuqmc
import pytest
from numpy.testing import assert_array_equal

# Each would take minutes or hours.
LONG_CALLS = [
    "cuqmc.validate(sequence='halton', count=2**36, dims=1, backend='cpu')",
    "cuqmc.points(1, 200, sequence='halton', replicates=2**20)",
    "cuqmc.discrepancy(np.zeros((2**21, 1)))",
    "cuqmc.quality(spp=2**20, side=16)",
    "cuqmc.Brownian(np.arange(1, 2049))",
    "cuqmc.integrate(lambda x: x[:, 0], 1, count=2**40)",
]


@pytest.mark.parametrize("call", LONG_CALLS)
def test_another_thread_runs_during_a_long_call_and_can_interrupt_it(call, script):
    source = f"""
import os, signal, threading
import cuqmc, numpy as np
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    {call}
except KeyboardInterrupt:
    print(cuqmc.points(2, 1).sum())
"""
    assert script(source) == "0.5"


def test_threads_may_call_at_once():
    def draw(seed):
        return cuqmc.points(2**15, 4, seed=seed, scramble="xor", threads=seed % 3 + 1)

    with ThreadPoolExecutor(4) as pool:
        for seed, found in enumerate(pool.map(draw, range(8))):
            assert_array_equal(found, draw(seed))


def test_forked_workers_go_on_using_threads(script):
    source = """
import multiprocessing
import cuqmc
def work(threads):
    sample = cuqmc.points(2**16, 4, threads=threads, dtype="f64")
    return sample.sum(), cuqmc.discrepancy(sample[:64], threads=threads)
expected = [work(None), work(2)]
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(pool.map(work, [None, 2]) == expected)
"""
    assert script(source) == "True"


def test_the_rounding_mode_changes_no_sample(script):
    upward = 0x800 if platform.machine() == "x86_64" else 0x400000
    source = f"""
import ctypes, cuqmc
libm = ctypes.CDLL("libm.so.6")
def draw():
    return cuqmc.points(64, 40, sequence="halton").tobytes()
expected = draw()
assert libm.fesetround({upward}) == 0
print(draw() == expected, libm.fegetround() == {upward})
"""
    assert script(source) == "True True"

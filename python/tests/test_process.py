"""Threads, forks, signals and floating-point modes."""

import platform
import sys
from concurrent.futures import ThreadPoolExecutor

import cuqmc
import numpy as np
import pytest
from cuqmc.qmc import Halton, Lattice, Sobol
from numpy.testing import assert_array_equal

# Each would take minutes or hours.
LONG_CALLS = [
    "cuqmc.validate(sequence='halton', count=2**36, dims=1, backend='cpu')",
    "cuqmc.points(1, 200, sequence='halton', replicates=2**20)",
    "cuqmc.discrepancy(np.zeros((2**21, 1)))",
    "cuqmc.quality(spp=2**20, side=16)",
    "cuqmc.Brownian(np.arange(1, 2049) ** 2)",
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
    print(cuqmc.points(2, 1, scramble="none").sum())
"""
    assert script(source) == "0.5"


def test_threads_may_call_at_once():
    def draw(seed):
        return cuqmc.points(2**15, 4, seed=seed, scramble="xor", threads=seed % 3 + 1)

    with ThreadPoolExecutor(4) as pool:
        for seed, found in enumerate(pool.map(draw, range(8))):
            assert_array_equal(found, draw(seed))


@pytest.mark.parametrize("n", [1, 4096])
@pytest.mark.parametrize("Engine", [Sobol, Halton, Lattice])
def test_threads_that_share_an_engine_share_out_its_points(Engine, n):
    engine, interval = Engine(4, rng=1), sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            parts = list(pool.map(engine.random, [n] * 64))
    finally:
        sys.setswitchinterval(interval)
    assert engine.num_generated == 64 * n
    expected = engine.reset().random(64 * n)
    assert_array_equal(np.sort(np.vstack(parts), axis=0), np.sort(expected, axis=0))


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
import ctypes, cuqmc, cuqmc.qmc
import numpy as np
libm = ctypes.CDLL("libm.so.6")
times, covariance = np.arange(1, 8) / 7, np.eye(7) / 3 + 1 / 7
def draw():
    x = cuqmc.points(64, 7, sequence="halton")
    return [np.array(values).tobytes() for values in [
        x,
        cuqmc.Brownian(times)(x),
        cuqmc.Brownian(times, "bridge")(x),
        cuqmc.CorrelatedNormals(covariance)(x),
        cuqmc.discrepancy(x),
        cuqmc.qmc.Halton(40, scramble=False).random(64),
        cuqmc.integrate(np.exp, bounds=[(0.1, 0.8)], count=64).interval,
    ]]
expected = draw()
assert libm.fesetround({upward}) == 0
print(draw() == expected, libm.fegetround() == {upward})
"""
    assert script(source) == "True True"

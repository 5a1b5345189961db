import math
import pickle
import threading

import numpy as np
import pytest
from cuqmc import Brownian, CorrelatedNormals, CuqmcWarning, integrate
from numpy.testing import assert_allclose, assert_array_equal


def smooth(x):
    return np.exp(x[:, 0] + x[:, 1])


def test_a_tolerance_is_met_on_a_box():
    result = integrate(smooth, bounds=[(0, 1), (-1, 2)], tolerance=1e-3)
    exact = (math.e - 1) * (math.e**2 - 1 / math.e)
    lower, upper = result.interval
    assert lower < exact < upper < lower + 2e-3
    assert (result.stop, result.success, type(result.value)) == (
        "tolerance",
        True,
        float,
    )
    assert result.evaluations == result.count * len(result.replicates)
    square = integrate(smooth, 2, bounds=(0, 2), count=1024)
    assert square.value == pytest.approx((math.e**2 - 1) ** 2, rel=1e-3)


@pytest.mark.parametrize(
    ("bounds", "exact"),
    [
        ([(-2, -1), (1, 2)], -2.25),
        (np.array([[0, 1], [0, 2]]), 1),
        ([[0, 1], [1, 3]], 2),
        ([(1, 1), (0, 2)], 0),
    ],
)
def test_bounds_with_one_meaning_are_taken(bounds, exact):
    result = integrate(lambda x: x.prod(axis=1), bounds=bounds, tolerance=1e-3)
    assert result.success and result.value == pytest.approx(exact, abs=2e-3)


def bell(x):
    return np.exp(-(x**2).sum(axis=1))


def test_a_wide_box_is_no_success_and_infinite_bounds_are_the_way_out():
    with pytest.warns(CuqmcWarning, match="heavy tail.*infinite") as caught:
        wide = integrate(bell, 10, bounds=(-10, 10), tolerance=1e-3, budget=2**16)
    assert (wide.stop, wide.success, wide.interval[1]) == ("heavy-tail", False, np.inf)
    assert len(caught) == 1
    whole = integrate(bell, 10, bounds=(-np.inf, np.inf), relative_tolerance=0.01)
    assert whole.success and whole.value == pytest.approx(np.pi**5, rel=0.02)


def test_each_output_has_its_own_tolerance_and_a_constant_one_costs_nothing():
    def outputs(x):
        return np.stack([np.ones(len(x)), 1e6 * smooth(x), x[:, 0] - 0.5], axis=1)

    with pytest.warns(CuqmcWarning, match="same value"):
        result = integrate(
            outputs, 2, tolerance=[1e-9, 0, 1e-4], relative_tolerance=[0, 1e-6, 0]
        )
    alone = integrate(smooth, 2, relative_tolerance=1e-6)
    assert (result.stop, result.success, result.count) == (
        "tolerance",
        True,
        alone.count,
    )


def test_a_missed_tolerance_warns():
    with pytest.warns(CuqmcWarning, match="tolerance"):
        result = integrate(smooth, 2, tolerance=1e-12, budget=2**15)
    assert (result.stop, result.success) == ("budget", False)


def test_several_outputs_have_the_bits_of_separate_runs():
    options = {"count": 256, "normal": True, "seed": 4}
    both = integrate(
        lambda z: np.stack([z[:, 0] ** 2, z[:, 0] > 1], axis=1), 1, **options
    )
    alone = integrate(lambda z: z[:, 0] ** 2, 1, **options)
    assert both.value[0] == alone.value and both.interval[1][0] == alone.interval[1]
    assert_array_equal(both.replicates[:, 0], alone.replicates)
    assert_allclose(both.value, [1, math.erfc(0.5**0.5) / 2], atol=0.01)
    matrix = integrate(lambda z: z[:, :, None] * z[:, None, :], 2, **options)
    assert_allclose(matrix.value, np.eye(2), atol=0.02)


@pytest.mark.parametrize(
    "options",
    [
        {"sequence": "lattice", "generator": "kuo", "fold": True},
        {"sequence": "lattice", "generator": [1, 433]},
        {"estimator": "median", "replicates": 9},
        {"scramble": "matrix"},
        {"interlace": 2},
        {"part": (1, 2)},
        {"sequence": "halton", "chunk": 100},
    ],
)
def test_options_reach_the_library(options):
    result = integrate(smooth, 2, count=1024, **options)
    assert result.value == pytest.approx((math.e - 1) ** 2, abs=2e-3)
    assert result.value != integrate(smooth, 2, count=1024).value


@pytest.mark.parametrize("error", [ZeroDivisionError("mine"), KeyboardInterrupt()])
def test_the_functions_exception_comes_back_as_itself(error):
    threads = []

    def fails_later(x):
        threads.append(threading.get_ident())
        if len(threads) == 3:
            raise error
        return x[:, 0]

    with pytest.raises(type(error)) as caught:
        integrate(fails_later, 1)
    assert caught.value is error and threads == [threading.get_ident()] * 3


@pytest.mark.parametrize(
    ("f", "options", "error", "cause"),
    [
        (lambda x: x[0] * x[1], {}, ValueError, "each row is a point"),
        (lambda x: 1.0, {}, ValueError, "each row is a point"),
        (lambda x: None, {}, TypeError, "real numbers"),
        (lambda x: x[:, 0] * 1j, {}, TypeError, "complex"),
        (lambda x: x[:, 0] * np.nan, {}, RuntimeError, "NaN at point 0"),
        (lambda x: np.ma.log(x[:, 0] - 0.5), {}, ValueError, "masked"),
        (smooth, {"bounds": [(0, np.nan)]}, ValueError, "no interval"),
        (smooth, {"bounds": (1, 0)}, ValueError, "backwards"),
        (smooth, {"bounds": ([-1, -2], [1, 2])}, ValueError, "backwards.*pair.*scipy"),
        (smooth, {"bounds": ([-2, -1], [1, 2])}, ValueError, "two ways"),
        (smooth, {"bounds": np.array([[-2, -1], [1, 2]])}, ValueError, "two ways"),
        (smooth, {"bounds": ((0, 0), (1, 1))}, ValueError, "two ways"),
        (smooth, {"bounds": ([0] * 3, [1] * 3)}, ValueError, "shape.*scipy"),
        (smooth, {"tolerance": [1, 1]}, ValueError, "2 tolerances"),
        (smooth, {"bounds": [(0, 1)] * 3}, ValueError, "3"),
        (smooth, {"bounds": [0, 1, 2]}, ValueError, "pair"),
        (smooth, {"tolerance": -1}, ValueError, "tolerance"),
        (smooth, {"atol": 1}, TypeError, "relative_tolerance"),
    ],
)
def test_a_wrong_function_or_option_is_explained(f, options, error, cause):
    with pytest.raises(error, match=cause):
        integrate(f, 2, **options)


@pytest.mark.parametrize("construction", ["increments", "bridge", "pca"])
def test_brownian_paths_have_the_right_covariance(construction):
    times = np.array([0.1, 0.5, 0.6, 2, 7])
    brownian = pickle.loads(pickle.dumps(Brownian(times, construction)))
    factor = brownian(np.eye(brownian.dims))
    assert_allclose(factor.T @ factor, np.minimum.outer(times, times), atol=1e-12)
    assert brownian(np.zeros((2, 3, 5), np.float32)).shape == (2, 3, 5)
    assert brownian(np.zeros((0, 5))).shape == (0, 5)
    with pytest.raises(ValueError, match="last axis"):
        brownian(np.zeros((5, 2)))
    with pytest.raises(ValueError, match="masked"):
        brownian(np.ma.masked_all(5))
    with pytest.raises(TypeError, match="complex"):
        brownian(np.ones(5) * 1j)


@pytest.mark.parametrize("factorisation", ["cholesky", "pca"])
def test_correlated_normals_have_the_right_covariance(factorisation):
    covariance, mean = [[4, 2, 0], [2, 2, -1], [0, -1, 3]], [1, 2, 3]
    factor = CorrelatedNormals(covariance, mean, factorisation)(np.eye(3)) - mean
    assert_allclose(factor.T @ factor, covariance, atol=1e-12)
    for wrong in [[[1, 2], [2, 1]], [[1, 0, 0, 1]], []]:
        with pytest.raises(ValueError):
            CorrelatedNormals(wrong, factorisation=factorisation)

import json

import cuqmc
import numpy as np
import pytest
from cuqmc import Mismatch, discrepancy, noise, pixels, points, quality, validate
from scipy.stats import qmc


def test_discrepancies_are_scipys():
    sample = np.random.default_rng(1).random((3, 50)).T
    assert discrepancy(sample) ** 2 == pytest.approx(qmc.discrepancy(sample))
    expected = qmc.discrepancy(sample, method="L2-star")
    assert discrepancy(sample, "L2-star", threads=1) == pytest.approx(expected)
    for method in "CD", "WD", "MD", "L2-star":
        expected = pytest.approx(qmc.discrepancy(sample, method=method), rel=1e-10)
        assert discrepancy(sample, method) == expected
        assert cuqmc.qmc.discrepancy(sample, method=method, workers=-1) == expected
    masked = np.ma.masked_less(sample, 0.1)
    for wrong, cause in [(sample + 1, "0 to 1"), (sample[0], "axes"), (masked, "mask")]:
        with pytest.raises(ValueError, match=cause):
            discrepancy(wrong)


@pytest.mark.parametrize("layout", ["pixel", "plane"])
def test_validate_finds_one_wrong_value(layout):
    options = {"sampler": "z-sobol", "seed": 7, "layout": layout}
    samples = pixels((5, 3), 4, 2, **options)
    assert validate(samples, **options)
    at = (2, 4, 3, 1) if layout == "pixel" else (3, 1, 2, 4)
    right, samples[at] = samples[at], 1
    result = validate(samples, **options)
    assert not result and (result.coordinates, result.mismatches) == (120, 1)
    assert result.first == Mismatch(4, 2, 3, 1, 1.0, right)
    assert validate(points(8, 3, layout=layout, dtype="u32"), layout=layout)


def test_validate_checks_a_back_end():
    result = validate(sequence="halton", count=100, dims=3, backend="cpu", dtype="f16")
    assert result and (result.backend, result.coordinates) == ("cpu", 300)
    with pytest.raises(TypeError, match="replicates"):
        validate(count=1, replicates=2)


def test_quality_is_the_commands(command):
    flags = "--case edges --spp 1,4 --dims 2 --first-dim 2 --integrands 4 --side 16"
    report = json.loads(command(f"quality {flags} --seed 3 --json").stdout)
    expected = report["results"][-1]
    found = quality(
        cases=["edges"], spp=[1, 4], dims=2, first_dim=2, integrands=4, side=16, seed=3
    )["edges"]
    assert found.ratio._asdict() == expected["ratio"]
    assert found.errors[4]._asdict() == expected["counts"][1]["error"]
    assert found.ratios[4]._asdict() == expected["counts"][1]["ratio"]


def test_quality_rates_anybodys_samples():
    ratings = quality(np.random.default_rng(1).random((24, 32, 16, 2)), integrands=8)
    assert list(ratings) == ["edges", "smooth"]
    assert ratings["edges"].ratios[16].blurred > 2


def test_noise_is_relative_to_the_reference():
    reference = np.full((32, 40, 3), 0.48)
    found = noise(reference + 0.05, reference)
    assert (found.raw, found.blurred) == pytest.approx((0.1, 0.1), rel=1e-5)
    with pytest.raises(ValueError, match="shape"):
        noise(reference.reshape(40, 32, 3), reference)

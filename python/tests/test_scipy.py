"""scipy's own tests of `scipy.stats.qmc`, with `cuqmc.qmc` in its place."""

import importlib
from unittest import mock

import cuqmc.qmc
import pytest
import scipy.stats

with mock.patch.object(scipy.stats, "qmc", cuqmc.qmc):
    theirs = importlib.import_module("scipy.stats.tests.test_qmc")

TestHalton, TestSobol, TestUtils = theirs.TestHalton, theirs.TestSobol, theirs.TestUtils
TestMultinomialQMC, test_deterministic = (
    theirs.TestMultinomialQMC,
    theirs.test_deterministic,
)

# Each must fail. scipy's other classes test only what we take from it unchanged.
LEFT_OUT = {
    "TestHalton::test_sample[Scrambled]": "it pins scipy's points for a seed",
    "TestHalton::test_workers": "it pins scipy's points for a seed",
    "TestSobol::test_sample[Scrambled]": "it pins scipy's points for a seed",
    "TestMultinomialQMC::test_other_engine": "scipy too fails it for one seed in five",
    "TestUtils::test_discrepancy_parallel": "it wants an error without `os.cpu_count`",
}


@pytest.fixture(autouse=True)
def left_out(request):
    if reason := LEFT_OUT.get(request.node.nodeid.partition("::")[2]):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))


def test_they_test_ours_which_has_all_of_scipys_names():
    assert TestSobol.qmce is cuqmc.qmc.Sobol and theirs.qmc is cuqmc.qmc
    assert set(scipy.stats.qmc.__all__) <= set(cuqmc.qmc.__all__) <= set(dir(cuqmc.qmc))

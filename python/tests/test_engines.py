import copy
import pickle

import numpy as np
import pytest
from cuqmc import CuqmcWarning, points
from cuqmc.qmc import Halton, Lattice, Sobol
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import qmc_quad
from scipy.stats import qmc

each_engine = pytest.mark.parametrize("Engine", [Sobol, Halton, Lattice])


def test_unscrambled_sobol_is_scipys():
    ours, theirs = Sobol(300, scramble=False), qmc.Sobol(300, scramble=False, bits=32)
    for skipped, n in [(0, 1), (0, 63), (1000, 37)]:
        if skipped:
            theirs.fast_forward(skipped)
        found = ours.fast_forward(skipped).random(n)
        assert_array_equal(found, theirs.random(n), strict=True)


def test_unscrambled_halton_is_scipys():
    ours, theirs = Halton(200, scramble=False), qmc.Halton(200, scramble=False)
    assert_allclose(ours.random(300), theirs.random(300), rtol=0, atol=3e-16)
    theirs.num_generated = 2**32 - 5
    far = ours.reset().fast_forward(2**32 - 5).random(10)
    assert_allclose(far, theirs.random(10), rtol=0, atol=1e-15)
    assert ours.base == theirs.base
    bins = Halton(2, scramble=False).integers(3, n=3)
    assert bins[:, 1].tolist() == [0, 1, 2]


def test_the_unscrambled_lattice_is_a_lattice():
    found = Lattice(2, scramble=False, generator=[1, 5]).random(16) * 16
    assert sorted(found.tolist()) == [[i, 5 * i % 16] for i in range(16)]


@each_engine
def test_seeds_choose_the_scramble(Engine):
    def first(**source):
        return tuple(Engine(3, **source).random(2).ravel())

    for name in ["rng", "seed"]:
        for make in [int, np.int64, np.random.default_rng]:
            seven, eight = first(**{name: make(7)}), first(**{name: make(8)})
            assert seven == first(**{name: make(7)}) != eight
    assert first(seed=np.random.RandomState(1)) == first(seed=np.random.RandomState(1))
    shared = np.random.default_rng(1)
    assert len({first(), first(), first(rng=shared), first(rng=shared)}) == 4
    with pytest.raises(TypeError):
        Engine(3, rng=1, seed=1)


@pytest.mark.parametrize("name", ["rng", "seed"])
@each_engine
def test_an_integer_is_the_librarys_seed_which_keeps_all_of_32_bits_apart(Engine, name):
    options = {
        Sobol: {"scramble": "matrix", "order": "gray"},
        Halton: {"sequence": "halton"},
        Lattice: {"sequence": "lattice"},
    }[Engine]
    for seed in 0, 48, np.uint16(15890), 2**32 - 1:
        found = Engine(50, **{name: seed}).random(4)
        assert_array_equal(found, points(4, 50, seed=seed, **options))


@each_engine
def test_scrambled_points_stay_stratified(Engine):
    sample = Engine(2, rng=3).random(256)
    assert isinstance(Engine(2), qmc.QMCEngine) and sample.dtype == np.float64
    assert sorted((sample[:, 0] * 256).astype(int)) == list(range(256))


@each_engine
def test_drawing_skipping_and_resetting_agree(Engine):
    engine = Engine(3)
    whole = engine.random(64, workers=-1)
    parts = [
        engine.reset().random(n) if n == 16 else engine.random(n) for n in (16, 0, 48)
    ]
    assert_array_equal(np.vstack(parts), whole)
    assert_array_equal(engine.reset().fast_forward(np.int8(63)).random(), whole[63:])
    assert engine.num_generated == 64
    assert Engine(0).random(4).shape == (4, 0)


@pytest.mark.parametrize("d", [1, 300, 3000])
def test_single_sobol_points_are_those_of_one_draw(d):
    engine = Sobol(d, rng=1)
    singles = [engine.random() for _ in range(16)]
    assert_array_equal(np.vstack(singles), engine.reset().random(16))
    engine.reset().random()[:] = 2
    assert_array_equal(engine.reset().random(), singles[0])
    last = engine.reset().fast_forward(2**64 - 2).random(2)[1:]
    assert_array_equal(engine.reset().fast_forward(2**64 - 1).random(), last)
    with pytest.raises(ValueError, match="must be from 0 to 0"):
        engine.random()


def test_the_last_of_two_to_the_64_points_is_reached_at_once():
    engine = Halton(1, scramble=False).fast_forward(2**64 - 2)
    assert engine.random(np.int64(2)).ravel().tolist() == [0.5 - 2.0**-53, 1 - 2.0**-53]
    for call, n in [
        (engine.random, 1),
        (engine.fast_forward, 1),
        (Sobol(1).random, -1),
    ]:
        with pytest.raises(ValueError, match="must be from 0 to"):
            call(n)
    with pytest.raises(ValueError, match=r"2\*\*2 points"):
        Sobol(1, bits=2).random(8)


@each_engine
def test_copies_go_on_from_the_same_point(Engine):
    engine = Engine(3)
    first = engine.random(4)
    copies = [
        copy.copy(engine),
        copy.deepcopy(engine),
        pickle.loads(pickle.dumps(engine)),
    ]
    later = engine.random(4)
    for other in copies:
        assert_array_equal(other.random(4), later)
        assert_array_equal(other.reset().random(4), first)


def test_a_pickle_does_not_need_its_generators_file(tmp_path):
    (file := tmp_path / "vector.txt").write_text("1, 433, 229\n")
    engine = Lattice(3, generator=file, fold=True)
    file.unlink()
    assert_array_equal(pickle.loads(pickle.dumps(engine)).random(4), engine.random(4))


@pytest.mark.parametrize(
    "engine",
    [
        Sobol(2, rng=1),
        Sobol(2, scramble=False, rng=1),
        Sobol(2, scramble="owen", rng=1),
        Halton(2, rng=1),
        Halton(2, scramble="faure", rng=1),
        Lattice(2, rng=1, fold=True),
    ],
)
def test_qmc_quad_gets_independent_replicates(engine):
    result = qmc_quad(lambda x: x[0] * np.exp(x[1]), [0, 0], [2, 1], qrng=engine)
    assert 0 < result.standard_error < 3e-3
    assert abs(result.integral - 2 * (np.e - 1)) < 5 * result.standard_error


@each_engine
def test_scipys_distributions_take_an_engine(Engine):
    covariance = [[2, 1], [1, 3]]
    normal = qmc.MultivariateNormalQMC([0, 5], covariance, engine=Engine(2, rng=1))
    assert_allclose(np.cov(normal.random(4096).T), covariance, atol=0.03)
    dice = qmc.MultinomialQMC([0.25, 0.75], 64, engine=Engine(1, rng=1))
    assert dice.random(2).tolist() == [[16, 48]] * 2


def test_scipy_can_optimise_the_points():
    plain, optimised = (
        Sobol(3, rng=1, optimization=how) for how in (None, "random-cd")
    )
    assert qmc.discrepancy(optimised.random(16)) < qmc.discrepancy(plain.random(16))


@pytest.mark.parametrize("Engine", [Sobol, Lattice])
def test_counts_that_break_the_balance_are_noticed(Engine):
    engine = Engine(2)
    with pytest.warns(UserWarning, match="^The balance properties") as caught:
        engine.random(3)
    assert [warning.filename for warning in caught] == [__file__]
    assert len(engine.reset().random_base2(2)) == len(engine.random_base2(2)) == 4
    with pytest.raises(ValueError, match="power of 2"):
        engine.random_base2(2)


def test_a_lattice_warns_once_past_its_points():
    engine = Lattice(2).fast_forward(2**20)
    with pytest.warns(CuqmcWarning, match="built") as caught:
        engine.random(), engine.random()
    assert [warning.filename for warning in caught] == [__file__]

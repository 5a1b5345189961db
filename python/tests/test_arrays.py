import array
import copy
import ctypes
import pickle
from pathlib import Path

import cuqmc
import numpy as np
import pytest
from cuqmc import CuqmcWarning, Generator, pixels, points
from numpy.testing import assert_array_equal
from scipy.stats import norm

POINTS = [
    ({}, ""),
    ({"seed": 2**64 - 1, "dtype": np.float64}, f"--seed {2**64 - 1} --dtype f64"),
    ({"scramble": "matrix", "order": "gray"}, "--scramble matrix --order gray"),
    ({"sequence": "Halton", "start": 1e6}, "--sequence halton --start 1000000"),
    ({"part": (1, 4), "dtype": "f16"}, "--part 1/4 --dtype f16"),
    ({"sequence": "net", "base": 3, "start": 1}, "--sequence net --base 3 --start 1"),
    ({"scramble": "none", "dtype": "f32"}, "--scramble none --dtype f32"),
    ({"first_dim": 5, "dtype": "uint32"}, "--first-dim 5 --dtype u32"),
    ({"layout": "plane", "dtype": "bf16"}, "--layout plane --dtype bf16"),
    ({"seed": 3, "normal": True}, "--seed 3 --normal"),
    ({"seed": 3, "fast_normal": True}, "--seed 3 --fast-normal"),
    ({"interlace": 2}, "--interlace 2"),
    (
        {"sequence": "lattice", "generator": "lfsr", "fold": True},
        "--sequence lattice --generator lfsr --fold",
    ),
]
PIXELS = [
    ({}, ""),
    ({"window": (1, 2, 3, 1), "layout": "plane"}, "--window 1,2,3,1 --layout plane"),
    ({"domain": [4, 9], "seed": 1}, "--domain 4,9 --seed 1"),
    ({"domain": 4}, "--domain 4"),
    ({"domain": ()}, "--domain root"),
    (
        {"sampler": "z-sobol", "start": 4, "declared_spp": 16},
        "--sampler z-sobol --start 4 --declared-spp 16",
    ),
    (
        {"sampler": "random-lattice", "instances": 2},
        "--sampler random-lattice --instances 2",
    ),
]


@pytest.mark.parametrize(("options", "flags"), POINTS)
def test_points_are_the_commands(options, flags, command, tmp_path):
    command(f"points --count 16 --dims 3 {flags} -o a.npy").check_returncode()
    expected = np.load(tmp_path / "a.npy")
    assert_array_equal(points(16, 3, **options), expected, strict=True)


@pytest.mark.parametrize(("options", "flags"), PIXELS)
def test_pixels_are_the_commands(options, flags, command, tmp_path):
    command(f"pixels --size 5x3 --spp 4 --dims 6 {flags} -o a.npy").check_returncode()
    found = pixels(size=(5, 3), spp=4, dims=6, **options)
    assert_array_equal(found, np.load(tmp_path / "a.npy"), strict=True)


def test_the_default_points_suit_a_simulation():
    steps = 0.2 / 8 * points(1024, 64, normal=True) + (0.05 - 0.02) / 64
    put = np.exp(-0.05) * np.maximum(100 - 100 * np.exp(steps.sum(axis=1)), 0)
    assert put.mean() == pytest.approx(5.5735, abs=0.25)
    assert np.isfinite(norm.ppf(points(1024, 3))).all()
    correlations = np.corrcoef(points(256, 100, sequence="halton").T) - np.eye(100)
    assert abs(correlations).max() < 0.35
    means = np.exp(points(2**20, 2, seed=1)).mean(axis=0)
    assert means == pytest.approx([np.e - 1] * 2, abs=1e-8)
    assert points(4, 2, fast_normal=True).dtype == pixels((1, 1), 1, 1).dtype == "f4"


@pytest.mark.filterwarnings("ignore:the count")
def test_a_fill_of_several_chunks_has_no_seam():
    count = 2**23 + 5
    found = points(count, 1, scramble="none", dtype="u32")[:, 0]
    for index in [0, 2**23 - 1, 2**23, count - 1]:
        assert found[index] == int(f"{index:032b}"[::-1], 2)


def test_replicates_differ_and_are_those_of_an_integration():
    replicates = points(64, 2, seed=5, replicates=3, dtype="f64")
    assert replicates.shape == (3, 64, 2)
    assert len(np.unique(replicates)) == replicates.size
    assert not np.isin(
        points(64, 2, seed=6, replicates=3, dtype="f64"), replicates
    ).any()
    result = cuqmc.integrate(lambda x: x[:, 1], 2, seed=5, count=64, replicates=3)
    assert np.abs(result.replicates - replicates[..., 1].mean(axis=1)).max() < 1e-15
    assert pixels((2, 1), 4, 3, replicates=5).shape == (5, 1, 2, 4, 3)


def test_out_is_filled_in_place_and_gives_the_type():
    room = np.full((10, 2), 7.0)
    assert points(8, 2, out=room[1:9]).base is room
    assert_array_equal(room, [[7, 7], *points(8, 2), [7, 7]])
    plain = array.array("f", [0] * 4)
    points(4, 1, scramble="none", out=memoryview(plain).cast("B").cast("f", (4, 1)))
    assert list(plain) == [0, 0.5, 0.25, 0.75]
    for element in ctypes.c_float, ctypes.c_double, ctypes.c_uint32:
        rows = points(4, 2, out=(element * 2 * 4)())
        assert_array_equal(rows, points(4, 2, dtype=element))


class OnlyDLPack:
    def __init__(self, array):
        self.__dlpack__ = array.__dlpack__
        self.__dlpack_device__ = array.__dlpack_device__


def test_out_may_be_a_host_array_that_has_only_dlpack():
    out = np.zeros((4, 2))
    points(4, 2, out=OnlyDLPack(out))
    assert_array_equal(out, points(4, 2))


def read_only(array):
    array.flags.writeable = False
    return array


@pytest.mark.parametrize(
    ("out", "options", "error", "cause"),
    [
        (np.zeros((4, 3)), {}, ValueError, r"shape \(4, 3\), but \(4, 2\)"),
        (np.zeros(8), {}, ValueError, "shape"),
        (np.zeros((4, 2)), {"replicates": 2}, ValueError, r"\(2, 4, 2\)"),
        (np.zeros((4, 2), np.int32), {}, TypeError, "int32"),
        (np.zeros((4, 2), ">f4"), {}, TypeError, ">f"),
        (np.zeros((4, 2), np.uint16), {}, TypeError, "uint16"),
        (np.zeros((4, 2)), {"dtype": "f32"}, TypeError, "float64, but float32"),
        (np.zeros((4, 2), "f2"), {"normal": True, "seed": 1}, ValueError, "f16"),
        (np.zeros((4, 2), order="F"), {}, ValueError, "contiguous"),
        (np.zeros((4, 4))[:, ::2], {}, ValueError, "contiguous"),
        (np.zeros((4, 2))[::-1], {}, ValueError, "contiguous"),
        (np.zeros(33, "u1")[1:].view("f4").reshape(4, 2), {}, ValueError, "aligned"),
        (read_only(np.zeros((4, 2))), {}, ValueError, "read-only"),
        (np.zeros((4, 2)), {"stream": 1}, ValueError, "device array"),
        ([[0.0] * 2] * 4, {}, TypeError, "list"),
    ],
)
def test_a_wrong_out_is_refused_untouched(out, options, error, cause):
    with pytest.raises(error, match=cause):
        points(4, 2, out=out, **options)
    assert not np.any(out)


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"count": -1}, ValueError, "count"),
        ({"count": 1.5}, ValueError, "count"),
        ({"count": 2**64}, ValueError, "count"),
        ({"count": 2**60}, ValueError, "too many"),
        ({"count": 2**46, "dtype": "f64"}, MemoryError, "allocate"),
        ({"dims": 21202}, ValueError, "21201"),
        ({"sequence": "sobel"}, ValueError, "sobol, halton"),
        ({"sequence": 3}, TypeError, "sequence"),
        ({"dimensions": 3}, TypeError, "`dimensions`.* dims"),
        ({"size": (2, 2)}, TypeError, "`size`"),
        ({"part": (1, 2, 3)}, ValueError, "part: give 2"),
        ({"part": b"ab"}, TypeError, "part: .* not a bytes"),
        ({"generator": {1, 5}}, TypeError, "not a set"),
        ({"normal": "no"}, TypeError, "normal: give True or False"),
        ({"replicates": 0}, ValueError, "replicates"),
        ({"replicates": 2, "scramble": "none"}, ValueError, "seed"),
        ({"threads": 0}, ValueError, "threads"),
        ({"backend": "gpu"}, ValueError, "cuda"),
        ({"dtype": int}, ValueError, "dtype"),
        ({"generator": "missing.txt"}, (OSError, ValueError), "missing.txt"),
    ],
)
def test_a_wrong_option_is_named(options, error, cause):
    with pytest.raises(error, match=cause):
        points(**{"count": 4, "dims": 2, **options})


def test_warnings_point_at_the_callers_line():
    with pytest.warns(CuqmcWarning, match="1000 is no power of two") as caught:
        points(1000, 2)
    assert caught[0].filename == __file__


def test_generators_come_from_numbers_and_files(tmp_path):
    # Two coordinates of i/8 times (1, 3), in the order of the radical inverse.
    expected = np.outer([0, 4, 2, 6, 1, 5, 3, 7], [1, 3]) % 8 / 8
    lattice, file = Generator.lattice([1, 3], points=8), tmp_path / "vector.txt"
    file.write_text(lattice.to_lddata())
    for given in [lattice, file, str(file), bytes(file), [1, 3], np.array([1, 3])]:
        found = points(8, 2, sequence="lattice", scramble="none", generator=given)
        assert_array_equal(found, expected)
    net = Generator.net([[1, 2]], rows=2)
    found = points(4, 1, scramble="none", generator=net)
    assert found.ravel().tolist() == [0, 0.25, 0.5, 0.75]
    assert (net.matrices, net.vector, lattice.vector) == ([[1, 2]], None, [1, 3])
    assert Generator.read(file) == lattice != Generator.named("kuo", 2)
    for generator in [lattice, net, Generator.lattice([5])]:
        assert (
            pickle.loads(pickle.dumps(generator)) == copy.copy(generator) == generator
        )
    with pytest.raises(FileNotFoundError):
        Generator.read(tmp_path / "missing.txt")
    file.write_text("# lattice\n3\n1024\n1\n")
    with pytest.raises(ValueError, match="line"):
        Generator.read(file)


@pytest.mark.parametrize(
    "use",
    [
        lambda it: points(8, 2, sequence="lattice", generator=it),
        lambda it: points(8, 2, sequence="lattice", generator=it, replicates=2),
        lambda it: pixels((2, 2), 8, 2, generator=it),
        lambda it: cuqmc.qmc.Lattice(2, generator=it, rng=1).random(8),
        lambda it: (
            cuqmc.integrate(
                lambda x: x.prod(axis=1), 2, sequence="lattice", generator=it, count=8
            ).value
        ),
    ],
)
def test_a_path_is_a_file_and_bytes_are_text(use, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises((OSError, ValueError), match="kuo"):
        use(Path("kuo"))
    Path("kuo").write_text(Generator.lattice([3, 5]).to_lddata())
    for file in Path("./kuo"), "./kuo", b"./kuo":
        assert_array_equal(use(file), use([3, 5]))
    assert_array_equal(use(b"kuo"), use("kuo"))
    assert not np.array_equal(use("kuo"), use([3, 5]))


def test_permutations_come_from_lists_and_files(tmp_path):
    (file := tmp_path / "digits.txt").write_text("0 1\n0 2 1\n")
    for given in [[[0, 1], [0, 2, 1]], file, bytes(file)]:
        found = points(3, 2, sequence="halton", permutations=given)
        assert found[:, 1] == pytest.approx([0, 2 / 3, 1 / 3])

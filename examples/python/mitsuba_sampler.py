"""Plugs `cuqmc.pixels` into Mitsuba 3's `path` integrator, and measures the images.

    pip install mitsuba
    python examples/python/mitsuba_sampler.py

Mitsuba needs LLVM. If it aborts with the one that it finds, install a newer one
(Debian's libllvm19) and set DRJIT_LIBLLVM_PATH to that library.
"""

import argparse
from collections.abc import Callable
from typing import Any

import cuqmc
import drjit as dr
import mitsuba as mi
import numpy as np
from numpy.typing import NDArray

mi.set_variant("llvm_ad_rgb")

BOUNCES = 8
# The position in the pixel, and at each vertex a light, a lobe, a direction and Russian
# roulette.
DIMS = 2 + 6 * (BOUNCES + 1)
OURS = ["z-sobol", "shifted-lattice", "blue-lattice", "owen-sobol"]
THEIRS = ["independent", "stratified", "multijitter", "ldsampler"]

Image = NDArray[np.float32]


class CuqmcSampler(mi.Sampler):  # type: ignore[misc]
    """Gives each of Mitsuba's paths one sample of one pixel."""

    def __init__(self, name: str, side: int, spp: int) -> None:
        super().__init__(mi.Properties())
        self.name, self.side, self.spp = name, side, spp
        self.set_sample_count(spp)

    def seed(self, seed: Any, wavefront_size: int = 0) -> None:
        size, key = (self.side, self.side), int(np.ravel(seed)[0])
        samples = cuqmc.pixels(size, self.spp, DIMS, sampler=self.name, seed=key)
        # Mitsuba numbers its paths as cuqmc does: by row, then column, then sample.
        self.samples = mi.Float(samples.ravel())
        self.starts = dr.arange(mi.UInt32, wavefront_size) * DIMS
        self.used = 0
        self.spare: Any = None

    def next_2d(self, active: Any = True) -> Any:
        # The aligned pairs of dimensions, (2k, 2k + 1), are the best stratified.
        assert self.used < DIMS, "the path needs more dimensions"
        first = self.starts + dr.opaque(mi.UInt32, self.used)
        self.used += 2
        return mi.Point2f(
            *(dr.gather(mi.Float, self.samples, first + j) for j in (0, 1))
        )

    def next_1d(self, active: Any = True) -> Any:
        # Two single draws share a pair, which keeps later pairs aligned.
        if self.spare is None:
            value, self.spare = self.next_2d()
        else:
            value, self.spare = self.spare, None
        return value


def cornell_box(side: int) -> Callable[[Any, int], Image]:
    """Return a function that renders the box with a sampler and a seed."""
    description = mi.cornell_box()
    description["integrator"] = {"type": "path", "max_depth": BOUNCES}
    sensor = description.pop("sensor")
    # A wider filter would mix neighbouring pixels, and hide the raw error.
    sensor["film"].update(width=side, height=side, rfilter={"type": "box"})
    scene = mi.load_dict(description)

    def render(sampler: Any, seed: int) -> Image:
        camera = mi.load_dict({**sensor, "sampler": sampler})
        # Python can count the dimensions only if the loop runs bounce by bounce.
        with dr.scoped_set_flag(dr.JitFlag.SymbolicLoops, isinstance(sampler, dict)):
            return np.array(mi.render(scene, sensor=camera, seed=seed), np.float32)

    return render


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--side", type=int, default=64, help="pixels on each side")
    parser.add_argument("--spp", type=int, nargs="+", default=[4, 16])
    parser.add_argument("--seeds", type=int, default=4, help="images for each figure")
    arguments = parser.parse_args()
    side, counts = arguments.side, arguments.spp
    render = cornell_box(side)
    converged = {"type": "multijitter", "sample_count": 1024}
    passes = range(1000, 1000 + max(2, max(counts) // 8))
    reference = np.mean([render(converged, seed) for seed in passes], axis=0)

    def error(name: str, spp: int) -> NDArray[np.float64]:
        """The raw and the blurred error, as root mean squares over the seeds."""
        sampler: Any = {"type": name, "sample_count": spp}
        if name in OURS:
            sampler = CuqmcSampler(name, side, spp)
        images = (render(sampler, seed) for seed in range(arguments.seeds))
        noises = [cuqmc.noise(image, reference) for image in images]
        squares = [[noise.raw**2, noise.blurred**2] for noise in noises]
        return np.array(np.mean(squares, axis=0) ** 0.5)

    print("Raw / blurred error, as a ratio to z-sobol's")
    titles = [*(f"{spp} spp" for spp in counts), "geometric mean"]
    print(f"{'':24}" + "".join(f"{title:>16}" for title in titles))
    errors = {
        name: np.array([error(name, n) for n in counts]) for name in OURS + THEIRS
    }
    for name, own in errors.items():
        ratios = own / errors["z-sobol"]
        row = [*ratios, np.exp(np.log(ratios).mean(axis=0))]
        label = f"{'cuqmc' if name in OURS else 'Mitsuba'} {name}"
        print(f"{label:24}" + "".join(f"{raw:9.2f} / {blur:4.2f}" for raw, blur in row))


if __name__ == "__main__":
    main()

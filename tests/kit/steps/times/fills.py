"""Fills of device memory. Both ends of each timed output are checked against the CPU."""

import warnings
from dataclasses import dataclass, field, replace
from typing import Any

import cuqmc
import numpy as np

from .. import SMALL, NoHardware, add_row, check, device, require
from .bench import LARGE_BYTES, Bench

# The large lattices have more points than their vector was built for.
warnings.simplefilter("ignore", cuqmc.CuqmcWarning)


@dataclass(frozen=True)
class Fill:
    """`sizes` is (width, height, samples, dimensions), or (points, dimensions)."""

    sizes: tuple[int, ...]
    options: dict[str, Any] = field(default_factory=dict)
    layout: str = "pixel"
    dtype: str = "f4"

    def __str__(self) -> str:
        def written(n: int) -> str:
            return (
                f"2^{n.bit_length() - 1}" if n > 4096 and n.bit_count() == 1 else f"{n}"
            )

        return "x".join(map(written, self.sizes))

    def shape(self) -> tuple[int, ...]:
        *size, count, dims = self.sizes
        if self.layout == "pixel":
            return (*size[::-1], count, dims)
        return (count, dims, *size[::-1]) if size else (dims, count)

    def __call__(self, **more: Any) -> Any:
        *size, count, dims = self.sizes
        options = {"layout": self.layout, **self.options, **more}
        if not size:
            return cuqmc.points(options.pop("count", count), dims, **options)
        return cuqmc.pixels((size[0], size[1]), count, dims, **options)

    def time(self, bench: Bench) -> tuple[device.Array, float]:
        out = device.Array(bench.address, self.shape(), self.dtype)
        if out.nbytes > bench.room:
            raise NoHardware(f"it needs {out.nbytes >> 20} MiB on the GPU")
        out.spoil()
        time = bench.microseconds(lambda: self(out=out), out.nbytes)
        # The first and the last pixel or point.
        *size, count, _ = self.sizes
        ends = [{"count": 1}, {"count": 1, "start": count - 1}]
        if size:
            ends = [{"window": (x, y, 1, 1)} for x, y in [(0, 0), np.subtract(size, 1)]]
        for end, is_last in zip(ends, (False, True), strict=True):
            expected = self(dtype=out.dtype, **end).ravel()
            stride = out.size // expected.size
            places = np.arange(expected.size) + is_last * (out.size - expected.size)
            if self.layout == "plane":
                places = np.arange(expected.size) * stride + is_last * (stride - 1)
            step = -(-expected.size // 64)
            found = [out.read(int(place), 1)[0] for place in places[::step]]
            require(np.array_equal(found, expected[::step]), f"{end} is not the CPU's")
        return out, time


def small(fill: Fill) -> Fill:
    most = (6, 4, 2, 8) if len(fill.sizes) == 4 else (64, 8)
    return replace(fill, sizes=tuple(map(min, fill.sizes, most))) if SMALL else fill


IMAGE, POINTS = (1920, 1080, 16, 32), (1 << 22, 32)
SHAPES = [IMAGE, (1 << 26, 1), POINTS, (1 << 16, 32), (1024, 4096)]
OWEN = {"seed": 7}
OF_IMAGES = {"shifted-lattice": {}, "shifted-lattice, seeded": OWEN}
OF_POINTS = {
    "Sobol'": {"scramble": "none"},
    "Sobol', Owen": OWEN,
    "lattice": {"sequence": "lattice", "seed": 7},
}
DEVIATES = {"normal": {"normal": True}, "fast normal": {"fast_normal": True}}


def layouts(sizes: tuple[int, ...]) -> tuple[str, ...]:
    return ("pixel",) if sizes[1:] == (1,) else ("pixel", "plane")


def measure(bench: Bench, name: str, fill: Fill) -> tuple[device.Array, dict[str, Any]]:
    out, time = small(fill).time(bench)
    return out, {
        "Shape": str(fill),
        "Fill": name,
        "Layout": fill.layout,
        "µs": time,
        "10^9 values/s": out.size / time / 1e3,
        "Of a bare fill": bench.bare_fill(out.nbytes) / time,
    }


def beside_curand(bench: Bench) -> None:
    for sizes in SHAPES:
        kinds = dict(OF_IMAGES if sizes == IMAGE else OF_POINTS)
        for name, options in list(kinds.items())[:2]:
            kinds |= {f"{name}, {it}": options | DEVIATES[it] for it in DEVIATES}
        measured = []
        with check(f"fills of {Fill(sizes)}"):
            for name, options in kinds.items():
                for layout in layouts(sizes):
                    fill = Fill(sizes, options, layout)
                    measured.append((options, *measure(bench, name, fill)))
        with check(f"cuRAND's fills of {Fill(sizes)}"):
            for options, out, row in measured:
                is_normal = "normal" in row["Fill"]
                peer = bench.curand(out, sizes[-1], "seed" in options, is_normal)
                row |= {"cuRAND's µs": peer, "Times cuRAND's speed": peer / row["µs"]}
                peer_is_slow = peer > 2 * bench.bare_fill(out.nbytes)
                is_met = row["Times cuRAND's speed"] >= 1 + peer_is_slow
                if out.nbytes >= LARGE_BYTES and not is_normal:
                    is_met &= row["Of a bare fill"] >= 0.85
                row["Targets"] = "met" if is_met else "missed"
        for *_, row in measured:
            add_row("Fills of f32, beside cuRAND", row)


def of_every_kind(bench: Bench) -> None:
    kinds = {name: Fill(IMAGE, {"sampler": name}) for name in cuqmc.SAMPLERS[1:]}
    kinds |= {
        "shifted-lattice, a domain": Fill(IMAGE, {"domain": 1}),
        "shifted-lattice, f16": Fill(IMAGE, dtype="f2"),
        "shifted-lattice, 1 sample": Fill((3840, 2160, 1, 32)),
        "shifted-lattice, 2 dimensions": Fill((3840, 2160, 16, 2)),
        "shifted-lattice, odd sizes": Fill((1279, 719, 23, 7)),
        "Halton": Fill(POINTS, {"sequence": "halton", "seed": 7}),
        "net in base 3": Fill(
            POINTS, {"sequence": "net", "base": 3, "scramble": "none"}
        ),
        "Sobol', Owen, f16": Fill(POINTS, OWEN, dtype="f2"),
        "Sobol', Owen, f64": Fill(POINTS, OWEN, dtype="f8"),
        "Sobol', f64": Fill(POINTS, {"scramble": "none"}, dtype="f8"),
        "Sobol', matrix, f64": Fill(POINTS, {"scramble": "matrix"}, dtype="f8"),
        "lattice, f64": Fill(POINTS, {"sequence": "lattice"}, dtype="f8"),
        "Halton, f64": Fill(POINTS, {"sequence": "halton"}, dtype="f8"),
        "Sobol', Owen, normal, f64": Fill(POINTS, OWEN | {"normal": True}, dtype="f8"),
        "Sobol', Owen, part 1 of 3": Fill(POINTS, OWEN | {"part": (1, 3)}),
        "Sobol', Owen, 256 dimensions": Fill((1 << 19, 256), OWEN),
        "Sobol', Owen, 2 dimensions": Fill((1 << 26, 2), OWEN),
        "Sobol', Owen, odd sizes": Fill((10_000_019, 13), OWEN),
    }
    for name, fill in kinds.items():
        with check(f"fills of {name}"):
            for layout in layouts(fill.sizes):
                out, row = measure(bench, name, replace(fill, layout=layout))
                if fill.dtype == "f8" and not SMALL:
                    peer = bench.curand(out, fill.sizes[-1], True, "normal" in name)
                    row["Times cuRAND's speed"] = peer / row["µs"]
                add_row("Other samplers, types and shapes", row)

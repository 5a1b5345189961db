"""Writes `COUNT DIMENSIONS` of scipy's plain Halton sequence to standard output, as doubles."""

import sys

from scipy.stats import qmc


def main(count: int, dimensions: int) -> None:
    points = qmc.Halton(dimensions, scramble=False).random(count)
    sys.stdout.buffer.write(points.tobytes(order="C"))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))

"""Prints scipy's L2-star and centred discrepancy for each `DIMENSIONS FILE` given."""

import sys

import numpy as np
from scipy.stats import qmc


def main(arguments: list[str]) -> None:
    for dimensions, path in zip(arguments[::2], arguments[1::2], strict=True):
        points = np.fromfile(path).reshape(-1, int(dimensions))
        print(qmc.discrepancy(points, method="L2-star"))
        print(qmc.discrepancy(points, method="CD"))


if __name__ == "__main__":
    main(sys.argv[1:])

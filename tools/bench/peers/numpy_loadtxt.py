"""Reads a CSV of x, y, z, u, v, w and puts its rows onto their grid."""

import numpy as np
from numpy.typing import NDArray

import exchange


def read(path: str) -> NDArray[np.float64]:
    rows = np.loadtxt(path, delimiter=",", skiprows=1)
    axes = [np.unique(rows[:, axis], return_inverse=True) for axis in (2, 1, 0)]
    vectors = np.full((*(len(levels) for levels, _ in axes), 3), np.nan)
    vectors[tuple(indices for _, indices in axes)] = rows[:, 3:]
    return vectors


result, seconds = exchange.timed(lambda: read(exchange.inputs()["path"]))
exchange.reply(seconds, threads=1, vectors=result.ravel())

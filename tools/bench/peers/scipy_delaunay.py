"""Triangulates `points`, and compares the result with the case's own `tetrahedra`."""

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import Delaunay

import exchange

given = exchange.inputs()
points = given["points"].reshape(-1, 3)


def volume(tetrahedra: NDArray[np.int64]) -> float:
    return float(np.abs(np.linalg.det(points[tetrahedra[:, 1:]] - points[tetrahedra[:, :1]])).sum() / 6)


mesh, seconds = exchange.timed(lambda: Delaunay(points))
own, other = (np.sort(ids.reshape(-1, 4).astype(np.int64)) for ids in (mesh.simplices, given["tetrahedra"]))
shared = len(own) + len(other) - len(np.unique(np.vstack([own, other]), axis=0))
exchange.reply(seconds, threads=1, volumeGap=abs(volume(other) / volume(own) - 1), shared=shared / len(other))

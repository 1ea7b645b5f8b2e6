"""Classical scaling by SciPy's eigsh, then scikit-learn's spectral clustering into `segments`, of one distance matrix."""

import warnings

import numpy as np
from numpy.typing import NDArray
from scipy.sparse.linalg import eigsh
from sklearn.cluster import SpectralClustering

import exchange

given = exchange.inputs()
squares = given["distances"].reshape(given["count"], -1).astype(np.float64) ** 2


def scale() -> NDArray[np.float64]:
    means = squares.mean(axis=0)
    centred = -0.5 * (squares - means - means[:, None] + means.mean())
    # The residual that Flowatlas allows itself.
    values, _ = eigsh(centred, k=16, which="LA", tol=1e-3, v0=np.cos(np.arange(len(means))))
    return values[::-1]


def cluster(solver: str) -> NDArray[np.int32]:
    method = SpectralClustering(given["segments"], affinity="precomputed", eigen_solver=solver, random_state=1)
    return method.fit_predict(np.exp(-squares / given["rho"] ** 2))


warnings.simplefilter("ignore")
eigenvalues, scaling_seconds = exchange.timed(scale)
# The faster of its two solvers that need no further package; the first is its default.
labels, clustering_seconds = min(
    (exchange.timed(lambda: cluster(solver)) for solver in ("arpack", "lobpcg")), key=lambda run: run[1]
)
exchange.reply(scaling_seconds + clustering_seconds, threads=2, eigenvalues=eigenvalues, labels=labels)

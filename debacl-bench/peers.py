"""The Python peers of the benchmark: peers.py PEER FILE K. Each imports only what it uses."""

import sys
import time
from typing import Callable

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]


def query(points: Points, k: int) -> None:
    from scipy.spatial import cKDTree

    cKDTree(points).query(points, k=k, workers=-1)


def tomato(points: Points, k: int, **search: str) -> None:
    from gudhi.clustering.tomato import Tomato

    Tomato(graph_type="knn", k=k, k_DTM=k, n_jobs=-1, **(search or {"implementation": "ckdtree"})).fit(points)


def tomato_brute(points: Points, k: int) -> None:
    tomato(points, k, implementation="sklearn", algorithm="brute")


def product(points: Points, _k: int) -> None:
    single = points.astype(np.float32)
    for start in range(0, len(single), 1000):
        single[start : start + 1000] @ single.T


def neighbor_descent(points: Points, k: int) -> None:
    """Times itself, so that compiling is left out, and reports the median of three runs."""
    from pynndescent import NNDescent

    single = points.astype(np.float32)
    NNDescent(single[:5000], n_neighbors=k)
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        NNDescent(single, n_neighbors=k)
        seconds.append(time.perf_counter() - start)
    print(sorted(seconds)[1], file=sys.stderr)


def quick_bundles(path: str, millimeters: int) -> None:
    import nibabel
    from dipy.segment.clustering import QuickBundles

    QuickBundles(threshold=millimeters).cluster(nibabel.streamlines.load(path).streamlines)


PEERS: dict[str, Callable[[Points, int], None]] = {
    "query": query,
    "tomato": tomato,
    "tomato-brute": tomato_brute,
    "product": product,
    "pynndescent": neighbor_descent,
}

if __name__ == "__main__":
    if sys.argv[1] == "quickbundles":
        quick_bundles(sys.argv[2], int(sys.argv[3]))
    else:
        PEERS[sys.argv[1]](np.load(sys.argv[2]), int(sys.argv[3]))

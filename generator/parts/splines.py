"""B-splines through samples of a smooth curve or surface, with the parameter of the samples."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

Grid = NDArray[np.float64]
Spans = tuple[int, int]  # the degree, and the number of spans


def patch(points: Callable[[Grid, Grid], Sequence[Grid]], along: Spans, across: Spans) -> cq.Face:
    """`points` gives x, y and z for a column of u and a row of v, each from 0 to 1."""
    (us, first), (vs, second) = interpolation(*along), interpolation(*across)
    samples = np.broadcast_arrays(*points(us[:, None], vs[None, :]), us[:, None] + vs)[:3]
    poles = TColgp_Array2OfPnt(1, len(us), 1, len(vs))
    for row, line in enumerate(np.stack([first @ one @ second.T for one in samples], axis=-1).tolist(), 1):
        for column, pole in enumerate(line, 1):
            poles.SetValue(row, column, gp_Pnt(*pole))
    u, v = knots(0.0, 1.0, *along), knots(0.0, 1.0, *across)
    return cq.Face(
        BRepBuilderAPI_MakeFace(Geom_BSplineSurface(poles, u[0], v[0], u[1], v[1], along[0], across[0]), 1e-6).Face()
    )


@cache
def interpolation(degree: int, spans: int) -> tuple[Any, Any]:
    """Where to sample a curve, and the matrix that turns the samples into the poles of joined Bézier spans."""
    nodes = (1 - np.cos(np.linspace(0, math.pi, degree + 1))) / 2
    inverse = np.linalg.inv(
        [[math.comb(degree, k) * t**k * (1 - t) ** (degree - k) for k in range(degree + 1)] for t in nodes]
    )
    shares, solver = np.zeros(degree * spans + 1), np.zeros((degree * spans + 1,) * 2)
    for span in range(spans):
        own = slice(span * degree, (span + 1) * degree + 1)
        shares[own], solver[own, own] = (span + nodes) / spans, inverse
    return shares, solver


@cache
def knots(first: float, last: float, degree: int, spans: int) -> tuple[Any, Any]:
    places = np.linspace(first, last, spans + 1).tolist()
    return filled(TColStd_Array1OfReal, places), filled(
        TColStd_Array1OfInteger, [degree + 1, *[degree] * (spans - 1), degree + 1]
    )


def filled(kind: Any, items: Sequence[Any]) -> Any:
    array = kind(1, len(items))
    for index, item in enumerate(items, 1):
        array.SetValue(index, item)
    return array

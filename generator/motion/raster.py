"""A z-buffer in numba, so that frames need neither a display nor a GPU."""

import math
from typing import Any

import numpy as np
from numba import njit

_compiled = njit(cache=True, nogil=True, fastmath=True, error_model="numpy")
_inlined = njit(fastmath=True, error_model="numpy", forceinline=True)


@_compiled
def shoot(meshes: Any, copies: Any, views: Any, paints: Any, lens: Any, pictures: Any) -> None:
    """Fill `pictures`, one for each row of `views`, in a single call that leaves the interpreter free.

    `meshes` are the vertices, normals and triangles of all parts, and where each part's begin. `copies` says which
    part each view of a frame places, in the eye's frame. `lens` is the focal length and the centre, in pixels.
    """
    vertices, normals, triangles, starts = meshes
    # Per pixel: the inverse depth, the light that falls there, and the paint's number.
    canvas = np.zeros((2 * pictures.shape[1], 2 * pictures.shape[2], 3), np.float32)
    points = np.empty((len(vertices), 4))
    for frame in range(len(pictures)):
        for copy, part in enumerate(copies):
            own = slice(starts[part, 0], starts[part + 1, 0])
            faces = triangles[starts[part, 1] : starts[part + 1, 1]]
            _draw(vertices[own], normals[own], faces, views[frame, copy], lens, part, points, canvas)
        _develop(canvas, paints, lens[0], pictures[frame])


@_compiled
def _draw(
    vertices: Any, normals: Any, triangles: Any, view: Any, lens: Any, paint: int, points: Any, canvas: Any
) -> None:
    for index in range(len(vertices)):
        x, y, z = _turned(view, vertices[index, 0], vertices[index, 1], vertices[index, 2])
        inverse = -1.0 / (z + view[2, 3])
        points[index, 0] = lens[1] + lens[0] * (x + view[0, 3]) * inverse
        points[index, 1] = lens[2] - lens[0] * (y + view[1, 3]) * inverse
        points[index, 2] = inverse
        x, y, z = _turned(view, normals[index, 0], normals[index, 1], normals[index, 2])
        points[index, 3] = _light(x, y, z)
    for index in range(len(triangles)):
        _fill(points, triangles[index, 0], triangles[index, 2], triangles[index, 1], paint, canvas)


@_inlined
def _fill(points: Any, a: int, b: int, c: int, paint: int, canvas: Any) -> None:
    x, y = points[a, 0], points[a, 1]
    bx, by, cx, cy = points[b, 0] - x, points[b, 1] - y, points[c, 0] - x, points[c, 1] - y
    area = bx * cy - by * cx
    if area <= 1e-9:
        return  # faces away
    top, bottom = max(math.ceil(y + min(0, by, cy)), 0), min(math.floor(y + max(0, by, cy)), canvas.shape[0] - 1)
    if top > bottom or math.ceil(x + min(0, bx, cx)) > x + max(0, bx, cx):
        return  # falls between the pixels
    du, dv, u_rate, v_rate = cy / area, -by / area, -cx / area, bx / area
    for row in range(top, bottom + 1):
        # The weights of b and c are linear along a row; where all three weights are positive is its span.
        u, v = u_rate * (row - y), v_rate * (row - y)
        left, right = _narrowed(min(0, bx, cx), max(0, bx, cx), u, du)
        left, right = _narrowed(left, right, v, dv)
        left, right = _narrowed(left, right, 1 - u - v, -du - dv)
        for column in range(max(math.ceil(x + left - 1e-6), 0), min(math.floor(x + right + 1e-6) + 1, canvas.shape[1])):
            of_b, of_c = u + du * (column - x), v + dv * (column - x)
            depth = points[a, 2] + of_b * (points[b, 2] - points[a, 2]) + of_c * (points[c, 2] - points[a, 2])
            if depth > canvas[row, column, 0]:
                light = points[a, 3] + of_b * (points[b, 3] - points[a, 3]) + of_c * (points[c, 3] - points[a, 3])
                canvas[row, column, 0], canvas[row, column, 1], canvas[row, column, 2] = depth, light, paint


@_inlined
def _narrowed(left: float, right: float, weight: float, slope: float) -> tuple[float, float]:
    if slope > 1e-12:
        return max(left, -weight / slope), right
    return (left, min(right, -weight / slope)) if slope < -1e-12 else (left, right)


@_compiled
def _develop(canvas: Any, paints: Any, focal: float, picture: Any) -> None:
    """Colour the canvas, darken its edges, and average each 2 × 2 pixels into one. The canvas is left empty."""
    height, width = canvas.shape[:2]
    for row in range(picture.shape[0]):
        backdrop = 0.985 - 0.075 * row / picture.shape[0]
        for column in range(picture.shape[1]):
            red = green = blue = 0.0
            for y in range(2 * row, 2 * row + 2):
                for x in range(2 * column, 2 * column + 2):
                    depth = canvas[y, x, 0]
                    if depth == 0:
                        red, green, blue = red + backdrop - 0.008, green + backdrop, blue + backdrop + 0.012
                        continue
                    # Inverse depth is linear across a flat face, so its second difference marks steps and creases.
                    across = canvas[y, max(x - 1, 0), 0] + canvas[y, min(x + 1, width - 1), 0] - 2 * depth
                    down = canvas[max(y - 1, 0), x, 0] + canvas[min(y + 1, height - 1), x, 0] - 2 * depth
                    bend = max(abs(across), abs(down)) * focal / depth
                    light = canvas[y, x, 1] * (1 - 0.55 * min(max(bend - 0.35, 0.0), 1.0))
                    paint, gleam = int(canvas[y, x, 2]), max(light - 1, 0.0)
                    light -= gleam
                    red += min(paints[paint, 0] * light + gleam, 1.0)
                    green += min(paints[paint, 1] * light + gleam, 1.0)
                    blue += min(paints[paint, 2] * light + gleam, 1.0)
            picture[row, column, 0] = int(63.75 * red)
            picture[row, column, 1] = int(63.75 * green)
            picture[row, column, 2] = int(63.75 * blue)
    canvas[:, :, 0] = 0


@_inlined
def _turned(view: Any, x: float, y: float, z: float) -> tuple[float, float, float]:
    return (
        view[0, 0] * x + view[0, 1] * y + view[0, 2] * z,
        view[1, 0] * x + view[1, 1] * y + view[1, 2] * z,
        view[2, 0] * x + view[2, 1] * y + view[2, 2] * z,
    )


@_inlined
def _light(x: float, y: float, z: float) -> float:
    """Sky, a main lamp at the upper right with its gleam, and a weak one from the left."""
    main = max(0.42 * x + 0.50 * y + 0.76 * z, 0.0)
    gleam = max(0.20 * x + 0.34 * y + 0.92 * z, 0.0) ** 24
    return 0.44 + 0.10 * y + 0.58 * main + 0.24 * max(-0.75 * x + 0.1 * y + 0.65 * z, 0.0) + 0.18 * gleam

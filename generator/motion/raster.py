"""A z-buffer in numba, so that frames need neither a display nor a GPU."""

from typing import Any

import numpy as np
from numba import njit

_compiled = njit(cache=True, nogil=True, fastmath=True)


@_compiled
def draw(vertices: Any, normals: Any, triangles: Any, views: Any, lens: Any, paint: int, canvas: Any) -> None:
    """Draw one mesh at each of `views`, in the eye's frame. `lens` is the focal length and the centre, in pixels.

    The canvas holds, per pixel, the inverse depth, the light that falls there, and the paint's number.
    """
    height, width = canvas.shape[:2]
    points = np.empty((len(vertices), 4), np.float32)
    for view in views:
        for index in range(len(vertices)):
            x, y, z = _turned(view, vertices[index])
            inverse = -1.0 / (z + view[2, 3])
            points[index, 0] = lens[1] + lens[0] * (x + view[0, 3]) * inverse
            points[index, 1] = lens[2] - lens[0] * (y + view[1, 3]) * inverse
            points[index, 2] = inverse
            points[index, 3] = _light(*_turned(view, normals[index]))
        for corners in triangles:
            ax, ay, az, al = _corner(points, corners[0])
            bx, by, bz, bl = _corner(points, corners[2])
            cx, cy, cz, cl = _corner(points, corners[1])
            area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
            if area <= 1e-9:
                continue  # faces away
            left, right = max(int(np.ceil(min(ax, bx, cx))), 0), min(int(max(ax, bx, cx)), width - 1)
            top, bottom = max(int(np.ceil(min(ay, by, cy))), 0), min(int(max(ay, by, cy)), height - 1)
            scale = 1.0 / area
            for row in range(top, bottom + 1):
                entered = False
                for column in range(left, right + 1):
                    u = ((cx - column) * (ay - row) - (cy - row) * (ax - column)) * scale
                    v = ((ax - column) * (by - row) - (ay - row) * (bx - column)) * scale
                    if u < -1e-5 or v < -1e-5 or u + v > 1 + 1e-5:
                        if entered:
                            break
                        continue
                    entered = True
                    depth = az + u * (bz - az) + v * (cz - az)
                    if depth > canvas[row, column, 0]:
                        canvas[row, column, 0] = depth
                        canvas[row, column, 1] = al + u * (bl - al) + v * (cl - al)
                        canvas[row, column, 2] = paint


@_compiled
def develop(canvas: Any, paints: Any, focal: float, picture: Any) -> None:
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
                    paint, gleam = paints[int(canvas[y, x, 2])], max(light - 1, 0.0)
                    light -= gleam
                    red += min(paint[0] * light + gleam, 1.0)
                    green += min(paint[1] * light + gleam, 1.0)
                    blue += min(paint[2] * light + gleam, 1.0)
            picture[row, column, 0] = int(63.75 * red)
            picture[row, column, 1] = int(63.75 * green)
            picture[row, column, 2] = int(63.75 * blue)
    canvas[:, :, 0] = 0


@_compiled
def _turned(view: Any, vector: Any) -> tuple[float, float, float]:
    x, y, z = vector[0], vector[1], vector[2]
    return (
        view[0, 0] * x + view[0, 1] * y + view[0, 2] * z,
        view[1, 0] * x + view[1, 1] * y + view[1, 2] * z,
        view[2, 0] * x + view[2, 1] * y + view[2, 2] * z,
    )


@_compiled
def _corner(points: Any, index: int) -> tuple[float, float, float, float]:
    return float(points[index, 0]), float(points[index, 1]), float(points[index, 2]), float(points[index, 3])


@_compiled
def _light(x: float, y: float, z: float) -> float:
    """Sky, a main lamp at the upper right with its gleam, and a weak one from the left."""
    main = max(0.36 * x + 0.62 * y + 0.70 * z, 0.0)
    gleam = max(0.20 * x + 0.34 * y + 0.92 * z, 0.0) ** 24
    return 0.44 + 0.10 * y + 0.58 * main + 0.24 * max(-0.75 * x + 0.1 * y + 0.65 * z, 0.0) + 0.18 * gleam

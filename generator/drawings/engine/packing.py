"""Arranging views, tables and remarks inside the frame."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations, product

from generator.drawings.engine.marks import Box

GAP = 7.0  # between any two pieces
_EDGE = 4.0  # between a piece and the frame


@dataclass(frozen=True, eq=False)
class Piece:
    """Boxes that move together. A view goes to the top left and is then centred in its room; the rest sink."""

    boxes: Sequence[Box]
    is_view: bool


def pack(frame: Box, fixed: Sequence[Box], pieces: Sequence[Piece]) -> list[complex] | None:
    """The shift of each piece, or None if they do not fit. The first piece holds the main views."""
    room = frame.grown(-_EDGE)
    if (
        sum(box.width * box.height for box in [*fixed, *(b for p in pieces for b in p.boxes)])
        > frame.width * frame.height
    ):
        return None
    main = pieces[0]
    views = [piece for piece in pieces[1:] if piece.is_view]
    others = [piece for piece in pieces[1:] if not piece.is_view]
    by_size = sorted(views, key=lambda piece: -piece.boxes[0].width * piece.boxes[0].height)
    orders = [[main, *groups[0], *groups[1]] for v in (views, by_size) for groups in permutations((others, v))]
    for order in orders:
        shifts: dict[Piece, complex] = {}
        for piece in order:
            shift = _first_fit(room, _taken(fixed, shifts), piece)
            if shift is None:
                break
            shifts[piece] = shift
        else:
            _spread(room, fixed, shifts)
            return [shifts[piece] for piece in pieces]
    return None


def _taken(fixed: Sequence[Box], shifts: dict[Piece, complex], without: Piece | None = None) -> list[Box]:
    placed = (box.moved(shift) for piece, shift in shifts.items() if piece is not without for box in piece.boxes)
    return [box.grown(GAP - 1e-6) for box in (*fixed, *placed)]


def _first_fit(room: Box, taken: list[Box], piece: Piece) -> complex | None:
    xs, ys = set(), set()
    for box in piece.boxes:
        xs |= {room.left - box.left, room.right - box.right}
        ys |= {room.bottom - box.bottom, room.top - box.top}
        for other in taken:
            xs |= {other.right - box.left + 1e-6, other.left - box.right - 1e-6}
            ys |= {other.top - box.bottom + 1e-6, other.bottom - box.top - 1e-6}
    spots = sorted(
        product(xs, ys), key=lambda spot: (spot[0] - 2 * spot[1]) if piece.is_view else (3 * spot[1] - spot[0])
    )
    inside = room.grown(1e-6)
    for x, y in spots:
        boxes = [box.moved(complex(x, y)) for box in piece.boxes]
        if all(_within(box, inside) and not any(_overlap(box, other) for other in taken) for box in boxes):
            return complex(x, y)
    return None


def _spread(room: Box, fixed: Sequence[Box], shifts: dict[Piece, complex]) -> None:
    """Slide each view to the middle of its free run, again and again, which evens the gaps out."""
    views = [piece for piece in shifts if piece.is_view]
    for _, axis, piece in product(range(12), (0, 1), reversed(views)):
        back = ahead = float("inf")
        taken = _taken(fixed, shifts, without=piece)
        for box in (box.moved(shifts[piece]) for box in piece.boxes):
            back, ahead = min(back, box[axis] - room[axis]), min(ahead, room[axis + 2] - box[axis + 2])
            for other in taken:
                if other[1 - axis] < box[3 - axis] and box[1 - axis] < other[3 - axis]:
                    if other[axis] + other[axis + 2] < box[axis] + box[axis + 2]:
                        back = min(back, box[axis] - other[axis + 2])
                    else:
                        ahead = min(ahead, other[axis] - box[axis + 2])
        shifts[piece] += (ahead - back) / 2 * 1j**axis


def _within(box: Box, room: Box) -> bool:
    return room.left <= box.left and box.right <= room.right and room.bottom <= box.bottom and box.top <= room.top


def _overlap(one: Box, other: Box) -> bool:
    return one.left < other.right and other.left < one.right and one.bottom < other.top and other.bottom < one.top

"""Roundings to the figures that people write on drawings."""

import math

_SLACK = 1e-9


def round_up(number: float, step: float = 1) -> float:
    return round(math.ceil(number / step - _SLACK) * step, 9)


def round_down(number: float, step: float = 1) -> float:
    return round(math.floor(number / step + _SLACK) * step, 9)


def round_nearest(number: float, step: float = 1) -> float:
    """Halves go up, as at school."""
    return round_down(number + step / 2, step)


def round_middle(low: float, high: float) -> float:
    """The roundest figure within a tenth of the range from its middle."""
    middle = (low + high) / 2
    for step in (1, 0.5, 0.1, 0.05, 0.01, 0.001):
        number = round_nearest(middle, step)
        if abs(number - middle) <= abs(high - low) / 10:
            return float(number)
    return middle

import numpy as np

import sizing
from generator.motion.camera import Camera
from sheets import product_of
from tasks import SMALL_CHAIN, pinned


def differing_pixels(product, covered):
    motion = product.motion(2)
    camera = Camera(product.assembly.bodies, motion.frames, motion.eye, covered)
    first, again = camera.pictures([motion.frames[0], motion.end]).astype(int)
    return np.count_nonzero(np.abs(first - again).max(axis=2) > 60)


def test_the_loop_ends_in_its_first_picture_only_because_keyways_and_holes_are_covered():
    product = product_of(sizing.solve(pinned(SMALL_CHAIN | {"ratio": 2.5}, driven__body="lightened")))
    assert differing_pixels(product, covered=True) < 100
    assert differing_pixels(product, covered=False) > 2000

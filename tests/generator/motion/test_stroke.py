import numpy as np
import pytest

import sizing
from sheets import product_of
from tasks import ACTUATOR


def test_the_stroke_goes_out_and_back_cut_open():
    product = product_of(sizing.solve(ACTUATOR | {"stroke": "20 mm", "starts": 2}))
    motion = product.motion(4)
    assert [pose["travel"] for pose in motion.poses["frames"]] == [0, 10, 20, 10]
    assert motion.poses["frames"][2]["screw_angle"] == pytest.approx(-360 * 20 / 8)
    turns = [
        np.arccos((np.trace(a[0].T @ b[0]) - 2) / 2)
        for a, b in zip(motion.keys, [*motion.keys[1:], motion.end], strict=True)
    ]
    assert max(turns) < np.pi / 2
    whole, half = (bodies[1].members[1][0].mesh for bodies in (product.assembly.bodies, motion.bodies))
    assert half.welded.volume == pytest.approx(whole.welded.volume / 2, rel=1e-3)

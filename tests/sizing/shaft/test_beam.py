"""Against closed forms, and against finite elements, which the product does not use."""

import math
from itertools import pairwise

import numpy as np
import pytest

import sizing
from tasks import GEAR_SHAFT, numbers, pinned, random_shaft, segments

E, G, RHO = 210000, 81000, 7.85e-9
I = math.pi * 40**4 / 64


def plain(*loads, end=600, **keys):
    layout = [{"bearing": "A", "at": "0 mm", "locating": True}, {"bearing": "B", "at": "600 mm"}, *loads]
    return {"kind": "shaft", "speed": "100 rpm", "layout": layout, "segments": segments(-10, 40, max(end, 610))} | keys


def test_a_load_in_the_middle():
    found = numbers(sizing.solve(plain({"load": "F", "at": "300 mm", "force": [0, "-600 N", "800 N"]})))
    assert (found["A.F_r"], found["F.M"]) == pytest.approx((500, 150))
    assert [found["F.deflection"], found["shaft.deflection"]] == pytest.approx([1000 * 600**3 / (48 * E * I)] * 2)
    assert math.radians(found["B.slope"]) == pytest.approx(1000 * 600**2 / (16 * E * I))


def test_an_overhung_load():
    found = numbers(sizing.solve(plain({"load": "F", "at": "700 mm", "force": [0, "1 kN", 0]}, end=700)))
    assert (found["A.R_y"], found["B.R_y"], found["B.M"]) == pytest.approx((1000 / 6, -7000 / 6, 100))
    assert found["F.deflection"] == pytest.approx(1000 * 100**2 * 700 / (3 * E * I))


def test_the_couple_of_an_axial_force():
    found = numbers(sizing.solve(plain({"load": "F", "at": "150 mm", "force": ["1 kN", 0, 0], "point": ["60 mm", 0]})))
    assert (found["A.R_y"], found["B.R_y"], found["A.F_a"], found["B.F_a"]) == pytest.approx((-100, 100, 1000, 0))
    assert found["F.M"] == pytest.approx(45)


def test_a_hollow_shaft_twists_and_swings_between_two_discs():
    one = {"load": "P", "at": "100 mm", "torque": "200 Nm", "inertia": "0.1 kg*m2"}
    other = {"load": "Q", "at": "500 mm", "torque": "balance", "inertia": "0.3 kg*m2"}
    found = numbers(sizing.solve(pinned(plain(one, other, bore="20 mm"), shaft__density="0 kg/m3")))
    stiffness = G * math.pi * (40**4 - 20**4) / 32 / 400 / 1000  # N·m per radian
    assert math.radians(found["shaft.twist"]) == pytest.approx(200 / stiffness)
    assert found["shaft.n_k_torsion"] == pytest.approx(30 / math.pi * math.sqrt(stiffness * (1 / 0.1 + 1 / 0.3)))
    assert found["P.W_p"] == pytest.approx(math.pi * 40**3 / 16 * (1 - 0.5**4))
    assert found["shaft.n_k"] is None


def test_critical_speeds_of_a_disc_and_of_the_bare_shaft():
    task = plain({"load": "disc", "at": "300 mm", "mass": "20 kg"})
    disc = 30 / math.pi * math.sqrt(48 * E * I / 600**3 / 0.020)
    bare = 30 * math.pi / 600**2 * math.sqrt(E * I / (RHO * math.pi * 400))
    assert numbers(sizing.solve(pinned(task, shaft__density="0 kg/m3")))["shaft.n_k"] == pytest.approx(disc)
    found = numbers(sizing.solve(task))
    assert found["shaft.n_k_own"] == pytest.approx(bare, rel=1e-3)
    assert found["shaft.n_k_dunkerley"] == pytest.approx((disc**-2 + bare**-2) ** -0.5, rel=1e-3)
    assert found["shaft.n_k_dunkerley"] < found["shaft.n_k"] < 1.01 * found["shaft.n_k_dunkerley"]


@pytest.mark.parametrize(("share", "status"), [(0.74, "ok"), (0.76, "fails"), (1.29, "fails"), (1.31, "ok")])
def test_the_band_around_the_critical_speed_is_avoided(share, status):
    task = plain({"load": "disc", "at": "300 mm", "mass": "20 kg"})
    speed = share * numbers(sizing.solve(task))["shaft.n_k"]
    assert sizing.solve(task | {"speed": f"{speed:.1f} rpm"}).checks["shaft.speed_ratio"].status == status


def finite_elements(shaft, found, loads):
    """Hermite beam elements with consistent masses. Returns the nodes, their displacements and the first frequency."""
    marks = [found[f"{name}.x"] for name in loads] + list(shaft.journals) + [segment.end for segment in shaft.segments]
    nodes = sorted({round(x, 6) for x in (shaft.start, *marks)})
    nodes = [x for a, b in pairwise(nodes) for x in (a, (a + b) / 2)] + nodes[-1:]
    K, M = np.zeros((2, 2 * len(nodes), 2 * len(nodes)))
    for index, (a, b) in enumerate(pairwise(nodes)):
        d, h, at = shaft.segment_at((a + b) / 2).d, b - a, slice(2 * index, 2 * index + 4)
        lever = np.outer(*2 * [[1, h, 1, h]])
        stiff = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        heavy = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
        K[at, at] += E * math.pi * (d**4 - shaft.bore**4) / 64 / h**3 * stiff * lever
        M[at, at] += RHO * math.pi * (d**2 - shaft.bore**2) / 4 * h / 420 * heavy * lever
    forces = np.zeros(len(K), complex)
    for name in loads:
        part = {key: found.get(f"{name}.{key}", 0) for key in ("F_x", "F_y", "F_z", "y", "z", "mass")}
        at = 2 * nodes.index(round(found[f"{name}.x"], 6))
        forces[at] += complex(part["F_y"], part["F_z"])
        forces[at + 1] -= part["F_x"] * complex(part["y"], part["z"])
        M[at, at] += part["mass"] / 1000
    free = np.setdiff1d(np.arange(len(K)), [2 * nodes.index(round(x, 6)) for x in shaft.journals])
    moves = np.zeros(len(K), complex)
    moves[free] = np.linalg.solve(K[np.ix_(free, free)], forces[free])
    omega = np.linalg.eigvals(np.linalg.solve(K[np.ix_(free, free)], M[np.ix_(free, free)])).real.max() ** -0.5
    return nodes, np.abs(moves), np.abs(K @ moves - forces), omega


@pytest.mark.parametrize("task", [GEAR_SHAFT, *map(random_shaft, (0, 1, 2, 4, 6, 8, 9, 11))])
def test_designed_shafts_agree_with_finite_elements(task):
    design = sizing.solve(task)
    found, loads = numbers(design), [entry["load"] for entry in task["layout"] if "load" in entry]
    nodes, moves, reactions, omega = finite_elements(design.parts["shaft"], found, loads)
    for name in (*loads, "A", "B"):
        at = 2 * nodes.index(round(found[f"{name}.x"], 6))
        assert math.radians(found[f"{name}.slope"]) == pytest.approx(moves[at + 1], rel=1e-4)
        own, theirs = (
            (found[f"{name}.deflection"], moves[at]) if name in loads else (found[f"{name}.F_r"], reactions[at])
        )
        assert own == pytest.approx(theirs, rel=1e-4)
    assert found["shaft.n_k"] == pytest.approx(30 / math.pi * omega, rel=2e-3)

"""Solids and sheets across the whole range. `make sweep` runs every case."""

import pytest

import sizing
from sheets import all_faults
from sizing.catalogue.bearings import bearings
from sizing.catalogue.chains import roller_chains
from sizing.text import LANGUAGES
from tasks import (
    GEAR_SHAFT,
    NOTCHED_SHAFT,
    SMALL_CHAIN,
    SPROCKET,
    pinned,
    random_pair,
    random_shaft,
    segments,
    sprocket_task,
)

CHAINS = list(roller_chains())
# Every chain at both ends of the range, and every tooth count between them with some chain.
SPROCKETS = [(chain, teeth) for chain in CHAINS for teeth in (9, 114)]
SPROCKETS += [(CHAINS[teeth * 29 % len(CHAINS)], teeth) for teeth in range(10, 114)]


@pytest.mark.sweep(SPROCKETS, sample=5)
def test_sprocket(case, tmp_path):
    design = sizing.solve(sprocket_task(*case))
    assert design.ok and all_faults(design, tmp_path, LANGUAGES[case[1] % 3]) == []


@pytest.mark.sweep(CHAINS, sample=2)
def test_drive_with_each_chain(case, tmp_path):
    pitch, index = roller_chains()[case].pitch, CHAINS.index(case)
    task = {
        "kind": "chain_drive",
        "power": f"{pitch**3 / 1e5:.5f} kW",
        "speed": "100 1/min",
        "ratio": 1 + index % 4 / 4,
    }
    design = sizing.solve(pinned(task | {"driver_teeth": 13 + index % 5}, chain__designation=case))
    assert all_faults(design, tmp_path, LANGUAGES[index % 3]) == []


@pytest.mark.parametrize(
    "task",
    [
        pinned(SMALL_CHAIN, chain__links=49),
        pinned(SPROCKET | {"teeth": 13, "bore": "30 mm"}, sprocket__L_g="47.7086 mm"),
        pinned(SPROCKET | {"teeth": 13, "bore": "30 mm"}, sprocket__L_g="49 mm", sprocket_key__count=2),
        pinned(SPROCKET | {"teeth": 35}, sprocket__holes=5),
        {"kind": "key", "torque": "1 Nm", "shaft_diameter": "7 mm"},
        {"kind": "key", "torque": "1 Nm", "shaft_diameter": "500 mm"},
        NOTCHED_SHAFT,
        GEAR_SHAFT | {"segments": segments(-15, 40, 310)},
        GEAR_SHAFT | {"lock_nuts": True},
        random_shaft(150),
    ],
    ids=[
        "cranked link",
        "flush hub",
        "short hub",
        "five holes",
        "smallest key",
        "largest key",
        "notches",
        "plain bar",
        "nuts",
        "long and crowded",
    ],
)
def test_unusual_design(task, tmp_path):
    assert all_faults(sizing.solve(task), tmp_path) == []


@pytest.mark.sweep(range(200), sample=6)
def test_random_shaft(case, tmp_path):
    design = sizing.solve(random_shaft(case))
    if design.geometry:
        assert all_faults(design, tmp_path, LANGUAGES[case % 3]) == []
    else:
        assert design.notes[-1].args["cause"].key in ("error.no_room", "error.no_retainer", "error.spacer")


@pytest.mark.sweep(bearings(), sample=4)
def test_bearing(case, tmp_path):
    task = {"kind": "bearing", "bore": f"{bearings()[case].d} mm", "radial_load": "1 N", "speed": "1 rpm"}
    assert all_faults(sizing.solve(pinned(task, bearing__designation=case)), tmp_path) == []


@pytest.mark.sweep(range(120), sample=3)
def test_random_gear_pair(case, tmp_path):
    design = sizing.solve(random_pair(case))
    assert design.geometry or not design.ok
    if design.geometry:
        assert all_faults(design, tmp_path, LANGUAGES[case // 3 % 3]) == []

"""Tasks that many tests share."""

import math
from pathlib import Path

from sizing.catalogue.chains import roller_chains

ROOT = Path(__file__).parents[2]

COURSE_CHAIN = {
    "kind": "chain_drive",
    "power": "60 kW",
    "speed": "60 1/min",
    "ratio": 2,
    "driver_teeth": 17,
    "strands": 3,
    "application_factor": 1.25,
    "lubrication": "ideal",
    "shaft_material": "Č.0745",
}
# The readings from the course's charts and tables, which differ from today's catalogues.
COURSE_READINGS = {
    "chain": {"p_N": "25.6 N/mm2", "xi_i": 1.08, "xi_a": 1},
    "driver_shaft.tau_D0": "260 N/mm2",
    "driven_shaft.tau_D0": "260 N/mm2",
}
COURSE_CHOICES = {
    "chain.designation": "40B-3",
    "chain.F_M": "1200 kN",
    "chain.q": "48 kg/m",
    "chain.P_0": "125 kW",
    "chain.g_1": "60 mm",
    "driver": {"r_1": "20 mm", "r_2": "100 mm", "chi": "120 deg", "d_a": "375 mm", "r_3": "100 mm", "r_4": "2 mm"},
    "driven": {"r_1": "20 mm", "r_2": "200 mm", "chi": "130 deg", "d_a": "710 mm", "r_3": "100 mm", "r_4": "2 mm"},
    "driver_shaft.d": "100 mm",
    "driven_shaft.d": "160 mm",
}
PRINTED_CHAIN = COURSE_CHAIN | {"adopt": COURSE_READINGS | COURSE_CHOICES}
COURSE_KEY = {
    "kind": "key",
    "power": "18 kW",
    "speed": "900 1/min",
    "shaft_diameter": "50 mm",
    "application_factor": 1.25,
    "hub_material": "cast iron",
}
SPROCKET = {"kind": "sprocket", "chain": "16B-2", "teeth": 21, "bore": "45 mm"}
SMALL_SPROCKET = {"kind": "sprocket", "chain": "12B-1", "teeth": 11, "bore": "20 mm"}
SMALL_CHAIN = {
    "kind": "chain_drive",
    "power": "0.75 kW",
    "speed": "200 1/min",
    "ratio": 1.5,
    "driver_teeth": 14,
    "strands": 1,
    "centre_distance": "300 mm",
}


def pinned(task, **pins):
    """`driver__d_a="375 mm"` pins driver.d_a."""
    return task | {"adopt": task.get("adopt", {}) | {name.replace("__", "."): pin for name, pin in pins.items()}}


def numbers(design):
    return {name: value.value for name, value in design.values.items()}


def sprocket_task(chain, teeth):
    """With a bore that leaves room for the hub."""
    pitch = roller_chains()[chain].pitch
    room = pitch / math.tan(math.pi / teeth) - 1.2 * pitch - 1
    return {"kind": "sprocket", "chain": chain, "teeth": teeth, "bore": f"{max(7, int(min(room / 1.7, 3 * pitch)))} mm"}

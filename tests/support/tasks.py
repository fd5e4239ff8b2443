"""Tasks that many tests share."""

import math
import random
import tomllib
from pathlib import Path

from sizing.catalogue.belts import pulley_diameters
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


GEAR_SHAFT = {
    "kind": "shaft",
    "material": "C45",
    "speed": "500 1/min",
    "layout": [
        {"bearing": "A", "at": "0 mm", "locating": True},
        {
            "load": "gear",
            "at": "80 mm",
            "width": "50 mm",
            "force": ["1100 N", "-1900 N", "5000 N"],
            "point": ["60 mm", "0 mm"],
        },
        {"bearing": "B", "at": "200 mm"},
        {"load": "coupling", "at": "280 mm", "width": "60 mm", "torque": "balance"},
    ],
}


def segments(*sizes):
    """From the start, then each segment's diameter and end in turn."""
    places, diameters = sizes[::2], sizes[1::2]
    return [
        {"from": f"{a} mm", "to": f"{b} mm", "diameter": f"{d} mm"}
        for a, b, d in zip(places, places[1:], diameters, strict=False)
    ]


# Every notch that a given shaft can have.
NOTCHED_SHAFT = GEAR_SHAFT | {
    "bore": "10 mm",
    "segments": [
        segments(-30, 40, -12)[0] | {"thread": "1.5 mm"},
        *segments(-12, 45, 12, 56, 110),
        segments(110, 64, 150)[0],
        segments(150, 54, 190)[0] | {"radius": "3 mm"},
        segments(190, 45, 240)[0],
        segments(240, 40, 312)[0] | {"spline": {"count": 8, "root": "36 mm", "width": "7 mm"}},
    ],
    "ring_grooves": ["215 mm"],
    "cross_holes": [{"at": "130 mm", "diameter": "8 mm"}],
}


def random_shaft(seed):
    """Two bearings and up to four loads, between them or overhung, sized for a shaft of 15 to 200 mm."""
    rng = random.Random(seed)
    d = 13 * (160 / 13) ** rng.random()
    loads = rng.randint(1, 4)
    order = ["bearing", "bearing", *["load"] * loads]
    rng.shuffle(order)
    driving = rng.sample(range(loads), 2) if loads > 1 and rng.random() < 0.85 else []
    torque, force = 2.6e-3 * d**3 * rng.uniform(0.3, 1), 2.2 * d**2
    layout, locating, width, load = [], rng.random() < 0.5, 0, 0
    for index, kind in enumerate(order):
        before, width = width, round(d * rng.uniform(1, 1.8)) if kind == "load" else round(0.5 * d)
        entry = {"after": f"{round((before + width) / 2 + (12 + 0.5 * d) * rng.uniform(0.7, 3.5)) * bool(index)} mm"}
        if kind == "bearing":
            locating = not locating
            entry |= {"bearing": "AB"[order[:index].count("bearing")], "locating": locating}
        else:
            parts = (
                force * rng.choice([0, 0, 0.4]) * rng.uniform(-1, 1),
                force * rng.uniform(-1, 1),
                force * rng.uniform(-1, 1),
            )
            entry |= {"load": f"L{load + 1}", "force": [f"{part:.0f} N" for part in parts]}
            if load in driving or rng.random() < 0.85:
                entry |= {"width": f"{width} mm", "mass": f"{3e-5 * d**3 * rng.random():.2f} kg"}
            if load in driving:
                entry["torque"] = "balance" if load == driving[0] else f"{torque:.0f} Nm"
            load += 1
        layout.append(entry)
    task = {"kind": "shaft", "material": rng.choice(["E295", "E335", "C45", "C60", "42CrMo4"]), "layout": layout}
    task |= {"speed": f"{round(rng.uniform(2000, 40000) / d)} rpm", "lock_nuts": rng.random() < 0.2}
    return task | ({"bore": f"{round(0.3 * d)} mm"} if rng.random() < 0.1 else {})


SCREW = {"kind": "power_screw", "force": "16 kN", "stroke": "220 mm", "speed": "25 mm/s", "material": "E295"}
ACTUATOR = SCREW | {"kind": "actuator", "bolt_class": "4.8", "bolt_count": 4}
BOLTS = {"kind": "bolted_joint", "force": "16 kN", "count": 4, "strength_class": "4.8"}
BELT_KINDS = ("v", "narrow_v", "toothed", "ribbed", "flat")
BELT = {"kind": "belt_drive", "belt": "v", "power": "5.5 kW", "speed": "1450 1/min", "ratio": 2.27}
BELT |= {"shocks": "medium", "hours_per_day": 16, "bores": ["32 mm", "44 mm"]}


def belt_task(section, body):
    """A drive with that section whose driven pulley has that body, with a power that one or two belts carry."""
    kind = {"S": "narrow_v", "T": "toothed", "P": "ribbed", "f": "flat"}.get(section[0], "v")
    if kind == "toothed":
        name, small = "z", {"T2.5": 30, "T20": 22}.get(section, 20)
        d = small * float(section[1:]) / math.pi
    else:
        name, small = "d_e" if kind == "ribbed" else "d_w", 63 if kind == "flat" else pulley_diameters(section)[2]
        d = small
    large = {"solid": 1.2 * d, "web": max(min(2.5 * d, 390), 1.2 * d, 70), "spokes": max(1.6 * d, 410)}[body]
    bores = [f"{max(7, round(d / 5))} mm", f"{max(8, round(large / 8))} mm"]
    task = BELT | {
        "belt": kind,
        "power": f"{d**2.6 / 4e5 * (4 if (section, body) == ('PJ', 'spokes') else 1):.5f} kW",
        "speed": "600 rpm",
        "ratio": large / d,
        "bores": bores,
    }
    pins = {f"driver.{name}": small if name == "z" else f"{small} mm", "driven.body": body}
    return task | {"adopt": pins | ({} if kind == "flat" else {"belt.section": section})}


GEARS = {"kind": "gear_pair", "power": "4 kW", "speed": "960 1/min"}
PAIRS = {
    "spur": GEARS | {"type": "cylindrical", "teeth": [24, 53], "module": "3 mm"},
    "helical": GEARS | {"type": "cylindrical", "teeth": [21, 47], "module": "3 mm", "helix_angle": "15 deg"},
    "cut pinion": GEARS | {"type": "cylindrical", "teeth": [13, 40], "module": "2.5 mm", "helix_angle": "20 deg"},
    "bevel": GEARS | {"type": "bevel", "teeth": [22, 35], "mean_module": "3.5 mm"},
    "cut bevel": GEARS | {"type": "bevel", "teeth": [13, 39], "mean_module": "3 mm"},
    "worm": GEARS | {"type": "worm", "teeth": [2, 40], "module": "5 mm", "power": "2 kW"},
}


def variant(letter, shaft):
    """A filled task of one of the assignment's two schemes."""
    task = tomllib.loads((ROOT / "examples" / f"drive_{letter}.toml").read_text(encoding="utf-8"))
    return task | {"detail": [shaft]}


VARIANTS = [("a", "V3"), ("a", "V5"), ("b", "V2"), ("b", "V5")]


def random_pair(seed):
    """Of any type, from a module of 1 to 12 mm, loaded about as much as its module carries."""
    rng = random.Random(seed)
    kind, m = ("cylindrical", "bevel", "worm")[seed % 3], rng.choice([1, 1.25, 1.6, 2, 2.5, 4, 5, 8, 12])
    first = rng.randint(12, 40)
    task = {"kind": "gear_pair", "type": kind, "teeth": [first, round(first * rng.uniform(0.6, 4))], "speed": "700 rpm"}
    task |= {"mean_module" if kind == "bevel" else "module": f"{m} mm", "hand": rng.choice(["left", "right"])}
    size = m * first
    if kind == "cylindrical":
        task |= {"helix_angle": f"{rng.choice([0, 8, 20, 35])} deg", "round_centre_distance": rng.random() < 0.5}
    if kind == "worm":
        task |= {"teeth": [rng.randint(1, 4), rng.randint(24, 70)], "diameter_factor": rng.choice([7, 9, 12, 18])}
        size = 8 * m
    return task | {"power": f"{size**3 * rng.uniform(3e-6, 1.2e-5):.5f} kW"}

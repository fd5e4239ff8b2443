"""The hands of the helices, chosen so that the axial forces on each shaft oppose each other."""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import product

from sizing.drive.balance import Balance
from sizing.drive.tree import Stage, Tree
from sizing.gear.dimensions import PRESSURE_ANGLE

_DETAILED = 10.0  # how much more a shaft counts that is designed


def choose_hands(tree: Tree, balance: Balance, apexes: Mapping[str, int]) -> dict[str, int]:
    """Of each stage's driving gear. A worm is right-handed. `apexes` are those of bevel gears, where they are known."""
    sense = -1 if tree.task.rotation == "ccw" else 1
    helical = [stage for stage in tree.stages if stage.kind == "cylindrical" and stage.keys.helix_angle]
    leaders = [stage for stage in helical if tree.train_of(stage)[0] is stage]
    thrusts = {stage: _thrusts(stage, balance) for stage in tree.stages if stage.gears}

    def hands_of(choice: tuple[int, ...]) -> dict[str, int]:
        of_gear = {stage.gears[0]: hand for stage, hand in zip(leaders, choice, strict=True)}
        for stage in helical:
            of_gear[stage.gears[1]] = -of_gear[stage.gears[0]]
        return {stage.name: of_gear.get(stage.gears[0], 1) for stage in thrusts}

    def left_over(hands: dict[str, int]) -> float:
        net: dict[str, float] = defaultdict(float)
        for stage, forces in thrusts.items():
            hand = hands[stage.name] * sense
            signs = (
                [-apexes.get(gear, 0) for gear in stage.gears]
                if stage.kind == "bevel"
                else [hand, -hand if stage.kind == "worm" else hand]
            )
            for shaft, sign, force in zip((stage.keys.source, stage.keys.to), signs, forces, strict=True):
                net[shaft] += sign * force
        return round(
            sum(abs(force) * (_DETAILED if shaft in tree.task.detail else 1) for shaft, force in net.items()), 6
        )

    return min(map(hands_of, product((1, -1), repeat=len(leaders))), key=left_over)


def _thrusts(stage: Stage, balance: Balance) -> tuple[float, float]:
    """About the axial force on each gear, at the given module."""
    keys, (z_1, z_2) = stage.keys, (balance.z[gear].raw for gear in stage.gears)
    force = 2 * balance.T[stage.name].raw / (keys.module or keys.mean_module or 1)
    if stage.kind == "worm":
        return force * balance.eta[stage.name].raw / z_1, force / keys.diameter_factor
    if stage.kind == "bevel":
        across = force / z_1 * math.tan(PRESSURE_ANGLE) / math.hypot(z_1, z_2)
        return across * z_1, across * z_2
    return (force / z_1 * math.sin(math.radians(keys.helix_angle)),) * 2

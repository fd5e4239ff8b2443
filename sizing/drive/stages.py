"""Each stage, sized from the balance."""

from collections.abc import Mapping
from dataclasses import dataclass

from sizing.belt import family
from sizing.belt.choice import belt_scopes, size_belt
from sizing.belt.dimensions import BeltDrive
from sizing.chain.body import shortest_hub, size_body
from sizing.chain.choice import Chosen, choose_chain, shaft_pull, write_given
from sizing.chain.dimensions import Sprocket
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.units import KW, NM
from sizing.drive.balance import Balance, gear_scope, stage_scope
from sizing.drive.tree import Stage, Tree
from sizing.gear.dimensions import Teeth
from sizing.gear.mesh import Duty, Pair
from sizing.gear.task import given_module, size_pair
from sizing.key.ladder import Ladder
from sizing.key.seat import KeyedSeat, size_seat
from sizing.task.service import Conditions
from sizing.text import Text

_GEAR_WIDTH = 22.0  # the smaller gear is 3 mm wider, so both are within the assignment's 20 to 25 mm

Seats = tuple[KeyedSeat | None, KeyedSeat | None]


@dataclass(frozen=True)
class Wheel:
    """A pulley or sprocket, as its shaft sees it."""

    bore: float
    width: float
    radius: float
    least_hub: float
    hub_material: str


@dataclass(frozen=True)
class Flexible:
    made: BeltDrive | tuple[Sprocket, Sprocket]
    ratio: Value
    pull: Value
    wheels: tuple[Wheel, Wheel]


def size_flexible(
    calc: Calc, tree: Tree, stage: Stage, balance: Balance, conditions: Conditions, seats: Seats
) -> Flexible:
    """One that carries all the motor's power is sized for the installed power."""
    s, P = stage_scope(calc, stage), balance.P[stage.name]
    s.heading(
        Text(
            "heading.of_stage",
            name=stage.name,
            kind=Text(f"heading.{stage.keys.belt}_belt" if stage.keys.belt else "kind.chain_drive"),
        ),
        2,
    )
    if all(stage in tree.path_to(shaft) for shaft in tree.consumers.values()):
        motor = tree.task.motor.shaft
        share = balance.installed if stage.keys.source == motor else P * balance.installed / balance.P[motor]
        P = s.derive("P_sized", share, KW, symbol="P_1", source=Text("rule.installed"))
    return (_belt if stage.keys.belt else _chain)(s, tree, stage, balance, conditions, P, seats)


def _belt(
    s: Calc, tree: Tree, stage: Stage, balance: Balance, conditions: Conditions, P: Value, seats: Seats
) -> Flexible:
    keys, scopes = stage.keys, belt_scopes(s, stage.name, f"{stage.name}_driver", f"{stage.name}_driven")
    assert keys.belt and keys.bores
    first, second = (seat.d.raw if seat else bore for seat, bore in zip(seats, keys.bores, strict=True))
    C_A = conditions.belt_factor(scopes.belt, keys.belt == "toothed")
    duty = family.Duty(
        P,
        balance.n[keys.source],
        balance.i[stage.name],
        C_A,
        conditions.K_A,
        (first, second),
        keys.centre_distance,
        seats,
    )
    made = size_belt(scopes, duty, keys.belt, tree.task, keys.fatigue)
    one, other = (
        Wheel(bore, p.rim.width, p.rim.outside / 2, p.core.b_g, "cast iron")
        for bore, p in zip(keys.bores, (made.driver, made.driven), strict=True)
    )
    return Flexible(made, s.written("i_actual"), s.written("F_R"), (one, other))


def _chain(
    s: Calc, tree: Tree, stage: Stage, balance: Balance, conditions: Conditions, P: Value, seats: Seats
) -> Flexible:
    keys, task = stage.keys, tree.task
    driver, driven = (s.scope(f"{stage.name}_{end}", "sprocket", Text(f"part.{end}")) for end in ("driver", "driven"))
    given = write_given(s, driver, driven, keys, P, balance.n[keys.source], balance.i[stage.name], conditions.K_A)

    def finish(chosen: Chosen) -> Flexible:
        assert keys.bores
        made, wheels = [], []
        for scope, teeth, bore, seat in zip((driver, driven), chosen.teeth, keys.bores, seats, strict=True):
            scope.heading(Text("heading.body"), 2)
            key, shortest = (
                scope.scope(f"{scope.prefix}_key", "key", Text("part.key_of", name=scope.owner)),
                shortest_hub(scope, teeth),
            )
            if seat is None:
                T = key.derive("T", conditions.K_A * chosen.forces.F_t * scope.written("d") / 2, NM)
                seat = size_seat(
                    scope, "bore", bore, Ladder(scope, key, task.key_standard, shortest_hub=shortest), T, task
                )
            made.append(
                size_body(scope, chosen.links, teeth, seat, keys.sprocket_material, keys.origin("sprocket_material"))
            )
            wheels.append(Wheel(bore, chosen.links.chain.l_pin, teeth.gap.d_a / 2, shortest.raw, "steel"))
        return Flexible((made[0], made[1]), given.duty.i, shaft_pull(s, chosen), (wheels[0], wheels[1]))

    return choose_chain(given, finish)


def size_gears(
    calc: Calc,
    tree: Tree,
    stage: Stage,
    balance: Balance,
    K_A: Value,
    hand: int,
    least_module: float,
    known: Mapping[str, Teeth],
) -> Pair:
    """`known` are the gears that earlier stages have settled."""
    task, keys, mesh, (first, second) = tree.task, stage.keys, stage_scope(calc, stage), stage.gears
    mesh.heading(Text("heading.of_stage", name=stage.name, kind=Text(f"heading.{stage.kind}_gears")), 2)

    def both_flanks(gear: str) -> bool:
        return task.rotation == "reversing" or len({one.gears.index(gear) for one in tree.meshes_of(gear)}) > 1

    duty = Duty(
        mesh,
        (gear_scope(calc, first), gear_scope(calc, second)),
        (balance.z[first], balance.z[second]),
        balance.T[stage.name],
        balance.n[keys.source],
        K_A,
        given_module(keys, stage.kind),
        task.gear_material,
        task.gear_hardening,
        (both_flanks(first), both_flanks(second)),
        keys.face_width or (_GEAR_WIDTH if stage.kind == "cylindrical" else None),
        least_module,
        (known.get(first), known.get(second)),
    )
    return size_pair(stage.kind, duty, keys, hand, rounded=True, efficiency=balance.eta[stage.name])

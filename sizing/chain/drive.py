"""The kind `chain_drive`: the chain, both sprockets, and their seats and keys."""

from dataclasses import dataclass
from typing import Annotated

from sizing.bearing.rating import Service
from sizing.catalogue.chains import RollerChain, lubrication_factors
from sizing.catalogue.steels import Steel, find_steel, steel_names
from sizing.chain.body import size_body
from sizing.chain.capacity import Duty, Forces, check_strength, check_wear, rated_power
from sizing.chain.dimensions import ChainDrive, Sprocket
from sizing.chain.layout import Layout, Wheels, lay_out, mount
from sizing.chain.links import ChainValues, candidates, name_chain, size_links
from sizing.chain.shafts import ShaftDuty, design_shaft
from sizing.chain.teeth import FEWEST_TEETH, MOST_TEETH, pitch_diameter, require_teeth, size_teeth
from sizing.core.calc import Calc, pins_of
from sizing.core.entries import Check, Value
from sizing.core.errors import TaskError, at_key
from sizing.core.formula import PI, Const, cos
from sizing.core.rounding import round_nearest
from sizing.core.selection import select
from sizing.core.units import DEG, HOUR, KW, M_S2, MM, NM, ONE, PER_S, PERCENT, RPM, N
from sizing.key.task import KeyKeys
from sizing.shaft.dimensions import ShaftAssembly
from sizing.task.schema import Length, Life, Power, Speed, SteelName, count, one_of, quantity
from sizing.text import Amount, Text


class ChainDriveTask(KeyKeys):
    power: Power
    speed: Speed
    ratio: Annotated[float, quantity(ONE)]
    driver_teeth: Annotated[int, count(FEWEST_TEETH, MOST_TEETH)] | None = None
    strands: Annotated[int, count(1, 3)] | None = None
    series: Annotated[str, one_of(lambda: ("B", "A"))] = "B"
    centre_distance: Length | None = None
    lubrication: Annotated[str, one_of(lubrication_factors)] = "good"
    life: Life = 15000.0
    bearing_life: Life | None = None
    shaft_material: SteelName = "E335"
    sprocket_material: SteelName = "C45"


TASK = ChainDriveTask


@dataclass(frozen=True)
class _Given:
    task: ChainDriveTask
    duty: Duty
    z_1: Value
    z_2: Value
    steel: Steel
    bearing_life: Value


@dataclass(frozen=True)
class _Sized:
    wheels: Wheels
    layout: Layout
    driver: Sprocket
    driven: Sprocket
    shafts: tuple[ShaftAssembly, ShaftAssembly]


def calculate(calc: Calc, task: ChainDriveTask) -> ChainDrive:
    chain = calc.scope("chain")
    given = _write_given(calc, task)
    any_series = "series" not in task.model_fields_set and "chain.designation" in calc.record.pins
    allowed = candidates(
        chain, lambda listed: (any_series or listed.series == task.series) and task.strands in (None, listed.strands)
    )
    if len(allowed) > 1 and (figures := [n for n in ("F_M", "q", "P_0", "A") if chain.full(n) in calc.record.pins]):
        calc.note(Text("note.pins_without_chain", pins=", ".join(map(chain.full, figures))))
    calc.heading(Text("heading.chain"))
    sized = select(
        calc,
        allowed,
        lambda listed: _size_drive(calc, given, listed),
        name=lambda listed: listed.designation,
        decides=_depends_on_chain,
        show_last=True,
        screen=lambda listed: _size_chain(calc, given, listed),
    )
    calc.heading(Text("heading.mounting"))
    linkage, sag = mount(chain, sized.wheels, sized.layout)
    power, speed = given.duty.P.raw / KW.scale, given.duty.n_1.raw / RPM.scale
    drive = ChainDrive(
        sized.driver.chain, sized.driver, sized.driven, *sized.shafts, linkage, sized.layout.a.raw, sag, power, speed
    )
    calc.figure("chain_layout", drive)
    calc.heading(Text("heading.polygon"))
    chain.derive("ripple", 1 - cos(Const(180, DEG) / sized.wheels.z_1), PERCENT, symbol="delta")
    calc.figure("chain_speed", drive)
    return drive


def _depends_on_chain(check: Check) -> bool:
    return check.name.startswith("chain.") or check.name.endswith(".d_s")


def _write_given(calc: Calc, task: ChainDriveTask) -> _Given:
    chain, driver, driven = calc.scope("chain"), calc.scope("driver", "sprocket"), calc.scope("driven", "sprocket")
    calc.heading(Text("heading.given"))
    P = chain.given("P", task, "power", KW)
    n_1 = driver.given("n", task, "speed", RPM, symbol="n_1")
    i = chain.given("i", task, "ratio")
    if task.driver_teeth:
        z_1 = driver.given("z", task, "driver_teeth", symbol="z_1")
    else:
        z_1 = driver.default("z", _usual_teeth(i.raw), symbol="z_1", source=Text("rule.driver_teeth"))
    K_A = chain.given("K_A", task, "application_factor")
    lubrication = chain.word(
        "lubrication", task.lubrication, task.origin("lubrication"), lubrication_factors(), translated=True
    )
    life = chain.given("life_req", task, "life", HOUR, symbol="t_0")
    bearing_life = chain.state(
        "bearing_life", task.bearing_life or life.raw / HOUR.scale, HOUR, task.origin("bearing_life"), symbol="L_h"
    )
    steel = chain.word("shaft_material", task.shaft_material, task.origin("shaft_material"), steel_names())

    calc.heading(Text("heading.ratio"))
    exact = driven.derive("z_exact", i * z_1, symbol="z_2r")
    z_2 = driven.rounded("z", exact, lambda z: max(int(round_nearest(z)), 1), symbol="z_2", source=Text("rule.whole"))
    if not pins_of(z_1, z_2) and not FEWEST_TEETH <= min(z_1.raw, z_2.raw) <= max(z_1.raw, z_2.raw) <= MOST_TEETH:
        cause = Text("error.ratio_teeth", z_1=z_1.shown, z_2=z_2.shown, low=FEWEST_TEETH, high=MOST_TEETH)
        raise TaskError(at_key("ratio", cause))
    require_teeth(driver, z_1)
    require_teeth(driven, z_2)
    i_actual = chain.derive("i_actual", z_2 / z_1, symbol="u", exact=True)
    n_2 = driven.derive("n", n_1 / i_actual, RPM, symbol="n_2")
    return _Given(
        task, Duty(P, n_1, n_2, i_actual, K_A, lubrication, life), z_1, z_2, find_steel(str(steel.value)), bearing_life
    )


def _usual_teeth(ratio: float) -> int:
    """19 on the small sprocket, for which chains are rated; fewer if the large one would get over 114."""
    small = max(min(19, int(114 / max(ratio, 1 / ratio))), FEWEST_TEETH)
    return small if ratio >= 1 else int(round_nearest(small / ratio))


def _size_chain(calc: Calc, given: _Given, listed: RollerChain) -> tuple[Wheels, Layout, Forces, ChainValues]:
    chain, driver, driven = calc.scope("chain"), calc.scope("driver", "sprocket"), calc.scope("driven", "sprocket")
    task, duty = given.task, given.duty
    strands, p = name_chain(chain, listed, "computed", "given" if task.strands else "table")
    d_1, d_2 = pitch_diameter(driver, p, given.z_1, "d_1"), pitch_diameter(driven, p, given.z_2, "d_2")
    wheels = Wheels(p, given.z_1, given.z_2, d_1, d_2)
    calc.heading(Text("heading.chain_layout"), 2)
    layout = lay_out(chain, wheels, task.centre_distance)
    if task.centre_distance and abs(layout.a.raw - task.centre_distance) > 0.05:
        calc.note(Text("note.distance_changed", given=Amount(task.centre_distance, MM), value=layout.a.shown))
    calc.heading(Text("heading.chain_rating"), 2)
    P_0 = rated_power(chain, listed, wheels, duty)
    calc.heading(Text("heading.chain_strength"), 2)
    forces = check_strength(chain, listed, wheels, duty)
    check_wear(chain, listed, wheels, layout, duty, forces, P_0)
    chain.headline("designation", "p", "links", "a", "v", "F_t", "life")
    calc.heading(Text("heading.chain_sizes"), 2)
    return wheels, layout, forces, size_links(chain, listed, strands, p, forces.q)


def _size_drive(calc: Calc, given: _Given, listed: RollerChain) -> _Sized:
    chain, driver, driven = calc.scope("chain"), calc.scope("driver", "sprocket"), calc.scope("driven", "sprocket")
    task, duty = given.task, given.duty
    wheels, layout, forces, links = _size_chain(calc, given, listed)
    calc.heading(Text("heading.driver"))
    driver_teeth = size_teeth(driver, links, given.z_1, wheels.d_1)
    calc.heading(Text("heading.driven"))
    driven_teeth = size_teeth(driven, links, given.z_2, wheels.d_2)

    calc.heading(Text("heading.shaft_loads"))
    first, second = calc.scope("driver_shaft", "shaft"), calc.scope("driven_shaft", "shaft")
    omega = first.derive("omega", 2 * PI * duty.n_1, PER_S, symbol="omega_1", departure=Text("departure.omega"))
    T_1 = first.derive("T", duty.P / omega, NM, symbol="T_1")
    eta = chain.default("eta", 0.99)
    chain.require(eta.raw <= 1, Text("error.efficiency"), eta)
    T_2 = second.derive("T", eta * T_1 * duty.i, NM, symbol="T_2")
    hanging = forces.q * Const(9.81, M_S2) * layout.a / (8 * Const(1, PERCENT))
    F_f = chain.derive("F_f", hanging, N, basis="recalled", source=Text("rule.hanging"))
    pull = chain.derive("F_shaft", forces.F_t + 2 * F_f, N, symbol="F_v")

    made = []
    for sprocket, shaft, teeth, n, T in (
        (driver, first, driver_teeth, duty.n_1, T_1),
        (driven, second, driven_teeth, duty.n_2, T_2),
    ):
        calc.heading(Text(f"heading.{shaft.prefix}"))
        sprocket.headline("z", "d", "d_a")
        loads = ShaftDuty(Service(n, duty.K_A, given.bearing_life), T, pull, given.steel, task)
        assembly, seat = design_shaft(shaft, sprocket, loads, links, teeth)
        calc.heading(Text("heading.body"), 2)
        made.append(
            (
                size_body(sprocket, links, teeth, seat, task.sprocket_material, task.origin("sprocket_material")),
                assembly,
            )
        )
    (small, driver_shaft), (large, driven_shaft) = made
    reach = sum(max(_reach(shaft), sprocket.gap.d_a / 2) for sprocket, shaft in made)
    a_housings = chain.state("a_housings", reach + 2, MM, symbol="a_k", source=Text("rule.housings"), exact=True)
    chain.check(a_housings, at_most=layout.a, advice=Text("advice.too_close"), vital=True, minor=True)
    return _Sized(wheels, layout, small, large, (driver_shaft, driven_shaft))


def _reach(shaft: ShaftAssembly) -> float:
    return max(support.housing.outside / 2 for support in shaft.supports if support.housing)

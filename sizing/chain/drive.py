"""The kind `chain_drive`: the chain, both sprockets, and their seats and keys."""

from dataclasses import dataclass
from typing import Annotated

from sizing.bearing.rating import Service
from sizing.catalogue.steels import Steel, find_steel, steel_names
from sizing.chain.body import size_body
from sizing.chain.choice import ChainKeys, Chosen, Given, choose_chain, shaft_pull, write_given
from sizing.chain.dimensions import ChainDrive, Sprocket
from sizing.chain.layout import mount
from sizing.chain.shafts import ShaftDuty, design_shaft
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, cos
from sizing.core.units import DEG, HOUR, KW, MM, NM, ONE, PER_S, PERCENT, RPM
from sizing.key.task import KeyKeys
from sizing.shaft.dimensions import ShaftAssembly
from sizing.task.schema import Life, Power, Speed, SteelName, quantity
from sizing.text import Text


class ChainDriveTask(ChainKeys, KeyKeys):
    power: Power
    speed: Speed
    ratio: Annotated[float, quantity(ONE)]
    bearing_life: Life | None = None
    shaft_material: SteelName = "E335"


TASK = ChainDriveTask


@dataclass(frozen=True)
class _Sized:
    chosen: Chosen
    sprockets: tuple[Sprocket, Sprocket]
    shafts: tuple[ShaftAssembly, ShaftAssembly]


def calculate(calc: Calc, task: ChainDriveTask) -> ChainDrive:
    chain, driver, driven = calc.scope("chain"), calc.scope("driver", "sprocket"), calc.scope("driven", "sprocket")
    calc.heading(Text("heading.given"))
    P, n_1 = chain.given("P", task, "power", KW), driver.given("n", task, "speed", RPM, symbol="n_1")
    i, K_A = chain.given("i", task, "ratio"), chain.given("K_A", task, "application_factor")
    hours = task.bearing_life or chain.pinned("life_req", HOUR) or task.life
    life = chain.state("bearing_life", hours, HOUR, task.origin("bearing_life"), symbol="L_h")
    steel = find_steel(
        str(chain.word("shaft_material", task.shaft_material, task.origin("shaft_material"), steel_names()).value)
    )
    given = write_given(chain, driver, driven, task, P, n_1, i, K_A)

    calc.heading(Text("heading.chain"))
    sized = choose_chain(given, lambda chosen: _size_shafts(given, chosen, task, steel, life))
    wheels, layout = sized.chosen.wheels, sized.chosen.layout
    calc.heading(Text("heading.mounting"))
    linkage, sag = mount(chain, wheels, layout)
    power, speed = P.raw / KW.scale, n_1.raw / RPM.scale
    drive = ChainDrive(
        sized.chosen.links.chain, *sized.sprockets, *sized.shafts, linkage, layout.a.raw, sag, power, speed
    )
    calc.figure("chain_layout", drive)
    calc.heading(Text("heading.polygon"))
    chain.derive("ripple", 1 - cos(Const(180, DEG) / wheels.z_1), PERCENT, symbol="delta")
    calc.figure("chain_speed", drive)
    return drive


def _size_shafts(given: Given, chosen: Chosen, task: ChainDriveTask, steel: Steel, life: Value) -> _Sized:
    calc = chain = given.chain
    driver, driven, duty, links, layout = given.driver, given.driven, given.duty, chosen.links, chosen.layout
    driver_teeth, driven_teeth = chosen.teeth
    calc.heading(Text("heading.shaft_loads"))
    first, second = calc.scope("driver_shaft", "shaft"), calc.scope("driven_shaft", "shaft")
    omega = first.derive("omega", 2 * PI * duty.n_1, PER_S, symbol="omega_1", departure=Text("departure.omega"))
    T_1 = first.derive("T", duty.P / omega, NM, symbol="T_1")
    eta = chain.default("eta", 0.99)
    chain.require(eta.raw <= 1, Text("error.efficiency"), eta)
    T_2 = second.derive("T", eta * T_1 * duty.i, NM, symbol="T_2")
    pull = shaft_pull(chain, chosen)

    made = []
    for sprocket, shaft, teeth, n, T in (
        (driver, first, driver_teeth, duty.n_1, T_1),
        (driven, second, driven_teeth, duty.n_2, T_2),
    ):
        calc.heading(Text(f"heading.{shaft.prefix}"))
        sprocket.headline("z", "d", "d_a")
        loads = ShaftDuty(Service(n, duty.K_A, life), T, pull, steel, task)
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
    return _Sized(chosen, (small, large), (driver_shaft, driven_shaft))


def _reach(shaft: ShaftAssembly) -> float:
    return max(support.housing.outside / 2 for support in shaft.supports if support.housing)

"""Choosing a chain and the teeth of its sprockets, for a drive of its own or a stage of a larger one."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, TypeVar

from sizing.catalogue.chains import RollerChain, lubrication_factors
from sizing.chain.capacity import Duty, Forces, check_strength, check_wear, rated_power
from sizing.chain.layout import Layout, Wheels, lay_out
from sizing.chain.links import ChainValues, candidates, name_chain, size_links
from sizing.chain.teeth import FEWEST_TEETH, MOST_TEETH, Teeth, pitch_diameter, require_teeth, size_teeth
from sizing.core.calc import Calc, pins_of
from sizing.core.entries import Value
from sizing.core.errors import TaskError, at_key
from sizing.core.formula import Const
from sizing.core.rounding import round_nearest
from sizing.core.selection import select
from sizing.core.units import HOUR, M_S2, MM, PERCENT, RPM, N
from sizing.task.schema import Length, Life, SteelName, Table, count, one_of
from sizing.text import Amount, Text

Result = TypeVar("Result")


class ChainKeys(Table):
    driver_teeth: Annotated[int, count(FEWEST_TEETH, MOST_TEETH)] | None = None
    strands: Annotated[int, count(1, 3)] | None = None
    series: Annotated[str, one_of(lambda: ("B", "A"))] = "B"
    centre_distance: Length | None = None
    lubrication: Annotated[str, one_of(lubrication_factors)] = "good"
    life: Life = 15000.0
    sprocket_material: SteelName = "C45"


@dataclass(frozen=True)
class Given:
    chain: Calc
    driver: Calc
    driven: Calc
    keys: ChainKeys
    duty: Duty
    z_1: Value
    z_2: Value


@dataclass(frozen=True)
class Chosen:
    wheels: Wheels
    layout: Layout
    forces: Forces
    links: ChainValues
    teeth: tuple[Teeth, Teeth]


def write_given(
    chain: Calc, driver: Calc, driven: Calc, keys: ChainKeys, P: Value, n_1: Value, i: Value, K_A: Value
) -> Given:
    if keys.driver_teeth:
        z_1 = driver.given("z", keys, "driver_teeth", symbol="z_1")
    else:
        z_1 = driver.default("z", _usual_teeth(i.raw), symbol="z_1", source=Text("rule.driver_teeth"))
    lubrication = chain.word(
        "lubrication", keys.lubrication, keys.origin("lubrication"), lubrication_factors(), translated=True
    )
    life = chain.given("life_req", keys, "life", HOUR, symbol="t_0")
    exact = driven.derive("z_exact", i * z_1, symbol="z_2r")
    z_2 = driven.rounded("z", exact, lambda z: max(int(round_nearest(z)), 1), symbol="z_2", source=Text("rule.whole"))
    if not pins_of(z_1, z_2) and not FEWEST_TEETH <= min(z_1.raw, z_2.raw) <= max(z_1.raw, z_2.raw) <= MOST_TEETH:
        cause = Text("error.ratio_teeth", z_1=z_1.shown, z_2=z_2.shown, low=FEWEST_TEETH, high=MOST_TEETH)
        raise TaskError(at_key("ratio", cause))
    require_teeth(driver, z_1)
    require_teeth(driven, z_2)
    i_actual = chain.derive("i_actual", z_2 / z_1, symbol="u", exact=True)
    n_2 = driven.derive("n", n_1 / i_actual, RPM, symbol="n_2")
    return Given(chain, driver, driven, keys, Duty(P, n_1, n_2, i_actual, K_A, lubrication, life), z_1, z_2)


def _usual_teeth(ratio: float) -> int:
    """19 on the small sprocket, for which chains are rated; fewer if the large one would get over 114."""
    small = max(min(19, int(114 / max(ratio, 1 / ratio))), FEWEST_TEETH)
    return small if ratio >= 1 else int(round_nearest(small / ratio))


def choose_chain(given: Given, finish: Callable[[Chosen], Result]) -> Result:
    """`finish` sizes the hubs, for which the teeth have to leave room."""
    chain, keys = given.chain, given.keys
    any_series = "series" not in keys.model_fields_set and chain.full("designation") in chain.record.pins
    allowed = candidates(
        chain, lambda listed: (any_series or listed.series == keys.series) and keys.strands in (None, listed.strands)
    )
    chain.offer("designation", (listed.designation for listed in allowed))
    if len(allowed) > 1 and (figures := [n for n in ("F_M", "q", "P_0", "A") if chain.full(n) in chain.record.pins]):
        chain.note(Text("note.pins_without_chain", pins=", ".join(map(chain.full, figures))))

    def trial(listed: RollerChain) -> Result:
        wheels, layout, forces, links = _size_chain(given, listed)
        chain.heading(Text("heading.driver"))
        first = size_teeth(given.driver, links, given.z_1, wheels.d_1)
        chain.heading(Text("heading.driven"))
        return finish(
            Chosen(wheels, layout, forces, links, (first, size_teeth(given.driven, links, given.z_2, wheels.d_2)))
        )

    return select(
        chain,
        allowed,
        trial,
        name=lambda listed: listed.designation,
        decides=lambda check: check.name.startswith(f"{chain.prefix}.") or check.name.endswith(".d_s"),
        show_last=True,
        screen=lambda listed: _size_chain(given, listed),
    )


def shaft_pull(chain: Calc, chosen: Chosen) -> Value:
    hanging = chosen.forces.q * Const(9.81, M_S2) * chosen.layout.a / (8 * Const(1, PERCENT))
    F_f = chain.derive("F_f", hanging, N, basis="recalled", source=Text("rule.hanging"))
    return chain.derive("F_shaft", chosen.forces.F_t + 2 * F_f, N, symbol="F_v")


def _size_chain(given: Given, listed: RollerChain) -> tuple[Wheels, Layout, Forces, ChainValues]:
    chain, driver, driven, keys, duty = given.chain, given.driver, given.driven, given.keys, given.duty
    strands, p = name_chain(chain, listed, "computed", "given" if keys.strands else "table")
    d_1, d_2 = pitch_diameter(driver, p, given.z_1, "d_1"), pitch_diameter(driven, p, given.z_2, "d_2")
    wheels = Wheels(p, given.z_1, given.z_2, d_1, d_2)
    chain.heading(Text("heading.chain_layout"), 2)
    layout = lay_out(chain, wheels, keys.centre_distance)
    if keys.centre_distance and abs(layout.a.raw - keys.centre_distance) > 0.05:
        chain.note(Text("note.distance_changed", given=Amount(keys.centre_distance, MM), value=layout.a.shown))
    chain.heading(Text("heading.chain_rating"), 2)
    P_0 = rated_power(chain, listed, wheels, duty)
    chain.heading(Text("heading.chain_strength"), 2)
    forces = check_strength(chain, listed, wheels, duty)
    check_wear(chain, listed, wheels, layout, duty, forces, P_0)
    chain.headline("designation", "p", "links", "a", "v", "F_t", "life")
    chain.heading(Text("heading.chain_sizes"), 2)
    return wheels, layout, forces, size_links(chain, listed, strands, p, forces.q)

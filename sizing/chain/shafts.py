"""A sprocket's shaft: the sprocket between two bearings, as close as the parts allow, and a coupling outside."""

from dataclasses import dataclass

from sizing.bearing.rating import Service
from sizing.catalogue.keys import key_section
from sizing.catalogue.steels import DENSITY, Steel
from sizing.chain.body import bore_chamfer, shortest_hub
from sizing.chain.links import ChainValues
from sizing.chain.teeth import Teeth
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, total
from sizing.core.units import KG, KG_M3, MM, NM
from sizing.key.ladder import Ladder
from sizing.key.seat import KeyedSeat
from sizing.key.task import KeyKeys
from sizing.shaft.analysis import analyse
from sizing.shaft.brief import BearingPlace, Brief, Load
from sizing.shaft.dimensions import ShaftAssembly
from sizing.shaft.material import torsion_diameter, write_material
from sizing.shaft.search import design_form
from sizing.text import Text

_THINNEST = 10.0  # the smallest bearing's bore


@dataclass(frozen=True)
class ShaftDuty:
    service: Service
    T: Value
    pull: Value
    steel: Steel
    keys: KeyKeys


def design_shaft(
    shaft: Calc, sprocket: Calc, duty: ShaftDuty, links: ChainValues, teeth: Teeth
) -> tuple[ShaftAssembly, KeyedSeat]:
    def station(name: str, label: Text | str) -> Calc:
        return shaft.scope(shaft.full(name), "station", Text("part.on_shaft", name=label, shaft=shaft.owner))

    material = write_material(shaft, duty.steel)
    d_min = torsion_diameter(shaft, material, duty.T, duty.service.K_A)
    standard = duty.keys.key_standard

    def under_keyway(d: float) -> bool:
        section = key_section(d, standard)
        return section is not None and d - section.row["shaft_depth_mm"] >= d_min.raw

    seat, end = station("sprocket", Text("part.sprocket")), station("coupling", Text("part.coupling"))
    disc = Const(round(DENSITY * 1e9), KG_M3) * PI * teeth.d_f**2 * teeth.B / 4
    key = shaft.scope(f"{sprocket.prefix}_key", "key")
    wheel = Load(
        "sprocket",
        seat,
        None,
        F_y=duty.pull,
        torque=duty.T,
        mass=seat.derive("mass", disc, KG, symbol="m_1", basis="estimated", source=Text("rule.disc")),
        ladder=Ladder(sprocket, key, standard, shortest_hub=shortest_hub(sprocket, teeth)),
        chamfer=lambda d: sprocket.pinned("chamfer", MM) or bore_chamfer(d, teeth),
        envelope=links.chain.l_pin,
        least_diameter=under_keyway,
        diameter_scope=shaft,
        stand_in=False,
    )
    against = total([], [duty.T])
    assert against
    end_key = shaft.scope(shaft.full("coupling_key"), "key", Text("part.key_of", name=end.owner))
    coupling = Load(
        "coupling",
        end,
        None,
        torque=end.derive("torque", against, NM, symbol="T_s", signed=True, exact=True),
        ladder=Ladder(end, end_key, standard),
        least_diameter=under_keyway,
    )
    first, second = (
        BearingPlace(name, station(name, Text("part.named_bearing", name=name)), None, name == "A") for name in "AB"
    )
    stations = [first, wheel, second, coupling]
    brief = Brief(
        shaft, f"{shaft.prefix}.", stations, duty.service, material, duty.keys, thinnest=_THINNEST, sealed_inside=True
    )
    result = analyse(shaft, brief, *design_form(brief))
    keyway = result.assembly.hubs[0].keyway
    assert keyway
    return result.assembly, KeyedSeat(result.diameters["sprocket"], result.hub_lengths["sprocket"], keyway.key)

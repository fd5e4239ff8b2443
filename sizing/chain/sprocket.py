"""The kind `sprocket`: one sprocket for a given chain and bore."""

from typing import Annotated

from sizing.catalogue.chains import roller_chains
from sizing.chain.body import shortest_hub, size_body
from sizing.chain.dimensions import LoneSprocket
from sizing.chain.links import name_chain, size_links
from sizing.chain.teeth import FEWEST_TEETH, MOST_TEETH, pitch_diameter, require_teeth, size_teeth
from sizing.core.calc import Calc
from sizing.core.units import KG_M
from sizing.key.ladder import Ladder
from sizing.key.seat import size_seat
from sizing.key.task import LoadedKeyKeys, SeatDiameter, given_load, key_torque
from sizing.task.schema import SteelName, count, one_of
from sizing.text import Text


class SprocketTask(LoadedKeyKeys):
    chain: Annotated[str, one_of(roller_chains)]
    teeth: Annotated[int, count(FEWEST_TEETH, MOST_TEETH)]
    bore: SeatDiameter
    material: SteelName = "C45"


TASK = SprocketTask


def calculate(calc: Calc, task: SprocketTask) -> LoneSprocket:
    chain, sprocket, key = calc.scope("chain"), calc.scope("sprocket"), calc.scope("sprocket_key", "key")
    listed = roller_chains()[chain.pinned_word("designation", roller_chains()) or task.chain]
    calc.heading(Text("heading.given"))
    z = sprocket.given("z", task, "teeth")
    require_teeth(sprocket, z)
    load = given_load(key, task)

    calc.heading(Text("heading.chain_sizes"))
    strands, p = name_chain(chain, listed, "given", "table")
    links = size_links(chain, listed, strands, p, chain.table("q", listed.strength.cell("mass_kg_m"), KG_M))

    calc.heading(Text("heading.sprocket"))
    teeth = size_teeth(sprocket, links, z, pitch_diameter(sprocket, p, z))

    calc.heading(Text("heading.key"))
    ladder = Ladder(sprocket, key, task.key_standard, shortest_hub=shortest_hub(sprocket, teeth))
    seat = size_seat(sprocket, "bore", task.bore, ladder, key_torque(key, load), task)
    chain.headline("designation", "p")
    sprocket.headline("z", "d", "d_a", "d_f", "B", "bore", "d_g", "L_g")
    key.headline("designation", "count")
    if not load:
        calc.note(Text("note.key_unchecked"))

    calc.heading(Text("heading.body"))
    return LoneSprocket(size_body(sprocket, links, teeth, seat, task.material, task.origin("material")))

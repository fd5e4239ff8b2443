"""The outputs of a `drive`: a folder for each sub-assembly, in the order in which their sheets are handed in."""

from generator.assemblies.gears import geared_shaft_set
from generator.assemblies.model import Assembly
from generator.assemblies.placement import placed
from generator.drawings.engine.drawing import Drawing
from generator.drawings.gear import gear_drawing
from generator.drawings.shaft import shaft_drawing
from generator.drawings.shaft_assembly import shaft_assembly_drawing
from generator.products import Product
from generator.products.actuator import actuator_product
from generator.products.belt_drive import belt_product
from generator.products.sprocket import sprocket_product
from generator.profiles.teeth import spur_outlines
from sizing.belt.dimensions import BeltDrive
from sizing.core.design import Design
from sizing.drive.dimensions import Drive
from sizing.shaft.carrying import GearedShaft
from sizing.text import Text


def products(design: Design) -> dict[str, Product]:
    drive = design.geometry
    assert isinstance(drive, Drive)
    made = {"actuator": actuator_product(Text("kind.actuator"), drive.actuator)} if drive.actuator else {}
    made |= {name: _shaft_product(name, shaft) for name, shaft in drive.shafts.items()}
    for name, stage in drive.stages.items():
        if isinstance(stage, BeltDrive):
            made[name] = belt_product(Text("heading.of_stage", kind=Text("kind.belt_drive"), name=name), stage)
            continue
        for end, sprocket in zip(("driver", "driven"), stage, strict=True):
            made[f"{name}_{end}"] = sprocket_product(
                Text("heading.of_stage", kind=Text(f"part.{end}"), name=name), sprocket
            )
    return made


def _shaft_product(name: str, whole: GearedShaft) -> Product:
    made, parts = geared_shaft_set(name, whole)
    title = Text("part.shaft_assembly", shaft=made.name)

    def drawings() -> list[Drawing]:
        return [
            shaft_assembly_drawing("assembly", made, whole.assembly, list(whole.gears.values())),
            shaft_drawing(made.part, whole.assembly.shaft),
            *(gear_drawing(parts[stem], gear) for stem, (gear, _, _) in whole.gears.items()),
        ]

    outlines = spur_outlines({stem: gear.teeth for stem, (gear, _, _) in whole.gears.items()})
    return Product(Assembly(title, made.bodies(placed()), [placed(), placed()], made.items), drawings, outlines)

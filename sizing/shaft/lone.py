"""The kind `shaft`: designed from its layout, or checked as its segments give it."""

from sizing.bearing.rating import Service
from sizing.catalogue.notches import treatments
from sizing.catalogue.steels import find_steel, steel_names
from sizing.core.calc import Calc
from sizing.core.units import DEG, HOUR, MM, RPM
from sizing.shaft.analysis import analyse
from sizing.shaft.brief import Brief
from sizing.shaft.dimensions import ShaftAssembly
from sizing.shaft.given import given_form
from sizing.shaft.layout import refuse, write_stations
from sizing.shaft.material import write_material
from sizing.shaft.search import design_form
from sizing.shaft.task import ShaftTask
from sizing.text import Amount, Text

TASK = ShaftTask


def calculate(calc: Calc, task: ShaftTask) -> ShaftAssembly:
    for key in ("ring_grooves", "cross_holes"):
        if getattr(task, key) and not task.segments:
            raise refuse(Text("error.needs_segments"), key=key)
    shaft = calc.scope("shaft")
    calc.heading(Text("heading.given"))
    n, K_A = shaft.given("n", task, "speed", RPM), shaft.given("K_A", task, "application_factor")
    service = Service(n, K_A, shaft.given("bearing_life", task, "bearing_life", HOUR, symbol="L_h"))
    bore = shaft.given("bore", task, "bore", MM, symbol="d_u") if task.bore else None
    limits = {
        name: shaft.given(f"{name}_limit", task, f"{name}_limit", unit, symbol=symbol)
        for name, unit, symbol in (("deflection", MM, "f_d"), ("twist", DEG, "phi_d"))
        if getattr(task, f"{name}_limit")
    }
    steel = find_steel(str(shaft.word("material", task.material, task.origin("material"), steel_names()).value))
    material = write_material(shaft, steel, task.reversing, task.surface_treatment)
    treated = treatments().get(task.surface_treatment)
    if treated and treated.words["tensile_min_MPa"]:
        low, high = treated["tensile_min_MPa"], treated["tensile_max_MPa"]
        if not low <= material.R_m.raw <= high:
            cause = Text("error.treatment", low=low, high=Amount(high, material.R_m.unit), value=material.R_m.shown)
            raise refuse(cause, material.R_m, key="surface_treatment")
    stations = write_stations(calc, task)
    brief = Brief(
        shaft,
        "",
        stations,
        service,
        material,
        task,
        bore,
        nuts=task.lock_nuts,
        gear_slopes_bind=task.gear_slopes_bind,
        limits=limits,
    )
    calc.heading(Text("heading.shaft"))
    if task.segments:
        calc.note(Text("note.as_given"))
        return analyse(calc, brief, given_form(brief, task), given=True).assembly
    return analyse(calc, brief, *design_form(brief)).assembly

"""What a pair of gears is asked for, what comes of it, and the choice of its module. The driving gear comes first."""

from collections.abc import Callable
from dataclasses import dataclass

from sizing.catalogue.gears import gear_steel_rows, modules
from sizing.catalogue.steels import find_steel
from sizing.catalogue.table import Row
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import Expr, greatest
from sizing.core.selection import select
from sizing.core.units import MM, MPA
from sizing.gear.dimensions import Material, Teeth
from sizing.text import Amount, Text

FEWEST_TEETH, MOST_TEETH = 7, 300


@dataclass(frozen=True)
class Duty:
    mesh: Calc
    gears: tuple[Calc, Calc]
    z: tuple[Value, Value]
    T: Value
    n: Value
    K_A: Value
    module: float  # as given
    steel: str
    hardening: str | None = None
    both_flanks: tuple[bool, bool] = (False, False)  # loaded, as in an idler or a drive that reverses
    width: float | None = None
    least_module: float = 0.0  # that something else asks for
    fixed: tuple[Teeth | None, Teeth | None] = (None, None)  # an idler's teeth, which an earlier mesh has settled


@dataclass(frozen=True)
class Forces:
    """On one gear, at the diameter `d`."""

    F_t: Value
    F_r: Value
    F_a: Value | None
    d: Value


@dataclass(frozen=True)
class Pair:
    module: float  # of the kind that was given
    teeth: tuple[Teeth, Teeth]
    forces: tuple[Forces, Forces]


def choose_module(duty: Duty, trial: Callable[[Value], Pair], symbol: str, worm: bool = False) -> Pair:
    """The given one if it suffices, else the next standard one that does."""
    mesh, pinned = duty.mesh, duty.mesh.pinned("m", MM)
    listed = [duty.module, *(m for m in modules(worm) if m > duty.module)]
    listed = [pinned] if pinned else [m for m in listed if m >= duty.least_module] or listed[-1:]

    def write(size: float) -> Pair:
        if size == duty.module:
            m = mesh.state("m", size, MM, "given", symbol=symbol)
        else:
            m = mesh.state("m", size, MM, symbol=symbol, source=Text("rule.next_module"))
        mesh.require(0.3 <= m.raw <= 50, Text("error.outside", value=m.shown, low=0.3, high=Amount(50, MM)), m)
        if m.origin == "computed":
            why = "note.module_for_others" if size == listed[0] else "note.module_raised"
            mesh.note(Text(why, name=mesh.prefix, given=Amount(duty.module, MM), value=m.shown))
        return trial(m)

    mesh.headline("m", "a")
    decides = tuple(mesh.full(name) for name in ("m", "S_H", "a", "epsilon_alpha"))
    return select(
        mesh,
        listed,
        write,
        name=lambda m: f"m = {m:g}",
        decides=lambda check: check.name in decides or check.name.endswith(".S_F"),
    )


def steel_row(duty: Duty) -> Row:
    listed = gear_steel_rows(duty.steel)
    return next((row for row in listed if row.words["hardening"] == duty.hardening), listed[0])


def steel_material(duty: Duty) -> Material:
    row = steel_row(duty)
    return Material(
        find_steel(duty.steel).both_names, row.words["hardening"], f"{row['hardness']:g} {row.words['scale']}"
    )


@dataclass(frozen=True)
class Allowed:
    K: Value
    S_H: Value
    S_F: Value
    flank: Value
    roots: tuple[Expr, Expr]  # the endurance limits, with the factor for both flanks


def allowed_stresses(duty: Duty, flank: Row, root: str = "root") -> Allowed:
    mesh = duty.mesh
    K = mesh.derive("K", 1.3 * duty.K_A, basis="recalled")
    S_H, S_F = (mesh.default(f"S_{kind}_min", S, basis="recalled") for kind, S in (("H", 1.25), ("F", 1.75)))
    sigma_H = mesh.table("sigma_Hlim", flank.cell("flank_MPa"), MPA)
    limit = mesh.table("sigma_Flim" if root == "root" else "tau_Flim", flank.cell(f"{root}_MPa"), MPA)
    first, second = (0.7 * limit if both else limit for both in duty.both_flanks)
    return Allowed(K, S_H, S_F, sigma_H, (first, second))


def check_module(mesh: Calc, m: Value, *needed: Value) -> None:
    mesh.check(m, at_least=mesh.derive("m_req", greatest(*needed), MM, symbol="m_min"), advice=Text("advice.module"))

"""Point 4 of the assignment: the motor, the one unknown, and the power, speed and torque of every shaft."""

from dataclasses import dataclass, field
from functools import reduce
from operator import mul

from sizing.catalogue.table import Row, rows
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.errors import TaskError, at_key
from sizing.core.formula import PI, Expr, total
from sizing.core.rounding import round_nearest
from sizing.core.selection import select
from sizing.core.units import KW, M_S, MM, NM, PERCENT, RPM
from sizing.drive.tree import Stage, Tree
from sizing.text import Amount, Text

_EFFICIENCIES = {"toothed": 0.985, "ribbed": 0.98, "v": 0.97, "narrow_v": 0.97, "flat": 0.97, "worm": 0.77}
_SLIP = 0.88  # a speed down to this share of a synchronous one means that motor


@dataclass(frozen=True)
class ScrewLoad:
    F: Value
    v: Value
    n: Value
    eta: Value


@dataclass
class Balance:
    """Nominal values, by the names of gears, stages and shafts."""

    installed: Value
    z: dict[str, Value] = field(default_factory=dict)
    i: dict[str, Value] = field(default_factory=dict)
    eta: dict[str, Value] = field(default_factory=dict)
    n: dict[str, Value] = field(default_factory=dict)
    P: dict[str, Value] = field(default_factory=dict)  # into each shaft, stage and consumer
    T: dict[str, Value] = field(default_factory=dict)  # likewise


def stage_scope(calc: Calc, stage: Stage) -> Calc:
    return calc.scope(stage.name, "mesh" if stage.gears else stage.kind, stage.name)


def shaft_scope(calc: Calc, shaft: str) -> Calc:
    return calc.scope(shaft, "shaft", shaft)


def gear_scope(calc: Calc, gear: str) -> Calc:
    return calc.scope(gear, "gear", gear)


def choose_motor(calc: Calc, tree: Tree, screw: ScrewLoad | None) -> Balance:
    """The machine's power depends on the motor's rated speed, so the balance is made for each motor that is tried."""
    motor, asked = calc.scope("motor"), tree.task.motor.speed
    listed = [row for row in rows("motors") if _SLIP * row["synchronous_rpm"] <= asked <= row["synchronous_rpm"]]
    if not listed:
        raise TaskError(at_key("motor.speed", Text("error.motor_speed", value=Amount(asked, RPM))))
    if power := motor.pinned("P", KW):
        listed = [min(listed, key=lambda row: abs(row["power_kW"] - power))]
    motor.headline("designation", "P", "n", "P_req")

    def trial(row: Row) -> Balance:
        motor.word("designation", _designation(row), "computed", exact=True, source=Text("rule.motor"))
        P = motor.table("P", row.cell("power_kW"), KW, symbol="P_em")
        n = motor.table("n", row.cell("rated_rpm"), RPM, symbol="n_em")
        motor.table("d", row.cell("shaft_mm"), MM, exact=True)
        balance = Balance(P, n={tree.task.motor.shaft: n})
        _speeds(calc, tree, screw, balance)
        _powers(calc, tree, screw, balance)
        motor.check(
            motor.derive("P_req", balance.P[tree.task.motor.shaft], KW, symbol="P_r"),
            at_most=P,
            advice=Text("advice.motor"),
        )
        return balance

    return select(calc, listed, trial, name=_designation, decides=lambda _: True, series=lambda _: None)


def _designation(row: Row) -> str:
    return f"IEC {row.words['frame']}-{row.words['poles']}, {row.words['power_kW']} kW"


def _speeds(calc: Calc, tree: Tree, screw: ScrewLoad | None, b: Balance) -> None:
    calc.heading(Text("heading.ratios"), 2)
    for stage in sorted(tree.stages, key=lambda stage: stage is tree.unknown):
        s, keys, symbol = stage_scope(calc, stage), stage.keys, f"i_{stage.name}"
        for gear, z in (keys.teeth or {}).items():
            if isinstance(z, int) and gear not in b.z:
                b.z[gear] = gear_scope(calc, gear).state("z", z, origin="given", symbol=f"z_{gear.removeprefix('z')}")
        if stage is tree.unknown:
            _solve(calc, tree, stage, screw, b)
        elif isinstance(keys.ratio, float):
            b.i[stage.name] = s.state("i", keys.ratio, origin="given", symbol=symbol)
        if stage.gears:
            b.i[stage.name] = s.derive("i", b.z[stage.gears[1]] / b.z[stage.gears[0]], symbol=symbol, exact=True)
    calc.heading(Text("heading.speeds"), 2)
    for stage in tree.stages:
        shaft = stage.keys.to
        b.n[shaft] = shaft_scope(calc, shaft).derive(
            "n", b.n[stage.keys.source] / b.i[stage.name], RPM, symbol=f"n_{shaft}"
        )


def _solve(calc: Calc, tree: Tree, stage: Stage, screw: ScrewLoad | None, b: Balance) -> None:
    s, machine = stage_scope(calc, stage), tree.task.machine
    assert tree.paced
    wanted = (
        screw.n
        if screw and tree.paced == "actuator"
        else calc.scope("machine").given("n_req", machine or tree.task, "speed", RPM, symbol="n_RM")
    )
    others: list[Expr] = [b.i[one.name] for one in tree.path_to(tree.consumers[tree.paced]) if one is not stage]
    ratio = b.n[tree.task.motor.shaft] / reduce(mul, others, wanted)
    if not stage.gears:
        i = b.i[stage.name] = s.derive("i", ratio, symbol=f"i_{stage.name}")
        s.require(0.05 <= i.raw <= 20, Text("error.unsolvable", name=i.name, value=i.shown), i)
        s.headline("i")
        return
    (name,), (first, second) = stage.unknowns, stage.gears
    gear, index = gear_scope(calc, name), name.removeprefix("z")
    exact = gear.derive("z_exact", b.z[first] * ratio if name == second else b.z[second] / ratio, symbol=f"z_{index}r")
    b.z[name] = gear.rounded(
        "z", exact, lambda z: max(int(round_nearest(z)), 1), symbol=f"z_{index}", source=Text("rule.whole")
    )
    gear.headline("z")


def _powers(calc: Calc, tree: Tree, screw: ScrewLoad | None, b: Balance) -> None:
    calc.heading(Text("heading.power_balance"), 2)
    if screw:
        actuator = calc.scope("actuator")
        useful = actuator.derive("P_out", screw.F * screw.v, KW, symbol="P_NV")
        b.P["actuator"] = actuator.derive("P", useful / screw.eta, KW, symbol="P_v")
    if keys := tree.task.machine:
        machine = calc.scope("machine")
        T, n = (
            machine.given("T", keys, "torque", NM, symbol="T_RM"),
            machine.derive("n", b.n[keys.shaft], RPM, symbol="n_RM"),
        )
        b.P["machine"], b.T["machine"] = machine.derive("P", 2 * PI * n * T, KW, symbol="P_RM"), T
        machine.headline("n")
    for shaft in reversed(tree.shafts):
        outputs = [
            *(stage.name for stage in tree.driven_by(shaft)),
            *(name for name, own in tree.consumers.items() if own == shaft),
        ]
        power, s = total(b.P[name] for name in outputs), shaft_scope(calc, shaft)
        assert power
        b.P[shaft] = s.derive("P", power, KW, symbol=f"P_{shaft}")
        b.T[shaft] = s.derive("T", b.P[shaft] / (2 * PI * b.n[shaft]), NM, symbol=f"T_{shaft}")
        if "actuator" in outputs:
            b.T["actuator"] = calc.scope("actuator").derive(
                "T", b.P["actuator"] / (2 * PI * b.n[shaft]), NM, symbol="T_v"
            )
        if stage := tree.driver_of(shaft):
            own, usual = stage_scope(calc, stage), _EFFICIENCIES.get(stage.keys.belt or stage.kind, 0.99)
            eta = b.eta[stage.name] = own.default("eta", usual, symbol=f"eta_{stage.name}")
            own.require(eta.raw <= 1, Text("error.efficiency"), eta)
            b.P[stage.name] = own.derive("P", b.P[shaft] / eta, KW, symbol=f"P_{stage.name}")
            b.T[stage.name] = own.derive(
                "T", b.P[stage.name] / (2 * PI * b.n[stage.keys.source]), NM, symbol=f"T_{stage.name}"
            )


def real_speeds(calc: Calc, tree: Tree, balance: Balance, ratios: dict[str, Value], screw: ScrewLoad | None) -> None:
    """`ratios` are those that the belts and chains really reach."""
    calc.heading(Text("heading.real_speeds"), 2)
    n = {tree.task.motor.shaft: balance.n[tree.task.motor.shaft]}
    for stage in tree.stages:
        shaft, ratio = stage.keys.to, ratios.get(stage.name, balance.i[stage.name])
        n[shaft] = shaft_scope(calc, shaft).derive("n_actual", n[stage.keys.source] / ratio, RPM, symbol=f"n_{shaft}_s")
    if keys := tree.task.machine:
        calc.scope("machine").derive("n_actual", n[keys.shaft], RPM, symbol="n_RM_s")
    if screw:
        actuator = calc.scope("actuator")
        v = actuator.derive(
            "v_actual", calc.scope("thread").written("L") * n[tree.consumers["actuator"]], M_S, symbol="v_s"
        )
        off = actuator.derive("deviation", v / screw.v - 1, PERCENT, symbol="Delta_v", signed=True)
        actuator.headline("deviation")
        if abs(off.raw) > 0.05:
            calc.note(Text("note.nut_speed", value=v.shown, asked=screw.v.shown))

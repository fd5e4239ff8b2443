"""The number of links, the centre distance, and the distance at which to mount the drive."""

from contextlib import suppress
from dataclasses import dataclass, replace

from sizing.chain.linkage import DoesNotClose, Linkage
from sizing.core.calc import Calc
from sizing.core.entries import Value
from sizing.core.formula import PI, Const, Expr, arcsin, cos, least, sqrt
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.core.units import DEG, MM, PERCENT
from sizing.text import Text

_HALF_TURN = Const(180, DEG)  # the course has π, with γ in radians
_POSITIONS = 24  # within a pitch, at which the sag is taken


@dataclass(frozen=True)
class Wheels:
    p: Value
    z_1: Value
    z_2: Value
    d_1: Value
    d_2: Value

    @property
    def z_small(self) -> Value:
        return min(self.z_1, self.z_2, key=lambda z: z.raw)

    @property
    def difference(self) -> Expr:
        return self.z_2 - self.z_1 if self.z_2.raw >= self.z_1.raw else self.z_1 - self.z_2

    @property
    def mean(self) -> Expr:
        return (self.z_1 + self.z_2) / 2


@dataclass(frozen=True)
class Layout:
    links: Value
    gamma: Value
    a: Value
    a_taut: Value  # `a` itself, unless that is pinned
    a_p: Value


def lay_out(chain: Calc, wheels: Wheels, centre_distance: float | None) -> Layout:
    p = wheels.p
    a_0 = _first_distance(chain, wheels, centre_distance)
    a_min = chain.derive("a_min", (wheels.d_1 + wheels.d_2) / 2 + 2 * p, MM)
    chain.check(a_0, at_least=a_min, advice=Text("advice.too_close"), vital=True, minor=True)
    gamma = chain.derive("gamma", arcsin(wheels.difference * p / (2 * PI * a_0)), DEG, signed=True, exact=True)
    exact = chain.derive(
        "links_exact", wheels.mean + wheels.difference * gamma / _HALF_TURN + 2 * a_0 * cos(gamma) / p, symbol="Z_r"
    )
    pinned_a = chain.pinned("a", MM)
    if centre_distance and not pinned_a:
        rule, source = (lambda count: int(round_nearest(count, 2))), Text("rule.nearest_even")
    else:
        # A distance copied from a result may have been rounded up; that must not cost two more links.
        rule, source = (lambda count: int(round_up(count - 0.01, 2))), Text("rule.next_even")
    links = chain.rounded("links", exact, rule, symbol="Z", source=source)
    taut = p / (2 * cos(gamma)) * (links - wheels.mean - wheels.difference * gamma / _HALF_TURN)
    a = a_taut = chain.derive("a_taut" if pinned_a else "a", taut, MM, symbol="a_max" if pinned_a else "a")
    if pinned_a:
        a = chain.state("a", a_taut.raw, MM)
        reach = Text("error.chain_too_short", links=links.shown, a=a_taut.shown)
        chain.require(a.raw <= a_taut.raw + 0.01 * p.raw, reach, a, links)
    chain.require(a.raw >= a_min.raw - p.raw, Text("error.sprockets_touch", a=a.shown), a, a_min)
    a_p = chain.derive("a_p", a / p, symbol="k_a", exact=True)
    chain.check(
        a_p, at_most=160, usual_up_to=80, advice=Text("advice.too_far"), basis="recalled", vital=True, minor=True
    )
    beta = chain.derive("beta", _HALF_TURN - 2 * gamma, DEG)
    chain.check(beta, at_least=120, advice=Text("advice.wrap"), basis="recalled")
    return Layout(links, gamma, a, a_taut, a_p)


def _first_distance(chain: Calc, wheels: Wheels, centre_distance: float | None) -> Value:
    """The course's formulas hold near the true distance, so a pinned length or distance is the place to start."""
    if links := chain.pinned("links", whole=True):
        straight = links - wheels.mean
        formula = wheels.p / 4 * (straight + sqrt(straight**2 - 2 * (wheels.difference / PI) ** 2))
        return chain.derive("a_0", formula, MM, rests_on="links")
    if a := chain.pinned("a", MM):
        return chain.state("a_0", a, MM, rests_on="a")
    if centre_distance:
        return chain.state("a_0", centre_distance, MM, "given")
    return chain.derive("a_0", 40 * wheels.p, MM, source=Text("rule.forty_pitches"))


def mount(chain: Calc, wheels: Wheels, layout: Layout) -> tuple[Linkage, tuple[float, float]]:
    """Close the centres so that the slack span sags; return the linkage there, and its least and greatest sag."""
    taut = Linkage(wheels.p.raw, int(wheels.z_1.raw), int(wheels.z_2.raw), int(layout.links.raw), layout.a.raw)

    def closer(f: Expr) -> Expr:
        parabola = layout.a_taut - 4 * f**2 / (3 * layout.a_taut * cos(layout.gamma) ** 2)
        return parabola if layout.a is layout.a_taut else least(layout.a, parabola)

    def enough(percent: float) -> bool:
        a = round_down(closer(Const(percent, PERCENT) * layout.a).raw, 0.01)
        sags = _sags(replace(taut, a=a))
        return bool(sags) and min(sags) >= 0.01 * a

    # Few teeth on a short drive make the sag vary much from one position to the next.
    percent = next((quarters / 4 for quarters in range(6, 40) if enough(quarters / 4)), 10.0)
    sag = chain.default("sag", percent, PERCENT, symbol="f_r", source=Text("rule.sag"))
    f = chain.derive("f", sag * layout.a, MM)
    exact = chain.derive("a_sag", closer(f), MM, symbol="a_f", departure=Text("departure.mounting"))
    a_mount = chain.rounded("a_mount", exact, lambda a: round_down(a, 0.01), MM, symbol="a_m", source=Text("rule.down"))
    a_min = chain.written("a_min")
    chain.require(
        a_mount.raw >= a_min.raw - 1.2 * wheels.p.raw, Text("error.sprockets_touch", a=a_mount.shown), a_mount
    )
    linkage = replace(taut, a=a_mount.raw)
    sags = _sags(linkage)
    chain.require(bool(sags), Text("error.does_not_close", links=layout.links.shown, a=a_mount.shown), a_mount)
    source = Text("rule.linkage", positions=_POSITIONS)
    low, high = (
        chain.state(name, 100 * sag / a_mount.raw, PERCENT, symbol=symbol, source=source, exact=True)
        for name, symbol, sag in (("sag_min", "f_r_min", min(sags)), ("sag_max", "f_r_max", max(sags)))
    )
    chain.check(low, at_least=1, advice=Text("advice.too_taut"))
    chain.check(high, usual_up_to=2, advice=Text("advice.too_slack"), minor=True)
    return linkage, (min(sags), max(sags))


def _sags(linkage: Linkage) -> list[float]:
    with suppress(DoesNotClose):
        return [pose.sag for pose in linkage.poses(_POSITIONS)]
    return []

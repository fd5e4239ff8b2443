"""A part is one valid, watertight solid of the volume that its dimensions give."""

from generator.assemblies.model import Part
from generator.verify.findings import Findings
from sizing.text import Text

VOLUME_TOLERANCE = 0.005


def verify_part(part: Part) -> Findings:
    solids, valid = len(part.solid.Solids()), bool(part.solid.isValid())
    mesh = part.mesh.welded
    watertight = bool(mesh.is_watertight and mesh.is_winding_consistent)
    error = float(mesh.volume) / part.volume - 1
    found = Findings(
        {
            "solids": solids,
            "shells": len(part.solid.Shells()),
            "valid": valid,
            "watertight": watertight,
            "volume": float(mesh.volume),
            "expected_volume": part.volume,
            "volume_error": error,
            "mass": float(mesh.volume) * part.density,
        }
    )
    if solids != 1 or found.figures["shells"] != 1:
        found.faults.append(Text("fault.not_one_solid", part=part.stem))
    if not valid:
        found.faults.append(Text("fault.invalid", part=part.stem))
    if not watertight:
        found.faults.append(Text("fault.leaks", part=part.stem))
    if not abs(error) <= VOLUME_TOLERANCE:
        found.faults.append(Text("fault.volume", part=part.stem, error=round(100 * error, 2)))
    return found

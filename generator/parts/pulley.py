"""A pulley, and a belt on its path."""

import math

import cadquery as cq

from generator.parts.shapes import prism, sewn
from generator.parts.wheel import build_wheel, with_teeth
from generator.profiles.belt import belt_path, toothed_inside
from generator.profiles.curves import Arc
from generator.profiles.pulley import rim_top, teeth_outline
from sizing.belt.dimensions import BeltDrive, Pulley, Teeth


def build_pulley(pulley: Pulley) -> cq.Solid:
    """The axis is Z, the middle plane is z = 0, and the keyway points along +Y. Flanges are parts of their own."""
    rim = pulley.rim
    blank = build_wheel(rim_top(rim), pulley.core)
    if not isinstance(rim.form, Teeth):
        return blank
    return with_teeth(blank, rim.outside / 2, prism(teeth_outline(rim, rim.form), -rim.B / 2, rim.B / 2))


def build_belt(drive: BeltDrive) -> cq.Solid:
    """One belt, in the plane z = 0."""
    section = drive.belt.section
    if drive.belt.teeth:
        half = abs(section[0].real)
        return prism(belt_path(drive, section[-1].imag), -half, half, [toothed_inside(drive)])
    faces = []
    paths = [belt_path(drive, point.imag) for point in section]
    for index, curve in enumerate(belt_path(drive)):
        corners = [
            cq.Vector(own[index].start.real, own[index].start.imag, point.real)
            for own, point in zip(paths, section, strict=True)
        ]
        outline = cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True))
        if isinstance(curve, Arc):
            axis = [cq.Vector(curve.centre.real, 0, z) for z in (0, 1)]
            piece = cq.Solid.revolve(outline, math.degrees(curve.sweep), *axis)
        else:
            run = curve.end - curve.start
            piece = cq.Solid.extrudeLinear(outline, cq.Vector(run.real, run.imag, 0))
        faces += piece.Faces()[:-2]  # the last two are its ends
    return sewn(faces)

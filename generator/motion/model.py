"""One loop of an assembly's motion."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from generator.assemblies.model import Body
from generator.assemblies.placement import Matrix
from generator.verify.findings import Findings


@dataclass(frozen=True)
class Motion:
    frames: Sequence[Sequence[Matrix]]  # the place of each body in each frame
    end: Sequence[Matrix]  # one frame after the last, where the picture is the first again
    poses: dict[str, Any]  # the content of poses.json
    findings: Findings
    seconds: float = 2.0  # of a loop, as it is played
    eye: tuple[float, float, float] = (-0.75, 0.42, 1.0)  # the direction from which it is seen
    keys: Sequence[Sequence[Matrix]] = ()  # for the GLB, where a body turns too far between frames to be interpolated
    bodies: Sequence[Body] = ()  # shown in place of the assembly's, such as with parts cut open

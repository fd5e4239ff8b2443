"""Part builders: dimensions from `Design.parts` in, a CadQuery solid out. Importing this loads the CAD kernel."""

from generator.kernel import load_kernel

load_kernel()

from generator.parts.gear import build_gear  # noqa: E402
from generator.parts.key import build_key  # noqa: E402
from generator.parts.pulley import build_pulley  # noqa: E402
from generator.parts.screw import build_nut, build_screw  # noqa: E402
from generator.parts.shaft import build_shaft  # noqa: E402
from generator.parts.sprocket import build_sprocket  # noqa: E402

__all__ = ["build_gear", "build_key", "build_nut", "build_pulley", "build_screw", "build_shaft", "build_sprocket"]

"""Loading the CAD kernel, which takes seconds and needs system libraries that a bare Linux lacks."""

import importlib
import re

from generator.errors import BuildError
from sizing.text import Text


def load_kernel() -> None:
    try:
        importlib.import_module("cadquery")
    except (ImportError, OSError) as error:
        if library := re.search(r"lib\w+\.so[.\d]*", str(error)):
            raise BuildError(Text("build.missing_library", library=library[0])) from error
        raise BuildError(Text("build.no_kernel", cause=str(error))) from error

"""Data flows one way."""

import ast
import subprocess
import sys
import tomllib

import pytest

from tasks import ROOT

CAD = {"generator", "cadquery", "OCP", "ezdxf", "trimesh", "manifold3d", "vtk", "shapely", "numba", "typst"}


@pytest.mark.parametrize("path", sorted((ROOT / "sizing").rglob("*.py")), ids=lambda path: path.stem)
def test_sizing_imports_nothing_of_the_generator(path):
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    modules += [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    assert not {module.split(".")[0] for module in modules} & CAD


def test_the_size_command_loads_no_cad_library():
    script = (
        "import sys, atexit, generator.cli\n"
        f"atexit.register(lambda: print('loaded', sorted(set(sys.modules) & {CAD - {'generator'}})))\n"
        "generator.cli.main()"
    )
    task = str(ROOT / "examples" / "chain_drive.toml")
    run = subprocess.run([sys.executable, "-c", script, "size", task], capture_output=True, encoding="utf-8")
    assert run.returncode == 0
    assert run.stdout.endswith("loaded []\n")


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = (path.parent for top in ("sizing", "generator") for path in (ROOT / top).rglob("*.py"))
    assert {".".join(folder.relative_to(ROOT).parts) for folder in folders} | {
        "sizing.tables",
        "generator.examples",
    } == set(listed)

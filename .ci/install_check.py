"""Install pogon as a user would, into a new environment outside the checkout, and build every example with it.

Usage: python .ci/install_check.py [wheel|git]
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def installed(work: Path, source: str) -> Path:
    venv.create(work / "env", with_pip=True)
    scripts = work / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = [scripts / "python", "-m", "pip", "--quiet", "--disable-pip-version-check"]
    wanted = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        # From a copy, since a stale build/ in the checkout would get into the wheel.
        shutil.copytree(ROOT, work / "copy", ignore=shutil.ignore_patterns(".*", "build", "outputs", "*.egg-info"))
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", work, work / "copy"], check=True)
        shutil.rmtree(work / "copy")
        wanted = str(next(work.glob("pogon-*.whl")))
    subprocess.run([*pip, "install", wanted], check=True)
    return scripts / "pogon"


def bare_environment(work: Path) -> dict[str, str]:
    """No display, no programs and so no list of fonts, and ASCII for a locale. Relying on the locale is an error."""
    kept = {name: value for name, value in os.environ.items() if name.startswith(("OPENBLAS", "SYSTEMROOT"))}
    strict = (f"error::EncodingWarning:{module}" for module in modules())
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONWARNDEFAULTENCODING": "1"}
    homes = dict.fromkeys(("HOME", "USERPROFILE", "PATH", "FONTCONFIG_PATH"), str(work / "nothing"))
    return kept | locale | homes | {"PYTHONWARNINGS": ",".join(["ignore::EncodingWarning", *strict])}


def modules() -> list[str]:
    paths = (path for top in ("sizing", "generator") for path in (ROOT / top).rglob("*.py"))
    return [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in paths]


def main(source: str) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        pogon, place = installed(work, source), {"cwd": work, "env": bare_environment(work)}
        examples = shutil.copytree(ROOT / "examples", work / "moji primeri čćž")
        for number, task in enumerate(sorted(examples.glob("*.toml"))):
            folder, lang = examples / task.stem, ("en", "sr", "sr-cyrl")[number % 3]
            subprocess.run([pogon, "build", task, "-o", folder, "--lang", lang], check=True, **place)
            assert json.loads((folder / "verification.json").read_bytes())["ok"] and (folder / "report.pdf").exists()
        for template in sorted(examples.glob("class/*.toml")):
            subprocess.run([pogon, "batch", template, template.with_suffix(".csv")], check=True, **place)
        with subprocess.Popen(
            [pogon, "serve", "--no-browser", "--port", "0"], stdout=subprocess.PIPE, **place
        ) as server:
            try:
                address = re.search(r"http://\S+/", server.stdout.readline().decode())[0]
                direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                for route, word in (("", b"app.js"), ("app.js", b"import"), ("api/setup", b"variant_a")):
                    assert word in direct.open(address + route).read()
            finally:
                server.terminate()
    print(f"Installed from {source} on Python {sys.version.split()[0]}; every example builds.")


if __name__ == "__main__":
    main(sys.argv[1] if sys.argv[1:] else "wheel")

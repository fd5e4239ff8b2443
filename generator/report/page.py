"""index.html, which works from disk with no network."""

import base64
import re
from collections.abc import Mapping
from html import unescape
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from generator.report.summary import check_line, summarise
from sizing.core.design import Design
from sizing.text import Text, Wording, render

_LANGUAGE_TAGS = {"en": "en", "sr": "sr-Latn", "sr-cyrl": "sr-Cyrl"}


def page_template(name: str, lang: str) -> Template:
    loader = PackageLoader("generator.report", ".")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    return environment.get_template(
        name, globals={"lang": _LANGUAGE_TAGS[lang], "say": lambda key: Text(key).render(lang)}
    )


def write_pages(
    design: Design, files: Mapping[str, Path], parts: Mapping[str, Wording], stage: Path, lang: str
) -> None:
    """`files` are the results by their relative names, and where they are now. Each folder of `parts` gets a page."""
    filled = {folder: render(name, lang) for folder, name in parts.items() if any(n.startswith(folder) for n in files)}
    _write_page(
        design, files, stage / "index.html", lang, {f"{folder}index.html": name for folder, name in filled.items()}
    )
    for folder, name in filled.items():
        own = {file.removeprefix(folder): path for file, path in files.items() if file.startswith(folder)}
        (stage / folder).mkdir(exist_ok=True)
        _write_page(
            design, own, stage / folder / "index.html", lang, {"../index.html": Text("page.whole").render(lang)}, name
        )


def _write_page(
    design: Design, files: Mapping[str, Path], path: Path, lang: str, pages: Mapping[str, str], part: str = ""
) -> None:
    # A page opened from disk may not read other files by script, so the model is embedded.
    models = (
        file
        for end in ("motion/motion.glb", "models/assembly.glb")
        for name, file in files.items()
        if name.endswith(end)
    )
    model = next(models, None)
    folders: dict[str, list[str]] = {}
    for name in sorted(files, key=lambda name: ("/" in name, name)):
        if not name.endswith(path.name) and not _is_preview(name):
            folders.setdefault(name.rpartition("/")[0], []).append(name)
    main = design.main_checks
    page = page_template("page.html", lang).render(
        summary=summarise(design, lang),
        byline=[text for text in vars(design.title_block).values() if text],
        minor_checks=[check_line(check, lang) for check in design.checks.values() if check not in main],
        model=base64.b64encode(model.read_bytes()).decode() if model else "",
        sheets=sorted((_title(file), name) for name, file in files.items() if _is_preview(name)),
        pages=pages,
        part=part,
        files=files,
        folders=folders,
    )
    path.write_text(page, encoding="utf-8")


def _is_preview(name: str) -> bool:
    return "previews" in name.split("/")[:-1]


def _title(preview: Path) -> str:
    found = re.search("<title>(.*?)</title>", preview.read_text(encoding="utf-8", errors="replace"))
    return unescape(found[1]) if found else preview.stem

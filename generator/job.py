"""One build's steps, which write into a staging folder and verify what they make."""

import json
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import nullcontext, suppress
from functools import cached_property
from pathlib import Path
from threading import Event
from typing import Any

from generator.export.result import json_bytes
from generator.kernel import load_kernel
from generator.paperwork import Paperwork, subfolder
from generator.products import Product, products_of
from generator.verify.findings import Findings
from sizing.core.design import Design
from sizing.text import Text

_ALWAYS = "always"  # the group of the files that every build writes
_GROUPS = {
    "models": "models",
    "motion": "motion",
    **dict.fromkeys(("report.pdf", "index.html"), "report"),
    **dict.fromkeys(("drawings", "profiles", "previews", "drawings.pdf", "bom.csv"), "drawings"),
}


def _group(name: str) -> str:
    """The same in a sub-assembly's folder."""
    return next((_GROUPS[part] for part in name.split("/")[:2] if part in _GROUPS), _ALWAYS)


class Job:
    """Steps import what they need, since a build of some outputs should not pay for the libraries of the others."""

    def __init__(
        self, design: Design, stage: Path, lang: str, frames: int, folder: Path, standing: Mapping[str, str]
    ) -> None:
        """`standing` are the files of an earlier build of this design that stay in `folder`, with their groups."""
        self.design, self.stage, self.lang, self.frames = design, stage, lang, frames
        self.folder, self.standing = folder, standing
        self.files: dict[str, str] = {}
        self.faults: list[Text] = []
        self._verification: dict[str, Any] = {}
        self._filming: list[Future[None]] = []
        self._stop = Event()
        if standing:
            with suppress(OSError, ValueError):
                self._verification |= json.loads((folder / "verification.json").read_text(encoding="utf-8"))

    def run(self, outputs: Collection[str], progress: Callable[[str, float], None]) -> None:
        wanted = [name for name in outputs if name == "report" or self.design.geometry]
        paperwork = Paperwork(self.design, self.stage, self.lang, {"report", "drawings"}.intersection(wanted))
        solids = any(name != "report" for name in wanted)
        steps = [("kernel", load_kernel), ("solids", self._verify_solids)] * solids
        steps += [
            step for step in (("motion", self._write_motion), ("models", self._write_models)) if step[0] in wanted
        ]
        steps += [("overlaps", self._verify_overlaps)] * solids
        beside = paperwork.begun() if solids and paperwork.outputs else nullcontext(paperwork.write)
        with beside as sheets, ThreadPoolExecutor(1) as self._background:
            steps += [("paperwork", lambda: self._note_sheets(sheets())), ("frames", self._await_frames)]
            try:
                for done, (name, step) in enumerate(steps):
                    progress(Text(f"step.{name}").render(self.lang), done / len(steps))
                    step()
            finally:
                self._stop.set()
        self._write_json("result.json", self.design.to_dict(self.lang))
        self._write_json("verification.json", self._verification | {"ok": not self.faults})
        if "report" in outputs or "index.html" in self.standing:
            self._write_page()
        self.files = {name: _group(name) for name in self._written()}
        progress(Text("step.done").render(self.lang), 1.0)

    @cached_property
    def products(self) -> dict[str, Product]:
        return products_of(self.design)

    def _verify_solids(self) -> None:
        from generator.verify.solids import verify_part

        self._verification["parts"] = {
            folder + part.stem: self._found(verify_part(part))
            for folder, product in self.products.items()
            for part in product.assembly.parts
        }

    def _verify_overlaps(self) -> None:
        from generator.verify.overlaps import verify_overlaps

        if not self.faults:  # it needs sound meshes
            for folder, product in self.products.items():
                self._verification[f"{folder}overlaps"] = self._found(verify_overlaps(product.assembly))

    def _write_models(self) -> None:
        from generator.export.glb import write_glb
        from generator.export.step import write_assembly, write_part

        for folder, product in self.products.items():
            assembly, models = product.assembly, subfolder(self.stage, f"{folder}models")
            for part in assembly.parts:
                write_part(part, models / f"{part.stem}.step", self.lang)
                part.mesh.welded.export(models / f"{part.stem}.stl")
            write_assembly(assembly, models / "assembly.step", self.lang)
            write_glb(assembly, models / "assembly.glb", self.lang)

    def _note_sheets(self, found: Mapping[str, Findings]) -> None:
        if found:
            self._verification["sheets"] = {stem: self._found(findings) for stem, findings in found.items()}

    def _write_motion(self) -> None:
        for folder, product in self.products.items():
            if product.motion:
                from generator.motion.film import write_motion

                motion, frames = product.motion(self.frames), subfolder(self.stage, f"{folder}motion")
                self._verification[f"{folder}motion"] = self._found(motion.findings)
                film = write_motion(product.assembly, motion, frames, self.lang, self._stop)
                self._filming.append(self._background.submit(film))

    def _await_frames(self) -> None:
        for film in self._filming:
            film.result()

    def _write_page(self) -> None:
        from generator.report.page import write_pages

        files = {name: self.folder / name for name in self.standing}
        files |= {name: self.stage / name for name in self._written()}
        named = {folder: one.assembly.name for folder, one in self.products.items()} if self.design.geometry else {}
        write_pages(
            self.design, files, {folder: name for folder, name in named.items() if folder}, self.stage, self.lang
        )

    def _written(self) -> list[str]:
        return [path.relative_to(self.stage).as_posix() for path in sorted(self.stage.rglob("*")) if path.is_file()]

    def _found(self, findings: Findings) -> dict[str, Any]:
        self.faults += findings.faults
        return findings.to_dict(self.lang)

    def _write_json(self, name: str, content: Mapping[str, Any]) -> None:
        (self.stage / name).write_bytes(json_bytes(content))

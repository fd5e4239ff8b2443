"""The sheets and the report. They need no CAD kernel, so a second process can write them while that one works."""

import multiprocessing
import os
import pickle
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from generator.products import products_of
from generator.tuning import tune_process
from generator.verify.findings import Findings
from sizing.core.design import Design


@dataclass(frozen=True)
class Paperwork:
    design: Design
    stage: Path
    lang: str
    outputs: Collection[str]

    def write(self) -> dict[str, Findings]:
        """Returns what verification found on each sheet."""
        if "report" in self.outputs:
            from generator.report.document import write_report

            write_report(self.design, self.stage / "report.pdf", self.lang)
        return self._write_drawings() if "drawings" in self.outputs else {}

    def _write_drawings(self) -> dict[str, Findings]:
        from generator.drawings.engine.dxf import write_outline, write_sheet
        from generator.drawings.engine.pdf import write_pdf
        from generator.drawings.engine.sheet import Sheet, lay_out_set
        from generator.export.bom import bom_rows, write_bom
        from generator.verify.sheets import verify_sheet

        products, found = products_of(self.design), {}
        drawings = {folder: product.drawings() for folder, product in products.items()}
        count, pages, previews, rows = sum(map(len, drawings.values())), list[Sheet](), [], list[list[str]]()
        for folder, product in products.items():
            own = drawings[folder]
            sheets = lay_out_set(own, self.design, self.lang, len(pages), count - len(pages) - len(own))
            for sheet in sheets:
                path = subfolder(self.stage, f"{folder}drawings") / f"{sheet.stem}.dxf"
                write_sheet(sheet, path)
                found[folder + sheet.stem] = verify_sheet(path, sheet)
                previews.append(subfolder(self.stage, f"{folder}previews") / f"{sheet.stem}.svg")
            for stem, outline in product.profiles.items():
                write_outline(outline, subfolder(self.stage, f"{folder}profiles") / f"{stem}.dxf")
            lists = [(product.assembly.name, product.assembly.items), *product.lists]
            listed = bom_rows(lists, {sheet.stem: sheet.number for sheet in sheets}, self.lang)
            if folder:
                write_bom(listed, subfolder(self.stage, folder) / "bom.csv", self.lang)
            pages, rows = pages + sheets, rows + listed
        if pages:
            write_pdf(pages, self.stage / "drawings.pdf", previews)
        write_bom(rows, self.stage / "bom.csv", self.lang)
        return found

    @contextmanager
    def begun(self) -> Iterator[Callable[[], dict[str, Findings]]]:
        """Start on another core, if there is one, and yield the call that waits for the outcome of `write`.

        It is a plain subprocess: multiprocessing would import the caller's main script again on Windows.
        """
        is_worker = multiprocessing.parent_process() is not None  # whose siblings have the other cores
        if is_worker or (os.cpu_count() or 1) < 2 or not Path(sys.executable).name.lower().startswith("python"):
            yield self.write
            return
        command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        with tempfile.TemporaryFile() as order, tempfile.TemporaryFile() as errors:
            pickle.dump(self, order)
            order.seek(0)
            with subprocess.Popen(
                command, stdin=order, stdout=subprocess.PIPE, stderr=errors, env=environment
            ) as helper:

                def outcome() -> dict[str, Findings]:
                    answer = helper.communicate()[0]
                    if helper.returncode:
                        errors.seek(0)
                        raise RuntimeError(f"exit {helper.returncode}: {errors.read().decode(errors='replace')[-300:]}")
                    found: dict[str, Findings] | Exception = pickle.loads(answer)
                    if isinstance(found, Exception):
                        raise found
                    return found

                try:
                    yield outcome
                finally:
                    helper.kill()


def serve() -> None:
    """The second process."""
    tune_process()
    answer, sys.stdout = sys.stdout.buffer, sys.stderr
    try:
        answer.write(pickle.dumps(pickle.load(sys.stdin.buffer).write()))
    except Exception as error:
        error.add_note(traceback.format_exc())
        answer.write(pickle.dumps(error))
    answer.flush()


def subfolder(stage: Path, name: str) -> Path:
    (stage / name).mkdir(parents=True, exist_ok=True)
    return stage / name

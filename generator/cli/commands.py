"""The commands, their options and their exit status."""

import gc
import io
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from enum import IntEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import generator
import sizing
from generator.builder import FRAMES
from generator.cli.summary import print_design, print_row, print_verdict
from generator.tuning import tune_process
from sizing.core.design import FORMAT
from sizing.core.errors import TaskError, WordedError, at_key, not_one_of
from sizing.kinds import KINDS
from sizing.task.reader import read_file
from sizing.task.sample import sample_task
from sizing.text import LANGUAGES, Text


class Status(IntEnum):
    OK = 0
    FAILS = 1
    BAD_INPUT = 2
    UNVERIFIED = 3


app = typer.Typer(
    help="From a task file to a sized mechanical drive, with its models, drawings and report.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

TaskFile = Annotated[Path, typer.Argument(metavar="TASK", help="The task file; `pogon new` prints one.")]
Lang = Annotated[str, typer.Option("--lang", metavar="|".join(LANGUAGES), help="The language of the output.")]
Debug = Annotated[bool, typer.Option("--debug", help="Show the traceback of an error.")]


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"pogon {version('pogon')}")
        raise typer.Exit


@app.callback()
def _before_any(
    context: typer.Context,
    debug: Debug = False,
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print it.")] = False,
) -> None:
    context.obj = debug


@app.command()
def size(
    context: typer.Context,
    task: TaskFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the content of result.json.")] = False,
    lang: Lang = "en",
    debug: Debug = False,
) -> None:
    """Calculate and check; no file is written."""
    with _reporting(lang, debug or context.obj):
        design = sizing.solve(task)
        if as_json:
            print(json.dumps(design.to_dict(lang), indent=1, allow_nan=False))
        else:
            print_design(design, lang)
        if as_json and not design.ok:
            print_verdict(design, lang, stderr=True)
    raise typer.Exit(Status.OK if design.ok else Status.FAILS)


@app.command()
def build(
    context: typer.Context,
    task: TaskFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: outputs/<task name>.")
    ] = None,
    only: Annotated[str | None, typer.Option(metavar="models,drawings,report,motion", help="Only these.")] = None,
    lang: Lang = "en",
    frames: Annotated[int, typer.Option(metavar="N", help="Frames in a loop of the motion.")] = FRAMES,
    debug: Debug = False,
) -> None:
    """Calculate, then write the models, drawings, report and motion."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    folder, console = output or Path("outputs") / task.stem, Console(stderr=True)
    with _reporting(lang, debug or context.obj):
        design = sizing.solve(task)
        columns = (TextColumn("{task.description:<34}"), BarColumn(), TimeElapsedColumn())
        with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
            line = bar.add_task("", total=1)
            files = generator.build(
                design,
                folder,
                only=None if only is None else [name.strip() for name in only.split(",")],
                lang=lang,
                frames=frames,
                progress=lambda step, done: bar.update(line, description=step, completed=done, refresh=True),
            )
        print_verdict(design, lang)
        print(Text("build.written", count=len(files), folder=str(folder)).render(lang))
    raise typer.Exit(Status.OK if design.ok else Status.FAILS)


@app.command()
def options(
    context: typer.Context,
    task: TaskFile,
    rank: Annotated[str, typer.Option(metavar="mass|size|margin", help="What to rank by.")] = "mass",
    as_json: Annotated[bool, typer.Option("--json", help="Print them as JSON.")] = False,
    lang: Lang = "en",
    debug: Debug = False,
) -> None:
    """List every standard chain, belt or thread that passes, with the pins that select it."""
    from generator.cli.options import print_options
    from generator.options import list_options

    with _reporting(lang, debug or context.obj):
        design, found = list_options(read_file(task), rank, lang)
        if as_json:
            listed = [asdict(option) for option in found]
            print(json.dumps({"format": FORMAT, "kind": design.kind, "rank": rank, "options": listed}, indent=1))
        elif found:
            print_options(found, lang)
        if not found:
            print_verdict(design, lang, stderr=True)
    raise typer.Exit(Status.OK if found else Status.FAILS)


@app.command()
def batch(
    context: typer.Context,
    template: Annotated[Path, typer.Argument(metavar="TEMPLATE", help="A task in which {column} stands for a cell.")],
    roster: Annotated[Path, typer.Argument(metavar="ROSTER", help="CSV or xlsx, with a row for each design.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: outputs/<roster name>.")
    ] = None,
    size_only: Annotated[bool, typer.Option("--size-only", help="Calculate, and write only the results.")] = False,
    jobs: Annotated[int | None, typer.Option(metavar="N", min=1, max=256, help="Rows at a time.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run the rows on this Dask cluster.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Of a workbook with several rosters.")] = None,
    lang: Lang = "en",
    debug: Debug = False,
) -> None:
    """Make one design for each row of a roster. Run it again to resume."""
    from generator.batch.lanes import dask_lanes, default_jobs, local_lanes
    from generator.batch.run import Batch

    folder = output or Path("outputs") / roster.stem
    with _reporting(lang, debug or context.obj):
        lanes = dask_lanes(scheduler, jobs) if scheduler else local_lanes(jobs or default_jobs(size_only))
        counts = Batch(template, roster, folder, lang, size_only, sheet).run(lanes, partial(print_row, lang))
        print(", ".join(f"{Text(f'batch.{verdict}').render(lang)}: {count}" for verdict, count in counts.items()))
        print(Text("batch.written", path=str(folder / "index.html")).render(lang))
    raise typer.Exit(max(Status.__members__.get(verdict.upper(), Status.UNVERIFIED) for verdict in counts))


@app.command()
def serve(
    context: typer.Context,
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65535, help="Default: 8606 if it is free.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    lang: Lang = "en",
    debug: Debug = False,
) -> None:
    """Design in the browser, on this computer alone."""
    from generator.web.server import run_server

    with _reporting(lang, debug or context.obj):
        run_server(port, not no_browser, lang)


@app.command()
def new(kind: Annotated[str, typer.Argument(metavar="KIND", help=", ".join(KINDS))], lang: Lang = "en") -> None:
    """Print a commented task file that runs as it is."""
    with _reporting(lang, debug=False):
        if kind not in KINDS:
            raise TaskError(at_key("KIND", not_one_of(kind, KINDS)))
        print(sample_task(kind, lang), end="")


@contextmanager
def _reporting(lang: str, debug: bool) -> Iterator[None]:
    """Turn an error into its message and exit status."""
    known = lang if lang in LANGUAGES else "en"
    try:
        if lang != known:
            raise TaskError(at_key("--lang", not_one_of(lang, LANGUAGES)))
        yield
    except BrokenPipeError:
        raise
    except Exception as error:
        if debug:
            raise
        if isinstance(error, WordedError):
            print(error.message(known), file=sys.stderr)
        else:
            print(Text("build.crash", cause=f"{type(error).__name__}: {error}").render(known), file=sys.stderr)
        ours = isinstance(error, generator.VerificationError) or not isinstance(error, WordedError)
        raise typer.Exit(Status.UNVERIFIED if ours else Status.BAD_INPUT) from None


def main() -> None:
    # Redirected output would otherwise take a Windows code page, which has no Ø beside č.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    tune_process()
    try:
        app(prog_name="pogon")
    finally:
        gc.freeze()  # or the exit would spend a second on collecting

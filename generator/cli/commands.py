"""The commands, their options and their exit status."""

import gc
import io
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import Annotated

import typer

import generator
import sizing
from generator.builder import FRAMES
from generator.cli.summary import print_design, print_verdict
from sizing.core.errors import TaskError, WordedError, at_key, not_one_of
from sizing.kinds import KINDS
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


@app.callback()
def _before_any(context: typer.Context, debug: Debug = False) -> None:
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
    gc.set_threshold(100_000)  # loading the CAD kernel alone would else spend a second on collecting nothing
    try:
        app(prog_name="pogon")
    finally:
        gc.freeze()  # and another at exit

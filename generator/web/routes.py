"""The routes. They serve the page alone, and are no public interface."""

import json
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

import tomli_w
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Route

import sizing
from generator.errors import BuildError
from generator.web.answers import design_answer, options_answer, problems_answer
from generator.web.builds import Build, Builds, Busy
from generator.web.forms import as_held, setup
from generator.web.guard import SameSite
from generator.worker import Crash
from sizing.core.errors import TaskError, WordedError
from sizing.task.reader import LARGEST_FILE, read_content
from sizing.text import LANGUAGES, Text

_STATIC = {path.name: path for path in Path(__file__).with_name("static").iterdir()}
# Windows takes these from its registry, where a script may be plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

Handler = Callable[[Request, bytes, str], dict[str, Any]]


class _Gone(BuildError):
    pass


def make_app(port: int) -> Starlette:
    routes = [
        Route("/api/setup", _api(lambda request, body, lang: setup(lang))),
        Route("/api/size", _api(lambda request, body, lang: design_answer(_task(body), lang)), methods=["POST"]),
        Route("/api/options", _api(_options), methods=["POST"]),
        Route("/api/open", _api(_open), methods=["POST"]),
        Route("/api/save", _api(lambda request, body, lang: {"text": tomli_w.dumps(_task(body))}), methods=["POST"]),
        Route("/api/builds", _api(_start), methods=["POST"]),
        Route("/api/builds/{build}", _api(_follow), methods=["GET", "DELETE"]),
        Route("/results/{build}/{file:path}", _result),
        Route("/{file:path}", _static),
    ]
    return Starlette(
        routes=routes, middleware=[Middleware(SameSite, port=port)], lifespan=_lifespan, max_body_size=LARGEST_FILE
    )


@asynccontextmanager
async def _lifespan(app: Starlette) -> AsyncIterator[None]:
    app.state.builds = Builds()
    try:
        yield
    finally:
        app.state.builds.close()


def _api(handler: Handler) -> Callable[[Request], Awaitable[Response]]:
    """Bad input is an answer like any other, since most tasks are bad while they are being typed."""

    async def endpoint(request: Request) -> Response:
        asked, body = request.query_params.get("lang", ""), await request.body()
        lang, status = asked if asked in LANGUAGES else "en", 200
        try:
            answer = await run_in_threadpool(handler, request, body, lang)
        except WordedError as error:
            answer = problems_answer(error, lang)
            status = 429 if isinstance(error, Busy) else 404 if isinstance(error, _Gone) else 200
        except Exception as error:
            answer, status = problems_answer(Crash.of(error), lang), 500
        return Response(json.dumps(answer), status, media_type="application/json")

    return endpoint


def _task(body: bytes) -> dict[str, Any]:
    """By way of its file, so that the command line reads the very same task."""
    try:
        content = tomli_w.dumps(json.loads(body)).encode()
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise TaskError(Text("serve.bad_request")) from None
    return read_content(content, "task.toml")


def _options(request: Request, body: bytes, lang: str) -> dict[str, Any]:
    return options_answer(_task(body), request.query_params.get("rank", "mass"), lang)


def _open(request: Request, body: bytes, lang: str) -> dict[str, Any]:
    return {"task": as_held(read_content(body, request.query_params.get("name", "task.toml")))}


def _start(request: Request, body: bytes, lang: str) -> dict[str, Any]:
    sizing.solve(task := _task(body))  # bad input needs no worker
    builds: Builds = request.app.state.builds
    return builds.start(task, lang).status()


def _follow(request: Request, body: bytes, lang: str) -> dict[str, Any]:
    if not (build := _build_of(request)):
        raise _Gone(Text("serve.gone"))
    if request.method == "DELETE":
        request.app.state.builds.cancel(build)
    return build.status()


def _build_of(request: Request) -> Build | None:
    builds: Builds = request.app.state.builds
    return builds.get(request.path_params["build"])


def _result(request: Request) -> Response:
    build, name = _build_of(request), request.path_params["file"]
    return _file(build.folder / name if build and name in build.files else None)


def _static(request: Request) -> Response:
    return _file(_STATIC.get(request.path_params["file"] or "index.html"))


def _file(path: Path | None) -> Response:
    if path is None or not path.is_file():
        return PlainTextResponse("Not found.", 404)
    return FileResponse(path, media_type=_TYPES.get(path.suffix))

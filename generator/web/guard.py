"""Keeps other sites out. A page of any site can send requests to loopback, or point a name of its own at it."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_OWN_FILES = "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'self'"
_RESULTS = f"{_OWN_FILES}; script-src 'unsafe-inline'; style-src 'unsafe-inline'; connect-src 'none'"


class SameSite:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        names = ("127.0.0.1", "localhost")
        self.hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["Content-Security-Policy"] = _RESULTS if scope["path"].startswith("/results/") else _OWN_FILES
                headers["X-Content-Type-Options"] = "nosniff"
                headers["Cross-Origin-Resource-Policy"] = "same-origin"
                headers["Cache-Control"] = "no-cache"
            await send(message)

        if scope["type"] == "lifespan" or self._is_own(Headers(scope=scope)):
            await self.app(scope, receive, send_guarded)
        else:
            await PlainTextResponse("Foreign Host or Origin.", 403)(scope, receive, send_guarded)

    def _is_own(self, headers: Headers) -> bool:
        host = headers.get("host", "").lower()
        return host in self.hosts and all(origin == f"http://{host}" for origin in headers.getlist("origin"))

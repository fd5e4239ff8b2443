"""The listening socket, and the server on it."""

import os
import socket
import threading
import webbrowser
from contextlib import suppress

import uvicorn

from generator.errors import BuildError
from generator.web.routes import make_app
from sizing.text import Text

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8606  # the browser keeps what was typed by address, so it is the same each time


def run_server(port: int | None, open_browser: bool, lang: str) -> None:
    with _listening(port) as listener:
        port = int(listener.getsockname()[1])
        address = f"http://{LOOPBACK}:{port}/" + f"?lang={lang}" * (lang != "en")
        config = uvicorn.Config(
            make_app(port), log_level="warning", ws="none", proxy_headers=False, timeout_graceful_shutdown=3
        )
        print(Text("serve.running", address=address).render(lang), flush=True)
        if open_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        raise BuildError(Text("serve.port", port=str(port), cause=os.strerror(error.errno or 0))) from None

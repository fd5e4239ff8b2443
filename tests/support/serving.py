"""`pogon serve`, as a user starts it."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

POGON = [sys.executable, "-c", "from generator.cli import main; main()"]


@contextmanager
def server(temporary=None):
    """Its address. `temporary` is the folder under which it keeps its results."""
    command = [*POGON, "serve", "--no-browser", "--port", "0"]
    environment = os.environ | ({"TMPDIR": str(temporary)} if temporary else {})
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=environment) as process:
        try:
            yield re.search(r"http://\S+/", process.stdout.readline())[0]
        finally:
            process.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)

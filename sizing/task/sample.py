"""The commented task that `pogon new` prints."""

import re

from sizing.kinds import sample_file
from sizing.text import Text
from sizing.text.catalogue import templates

_SHARED = """
[title_block]
# author = ""
# institution = ""
# date = ""
# drawing_number = ""

[adopt]
"""
_KEY = re.compile(r"(?:# )?(\w+) = |\[(\w+)(?:\.\w+)?\]$")


def sample_task(kind: str, lang: str) -> str:
    """The kind's sample file, with the help of each key above it. Keys that are optional are commented out."""
    keys, _, pins = sample_file(kind).partition("\n[adopt]\n")
    lines = [f"# {Text(f'kind.{kind}').render(lang)}", f"# {Text('help.sample').render(lang)}"]
    in_table = False  # of the kind's own, whose help is that of the table as a whole
    for line in (keys + _SHARED + pins).splitlines():
        match = _KEY.match(line)
        if match and match[2]:
            in_table = match[2] not in ("title_block", "adopt")
        if match and match[1] not in ("kind", "format") and not (in_table and match[1]):
            lines += [""] * bool(lines[-1] and lines[-1][0] != "[")
            lines.append(f"# {_help(kind, match[1] or match[2]).render(lang)}")
        lines.append(line)
    return "\n".join(lines) + "\n"


def _help(kind: str, key: str) -> Text:
    """A kind may explain a key in its own way."""
    own = f"help.{kind}_{key}"
    return Text(own if own in templates() else f"help.{key}")

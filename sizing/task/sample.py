"""The commented task that `pogon new` prints."""

import re

from sizing.kinds import sample_file
from sizing.task.keys import Key, keys_of, option_name
from sizing.text import Text, render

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
    text, _, pins = sample_file(kind).partition("\n[adopt]\n")
    keys = {key.name: key for key in keys_of(kind)}
    keys |= {key.name: key for key in keys["title_block"].inner} | {"adopt": Key("map", help=Text("help.adopt"))}
    lines = [f"# {Text(f'kind.{kind}').render(lang)}", f"# {Text('help.sample').render(lang)}"]
    in_table = False  # of the kind's own, whose help is that of the table as a whole
    for line in (text + _SHARED + pins).splitlines():
        match = _KEY.match(line)
        if match and match[2]:
            in_table = match[2] not in ("title_block", "adopt")
        if match and (key := keys.get(match[1] or match[2])) and not (in_table and match[1]):
            lines += [""] * bool(lines[-1] and lines[-1][0] != "[")
            lines.append(f"# {_help(key, lang)}")
        lines.append(line)
    return "\n".join(lines) + "\n"


def _help(key: Key, lang: str) -> str:
    """With the words to choose from, unless they are many, and what each means where that is not plain."""
    names = {option: render(option_name(option), lang) for option in key.options[: 8 * (len(key.options) <= 8)]}
    options = [f'"{option}"' + f" ({name})" * (name != option) for option, name in names.items()]
    return f"{render(key.help, lang)} {', '.join(options)}".strip()

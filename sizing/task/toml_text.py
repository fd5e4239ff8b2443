"""TOML as people type it. Typographic quotes are put right; other slips are shown with their fix."""

import json
import re
import tomllib
from typing import Any

from sizing.core.errors import TaskError
from sizing.text import Text

# Sound strings and comments are matched too, so that what is inside them stays as it is.
_TOKEN = re.compile(
    r"""(?s:"{3}.*?"{3}|'{3}.*?'{3})|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*"""
    r"""|[„“”«»"](?P<double>[^„“”«»"\n]*)[“”«»"]|[‚‘’](?P<single>[^‚‘’\n]*)[‘’]|(?P<space>[^\S\n]|\u200b)"""
)
_DECIMAL_COMMA = re.compile(r"([\w.]+)\s*=\s*([+-]?\d+),(\d+)\s*(?:$|[#},])")
_UNQUOTED = re.compile(
    r"""([\w.]+)\s*=\s*(?!true\b|false\b|[+-]?[\d.]+\s*(?:$|[#}]|,(?!\d)))([^\s"'\[][^"'#=\[\]]*?)\s*(?:$|#)"""
)


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError):
        mended = _TOKEN.sub(_mended, text)
    try:
        return tomllib.loads(mended)
    except (ValueError, RecursionError) as error:
        raise TaskError(_explained(str(error), mended.split("\n"), name)) from None


def _mended(token: re.Match[str]) -> str:
    if token.lastgroup is None:
        return token[0]
    return " " if token["space"] else json.dumps(token[token.lastgroup], ensure_ascii=False)


def _explained(cause: str, lines: list[str], name: str) -> Text:
    place = re.search(r"at line (\d+)", cause)
    number = int(place[1]) if place else len(lines)
    line = lines[number - 1][:500]
    if slip := _DECIMAL_COMMA.search(line):
        key, whole, fraction = slip.groups()
        point, quotes = f"{key} = {whole}.{fraction}", f'{key} = "{whole},{fraction}"'
        return Text("error.decimal_comma", path=name, line=number, point=point, quotes=quotes)
    if (slip := _UNQUOTED.search(line)) and not re.match(r"\{[^}]*$|\{ ", slip[2]):
        return Text("error.unquoted", path=name, line=number, fixed=f'{slip[1]} = "{slip[2]}"')
    return Text("error.toml", path=name, cause=cause)

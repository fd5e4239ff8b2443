"""A user's file as text, in whichever encoding it was saved."""

import codecs
import os
import re
from pathlib import Path

from sizing.core.errors import TaskError
from sizing.text import Text

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_WORD = re.compile(r"[^\W\d_]+")
_LATIN = set("čćđšžäöüßáéíóúőű")
_CYRILLIC = set("абвгдђежзијклљмнњопрстћуфхцчџш")
_UTF8_LETTER = re.compile(rb"[\xc4\xc5][\x86\x87\x8c\x8d\x90\x91\xa0\xa1\xbd\xbe]|(?:[\xd0\xd1][\x80-\xbf]){2}")


def read_bytes(path: str | os.PathLike[str], limit: int) -> bytes:
    try:
        with Path(path).open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise TaskError(Text("error.unreadable", path=os.fspath(path), cause=error.strerror or str(error))) from None
    if len(content) > limit:
        raise TaskError(Text("error.file_too_large", path=os.fspath(path), limit=limit))
    return content


def decode(content: bytes, name: str) -> str:
    """With plain line ends. Windows-1250 and 1251 are told apart by the words that they would give."""
    encoding = next((encoding for mark, encoding in _MARKS.items() if content.startswith(mark)), None)
    if encoding is None and b"\0" in content:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or not (text := _legacy(content)):
            raise TaskError(Text("error.encoding", path=name, line=len(content[: error.end].splitlines()))) from None
    return re.sub(r"\r*\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _legacy(content: bytes) -> str:
    """Empty unless exactly one code page makes sense of it."""
    if _UTF8_LETTER.search(content):  # a damaged file, or two joined
        return ""
    latin, cyrillic = (content.decode(page, "replace") for page in ("cp1250", "cp1251"))
    sound = [
        text for text, judge in ((latin, _is_latin), (cyrillic, _is_cyrillic)) if "\ufffd" not in text and judge(text)
    ]
    return sound[0] if len(set(sound)) == 1 else ""


def _words(text: str) -> list[re.Match[str]]:
    return [word for word in _WORD.finditer(text) if not word[0].isascii() and word[0] != "µ"]


def _is_latin(text: str) -> bool:
    """Accented letters stand among plain ones, or begin the name of a steel. A sign of times stands between sizes."""
    return not re.search(r"×(?! ?\d)|[÷¨˛˙¸˝˘ˇ]", text) and all(
        all(letter.isascii() or letter in _LATIN for letter in word[0].lower())
        and (any(map(str.isascii, word[0])) or (word[0] in "Čč" and re.match(r"\.? ?\d{4}", text[word.end() :][:6])))
        for word in _words(text)
    )


def _is_cyrillic(text: str) -> bool:
    """Words are Cyrillic throughout; a few may be mixed, as in кW. A lone letter in a number proves nothing."""
    words = [word[0].lower() for word in _words(text)]
    whole = [word for word in words if set(word) <= _CYRILLIC]
    mixed = [word for word in words if word not in whole]
    alone = all(word in ("и", "ч", "ш") for word in whole) and not re.search(r"[Чч]\.\d{4}", text)
    return not words or (not alone and len(mixed) <= len(whole) / 4)

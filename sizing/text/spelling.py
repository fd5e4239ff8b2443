"""Telling whether two spellings mean the same, whatever their script, case, diacritics and spacing."""

import re
import unicodedata
from functools import lru_cache

from sizing.text.cyrillic import to_latin

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХЈЅавекмнорстхјѕУу", "ABEKMHOPCTXJSabekmhopctxjsYy")


def plain(text: str) -> str:
    """In Latin letters with no diacritics."""
    latin = to_latin(unicodedata.normalize("NFKC", text)).replace("đ", "dj").replace("Đ", "Dj")
    return "".join(c for c in unicodedata.normalize("NFD", latin) if unicodedata.category(c) not in ("Mn", "Cf"))


def as_it_looks(text: str) -> str:
    """With Cyrillic letters taken for the Latin ones of the same shape."""
    return text.translate(_LOOK_ALIKES)


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    text = re.sub(r"(?<=\d)\s*[×хХ*]\s*(?=\d)", "x", text)
    text = re.sub(r"(?<=\d),(?=\d)", ".", plain(text).casefold().replace("dj", "d"))
    return re.sub(r"(?<!\d)\.|\.(?!\d)|[\s_,'\"„“”‘’‐-―−-]", "", text)


def readings(typed: str) -> set[str]:
    """A Cyrillic В may stand for V, as it sounds, or for B, as it looks."""
    return {folded(typed), folded(as_it_looks(typed))}

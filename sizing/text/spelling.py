"""Telling whether two spellings mean the same, whatever their script, case, diacritics and spacing."""

import re
import unicodedata
from functools import lru_cache

from sizing.text.cyrillic import to_latin

# Windows gives no file one of these names.
DEVICE_NAMES = ("con", "prn", "aux", "nul", *(f"{port}{n}" for port in ("com", "lpt") for n in range(10)))
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХЈЅавекмнорстхјѕУу", "ABEKMHOPCTXJSabekmhopctxjsYy")


def tidied(text: str) -> str:
    """With single spaces, and none of the marks that cannot be seen."""
    return " ".join(re.sub("[\u200b-\u200f\ufeff]", "", text).split())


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

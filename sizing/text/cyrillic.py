"""Serbian from the Latin to the Cyrillic script."""

import re

_LETTERS = dict(zip("abcčćdđefghijklmnoprsštuvzž", "абцчћдђефгхијклмнопрсштувзж", strict=True))
_LETTERS |= {"lj": "љ", "nj": "њ", "dž": "џ"}
_LETTER = re.compile("lj|nj|dž|.", re.IGNORECASE)


def to_cyrillic(latin: str) -> str:
    def swap(match: re.Match[str]) -> str:
        letter = _LETTERS.get(match[0].lower(), match[0])
        return letter.upper() if match[0][0].isupper() else letter

    return _LETTER.sub(swap, latin)

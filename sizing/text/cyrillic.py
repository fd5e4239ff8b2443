"""Serbian from one script to the other."""

import re

_LETTERS = dict(zip("abcčćdđefghijklmnoprsštuvzž", "абцчћдђефгхијклмнопрсштувзж", strict=True))
_LETTERS |= {"lj": "љ", "nj": "њ", "dž": "џ"}
_LETTER = re.compile("lj|nj|dž|.", re.IGNORECASE)
_BACK = {ord(case(cyrillic)): case(latin) for latin, cyrillic in _LETTERS.items() for case in (str.lower, str.title)}


def to_latin(text: str) -> str:
    return text.translate(_BACK)


def to_cyrillic(latin: str) -> str:
    def swap(match: re.Match[str]) -> str:
        letter = _LETTERS.get(match[0].lower(), match[0])
        return letter.upper() if match[0][0].isupper() else letter

    return _LETTER.sub(swap, latin)

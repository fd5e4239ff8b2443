"""Numbers as each language prints them."""

import math

DIGITS = 6


def decimal(number: float, lang: str, places: int = 3) -> str:
    """At most `places` decimals, without trailing zeros, and with the decimal comma in Serbian."""
    text = f"{number:.{places}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if text == "-0":
        text = "0"
    return text if lang == "en" else text.replace(".", ",")


def significant(number: float, lang: str, digits: int = DIGITS) -> str:
    """`digits` significant figures, never with an exponent, and never fewer than the whole part has."""
    places = digits - 1 - math.floor(math.log10(abs(number))) if number else 0
    return decimal(number, lang, min(max(places, 0), 12))

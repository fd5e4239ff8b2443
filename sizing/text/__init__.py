"""Everything that users read, in English and both scripts of Serbian."""

from sizing.text.catalogue import LANGUAGES, Amount, Run, Symbol, Text, Wording, listing, render, runs
from sizing.text.numbers import decimal, significant

__all__ = [
    "LANGUAGES",
    "Amount",
    "Run",
    "Symbol",
    "Text",
    "Wording",
    "decimal",
    "listing",
    "render",
    "runs",
    "significant",
]

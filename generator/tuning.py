"""Settings for a process that is pogon's own. A program that imports pogon keeps its own."""

import gc
import os


def tune_process() -> None:
    """To be called before numpy is imported."""
    # The matrices are small, and idle BLAS threads spin: with one process a core, sizing took three times as long.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)  # loading the CAD kernel alone would else spend a second on collecting nothing

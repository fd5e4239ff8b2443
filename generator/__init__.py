"""Solids, sheets and pictures of a design. The CAD kernel is loaded only when a build needs it."""

from generator.builder import build
from generator.errors import BuildError, VerificationError

__all__ = ["BuildError", "VerificationError", "build"]

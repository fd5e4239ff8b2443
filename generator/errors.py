"""The ways in which a build stops."""

from sizing.core.errors import WordedError


class BuildError(WordedError):
    """A build cannot run here: the folder is in the way, or the CAD kernel does not load."""


class VerificationError(BuildError):
    """A generated solid or sheet is wrong. Earlier results are left as they were."""

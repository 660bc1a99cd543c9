"""What a writer is asked for, and what it gives."""

from typing import NamedTuple

from radar_rdf.lifting.profiles import Overlay
from radar_rdf.model.findings import Finding


class Wanted(NamedTuple):
    profile: str = "all"
    overlay: Overlay | None = None


class Written(NamedTuple):
    body: bytes
    findings: tuple[Finding, ...] = ()
    """What the format could not hold."""

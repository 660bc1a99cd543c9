"""What a writer is asked for, and what it gives."""

from typing import NamedTuple

from radar_rdf.lifting.profiles import Overlay
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record
from radar_rdf.model.versions import NEWEST


class Wanted(NamedTuple):
    profile: str = "all"
    overlay: Overlay | None = None
    version: str = NEWEST
    """For RADAR XML: one that has an XSD."""


class Written(NamedTuple):
    body: bytes
    """Empty for a kind of record that the format is not for."""
    findings: tuple[Finding, ...] = ()
    """What the format could not hold."""
    record: Record | None = None
    """What the body says, with the source's lines, where that is to be checked in its place."""

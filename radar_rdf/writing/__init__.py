"""Descriptions to documents: the syntaxes, and the table of formats."""

from typing import NamedTuple

from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record


class Wanted(NamedTuple):
    """What a writer is asked for."""

    profile: str = "all"
    version: str | None = None
    """One of the format's `versions`, if not the newest."""


class Written(NamedTuple):
    body: bytes
    """Empty for a kind of record that the format is not for."""
    findings: tuple[Finding, ...] = ()
    """What the format could not hold."""
    record: Record | None = None
    """What the body says, with the source's lines, where that is to be checked in its place."""

"""What a SHACL engine reports, and what our shapes say about themselves."""

from typing import NamedTuple

from radar_rdf.model.findings import Severity
from radar_rdf.model.terms import SH, Term

SEVERITIES = {SH.Violation: Severity.ERROR, SH.Warning: Severity.WARNING, SH.Info: Severity.INFO}


class Result(NamedTuple):
    """A SHACL validation result."""

    focus: Term
    path: Term | None
    """Only where it is a single property."""
    value: Term | None
    component: Term
    severity: Term
    shape: Term


class Rule(NamedTuple):
    name: str
    field: str
    message: str

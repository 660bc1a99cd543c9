"""Findings: what is wrong with a record, and where."""

import dataclasses
import difflib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from radar_rdf.model.terms import SH, Term

NOT_A_RECORD = "not-a-record"
"""The rule for a well-formed document of some other kind."""

_LONGEST_QUOTE = 80


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


SHACL_SEVERITIES = {
    Severity.ERROR: SH.Violation,
    Severity.WARNING: SH.Warning,
    Severity.INFO: SH.Info,
}


class ShaclResult(NamedTuple):
    focus: Term
    path: Term | None
    """Only where it is a single property."""
    value: Term | None
    component: Term
    severity: Term
    shape: Term
    message: str = ""
    """Only where a query made it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One fault in a record, or one piece of advice."""

    severity: Severity
    rule: str
    file: str
    line: int | None = None
    field: str | None = None
    value: str | None = None
    message: str
    suggestion: str | None = None
    """The name or value that was probably meant."""
    source_line: str | None = dataclasses.field(default=None, repr=False, compare=False)
    shacl_result: ShaclResult | None = dataclasses.field(default=None, repr=False, compare=False)

    @property
    def place(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"

    def __str__(self) -> str:
        return printable(f"{self.place}: {self.severity}: {self.message} [{self.rule}]")


def fails(finding: Finding, *, strict: bool = False) -> bool:
    return finding.severity is Severity.ERROR or (strict and finding.severity is Severity.WARNING)


def has_error(findings: Iterable[Finding]) -> bool:
    return any(map(fails, findings))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def printable(text: str) -> str:
    """Text with its line breaks and control characters spelled out, to stay on one line."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def quoted(value: str) -> str:
    """A user's value, as a message shows it."""
    if len(value) > _LONGEST_QUOTE:
        value = value[: _LONGEST_QUOTE - 1] + "…"
    return json.dumps(value, ensure_ascii=False)


def nearest(written: str, allowed: Iterable[str]) -> str | None:
    """The allowed spelling that a misspelt one resembles, if any."""
    by_lower_case = {name.lower(): name for name in allowed}
    matches = difflib.get_close_matches(written.lower(), by_lower_case, n=1, cutoff=0.7)
    return by_lower_case[matches[0]] if matches else None

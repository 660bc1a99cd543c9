"""Findings: what is wrong with a record and where, and the reporter that collects them."""

import dataclasses
import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple, TypedDict, Unpack

from radar_rdf.model.errors import ReadError
from radar_rdf.model.terms import SH, Term, is_blank, plain

NOT_A_RECORD = "not-a-record"
"""The rule for a well-formed document of some other kind."""

NOT_CARRIED = "not-carried"

_LONGEST_QUOTE = 80
_LONGEST_EXCERPT = 240
_WORD_OR_QUOTE = re.compile(r'(?:xml:)?\w+|"(?:[^"\\]|\\.)*"')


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
    is_advice: bool = dataclasses.field(default=False, repr=False, compare=False)
    """Whether it says nothing of a fault, or of a change in what is written."""
    source_line: str | None = dataclasses.field(default=None, repr=False, compare=False)
    shacl_result: ShaclResult | None = dataclasses.field(default=None, repr=False, compare=False)

    @property
    def place(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"

    def __str__(self) -> str:
        return printable(f"{self.place}: {self.severity}: {self.message} [{self.rule}]")


def fails(finding: Finding, *, strict: bool = False) -> bool:
    return finding.severity is Severity.ERROR or (strict and finding.severity is Severity.WARNING)


def at_node(finding: Finding, node: Term) -> Finding:
    """One on RDF input. A blank node's label is the parser's own, and would name nothing."""
    name = "a blank node" if is_blank(node) else node
    return dataclasses.replace(finding, message=f"{finding.message} (at {name})")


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
    return plain(value)


def nearest(written: str, allowed: Iterable[str]) -> str | None:
    """The allowed spelling that a misspelt one resembles, if any."""
    by_lower_case = {name.lower(): name for name in allowed}
    matches = difflib.get_close_matches(written.lower(), by_lower_case, n=1, cutoff=0.7)
    return by_lower_case[matches[0]] if matches else None


def with_names(finding: Finding, names: Mapping[str, str]) -> Finding:
    """With other names for fields. What it quotes is left as it is."""
    message = _WORD_OR_QUOTE.sub(lambda word: names.get(word[0], word[0]), finding.message)
    field = names.get(finding.field or "", finding.field)
    return dataclasses.replace(finding, message=message, field=field)


class SourceText:
    """The text of a source, for quoting its lines and its own names for fields."""

    def __init__(self, text: str = "", first_line: int = 1) -> None:
        self._text = text
        self._first_line = first_line
        self._own_names: dict[int | None, dict[str, str]] = {}

    def note_name(self, line: int, name: str, own_name: str) -> None:
        """Notes that a field on a line is read under another name than the source has for it."""
        self._own_names.setdefault(line, {})[name] = own_name

    def in_own_names(self, finding: Finding) -> Finding:
        """A name that is not in the file would be no help in finding the fault."""
        names = self._own_names.get(finding.line)
        return finding if names is None else with_names(finding, names)

    def excerpt(self, line: int | None, around: str | None) -> str | None:
        """A line, or of a long one the part around some text."""
        if line is None or not 0 <= line - self._first_line < len(self._lines):
            return None
        whole = self._lines[line - self._first_line]
        if len(whole) <= _LONGEST_EXCERPT:
            return whole
        # A search for each finding in a file of one line would take quadratic time.
        at = whole.find(around, 0, _LONGEST_EXCERPT * 100) if around else -1
        half = _LONGEST_EXCERPT // 2
        return whole[max(0, at - half) : at + half] if at >= 0 else None

    @cached_property
    def _lines(self) -> list[str]:
        return self._text.split("\n")


class Details(TypedDict, total=False):
    field: str
    value: str
    suggestion: str | None


class Reporter:
    """The findings that come up while one document is read or written."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.findings: list[Finding] = []
        self.source_text = SourceText()

    def fork(self) -> "Reporter":
        """For one of several records in a document. What was said of the whole goes to the first."""
        forked = Reporter(self.file)
        forked.findings, self.findings = self.findings, []
        forked.source_text = self.source_text
        return forked

    def info(self, rule: str, line: int | None, message: str, **details: Unpack[Details]) -> None:
        self.findings.append(self._finding(Severity.INFO, rule, line, message, details))

    def warning(
        self, rule: str, line: int | None, message: str, **details: Unpack[Details]
    ) -> None:
        """It was understood, but RADAR would refuse it as written."""
        self.findings.append(self._finding(Severity.WARNING, rule, line, message, details))

    def error(self, rule: str, line: int, message: str, **details: Unpack[Details]) -> None:
        """This piece could not be read, though the rest can."""
        self.findings.append(self._finding(Severity.ERROR, rule, line, message, details))

    def refusal(self, rule: str, line: int | None, message: str) -> ReadError:
        """The error to raise when none of the document can be read."""
        return ReadError(self._finding(Severity.ERROR, rule, line, message, {}))

    def _finding(
        self, severity: Severity, rule: str, line: int | None, message: str, details: Details
    ) -> Finding:
        finding = Finding(
            severity=severity,
            rule=rule,
            file=self.file,
            line=line or None,
            message=message,
            source_line=self.source_text.excerpt(line, details.get("value")),
            **details,
        )
        return self.source_text.in_own_names(finding)

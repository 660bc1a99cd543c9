"""The findings that come up while one document is read."""

from typing import TypedDict, Unpack

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Finding, Severity
from radar_rdf.model.source_text import SourceText


class Details(TypedDict, total=False):
    field: str
    value: str
    suggestion: str | None


class Notes:
    def __init__(self, file: str) -> None:
        self.file = file
        self.findings: list[Finding] = []
        self.source_text = SourceText()

    def fork(self) -> "Notes":
        """For one of several records in a document. What was said of the whole goes to the first."""
        forked = Notes(self.file)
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
        return Finding(
            severity=severity,
            rule=rule,
            file=self.file,
            line=line or None,
            message=message,
            source_line=self.source_text.excerpt(line, details.get("value")),
            **details,
        )

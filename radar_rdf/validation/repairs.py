"""What writing a record anew did about each finding, told by checking what was written."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import NamedTuple, Self

from radar_rdf.model.findings import Finding, Severity

# Faults of form, whose repair leaves the record saying what it said.
_OF_FORM = (
    "declaration",
    "identifier-spelling",
    "json-type",
    "name",
    "namespace",
    "node-class",
    "order",
    "spelling",
    "wrapper",
)
_NOT_ON_THE_RECORD = ("incomplete-package", "duplicate-identifier")
# JSON has other names for fields and values than the XML that is written from it.
_LIKENESSES: tuple[Callable[[Finding], Hashable], ...] = (
    lambda finding: (finding.rule, finding.field, finding.value),
    lambda finding: (finding.rule, finding.value),
    lambda finding: finding.rule,
)


class Repairs(NamedTuple):
    """Every line is one of the source."""

    repaired: list[Finding]
    to_review: list[Finding]
    """What was left out or changed, or read in one of several possible ways."""
    remaining: list[Finding]

    @classmethod
    def of(cls, before: list[Finding], losses: list[Finding], after: list[Finding]) -> Self:
        """From the findings on the source, those of the writer, and those on its output."""
        gone, stayed, new = _compared(before, after)
        explained = {(loss.file, loss.line, loss.field) for loss in losses}
        repaired, to_review = [], list(losses)
        for finding in gone:
            if finding.rule in _OF_FORM and finding.severity is not Severity.ERROR:
                repaired.append(finding)
            elif not (
                finding.is_advice
                or finding.rule in _NOT_ON_THE_RECORD
                or (finding.file, finding.line, finding.field) in explained
            ):
                to_review.append(finding)
        remaining = stayed + [replace(finding, line=None) for finding in new]
        faults = [finding for finding in remaining if finding.severity is not Severity.INFO]
        return cls(*(sorted(some, key=_place) for some in (repaired, to_review, faults)))


def _compared(
    before: list[Finding], after: list[Finding]
) -> tuple[list[Finding], list[Finding], list[Finding]]:
    """Those only before, those in both, and those only after."""
    stayed = []
    for likeness in _LIKENESSES:
        waiting: dict[Hashable, deque[Finding]] = defaultdict(deque)
        for finding in before:
            waiting[likeness(finding)].append(finding)
        unmatched = []
        for finding in after:
            if alike := waiting[likeness(finding)]:
                stayed.append(alike.popleft())
            else:
                unmatched.append(finding)
        before, after = [finding for rest in waiting.values() for finding in rest], unmatched
    return before, stayed, after


def _place(finding: Finding) -> tuple[str, int]:
    return finding.file, finding.line or 0

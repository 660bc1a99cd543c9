"""The findings for many records, with those that only the whole batch shows."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

from radar_rdf.model.findings import Finding, Severity, has_error, nearest
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.terms import OWL, SH, Term, text_of
from radar_rdf.reading.sources import Batch
from radar_rdf.shacl.checker import Shapes
from radar_rdf.validation.messages import rule_name
from radar_rdf.validation.policy import Policy, site_shapes
from radar_rdf.validation.records import Checked, checked
from radar_rdf.workers import Workers

_DUPLICATE = "duplicate-identifier"


@dataclass
class Report:
    """The findings for a batch of records."""

    records: int = 0
    """How many were checked, those that could not be read included."""
    findings: list[Finding] = field(default_factory=list)
    schemas: Counter[str] = field(default_factory=Counter)
    """How many records were read as each, such as "RADAR 9.3"."""
    files: list[str] = field(default_factory=list)
    """Those that were checked, in order."""

    @property
    def conforms(self) -> bool:
        """Whether there is no error. Warnings and advice don't count."""
        return not has_error(self.findings)


def add(report: Report, one: Checked) -> None:
    if one.schema:
        report.schemas[one.schema] += 1
    if one.is_record:
        report.records += 1
    if report.files[-1:] != [one.file]:
        report.files.append(one.file)
    report.findings += one.findings


def report_on(results: Iterable[Checked]) -> Report:
    report = Report()
    for one in results:
        add(report, one)
    return report


def validate(batch: Batch, policy: Policy, workers: Workers) -> Iterator[Checked]:
    """In the order of the sources, and last what there is to say of the shapes."""
    duplicates = Duplicates()
    matched: set[tuple[str, Term]] = set()
    any_read = False
    for one in batch.map(partial(checked, policy=policy), workers):
        matched.update(one.matched)
        any_read |= one.schema is not None
        yield one if _DUPLICATE in policy.ignored else duplicates.noted(one)
    for file in policy.shapes if any_read else ():
        findings = _unheeded_imports(site_shapes(file)) + _unknown_terms(site_shapes(file))
        if findings := _heeded(findings + _unmatched(site_shapes(file), matched), policy):
            yield Checked(file.name, findings, is_record=False)


class Duplicates:
    """Notices an identifier that comes again."""

    def __init__(self) -> None:
        self._first: dict[str, tuple[str, int | None]] = {}

    def noted(self, one: Checked) -> Checked:
        if one.iri is None:
            return one
        file, line = self._first.setdefault(one.iri, (one.file, one.line))
        if (file, line) == (one.file, one.line):
            return one
        name = short_name(one.iri)
        finding = Finding(
            severity=Severity.WARNING,
            rule=_DUPLICATE,
            file=one.file,
            line=one.line,
            field="identifier",
            value=name,
            message=f"{name} is also the identifier of {file}" + f":{line}" * bool(line),
        )
        return one._replace(findings=[*one.findings, finding])


def _unmatched(shapes: Shapes, matched: set[tuple[str, Term]]) -> list[Finding]:
    """Shapes pass whatever they don't match, so a mistyped class would pass everything."""
    name = shapes.name
    idle = [shape for shape in shapes.checker.targets if (name, shape) not in matched]
    if len(idle) == len(shapes.checker.targets):
        message = "no shape in this file targets a node of any record, so nothing was checked: compare its namespaces with the output of `radar-rdf convert`"
        return [
            Finding(severity=Severity.ERROR, rule="unmatched-shapes", file=name, message=message)
        ]
    return [
        Finding(
            severity=Severity.WARNING,
            rule="unmatched-shape",
            file=name,
            message=f"the shape {rule_name(shapes.graph, shape)} targets no node of any record",
        )
        for shape in idle
    ]


def _unheeded_imports(shapes: Shapes) -> list[Finding]:
    return [
        Finding(
            severity=Severity.WARNING,
            rule="import",
            file=shapes.name,
            message=f"owl:imports {imported} is never fetched: give a copy of it with --shapes",
        )
        for _, predicate, imported in shapes.graph.triples
        if predicate == OWL.imports
    ]


def _unknown_terms(shapes: Shapes) -> list[Finding]:
    """An engine passes over a misspelt constraint. The checker declines it, so only then can there be one."""
    if not shapes.checker.declined:
        return []
    import rdflib  # noqa: PLC0415 - slow to load

    known = [str(term).removeprefix(SH.base) for term in dir(rdflib.SH)]
    used = {text_of(p).removeprefix(SH.base) for _, p, _ in shapes.graph.triples if p in SH}
    return [
        Finding(
            severity=Severity.WARNING,
            rule="unknown-constraint",
            file=shapes.name,
            message=f"SHACL has no sh:{name}, so it checks nothing",
            suggestion=nearest(name, known),
        )
        for name in sorted(used.difference(known))
    ]


def _heeded(findings: list[Finding], policy: Policy) -> list[Finding]:
    return [finding for finding in findings if finding.rule not in policy.ignored]

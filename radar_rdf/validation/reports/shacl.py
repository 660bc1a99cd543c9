"""The report as a SHACL validation report, in Turtle."""

from collections.abc import Iterator

from radar_rdf.model.findings import SHACL_SEVERITIES, Finding
from radar_rdf.model.terms import RADAR, RDF, SH, XSD, Term, integer, literal
from radar_rdf.validation.batches import Report
from radar_rdf.writing.rdf import turtle


def write(report: Report) -> bytes:
    """SHACL has a graph conform only if there is no result at all, advice included."""
    nodes = {f"_:result{number}": finding for number, finding in enumerate(report.findings, 1)}
    triples = [
        ("_:report", RDF.type, SH.ValidationReport),
        ("_:report", SH.conforms, literal("false" if nodes else "true", XSD.boolean)),
        *(("_:report", SH.result, node) for node in nodes),
    ]
    for node, finding in nodes.items():
        triples += [(node, predicate, value) for predicate, value in _facts(finding) if value]
    return turtle(triples)


def _facts(finding: Finding) -> Iterator[tuple[Term, Term | None]]:
    yield RDF.type, SH.ValidationResult
    yield SH.resultSeverity, SHACL_SEVERITIES[finding.severity]
    yield SH.resultMessage, literal(finding.message)
    if result := finding.shacl_result:
        yield SH.focusNode, result.focus
        yield SH.resultPath, result.path
        yield SH.value, result.value
        yield SH.sourceConstraintComponent, result.component
        yield SH.sourceShape, result.shape
    else:  # every result needs these two
        yield SH.focusNode, literal(finding.file)
        yield SH.sourceConstraintComponent, RADAR.SourceConstraintComponent
    yield RADAR.rule, literal(finding.rule)
    yield RADAR.sourceFile, literal(finding.file)
    yield RADAR.sourceLine, integer(finding.line) if finding.line else None

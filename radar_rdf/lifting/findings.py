"""A record's findings as triples, which the triple store holds beside its profiles."""

from collections.abc import Iterator

from radar_rdf.lifting.statements import link, plain
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record
from radar_rdf.model.terms import RADAR, Triple, integer, iri


def finding_triples(record: Record, findings: list[Finding]) -> Iterator[Triple]:
    """The file's name is left out, since it is a path on the machine that ingested it."""
    for number, finding in enumerate(findings, 1):
        node = iri(f"{record.iri}#finding-{number}")
        yield from link(iri(record.subject), RADAR.finding, node, RADAR.Finding)
        yield from plain(node, RADAR.rule, finding.rule)
        yield from plain(node, RADAR.severity, finding.severity.value)
        yield from plain(node, RADAR.field, finding.field or "")
        yield from plain(node, RADAR.message, finding.message)
        if finding.line:
            yield node, RADAR.sourceLine, integer(finding.line)

"""Where DataCite's records stand in a document, and how their faults are weighed."""

from dataclasses import replace

from radar_rdf.model import pasted
from radar_rdf.model.description import Dataset
from radar_rdf.model.fields import Part
from radar_rdf.model.findings import Reporter, Severity
from radar_rdf.model.record import Record, walk
from radar_rdf.model.schema import Element, Schema
from radar_rdf.model.values import LanguageTag
from radar_rdf.schemas.datacite.describe import ORIGINS
from radar_rdf.schemas.datacite.fields import KERNEL, DataCiteRecord


class DataCite(Schema):
    name = DataCiteRecord.schema_name
    versions = (DataCiteRecord.schema_version,)
    root_names = (KERNEL,)
    described_as = {DataCiteRecord: Dataset}  # noqa: RUF012 - a Mapping
    origins = ORIGINS

    def find(self, root: Element, _reporter: Reporter) -> list[Element]:
        is_ours = root.name == DataCiteRecord.element_name and root.namespace.startswith(KERNEL)
        return [root] if is_ours else []

    def start(self, element: Element, _reporter: Reporter, _version: str | None) -> Record:
        record = DataCiteRecord(element.line)
        record.namespaces = record.namespaces._replace(
            root=element.namespace, elements=element.namespace
        )
        return record

    def finish(self, record: Record, reporter: Reporter) -> None:
        if isinstance(record, DataCiteRecord) and record.identifier:
            pasted.tidy_own(record.identifier.content, "identifier", reporter)
        for _, part in walk(record):
            if isinstance(part, Part) and part.own_text:
                language = getattr(part, "language", None)
                if isinstance(language, LanguageTag):
                    part.own_text.language = language.tag
        # DataCite has registered it, so only the shapes refuse it, for lacking what is essential.
        record.findings = tuple(
            replace(finding, severity=Severity.WARNING)
            if finding.severity is Severity.ERROR
            else finding
            for finding in reporter.findings
        )

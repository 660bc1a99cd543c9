"""The work of /validate. It runs in a process that can be killed, and only its results come back."""

import io
import logging
import traceback
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from radar_rdf.conversion import Converted, convert
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import Finding, SourceText, printable
from radar_rdf.model.identifiers import file_stem
from radar_rdf.model.record import Record
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import RadarRecord
from radar_rdf.validation import reports
from radar_rdf.validation.repairs import Repairs
from radar_rdf.validation.skeletons import Skeleton, skeleton
from radar_rdf.validation.uploads import Upload, UploadBatch
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS, RDF_FORMATS

T = TypeVar("T")

REPAIRED = "xml"
MOST_SHOWN = 300

_MOST_EDITED_LINES = 20_000
_MOST_EDITED_CHARACTERS = 1_000_000
_LONGEST_FILE_NAME = 100


class Failure(NamedTuple):
    trace: str | None
    """Where our code failed, or None if the document has nothing to check."""


class File(NamedTuple):
    body: bytes
    media_type: str
    name: str = ""


class Shown(NamedTuple):
    """A finding, as the page shows it."""

    severity: str
    rule: str
    file: str
    line: int | None
    message: str
    value: str | None
    suggestion: str | None
    is_read_as_suggested: bool
    excerpt: tuple[str, str, str] | None
    """Its line: before the value, the value, and after it."""
    to_add: Skeleton | None


class Listing(NamedTuple):
    first: list[Shown]
    total: int


class Source(NamedTuple):
    name: str
    text: str
    marks: dict[int, str]
    """The gravest severity on each line that has one."""


class Result(NamedTuple):
    conforms: bool
    records: int
    schemas: list[str]
    severities: dict[str, int]
    findings: Listing
    source: Source | None
    """Of several files, the one with the gravest finding. None if it is too long, or no text."""
    repairs: dict[str, Listing] | None
    """By the fields of `Repairs`. None if no record can be written as XML."""
    without_xml: int
    """How many records the repaired XML lacks."""
    preview: str | None
    preview_trace: str | None


def quietly(task: Callable[[], T]) -> T | Failure:
    """A library's warning or an exception's message may quote the document, so neither is logged."""
    logging.disable()
    warnings.simplefilter("ignore")
    try:
        return task()
    except UsageError:
        return Failure(None)
    except Exception as error:  # noqa: BLE001 - the site logs it
        return Failure("".join([*traceback.format_tb(error.__traceback__), type(error).__name__]))


def json_report(batch: UploadBatch) -> File:
    return File(reports.REPORT_FORMATS["json"](batch.report(), False), "application/json")  # noqa: FBT003


def result(batch: UploadBatch, preview: Callable[[Record], str]) -> Result:
    report, texts, records = batch.report(), batch.texts(), _records(batch)
    quotable = {name: SourceText(text) for name, text in texts.items()}
    gravest_first = reports.gravest_first(report.findings)
    roots = {(record.file, record.line): record for record in records}

    def listing(findings: list[Finding]) -> Listing:
        first = [_shown(one, quotable, roots) for one in findings[:MOST_SHOWN]]
        return Listing(first, len(findings))

    written = _in_own_xml(records)
    repairs = _repairs(batch.upload, report.findings, written)._asdict() if written else None
    page = quietly(lambda: preview(records[0])) if records else None
    return Result(
        report.conforms,
        report.records,
        sorted(report.schemas),
        Counter(str(finding.severity) for finding in report.findings),
        listing(gravest_first),
        _source(texts, gravest_first),
        repairs and {name: listing(findings) for name, findings in repairs.items()},
        report.records - len(written),
        page if isinstance(page, str) else None,
        page.trace if isinstance(page, Failure) else None,
    )


def download(batch: UploadBatch, wanted: str) -> File:
    """`wanted` is REPAIRED or a syntax of RDF."""
    records = _records(batch)
    if wanted == REPAIRED:
        documents = [document for one in _in_own_xml(records) for document in one.documents]
    else:
        converted = (convert(one, wanted, Wanted(), validate=False, each=False) for one in records)
        documents = [document for one in converted for document in one.documents]
    if not documents:
        message = "no record can be written in this format"
        raise UsageError(message)
    stems = [file_stem(iri)[:_LONGEST_FILE_NAME] for iri, _ in documents]
    stem = stems[0] if len(records) == 1 else "records"
    if syntax := RDF_FORMATS.get(wanted):
        joined = b"".join(syntax.join(body for _, body in documents))
        return File(joined, syntax.media_type, stem + syntax.extension)
    if len(documents) == 1:
        return File(documents[0][1], "application/xml", f"{stems[0]}.xml")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, (name, (_, body)) in enumerate(zip(stems, documents, strict=True), 1):
            archive.writestr(f"{number}-{name}.xml", body)  # two can have one identifier
    return File(packed.getvalue(), "application/zip", f"{stem}.zip")


def _records(batch: UploadBatch) -> list[Record]:
    return [item for item in batch if isinstance(item, Record)]


def _in_own_xml(records: list[Record]) -> list[Converted]:
    """Each in its own schema, and its own version if that can be written. re3data has no writer."""
    written = []
    for record in records:
        if isinstance(record, RadarRecord | DataCiteRecord):
            target = FORMATS["radar" if isinstance(record, RadarRecord) else "datacite"]
            version = record.schema_version if record.schema_version in target.versions else None
            wanted = Wanted(version=version)
            written.append(convert(record, target.name, wanted, validate=False, each=True))
    return written


def _repairs(upload: Upload, before: list[Finding], written: list[Converted]) -> Repairs:
    known = set(before)
    losses = [found for one in written for found in one.checked.findings if found not in known]
    outputs = (
        Upload(body, one.checked.file, draft=upload.draft)
        for one in written
        for _, body in one.documents
    )
    after = [found for output in outputs for found in UploadBatch(output).report().findings]
    return Repairs.of(before, losses, after)


def _shown(
    finding: Finding, texts: dict[str, SourceText], roots: dict[tuple[str, int], Record]
) -> Shown:
    text = texts.get(finding.file, SourceText())
    line = (text.excerpt(finding.line, finding.value) or "").strip()
    parts = line.partition(finding.value) if finding.value else (line, "", "")
    root = roots.get((finding.file, finding.line or 0))
    return Shown(
        str(finding.severity),
        finding.rule,
        finding.file,
        finding.line,
        printable(finding.message),
        parts[1] or None,
        finding.suggestion and printable(finding.suggestion),
        reports.hint(finding) is None,
        parts if line and "\0" not in line else None,
        skeleton(root, finding) if root and line.startswith("<") else None,
    )


def _source(texts: dict[str, str], gravest_first: list[Finding]) -> Source | None:
    named = (finding.file for finding in gravest_first if finding.file in texts)
    name = next(named, next(iter(texts), ""))
    text = texts.get(name, "")
    is_too_long = len(text) > _MOST_EDITED_CHARACTERS or text.count("\n") > _MOST_EDITED_LINES
    if not text or is_too_long or "\0" in text:
        return None
    marks: dict[int, str] = {}
    for finding in gravest_first:
        if finding.file == name and finding.line:
            marks.setdefault(finding.line, str(finding.severity))
    return Source(name, text, marks)

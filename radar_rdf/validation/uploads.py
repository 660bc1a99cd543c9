"""One file that was sent rather than named: its records, its report, and the texts that were read."""

import io
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Finding, Reporter
from radar_rdf.reading import files, packages
from radar_rdf.reading.decoding import decode
from radar_rdf.reading.documents import Document
from radar_rdf.reading.sources import Batch
from radar_rdf.validation import batches
from radar_rdf.validation.batches import Report
from radar_rdf.validation.policy import Policy
from radar_rdf.workers import Workers

UNNAMED = "<stdin>"
"""So that the report is the very one that `validate -` gives."""


class Upload(NamedTuple):
    data: bytes
    name: str = UNNAMED
    """Only a label: no file of that name is opened."""
    schema: str | None = None
    draft: bool = False


class UploadBatch(Batch):
    def __init__(self, upload: Upload, max_unpacked_bytes: int | None = None) -> None:
        super().__init__([], upload.schema, max_unpacked_bytes=max_unpacked_bytes)
        self.upload = upload

    def documents(self) -> Iterator[Document | Finding]:
        return files.from_stream(io.BytesIO(self.upload.data), self.upload.name, self._most_bytes)

    def report(self) -> Report:
        """Raises UsageError if there is nothing to report on."""
        policy = Policy.of((), (), draft=self.upload.draft, engine=Policy().engine)
        return batches.report_on(batches.validate(self, policy, Workers()))

    def texts(self) -> dict[str, str]:
        """Unpacked and decoded, each under the name and with the lines that its findings give."""
        lines: dict[str, list[str]] = {}
        for found in self.documents():
            for document in _members(found) if isinstance(found, Document) else ():
                if document.line is None:
                    lines[document.name] = [_decoded(document.data)]
                else:
                    earlier = lines.setdefault(document.name, [])
                    earlier += [""] * (document.line - 1 - len(earlier))
                    earlier.append(_decoded(document.data))
        return {name: "\n".join(parts) for name, parts in lines.items()}


def _members(document: Document) -> Iterator[Document]:
    if not packages.Contents.is_packed(document.data):
        yield document
        return
    with suppress(ValueError, KeyError, TypeError, AttributeError):  # reading reports the damage
        contents = packages.Contents.unpacked(document.data)
        yield Document(f"{document.name}/{packages.DESCRIPTION}", contents.description)
        for path, data in contents.file_descriptions.items():
            yield Document(f"{document.name}/{packages.DESCRIPTIONS}{path}.desc_md.xml", data)


def _decoded(data: bytes) -> str:
    try:
        return decode(data, Reporter("")).encode(errors="replace").decode()
    except ReadError:  # which is a finding, and its line is still worth showing
        return b"\n".join(data.splitlines()).decode(errors="replace")

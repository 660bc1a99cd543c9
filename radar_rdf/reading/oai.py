"""A reply of the OAI-PMH protocol."""

from collections.abc import Iterator
from typing import NamedTuple

from radar_rdf.reading.markup import Element

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
NO_RECORDS = "noRecordsMatch"


class Item(NamedTuple):
    identifier: str
    line: int
    deleted: bool
    metadata: Element | None
    """None if the record is deleted, or the server sent no XML for it."""


class Reply:
    def __init__(self, root: Element) -> None:
        self._root = root
        error = root.child("error")
        self.error_code = error.attributes.get("code", "") if error else None
        self.error_text = error.text.strip() if error else ""
        self._answer = root.child("ListRecords") or root.child("GetRecord")

    @staticmethod
    def matches(root: Element) -> bool:
        return root.name == "OAI-PMH" and root.namespace in (NAMESPACE, "")

    @property
    def lists_records(self) -> bool:
        return self._answer is not None

    def items(self) -> Iterator[Item]:
        for record in self._answer.children if self._answer else ():
            if record.name == "record":
                header, metadata = record.child("header"), record.child("metadata")
                yield Item(
                    identifier=header.text_of("identifier") if header else "",
                    line=record.line,
                    deleted=header is not None and header.attributes.get("status") == "deleted",
                    metadata=metadata.children[0] if metadata and metadata.children else None,
                )

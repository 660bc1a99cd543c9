"""A reply of the OAI-PMH protocol."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import NamedTuple

from radar_rdf.model.findings import Finding, Reporter, quoted
from radar_rdf.model.schema import Element

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
NO_RECORDS = "noRecordsMatch"
NO_SUCH_RECORD = "idDoesNotExist"
PREFIXES = ("radar", "datacite", "oai_datacite")
"""Those of the formats that can be harvested, the fullest first."""

_VERBS = ("Identify", "ListRecords", "ListIdentifiers", "GetRecord", "ListMetadataFormats")


class Item(NamedTuple):
    identifier: str
    datestamp: datetime | None
    """None if it can't be read."""
    line: int
    deleted: bool
    metadata: Element | None
    """None if the record is deleted, or the server sent no XML for it."""

    def lacking(self, reporter: Reporter, line: int | None) -> Finding:
        message = f"the server sent no XML for {quoted(self.identifier)}"
        return reporter.refusal("no-metadata", line, message).finding


class Reply:
    def __init__(self, root: Element) -> None:
        self._root = root
        error = root.child("error")
        self.error_code = error.attributes.get("code", "") if error else None
        self.error_text = error.text.strip() if error else ""
        self._answer = next((child for child in root.children if child.name in _VERBS), None)
        self._entries = self._answer.children if self._answer else [root]

    @staticmethod
    def matches(root: Element) -> bool:
        """A harvester may have saved one record without the reply around it."""
        is_record = root.name == "record" and root.child("header") is not None
        return (root.name == "OAI-PMH" or is_record) and root.namespace in (NAMESPACE, "")

    @property
    def verb(self) -> str | None:
        """What it answers."""
        return self._answer.name if self._answer else None

    @property
    def date(self) -> datetime | None:
        """The time by the server's clock."""
        return _time(self._root.text_of("responseDate"))

    @property
    def counts_seconds(self) -> bool:
        """Whether the server that identifies itself here takes a time of day in `from`."""
        return "hh:mm:ss" in self._text_of("granularity")

    @property
    def token(self) -> str:
        """Empty on a list's last page."""
        return self._text_of("resumptionToken")

    @property
    def total(self) -> int | None:
        """How long the server says that the whole list is."""
        token = self._answer.child("resumptionToken") if self._answer else None
        try:
            return int(token.attributes.get("completeListSize", "")) if token else None
        except ValueError:
            return None

    @property
    def prefixes(self) -> list[str]:
        """Those of the formats that it lists."""
        formats = self._answer.children if self._answer else ()
        return [one.text_of("metadataPrefix") for one in formats]

    def items(self) -> Iterator[Item]:
        for entry in self._entries:
            if entry.name in ("record", "header"):
                header = entry if entry.name == "header" else entry.child("header")
                metadata = entry.child("metadata")
                yield Item(
                    identifier=header.text_of("identifier") if header else "",
                    datestamp=_time(header.text_of("datestamp")) if header else None,
                    line=entry.line,
                    deleted=header is not None and header.attributes.get("status") == "deleted",
                    metadata=metadata.children[0] if metadata and metadata.children else None,
                )

    def _text_of(self, name: str) -> str:
        return self._answer.text_of(name) if self._answer else ""


def _time(text: str) -> datetime | None:
    try:
        time = datetime.fromisoformat(text)
        return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        return None

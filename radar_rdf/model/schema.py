"""What a schema gives the rest of the product, and the plain XML tree that it is shown."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from lxml import etree

from radar_rdf.model.description import Description, Origins
from radar_rdf.model.findings import Reporter
from radar_rdf.model.record import Record

XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
SCHEMA_LOCATIONS = (XSI + "schemaLocation", XSI + "noNamespaceSchemaLocation")


@dataclass(slots=True)
class Element:
    namespace: str
    name: str
    line: int
    attributes: dict[str, str]
    """By name, which is ``{namespace}name`` for one in a namespace."""
    text: str
    """All text directly inside, around any children."""
    children: list["Element"]
    attribute_lines: dict[str, int] | None = None
    """Only for a start tag of several lines."""
    node: etree._Element | None = None
    attribute_elements: tuple["Element", ...] = ()
    """Elements that an older version has in place of attributes, each named as its attribute."""

    def child(self, name: str) -> "Element | None":
        return next((child for child in self.children if child.name == name), None)

    def walk(self) -> Iterator["Element"]:
        """Itself and all inside it, in the order of the document."""
        waiting = [self]
        while waiting:
            yield (element := waiting.pop())
            waiting += element.children[::-1]

    def text_of(self, name: str) -> str:
        child = self.child(name)
        return child.text.strip() if child else ""

    @property
    def all_text(self) -> str:
        """With the text inside any inline markup, such as <sub>."""
        return (
            "".join(map(str, self.node.itertext()))
            if self.children and self.node is not None
            else self.text
        )

    def serialised(self) -> bytes:
        """The element as a document of its own."""
        return (
            b""
            if self.node is None
            else etree.tostring(self.node, encoding="utf-8", with_tail=False)
        )

    def line_of(self, attribute: str) -> int:
        return self.attribute_lines[attribute] if self.attribute_lines else self.line


class Schema(ABC):
    """To read a document, the reader calls `find`, and for each element `start` and `finish`."""

    name: str
    versions: tuple[str, ...]
    """The oldest first."""
    root_names: tuple[str, ...]
    """By which a file with no extension is told."""
    described_as: Mapping[type[Record], type[Description]]
    """Each kind of record, the main one first."""
    origins: Origins
    """The field that fills each slot of their descriptions."""

    @abstractmethod
    def find(self, root: Element, reporter: Reporter) -> list[Element]:
        """The elements of its records. A document of another schema has none."""

    @abstractmethod
    def start(self, element: Element, reporter: Reporter, version: str | None, /) -> Record:
        """An empty record of the right kind and version. Other forms in the element are rewritten.

        `version` is the one that the user asks for. The record's source is the whole document,
        unless this sets another.
        """

    @abstractmethod
    def finish(self, record: Record, reporter: Reporter) -> None:
        """Gives a record that has been filled its findings."""

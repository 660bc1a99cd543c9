"""The names of a record's nodes, which all profiles share."""

from functools import cached_property

from radar_rdf.model.fields import Part
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Term, iri


class Nodes:
    """Each part is a fragment of the dataset's IRI: ``#creator-2-nameIdentifier-1``."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.dataset = iri(record.iri)
        self._addresses: dict[Part, str] = {record: record.iri}
        self._name(record, record.iri + "#")

    def _name(self, parent: Part, prefix: str) -> None:
        for row, values in parent.entries.items():
            if row.rdf is None or not issubclass(row.kind, Part):
                continue
            for position, part in enumerate(values, 1):
                numbered = row.repeatable or position > 1
                address = prefix + (f"{row.name}-{position}" if numbered else row.name)
                self._addresses[part] = address
                self._name(part, address + "-")

    def address(self, part: Part) -> str:
        return self._addresses[part]

    def term(self, part: Part) -> Term:
        return iri(self._addresses[part])

    def beside(self, part: Part, name: str) -> str:
        """The address of a node that only a view has, named after the part it comes from."""
        return f"{self._addresses[part]}{'#' if part is self.record else '-'}{name}"

    @cached_property
    def parts(self) -> dict[Term, Part]:
        """The way back from a node to its place in the source."""
        return {iri(address): part for part, address in self._addresses.items()}

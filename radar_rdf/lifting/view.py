"""What the `dcat` and `schemaorg` views both start from."""

from functools import cached_property
from typing import NamedTuple

from radar_rdf.lifting.agents import Agents
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.lifting.summary import Summary, summarise
from radar_rdf.model import parts
from radar_rdf.model.fields import concept, text
from radar_rdf.model.identifiers import work_iri
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.terms import RADAR, Term


class Work(NamedTuple):
    """A related work."""

    source: parts.RelatedIdentifier
    address: str
    resolvable: bool
    """False where the identifier has no IRI, so that the address is the record's own fragment."""


class View(Nodes[RadarRecord]):
    @cached_property
    def agents(self) -> Agents:
        return Agents(self)

    @cached_property
    def summary(self) -> Summary:
        return summarise(self.record)

    @cached_property
    def works(self) -> list[Work]:
        return [
            Work(related, address or self.beside(related, "work"), address is not None)
            for related in self.record.related_identifiers
            if related.text
            for address in [work_iri(related.text, text(related.type))]
        ]

    @property
    def years(self) -> tuple[str, str] | None:
        """The first and last year of production, if they are known and in order."""
        years = self.record.production_year.years if self.record.production_year else None
        return years if years and years[0] <= years[1] else None

    @property
    def licence(self) -> Term | None:
        chosen = concept(self.record.rights.controlled) if self.record.rights else None
        return chosen.get(RADAR.licenseDocument) if chosen else None

    @property
    def rights_statement(self) -> str:
        """What the record says of its rights, apart from naming a licence."""
        rights = self.record.rights
        if rights is None:
            return ""
        named = text(rights.controlled)
        statements = ["" if self.licence or named == "Other" else named, text(rights.additional)]
        return ". ".join(filter(None, statements))

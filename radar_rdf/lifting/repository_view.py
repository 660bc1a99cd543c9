"""What the `dcat` and `schemaorg` views of a repository both start from."""

from functools import cached_property

from radar_rdf.lifting.agents import Agent, valid_ids
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model.fields import sound, text
from radar_rdf.model.re3data import RepositoryRecord, registry_page
from radar_rdf.model.repository_parts import Description, Funding, Institution
from radar_rdf.model.terms import FOAF


class RepositoryView(Nodes[RepositoryRecord]):
    @cached_property
    def institutions(self) -> dict[Institution, Agent]:
        """Those that have a name."""
        named = (part for part in self.record.institutions if text(part.name))
        return {part: self._organisation(part, self.address(part)) for part in named}

    @cached_property
    def funders(self) -> dict[Funding, Agent]:
        """Those that have a name."""
        named = (part for part in self.record.funding if text(part.name))
        return {part: self._organisation(part, self.beside(part, "funder")) for part in named}

    @property
    def publisher(self) -> Agent | None:
        """The first institution with general responsibility. A funder or a host won't do."""
        for institution, agent in self.institutions.items():
            if any(given.text == "general" for given in institution.responsibilities):
                return agent
        return None

    @property
    def descriptions(self) -> list[Description]:
        return [description for description in self.record.descriptions if description.text]

    @property
    def description(self) -> str:
        """The first description, or else a sentence of facts."""
        if self.descriptions:
            return self.descriptions[0].text
        run_by = f", run by {self.publisher.name}" if self.publisher else ""
        return (
            f"“{self.record.title}” is a research data repository{run_by}".removesuffix(".") + "."
        )

    @property
    def licences(self) -> list[str]:
        """The addresses of the metadata's licences. A name is often only a family, such as CC."""
        return [url for licence in self.record.database_licenses if (url := sound(licence.url))]

    @property
    def related_entries(self) -> list[str]:
        pages = (registry_page(text(other.id)) for other in self.record.related_repositories)
        return [page for page in pages if page]

    def grants(self, funding: Funding) -> dict[str, str]:
        """The number of each grant, by the address of its node."""
        numbers = dict.fromkeys(grant.text for grant in funding.grants if grant.text)
        return {self.beside(funding, f"grant-{n}"): number for n, number in enumerate(numbers, 1)}

    def _organisation(self, part: Institution | Funding, fragment: str) -> Agent:
        ids = valid_ids(part)
        return Agent(ids[0].iri if ids else fragment, text(part.name), ids, FOAF.Organization)

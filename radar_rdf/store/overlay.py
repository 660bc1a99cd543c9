"""What a site says of itself, and adds to each record. Nothing of it is stored."""

from dataclasses import dataclass
from typing import Self

from radar_rdf.lifting import repository_schemaorg, tree
from radar_rdf.lifting.profiles import Overlay, lift
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.lifting.statements import link, plain
from radar_rdf.lifting.tree import Tree
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import Finding, Severity
from radar_rdf.model.identifiers import encode_path, short_name
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import DCAT, DCT, FOAF, RDF, Triple, iri
from radar_rdf.reading.sources import Batch
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.validation.records import check


@dataclass(frozen=True)
class SiteIdentity:
    name: str
    description: str
    publisher: str
    record: RepositoryRecord | None

    @classmethod
    def of(cls, settings: Settings) -> Self:
        """A setting that is given counts for more than the record."""
        record = _read(settings) if settings.repository else None
        view = RepositoryView(record) if record else None
        described = {
            "site_name": record.title if record else "",
            "site_description": view.description if view else "",
            "site_publisher": view.publisher.name if view and view.publisher else "",
        }
        name, description, publisher = (
            text
            if text and getattr(settings, key) == SETTINGS[key].default
            else getattr(settings, key)
            for key, text in described.items()
        )
        return cls(name, description, publisher, record)

    def iri(self, home: str) -> str:
        return self.record.subject if self.record else home

    def overlay(self, page: str, home: str) -> Overlay:
        return Overlay(page, self.iri(home), self.name, home)

    def dcat(self, home: str) -> list[Triple]:
        """The dcat:Catalog, without its datasets."""
        catalog = iri(self.iri(home))
        described = lift(self.record, "dcat") if self.record else []
        ours = {DCT.title, DCT.description, FOAF.homepage}
        if not self._has_records_publisher:
            ours.add(DCT.publisher)
        triples = [
            (catalog, RDF.type, DCAT.Catalog),
            *plain(catalog, DCT.title, self.name),
            *plain(catalog, DCT.description, self.description),
            *(triple for triple in described if triple[0] != catalog or triple[1] not in ours),
        ]
        if home.startswith("http"):
            triples += link(catalog, FOAF.homepage, iri(home), FOAF.Document)
        if DCT.publisher in ours:
            publisher = iri(f"{home}#publisher")
            triples += link(catalog, DCT.publisher, publisher, FOAF.Agent)
            triples += plain(publisher, FOAF.name, self.publisher)
        return triples

    def schemaorg(self, home: str) -> Tree:
        """The schema:DataCatalog, without its datasets."""
        described = repository_schemaorg.tree(RepositoryView(self.record)) if self.record else {}
        ours: list[tree.Property] = [
            ("name", self.name),
            ("description", self.description),
            ("url", home),
        ]
        if not self._has_records_publisher:
            ours.append(
                (
                    "publisher",
                    tree.node(f"{home}#publisher", "Organization", [("name", self.publisher)]),
                )
            )
        return described | tree.node(self.iri(home), "DataCatalog", ours)

    @property
    def _has_records_publisher(self) -> bool:
        named = RepositoryView(self.record).publisher if self.record else None
        return named is not None and named.name == self.publisher


def _read(settings: Settings) -> RepositoryRecord:
    [item, *others] = Batch([settings.repository or ""])
    if isinstance(item, Finding):
        raise UsageError(f"repository: {item}")
    if others or not isinstance(item, RepositoryRecord):
        raise UsageError(f"repository: {settings.repository} must hold one re3data record")
    for finding in check(item):
        if finding.severity is Severity.ERROR:
            raise UsageError(f"repository: {finding}")
    return item


def dataset_path(name: str) -> str:
    """Like the next two, below the site's home."""
    return f"datasets/{encode_path(name)}"


def repository_path(re3data_id: str) -> str:
    return f"repositories/{encode_path(re3data_id)}"


def page_path(record: Record) -> str:
    if isinstance(record, RepositoryRecord):
        return repository_path(record.re3data_id)
    return dataset_path(short_name(record.iri))

"""What a site says of itself, and adds to each record. Nothing of it is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, Self
from urllib.parse import quote

from radar_rdf.mappings import dcat_de
from radar_rdf.mappings.engine import Address, Property, Tree, tree_node
from radar_rdf.mappings.profiles import lift, schemaorg_tree
from radar_rdf.model.description import Overlay, Repository
from radar_rdf.model.entities import AccessRight
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import Finding, Reporter, Severity
from radar_rdf.model.terms import DCAT, DCT, FOAF, RDF, VCARD, Triple, iri, literal
from radar_rdf.reading.sources import Batch
from radar_rdf.schemas import describe
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.validation.records import check

VOID_PATH = ".well-known/void"
DCAT_DE_SETTINGS = ("site_publisher", "contact_email", "contributor_id")


class Service(NamedTuple):
    protocol: str
    specification: str
    path: str
    description_path: str


SERVICES = (
    Service("SPARQL", "https://www.w3.org/TR/sparql11-protocol/", "sparql", "sparql"),
    Service("OAI-PMH", "http://www.openarchives.org/OAI/2.0/", "oai", "oai?verb=Identify"),
)


@dataclass(frozen=True)
class SiteIdentity:
    name: str
    description: str
    publisher: str
    repository: Repository | None
    settings: Settings

    @classmethod
    def of(cls, settings: Settings) -> Self:
        """A setting that is given counts for more than the repository's record."""
        repository = _read(settings) if settings.repository else None
        described = {
            "site_name": repository.name.text if repository else "",
            "site_description": repository.summaries[0].text if repository else "",
            "site_publisher": _publisher(repository),
        }
        name, description, publisher = (
            text
            if text and getattr(settings, key) == SETTINGS[key].default
            else getattr(settings, key)
            for key, text in described.items()
        )
        return cls(name, description, publisher, repository, settings)

    @classmethod
    def for_dcat_de(cls, given: Mapping[str, object], profile: str) -> Self | None:
        """For records that no site serves. No other profile reads a setting then."""
        if profile == "dcat-de":
            settings = Settings.resolve(given)
            kept = {name: getattr(settings, name) for name in (*DCAT_DE_SETTINGS, "repository")}
            return cls.of(Settings(**kept))
        if named := [name for name, value in given.items() if value is not None]:
            raise UsageError(f"{named[0]} is for the profile dcat-de, not {profile}")
        return None

    def iri(self, home: str) -> str:
        return self.repository.iri if self.repository else home

    def overlay(self, home: str) -> Overlay:
        settings = self.settings
        return Overlay(
            self.iri(home),
            self.name,
            home if is_served(home) else "",
            AccessRight[settings.access.upper()] if settings.access else None,
            settings.download_url,
            settings.download_type,
            self.known_publisher,
            self.contact,
            settings.contributor_id,
        )

    @property
    def known_publisher(self) -> str | None:
        """Never the placeholder."""
        return None if self.publisher == SETTINGS["site_publisher"].default else self.publisher

    @property
    def contact(self) -> str | None:
        address = self.settings.contact_email
        return address and "mailto:" + quote(address, safe="@+'")

    def unset_for_govdata(self) -> list[Finding]:
        """What holds for every dataset, and so is said once."""
        reporter = Reporter("settings")
        for name, wanted in (
            ("contact_email", "a contact point"),
            ("contributor_id", "the id of whoever delivers it"),
        ):
            if not getattr(self.settings, name):
                message = f"GovData wants each dataset to have {wanted}: set {SETTINGS[name].flag}"
                reporter.warning(dcat_de.MAPPING.rule, None, message)
        return reporter.findings

    def dcat(self, home: str, profile: str = "dcat") -> list[Triple]:
        """The dcat:Catalog, without its datasets."""
        catalog = iri(self.iri(home))
        described = lift(self.repository, profile) if self.repository else []
        ours = {DCT.title, DCT.description, FOAF.homepage}
        if self.publisher != _publisher(self.repository):
            ours.add(DCT.publisher)
        triples = [
            (catalog, RDF.type, DCAT.Catalog),
            (catalog, DCT.title, literal(self.name)),
            (catalog, DCT.description, literal(self.description)),
            *(triple for triple in described if triple[0] != catalog or triple[1] not in ours),
        ]
        if is_served(home):
            triples += [(catalog, FOAF.homepage, iri(home)), (iri(home), RDF.type, FOAF.Document)]
        if DCT.publisher in ours:
            publisher = iri(f"{home}#publisher")
            triples += [
                (catalog, DCT.publisher, publisher),
                (publisher, RDF.type, FOAF.Agent),
                (publisher, FOAF.name, literal(self.publisher)),
            ]
        if self.contact:
            contact = iri(f"{home}#contact")
            triples += [
                (catalog, DCAT.contactPoint, contact),
                (contact, RDF.type, VCARD.Kind),
                (contact, VCARD.hasEmail, iri(self.contact)),
            ]
        return triples

    def schemaorg(self, home: str) -> Tree:
        """The schema:DataCatalog, without its datasets."""
        described = schemaorg_tree(self.repository) if self.repository else {}
        ours: list[Property] = [
            ("name", self.name),
            ("description", self.description),
            ("url", Address(home)),
            *(("offers", self._offer(service, home)) for service in SERVICES),
        ]
        # DCAT-AP requires a publisher, and gets the placeholder. schema.org does not.
        if self.publisher not in (_publisher(self.repository), SETTINGS["site_publisher"].default):
            named = tree_node(f"{home}#publisher", "Organization", [("name", self.publisher)])
            ours.append(("publisher", named))
        return described | tree_node(self.iri(home), "DataCatalog", ours)

    def title_of(self, service: Service) -> str:
        return f"{service.protocol} endpoint of {self.name}"

    def _offer(self, service: Service, home: str) -> Tree:
        address = home + service.path
        said: list[Property] = [
            ("name", self.title_of(service)),
            ("url", Address(address)),
            ("documentation", Address(service.specification)),
        ]
        interface = tree_node(f"{address}#service", "WebAPI", said)
        return tree_node(f"{address}#offer", "Offer", [("itemOffered", interface)])


def void_dataset(home: str) -> str:
    """The IRI of the graph that the site's SPARQL endpoint answers over."""
    return f"{home}{VOID_PATH}#dataset"


def is_served(home: str) -> bool:
    """`home` is the site's address, or else a URN that stands for the store."""
    return home.startswith("http")


def _publisher(repository: Repository | None) -> str:
    return repository.publisher.name.text if repository and repository.publisher else ""


def _read(settings: Settings) -> Repository:
    [item, *others] = Batch([settings.repository or ""])
    if isinstance(item, Finding):
        raise UsageError(f"repository: {item}")
    description = describe(item)
    if others or not isinstance(description, Repository):
        raise UsageError(f"repository: {settings.repository} must hold one re3data record")
    for finding in check(description):
        if finding.severity is Severity.ERROR:
            raise UsageError(f"repository: {finding}")
    return description

"""The `dcat-de` profile: DCAT-AP.de 3.0, as the rows in which it differs from `dcat`."""

from dataclasses import replace
from functools import cache

from radar_rdf.mappings import dcat
from radar_rdf.mappings.dcat import AGENT, CONCEPT, ORGANISATION, ROLE  # noqa: F401 - for the mapping page
from radar_rdf.mappings.tables import (
    Mapping,
    Row,
    Table,
    a,
    about,
    each,
    first,
    itself,
    link,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset, Description, Repository, Resource, derived
from radar_rdf.model.entities import Contact, Place, RelatedWork, Rights, SubjectArea
from radar_rdf.model.fields import concept
from radar_rdf.model.findings import NOT_CARRIED, Finding, Reporter, quoted
from radar_rdf.model.licences import listed_licence
from radar_rdf.model.terms import (
    DCAT,
    DCATDE,
    DCT,
    FOAF,
    GEO,
    GERMAN_LICENCES,
    LOCN,
    RADAR,
    SCHEMA,
    VCARD,
    text_of,
)
from radar_rdf.model.values import Value
from radar_rdf.model.vocabulary import ONTOLOGY, Concept, load


def _listed_or_own_licence(terms: Rights) -> str:
    """The list's "other open source licence" and the like would hide which one it is."""
    listed = terms.concept.nearest(GERMAN_LICENCES) if terms.concept else None
    return listed.iri if listed else _listed_or_itself(terms.licence)


def _listed_or_itself(address: str) -> str:
    known = listed_licence(address, "", "") if address else None
    listed = known and known.nearest(GERMAN_LICENCES)
    return listed.iri if listed else _beyond_radars_list().get(_key(address), address)


@cache
def _beyond_radars_list() -> dict[str, str]:
    """Those of the German list that RADAR's lacks, by their own address and by the list's."""
    return {
        _key(text_of(address)): text_of(licence)
        for licence, said, document in load(ONTOLOGY / "lists" / "rights.ttl")
        if licence in GERMAN_LICENCES and said == RADAR.licenseDocument
        for address in (document, licence)
    }


def _key(address: str) -> str:
    return address.lower().partition("//")[2].removeprefix("www.").rstrip("/")


@derived(Dataset.rights)
def _sole_licence(dataset: Dataset) -> str:
    named = [terms for terms in dataset.rights if terms.licence] or dataset.rights
    licences = set(filter(None, map(_listed_or_own_licence, named)))
    return licences.pop() if len(licences) == 1 else ""


def _discipline(area: SubjectArea) -> list[Concept]:
    return dcat.with_eu_theme(area)[:1]


def _eu_theme(area: SubjectArea) -> list[Concept]:
    return dcat.with_eu_theme(area)[1:]


def _has_the_dataset_as_version(work: RelatedWork) -> bool:
    return dcat.BY_RELATION.terms(work) == [DCT.isVersionOf]


def _is_a_version(work: RelatedWork) -> bool:
    return dcat.BY_RELATION.terms(work) == [DCAT.hasVersion]


def _is_otherwise_related(work: RelatedWork) -> bool:
    return not (_has_the_dataset_as_version(work) or _is_a_version(work))


def _first_id(agent: Agent) -> str | None:
    return agent.ids[0].iri if agent.ids else None


def _has_a_role(agent: Agent) -> bool:
    return any(map(concept, agent.roles))


@derived("the site")
def _site_publisher(dataset: Dataset) -> Agent | None:
    name = dataset.overlay.publisher if dataset.overlay else None
    node = dataset.beside("site-publisher")
    return Agent(node, Value(name, dataset.record.line), [], iri=node) if name else None


@derived("the site")
def _site_contact(dataset: Dataset) -> Contact | None:
    address = dataset.overlay.contact if dataset.overlay else None
    return Contact(dataset.beside("site-contact"), email=address) if address else None


@derived("the site")
def _contributor_id(dataset: Dataset) -> str | None:
    return dataset.overlay.contributor_id if dataset.overlay else None


def _with(differences: dict[Row, Table], table: Table) -> Table:
    """The table with other rows in the place of some, at any depth."""

    def changed(row: Row) -> Row:
        inner = _with(differences, row.table)
        return row if inner == row.table else replace(row, table=inner)

    return tuple(new for row in table for new in differences.get(row, (changed(row),)))


# fmt: off

_OF_A_DISTRIBUTION: dict[Row, Table] = {
    dcat.TERMS_OF_A_DISTRIBUTION: (
        link(_sole_licence, DCT.license, a=DCT.LicenseDocument),
        each(Dataset.terms_of_use, dcat.RIGHTS_STATEMENT)),
}

_DIFFERENCES: dict[Row, Table] = {
    # A distribution must have a licence.
    dcat.WHOLE_AS_DISTRIBUTION: (
        when(_sole_licence, *_with(_OF_A_DISTRIBUTION, (dcat.WHOLE_AS_DISTRIBUTION,))),
        unless(_sole_licence, when(Dataset.url, link(Dataset.url, DCAT.landingPage, a=FOAF.Document)))),
    dcat.FILES_AS_DISTRIBUTIONS: (
        when(_sole_licence, *_with(_OF_A_DISTRIBUTION, (dcat.FILES_AS_DISTRIBUTIONS,))),
        unless(_sole_licence, link(Dataset.files, DCT.hasPart))),
    # Themes, types and languages must be from the EU's lists, whose types fit no research data.
    dcat.THEMES: (
        link(_eu_theme,   DCAT.theme,  CONCEPT),
        link(_discipline, DCT.subject, CONCEPT)),
    dcat.TYPE:            (replace(dcat.TYPE, term=SCHEMA.additionalType),),
    dcat.TYPE_IN_WORDS:   (text(Dataset.resource_text, SCHEMA.additionalType),),
    dcat.LANGUAGE:        (link(path(Dataset.language,     dcat.eu_concept), DCT.language, a=DCT.LinguisticSystem),),
    dcat.SITE_LANGUAGES:  (link(path(Repository.languages, dcat.eu_concept), DCT.language, a=DCT.LinguisticSystem),),
    # dct:isVersionOf is deprecated, and dcat:hasVersion may lead only to a described dataset.
    dcat.RELATED_WORKS: (
        link(where(Dataset.other_works, _is_otherwise_related),       dcat.BY_RELATION, dcat.RELATED_WORKS.table),
        link(where(Dataset.other_works, _has_the_dataset_as_version), DCAT.isVersionOf, dcat.RELATED_WORKS.table),
        link(where(Dataset.other_works, _is_a_version),               DCT.relation,     dcat.RELATED_WORKS.table),
        link(where(Dataset.other_works, _is_a_version),               DCAT.isVersionOf, reverse=True)),
    # A geometry must be a node.
    dcat.POLYGON: (
        link(Place.polygons, LOCN.geometry, (
            a(LOCN.Geometry),
            text(dcat.wkt_polygon, GEO.asWKT, GEO.wktLiteral))),),
    # A contact must have more than a name, and an attribution a role.
    dcat.CONTACT_PERSON: (
        when(_first_id, link(itself, DCAT.contactPoint, (
            *dcat.CONTACT_PERSON.table,
            link(_first_id, VCARD.hasURL)), at="contact")),),
    dcat.INSTITUTIONS:    (each(where(Repository.institutions, _has_a_role), *dcat.INSTITUTIONS.table),),
    dcat.CATALOG_LICENCE: (link(path(first(Repository.metadata_licences), _listed_or_itself), DCT.license, a=DCT.LicenseDocument),),
    # A service must have a publisher, and the topic of a record must be said to be a resource.
    dcat.SERVICE: (
        dcat.SERVICE,
        link(Repository.publisher,         DCT.publisher),
        link(Repository.unnamed_publisher, DCT.publisher)),
    dcat.TOPIC: (dcat.TOPIC, about(Repository.iri, a(DCAT.Resource))),
}

_FROM_THE_SETTINGS = (
    unless(Dataset.publishers, link(_site_publisher, DCT.publisher, AGENT)),
    link(_site_contact, DCAT.contactPoint, (
        a(VCARD.Kind),
        text(path(_site_publisher, Agent.name), VCARD.fn),
        link(Contact.email, VCARD.hasEmail))),
    link(_contributor_id, DCATDE.contributorID),
)

_TABLES = {kind: _with(_DIFFERENCES, table) for kind, table in dcat.MAPPING.tables.items()}

MAPPING = Mapping("dcat-de", _TABLES | {Dataset: (*_TABLES[Dataset], *_FROM_THE_SETTINGS)})

# fmt: on


def findings(description: Description) -> list[Finding]:
    """What the profile wants that neither the record nor a setting gives."""
    reporter, line = Reporter(description.record.file), description.record.line
    if isinstance(description, Dataset):
        if not (description.publishers or _site_publisher.read(description)):
            message = "DCAT-AP.de requires a publisher: give the record one, or set site_publisher"
            reporter.error(MAPPING.rule, line, message)
        if fault := _fault_of_the_distribution(description):
            reporter.warning(MAPPING.rule, line, fault)
    language = description.language if isinstance(description, Resource) else None
    if language and language.tag and not dcat.eu_concept(language):
        message = (
            f"the language {quoted(language.text)} was left out: DCAT-AP.de requires one from"
            " the EU's list, and no match is known"
        )
        reporter.warning(NOT_CARRIED, language.line, message)
    return reporter.findings


def _fault_of_the_distribution(dataset: Dataset) -> str | None:
    licence = _sole_licence.read(dataset)
    if not licence:
        given = "several" if dataset.licences else "none"
        return (
            "the dataset has no distribution: DCAT-AP.de requires one licence on each,"
            f" and the record names {given}"
        )
    if not licence.startswith(GERMAN_LICENCES.base):
        return f"the licence {licence} keeps its own address: DCAT-AP.de's list has no match for it"
    return None

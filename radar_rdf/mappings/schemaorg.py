"""The `schemaorg` profile: a Dataset as Google Dataset Search reads it, or a DataCatalog."""

from radar_rdf.mappings.tables import (
    Mapping,
    a,
    by,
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
from radar_rdf.model.description import (
    LONGEST_SUMMARY,
    SHORTEST_SUMMARY,
    Dataset,
    FileOrFolder,
    Overlay,
    Repository,
)
from radar_rdf.model.entities import (
    Access,
    Agent,
    Award,
    Box,
    Funding,
    Keyword,
    Place,
    Point,
    RelatedWork,
    Rights,
    SubjectArea,
    TypedText,
    Years,
)
from radar_rdf.model.fields import valid_text
from radar_rdf.model.terms import RADAR, SCHEMA
from radar_rdf.model.values import Language, Listed
from radar_rdf.model.vocabulary import Concept

_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.schemaOrgProperty)


def _clipped(summary: str) -> str:
    if len(summary) <= LONGEST_SUMMARY:
        return summary
    head = summary[: LONGEST_SUMMARY - 1]
    last_space = head.rfind(" ", LONGEST_SUMMARY - SHORTEST_SUMMARY)
    return (head[:last_space] if last_space > 0 else head) + "…"


def _other_class(kind: Listed) -> str | None:
    """The node itself is always a Dataset, or Google would pass it over."""
    is_other = kind.concept and kind.concept.get(RADAR.schemaOrgType) != SCHEMA.Dataset
    return kind.concept.text(RADAR.schemaOrgType) if kind.concept and is_other else None


def _interval(years: Years) -> str:
    return f"{years.first}/{years.last}"


def _has_iri(keyword: Keyword) -> bool:
    return bool(valid_text(keyword.value_uri))


def _ontology_or_scheme(keyword: Keyword) -> str:
    return valid_text(keyword.ontology_uri) or valid_text(keyword.scheme_uri)


def _is_not_other(value: Listed) -> bool:
    return value.text != "Other"


def _corners(box: Box) -> str:
    return " ".join(box.corners)


def _is_instrument(source: TypedText) -> bool:
    return valid_text(source.type) == "Instrument"


def _is_another(work: RelatedWork) -> bool:
    return not work.is_the_dataset


def _needs_an_address(work: RelatedWork) -> bool:
    return _BY_RELATION.terms(work) == [SCHEMA.sameAs]


def _in_words(access: Access) -> str:
    return ", ".join(v.concept.label for v in (access.level, *access.restrictions) if v.concept)


# fmt: off

_NAME = text(Agent.name, SCHEMA.name)
_SAME_AS = link(Agent.ids, SCHEMA.sameAs)

# RADAR's forms give a person name parts, so an agent of unknown kind is an Organization.
ORGANISATION = (
    when(Agent.is_person,   a(SCHEMA.Person)),
    unless(Agent.is_person, a(SCHEMA.Organization)),
    _NAME,
    _SAME_AS,
)
AGENT = (
    *ORGANISATION,
    when(Agent.is_person,
        text(Agent.given_name,   SCHEMA.givenName),
        text(Agent.family_name,  SCHEMA.familyName),
        link(Agent.affiliations, SCHEMA.affiliation, ORGANISATION)),
    unless(Agent.is_person,
        link(Agent.affiliations, SCHEMA.memberOf, ORGANISATION)),
)

IDENTIFIER = (
    a(SCHEMA.PropertyValue),
    text(TypedText.type,  SCHEMA.propertyID),
    text(TypedText.value, SCHEMA.value),
)

FUNDING = (
    link(Funding.funder, SCHEMA.funder, AGENT),
    link(where(Funding.awards, Award.is_stated), SCHEMA.funding, (
        a(SCHEMA.Grant),
        text(Award.title,  SCHEMA.name),
        text(Award.number, SCHEMA.identifier),
        link(Award.page,   SCHEMA.url),
        link(Award.funder, SCHEMA.funder, AGENT))),
)

_FIELDS = (
    text(Dataset.title, SCHEMA.name),
    text(Dataset.other_titles, by(TypedText.type, "additionalTitleType", RADAR.schemaOrgProperty, SCHEMA.alternateName)),
    text(path(Dataset.summary, _clipped), SCHEMA.description),
    link(Dataset.page_or_iri,           SCHEMA.url),
    text(Dataset.iri,                   SCHEMA.identifier),
    link(Dataset.alternate_identifiers, SCHEMA.identifier, IDENTIFIER),
    text(Dataset.version,               SCHEMA.version),
    link(path(Dataset.resource_type, _other_class), SCHEMA.additionalType),
    link(Dataset.creators,              SCHEMA.creator, AGENT),
    link(Dataset.contributors, by(Agent.roles, "contributorType", RADAR.schemaOrgProperty, SCHEMA.contributor), AGENT),
    link(Dataset.publishers,            SCHEMA.publisher, AGENT),
    text(Dataset.publication_year,      SCHEMA.datePublished),
    text(Dataset.production_year,       SCHEMA.dateCreated),
    text(path(Dataset.production_years, _interval), SCHEMA.temporalCoverage),
    text(path(Dataset.language, Language.tag),      SCHEMA.inLanguage),
    each(Dataset.keywords,
        text(Keyword.value, SCHEMA.keywords),
        when(_has_iri, link(itself, SCHEMA.about, (
            a(SCHEMA.DefinedTerm),
            text(Keyword.value,       SCHEMA.name),
            link(Keyword.value_uri,   SCHEMA.url),
            text(Keyword.code,        SCHEMA.termCode),
            link(_ontology_or_scheme, SCHEMA.inDefinedTermSet))))),
    each(Dataset.subject_areas,
        text(where(SubjectArea.discipline, _is_not_other), SCHEMA.keywords),
        text(first(SubjectArea.details),                   SCHEMA.keywords)),
    each(Dataset.rights,
        link(Rights.licence,   SCHEMA.license),
        text(Rights.statement, SCHEMA.copyrightNotice)),
    link(Dataset.rights_holders, SCHEMA.copyrightHolder, AGENT),
    link(where(Dataset.places, Place.is_stated), SCHEMA.spatialCoverage, (
        a(SCHEMA.Place),
        text(Place.name,  SCHEMA.name),
        link(Place.point, SCHEMA.geo, (
            a(SCHEMA.GeoCoordinates),
            text(Point.latitude,  SCHEMA.latitude),
            text(Point.longitude, SCHEMA.longitude))),
        link(Place.box,   SCHEMA.geo, (a(SCHEMA.GeoShape), text(_corners, SCHEMA.box))))),
    text(where(Dataset.data_sources, _is_instrument), SCHEMA.measurementTechnique),
    each(Dataset.funding, *FUNDING),
    each(where(Dataset.related_works, _is_another),
        when(RelatedWork.is_resolvable, link(itself, _BY_RELATION)),
        unless(RelatedWork.is_resolvable, unless(_needs_an_address, link(itself, _BY_RELATION, (
            a(SCHEMA.CreativeWork),
            link(RelatedWork.identifier, SCHEMA.identifier, IDENTIFIER)))))),
)

_DATASET = (
    a(SCHEMA.Dataset),
    *_FIELDS,
    link(Dataset.catalog, SCHEMA.includedInDataCatalog, (
        a(SCHEMA.DataCatalog),
        text(Overlay.name, SCHEMA.name),
        link(Overlay.home, SCHEMA.url))),
)

_FILE_OR_FOLDER = (a(SCHEMA.CreativeWork), *_FIELDS, link(FileOrFolder.dataset, SCHEMA.isPartOf))

_REPOSITORY = (
    a(SCHEMA.DataCatalog),
    text(Repository.name,             SCHEMA.name),
    text(Repository.other_names,      SCHEMA.alternateName),
    text(first(Repository.summaries), SCHEMA.description),
    link(Repository.homepage,         SCHEMA.url),
    link(Repository.identifiers,      SCHEMA.identifier, IDENTIFIER),
    text(Repository.start_date,       SCHEMA.datePublished),
    text(path(Repository.languages, Language.tag), SCHEMA.inLanguage),
    link(Repository.subjects,         SCHEMA.about, (
        a(SCHEMA.DefinedTerm),
        text(Concept.label,    SCHEMA.name),
        text(Concept.notation, SCHEMA.termCode))),
    text(Repository.keywords,         SCHEMA.keywords),
    link(Repository.publisher,        SCHEMA.publisher, ORGANISATION),
    link(Repository.institutions, by(Agent.roles, "re3data/responsibilityType", RADAR.schemaOrgProperty, SCHEMA.contributor), (
        a(SCHEMA.Organization),
        _NAME,
        link(Agent.homepage, SCHEMA.url),
        _SAME_AS)),
    each(Repository.funding, *FUNDING),
    link(Repository.policies,          SCHEMA.publishingPrinciples),
    text(path(Repository.metadata_access, _in_words), SCHEMA.conditionsOfAccess),
    link(Repository.metadata_licences, SCHEMA.license),
    link(Repository.entry,             SCHEMA.subjectOf, (
        a(SCHEMA.CreativeWork),
        text(Repository.entry_doi,      SCHEMA.identifier),
        text(Repository.entry_id,       SCHEMA.identifier),
        link(Repository.entry_page,     SCHEMA.url),
        text(Repository.entry_date,     SCHEMA.datePublished),
        text(Repository.entry_modified, SCHEMA.dateModified))),
)

MAPPING = Mapping("schemaorg", {Dataset: _DATASET, FileOrFolder: _FILE_OR_FOLDER, Repository: _REPOSITORY})

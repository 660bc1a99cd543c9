"""The `schemaorg` profile: a Dataset as Google Dataset Search reads it, or a DataCatalog."""

from radar_rdf.mappings.tables import (
    Mapping,
    Table,
    a,
    by,
    each,
    first,
    itself,
    link,
    page,
    path,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import (
    LONGEST_SUMMARY,
    SHORTEST_SUMMARY,
    Dataset,
    FileOrFolder,
    Overlay,
    Repository,
)
from radar_rdf.model.entities import (
    AccessRight,
    Award,
    Box,
    Download,
    Funding,
    Keyword,
    Place,
    Point,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedText,
)
from radar_rdf.model.fields import valid_text
from radar_rdf.model.terms import RADAR, SCHEMA
from radar_rdf.model.values import Language, Listed, Value
from radar_rdf.model.vocabulary import Concept

_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.schemaOrgProperty)
_BACK_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.schemaOrgReverseProperty)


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


def _whole_if_clipped(abstract: str) -> str:
    return abstract if len(abstract) > LONGEST_SUMMARY else ""


def _is_a_term(keyword: Keyword) -> bool:
    return bool(keyword.address or (keyword.text and valid_text(keyword.code)))


def _vocabulary_name(keyword: Keyword) -> str:
    scheme = valid_text(keyword.scheme)
    return valid_text(keyword.ontology_id) or (scheme if scheme != "Other" else "")


def _is_method(description: TypedText) -> bool:
    return valid_text(description.type) == "Method"


def _label(kind: Listed) -> str | None:
    return kind.concept.label if kind.concept and _is_not_other(kind) else None


def _type_name(note: TypedText) -> Value | str | None:
    return _label(note.type) if isinstance(note.type, Listed) else note.type


def _in_bytes(size: int) -> str:
    return f"{size} B"


def _is_not_other(value: Listed) -> bool:
    return value.text.lower() != "other"


def _corners(box: Box) -> str:
    return " ".join(box.corners)


def _is_instrument(source: TypedText) -> bool:
    return valid_text(source.type) == "Instrument"


def _needs_an_address(work: RelatedWork) -> bool:
    return _BY_RELATION.terms(work) == [SCHEMA.sameAs]


def _has_no_property(work: RelatedWork) -> bool:
    return not (_BY_RELATION.terms(work) or _BACK_BY_RELATION.terms(work))


def _lasting_roles(agent: Agent) -> list[Listed]:
    """A former funder is still a funder, but a former maintainer is no maintainer."""
    return [role for role in agent.roles if agent.is_current or role.text == "funding"]


# fmt: off

ORGANISATION = (
    when(Agent.is_person,       a(SCHEMA.Person)),
    when(Agent.is_organisation, a(SCHEMA.Organization)),
    text(Agent.name,              SCHEMA.name),
    page(Agent.homepage,          SCHEMA.url),
    link(Agent.ids,               SCHEMA.sameAs),
    text(Agent.other_identifiers, SCHEMA.identifier),
)
AGENT = (
    *ORGANISATION,
    when(Agent.is_person,
        text(Agent.given_name,  SCHEMA.givenName),
        text(Agent.family_name, SCHEMA.familyName),
        link(Agent.member_of,   SCHEMA.affiliation, ORGANISATION)),
    unless(Agent.is_person,
        link(Agent.member_of,   SCHEMA.memberOf, ORGANISATION)),
)

NOTE = (a(SCHEMA.Comment), text(_type_name, SCHEMA.name), text(itself, SCHEMA.text))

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
        page(Award.page,   SCHEMA.url),
        link(Award.funder, SCHEMA.funder, AGENT))),
)

WORK = (a(SCHEMA.CreativeWork), link(RelatedWork.identifier, SCHEMA.identifier, IDENTIFIER))


def _related(said: Table) -> Table:
    return (
        link(itself, _BY_RELATION, said),
        link(itself, _BACK_BY_RELATION, said, reverse=True),
        when(_has_no_property, link(itself, SCHEMA.mentions, said)),
    )


_FIELDS = (
    text(Dataset.title, SCHEMA.name),
    text(Dataset.other_titles, by(TypedText.type, "additionalTitleType", RADAR.schemaOrgProperty, SCHEMA.alternateName)),
    text(path(Dataset.summary, _clipped), SCHEMA.description),
    text(path(Dataset.abstract, _whole_if_clipped), SCHEMA.abstract),
    link(Dataset.page_or_iri,           SCHEMA.url),
    text(Dataset.public_identifier,     SCHEMA.identifier),
    link(Dataset.alternate_identifiers, SCHEMA.identifier, IDENTIFIER),
    text(Dataset.version,               SCHEMA.version),
    link(path(Dataset.resource_type, _other_class), SCHEMA.additionalType),
    text(Dataset.resource_text,         SCHEMA.additionalType),
    link(Dataset.creators,              SCHEMA.creator, AGENT),
    link(Dataset.contributors, by(Agent.roles, "contributorType", RADAR.schemaOrgProperty, SCHEMA.contributor), AGENT),
    link(Dataset.publishers,            SCHEMA.publisher, AGENT),
    text(Dataset.publication_year,      SCHEMA.datePublished),
    text(Dataset.last_production_year,  SCHEMA.dateCreated),
    text(path(Dataset.language, Language.tag), SCHEMA.inLanguage),
    each(Dataset.keywords,
        text(Keyword.value, SCHEMA.keywords),
        when(_is_a_term, link(itself, SCHEMA.about, (
            a(SCHEMA.DefinedTerm),
            text(Keyword.value,      SCHEMA.name),
            page(Keyword.address,    SCHEMA.url),
            text(Keyword.code,       SCHEMA.termCode),
            link(Keyword.vocabulary, SCHEMA.inDefinedTermSet),
            unless(Keyword.vocabulary, link(where(itself, _vocabulary_name), SCHEMA.inDefinedTermSet, (
                a(SCHEMA.DefinedTermSet),
                text(_vocabulary_name, SCHEMA.name)), at="scheme")))))),
    each(Dataset.subject_areas,
        text(where(SubjectArea.discipline, _is_not_other), SCHEMA.keywords),
        text(SubjectArea.details,                          SCHEMA.keywords)),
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
    text(where(Dataset.descriptions, _is_method), SCHEMA.measurementTechnique),
    each(Dataset.further_descriptions, unless(_is_method, link(itself, SCHEMA.comment, NOTE))),
    each(Dataset.data_sources,
        when(_is_instrument,   text(itself, SCHEMA.measurementTechnique)),
        unless(_is_instrument, link(itself, SCHEMA.comment, NOTE))),
    link(Dataset.processing,          SCHEMA.comment, NOTE),
    link(Dataset.related_information, SCHEMA.comment, NOTE),
    link(where(Dataset.software, SoftwareUse.text), SCHEMA.comment, (
        a(SCHEMA.Comment),
        text(SoftwareUse.label, SCHEMA.name),
        text(itself,            SCHEMA.text))),
    each(Dataset.funding, *FUNDING),
    each(Dataset.other_works,
        when(RelatedWork.is_resolvable, *_related(())),
        unless(RelatedWork.is_resolvable,
            when(_needs_an_address,   link(itself, SCHEMA.mentions, WORK)),
            unless(_needs_an_address, *_related(WORK)))),
)

_DATASET = (
    a(SCHEMA.Dataset),
    *_FIELDS,
    each(Dataset.access,
        text(AccessRight.is_public,  SCHEMA.isAccessibleForFree),
        text(AccessRight.conditions, SCHEMA.conditionsOfAccess)),
    link(Dataset.download, SCHEMA.distribution, (
        a(SCHEMA.DataDownload),
        link(Download.url,        SCHEMA.contentUrl),
        text(Download.media_type, SCHEMA.encodingFormat),
        text(path(Dataset.size, _in_bytes), SCHEMA.contentSize))),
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
    page(Repository.homepage,         SCHEMA.url),
    link(Repository.identifiers,      SCHEMA.identifier, IDENTIFIER),
    text(path(Repository.types, _label), SCHEMA.additionalType),
    text(Repository.start_date,       SCHEMA.datePublished),
    text(path(Repository.languages, Language.tag), SCHEMA.inLanguage),
    link(Repository.subjects,         SCHEMA.about, (
        a(SCHEMA.DefinedTerm),
        text(Concept.label,    SCHEMA.name),
        text(Concept.notation, SCHEMA.termCode))),
    text(Repository.keywords,         SCHEMA.keywords),
    link(Repository.publisher,        SCHEMA.publisher, ORGANISATION),
    link(Repository.institutions, by(_lasting_roles, "re3data/responsibilityType", RADAR.schemaOrgProperty, SCHEMA.contributor), ORGANISATION),
    each(Repository.funding, *FUNDING),
    link(Repository.policies,          SCHEMA.publishingPrinciples),
    text(Repository.access_in_words,   SCHEMA.conditionsOfAccess),
    link(Repository.citation_guideline, SCHEMA.usageInfo),
    link(Repository.related_entries,   SCHEMA.mentions),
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

"""The `schemaorg` profile: a Dataset as Google Dataset Search reads it, another work, or a DataCatalog."""

from dataclasses import replace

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
    Resource,
    derived,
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
    Polygon,
    Prose,
    RelatedItem,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedDate,
    TypedText,
)
from radar_rdf.model.fields import concept, valid_text
from radar_rdf.model.terms import RADAR, RDF, SCHEMA, iri, text_of
from radar_rdf.model.values import Language, Listed, Text, Value
from radar_rdf.model.vocabulary import Concept

_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.schemaOrgProperty)
_BACK_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.schemaOrgReverseProperty)

# Those of our types that are no CreativeWork, and so lack most of its properties.
_NO_WORKS = (SCHEMA.Event, SCHEMA.Grant, SCHEMA.ResearchProject, SCHEMA.Service, SCHEMA.Thing)
_WITH_KEYWORDS_AND_FUNDING = (SCHEMA.Event, SCHEMA.ResearchProject)
_WITH_PAGES = (SCHEMA.Chapter, SCHEMA.Report, SCHEMA.ScholarlyArticle)


@derived(Resource.genre)
def is_no_creative_work(resource: Resource) -> bool:
    return iri(resource.schema_class) in _NO_WORKS


@derived(Resource.genre)
def _is_an_event_or_project(resource: Resource) -> bool:
    return iri(resource.schema_class) in _WITH_KEYWORDS_AND_FUNDING


@derived(Resource.related_items)
def _pages(resource: Resource) -> str:
    has_pages = iri(resource.schema_class) in _WITH_PAGES
    return resource.container.pages if resource.container and has_pages else ""


def _clipped(summary: TypedText) -> TypedText:
    if len(summary.text) <= LONGEST_SUMMARY:
        return summary
    head = summary.text[: LONGEST_SUMMARY - 1]
    last_space = head.rfind(" ", LONGEST_SUMMARY - SHORTEST_SUMMARY)
    value = Text((head[:last_space] if last_space > 0 else head) + "…", 0)
    value.language = summary.language
    return TypedText(summary.iri, value, None)


@derived(Resource.resource_type)
def _other_class(resource: Resource) -> str | None:
    """Where all is research data, the node is always a Dataset, or Google would pass it over."""
    kind = None if resource.genre else concept(resource.resource_type)
    is_other = kind and kind.get(RADAR.schemaOrgType) != SCHEMA.Dataset
    return kind.text(RADAR.schemaOrgType) if kind and is_other else None


def _class_of_work(work: RelatedWork) -> str:
    """Google would want a nested Dataset described in full."""
    kind = concept(work.type)
    known = kind and kind.get(RADAR.schemaOrgType)
    return text_of(known if known and known != SCHEMA.Dataset else SCHEMA.CreativeWork)


def _is_clipped(abstract: TypedText) -> bool:
    return len(abstract.text) > LONGEST_SUMMARY


def _is_a_term(keyword: Keyword) -> bool:
    return bool(keyword.address or (keyword.text and (keyword.is_term or valid_text(keyword.code))))


@derived(Resource.descriptions)
def _methods(resource: Resource) -> list[Prose]:
    """Only a Dataset has a property for them."""
    return [] if resource.kind else list(filter(_is_method, resource.descriptions))


@derived(Resource.descriptions)
def _remarks(resource: Resource) -> list[Prose]:
    return [one for one in resource.further_descriptions if resource.kind or not _is_method(one)]


def _is_method(description: TypedText) -> bool:
    return valid_text(description.type) in ("Method", "Methods")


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


def _outline(polygon: Polygon) -> str:
    return " ".join(f"{point.latitude.text} {point.longitude.text}" for point in polygon.ring)


def _own_node(work: RelatedWork) -> RelatedWork | None:
    """For one that has no IRI, or a title, which must reach no other record."""
    if work.item and work.item.titles:
        return replace(work, iri=work.item.iri)
    return None if work.is_resolvable else work


def _is_instrument(source: TypedText) -> bool:
    return valid_text(source.type) == "Instrument"


def _needs_an_address(work: RelatedWork) -> bool:
    return _BY_RELATION.terms(work) == [SCHEMA.sameAs]


def _fits_any_thing(work: RelatedWork) -> bool:
    return _BY_RELATION.terms(work) in ([SCHEMA.sameAs], [SCHEMA.subjectOf])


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

WORK = (
    link(_class_of_work, RDF.type),
    link(where(RelatedWork.identifier, TypedText.text), SCHEMA.identifier, IDENTIFIER),
    each(RelatedWork.item,
        text(RelatedItem.title,   SCHEMA.name),
        link(RelatedItem.address, SCHEMA.sameAs)),
)


def _related(said: Table) -> Table:
    return (
        link(itself, _BY_RELATION, said),
        link(itself, _BACK_BY_RELATION, said, reverse=True),
        when(_has_no_property, link(itself, SCHEMA.mentions, said)),
    )


_NAME = text(Dataset.main_title, SCHEMA.name)
_DESCRIPTION = text(path(Dataset.main_summary, _clipped), SCHEMA.description)
_TYPE_IN_WORDS = text(Dataset.resource_text, SCHEMA.additionalType)
_IDENTIFIERS = (
    link(Dataset.page_or_iri,           SCHEMA.url),
    text(Dataset.public_identifier,     SCHEMA.identifier),
    link(Dataset.alternate_identifiers, SCHEMA.identifier, IDENTIFIER),
)


def fields(*, descriptions: Table, publishers: Table, licences: Table) -> Table:
    """What any work says. RO-Crate has rules of its own for these three."""
    return (
        _NAME,
        text(Dataset.other_titles, by(TypedText.type, "additionalTitleType", RADAR.schemaOrgProperty, SCHEMA.alternateName)),
        *descriptions,
        text(Dataset.translated_abstracts,  SCHEMA.abstract),
        *_IDENTIFIERS,
        text(Dataset.version,               SCHEMA.version),
        link(_other_class,                  SCHEMA.additionalType),
        _TYPE_IN_WORDS,
        link(Dataset.creators,              SCHEMA.creator, AGENT),
        link(Dataset.contributors, by(Agent.roles, "contributorType", RADAR.schemaOrgProperty, SCHEMA.contributor), AGENT),
        *publishers,
        text(Dataset.issued,                SCHEMA.datePublished),
        text(Dataset.completed,             SCHEMA.dateCreated),
        text(Dataset.modified,              SCHEMA.dateModified),
        text(Dataset.copyright_year,        SCHEMA.copyrightYear),
        text(path(Dataset.coverage, TypedDate.when), SCHEMA.temporalCoverage),
        text(_pages,                        SCHEMA.pagination),
        text(Dataset.sizes,                 SCHEMA.size),
        text(Dataset.formats,               SCHEMA.encodingFormat),
        text(path(Dataset.language, Language.tag), SCHEMA.inLanguage),
        each(Dataset.keywords,
            text(itself, SCHEMA.keywords),
            when(_is_a_term, link(itself, SCHEMA.about, (
                a(SCHEMA.DefinedTerm),
                text(itself,             SCHEMA.name),
                page(Keyword.address,    SCHEMA.url),
                text(Keyword.code,       SCHEMA.termCode),
                link(Keyword.vocabulary, SCHEMA.inDefinedTermSet),
                unless(Keyword.vocabulary, link(where(itself, Keyword.vocabulary_name), SCHEMA.inDefinedTermSet, (
                    a(SCHEMA.DefinedTermSet),
                    text(Keyword.vocabulary_name, SCHEMA.name)), at="scheme")))))),
        each(Dataset.subject_areas,
            text(where(SubjectArea.discipline, _is_not_other), SCHEMA.keywords),
            text(SubjectArea.details,                          SCHEMA.keywords)),
        *licences,
        text(path(Dataset.rights, Rights.statement), SCHEMA.copyrightNotice),
        link(Dataset.rights_holders, SCHEMA.copyrightHolder, AGENT),
        link(where(Dataset.places, Place.is_stated), SCHEMA.spatialCoverage, (
            a(SCHEMA.Place),
            text(Place.name,  SCHEMA.name),
            link(Place.points, SCHEMA.geo, (
                a(SCHEMA.GeoCoordinates),
                text(Point.latitude,  SCHEMA.latitude),
                text(Point.longitude, SCHEMA.longitude))),
            link(Place.boxes,    SCHEMA.geo, (a(SCHEMA.GeoShape), text(_corners, SCHEMA.box))),
            link(Place.polygons, SCHEMA.geo, (a(SCHEMA.GeoShape), text(_outline, SCHEMA.polygon))))),
        text(_methods, SCHEMA.measurementTechnique),
        link(_remarks, SCHEMA.comment, NOTE),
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
            each(_own_node,
                when(_needs_an_address,   link(itself, SCHEMA.mentions, WORK)),
                unless(_needs_an_address, *_related(WORK)))),
    )


_FIELDS = fields(
    descriptions=(_DESCRIPTION, text(where(first(Dataset.abstracts), _is_clipped), SCHEMA.abstract)),
    publishers=(link(Dataset.publishers, SCHEMA.publisher, AGENT),),
    licences=(link(Dataset.licences, SCHEMA.license),),
)

_DOWNLOAD = (
    a(SCHEMA.DataDownload),
    link(Download.url,        SCHEMA.contentUrl),
    text(Download.media_type, SCHEMA.encodingFormat),
    text(path(Dataset.size, _in_bytes), SCHEMA.contentSize),
)

DISTRIBUTION = link(Dataset.download, SCHEMA.distribution, _DOWNLOAD)

ACCESS = (
    text(path(Dataset.access, AccessRight.is_public), SCHEMA.isAccessibleForFree),
    text(Dataset.access_conditions,                   SCHEMA.conditionsOfAccess),
    link(Dataset.home_page,                           SCHEMA.sameAs),
)

_CREATIVE_WORK = (
    *_FIELDS,
    *ACCESS,
    when(Dataset.kind, link(Dataset.download, SCHEMA.encoding, (a(SCHEMA.MediaObject), *_DOWNLOAD[1:]))),
    unless(Dataset.kind,
        DISTRIBUTION,
        link(Dataset.catalog, SCHEMA.includedInDataCatalog, (
            a(SCHEMA.DataCatalog),
            text(Overlay.name, SCHEMA.name),
            link(Overlay.home, SCHEMA.url)))),
)

_OTHER_THING = (
    _NAME,
    text(Dataset.other_titles, SCHEMA.alternateName),
    _DESCRIPTION,
    *_IDENTIFIERS,
    _TYPE_IN_WORDS,
    link(where(where(Dataset.other_works, RelatedWork.is_resolvable), _fits_any_thing), _BY_RELATION),
    when(_is_an_event_or_project,
        text(Dataset.keywords, SCHEMA.keywords),
        each(Dataset.funding, *FUNDING)),
)

_DATASET = (
    link(Dataset.schema_class, RDF.type),
    unless(is_no_creative_work, *_CREATIVE_WORK),
    when(is_no_creative_work,   *_OTHER_THING),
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

"""The `dcat` profile: DCAT-AP 3.0.1, with CiteDCAT-AP's choices where its shapes allow them.

DCAT-AP's range shapes want the class of every value stated in the data, and a label on every
concept, which is why outside IRIs are typed here.
"""

import mimetypes
from dataclasses import replace

from radar_rdf.mappings.tables import (
    Mapping,
    Table,
    a,
    about,
    by,
    constant,
    each,
    first,
    fixed,
    itself,
    link,
    page,
    path,
    rest,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset, FileOrFolder, Repository, Resource, derived
from radar_rdf.model.entities import (
    Award,
    Box,
    Contact,
    Download,
    Funding,
    Keyword,
    Place,
    Point,
    Polygon,
    Reference,
    RelatedItem,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedDate,
    TypedText,
    can_be_opened,
)
from radar_rdf.model.fields import concept
from radar_rdf.model.identifiers import AgentId
from radar_rdf.model.record import DataFile, Record
from radar_rdf.model.terms import (
    ADMS,
    CITEDCAT,
    DCAT,
    DCT,
    DCTYPE,
    EU_AUTHORITY,
    FOAF,
    GEO,
    IANA_MEDIA_TYPES,
    ISO_639_3,
    LOCN,
    ORG,
    OWL,
    PROV,
    RADAR,
    RDFS,
    SKOS,
    SPDX,
    VCARD,
    XSD,
)
from radar_rdf.model.values import Language, Listed
from radar_rdf.model.vocabulary import Concept
from radar_rdf.schemas import describe

BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.dcatProperty, DCT.relation)
_BACK_BY_RELATION = by(RelatedWork.relation, "relationType", RADAR.dcatReverseProperty)
_BY_DESCRIPTION_TYPE = by(TypedText.type, "descriptionType", RADAR.dcatProperty)
_BY_DATE_TYPE = by(TypedText.type, "datacite/dateType", RADAR.dcatProperty)
# Python's own table, and not the machine's.
_REGISTERED_TYPES = {
    name for name in mimetypes.MimeTypes().types_map[True].values() if "/x-" not in name
}


def eu_concept(value: Listed) -> Concept | None:
    return value.concept and value.concept.nearest(EU_AUTHORITY)


def with_eu_theme(area: SubjectArea) -> list[Concept]:
    """A discipline that has none, such as "Other", is no theme either."""
    discipline = concept(area.discipline)
    theme = discipline and discipline.nearest(EU_AUTHORITY)
    return [discipline, theme] if discipline and theme else []


def _eu_language(language: Language) -> Concept | str | None:
    if not language.tag:
        return None
    return eu_concept(language) or language.iri or ISO_639_3.base + language.tag.split("-")[0]


def _dcmi_type(kind: Listed) -> Concept | None:
    return kind.concept and (kind.concept.nearest(DCTYPE) or kind.concept)


def _further_ids(agent: Agent) -> list[AgentId]:
    return agent.ids[1:]


def _is_contact(agent: Agent) -> bool:
    return agent.has_role("ContactPerson")


def _is_documentation(work: RelatedWork) -> bool:
    return BY_RELATION.terms(work) == [FOAF.page]


def _is_method(description: TypedText) -> bool:
    return _BY_DESCRIPTION_TYPE.terms(description) == [DCT.provenance]


def _has_no_property(description: TypedText) -> bool:
    return not _BY_DESCRIPTION_TYPE.terms(description)


def _is_a_term_without_address(keyword: Keyword) -> bool:
    has_code = keyword.code and keyword.code.text
    return bool(keyword.text and (has_code or keyword.is_term) and not keyword.address)


def _names_its_scheme(keyword: Keyword) -> bool:
    return keyword.is_term and bool(keyword.vocabulary_name)


def _is_no_address(identifier: str) -> bool:
    return not can_be_opened(identifier)


def _locations(place: Place) -> list[Place]:
    """What is more than a country. DCAT-AP allows a location one shape of each kind."""
    whole = replace(
        place,
        points=place.points[:1],
        given_boxes=place.boxes[:1],
        given_polygons=place.polygons[:1],
    )
    is_more = whole.points or whole.boxes or whole.polygons or (place.region and place.region.text)
    further = [
        *(Place(f"{point.iri}-place", points=[point]) for point in place.points[1:]),
        *(Place(f"{box.iri}-place", given_boxes=[box]) for box in place.boxes[1:]),
        *(Place(f"{shape.iri}-place", given_polygons=[shape]) for shape in place.polygons[1:]),
    ]
    return [whole, *further] if is_more else []


def _bounds(place: Place) -> Box | None:
    """Portals search by box, so a polygon alone gives the one around it."""
    if place.box or not place.polygons:
        return place.box
    shape = place.polygons[0]
    across = sorted((point.longitude for point in shape.points), key=lambda at: float(at.text))
    up = sorted((point.latitude for point in shape.points), key=lambda at: float(at.text))
    return Box(shape.iri, up[0], across[0], up[-1], across[-1])


def wkt_polygon(polygon: Polygon) -> str:
    corners = (f"{point.longitude.text} {point.latitude.text}" for point in polygon.ring)
    return f"POLYGON(({','.join(corners)}))"


def _wkt_point(point: Point) -> str:
    return f"POINT({point.longitude.text} {point.latitude.text})"


def _wkt_box(box: Box) -> str:
    """One across the 180th meridian takes two parts. A flat one is no valid polygon."""
    south, west, north, east = box.corners
    spans = [(west, east)] if float(west) <= float(east) else [(west, "180"), ("-180", east)]
    spans = [(left, right) for left, right in spans if float(left) < float(right)]
    is_tall = float(south) < float(north)
    if not spans:
        return f"LINESTRING({west} {south},{west} {north})" if is_tall else f"POINT({west} {south})"
    kind = "POLYGON" if is_tall else "LINESTRING"
    parts = [
        f"(({left} {south},{right} {south},{right} {north},{left} {north},{left} {south}))"
        if is_tall
        else f"({left} {south},{right} {south})"
        for left, right in spans
    ]
    return f"MULTI{kind}({','.join(parts)})" if len(parts) > 1 else kind + parts[0]


def _iana_type(file: DataFile | Download) -> str | None:
    return file.media_type and IANA_MEDIA_TYPES.base + file.media_type


@derived(Dataset.formats)
def _sole_media_type(dataset: Dataset) -> str | None:
    names = {given.text.lower() for given in dataset.formats}
    is_sole = len(names) == 1 and names <= _REGISTERED_TYPES
    return IANA_MEDIA_TYPES.base + names.pop() if is_sole else None


def _is_a_file(file: DataFile) -> bool:
    return not file.is_folder


def _own_summary(file: DataFile) -> str | None:
    described = describe(file.record) if isinstance(file.record, Record) else None
    return described.summary if isinstance(described, Resource) else None


# fmt: off

_LABEL = text(Concept.tagged_label, SKOS.prefLabel)
CONCEPT = (a(SKOS.Concept), _LABEL)
ROLE = (a(DCAT.Role), _LABEL)

ORGANISATION = (
    a(FOAF.Agent),
    text(Agent.name, FOAF.name),
    when(Agent.is_organisation, a(FOAF.Organization)),
    when(Agent.is_person,
        a(FOAF.Person),
        text(Agent.given_name,  FOAF.givenName),
        text(Agent.family_name, FOAF.familyName)),
    link(_further_ids, OWL.sameAs),
    text(Agent.other_identifiers, DCT.identifier),
)
AGENT = (*ORGANISATION, link(Agent.member_of, ORG.memberOf, ORGANISATION))

ATTRIBUTION = (
    a(PROV.Attribution),
    link(itself, PROV.agent, AGENT),
    about(itself, page(Agent.homepage, FOAF.page, a=FOAF.Document)),
    link(path(Agent.roles, concept), DCAT.hadRole, ROLE),
)

IDENTIFIER = (
    a(ADMS.Identifier),
    text(TypedText.value, SKOS.notation),
    text(TypedText.type,  ADMS.schemaAgency),
)

PROVENANCE = (a(DCT.ProvenanceStatement), text(itself, RDFS.label))

FUNDING = (
    link(Funding.funder, CITEDCAT.funder, AGENT),
    link(where(Funding.awards, Award.is_stated), CITEDCAT.isFundedBy, (
        a(FOAF.Project),
        text(Award.number, DCT.identifier),
        text(Award.title,  DCT.title),
        page(Award.page,   FOAF.page),
        link(Award.funder, CITEDCAT.isAwardedBy))),
)

RIGHTS_STATEMENT = when(Rights.statement,
    link(itself, DCT.rights, (a(DCT.RightsStatement), text(Rights.statement, RDFS.label))))
_TERMS_OF_USE = (link(Rights.licence, DCT.license, a=DCT.LicenseDocument), RIGHTS_STATEMENT)
TERMS_OF_A_DISTRIBUTION = each(Dataset.terms_of_use, *_TERMS_OF_USE)

_LANDING_PAGE = link(Dataset.page, DCAT.landingPage, a=FOAF.Document)


def _distribution(size: object) -> Table:
    return (
        a(DCAT.Distribution),
        link(Dataset.access_url, DCAT.accessURL),
        text(size, DCAT.byteSize, XSD.nonNegativeInteger),
        TERMS_OF_A_DISTRIBUTION,
    )


# The rows that `dcat-de` replaces.
RELATED_WORKS = link(Dataset.other_works, BY_RELATION, (
    when(_is_documentation, a(FOAF.Document)),
    unless(RelatedWork.is_resolvable, text(RelatedWork.identifier, DCT.identifier))))
POLYGON = text(path(Place.polygons, wkt_polygon), LOCN.geometry, GEO.wktLiteral)
CONTACT_PERSON = link(itself, DCAT.contactPoint, (a(VCARD.Kind), text(Agent.name, VCARD.fn)), at="contact")
LANGUAGE = link(path(Dataset.language, _eu_language), DCT.language, a=DCT.LinguisticSystem)
THEMES = link(with_eu_theme, DCAT.theme, CONCEPT)
TYPE = link(path(Dataset.resource_type, _dcmi_type), DCT.type, CONCEPT)
TYPE_IN_WORDS = link(Dataset.resource_text, DCT.type, (a(SKOS.Concept), text(itself, SKOS.prefLabel)), at="type")
WHOLE_AS_DISTRIBUTION = when(Dataset.access_url, link(Dataset.iri, DCAT.distribution, (
    *_distribution(Dataset.size),
    unless(Dataset.download, link(_sole_media_type, DCAT.mediaType, a=DCT.MediaType)),
    each(Dataset.download,
        link(Download.url, DCAT.downloadURL),
        link(_iana_type,   DCAT.mediaType, a=DCT.MediaType))), at="distribution"))
FILES_AS_DISTRIBUTIONS = when(Dataset.access_url,
    link(where(Dataset.files, _is_a_file), DCAT.distribution, _distribution(DataFile.size)))
TOPIC = link(Repository.iri, FOAF.primaryTopic, a=DCAT.Catalog)
SITE_LANGUAGES = link(path(Repository.languages, _eu_language), DCT.language, a=DCT.LinguisticSystem)
INSTITUTIONS = each(Repository.institutions, link(itself, PROV.qualifiedAttribution, ATTRIBUTION, at="attribution"))
CATALOG_LICENCE = link(first(Repository.metadata_licences), DCT.license, a=DCT.LicenseDocument)
SERVICE = a(DCAT.DataService)

_IDENTIFIER = (
    text(where(Dataset.public_identifier, can_be_opened), DCT.identifier, XSD.anyURI),
    text(where(Dataset.public_identifier, _is_no_address), DCT.identifier),
)

_FIELDS = (
    link(Dataset.alternate_identifiers, ADMS.identifier, IDENTIFIER),
    RELATED_WORKS,
    link(Dataset.other_works, _BACK_BY_RELATION, reverse=True),
    each(where(path(Dataset.other_works, RelatedWork.item), RelatedItem.titles),
        about(itself, text(RelatedItem.titles, DCT.title)),
        when(RelatedItem.address, link(itself, DCT.relation, (link(RelatedItem.address, RDFS.seeAlso),)))),
    link(Dataset.creators, DCT.creator, AGENT),
    each(Dataset.contributors,
        link(itself, DCT.contributor, AGENT),
        when(Agent.roles, link(itself, PROV.qualifiedAttribution, ATTRIBUTION, at="attribution")),
        when(_is_contact, CONTACT_PERSON)),
    text(Dataset.main_title,           DCT.title),
    text(Dataset.parallel_titles,      DCT.title),
    text(Dataset.alternative_titles,   DCT.alternative),
    text(Dataset.main_summary,         DCT.description),
    text(Dataset.translated_abstracts, DCT.description),
    each(Dataset.descriptions,
        when(_is_method,   link(itself, DCT.provenance, PROVENANCE)),
        unless(_is_method, text(itself, _BY_DESCRIPTION_TYPE))),
    text(where(Dataset.further_descriptions, _has_no_property), RDFS.comment),
    each(Dataset.keywords,
        text(itself,          DCAT.keyword),
        link(Keyword.address, DCT.subject),
        when(_is_a_term_without_address, link(itself, DCT.subject, (
            a(SKOS.Concept),
            text(itself,             SKOS.prefLabel),
            text(Keyword.code,       SKOS.notation),
            link(Keyword.vocabulary, RDFS.isDefinedBy),
            link(where(itself, _names_its_scheme), SKOS.inScheme, (
                a(SKOS.ConceptScheme),
                text(Keyword.vocabulary_name, DCT.title)), at="scheme"))))),
    link(first(Dataset.publishers), DCT.publisher, AGENT),
    each(rest(Dataset.publishers),
        link(itself, PROV.qualifiedAttribution, (
            a(PROV.Attribution),
            link(itself, PROV.agent, AGENT),
            link(constant(RADAR.PublisherRole), DCAT.hadRole, a=DCAT.Role)), at="attribution")),
    text(Dataset.production_interval, DCT.created),
    unless(Dataset.production_interval, text(Dataset.last_production_year, DCT.created, XSD.gYear)),
    text(Dataset.issued,   DCT.issued),
    text(Dataset.modified, DCT.modified),
    text(Dataset.dates,    _BY_DATE_TYPE),
    link(Dataset.coverage, DCT.temporal, (
        a(DCT.PeriodOfTime),
        text(TypedDate.start, DCAT.startDate),
        text(TypedDate.end,   DCAT.endDate))),
    LANGUAGE,
    each(Dataset.subject_areas,
        THEMES,
        text(SubjectArea.details, DCAT.keyword)),
    TYPE,
    TYPE_IN_WORDS,
    each(Dataset.places,
        link(path(Place.country, eu_concept), DCT.spatial, a=DCT.Location),
        link(_locations, DCT.spatial, (
            a(DCT.Location),
            text(Place.regions,                 LOCN.geographicName),
            text(path(Place.point, _wkt_point), DCAT.centroid, GEO.wktLiteral),
            text(path(_bounds, _wkt_box),       DCAT.bbox,     GEO.wktLiteral),
            POLYGON))),
    link(Dataset.sizes,   DCT.extent,    (a(DCT.SizeOrDuration),    text(itself, RDFS.label))),
    link(Dataset.formats, DCT["format"], (a(DCT.MediaTypeOrExtent), text(itself, RDFS.label))),
    link(Dataset.data_sources, DCT.provenance, PROVENANCE),
    link(Dataset.processing,   DCT.provenance, PROVENANCE),
    text(path(Dataset.software, SoftwareUse.labelled), RDFS.comment),
    each(Dataset.rights, *_TERMS_OF_USE),
    link(Dataset.rights_holders, DCT.rightsHolder, AGENT),
    text(path(Dataset.related_information, TypedText.labelled), RDFS.comment),
    each(Dataset.funding, *FUNDING),
    text(Dataset.version, DCAT.version),
)

_DATASET = (
    a(DCAT.Dataset),
    *_IDENTIFIER,
    WHOLE_AS_DISTRIBUTION,
    link(Dataset.access, DCT.accessRights, a=DCT.RightsStatement),
    *_FIELDS,
    link(Dataset.mere_parts, DCT.hasPart),
    FILES_AS_DISTRIBUTIONS,
    about(Dataset.files,
        text(DataFile.path, DCT.title),
        text(_own_summary,  DCT.description),
        link(_iana_type,    DCAT.mediaType, a=DCT.MediaType),
        link(DataFile.md5,  SPDX.checksum, (
            a(SPDX.Checksum),
            fixed(SPDX.algorithm, SPDX.checksumAlgorithm_md5),
            text(itself, SPDX.checksumValue, XSD.hexBinary)), at="checksum")),
    _LANDING_PAGE,
    link(Dataset.home_page, DCAT.landingPage, a=FOAF.Document),
    about(Dataset.catalog, link(Dataset.iri, DCAT.dataset)),
)

_FILE_OR_FOLDER = (a(DCAT.Resource), *_IDENTIFIER, *_FIELDS, _LANDING_PAGE)

_REPOSITORY = (
    a(DCAT.CatalogRecord),
    TOPIC,
    text(Repository.entry_doi,      DCT.identifier, XSD.anyURI),
    text(Repository.entry_id,       DCT.identifier),
    link(Repository.entry_page,     FOAF.page, a=FOAF.Document),
    text(Repository.entry_date,     DCT.issued),
    text(Repository.entry_modified, DCT.modified),
    about(Repository.iri,
        text(Repository.name,        DCT.title),
        text(Repository.other_names, DCT.alternative),
        page(Repository.homepage,    FOAF.homepage, a=FOAF.Document),
        link(Repository.identifiers, ADMS.identifier, IDENTIFIER),
        text(Repository.summaries,   DCT.description),
        link(Repository.contacts,    DCAT.contactPoint, (
            page(Contact.url,   VCARD.hasURL),
            link(Contact.email, VCARD.hasEmail),
            a(VCARD.Kind))),
        link(path(Repository.types, concept), DCT.type, CONCEPT),
        text(Repository.start_date,           DCT.issued),
        link(Repository.related_entries,      DCT.relation),
        SITE_LANGUAGES,
        link(Repository.subjects,             DCAT.theme, CONCEPT),
        page(Repository.mission_statement,    FOAF.page, a=FOAF.Document),
        text(Repository.keywords,             DCAT.keyword),
        link(Repository.publisher,            DCT.publisher, AGENT),
        link(Repository.unnamed_publisher,    DCT.publisher, AGENT),  # DCAT-AP requires one
        INSTITUTIONS,
        page(Repository.policies,             FOAF.page, a=FOAF.Document),
        each(Repository.funding, *FUNDING),
        link(Repository.access, DCT.accessRights, a=DCT.RightsStatement),
        CATALOG_LICENCE,  # DCAT-AP allows one
        link(Repository.apis, DCAT.service, (
            SERVICE,
            text(Reference.name,          DCT.title),
            page(Reference.url,           DCAT.endpointURL),
            page(Reference.documentation, DCAT.endpointDescription, a=FOAF.Document))),
        page(Repository.citation_guideline, FOAF.page, a=FOAF.Document),
        link(Repository.metadata_standards, DCT.conformsTo, (
            a(DCT.Standard),
            text(Reference.name, DCT.title),
            page(Reference.url,  FOAF.page, a=FOAF.Document))),
        _LANDING_PAGE),
)

MAPPING = Mapping("dcat", {Dataset: _DATASET, FileOrFolder: _FILE_OR_FOLDER, Repository: _REPOSITORY})

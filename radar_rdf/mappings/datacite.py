"""A dataset as DataCite 4.6 XML.

A value that no row uses is reported, so a row need only pass over what DataCite would refuse.
"""

from functools import cache

from lxml import etree

from radar_rdf.mappings.openaire import access_in_words, access_term
from radar_rdf.mappings.tables import (
    Row,
    Table,
    ToText,
    XmlMapping,
    code,
    each,
    element,
    first,
    fixed,
    implied,
    itself,
    path,
    required,
    rest,
    text,
    unless,
    when,
    where,
)
from radar_rdf.model import fields
from radar_rdf.model.agents import Agent, AgentIdentifier
from radar_rdf.model.description import Dataset
from radar_rdf.model.entities import (
    Award,
    Box,
    Funding,
    Keyword,
    Place,
    Point,
    Prose,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedText,
)
from radar_rdf.model.fields import concept
from radar_rdf.model.findings import NOT_CARRIED, quoted
from radar_rdf.model.losses import Losses
from radar_rdf.model.terms import DATACITE_VOCAB, SPDX_LICENSES
from radar_rdf.model.values import Language, Period, Value

# The crosswalks lead to DataCite 4.7, which added these.
_AFTER_4_6 = ("RAiD", "SWHID")
_CROSSREF = "Crossref Funder ID"
_SPELLED_IN_XML = {"CrossrefFunderID": _CROSSREF, "CrossRefFunder": _CROSSREF}
_FUNDER_TYPES = (_CROSSREF, "ISNI", "ROR")
_NO_SUCH_VALUE = "DataCite 4.6 has no such value"


def _nearest(value: Value | None, losses: Losses) -> str | None:
    """The nearest value in DataCite's list."""
    ours = concept(value)
    theirs = ours.nearest(DATACITE_VOCAB) if ours else None
    if not (value and ours and theirs):
        return None
    losses.use(value)
    name = theirs.iri.rpartition("/")[2]
    if not ours.is_same_as(theirs):
        losses.changed(value, quoted(name), _NO_SUCH_VALUE)
    return _SPELLED_IN_XML.get(name, name)


@cache
def _any_uri_schema() -> etree.XMLSchema:
    schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="uri" type="anyURI"/></schema>'
    return etree.XMLSchema(etree.fromstring(schema))


def _any_uri(value: Value | None, losses: Losses) -> str | None:
    """RADAR takes any text where DataCite takes only an xs:anyURI."""
    return losses.use(value) if is_any_uri(value) else None


def is_any_uri(value: Value | None) -> bool:
    probe = etree.Element("uri")
    try:
        probe.text = fields.text(value)
    except ValueError:  # a character that XML can't hold
        return False
    return bool(probe.text) and _any_uri_schema().validate(probe)


def _has_listed_type(given: TypedText) -> bool:
    return concept(given.type) is not None


def _type_or_other(identifier: TypedText, losses: Losses) -> str:
    return losses.use(identifier.type) or "Other"


def _is_of_a_later_type(work: RelatedWork) -> bool:
    return fields.text(work.identifier.type) in _AFTER_4_6


def _is_typed(work: RelatedWork) -> bool:
    has_form = work.is_resolvable or not _is_of_a_later_type(work)
    return _has_listed_type(work.identifier) and concept(work.relation) is not None and has_form


def _address(work: RelatedWork, losses: Losses) -> str:
    losses.use(work.identifier.value)
    if work.identifier.type:
        losses.changed(work.identifier.type, f"the URL {work.iri}", _NO_SUCH_VALUE)
    return work.iri


def _given_or_evident_scheme(identifier: AgentIdentifier, losses: Losses) -> str:
    return _scheme(identifier, losses) or "Other"


def _scheme(identifier: AgentIdentifier, losses: Losses) -> str | None:
    """A valid identifier shows its scheme, whatever the record calls it."""
    given = losses.use(identifier.scheme)
    evident = identifier.known.scheme if identifier.known else None
    return _SPELLED_IN_XML.get(evident, evident) if evident else given


def _funder_type(identifier: AgentIdentifier, losses: Losses) -> str:
    if not identifier.known:
        return _nearest(identifier.scheme, losses) or "Other"
    scheme = _given_or_evident_scheme(identifier, losses)
    return scheme if scheme in _FUNDER_TYPES else "Other"


def _report_doubt(identifier: AgentIdentifier, losses: Losses) -> None:
    for value in (identifier.value, identifier.scheme, identifier.scheme_uri):
        losses.use(value)
    if identifier.value:
        losses.left_out(identifier.value, "it may be someone else's")


def _doubted_identifiers(dataset: Dataset) -> list[AgentIdentifier]:
    return [given for agent in dataset.agents for given in agent.identifiers if given.doubt]


def _without_html(description: Prose, losses: Losses) -> str:
    losses.use(description.value)
    return description.text


def _is_funder(agent: Agent) -> bool:
    return agent.has_role("Funder")


def _is_other(value: Value) -> bool:
    return value.text == "Other"


def _scheme_or_ontology(keyword: Keyword, losses: Losses) -> str | None:
    scheme = losses.use(keyword.scheme)
    return losses.use(keyword.ontology_id) if scheme in (None, "Other") else scheme


def _scheme_or_ontology_uri(keyword: Keyword, losses: Losses) -> str | None:
    return _any_uri(keyword.scheme_uri, losses) or _any_uri(keyword.ontology_uri, losses)


def _interval(period: Period, losses: Losses) -> str:
    losses.use(period)
    return period.text.replace("-", "/")


def _language_tag(language: Language, losses: Losses) -> str:
    losses.use(language)
    return language.tag


def _region_and_country(place: Place, losses: Losses) -> str | None:
    losses.use(place.region)
    losses.use(place.country if concept(place.country) else None)
    return place.name or None


def _after_its_type(given: TypedText, losses: Losses) -> str:
    losses.use(given.type)
    return given.labelled


def _purpose_and_programs(use: SoftwareUse, _losses: Losses) -> str:
    return use.labelled


def _has_number_or_page(award: Award) -> bool:
    return bool(fields.text(award.number)) or is_any_uri(award.page)


def _in_bytes(size: int) -> str:
    return f"{size} bytes"


def _report_files(_file: object, losses: Losses) -> None:
    message = "the package's list of files was left out, but for its size and formats"
    losses.warning(NOT_CARRIED, None, message)


def _changed(source: object, form: str, reason: str) -> Row:
    return code(source, lambda item, losses: losses.changed(item, form, reason), "`nearest-form`")


# fmt: off

_SCHEME_URI = text(AgentIdentifier.scheme_uri, "@schemeURI", via=_any_uri)

NAME = (
    text(Agent.name, "."),
    when(Agent.is_person,       fixed("@nameType", "Personal")),
    when(Agent.is_organisation, fixed("@nameType", "Organizational")),
)

_PARTICULARS = (
    text(Agent.given_name,  "givenName"),
    text(Agent.family_name, "familyName"),
    element(where(Agent.trusted_identifiers, AgentIdentifier.text), "nameIdentifier",
        text(AgentIdentifier.value, "."),
        text(itself, "@nameIdentifierScheme", via=_given_or_evident_scheme),
        _SCHEME_URI),
    element(Agent.affiliations, "affiliation",
        text(Agent.name, "."),
        each(Agent.trusted_identifiers,
            text(AgentIdentifier.value,  "@affiliationIdentifier"),
            text(itself,                 "@affiliationIdentifierScheme", via=_scheme),
            _SCHEME_URI)),
)
CONTRIBUTOR = (element(itself, "contributorName", *NAME), *_PARTICULARS)

# RADAR's forms give the scheme "Other" even where there is no identifier.
_EMPTY_SCHEME = implied(where(path(Agent.identifiers, AgentIdentifier.scheme), _is_other))


ACCESS = (
    element(access_term, "rightsList/rights",
        text(access_in_words, "."),
        text(itself,          "@rightsURI")),
)


def _as_description(source: object, kind: str, subject: object, words: ToText) -> Row:
    return element(source, "descriptions/description",
        text(itself, ".", via=words),
        fixed("@descriptionType", kind),
        _changed(subject, f"a description of the type {kind}", "DataCite has no such field"))


_DATASET: Table = (
    when(Dataset.doi, element(Dataset.identifier, "identifier",
        text(Dataset.doi, "."),
        fixed("@identifierType", "DOI"),
        implied(TypedText.value),
        implied(TypedText.type))),
    unless(Dataset.doi, element(Dataset.identifier, "alternateIdentifiers/alternateIdentifier",
        text(TypedText.value, "."),
        text(itself, "@alternateIdentifierType", via=_type_or_other))),
    element(Dataset.alternate_identifiers, "alternateIdentifiers/alternateIdentifier",
        text(TypedText.value, "."),
        text(itself,          "@alternateIdentifierType", via=_type_or_other)),
    element(where(Dataset.related_works, _is_typed), "relatedIdentifiers/relatedIdentifier",
        unless(_is_of_a_later_type, each(RelatedWork.identifier,
            text(TypedText.value, "."),
            text(TypedText.type,  "@relatedIdentifierType", via=_nearest))),
        when(_is_of_a_later_type,
            text(itself, ".", via=_address),
            fixed("@relatedIdentifierType", "URL")),
        text(RelatedWork.relation,            "@relationType", via=_nearest),
        text(RelatedWork.metadata_scheme,     "@relatedMetadataScheme"),
        text(RelatedWork.metadata_scheme_uri, "@schemeURI", via=_any_uri)),
    element(Dataset.creators, "creators/creator", element(itself, "creatorName", *NAME), *_PARTICULARS),
    each(where(Dataset.contributors, Agent.roles),
        when(_is_funder, element(itself, "fundingReferences/fundingReference",
            text(Agent.name, "funderName"),
            _changed(Agent.roles, "a fundingReference", _NO_SUCH_VALUE))),
        unless(_is_funder, element(itself, "contributors/contributor",
            text(Agent.roles, "@contributorType", via=_nearest),
            *CONTRIBUTOR))),
    text(Dataset.given_title, "titles/title"),
    element(where(Dataset.other_titles, _has_listed_type), "titles/title",
        text(TypedText.value, "."),
        text(TypedText.type,  "@titleType", via=_nearest)),
    element(where(Dataset.descriptions, _has_listed_type), "descriptions/description",
        text(itself,         ".", via=_without_html),
        text(TypedText.type, "@descriptionType", via=_nearest)),
    element(where(Dataset.keywords, Keyword.text), "subjects/subject",
        text(Keyword.value,     "."),
        text(itself,            "@subjectScheme",      via=_scheme_or_ontology),
        text(itself,            "@schemeURI",          via=_scheme_or_ontology_uri),
        text(Keyword.value_uri, "@valueURI",           via=_any_uri),
        text(Keyword.code,      "@classificationCode", via=_any_uri)),
    element(first(Dataset.publishers), "publisher",
        text(Agent.name, "."),
        each(Agent.trusted_identifiers,
            text(AgentIdentifier.value,  "@publisherIdentifier"),
            text(itself,                 "@publisherIdentifierScheme", via=_scheme),
            _SCHEME_URI)),
    element(rest(Dataset.publishers), "contributors/contributor",
        fixed("@contributorType", "Distributor"),
        _changed(Agent.name, "a Distributor", "DataCite has one publisher"),
        _EMPTY_SCHEME,
        *CONTRIBUTOR),
    element(where(Dataset.production, Period.span), "dates/date",
        text(itself, ".", via=_interval),
        fixed("@dateType", "Created")),
    element(Dataset.publication_year, "dates/date",
        text(itself, "."),
        fixed("@dateType", "Issued")),
    text(Dataset.publication_year, "publicationYear"),
    text(where(Dataset.language, Language.tag), "language", via=_language_tag),
    element(where(path(Dataset.subject_areas, SubjectArea.discipline), concept), "subjects/subject",
        text(itself, "."),
        fixed("@subjectScheme", "RADAR"), once=True),
    text(path(Dataset.subject_areas, SubjectArea.details), "subjects/subject"),
    element(where(Dataset.resource_type, concept), "resourceType",
        text(Dataset.resource_text, "."),
        text(itself, "@resourceTypeGeneral", via=_nearest)),
    element(where(Dataset.places, Place.is_stated), "geoLocations/geoLocation",
        text(itself, "geoLocationPlace", via=_region_and_country),
        element(Place.point, "geoLocationPoint",
            text(Point.latitude,  "pointLatitude"),
            text(Point.longitude, "pointLongitude")),
        element(Place.box, "geoLocationBox",
            text(Box.south, "southBoundLatitude"),
            text(Box.west,  "westBoundLongitude"),
            text(Box.north, "northBoundLatitude"),
            text(Box.east,  "eastBoundLongitude"))),
    _as_description(Dataset.data_sources,               "Methods",       TypedText.value,    _after_its_type),
    _as_description(where(Dataset.software, SoftwareUse.text), "TechnicalInfo", SoftwareUse.source, _purpose_and_programs),
    _as_description(Dataset.processing,                 "Methods",       TypedText.value,    _after_its_type),
    each(Dataset.rights,
        when(where(Rights.choice, concept), element(itself, "rightsList/rights",
            text(Rights.choice,  "."),
            text(Rights.licence, "@rightsURI"),
            when(Rights.spdx_id,
                text(Rights.spdx_id, "@rightsIdentifier"),
                fixed("@rightsIdentifierScheme", "SPDX"),
                fixed("@schemeURI", SPDX_LICENSES.base)))),
        text(Rights.further_terms, "rightsList/rights")),
    *ACCESS,
    element(Dataset.rights_holders, "contributors/contributor",
        fixed("@contributorType", "RightsHolder"),
        _EMPTY_SCHEME,
        *CONTRIBUTOR),
    _as_description(Dataset.related_information, "Other", TypedText.value, _after_its_type),
    element(where(Dataset.funding, Funding.funder), "fundingReferences/fundingReference",
        each(Funding.funder,
            text(Agent.name, "funderName"),
            element(where(Agent.trusted_identifiers, AgentIdentifier.text), "funderIdentifier",
                text(AgentIdentifier.value, "."),
                text(itself, "@funderIdentifierType", via=_funder_type),
                _SCHEME_URI)),
        each(Funding.awards,
            when(_has_number_or_page, element(itself, "awardNumber",
                text(Award.number, "."),
                text(Award.page,   "@awardURI", via=_any_uri))),
            text(Award.title, "awardTitle"))),
    text(Dataset.version, "version"),
    text(path(Dataset.size, _in_bytes), "sizes/size"),
    text(Dataset.media_types,           "formats/format"),
    code(_doubted_identifiers, _report_doubt, "`not-carried`"),
    code(first(Dataset.files), _report_files, "`not-carried`"),
)

MAPPING = XmlMapping(
    "DataCite",
    {Dataset: _DATASET},
    (
        required(Dataset.doi,                                        "DOI"),
        required(Dataset.creators,                                   "creator with a name"),
        required(Dataset.has_any_title,                              "title"),
        required(Dataset.publishers,                                 "publisher"),
        required(where(Dataset.publication_year, Value.well_formed), "publicationYear of four digits"),
        required(where(Dataset.resource_type, concept),              "resourceType from the list"),
    ),
    namespace="http://datacite.org/schema/kernel-4",
    root="resource",
    xsd="https://schema.datacite.org/meta/kernel-4.6/metadata.xsd",
)

"""A dataset as simple Dublin Core, in the `oai_dc` form that every OAI-PMH harvester reads.

The elements have no qualifiers, so a harvester takes the first title, date or type for the main one.
"""

from radar_rdf.mappings.openaire import access_term, embargo_end
from radar_rdf.mappings.tables import Source, Table, XmlMapping, each, path, text, unless, where
from radar_rdf.model import fields
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset, derived
from radar_rdf.model.entities import (
    Box,
    Funding,
    Place,
    Point,
    RelatedItem,
    RelatedWork,
    Rights,
    SubjectArea,
    TypedDate,
)
from radar_rdf.model.fields import concept, valid_text
from radar_rdf.model.terms import DCTYPE
from radar_rdf.model.values import Language
from radar_rdf.model.vocabulary import Concept

_OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"


def _distinct(source: object) -> Source:
    whole = Source.of(source)
    return whole.then(whole.name, lambda values: list(dict.fromkeys(values)))


@derived(Dataset.identifier, Dataset.page, Dataset.home_page, Dataset.alternate_identifiers)
def _own_identifier_then_pages_then_others(dataset: Dataset) -> list[str]:
    others = (given.text for given in dataset.alternate_identifiers)
    return [dataset.public_identifier, dataset.page, dataset.home_page, *others]


@derived(Dataset.contributors, Dataset.rights_holders, Dataset.funding)
def _names_of_contributors_rights_holders_and_funders(dataset: Dataset) -> list[str]:
    funders = (funding.funder for funding in dataset.funding if funding.funder)
    return [one.name.text for one in (*dataset.contributors, *dataset.rights_holders, *funders)]


@derived(Dataset.resource_type, Dataset.resource_text)
def _dcmi_type_then_its_own(dataset: Dataset) -> list[str]:
    own = concept(dataset.resource_type)
    dcmi = own.nearest(DCTYPE) if own else None
    return [
        dcmi.iri.removeprefix(DCTYPE.base) if dcmi else "",
        own.notation if own else "",
        fields.text(dataset.resource_text),
    ]


@derived(Dataset.formats, Dataset.media_types)
def _formats_and_media_types(dataset: Dataset) -> list[str]:
    return [*(given.text for given in dataset.formats), *dataset.media_types]


def _address_or_identifier(work: RelatedWork) -> str:
    if work.is_resolvable:
        return work.iri
    if work.identifier.text:
        return work.identifier.labelled
    return work.item.title.text if work.item and work.item.title else ""


def _in_words(funding: Funding) -> str:
    awards = (fields.text(said) for award in funding.awards for said in (award.number, award.title))
    named = [funding.funder.name.text if funding.funder else "", *awards]
    return f"Funding: {', '.join(filter(None, named))}" if any(named) else ""


def _award_addresses(funding: Funding) -> list[str]:
    return [valid_text(award.page) for award in funding.awards]


def _dcmi_point(point: Point) -> str:
    return f"east={point.longitude.text}; north={point.latitude.text}"


def _dcmi_box(box: Box) -> str:
    return "southlimit={}; westlimit={}; northlimit={}; eastlimit={}".format(*box.corners)


_AREAS = path(Dataset.subject_areas, SubjectArea.discipline)


def _names_a_subject(area: Concept) -> bool:
    return area.notation != "Other"


# fmt: off

_DATASET: Table = (
    text(Dataset.main_title,                   "dc:title"),
    text(Dataset.other_titles,                 "dc:title"),
    text(path(Dataset.creators, Agent.name),   "dc:creator"),
    text(Dataset.keywords,                     "dc:subject"),
    text(_distinct(path(where(path(_AREAS, concept), _names_a_subject), Concept.label)), "dc:subject"),
    text(path(Dataset.subject_areas, SubjectArea.details), "dc:subject"),
    text(Dataset.abstracts,                    "dc:description"),
    text(Dataset.further_descriptions,         "dc:description"),
    text(_distinct(path(Dataset.funding, _in_words)), "dc:description"),
    text(path(Dataset.publishers, Agent.name), "dc:publisher"),
    text(_distinct(_names_of_contributors_rights_holders_and_funders), "dc:contributor"),
    text(Dataset.issued,                       "dc:date"),
    unless(where(Dataset.issued, valid_text), text(Dataset.completed, "dc:date")),
    text(embargo_end,                          "dc:date"),
    text(_distinct(_dcmi_type_then_its_own),   "dc:type"),
    text(_distinct(_formats_and_media_types),  "dc:format"),
    text(_distinct(_own_identifier_then_pages_then_others), "dc:identifier"),
    text(path(Dataset.container, RelatedItem.title),        "dc:source"),
    text(path(Dataset.language, Language.tag),              "dc:language"),
    text(_distinct(path(Dataset.other_works, _address_or_identifier)), "dc:relation"),
    text(_distinct(path(Dataset.funding, _award_addresses)),           "dc:relation"),
    each(Dataset.places,
        text(Place.name,                       "dc:coverage"),
        text(path(Place.points, _dcmi_point),  "dc:coverage"),
        text(path(Place.boxes, _dcmi_box),     "dc:coverage")),
    text(path(Dataset.coverage, TypedDate.when), "dc:coverage"),
    text(access_term,                          "dc:rights"),
    text(Dataset.licences,                     "dc:rights"),
    text(_distinct(path(where(Dataset.rights, Rights.licence), Rights.label)), "dc:rights"),
    text(_distinct(path(Dataset.rights, Rights.statement)),                    "dc:rights"),
)

MAPPING = XmlMapping(
    "Dublin Core",
    {Dataset: _DATASET},
    namespace=_OAI_DC,
    root="dc",
    xsd="http://www.openarchives.org/OAI/2.0/oai_dc.xsd",
    prefixes={"oai_dc": _OAI_DC, "dc": "http://purl.org/dc/elements/1.1/"},
    loses="details such as roles, affiliations, the identifiers of agents and the types of relations",
)

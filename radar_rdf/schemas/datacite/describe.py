"""Which field of a DataCite record fills each slot of its description."""

import re
from collections.abc import Sequence
from functools import cache

from radar_rdf.model.agents import Agent, AgentIdentifier, Kind, resolve
from radar_rdf.model.description import Resource, fills
from radar_rdf.model.entities import (
    Award,
    Box,
    Funding,
    Keyword,
    Place,
    Point,
    Polygon,
    Prose,
    RelatedItem,
    RelatedWork,
    Rights,
    SubjectArea,
    TypedDate,
    TypedText,
    can_be_opened,
)
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.identifiers import DOI_RESOLVER, scheme_at
from radar_rdf.model.licences import access_at, contradicts, creative_commons_at, listed_licence
from radar_rdf.model.placeholders import meant, without_placeholders
from radar_rdf.model.terms import DCTYPE, RADAR, text_of
from radar_rdf.model.values import Listed, Name, Text, Value
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.schemas.datacite import fields
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.describing import (
    agent_identifier,
    as_prose,
    likely_kind,
    on_globe,
    related_work,
)

_LONGEST_NAME = 120
"""Of a licence. A longer text states terms."""
_RADARS_DOIS = (f"{DOI_RESOLVER}10.22000/", f"{DOI_RESOLVER}10.35097/")
"""RADAR's and RADAR4KIT's. RADAR sends DataCite its subject areas without naming their list."""
_FIELDS_OF_SCIENCE = re.compile(r"\bFOS\b|Fields? of Science", re.IGNORECASE)
_NO_LICENCES = re.compile(r"//(rightsstatements\.org|vocabularies\.coar-repositories\.org)/")
"""These tell a work's copyright status or its access, and grant nothing."""
_KIND_BY_NAME_TYPE = {"Personal": Kind.PERSON, "Organizational": Kind.ORGANISATION}


def agents_of(record: DataCiteRecord) -> dict[Part, Agent]:
    """Whom each part mentions, even without a name."""
    if record.agents is None:
        found: dict[Part, Agent] = {}
        creators: list[fields.Creator] = [*record.creators, *record.contributors]
        for part in creators:
            agent = found[part] = _creator(part, record)
            for given in part.affiliations:
                affiliation = found[given] = _named(given, given.content, record)
                affiliation.kind = Kind.ORGANISATION
                agent.affiliations += [affiliation] if affiliation.name.text else []
        if publisher := record.publisher:
            found[publisher] = _named(publisher, publisher.content, record)
        for funding in record.funding_references:
            funder = found[funding] = _named(funding, funding.funder_name, record)
            funder.node, funder.kind = f"{funder.node}-funder", Kind.ORGANISATION
        resolve(list(found.values()), people_have_name_parts=False)
        record.agents = found
    return record.agents


def identifiers_of(part: Part) -> list[AgentIdentifier]:
    """Those that a part gives for its agent."""
    match part:
        case fields.Creator():
            return [_identifier(i.content, i.scheme, i.scheme_uri) for i in part.identifiers]
        case fields.NameIdentifier():
            return [_identifier(part.content, part.scheme, part.scheme_uri)]
        case fields.Affiliation() | fields.Publisher():
            given = (part.identifier, part.scheme, part.scheme_uri)
            return [_identifier(*given)] if any(given) else []
        case fields.FundingReference(funder_identifier=fields.FunderIdentifier() as funder):
            return [_identifier(funder.content, funder.type, funder.scheme_uri)]
    return []


def _identifier(value: Value | None, scheme: Value | None, uri: Value | None) -> AgentIdentifier:
    """The scheme is free text here, so its address may tell more."""
    given = agent_identifier(meant(value), scheme, uri)
    if not given.known and uri and scheme_at(uri.text):
        given = agent_identifier(given.value, None, uri)
        given.scheme = scheme
    return given


def _named(part: Part, name: Value | None, record: DataCiteRecord) -> Agent:
    return Agent(
        record.iris[part], without_placeholders(name) or Name("", part.line), identifiers_of(part)
    )


def _name(part: fields.ItemCreator) -> Value:
    if part.name and (given := without_placeholders(part.name.content)):
        return given
    parts = (text(meant(one)) for one in (part.family_name, part.given_name))
    return Name(", ".join(filter(None, parts)), part.line)


def _creator(part: fields.Creator, record: DataCiteRecord) -> Agent:
    agent = _named(part, _name(part), record)
    role = part.type if isinstance(part, fields.Contributor) else None
    agent.takes_name_type = True
    agent.declared_kind = _KIND_BY_NAME_TYPE.get(text(part.name and part.name.type))
    agent.likely_kind = likely_kind(agent.identifiers, role)
    agent.given_name, agent.family_name = meant(part.given_name), meant(part.family_name)
    agent.is_creator = not isinstance(part, fields.Contributor)
    agent.roles = [role] if role and role.concept else []
    return agent


def _agent(part: Part, record: DataCiteRecord) -> Agent | None:
    agent = agents_of(record)[part]
    return agent if agent.name.text else None


def _contributor(part: fields.Contributor, record: DataCiteRecord) -> Agent | None:
    return None if text(part.type) == "RightsHolder" else _agent(part, record)


def _rights_holder(part: fields.Contributor, record: DataCiteRecord) -> Agent | None:
    return _agent(part, record) if text(part.type) == "RightsHolder" else None


def _text(part: Part, _record: DataCiteRecord) -> Value | None:
    return meant(part.own_text)


def _untyped(part: fields.Size | fields.Format, record: DataCiteRecord) -> TypedText | None:
    return TypedText(record.iris[part], part.content, None) if meant(part.content) else None


def _plain(value: Value, _record: DataCiteRecord) -> Value | None:
    return meant(value)


def _typed(
    part: fields.Identifier | fields.AlternateIdentifier | fields.Title | fields.Description,
    record: DataCiteRecord,
) -> TypedText | None:
    return TypedText(record.iris[part], part.content, part.type) if meant(part.content) else None


def _best_first(titles: Sequence[fields.Title]) -> list[fields.Title]:
    """One with no type is the title itself, and a subtitle says least."""
    given = (title for title in titles if meant(title.content))
    return sorted(given, key=lambda title: (bool(text(title.type)), text(title.type) == "Subtitle"))


def main_title(record: DataCiteRecord) -> fields.Title | None:
    """Even a placeholder, if there is no other."""
    return next(iter(_best_first(record.titles)), record.title)


def _main_title(part: fields.Title, record: DataCiteRecord) -> Value | None:
    return part.content if part in _best_first(record.titles)[:1] else None


def _other_title(part: fields.Title, record: DataCiteRecord) -> TypedText | None:
    return None if _main_title(part, record) else _typed(part, record)


def _genre(part: fields.ResourceType, _record: DataCiteRecord) -> str | None:
    """Before kernel 4.4, an article could only be a Text that says "Journal article"."""
    general = concept(part.general)
    if general and general.notation == "Text":
        closer = controlled_list("datacite/resourceTypeGeneral").find(part.text)
        broader = closer and closer.nearest(DCTYPE)
        general = closer if broader and broader.term == DCTYPE.Text else general
    return general.notation if general else None


def _prose(part: fields.Description, record: DataCiteRecord) -> Prose | None:
    return as_prose(_typed(part, record))


def _keyword(part: fields.Subject, record: DataCiteRecord) -> Keyword | None:
    given = (meant(part.content), part.value_uri, meant(part.code))
    keyword = Keyword(record.iris[part], *given, meant(part.scheme), part.scheme_uri, None, None)
    keyword.is_term = bool(keyword.vocabulary or keyword.vocabulary_name)
    return keyword if any(map(text, given)) else None


def _subject_area(part: fields.Subject, record: DataCiteRecord) -> SubjectArea | None:
    """One for each area, from the first subject that gives it."""
    area = _area_of(part, record)
    if not area or part is not next(s for s in record.subjects if _area_of(s, record) is area):
        return None
    discipline = Listed(area.notation, part.line)
    discipline.concept = area
    return SubjectArea(discipline, [])


def _area_of(part: fields.Subject, record: DataCiteRecord) -> Concept | None:
    """Only a subject that is known to be from a list. A keyword "History" may be anything."""
    areas, scheme = controlled_list("subjectArea"), text(part.scheme)
    if scheme == "RADAR":
        return areas.find(part.text)
    if part.text.startswith("FOS:") or _FIELDS_OF_SCIENCE.search(scheme):
        return _by_field_of_science().get(_letters(part.text.removeprefix("FOS:")))
    is_radars = not scheme and record.iri.startswith(_RADARS_DOIS) and part.text != "Other"
    return areas.concepts.get(part.text) if is_radars else None


@cache
def _by_field_of_science() -> dict[str, Concept]:
    return {
        _letters(text_of(name)): area
        for area in controlled_list("subjectArea").concepts.values()
        for name in area.facts.get(RADAR.coversFieldOfScience, ())
    }


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, name)).lower()


def _date(part: fields.Date, record: DataCiteRecord) -> TypedDate | None:
    date = TypedDate(record.iris[part], part.content, part.type, meant(part.information))
    return date if meant(part.content) else None


def _related_work(part: fields.RelatedIdentifier, record: DataCiteRecord) -> RelatedWork | None:
    if not meant(part.content):
        return None
    identifier = TypedText(record.iris[part], part.content, part.type)
    work = related_work(identifier, part.relation, (part.metadata_scheme, part.scheme_uri), record)
    work.type, work.relation_information = part.resource_type, meant(part.relation_information)
    return work


def _related_item(part: fields.RelatedItem, record: DataCiteRecord) -> RelatedWork | None:
    node, given = record.iris[part], part.identifier or fields.RelatedItemIdentifier(part.line)
    identifier = TypedText(node, meant(given.content), given.type)
    scheme = (given.metadata_scheme, given.scheme_uri)
    work = related_work(identifier, part.relation, scheme, record)
    work.type, work.relation_information = part.type, meant(part.relation_information)
    number = part.number if part.number and meant(part.number.content) else None
    work.item = RelatedItem(
        iri=f"{node}-work",
        address=work.iri if work.is_resolvable else "",
        titles=[title for one in _best_first(part.titles) if (title := _typed(one, record))],
        creators=[name for one in part.creators if (name := _name(one).text)],
        contributors=[(one.type, name) for one in part.contributors if (name := _name(one).text)],
        year=meant(part.publication_year),
        volume=meant(part.volume),
        issue=meant(part.issue),
        number=TypedText(node, number.content, number.type) if number else None,
        first_page=meant(part.first_page),
        last_page=meant(part.last_page),
        publisher=meant(part.publisher),
        edition=meant(part.edition),
    )
    said = (
        identifier.text,
        work.item.titles,
        work.item.creators,
        work.item.volume,
        work.item.pages,
    )
    return work if any(said) else None


def _address_of(part: fields.Rights) -> str:
    """Some give the address as the text."""
    is_address = part.text.startswith(("http://", "https://", "info:")) and " " not in part.text
    return text(meant(part.uri)) or (part.text if is_address else "")


def licence_of(part: fields.Rights) -> Concept | None:
    """The one of RADAR's list that it names, by its address, else its SPDX id, else its text."""
    names = _address_of(part), text(meant(part.identifier)), part.text
    return None if contradicts(*names) else listed_licence(*names)


def _access(part: fields.Rights, record: DataCiteRecord) -> Rights | None:
    level = access_at(_address_of(part)) or access_at(text(part.identifier))
    if not level:
        return None
    access, name = level
    is_more = meant(part.content) and not access_at(part.text) and part.text.lower() != name.lower()
    terms: list[Value] = [part.content] if part.content and is_more else []
    return Rights(record.iris[part], name, further_terms=terms, access=access)


def rights_of(part: fields.Rights, record: DataCiteRecord) -> Rights | None:
    known, address, said = licence_of(part), _address_of(part), meant(part.content)
    if not known and _access(part, record):
        return None
    identifier = text(meant(part.identifier))
    if contradicts(address, identifier, part.text):
        given: list[Value] = [
            value for value in (said, meant(part.identifier), meant(part.uri)) if value
        ]
        return Rights(record.iris[part], further_terms=given, is_contradictory=True)
    is_licence = can_be_opened(address) and not _NO_LICENCES.search(address)
    licence, short_name = creative_commons_at(address) or (address if is_licence else "", "")
    if known:
        licence, short_name = known.text(RADAR.licenseDocument), known.label
    is_name = bool(
        said and len(said.text) <= _LONGEST_NAME and "\N{COPYRIGHT SIGN}" not in said.text
    )
    name = text(said) if is_name else short_name or identifier or licence
    terms: list[Value] = [said] if said and not is_name else []
    if address and not licence and address != name:
        terms.append(Text(address, part.line))
    rights = Rights(record.iris[part], name, known, licence, terms, short_name=short_name)
    return rights if name or terms else None


def _point(part: fields.Point | None, record: DataCiteRecord) -> Point | None:
    position = on_globe(part)
    return Point(record.iris[part], *position) if part and position else None


def _box(part: fields.Box, record: DataCiteRecord) -> Box | None:
    given = (part.south, part.west, part.north, part.east)
    sides = [side for side in given if side and side.degrees is not None]
    return Box(record.iris[part], *sides) if len(sides) == len(given) else None


def _polygon(part: fields.Polygon, record: DataCiteRecord) -> Polygon | None:
    """Without one of its corners it would be another shape."""
    points = [point for given in part.points if (point := _point(given, record))]
    polygon = Polygon(record.iris[part], points, _point(part.inside, record))
    return polygon if points and len(points) == len(part.points) else None


def _place(part: fields.GeoLocation, record: DataCiteRecord) -> Place | None:
    place = Place(
        record.iris[part],
        regions=[name for name in part.places if meant(name)],
        points=[point for given in part.points if (point := _point(given, record))],
        given_boxes=[box for given in part.boxes if (box := _box(given, record))],
        given_polygons=[shape for given in part.polygons if (shape := _polygon(given, record))],
    )
    return place if place.is_stated or place.given_boxes or place.given_polygons else None


def _funding(part: fields.FundingReference, record: DataCiteRecord) -> Funding | None:
    funder, number = _agent(part, record), part.award_number or fields.AwardNumber(part.line)
    given = (meant(number.content), meant(part.award_title), meant(number.uri))
    award = Award(record.iris[part], funder, *given)
    return Funding(funder, [award]) if funder or award.is_stated else None


ORIGINS = dict([
    fills(Resource.identifier,            DataCiteRecord.identifier,            _typed),
    fills(Resource.creators,              DataCiteRecord.creators,              _agent),
    fills(Resource.given_title,           DataCiteRecord.titles,                _main_title),
    fills(Resource.other_titles,          DataCiteRecord.titles,                _other_title),
    fills(Resource.publishers,            DataCiteRecord.publisher,             _agent),
    fills(Resource.resource_type,         DataCiteRecord.resource_type,         "general"),
    fills(Resource.resource_text,         DataCiteRecord.resource_type,         _text),
    fills(Resource.genre,                 DataCiteRecord.resource_type,         _genre, otherwise="Other"),
    fills(Resource.keywords,              DataCiteRecord.subjects,              _keyword),
    fills(Resource.subject_areas,         DataCiteRecord.subjects,              _subject_area),
    fills(Resource.contributors,          DataCiteRecord.contributors,          _contributor),
    fills(Resource.rights_holders,        DataCiteRecord.contributors,          _rights_holder),
    fills(Resource.dates,                 DataCiteRecord.dates,                 _date),
    fills(Resource.language,              DataCiteRecord.language,              _plain),
    fills(Resource.alternate_identifiers, DataCiteRecord.alternate_identifiers, _typed),
    fills(Resource.identified_works,      DataCiteRecord.related_identifiers,   _related_work),
    fills(Resource.sizes,                 DataCiteRecord.sizes,                 _untyped),
    fills(Resource.formats,               DataCiteRecord.formats,               _untyped),
    fills(Resource.version,               DataCiteRecord.version,               _plain),
    fills(Resource.rights,                DataCiteRecord.rights,                rights_of),
    fills(Resource.access_terms,          DataCiteRecord.rights,                _access),
    fills(Resource.descriptions,          DataCiteRecord.descriptions,          _prose),
    fills(Resource.places,                DataCiteRecord.geo_locations,         _place),
    fills(Resource.funding,               DataCiteRecord.funding_references,    _funding),
    fills(Resource.related_items,         DataCiteRecord.related_items,         _related_item),
])  # fmt: skip

"""Which field of a RADAR record fills each slot of its description."""

from radar_rdf.model.description import Resource, fills
from radar_rdf.model.entities import (
    Agent,
    AgentIdentifier,
    Award,
    Box,
    Funding,
    Keyword,
    Kind,
    Place,
    Point,
    Program,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedText,
)
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.identifiers import AgentId, agent_id, ranked, scheme_at, work_iri
from radar_rdf.model.terms import FOAF, RADAR
from radar_rdf.model.values import Degrees, Listed, Value
from radar_rdf.schemas.radar import fields
from radar_rdf.schemas.radar.fields import RadarRecord

_KIND_BY_SCHEME = {
    "ORCID": Kind.PERSON,
    "ROR": Kind.ORGANISATION,
    "CrossRefFunder": Kind.ORGANISATION,
}
_MAY_BE_PEOPLE = (fields.Creator, fields.Publisher, fields.RightsHolder)
_KIND_BY_CLASS = {FOAF.Person: Kind.PERSON, FOAF.Organization: Kind.ORGANISATION}


def identifiers_of(part: Part) -> list[AgentIdentifier]:
    """Those that a part gives for its agent."""
    match part:
        case fields.Creator():
            return [_identifier(i.content, i.scheme, i.scheme_uri) for i in part.identifiers]
        case fields.NameIdentifier():
            return [_identifier(part.content, part.scheme, part.scheme_uri)]
        case fields.Affiliation() | fields.Publisher() | fields.RightsHolder():
            given = (part.identifier, part.scheme, part.scheme_uri)
            return [_identifier(*given)] if any(given) else []
        case fields.FundingReference(funder_identifier=fields.FunderIdentifier() as funder):
            scheme = text(funder.type)
            known = agent_id(funder.text, scheme)
            return [AgentIdentifier(funder.content, funder.type, funder.scheme_uri, scheme, known)]
    return []


def _identifier(value: Value | None, scheme: Value | None, uri: Value | None) -> AgentIdentifier:
    """From 9.1 on, an ISNI or a GND id can only be "Other", with its schemeURI to tell."""
    name = text(scheme)
    if uri and name in ("", "Other"):
        name = scheme_at(uri.text) or name
    return AgentIdentifier(value, scheme, uri, name, agent_id(text(value), name))


def _agent(part: Part, name: Value | None, node: str, record: RadarRecord) -> Agent | None:
    if not (name and name.text):
        return None
    identifiers = identifiers_of(part)
    ids = ranked([identifier.known for identifier in identifiers]) if identifiers else []
    return Agent(node, name, identifiers, ids, _kind(part, name.text, ids, record))


def _kind(part: Part, name: str, ids: list[AgentId], record: RadarRecord) -> Kind | None:
    """The strongest evidence decides."""
    if ids and ids[0].scheme in _KIND_BY_SCHEME:
        return _KIND_BY_SCHEME[ids[0].scheme]
    if not isinstance(part, _MAY_BE_PEOPLE):
        return Kind.ORGANISATION
    if not isinstance(part, fields.Creator):  # which has no name parts, but may be a creator too
        return Kind.PERSON if name in record.person_names else _implied(part.scheme)
    if text(part.given_name) or text(part.family_name) or name in record.person_names:
        return Kind.PERSON
    role = part.type if isinstance(part, fields.Contributor) else None
    implied = (_implied(value) for value in (*(i.scheme for i in part.identifiers), role))
    return next(filter(None, implied), Kind.PERSON if text(part.affiliation) else None)


def _implied(value: Listed | None) -> Kind | None:
    known = concept(value)
    return _KIND_BY_CLASS.get(known.get(RADAR.agentClass) or "") if known else None


def _named(
    part: fields.Affiliation | fields.Publisher | fields.RightsHolder, record: RadarRecord
) -> Agent | None:
    return _agent(part, part.content, record.iris[part], record)


def _creator(part: fields.Creator, record: RadarRecord) -> Agent | None:
    agent = _agent(part, part.name, record.iris[part], record)
    if agent:
        agent.given_name, agent.family_name = part.given_name, part.family_name
        if part.affiliation and (affiliation := _named(part.affiliation, record)):
            agent.affiliations.append(affiliation)
    return agent


def _contributor(part: fields.Contributor, record: RadarRecord) -> Agent | None:
    agent = _creator(part, record)
    if agent and part.type and part.type.concept:
        agent.roles.append(part.type)
    return agent


def _typed(part: Part, record: RadarRecord) -> TypedText | None:
    """For the elements that are a text and one attribute, which says what kind it is."""
    if not part.text:
        return None
    kinds = [values[0] for row, values in part.entries.items() if row.is_attribute]
    return TypedText(record.iris[part], part.own_text, kinds[0] if kinds else None)


def _text(part: Part, _record: RadarRecord) -> Value | None:
    return part.own_text if part.text else None


def _related_work(part: fields.RelatedIdentifier, record: RadarRecord) -> RelatedWork | None:
    if not part.text:
        return None
    node, address = record.iris[part], work_iri(part.text, text(part.type))
    return RelatedWork(
        iri=address or f"{node}-work",
        is_resolvable=address is not None,
        is_the_dataset=address == record.iri,
        identifier=TypedText(node, part.content, part.type),
        relation=part.relation,
        metadata_scheme=part.metadata_scheme,
        metadata_scheme_uri=part.scheme_uri,
    )


def _keyword(part: fields.Keyword, record: RadarRecord) -> Keyword:
    return Keyword(
        iri=record.iris[part],
        value=part.content,
        value_uri=part.value_uri,
        code=part.code,
        scheme=part.scheme,
        scheme_uri=part.scheme_uri,
        ontology_id=part.ontology_id,
        ontology_uri=part.ontology_uri,
    )


def _subject_area(part: fields.SubjectArea, _record: RadarRecord) -> SubjectArea:
    return SubjectArea(part.controlled, part.entries.get(fields.SubjectArea.additional, []))


def _place(part: fields.GeoLocation, record: RadarRecord) -> Place:
    place = Place(record.iris[part], part.country, part.region, None, None)
    if part.point and (point := _on_globe(part.point)):
        place.point = Point(record.iris[part.point], *point)
    if part.box:
        south_west, north_east = _on_globe(part.box.south_west), _on_globe(part.box.north_east)
        if south_west and north_east:
            place.given_box = Box(record.iris[part.box], *south_west, *north_east)
    return place


def _on_globe(point: fields.Point | None) -> tuple[Degrees, Degrees] | None:
    if point is None or point.latitude is None or point.longitude is None:
        return None
    if point.latitude.degrees is None or point.longitude.degrees is None:
        return None
    return point.latitude, point.longitude


def _software(part: fields.SoftwareUse, _record: RadarRecord) -> SoftwareUse:
    programs, alternatives = (
        [Program(program.text, text(program.version)) for program in listed]
        for listed in (part.software, part.alternatives)
    )
    return SoftwareUse(part, part.type, programs, alternatives)


def _rights(part: fields.Rights, record: RadarRecord) -> Rights:
    further = part.entries.get(fields.Rights.additional, [])
    return Rights(record.iris[part], part.controlled, further)


def _funding(part: fields.FundingReference, record: RadarRecord) -> Funding:
    node = record.iris[part]
    funder = _agent(part, part.funder_name, f"{node}-funder", record)
    return Funding(
        funder, [Award(node, funder, part.award_number, part.award_title, part.award_uri)]
    )


# A plain field, such as `version`, needs no row here: see `stated` in model/description.py.
ORIGINS = dict([
    fills(Resource.identifier,            RadarRecord.identifier,            _typed),
    fills(Resource.alternate_identifiers, RadarRecord.alternate_identifiers, _typed),
    fills(Resource.related_works,         RadarRecord.related_identifiers,   _related_work),
    fills(Resource.creators,              RadarRecord.creators,              _creator),
    fills(Resource.contributors,          RadarRecord.contributors,          _contributor),
    fills(Resource.given_title,           RadarRecord.title,                 _text),
    fills(Resource.other_titles,          RadarRecord.additional_titles,     _typed),
    fills(Resource.descriptions,          RadarRecord.descriptions,          _typed),
    fills(Resource.keywords,              RadarRecord.keywords,              _keyword),
    fills(Resource.publishers,            RadarRecord.publishers,            _named),
    fills(Resource.production,            RadarRecord.production_year),
    fills(Resource.language,              RadarRecord.language),
    fills(Resource.subject_areas,         RadarRecord.subject_areas,         _subject_area),
    fills(Resource.resource_type,         RadarRecord.resource,              "type"),
    fills(Resource.resource_text,         RadarRecord.resource,              _text),
    fills(Resource.places,                RadarRecord.geo_locations,         _place),
    fills(Resource.data_sources,          RadarRecord.data_sources,          _typed),
    fills(Resource.software,              RadarRecord.software_uses,         _software),
    fills(Resource.processing,            RadarRecord.data_processing,       _typed),
    fills(Resource.rights,                RadarRecord.rights,                _rights),
    fills(Resource.rights_holders,        RadarRecord.rights_holders,        _named),
    fills(Resource.related_information,   RadarRecord.related_information,   _typed),
    fills(Resource.funding,               RadarRecord.funding_references,    _funding),
])  # fmt: skip

"""Which field of a RADAR record fills each slot of its description."""

from radar_rdf.model.agents import Agent, AgentIdentifier, Kind, resolve
from radar_rdf.model.description import Resource, fills
from radar_rdf.model.entities import (
    Award,
    Box,
    Funding,
    Keyword,
    Place,
    Point,
    Program,
    Prose,
    RelatedWork,
    Rights,
    SoftwareUse,
    SubjectArea,
    TypedText,
    can_be_opened,
)
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.terms import RADAR
from radar_rdf.model.values import Name, Value
from radar_rdf.schemas.describing import (
    agent_identifier,
    as_prose,
    likely_kind,
    on_globe,
    related_work,
)
from radar_rdf.schemas.radar import fields
from radar_rdf.schemas.radar.fields import RadarRecord


def agents_of(record: RadarRecord) -> dict[Part, Agent]:
    """Whom each part mentions, even without a name."""
    if record.agents is None:
        found: dict[Part, Agent] = {}
        creators: list[fields.Creator] = [*record.creators, *record.contributors]
        for part in creators:
            agent = found[part] = _creator(part, record)
            for given in _affiliations(part):
                affiliation = found[given] = _named(given, record)
                affiliation.kind = Kind.ORGANISATION
                agent.affiliations += [affiliation] if affiliation.name.text else []
        found.update((named, _named(named, record)) for named in record.publishers)
        found.update((named, _named(named, record)) for named in record.rights_holders)
        for funding in record.funding_references:
            found[funding] = _funder(funding, record)
        resolve(list(found.values()))
        record.agents = found
    return record.agents


def _affiliations(part: fields.Creator) -> list[fields.Affiliation]:
    """0.2 allows several."""
    return part.entries.get(type(part).affiliation, [])


def _agent(part: Part, record: RadarRecord) -> Agent | None:
    agent = agents_of(record)[part]
    return agent if agent.name.text else None


def identifiers_of(part: Part) -> list[AgentIdentifier]:
    """Those that a part gives for its agent."""
    match part:
        case fields.Creator():
            return [agent_identifier(i.content, i.scheme, i.scheme_uri) for i in part.identifiers]
        case fields.NameIdentifier():
            return [agent_identifier(part.content, part.scheme, part.scheme_uri)]
        case fields.Affiliation() | fields.Publisher() | fields.RightsHolder():
            given = (part.identifier, part.scheme, part.scheme_uri)
            return [agent_identifier(*given)] if any(given) else []
        case fields.FundingReference(funder_identifier=fields.FunderIdentifier() as funder):
            return [agent_identifier(funder.content, funder.type, funder.scheme_uri)]
    return []


def _creator(part: fields.Creator, record: RadarRecord) -> Agent:
    name, parts = part.name, (part.family_name, part.given_name)
    if not (name and name.text):
        name = Name(", ".join(filter(None, map(text, parts))), part.line)
    identifiers = identifiers_of(part)
    role = part.type if isinstance(part, fields.Contributor) else None
    return Agent(
        record.iris[part],
        name,
        identifiers,
        likely_kind=likely_kind(identifiers, role),
        is_creator=not isinstance(part, fields.Contributor),
        given_name=part.given_name,
        family_name=part.family_name,
        roles=[role] if role and role.concept else [],
    )


def _named(
    part: fields.Affiliation | fields.Publisher | fields.RightsHolder, record: RadarRecord
) -> Agent:
    name, identifiers = part.content or Name("", part.line), identifiers_of(part)
    return Agent(record.iris[part], name, identifiers, likely_kind=likely_kind(identifiers))


def _funder(part: fields.FundingReference, record: RadarRecord) -> Agent:
    name = part.funder_name or Name("", part.line)
    return Agent(f"{record.iris[part]}-funder", name, identifiers_of(part), Kind.ORGANISATION)


def _typed(part: Part, record: RadarRecord) -> TypedText | None:
    """For the elements that are a text and one attribute, which says what kind it is."""
    if not part.text:
        return None
    kinds = [values[0] for row, values in part.entries.items() if row.is_attribute]
    return TypedText(record.iris[part], part.own_text, kinds[0] if kinds else None)


def _prose(part: Part, record: RadarRecord) -> Prose | None:
    return as_prose(_typed(part, record))


def _text(part: Part, _record: RadarRecord) -> Value | None:
    return part.own_text if part.text else None


def _related_work(part: fields.RelatedIdentifier, record: RadarRecord) -> RelatedWork | None:
    if not part.text:
        return None
    identifier = TypedText(record.iris[part], part.content, part.type)
    return related_work(identifier, part.relation, (part.metadata_scheme, part.scheme_uri), record)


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
    place = Place(record.iris[part], part.country, [part.region] if part.region else [])
    if part.point and (point := on_globe(part.point)):
        place.points = [Point(record.iris[part.point], *point)]
    if part.box:
        south_west, north_east = on_globe(part.box.south_west), on_globe(part.box.north_east)
        if south_west and north_east:
            place.given_boxes = [Box(record.iris[part.box], *south_west, *north_east)]
    return place


def _software(part: fields.SoftwareUse, record: RadarRecord) -> SoftwareUse:
    programs, alternatives = (
        [Program(program.text, text(program.version)) for program in listed]
        for listed in (part.software, part.alternatives)
    )
    return SoftwareUse(record.iris[part], part, part.type, programs, alternatives)


def _rights(part: fields.Rights, record: RadarRecord) -> Rights:
    """A licence that the list lacks is given by its address alone, as a further term."""
    further = part.entries.get(fields.Rights.additional, [])
    name, chosen = text(part.controlled), concept(part.controlled)
    if name in ("", "Other"):
        licence = next((terms.text for terms in further if can_be_opened(terms.text)), "")
        name = licence or name
    else:
        licence = chosen.text(RADAR.licenseDocument) if chosen else ""
    return Rights(record.iris[part], name, chosen, licence, further, part.controlled)


def _funding(part: fields.FundingReference, record: RadarRecord) -> Funding:
    node, funder = record.iris[part], _agent(part, record)
    return Funding(
        funder, [Award(node, funder, part.award_number, part.award_title, part.award_uri)]
    )


# A plain field, such as `version`, needs no row here: see `stated` in model/description.py.
ORIGINS = dict([
    fills(Resource.identifier,            RadarRecord.identifier,            _typed),
    fills(Resource.alternate_identifiers, RadarRecord.alternate_identifiers, _typed),
    fills(Resource.identified_works,      RadarRecord.related_identifiers,   _related_work),
    fills(Resource.creators,              RadarRecord.creators,              _agent),
    fills(Resource.contributors,          RadarRecord.contributors,          _agent),
    fills(Resource.given_title,           RadarRecord.title,                 _text),
    fills(Resource.other_titles,          RadarRecord.additional_titles,     _typed),
    fills(Resource.descriptions,          RadarRecord.descriptions,          _prose),
    fills(Resource.keywords,              RadarRecord.keywords,              _keyword),
    fills(Resource.publishers,            RadarRecord.publishers,            _agent),
    fills(Resource.production,            RadarRecord.production_year),
    fills(Resource.language,              RadarRecord.language),
    fills(Resource.subject_areas,         RadarRecord.subject_areas,         _subject_area),
    fills(Resource.resource_type,         RadarRecord.resource,              "type"),
    fills(Resource.resource_text,         RadarRecord.resource,              _text),
    fills(Resource.places,                RadarRecord.geo_locations,         _place),
    fills(Resource.data_sources,          RadarRecord.data_sources,          _prose),
    fills(Resource.software,              RadarRecord.software_uses,         _software),
    fills(Resource.processing,            RadarRecord.data_processing,       _prose),
    fills(Resource.rights,                RadarRecord.rights,                _rights),
    fills(Resource.rights_holders,        RadarRecord.rights_holders,        _agent),
    fills(Resource.related_information,   RadarRecord.related_information,   _typed),
    fills(Resource.funding,               RadarRecord.funding_references,    _funding),
])  # fmt: skip

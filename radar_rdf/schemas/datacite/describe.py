"""Which field of a DataCite record fills each slot of its description."""

from radar_rdf.model.agents import Agent, AgentIdentifier, Kind, resolve
from radar_rdf.model.description import Resource, fills
from radar_rdf.model.entities import Award, Funding, Keyword, Prose, RelatedWork, TypedText
from radar_rdf.model.fields import Part, text
from radar_rdf.model.identifiers import agent_id, scheme_at, work_iri
from radar_rdf.model.values import Name, Value
from radar_rdf.schemas.datacite import fields
from radar_rdf.schemas.datacite.fields import DataCiteRecord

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
        resolve(list(found.values()))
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
    name = (uri and scheme_at(uri.text)) or text(scheme)
    return AgentIdentifier(value, scheme, uri, name, agent_id(text(value), name))


def _named(part: Part, name: Value | None, record: DataCiteRecord) -> Agent:
    return Agent(record.iris[part], name or Name("", part.line), identifiers_of(part))


def _creator(part: fields.Creator, record: DataCiteRecord) -> Agent:
    agent = _named(part, part.name.content if part.name else None, record)
    agent.kind = _KIND_BY_NAME_TYPE.get(text(part.name and part.name.type))
    agent.given_name, agent.family_name = part.given_name, part.family_name
    agent.is_creator = not isinstance(part, fields.Contributor)
    if isinstance(part, fields.Contributor) and part.type and part.type.concept:
        agent.roles = [part.type]
    return agent


def _agent(part: Part, record: DataCiteRecord) -> Agent | None:
    agent = agents_of(record)[part]
    return agent if agent.name.text else None


def _typed(
    part: fields.Identifier | fields.AlternateIdentifier | fields.Title, record: DataCiteRecord
) -> TypedText | None:
    return TypedText(record.iris[part], part.content, part.type) if part.text else None


def _main_title(part: fields.Title, record: DataCiteRecord) -> Value | None:
    return part.content if part is record.title else None


def _other_title(part: fields.Title, record: DataCiteRecord) -> TypedText | None:
    return None if part is record.title else _typed(part, record)


def _prose(part: fields.Description, record: DataCiteRecord) -> Prose | None:
    prose = Prose(record.iris[part], part.content, part.type)
    return prose if prose.text else None


def _keyword(part: fields.Subject, record: DataCiteRecord) -> Keyword:
    node = record.iris[part]
    return Keyword(
        node, part.content, part.value_uri, part.code, part.scheme, part.scheme_uri, None, None
    )


def _related_work(part: fields.RelatedIdentifier, record: DataCiteRecord) -> RelatedWork | None:
    node, address = record.iris[part], work_iri(part.text, text(part.type))
    identifier = TypedText(node, part.content, part.type)
    given = (identifier, part.relation, part.metadata_scheme, part.scheme_uri)
    work = RelatedWork(address or f"{node}-work", bool(address), address == record.iri, *given)
    return work if part.text else None


def _funding(part: fields.FundingReference, record: DataCiteRecord) -> Funding:
    funder, number = _agent(part, record), part.award_number
    given = (
        (number.content, part.award_title, number.uri) if number else (None, part.award_title, None)
    )
    return Funding(funder, [Award(record.iris[part], funder, *given)])


ORIGINS = dict([
    fills(Resource.identifier,            DataCiteRecord.identifier,            _typed),
    fills(Resource.creators,              DataCiteRecord.creators,              _agent),
    fills(Resource.given_title,           DataCiteRecord.titles,                _main_title),
    fills(Resource.other_titles,          DataCiteRecord.titles,                _other_title),
    fills(Resource.publishers,            DataCiteRecord.publisher,             _agent),
    fills(Resource.resource_type,         DataCiteRecord.resource_type,         "general"),
    fills(Resource.resource_text,         DataCiteRecord.resource_type,         "content"),
    fills(Resource.keywords,              DataCiteRecord.subjects,              _keyword),
    fills(Resource.contributors,          DataCiteRecord.contributors,          _agent),
    fills(Resource.language,              DataCiteRecord.language),
    fills(Resource.alternate_identifiers, DataCiteRecord.alternate_identifiers, _typed),
    fills(Resource.related_works,         DataCiteRecord.related_identifiers,   _related_work),
    fills(Resource.descriptions,          DataCiteRecord.descriptions,          _prose),
    fills(Resource.funding,               DataCiteRecord.funding_references,    _funding),
])  # fmt: skip

"""Which field of a re3data record fills each slot of its description."""

import re
from urllib.parse import quote

from radar_rdf.model.agents import Agent, AgentIdentifier, Kind, resolve
from radar_rdf.model.description import Repository, fills
from radar_rdf.model.entities import (
    Access,
    AccessRight,
    Award,
    Contact,
    Funding,
    Prose,
    Reference,
    TypedText,
)
from radar_rdf.model.fields import Part, text, valid_text
from radar_rdf.model.identifiers import agent_id, is_address
from radar_rdf.model.terms import Tagged
from radar_rdf.model.values import Date, Name, Value
from radar_rdf.schemas.re3data import fields
from radar_rdf.schemas.re3data.fields import RepositoryRecord, registry_page

_EMAIL = re.compile(r"(?:mailto:)?([^\s@:/]+@[^\s@:/]+\.\w+)")
_RIGHTS = {
    "open": AccessRight.PUBLIC,
    "embargoed": AccessRight.RESTRICTED,
    "restricted": AccessRight.RESTRICTED,
    "closed": AccessRight.NON_PUBLIC,
}


def agents_of(record: RepositoryRecord) -> dict[Part, Agent]:
    """Whom each part mentions, even without a name."""
    if record.agents is None:
        found: dict[Part, Agent] = {}
        for part in record.institutions:
            name = part.name.content if part.name else None
            agent = _organisation(part, name, record.iris[part])
            agent.roles, agent.homepage = list(part.responsibilities), part.url
            agent.is_current = _is_current(part, record.last_update or record.entry_date)
            found[part] = agent
        for funding in record.funding:
            found[funding] = _organisation(funding, funding.name, f"{record.iris[funding]}-funder")
        resolve(list(found.values()))
        record.agents = found
    return record.agents


def identifiers_of(part: Part) -> list[AgentIdentifier]:
    """Those that a part gives for its organisation."""
    if isinstance(part, fields.Institution | fields.Funding):
        return [found for given in part.identifiers for found in identifiers_of(given)]
    if not isinstance(part, fields.InstitutionIdentifier | fields.FunderIdentifier):
        return []
    scheme = scheme_of(text(part.type))
    return [
        AgentIdentifier(part.value, part.type, None, scheme, agent_id(text(part.value), scheme))
    ]


def scheme_of(identifier_type: str) -> str:
    """re3data writes "Crossref Funder ID", with or without the spaces."""
    return re.sub(r"(?i)(?<=funder) ?id$| ", "", identifier_type)


def _organisation(part: Part, name: Value | None, node: str) -> Agent:
    return Agent(node, name or Name("", part.line), identifiers_of(part), Kind.ORGANISATION)


def _is_current(part: fields.Institution, as_of: Date | None) -> bool:
    """By the entry's own date, so that no output depends on the clock."""
    start, end, now = (
        valid_text(date)[: len("2024-05-31")] for date in (part.start_date, part.end_date, as_of)
    )
    if not now:
        return not end
    return now[: len(end)] <= end[: len(now)] and start[: len(now)] <= now[: len(start)]


def _institution(part: Part, record: RepositoryRecord) -> Agent | None:
    agent = agents_of(record)[part]
    return agent if agent.name.text else None


def _publisher(part: fields.Institution, record: RepositoryRecord) -> Agent | None:
    """One that still has general responsibility. A funder or a host won't do."""
    agent = _institution(part, record)
    return agent if agent and agent.is_current and agent.has_role("general") else None


def _funding(part: fields.Funding, record: RepositoryRecord) -> Funding | None:
    node, funder = record.iris[part], _institution(part, record)
    grants = {grant.text: grant for grant in part.grants if grant.text}.values()
    awards = [Award(f"{node}-grant-{n}", funder, grant) for n, grant in enumerate(grants, 1)]
    return Funding(funder, awards) if funder else None


def _id(part: fields.Identifiers, _record: RepositoryRecord) -> str:
    return text(part.re3data)


def _page(part: fields.Identifiers, _record: RepositoryRecord) -> str | None:
    return registry_page(text(part.re3data))


def _related_page(part: fields.RelatedRepository, _record: RepositoryRecord) -> str | None:
    return registry_page(text(part.id))


def _tagged(part: fields.Localised, _record: RepositoryRecord) -> Tagged | None:
    return Tagged(part.text, part.language.tag if part.language else "") if part.text else None


def _prose(part: fields.Localised, record: RepositoryRecord) -> Prose:
    return Prose(record.iris[part], part.content, None)


def _description(part: fields.Localised, record: RepositoryRecord) -> Tagged | None:
    given, plain = _tagged(part, record), _prose(part, record).text
    return given._replace(text=plain) if given and plain else None


def _identifier(part: fields.RepositoryIdentifier, record: RepositoryRecord) -> TypedText | None:
    return TypedText(record.iris[part], part.value, part.type) if text(part.value) else None


def _contact(part: fields.Contact, record: RepositoryRecord) -> Contact | None:
    given = text(part.information)
    if is_address(given):
        return Contact(record.iris[part], url=given)
    email = _EMAIL.fullmatch(given)
    return email and Contact(record.iris[part], email="mailto:" + quote(email[1], safe="@+"))


def _access(
    part: fields.DatabaseAccess | fields.DataAccess, _record: RepositoryRecord
) -> Access | None:
    if not (part.type and part.type.concept):
        return None
    return Access(_RIGHTS[part.type.text], part.type, list(part.restrictions))


def _licence(part: fields.DatabaseLicense, _record: RepositoryRecord) -> str:
    """Its address, since the name is often only a family, such as CC."""
    return valid_text(part.url)


def _api(part: fields.Api, record: RepositoryRecord) -> Reference | None:
    if not (part.type and part.type.text and valid_text(part.url)):
        return None
    return Reference(record.iris[part], part.type, part.url, part.documentation)


def _standard(part: fields.MetadataStandard, record: RepositoryRecord) -> Reference | None:
    return (
        Reference(record.iris[part], part.name, part.url) if part.name and part.name.text else None
    )


ORIGINS = dict([
    fills(Repository.entry_doi,          RepositoryRecord.identifiers,            "doi_iri"),
    fills(Repository.entry_id,           RepositoryRecord.identifiers,            _id),
    fills(Repository.entry_page,         RepositoryRecord.identifiers,            _page),
    fills(Repository.entry_date,         RepositoryRecord.entry_date),
    fills(Repository.entry_modified,     RepositoryRecord.last_update),
    fills(Repository.given_name,         RepositoryRecord.name,                   _tagged),
    fills(Repository.other_names,        RepositoryRecord.additional_names,       _tagged),
    fills(Repository.homepage,           RepositoryRecord.url),
    fills(Repository.identifiers,        RepositoryRecord.repository_identifiers, _identifier),
    fills(Repository.descriptions,       RepositoryRecord.descriptions,           _description),
    fills(Repository.prose_descriptions, RepositoryRecord.descriptions,           _prose),
    fills(Repository.contacts,           RepositoryRecord.contacts,               _contact),
    fills(Repository.types,              RepositoryRecord.types),
    fills(Repository.start_date,         RepositoryRecord.start_date),
    fills(Repository.related_entries,    RepositoryRecord.related_repositories,   _related_page),
    fills(Repository.languages,          RepositoryRecord.languages),
    fills(Repository.subjects,           RepositoryRecord.subjects,               "concept"),
    fills(Repository.mission_statement,  RepositoryRecord.mission_statement_url),
    fills(Repository.keywords,           RepositoryRecord.keywords),
    fills(Repository.institutions,       RepositoryRecord.institutions,           _institution),
    fills(Repository.publisher,          RepositoryRecord.institutions,           _publisher),
    fills(Repository.policies,           RepositoryRecord.policies,               "url"),
    fills(Repository.funding,            RepositoryRecord.funding,                _funding),
    fills(Repository.metadata_access,    RepositoryRecord.database_access,        _access),
    fills(Repository.data_access,        RepositoryRecord.data_access,            _access),
    fills(Repository.metadata_licences,  RepositoryRecord.database_licenses,      _licence),
    fills(Repository.apis,               RepositoryRecord.apis,                   _api),
    fills(Repository.citation_guideline, RepositoryRecord.citation_guideline_url),
    fills(Repository.metadata_standards, RepositoryRecord.metadata_standards,     _standard),
])  # fmt: skip

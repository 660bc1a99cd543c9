"""Which field of a re3data record fills each slot of its description."""

import re
from urllib.parse import quote

from radar_rdf.model.description import Repository, fills
from radar_rdf.model.entities import (
    Access,
    Agent,
    AgentIdentifier,
    Award,
    Contact,
    Funding,
    Kind,
    Reference,
    TypedText,
)
from radar_rdf.model.fields import Part, text, valid_text
from radar_rdf.model.identifiers import agent_id, is_address, ranked
from radar_rdf.model.terms import Tagged
from radar_rdf.model.values import Value
from radar_rdf.schemas.re3data import fields
from radar_rdf.schemas.re3data.fields import RepositoryRecord, registry_page

_EMAIL = re.compile(r"(?:mailto:)?([^\s@:/]+@[^\s@:/]+\.\w+)")


def identifiers_of(part: Part) -> list[AgentIdentifier]:
    """Those that a part gives for its organisation."""
    if isinstance(part, fields.Institution | fields.Funding):
        return [found for given in part.identifiers for found in identifiers_of(given)]
    if not isinstance(part, fields.InstitutionIdentifier | fields.FunderIdentifier):
        return []
    # re3data writes "Crossref Funder ID", with or without the spaces.
    scheme = re.sub(r"(?i)(?<=funder) ?id$| ", "", text(part.type))
    return [
        AgentIdentifier(part.value, part.type, None, scheme, agent_id(text(part.value), scheme))
    ]


def _organisation(part: Part, name: Value | None, node: str) -> Agent | None:
    if not (name and name.text):
        return None
    identifiers = identifiers_of(part)
    ids = ranked([identifier.known for identifier in identifiers])
    return Agent(node, name, identifiers, ids, Kind.ORGANISATION)


def _institution(part: fields.Institution, record: RepositoryRecord) -> Agent | None:
    agent = _organisation(part, part.name.content if part.name else None, record.iris[part])
    if agent:
        agent.roles, agent.homepage = list(part.responsibilities), part.url
    return agent


def _publisher(part: fields.Institution, record: RepositoryRecord) -> Agent | None:
    """One with general responsibility. A funder or a host won't do."""
    agent = _institution(part, record)
    return agent if agent and agent.has_role("general") else None


def _funding(part: fields.Funding, record: RepositoryRecord) -> Funding | None:
    node = record.iris[part]
    funder = _organisation(part, part.name, f"{node}-funder")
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


def _identifier(part: fields.RepositoryIdentifier, record: RepositoryRecord) -> TypedText | None:
    return TypedText(record.iris[part], part.value, part.type) if text(part.value) else None


def _contact(part: fields.Contact, record: RepositoryRecord) -> Contact | None:
    given = text(part.information)
    if is_address(given):
        return Contact(record.iris[part], url=given)
    email = _EMAIL.fullmatch(given)
    return email and Contact(record.iris[part], email="mailto:" + quote(email[1], safe="@+"))


def _access(part: fields.DatabaseAccess, _record: RepositoryRecord) -> Access | None:
    return Access(part.type, list(part.restrictions)) if part.type and part.type.concept else None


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
    fills(Repository.descriptions,       RepositoryRecord.descriptions,           _tagged),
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
    fills(Repository.metadata_licences,  RepositoryRecord.database_licenses,      _licence),
    fills(Repository.apis,               RepositoryRecord.apis,                   _api),
    fills(Repository.citation_guideline, RepositoryRecord.citation_guideline_url),
    fills(Repository.metadata_standards, RepositoryRecord.metadata_standards,     _standard),
])  # fmt: skip

"""Findings on what the description does not take as written, so that a depositor can say more."""

from collections.abc import Iterator
from dataclasses import replace

from radar_rdf.model.agents import KIND_BY_SCHEME, Agent, AgentIdentifier, Doubt, Kind
from radar_rdf.model.description import Description, Repository, Resource
from radar_rdf.model.entities import Prose, Rights
from radar_rdf.model.findings import Finding, Reporter, counted, quoted
from radar_rdf.model.record import Record, names_of
from radar_rdf.model.values import Value

_Remark = tuple[str, Value, str]
"""A rule, the value that it is about, and what follows the value in the message."""

KIND_UNKNOWN = "kind-unknown"
_EITHER = "may be a person or an organisation"
_SO = "so it is not taken to name"


def doubts(description: Description) -> list[Finding]:
    found = [*_of_agents(description.agents), *_of_prose(description.prose)]
    if isinstance(description, Resource) and description.record.essential:
        found += [*_of_rights(description.rights), *_of_unnamed(description.record)]
    if description.record.is_historical:
        found = [remark for remark in found if remark[0] != KIND_UNKNOWN]
    reporter = Reporter(description.record.file)
    fields = names_of(description.record, [value for _, value, _ in found]) if found else {}
    for rule, value, remark in found:
        report = reporter.info if rule == KIND_UNKNOWN else reporter.warning
        field = fields.get(value, "name")
        message = f"{field} {quoted(value.text)} {remark}"
        report(rule, value.line, message, field=field, value=value.text)
    if isinstance(description, Repository) and not description.publisher:
        for former in [one for one in description.institutions if one.has_role("general")][:1]:
            message = "no institution has general responsibility at lastUpdate, so the publisher that DCAT-AP asks for is left unnamed"
            reporter.info("no-publisher", former.name.line, message, field="institution")
    named = map(description.record.source_text.in_own_names, reporter.findings)
    return [replace(one, is_advice=True) if one.rule == KIND_UNKNOWN else one for one in named]


def _of_agents(agents: list[Agent]) -> Iterator[_Remark]:
    reported: set[str] = set()
    unknown: list[Agent] = []
    for agent in agents:
        for given in agent.identifiers:
            if given.doubt and given.value:
                reported.add(agent.iri)
                rule, remark = _why(given, agent)
                yield rule, given.value, remark
        if agent.kind is None and agent.iri not in reported:
            reported.add(agent.iri)
            unknown.append(agent)
    if any(agent.takes_name_type for agent in agents):
        yield from _of_name_types([agent for agent in unknown if agent.takes_name_type])
        return
    advice = "give a person's givenName and familyName or ORCID iD, or else a ROR id"
    for agent in unknown:
        yield KIND_UNKNOWN, agent.name, f"{_EITHER}: {advice}"


def _of_name_types(unknown: list[Agent]) -> Iterator[_Remark]:
    """One finding for each cause, since an older record can have thousands of such names."""
    causes = {
        'give it nameType="Personal" or nameType="Organizational"': [
            agent for agent in unknown if not agent.declared_kind
        ],
        "make its nameType agree with its name and name parts": [
            agent for agent in unknown if agent.declared_kind
        ],
    }
    for advice, agents in causes.items():
        if agents:
            others = f", and so for {counted(len(agents) - 1, 'more name')}" * (len(agents) > 1)
            yield KIND_UNKNOWN, agents[0].name, f"{_EITHER}: {advice}{others}"


def _of_unnamed(record: Record) -> Iterator[_Remark]:
    for agent in (record.agents or {}).values():
        for given in agent.identifiers[:1] if not agent.name.text else ():
            if given.known and given.value:
                yield (
                    "unnamed-agent",
                    given.value,
                    "comes with no name, so pages and views leave it out: give the name",
                )


def _of_rights(rights: list[Rights]) -> Iterator[_Remark]:
    for terms in rights:
        if terms.is_contradictory:
            *others, last = terms.further_terms
            rivals = " and ".join(quoted(other.text) for other in others)
            yield (
                "rival-licences",
                last,
                f"is given with {rivals}, but they name different licences, so none is taken: make them agree",
            )


def _of_prose(texts: list[Prose]) -> Iterator[_Remark]:
    for prose in texts:
        if prose.value and prose.has_markup:
            yield "html", prose.value, "has HTML, which is published as plain text: remove the tags"


def _why(given: AgentIdentifier, agent: Agent) -> tuple[str, str]:
    name = quoted(agent.name.text)
    if given.doubt is Doubt.SHARED:
        both = f"is given to both {name} and {quoted(given.also_given_to)}"
        return "shared-identifier", f"{both}, {_SO} {name}: keep it for one"
    if given.doubt is Doubt.SEVERAL:
        return "rival-identifiers", f"is one of several of its scheme, {_SO} {name}: keep one"
    kind = KIND_BY_SCHEME[given.known.scheme if given.known else ""]
    message = f"is that of {kind.value}, {_SO} {name}"
    if kind is Kind.ORGANISATION and agent.is_person:
        message += ": if it is that of an affiliation, give it as the affiliationIdentifier"
    elif agent.kind is None and agent.declared_kind not in (None, kind):
        message += ", whose nameType says otherwise"
    elif agent.kind is None:
        message += ", whose name or role suggests otherwise"
        message += ": write an organisation's name without a comma" * ("," in agent.name.text)
    return "identifier-kind", message

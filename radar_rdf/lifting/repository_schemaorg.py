"""The `schemaorg` profile of a repository: a DataCatalog that is the subject of its entry."""

from radar_rdf.lifting.agents import Agent
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.lifting.schemaorg import property_of
from radar_rdf.lifting.tree import Properties, Property, Tree, node
from radar_rdf.model.fields import sound, text
from radar_rdf.model.re3data import RepositoryRecord, registry_page
from radar_rdf.model.terms import text_of

MAPPING = Mapping[RepositoryView, Property]()


def tree(view: RepositoryView) -> Tree:
    return node(view.record.subject, "DataCatalog", MAPPING.apply(view))


@MAPPING.row(RepositoryRecord.name)
def _name(view: RepositoryView) -> Properties:
    """`name`."""
    yield "name", view.record.title


@MAPPING.row(RepositoryRecord.additional_names)
def _additional_names(view: RepositoryView) -> Properties:
    """`alternateName`."""
    for name in view.record.additional_names:
        yield "alternateName", name.text


@MAPPING.row(RepositoryRecord.descriptions)
def _descriptions(view: RepositoryView) -> Properties:
    """The first is the `description`."""
    yield "description", view.description


@MAPPING.row(RepositoryRecord.url)
def _url(view: RepositoryView) -> Properties:
    """`url`."""
    yield "url", sound(view.record.url)


@MAPPING.row(RepositoryRecord.repository_identifiers)
def _repository_identifiers(view: RepositoryView) -> Properties:
    """`identifier`, as a `PropertyValue`."""
    for identifier in view.record.repository_identifiers:
        if value := text(identifier.value):
            properties = [("propertyID", text(identifier.type)), ("value", value)]
            yield "identifier", node(view.address(identifier), "PropertyValue", properties)


@MAPPING.row(RepositoryRecord.start_date)
def _start_date(view: RepositoryView) -> Properties:
    """`datePublished`."""
    yield "datePublished", sound(view.record.start_date)


@MAPPING.row(RepositoryRecord.languages)
def _languages(view: RepositoryView) -> Properties:
    """`inLanguage`, as a BCP 47 tag."""
    for language in view.record.languages:
        yield "inLanguage", language.tag


@MAPPING.row(RepositoryRecord.subjects)
def _subjects(view: RepositoryView) -> Properties:
    """`about`: the DFG's concept, as a `DefinedTerm`."""
    for subject in view.record.subjects:
        if known := subject.concept:
            properties = [("name", known.label), ("termCode", known.notation)]
            yield "about", node(text_of(known.term), "DefinedTerm", properties)


@MAPPING.row(RepositoryRecord.keywords)
def _keywords(view: RepositoryView) -> Properties:
    """`keywords`."""
    for keyword in view.record.keywords:
        yield "keywords", keyword.text


@MAPPING.row(RepositoryRecord.institutions)
def _institutions(view: RepositoryView) -> Properties:
    """`maintainer`, `provider` or `funder` by responsibility, else `contributor`; one is the `publisher`."""
    yield "publisher", _organisation(view.publisher) if view.publisher else None
    for institution, agent in view.institutions.items():
        names = [name for given in institution.responsibilities if (name := property_of(given))]
        for name in names or ["contributor"]:
            yield name, _organisation(agent, sound(institution.url))


@MAPPING.row(RepositoryRecord.funding)
def _funding(view: RepositoryView) -> Properties:
    """`funder`; a grant is a `Grant` under `funding`."""
    for funding, agent in view.funders.items():
        yield "funder", _organisation(agent)
        for address, number in view.grants(funding).items():
            properties: Properties = [("identifier", number), ("funder", _organisation(agent))]
            yield "funding", node(address, "Grant", properties)


@MAPPING.row(RepositoryRecord.policies)
def _policies(view: RepositoryView) -> Properties:
    """`publishingPrinciples`."""
    for policy in view.record.policies:
        yield "publishingPrinciples", sound(policy.url)


@MAPPING.row(RepositoryRecord.database_access)
def _database_access(view: RepositoryView) -> Properties:
    """`conditionsOfAccess`: the type and its restrictions, in words."""
    access = view.record.database_access
    if access and access.type and access.type.concept:
        given = (access.type, *access.restrictions)
        yield "conditionsOfAccess", ", ".join(v.concept.label for v in given if v.concept)


@MAPPING.row(RepositoryRecord.database_licenses)
def _database_licenses(view: RepositoryView) -> Properties:
    """`license`."""
    for address in view.licences:
        yield "license", address


@MAPPING.row(RepositoryRecord.identifiers)
def _identifiers(view: RepositoryView) -> Properties:
    """The entry is a `CreativeWork` under `subjectOf`, with `identifier` and `url`."""
    record = view.record
    yield _entry(
        view,
        ("identifier", record.doi_iri),
        ("identifier", record.re3data_id),
        ("url", registry_page(record.re3data_id)),
    )


@MAPPING.row(RepositoryRecord.entry_date)
def _entry_date(view: RepositoryView) -> Properties:
    """The entry's `datePublished`."""
    yield _entry(view, ("datePublished", sound(view.record.entry_date)))


@MAPPING.row(RepositoryRecord.last_update)
def _last_update(view: RepositoryView) -> Properties:
    """The entry's `dateModified`."""
    yield _entry(view, ("dateModified", sound(view.record.last_update)))


def _entry(view: RepositoryView, *properties: Property) -> Property:
    return "subjectOf", node(view.record.iri, "CreativeWork", properties)


def _organisation(agent: Agent, url: str = "") -> Tree:
    same = [("sameAs", known.iri) for known in agent.ids]
    return node(agent.iri, "Organization", [("name", agent.name), ("url", url), *same])

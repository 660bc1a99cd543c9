"""The `dcat` profile of a repository: a catalog, and the registry's record of it."""

import re
from urllib.parse import quote

from radar_rdf.lifting.mapping import Mapping
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.lifting.statements import Triples, link, link_agent, link_language, plain
from radar_rdf.model.fields import concept, sound, text
from radar_rdf.model.identifiers import is_address
from radar_rdf.model.re3data import RepositoryRecord, registry_page
from radar_rdf.model.repository_parts import Localised
from radar_rdf.model.terms import (
    ADMS,
    CITEDCAT,
    DCAT,
    DCT,
    EU_AUTHORITY,
    FOAF,
    PROV,
    RDF,
    SKOS,
    VCARD,
    XSD,
    Term,
    Triple,
    iri,
    literal,
    tagged,
)
from radar_rdf.model.values import Date, Uri
from radar_rdf.model.vocabulary import Concept

MAPPING = Mapping[RepositoryView, Triple]()

_EMAIL = re.compile(r"(?:mailto:)?([^\s@:/]+@[^\s@:/]+\.\w+)")


def triples(view: RepositoryView) -> list[Triple]:
    return [
        (view.root, RDF.type, DCAT.CatalogRecord),
        *link(view.root, FOAF.primaryTopic, view.subject, DCAT.Catalog),
        *MAPPING.apply(view),
    ]


@MAPPING.row(RepositoryRecord.identifiers)
def _identifiers(view: RepositoryView) -> Triples:
    """The entry's `dct:identifier`, each of the two, and its `foaf:page` at re3data."""
    if view.record.doi_iri:
        yield view.root, DCT.identifier, literal(view.record.doi_iri, XSD.anyURI)
    yield from plain(view.root, DCT.identifier, view.record.re3data_id)
    if page := registry_page(view.record.re3data_id):
        yield from link(view.root, FOAF.page, iri(page), FOAF.Document)


@MAPPING.row(RepositoryRecord.name)
def _name(view: RepositoryView) -> Triples:
    """`dct:title`, with its language."""
    name = view.record.name
    yield (
        view.subject,
        DCT.title,
        _tagged(name) if name and name.text else literal(view.record.title),
    )


@MAPPING.row(RepositoryRecord.additional_names)
def _additional_names(view: RepositoryView) -> Triples:
    """`dct:alternative`, with its language."""
    for name in view.record.additional_names:
        if name.text:
            yield view.subject, DCT.alternative, _tagged(name)


@MAPPING.row(RepositoryRecord.url)
def _url(view: RepositoryView) -> Triples:
    """`foaf:homepage`."""
    yield from _document(view.subject, FOAF.homepage, view.record.url)


@MAPPING.row(RepositoryRecord.repository_identifiers)
def _repository_identifiers(view: RepositoryView) -> Triples:
    """`adms:identifier`, with `skos:notation` and the type as `adms:schemaAgency`."""
    for identifier in view.record.repository_identifiers:
        if value := text(identifier.value):
            node = view.term(identifier)
            yield from link(view.subject, ADMS.identifier, node, ADMS.Identifier)
            yield from plain(node, SKOS.notation, value)
            yield from plain(node, ADMS.schemaAgency, text(identifier.type))


@MAPPING.row(RepositoryRecord.descriptions)
def _descriptions(view: RepositoryView) -> Triples:
    """`dct:description`, with its language."""
    for description in [*map(_tagged, view.descriptions)] or [literal(view.description)]:
        yield view.subject, DCT.description, description


@MAPPING.row(RepositoryRecord.contacts)
def _contacts(view: RepositoryView) -> Triples:
    """`dcat:contactPoint`, with `vcard:hasURL` or `vcard:hasEmail`."""
    for contact in view.record.contacts:
        given, card = text(contact.information), view.term(contact)
        if is_address(given):
            yield card, VCARD.hasURL, iri(given)
        elif email := _EMAIL.fullmatch(given):
            yield card, VCARD.hasEmail, iri("mailto:" + quote(email[1], safe="@+"))
        else:
            continue
        yield from link(view.subject, DCAT.contactPoint, card, VCARD.Kind)


@MAPPING.row(RepositoryRecord.types)
def _types(view: RepositoryView) -> Triples:
    """`dct:type`."""
    for kind in view.record.types:
        yield from _labelled(view.subject, DCT.type, kind.concept, SKOS.Concept)


@MAPPING.row(RepositoryRecord.start_date)
def _start_date(view: RepositoryView) -> Triples:
    """`dct:issued`."""
    yield from _date(view.subject, DCT.issued, view.record.start_date)


@MAPPING.row(RepositoryRecord.related_repositories)
def _related_repositories(view: RepositoryView) -> Triples:
    """`dct:relation`, to the other entry's page at re3data."""
    for page in view.related_entries:
        yield view.subject, DCT.relation, iri(page)


@MAPPING.row(RepositoryRecord.languages)
def _languages(view: RepositoryView) -> Triples:
    """`dct:language`, from the EU's table of languages."""
    for language in view.record.languages:
        yield from link_language(view.subject, language)


@MAPPING.row(RepositoryRecord.subjects)
def _subjects(view: RepositoryView) -> Triples:
    """`dcat:theme`, the DFG's concept."""
    for subject in view.record.subjects:
        yield from _labelled(view.subject, DCAT.theme, subject.concept, SKOS.Concept)


@MAPPING.row(RepositoryRecord.mission_statement_url)
def _mission_statement(view: RepositoryView) -> Triples:
    """`foaf:page`."""
    yield from _document(view.subject, FOAF.page, view.record.mission_statement_url)


@MAPPING.row(RepositoryRecord.keywords)
def _keywords(view: RepositoryView) -> Triples:
    """`dcat:keyword`."""
    for keyword in view.record.keywords:
        yield from plain(view.subject, DCAT.keyword, keyword.text)


@MAPPING.row(RepositoryRecord.institutions)
def _institutions(view: RepositoryView) -> Triples:
    """A `prov:qualifiedAttribution` with its responsibilities; one is the `dct:publisher`."""
    if view.publisher:
        yield from link_agent(view.subject, DCT.publisher, view.publisher)
    for institution, agent in view.institutions.items():
        node = iri(view.beside(institution, "attribution"))
        yield from link(view.subject, PROV.qualifiedAttribution, node, PROV.Attribution)
        yield from link_agent(node, PROV.agent, agent)
        yield from _document(iri(agent.iri), FOAF.page, institution.url)
        for responsibility in institution.responsibilities:
            yield from _labelled(node, DCAT.hadRole, responsibility.concept, DCAT.Role)


@MAPPING.row(RepositoryRecord.policies)
def _policies(view: RepositoryView) -> Triples:
    """`foaf:page`."""
    for policy in view.record.policies:
        yield from _document(view.subject, FOAF.page, policy.url)


@MAPPING.row(RepositoryRecord.funding)
def _funding(view: RepositoryView) -> Triples:
    """`citedcat:funder`; a grant is a `foaf:Project` under `citedcat:isFundedBy`."""
    for funding, funder in view.funders.items():
        yield from link_agent(view.subject, CITEDCAT.funder, funder)
        for address, number in view.grants(funding).items():
            yield from link(view.subject, CITEDCAT.isFundedBy, iri(address), FOAF.Project)
            yield iri(address), DCT.identifier, literal(number)
            yield iri(address), CITEDCAT.isAwardedBy, iri(funder.iri)


@MAPPING.row(RepositoryRecord.database_access)
def _database_access(view: RepositoryView) -> Triples:
    """`dct:accessRights`, from the EU's table of access rights."""
    kind = concept(view.record.database_access.type) if view.record.database_access else None
    if kind and (right := kind.match(EU_AUTHORITY)):
        yield from link(view.subject, DCT.accessRights, right, DCT.RightsStatement)


@MAPPING.row(RepositoryRecord.database_licenses)
def _database_licenses(view: RepositoryView) -> Triples:
    """The first address is `dct:license`, since DCAT-AP allows one."""
    for address in view.licences[:1]:
        yield from link(view.subject, DCT.license, iri(address), DCT.LicenseDocument)


@MAPPING.row(RepositoryRecord.apis)
def _apis(view: RepositoryView) -> Triples:
    """`dcat:service`, if it has a type for its title and an address for `dcat:endpointURL`."""
    for api in view.record.apis:
        if text(api.type) and (endpoint := sound(api.url)):
            service = view.term(api)
            yield from link(view.subject, DCAT.service, service, DCAT.DataService)
            yield from plain(service, DCT.title, text(api.type))
            yield service, DCAT.endpointURL, iri(endpoint)
            yield from _document(service, DCAT.endpointDescription, api.documentation)


@MAPPING.row(RepositoryRecord.citation_guideline_url)
def _citation_guideline(view: RepositoryView) -> Triples:
    """`foaf:page`."""
    yield from _document(view.subject, FOAF.page, view.record.citation_guideline_url)


@MAPPING.row(RepositoryRecord.metadata_standards)
def _metadata_standards(view: RepositoryView) -> Triples:
    """`dct:conformsTo`, a `dct:Standard` with a title and a page."""
    for standard in view.record.metadata_standards:
        if name := text(standard.name):
            node = view.term(standard)
            yield from link(view.subject, DCT.conformsTo, node, DCT.Standard)
            yield from plain(node, DCT.title, name)
            yield from _document(node, FOAF.page, standard.url)


@MAPPING.row(RepositoryRecord.entry_date)
def _entry_date(view: RepositoryView) -> Triples:
    """The entry's `dct:issued`."""
    yield from _date(view.root, DCT.issued, view.record.entry_date)


@MAPPING.row(RepositoryRecord.last_update)
def _last_update(view: RepositoryView) -> Triples:
    """The entry's `dct:modified`."""
    yield from _date(view.root, DCT.modified, view.record.last_update)


def _tagged(part: Localised) -> Term:
    return tagged(part.text, part.language.tag if part.language else "")


def _date(subject: Term, predicate: Term, date: Date | None) -> Triples:
    if date and date.well_formed:
        yield subject, predicate, date.term


def _document(subject: Term, predicate: Term, url: Uri | None) -> Triples:
    if address := sound(url):
        yield from link(subject, predicate, iri(address), FOAF.Document)


def _labelled(subject: Term, predicate: Term, value: Concept | None, rdf_class: Term) -> Triples:
    if value:
        yield from link(subject, predicate, value.term, rdf_class)
        yield value.term, SKOS.prefLabel, value.facts[SKOS.prefLabel][0]

"""The whole catalog, for `/catalog` and `dump`: as DCAT-AP, or as the triple store has it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from urllib.parse import quote

from radar_rdf.mappings.profiles import grouped, lift, shortfalls
from radar_rdf.model.description import Dataset
from radar_rdf.model.findings import Finding
from radar_rdf.model.terms import DCAT, DCT, FOAF, RDF, RDFS, XSD, Triple, iri, literal
from radar_rdf.model.vocabulary import ontology
from radar_rdf.schemas import describe
from radar_rdf.store import changelog, revisions
from radar_rdf.store.database import Database, get_state
from radar_rdf.store.overlay import SERVICES, VOID_PATH, SiteIdentity, is_served
from radar_rdf.store.revisions import Entry

DCAT_PROFILES = ("dcat", "dcat-de")

Tell = Callable[[list[Finding]], None]


def description(identity: SiteIdentity, home: str, profile: str = "dcat") -> list[Triple]:
    """The catalog itself. `home` is the site's address, or else a URN that stands for the store."""
    catalog = iri(identity.iri(home))
    triples = identity.dcat(home, profile if profile in DCAT_PROFILES else "dcat")
    if not is_served(home):
        return grouped(triples)
    publishers = [o for s, p, o in triples if (s, p) == (catalog, DCT.publisher)]
    triples.append((catalog, RDFS.seeAlso, iri(home + VOID_PATH)))
    for row in SERVICES:
        service, protocol = iri(f"{home}{row.path}#service"), iri(row.specification)
        triples += [
            (catalog, DCAT.service, service),
            (service, RDF.type, DCAT.DataService),
            (service, DCT.title, literal(identity.title_of(row))),
            *((service, DCT.publisher, publisher) for publisher in publishers),
            (service, DCAT.endpointURL, iri(home + row.path)),
            (service, DCAT.endpointDescription, iri(home + row.description_path)),
            (service, DCT.conformsTo, protocol),
            (protocol, RDF.type, DCT.Standard),
        ]
    return grouped(triples)


def member(
    identity: SiteIdentity, home: str, entry: Entry, profile: str, tell: Tell | None = None
) -> list[Triple]:
    """A record, and for a dataset the catalog's own record of it, which tells a portal what changed."""
    described = describe(entry.read(), identity.overlay(home))
    triples = lift(described, profile)
    if tell:
        found = shortfalls(described, profile)
        tell([replace(finding, file=described.record.iri, line=None) for finding in found])
    if isinstance(described, Dataset):
        catalog, dataset = iri(identity.iri(home)), iri(described.iri)
        own = iri(f"{described.page_or_iri}#catalog-record")
        modified = literal(entry.modified, XSD.dateTime)
        triples += [
            (catalog, DCAT.dataset, dataset),
            (catalog, DCAT.record, own),
            (own, RDF.type, DCAT.CatalogRecord),
            (own, FOAF.primaryTopic, dataset),
            (own, DCT.issued, literal(entry.created, XSD.dateTime)),
            (own, DCT.modified, modified),
        ]
        if not described.modified:  # CKAN reads no dcat:CatalogRecord
            triples.append((dataset, DCT.modified, modified))
        if profile == "dcat-de":  # its shapes ask for the class itself
            triples.append((dataset, RDF.type, DCAT.Resource))
        if profile in DCAT_PROFILES:
            triples = _with_readable_identifiers(triples, described)
    elif described.record.subject == identity.iri(home):
        # The catalog has these from the site already, and DCAT-AP allows one of each.
        given = {triple[:2] for triple in identity.dcat(home)}
        once = given & {
            (iri(described.record.subject), term) for term in (DCT.publisher, FOAF.homepage)
        }
        triples = [triple for triple in triples if triple[:2] not in once]
    return grouped(triples)


def _with_readable_identifiers(triples: list[Triple], dataset: Dataset) -> list[Triple]:
    """CKAN shows the IRI of an adms:Identifier as the identifier, so here that spells it out."""
    names = {
        iri(given.iri): iri("data:," + quote(given.labelled, safe="/:"))
        for given in dataset.alternate_identifiers
    }
    return [(names.get(s, s), p, names.get(o, o)) for s, p, o in triples] if names else triples


def everything(
    database: Database,
    identity: SiteIdentity,
    base_url: str | None,
    profile: str,
    tell: Tell | None = None,
) -> Iterator[list[Triple]]:
    """A graph at a time, all from one moment of the store. `tell` gets what each record lacks."""
    with database.reading() as connection:
        home = f"{base_url}/" if base_url else get_state(connection, "id") or ""
        yield description(identity, home, profile)
        for entry in revisions.entries(connection):
            yield member(identity, home, entry, profile, tell)


def triple_store(database: Database) -> Iterator[list[Triple]]:
    """What queries are answered over. It comes from SQLite, since Oxigraph rewrites literals."""
    yield grouped(ontology())
    with database.reading() as connection:
        yield from map(grouped, changelog.asserted(connection))

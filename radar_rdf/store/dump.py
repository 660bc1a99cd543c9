"""The whole catalog, for `/catalog` and `dump`: as DCAT-AP, or as the triple store has it."""

from collections.abc import Iterator
from urllib.parse import quote

from radar_rdf.mappings.profiles import grouped, lift
from radar_rdf.model.description import Dataset
from radar_rdf.model.terms import DCAT, DCT, FOAF, RDF, XSD, Triple, iri, literal
from radar_rdf.model.vocabulary import ontology
from radar_rdf.schemas import describe
from radar_rdf.store import changelog, revisions
from radar_rdf.store.database import Database, get_state
from radar_rdf.store.overlay import SiteIdentity, is_served
from radar_rdf.store.revisions import Entry

_SPARQL_PROTOCOL = iri("https://www.w3.org/TR/sparql11-protocol/")


def description(identity: SiteIdentity, home: str) -> list[Triple]:
    """The catalog itself. `home` is the site's address, or else a URN that stands for the store."""
    triples = identity.dcat(home)
    if is_served(home):
        service, endpoint = iri(f"{home}sparql#service"), iri(f"{home}sparql")
        triples += [
            (iri(identity.iri(home)), DCAT.service, service),
            (service, RDF.type, DCAT.DataService),
            (service, DCT.title, literal(f"SPARQL endpoint of {identity.name}")),
            (service, DCAT.endpointURL, endpoint),
            (service, DCAT.endpointDescription, endpoint),
            (service, DCT.conformsTo, _SPARQL_PROTOCOL),
            (_SPARQL_PROTOCOL, RDF.type, DCT.Standard),
        ]
    return grouped(triples)


def member(identity: SiteIdentity, home: str, entry: Entry, profile: str) -> list[Triple]:
    """A record, and for a dataset the catalog's own record of it, which tells a portal what changed."""
    described = describe(entry.read(), identity.overlay(home))
    triples = lift(described, profile)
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
        if profile == "dcat":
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
    database: Database, identity: SiteIdentity, base_url: str | None, profile: str
) -> Iterator[list[Triple]]:
    """A graph at a time, all from one moment of the store."""
    with database.reading() as connection:
        home = f"{base_url}/" if base_url else get_state(connection, "id") or ""
        yield description(identity, home)
        for entry in revisions.entries(connection):
            yield member(identity, home, entry, profile)


def triple_store(database: Database) -> Iterator[list[Triple]]:
    """What queries are answered over. It comes from SQLite, since Oxigraph rewrites literals."""
    yield grouped(ontology())
    with database.reading() as connection:
        yield from map(grouped, changelog.asserted(connection))

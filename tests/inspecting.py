"""What a store holds, seen from outside."""

import shutil
import sqlite3
from contextlib import closing

import pyoxigraph

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.terms import iri, ntriples
from radar_rdf.model.vocabulary import ontology
from radar_rdf.schemas import describe
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store import changelog, revisions, shortcuts
from radar_rdf.store.index import finding_triples
from radar_rdf.store.upgrade import open_database
from radar_rdf.validation.records import check


def entry(store, name):
    with closing(open_database(store, create=False)) as database, database.reading() as connection:
        return revisions.find(connection, name)


def titles(catalog):
    """By the last part of each DOI."""
    return {record.iri.rpartition("/")[2]: record.title.text for record in catalog}


def titles_in_triple_store(store):
    with closing(open_database(store, create=False)) as database:
        triples = pyoxigraph.Store.read_only(str(Snapshots(database).publish()))
    query = "SELECT * { ?d a <http://schema.org/Dataset> ; <http://schema.org/name> ?title }"
    return {row["d"].value.rpartition("/")[2]: row["title"].value for row in triples.query(query)}


def sql(catalog, statement):
    with closing(sqlite3.connect(catalog.path / "catalog.sqlite")) as connection, connection:
        return connection.execute(statement).fetchall()


def replayed(folder, size=1):
    """The triples that a store has after following the whole log."""
    triples = set()
    with closing(open_database(folder, create=False)) as database, database.reading() as connection:
        for change in changelog.merged(changelog.since(connection, 0), size):
            triples = triples - set(change.removed) | set(change.added)
    return triples


def asserted(catalog):
    everything = [
        *ontology(),
        *(
            triple
            for record in catalog
            for triple in (
                *lift(describe(record)),
                *finding_triples(record, check(describe(record))),
                *shortcuts.triples(iri(record.subject), lift(describe(record), "record")),
            )
        ),
    ]
    return set(ntriples(everything).split("\n")[:-1])


def restored(backup, folder):
    folder.mkdir()
    shutil.copyfile(backup, folder / "catalog.sqlite")
    return radar_rdf.Catalog(folder, create=False)

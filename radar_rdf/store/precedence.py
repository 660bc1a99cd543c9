"""Which stands when a source comes for a record that the store has: the new one, or what is there."""

import sqlite3

from radar_rdf.model.changes import say_the_same
from radar_rdf.model.identifiers import DOI_RESOLVER
from radar_rdf.schemas.datacite.schema import DataCite
from radar_rdf.store import revisions
from radar_rdf.store.revisions import Entry, NewRevision


def is_a_copy(schema_version: str) -> bool:
    """DataCite holds a copy of what a record's own repository has, and often less."""
    return schema_version in DataCite.versions


def outranks(schema_version: str, former: Entry) -> bool:
    return is_a_copy(former.schema) and not is_a_copy(schema_version)


def replaced_by(
    connection: sqlite3.Connection, revision: NewRevision, re3data_id: str
) -> Entry | None:
    """A re3data entry is filed under its page in the registry until it has a DOI."""
    without_doi = (e for e in revisions.with_re3data_id(connection, re3data_id) if not _has_doi(e))
    return revisions.by_iri(connection, revision.iri) or next(without_doi, None)


def why_not_taken(
    connection: sqlite3.Connection,
    revision: NewRevision,
    former: Entry | None,
    re3data_id: str,
    *,
    republish: bool,
) -> str | None:
    """The rule by which what is there stays, if it does."""
    if _is_outranked(connection, revision, former, re3data_id):
        return "outranked"
    if republish or (former and not former.withdrawn):
        return None
    if revisions.is_erased(connection, revision.iri, re3data_id):
        return "erased"
    if former and former.source and say_the_same(former.read(), revision.read()):
        return "withdrawn"
    return None


def _is_outranked(
    connection: sqlite3.Connection, revision: NewRevision, former: Entry | None, re3data_id: str
) -> bool:
    """By a withdrawn record too, or a copy would bring back what was taken down."""
    if is_a_copy(revision.schema):
        return bool(former and former.source and not is_a_copy(former.schema))
    namesakes = [] if _has_doi(revision) else revisions.with_re3data_id(connection, re3data_id)
    return any(entry.source and _has_doi(entry) for entry in namesakes)


def _has_doi(record: Entry | NewRevision) -> bool:
    return record.iri.startswith(DOI_RESOLVER)

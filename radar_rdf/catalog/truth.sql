-- What can't be rebuilt. A change to these tables is a new store format, and needs a migration.

CREATE TABLE records (
    id        INTEGER PRIMARY KEY,
    iri       TEXT NOT NULL UNIQUE,
    revision  INTEGER NOT NULL,  -- the one that is published
    created   TEXT NOT NULL,     -- times are ISO 8601, in UTC
    modified  TEXT NOT NULL
) STRICT;

CREATE TABLE revisions (
    record    INTEGER NOT NULL REFERENCES records,
    revision  INTEGER NOT NULL,
    ingested  TEXT NOT NULL,
    file      TEXT NOT NULL,
    schema    TEXT NOT NULL,     -- the version it was read as
    digest    BLOB NOT NULL,     -- SHA-256 of the source
    source    BLOB NOT NULL,
    PRIMARY KEY (record, revision)
) STRICT;

CREATE TABLE state (
    name      TEXT PRIMARY KEY,
    value     TEXT NOT NULL
) STRICT;

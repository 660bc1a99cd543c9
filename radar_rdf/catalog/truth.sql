-- What can't be rebuilt. A change to these tables is a new store format, and needs a migration.

CREATE TABLE records (
    id        INTEGER PRIMARY KEY,
    iri       TEXT NOT NULL UNIQUE,
    revision  INTEGER NOT NULL,  -- the latest, or 0 for a tombstone of a record that was never here
    created   TEXT NOT NULL,     -- times are ISO 8601, in UTC
    modified  TEXT NOT NULL,
    withdrawn TEXT,              -- when it became a tombstone, if it is one
    reason    TEXT               -- what the tombstone says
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

CREATE INDEX revisions_by_digest ON revisions (digest);

CREATE TABLE state (
    name      TEXT PRIMARY KEY,
    value     TEXT NOT NULL
) STRICT;

-- What can't be rebuilt. A change to these tables is a new store format, and needs a migration:
-- see MIGRATIONS in database.py.

CREATE TABLE records (
    id        INTEGER PRIMARY KEY,
    iri       TEXT NOT NULL UNIQUE,
    revision  INTEGER NOT NULL,  -- the latest, or 0 for a tombstone of a record that was never here
    created   TEXT NOT NULL,     -- times are ISO 8601, in UTC
    modified  TEXT NOT NULL,
    withdrawn TEXT,              -- when it became a tombstone, if it is one
    reason    TEXT,              -- what the tombstone says
    harvested_tombstone INTEGER NOT NULL DEFAULT 0  -- 1 if a server alone asked for it
) STRICT;

CREATE TABLE revisions (
    record    INTEGER NOT NULL REFERENCES records,
    revision  INTEGER NOT NULL,
    ingested  TEXT NOT NULL,
    file      TEXT NOT NULL,
    schema    TEXT NOT NULL,     -- the version it was read as
    digest    BLOB NOT NULL,     -- SHA-256 of the source
    source    BLOB NOT NULL,
    files_from INTEGER,          -- the earlier revision whose list of files this one keeps
    PRIMARY KEY (record, revision)
) STRICT;

CREATE INDEX revisions_by_digest ON revisions (digest);

-- Those that have ended. One that still holds is in `records`.
CREATE TABLE withdrawals (
    record    INTEGER NOT NULL REFERENCES records,
    revision  INTEGER NOT NULL,
    withdrawn TEXT NOT NULL,
    reason    TEXT,
    ended     TEXT NOT NULL
) STRICT;

-- The records whose revisions are gone. Each has a tombstone that only --republish lifts.
CREATE TABLE erasures (
    record     INTEGER PRIMARY KEY REFERENCES records,
    erased     TEXT NOT NULL,
    re3data_id TEXT COLLATE NOCASE  -- of a repository, whose page goes by it
) STRICT;

-- For OAI-PMH: see announcements.py.
CREATE TABLE announcements (
    record       INTEGER PRIMARY KEY REFERENCES records,
    turn         INTEGER NOT NULL UNIQUE,
    datestamp    TEXT,
    sets         TEXT NOT NULL,
    formats      TEXT NOT NULL,
    sets_ever    TEXT NOT NULL,
    formats_ever TEXT NOT NULL
) STRICT;

CREATE INDEX unstamped ON announcements (record) WHERE datestamp IS NULL;

-- This script is split where a line ends in a semicolon, so none does inside a trigger.
CREATE TRIGGER record_changed AFTER UPDATE OF revision, withdrawn ON records
WHEN (old.revision, old.withdrawn) IS NOT (new.revision, new.withdrawn) BEGIN
    UPDATE announcements SET datestamp = NULL, turn = (SELECT max(turn) + 1 FROM announcements)
    WHERE record = new.id
; END;

CREATE TABLE harvests (
    url       TEXT NOT NULL,     -- with ?metadataPrefix= and any prefix but radar
    set_spec  TEXT NOT NULL,     -- empty for the whole repository
    since     TEXT,              -- every change before this time, by the server's clock, is here
    PRIMARY KEY (url, set_spec)
) STRICT;

CREATE TABLE harvested (
    url        TEXT NOT NULL,
    identifier TEXT NOT NULL,    -- the server's
    iri        TEXT,             -- the record that was last taken under it
    refused    INTEGER NOT NULL, -- 1 if its latest version is still to be taken
    digest     BLOB,             -- SHA-256 of that version, once it is taken
    PRIMARY KEY (url, identifier)
) STRICT, WITHOUT ROWID;

CREATE INDEX harvested_by_iri ON harvested (iri, url);

-- The rules that each refused record breaks. It is unpublished, so each BLOB is only a SHA-256.
CREATE TABLE refusals (
    origin     BLOB NOT NULL,    -- the file's real path, or the server and its identifier there
    item       BLOB NOT NULL,    -- what tells the record from others, and so what is counted
    rule       TEXT NOT NULL,
    iri        BLOB,             -- the record's, if that is known
    harvested  INTEGER NOT NULL, -- 1 if its origin is a server
    taken_down INTEGER NOT NULL, -- 1 if it was withdrawn or erased, and so does not count
    PRIMARY KEY (origin, item, rule)
) STRICT, WITHOUT ROWID;

CREATE INDEX refusals_by_iri ON refusals (iri);

CREATE TABLE state (
    name      TEXT PRIMARY KEY,
    value     TEXT NOT NULL
) STRICT;

-- What `reindex` drops and builds again. These tables may change in any release.

CREATE TABLE listings (
    record    INTEGER PRIMARY KEY,
    name      TEXT NOT NULL,
    title     TEXT NOT NULL,
    creators  TEXT NOT NULL,
    year      TEXT NOT NULL,
    type      TEXT NOT NULL,
    rights    TEXT NOT NULL,
    snippet   TEXT NOT NULL
) STRICT;

CREATE INDEX listings_by_year ON listings (year DESC, record);

-- The re3data records. They have no listing, so that counts of datasets stay right.
CREATE TABLE repositories (
    record     INTEGER PRIMARY KEY,
    re3data_id TEXT NOT NULL COLLATE NOCASE,
    name       TEXT NOT NULL
) STRICT;

CREATE INDEX repositories_by_id ON repositories (re3data_id);

CREATE TABLE findings (
    record     INTEGER NOT NULL,
    severity   TEXT NOT NULL,
    rule       TEXT NOT NULL,
    line       INTEGER,
    field      TEXT,
    value      TEXT,
    message    TEXT NOT NULL,
    suggestion TEXT
) STRICT;

CREATE INDEX findings_by_record ON findings (record);

-- The triples that each record asserts, as compressed N-Triples.
CREATE TABLE graphs (
    record    INTEGER PRIMARY KEY,
    triples   BLOB NOT NULL
) STRICT;

-- How many assert each triple whose subject is not their own dataset or a part of it.
CREATE TABLE shared_triples (
    triple    TEXT PRIMARY KEY,
    asserters INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- What a triple store must do to follow, as compressed N-Triples.
CREATE TABLE changes (
    number    INTEGER PRIMARY KEY,
    removed   BLOB NOT NULL,
    added     BLOB NOT NULL
) STRICT;

-- What `reindex` drops and builds again. These tables may change in any release.

CREATE TABLE listings (
    record    INTEGER PRIMARY KEY,
    name      TEXT NOT NULL,
    title     TEXT NOT NULL,
    creators  TEXT NOT NULL,
    snippet   TEXT NOT NULL
) STRICT;

-- Apart from the listings, since a search reads these of every dataset that it finds.
CREATE TABLE facets (
    record    INTEGER PRIMARY KEY,
    subject   TEXT NOT NULL,
    type      TEXT NOT NULL,
    year      TEXT NOT NULL,
    licence   TEXT NOT NULL,
    publisher TEXT NOT NULL,
    creator   TEXT NOT NULL,
    affiliation TEXT NOT NULL,
    funder    TEXT NOT NULL,
    language  TEXT NOT NULL,
    filled    INTEGER NOT NULL,
    lacking   INTEGER NOT NULL
) STRICT;

CREATE INDEX facets_by_year ON facets (year);
CREATE INDEX facets_by_subject ON facets (subject);

-- A vowel sign (M*), as of Thai or Hindi, is part of its token. By default it would end it.
CREATE VIRTUAL TABLE search USING fts5 (
    title, creators, rest, tokenize = "unicode61 categories 'L* N* M* Co'"
);

CREATE TABLE links (
    record    INTEGER NOT NULL,
    target    TEXT NOT NULL,
    relation  TEXT NOT NULL,
    PRIMARY KEY (record, target, relation)
) STRICT, WITHOUT ROWID;

CREATE INDEX links_by_target ON links (target);

-- Who has which role in each record. One that is unlisted is missing from that column of the facets.
CREATE TABLE roles (
    record      INTEGER NOT NULL,
    role        TEXT NOT NULL,
    agent       TEXT NOT NULL,
    year        TEXT NOT NULL,
    is_unlisted INTEGER NOT NULL,
    PRIMARY KEY (record, agent, role)
) STRICT, WITHOUT ROWID;

CREATE INDEX roles_by_agent ON roles (agent, year);
CREATE INDEX unlisted_roles ON roles (agent, role) WHERE is_unlisted;
CREATE INDEX funders ON roles (agent) WHERE role = 'funder';

-- Two identifiers that a record gives to one agent, in both orders.
CREATE TABLE id_pairs (
    record    INTEGER NOT NULL,
    agent     TEXT NOT NULL,
    other     TEXT NOT NULL,
    PRIMARY KEY (record, agent, other)
) STRICT, WITHOUT ROWID;

CREATE INDEX id_pairs_by_agent ON id_pairs (agent, other);

-- How often each record gives an identified agent each name.
CREATE TABLE mentions (
    record         INTEGER NOT NULL,
    agent          TEXT NOT NULL,
    rank           INTEGER NOT NULL,
    name           TEXT NOT NULL,
    times          INTEGER NOT NULL,
    PRIMARY KEY (record, agent, rank, name)
) STRICT, WITHOUT ROWID;

-- The sums of those, so that a search need not add up a publisher's every mention.
CREATE TABLE agent_names (
    agent          TEXT NOT NULL,
    rank           INTEGER NOT NULL,
    name           TEXT NOT NULL,
    times          INTEGER NOT NULL,
    PRIMARY KEY (agent, rank, name)
) STRICT, WITHOUT ROWID;

CREATE INDEX agents_by_name ON agent_names (name);

-- This script is split where a line ends in a semicolon, so none does inside a trigger.
CREATE TRIGGER mention_added AFTER INSERT ON mentions BEGIN
    INSERT INTO agent_names VALUES (new.agent, new.rank, new.name, new.times)
    ON CONFLICT DO UPDATE SET times = times + new.times
; END;

CREATE TRIGGER mention_removed AFTER DELETE ON mentions BEGIN
    UPDATE agent_names SET times = times - old.times
    WHERE (agent, rank, name) = (old.agent, old.rank, old.name)
; DELETE FROM agent_names WHERE agent = old.agent AND times = 0
; END;

-- The re3data records. They have no listing, so that counts of datasets stay right.
CREATE TABLE repositories (
    record     INTEGER PRIMARY KEY,
    re3data_id TEXT NOT NULL,
    name       TEXT NOT NULL
) STRICT;

-- With the withdrawn, whose pages are tombstones.
CREATE TABLE re3data_ids (
    record     INTEGER PRIMARY KEY,
    re3data_id TEXT NOT NULL COLLATE NOCASE
) STRICT;

CREATE INDEX records_by_re3data_id ON re3data_ids (re3data_id);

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
CREATE INDEX findings_by_rule ON findings (rule, severity, record);

-- The triples that each record asserts: as compressed N-Triples, or, while the log has just
-- those already, as the number of the change that added them.
CREATE TABLE graphs (
    record    INTEGER PRIMARY KEY,
    triples   ANY NOT NULL
) STRICT;

-- The records last indexed by a process that was still running another release. Any writer sets off
-- the trigger, and only one with the store's own fingerprint takes the row out again.
CREATE TABLE unvouched (
    record    INTEGER PRIMARY KEY
) STRICT;

CREATE TRIGGER graph_written AFTER INSERT ON graphs BEGIN
    INSERT INTO unvouched VALUES (new.record) ON CONFLICT DO NOTHING
; END;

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

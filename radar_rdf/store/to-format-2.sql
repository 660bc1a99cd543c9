ALTER TABLE revisions ADD COLUMN files_from INTEGER;

CREATE TABLE withdrawals (
    record    INTEGER NOT NULL REFERENCES records,
    revision  INTEGER NOT NULL,
    withdrawn TEXT NOT NULL,
    reason    TEXT,
    ended     TEXT NOT NULL
) STRICT;

CREATE TABLE erasures (
    record     INTEGER PRIMARY KEY REFERENCES records,
    erased     TEXT NOT NULL,
    re3data_id TEXT COLLATE NOCASE
) STRICT;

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

CREATE TRIGGER record_changed AFTER UPDATE OF revision, withdrawn ON records
WHEN (old.revision, old.withdrawn) IS NOT (new.revision, new.withdrawn) BEGIN
    UPDATE announcements SET datestamp = NULL, turn = (SELECT max(turn) + 1 FROM announcements)
    WHERE record = new.id
; END;

CREATE TABLE refusals (
    origin     BLOB NOT NULL,
    item       BLOB NOT NULL,
    rule       TEXT NOT NULL,
    iri        BLOB,
    harvested  INTEGER NOT NULL,
    taken_down INTEGER NOT NULL,
    PRIMARY KEY (origin, item, rule)
) STRICT, WITHOUT ROWID;

CREATE INDEX refusals_by_iri ON refusals (iri);

ALTER TABLE harvested ADD COLUMN digest BLOB;
-- A harvested revision's file is its address on the server.
UPDATE harvested SET digest = (
    SELECT revisions.digest FROM records JOIN revisions ON record = id
    WHERE records.iri = harvested.iri AND instr(file, harvested.url || '?') = 1
    ORDER BY revisions.revision DESC LIMIT 1
) WHERE NOT refused;

ALTER TABLE harvests DROP COLUMN began;
ALTER TABLE harvests DROP COLUMN token;

-- In format 1 this date could move past changes that never arrived, so the next harvest asks for all.
UPDATE harvests SET since = NULL;

"""What OAI-PMH announces of each dataset, published or not: its datestamp, sets and formats.

A change gives a dataset the last `turn`, and lists go by turn. So a dataset that changes in the
middle of a list comes again at its end, and a page costs the same wherever it starts.

A datestamp must not be earlier than a request that could not yet see the change. So a change only
clears it, and it is set after the commit: see `Database.writing`. Until then it reads as now.
"""

import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from radar_rdf.model.description import Dataset
from radar_rdf.model.fields import concept
from radar_rdf.model.terms import DATACITE_VOCAB
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.store.database import get_state, scalar, set_state
from radar_rdf.writing.xml import gives_valid_datacite, is_radars

OPENAIRE = "openaire_data"
EDITION = "harvested edition"
"""In the state: what decides the form of every record, and since when it has been so."""

_HIERARCHIES = {
    "subject": ("Subject areas", "subjectArea"),
    "type": ("Resource types", "datacite/resourceTypeGeneral"),
}
_DATESTAMP = "max(coalesce(datestamp, :now), :floor)"
_IS_DELETED = (
    "(withdrawn IS NOT NULL OR :format != '' AND NOT instr(formats, ' ' || :format || ' '))"
)
"""A dataset that has lost a format is deleted for those who harvest that format."""
_SETS = f"CASE WHEN {_IS_DELETED} THEN sets_ever ELSE sets END"
_FROM = """FROM announcements JOIN records ON id = record
           WHERE (:format = '' OR instr(formats_ever, ' ' || :format || ' '))"""
_HEADERS = f"SELECT turn, iri, {_DATESTAMP}, {_IS_DELETED}, {_SETS}, formats {_FROM}"
_SELECTED = f"""{_DATESTAMP} BETWEEN :since AND :until
                AND (:set = '' OR instr({_SETS}, ' ' || :set || ' ') OR instr({_SETS}, ' ' || :set || ':'))"""


class Announced(NamedTuple):
    """Each is a list of names, with a space around every one."""

    sets: str
    formats: str
    """Of those that not every dataset has."""

    @classmethod
    def of(cls, dataset: Dataset) -> "Announced":
        kind = concept(dataset.resource_type)
        members = [("subject", concept(area.discipline)) for area in dataset.subject_areas]
        members.append(("type", kind and kind.nearest(DATACITE_VOCAB)))
        sets = [_spec(hierarchy, member) for hierarchy, member in members if member]
        formats = ["radar"] * is_radars(dataset)
        if gives_valid_datacite(dataset):
            formats.append("datacite")
            sets.append(OPENAIRE)
        return cls(_listed(sets), _listed(formats))


def _listed(names: list[str]) -> str:
    return " ".join(["", *dict.fromkeys(names), ""])


def note(connection: sqlite3.Connection, record: int, announced: Announced) -> None:
    """It outlasts a withdrawal and an erasure, so that whoever ever got it learns of those."""
    former = connection.execute(
        "SELECT sets_ever, formats_ever FROM announcements WHERE record = ?", (record,)
    ).fetchone()
    ever = [_listed((a + b).split()) for a, b in zip(former or announced, announced, strict=True)]
    connection.execute(
        """INSERT INTO announcements (record, turn, sets, formats, sets_ever, formats_ever)
           VALUES (:record, (SELECT coalesce(max(turn), 0) + 1 FROM announcements), :sets, :formats, :sets_ever, :formats_ever)
           ON CONFLICT (record) DO UPDATE
           SET sets = :sets, formats = :formats, sets_ever = :sets_ever, formats_ever = :formats_ever""",
        {"record": record, "sets_ever": ever[0], "formats_ever": ever[1], **announced._asdict()},
    )


class Header(NamedTuple):
    turn: int
    iri: str
    datestamp: str
    deleted: bool
    sets: str
    formats: str

    def has(self, format_name: str) -> bool:
        return not format_name or format_name in self.formats.split()


class Selection(NamedTuple):
    format: str
    """Empty for one that every dataset has."""
    set: str
    since: str
    until: str


class Announcements:
    """As of one moment, which must be taken before the transaction begins."""

    def __init__(self, connection: sqlite3.Connection, now: str, floor: str) -> None:
        """No datestamp is earlier than `floor`."""
        self.connection = connection
        self._times = {"now": now, "floor": floor}

    def header(self, record: int, format_name: str = "") -> Header | None:
        """None too if it never had that format."""
        given = self._times | {"record": record, "format": format_name}
        row = self.connection.execute(f"{_HEADERS} AND record = :record", given).fetchone()
        return Header(*row) if row else None

    def headers(self, selection: Selection, after_turn: int) -> Iterator[Header]:
        query = f"{_HEADERS} AND turn > :turn AND {_SELECTED} ORDER BY turn"
        given = {**self._times, **selection._asdict(), "turn": after_turn}
        return map(Header._make, self.connection.execute(query, given))

    def count(self, selection: Selection) -> int:
        query = f"SELECT count(*) {_FROM} AND {_SELECTED}"
        count: int = self.connection.execute(query, self._times | selection._asdict()).fetchone()[0]
        return count

    def earliest(self) -> str:
        earliest = self.connection.execute("SELECT min(created) FROM records").fetchone()[0]
        return min(earliest or self._times["now"], self._times["now"])

    def is_empty(self) -> bool:
        return not scalar(self.connection, "SELECT EXISTS (SELECT 1 FROM announcements)")

    def any_has(self, format_name: str) -> bool:
        return any(self.headers(Selection(format_name, "", "", "9"), 0))

    def sets(self) -> dict[str, str]:
        """The name of each that has a member, or ever had one."""
        rows = self.connection.execute("SELECT DISTINCT sets_ever FROM announcements")
        used = {spec for (sets,) in rows for spec in sets.split()}
        named = {OPENAIRE: "Everything that OpenAIRE can take"} if OPENAIRE in used else {}
        for hierarchy, (name, list_name) in _HIERARCHIES.items():
            labels = {
                _spec(hierarchy, c): c.label for c in controlled_list(list_name).concepts.values()
            }
            if members := {spec: label for spec, label in labels.items() if spec in used}:
                named |= {hierarchy: name, **members}
        return named


def _spec(hierarchy: str, member: Concept) -> str:
    return f"{hierarchy}:{member.iri.rpartition('/')[2]}"


def edition(connection: sqlite3.Connection) -> tuple[str, str]:
    """The one that harvesters were last served, and when it replaced another, if it did."""
    name, _, since = (get_state(connection, EDITION) or "").partition(" ")
    return name, since


def begin_edition(connection: sqlite3.Connection, name: str, now: str) -> None:
    """The first moves no datestamp, since no harvester has anything of an earlier one."""
    former, _ = edition(connection)
    if name != former:
        set_state(connection, EDITION, f"{name} {now if former else ''}")


def forget_edition(connection: sqlite3.Connection) -> None:
    """For a copy, which will be older than what harvesters have when it is restored."""
    set_state(connection, EDITION, "backup")

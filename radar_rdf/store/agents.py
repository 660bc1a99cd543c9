"""People and organisations across records: their keys, their roles and the one name to show.

That is the commonest that the datasets give it in a role of its own. An affiliation's text, which is
often a department's, counts only where there is no other. The ready questions choose in the same way.
"""

import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import IntEnum
from itertools import permutations
from typing import Self

from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset, Description
from radar_rdf.model.fields import valid_text
from radar_rdf.model.identifiers import AgentId, agent_id, ranked
from radar_rdf.model.placeholders import is_placeholder, meant
from radar_rdf.model.record import Record
from radar_rdf.schemas import describe

FACETS = ("creator", "affiliation", "funder", "publisher")
"""The roles by which a search can be narrowed."""
FILE = "file"
"""The role of anyone in the description of a file or folder."""
INSTITUTION = "institution"
"""The role of anyone in the description of a repository."""
NAME_ONLY = "name:"
"""Starts the key of one that has no identifier, so that no name can pass for an identifier."""
MOST_LISTED = 50
"""Of one dataset in one role, in the columns that every search reads."""

_FOLDERS = {"ORCID": "people", "ROR": "organisations", "CrossRefFunder": "organisations"}


class Rank(IntEnum):
    """Where a name was given. Any of a lower rank is shown before the commonest of a higher."""

    DATASET = 0
    FILE_OR_REPOSITORY = 1
    AFFILIATION = 2


class Named(str):
    """A name to show, which knows the value of a filter that finds its bearer."""

    __slots__ = ("known", "wanted")
    wanted: str
    known: AgentId | None

    @classmethod
    def of(cls, name: str, wanted: str) -> Self:
        named = cls(name)
        named.wanted, named.known = wanted, identified(wanted)
        return named

    @property
    def is_name_only(self) -> bool:
        """Whether its filter leaves out those who have this name and an identifier."""
        return is_name(self.wanted)


def path(known: AgentId) -> str:
    """That of its page, below a site's home. Only a scheme that tells the kind gives one."""
    return f"{_FOLDERS[known.scheme]}/{known.bare}" if known.scheme in _FOLDERS else ""


def identified(text: str) -> AgentId | None:
    """The identifier that a text spells. A bare one must be of a scheme that has pages."""
    if text.startswith(NAME_ONLY) or not any(map(str.isdigit, text)):
        return None
    return next(filter(None, (agent_id(text, scheme) for scheme in _FOLDERS)), None)


def ids_of(agent: Agent) -> list[AgentId]:
    """The best first, with that of another mention in its record which is the same agent."""
    if "#" in agent.iri or (agent.ids and agent.ids[0].iri == agent.iri):
        return agent.ids
    return ranked([agent_id(agent.iri, ""), *agent.ids])


def name_of(agent: Agent) -> str:
    """Empty for one such as "(:unav)", which is no one's."""
    name = " ".join(agent.name.text.split())
    return "" if is_placeholder(name) else name


def _keys(agent: Agent) -> list[str]:
    """What tells it from others across records: its identifiers, or else its name."""
    if ids := ids_of(agent):
        return [known.iri for known in ids]
    name = name_of(agent)
    return [NAME_ONLY + name] if name else []


class Cast:
    """Who has which role in one record, as the rows of the index."""

    def __init__(self, description: Description) -> None:
        self._year = ""
        self._by_role: dict[str, list[Agent]] = {INSTITUTION: description.agents}
        if isinstance(description, Dataset):
            self._year = valid_text(meant(description.publication_year))
            self._by_role = _by_role(description)
        self._keys = {agent: _keys(agent) for some in self._by_role.values() for agent in some}

    def listed(self, role: str) -> list[str]:
        """The best key of each of the first."""
        best = dict.fromkeys(keys[0] for one in self._by_role[role] if (keys := self._keys[one]))
        return list(best)[: None if role == "publisher" else MOST_LISTED]

    def rows(self) -> dict[str, list[tuple[object, ...]]]:
        return {"roles": self._roles(), "mentions": self._mentions(), "id_pairs": self._pairs()}

    def _roles(self) -> list[tuple[object, ...]]:
        """A mere name is kept only where a search can ask for it."""
        rows: list[tuple[object, ...]] = []
        for role, agents in self._by_role.items():
            keys = dict.fromkeys(key for agent in agents for key in self._keys[agent])
            if role in FACETS:
                listed = set(self.listed(role))
                rows += ((role, key, self._year, key not in listed) for key in keys)
            else:
                rows += ((role, key, self._year, False) for key in keys if not is_name(key))
        return rows

    def _mentions(self) -> list[tuple[object, ...]]:
        affiliations = {other for agent in self._keys for other in agent.affiliations}
        lesser = {*self._by_role.get(FILE, ()), *self._by_role.get(INSTITUTION, ())}
        counts: Counter[tuple[str, int, str]] = Counter()
        for agent, keys in self._keys.items():
            if keys and not is_name(keys[0]):
                own = Rank.FILE_OR_REPOSITORY if agent in lesser else Rank.DATASET
                rank, name = Rank.AFFILIATION if agent in affiliations else own, name_of(agent)
                for key in keys:
                    counts[key, rank.value, name] += 1
        return [(*mention, times) for mention, times in counts.items()]

    def _pairs(self) -> list[tuple[object, ...]]:
        several = (keys for keys in self._keys.values() if len(keys) > 1)
        return list(dict.fromkeys(pair for keys in several for pair in permutations(keys, 2)))


def _by_role(dataset: Dataset) -> dict[str, list[Agent]]:
    affiliated = (*dataset.creators, *dataset.contributors, *dataset.rights_holders)
    files = (describe(file.record) for file in dataset.files if isinstance(file.record, Record))
    return {
        "creator": dataset.creators,
        "contributor": dataset.contributors,
        "affiliation": [other for agent in affiliated for other in agent.affiliations],
        "publisher": dataset.publishers,
        "funder": [funding.funder for funding in dataset.funding if funding.funder],
        "rights_holder": dataset.rights_holders,
        FILE: [agent for file in files for agent in file.agents],
    }


def is_name(key: str) -> bool:
    return key.startswith(NAME_ONLY)


def shown_names(connection: sqlite3.Connection, keys: Iterable[str]) -> dict[str, str]:
    """One that no record gives a name is shown by its identifier."""
    query = """SELECT value, (SELECT name FROM agent_names WHERE agent = value AND name != ''
                              ORDER BY rank, times DESC, name LIMIT 1)
               FROM json_each(?)"""
    rows = connection.execute(query, (json.dumps(list(keys)),))
    return {key: name or key.removeprefix(NAME_ONLY) for key, name in rows}


def called(connection: sqlite3.Connection, role: str, value: str) -> list[str]:
    """The keys that a filter's value stands for.

    An identifier or a key stands for itself. A name stands for all in that role who have it,
    and a department's for its organisation only if for no one else. Publishers are counted by the
    name that is shown, so there that comes first.
    """
    known = identified(value)
    if exact := _in_role(connection, role, [known.iri] if known else [value] * is_name(value)):
        return exact
    ranks = dict(
        connection.execute(
            "SELECT agent, min(rank) FROM agent_names WHERE name = ? GROUP BY agent", (value,)
        )
    )
    keys = _in_role(connection, role, [NAME_ONLY + value, *ranks])
    shown = [key for key, name in shown_names(connection, keys).items() if name == value]
    own = [key for key in keys if key in shown or ranks[key] < Rank.AFFILIATION]
    if role == "publisher":
        return shown or own
    return own or (keys if role == "affiliation" else [])


def _in_role(connection: sqlite3.Connection, role: str, keys: list[str]) -> list[str]:
    query = """SELECT value FROM json_each(?)
               WHERE EXISTS (SELECT 1 FROM roles WHERE agent = value AND role = ?)"""
    return [key for (key,) in connection.execute(query, (json.dumps(keys), role))]


def bearers(connection: sqlite3.Connection, role: str, value: str) -> list[Named]:
    """Those whom a filter's value stands for."""
    names = shown_names(connection, called(connection, role, value))
    return [Named.of(name, key) for key, name in names.items()]


def choices(connection: sqlite3.Connection, role: str, keys: list[str]) -> dict[str, Named]:
    """For each key, its name and the plainest value of a filter that finds it alone."""
    return {
        key: Named.of(
            name, name if is_name(key) and called(connection, role, name) == [key] else key
        )
        for key, name in shown_names(connection, keys).items()
    }


def unlisted(connection: sqlite3.Connection, role: str, keys: list[str]) -> dict[str, set[int]]:
    """The records that have each in this role, though not in the columns that a search reads."""
    query = """SELECT agent, record FROM roles INDEXED BY unlisted_roles
               WHERE is_unlisted AND role = ? AND agent IN (SELECT value FROM json_each(?))"""
    records = defaultdict(set)
    for key, record in connection.execute(query, (role, json.dumps(keys))):
        records[key].add(record)
    return records

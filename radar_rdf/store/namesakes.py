"""Who in other records may be the same as an identified agent, though none of them says so."""

import json
import re
import sqlite3
from functools import lru_cache

from radar_rdf.model.identifiers import AgentId
from radar_rdf.store import agents, words
from radar_rdf.store.agents import NAME_ONLY, Rank

_ASIDE = re.compile(r"[()\[\]|/]|\s[-\u2013]\s")


def other_ids(connection: sqlite3.Connection, iri: str) -> list[AgentId]:
    """Those that a record gives it beside this one."""
    rows = connection.execute("SELECT DISTINCT other FROM id_pairs WHERE agent = ?", (iri,))
    return [known for (other,) in rows if (known := agents.identified(other))]


def candidates(connection: sqlite3.Connection, known: AgentId) -> list[str]:
    """Its other identifiers, those of other schemes that share a name, and all their mere names.

    Another identifier of its own scheme is another's, whatever the name.
    """
    keys = {known.iri, *(other.iri for other in other_ids(connection, known.iri))}
    funders = {} if known.scheme == "ORCID" else _funders(connection)
    for key in _alike(connection, _own_names(connection, keys), funders):
        if (other := agents.identified(key)) and _may_be(other, known):
            keys.add(key)
    names = _own_names(connection, keys)
    keys.update(NAME_ONLY + name for name in names)
    keys.update(filter(agents.is_name, _alike(connection, names, funders)))
    return sorted(keys - {known.iri})


def _may_be(one: AgentId, other: AgentId) -> bool:
    return one.scheme != other.scheme and bool(
        "ORCID" not in (one.scheme, other.scheme) or not (agents.path(one) and agents.path(other))
    )


def _own_names(connection: sqlite3.Connection, keys: set[str]) -> set[str]:
    query = """SELECT name FROM agent_names
               WHERE agent IN (SELECT value FROM json_each(?)) AND rank < ? AND name != ''"""
    rows = connection.execute(query, (json.dumps(list(keys)), Rank.AFFILIATION.value))
    return {name for (name,) in rows} | set(agents.shown_names(connection, keys).values()) - keys


def _funders(connection: sqlite3.Connection) -> dict[str, list[str]]:
    """The keys that go by each name."""
    query = """SELECT agent, name
               FROM (SELECT DISTINCT agent FROM roles WHERE role = 'funder')
               LEFT JOIN (SELECT agent, name FROM agent_names WHERE rank < ?) USING (agent)"""
    keys: dict[str, list[str]] = {}
    for key, name in connection.execute(query, (Rank.AFFILIATION.value,)):
        keys.setdefault(name or key.removeprefix(NAME_ONLY), []).append(key)
    return keys


def _alike(
    connection: sqlite3.Connection, names: set[str], funders: dict[str, list[str]]
) -> set[str]:
    """The keys that have one of these names. A funder's may be spelled a little otherwise."""
    query = "SELECT agent FROM agent_names WHERE name IN (SELECT value FROM json_each(?))"
    found = {key for (key,) in connection.execute(query, (json.dumps(list(names)),))}
    wholes = {whole for name in names for whole in _spellings(name)[0]}
    parts = {part for name in names for part in _spellings(name)[1]}
    for name, keys in funders.items():
        whole, its_parts = _spellings(name)
        if not (whole.isdisjoint(parts) and its_parts.isdisjoint(wholes)):
            found.update(keys)
    return found


@lru_cache(maxsize=16384)
def _spellings(name: str) -> tuple[frozenset[str], frozenset[str]]:
    """Of the whole, and of it and its parts: "Weir Fund (WF)" is also "Weir Fund" and "WF"."""
    whole = frozenset(words.spellings(name))
    return whole, whole.union(*map(words.spellings, _ASIDE.split(name)))

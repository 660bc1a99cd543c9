"""The one name to show for a person or an organisation that several mentions share.

It is the commonest that the datasets give it in a role of its own. An affiliation's text, which is
often a department's, counts only where there is no other. The ready questions choose in the same way.
"""

import json
import sqlite3
from collections import Counter
from collections.abc import Iterable

from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset
from radar_rdf.model.identifiers import AgentId

FACETS = ("creator", "affiliation", "funder", "publisher")
"""The roles by which a search can be narrowed."""

_FOLDERS = {"ORCID": "people", "ROR": "organisations", "CrossRefFunder": "organisations"}


def path(known: AgentId) -> str:
    """That of its page, below a site's home. Only a scheme that tells the kind gives one."""
    return f"{_FOLDERS[known.scheme]}/{known.bare}" if known.scheme in _FOLDERS else ""


def key(agent: Agent) -> str:
    """What tells it from others across records: its best identifier, or else its name."""
    return agent.iri if agent.ids else name_of(agent)


def mentions(dataset: Dataset) -> list[tuple[str, bool, str, int]]:
    """The rows of that table. Of agents with no identifier, only a publisher is ever looked up."""
    affiliations = {one for agent in dataset.agents for one in agent.affiliations}
    kept = (agent for agent in dataset.agents if agent.ids or agent in dataset.publishers)
    counts = Counter((key(agent), agent in affiliations, name_of(agent)) for agent in kept)
    return [(*mention, times) for mention, times in counts.items()]


def shown_names(connection: sqlite3.Connection, keys: Iterable[str]) -> dict[str, str]:
    query = """SELECT value, coalesce((SELECT name FROM agent_names WHERE agent = value
                   ORDER BY name = '', is_affiliation, times DESC, name LIMIT 1), value)
               FROM json_each(?)"""
    return dict(connection.execute(query, (json.dumps(list(keys)),)))


def called(connection: sqlite3.Connection, name: str) -> list[str]:
    """The keys of those that are shown by this name, or else of those that have it as another."""
    query = "SELECT agent FROM agent_names WHERE name = ? AND NOT is_affiliation"
    keys = [agent for (agent,) in connection.execute(query, (name,))]
    return [
        agent for agent, shown in shown_names(connection, keys).items() if shown == name
    ] or keys


def name_of(agent: Agent) -> str:
    return " ".join(agent.name.text.split())

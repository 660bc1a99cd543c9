"""Which of an answer's IRIs have a page on the site."""

import json
import sqlite3

from radar_rdf.model.identifiers import agent_id, dataset_path, repository_path, short_name
from radar_rdf.store import agents, lookups

_REPOSITORIES = """SELECT value, re3data_id FROM json_each(?)
    JOIN records ON iri IN (value, replace(value, '#repository', ''))
    JOIN repositories ON record = records.id"""
_AGENTS = "SELECT DISTINCT agent FROM agent_names WHERE agent IN (SELECT value FROM json_each(?))"


def paths(connection: sqlite3.Connection, iris: list[str]) -> dict[str, str]:
    """Each below the site's home. A repository's page is also that of its re3data entry."""
    listed = (json.dumps(iris),)
    found = {
        iri: path
        for (iri,) in connection.execute(_AGENTS, listed)
        if (known := agent_id(iri, "")) and (path := agents.path(known))
    }
    found |= {iri: repository_path(name) for iri, name in connection.execute(_REPOSITORIES, listed)}
    datasets = lookups.among_datasets(connection, iris)
    return found | {iri: dataset_path(short_name(iri)) for iri in datasets}

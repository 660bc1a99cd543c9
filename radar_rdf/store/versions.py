"""The newer versions of a dataset, whichever of two records states their order."""

import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterable

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.store import lookups
from radar_rdf.store.lookups import Neighbour

# HasVersion and IsVersionOf say that there are versions, and not which came first.
_STATED_BY_THE_OLDER = ("IsPreviousVersionOf", "IsObsoletedBy")
_STATED_BY_THE_NEWER = ("IsNewVersionOf", "Obsoletes")

_SUCCESSORS = """
    SELECT target FROM links JOIN records ON id = record WHERE iri = ? AND relation IN (?, ?)
    UNION
    SELECT iri FROM links JOIN records ON id = record WHERE target = ? AND relation IN (?, ?)
"""


def newest(connection: sqlite3.Connection, iri: str) -> list[Neighbour]:
    """The last published dataset on each chain of versions that starts here.

    A chain may pass through a work that is withdrawn or elsewhere. Records that are each said to
    be newer than the other contradict themselves, so neither counts as newer.
    """
    relations = controlled_list("relationType").concepts
    by_older = [relations[name].label for name in _STATED_BY_THE_OLDER]
    by_newer = [relations[name].label for name in _STATED_BY_THE_NEWER]
    predecessors: defaultdict[str, list[str]] = defaultdict(list)

    def successors(older: str) -> list[str]:
        rows = connection.execute(_SUCCESSORS, (older, *by_older, older, *by_newer))
        found = [newer for (newer,) in rows if newer != older]
        for newer in found:
            predecessors[newer].append(older)
        return found

    if not (later := _reached([iri], successors)):
        return []
    in_a_circle = set(_reached([iri], predecessors.__getitem__))
    here = lookups.among_datasets(connection, [one for one in later if one not in in_a_circle])
    newer = [here[one] for one in later if one in here]
    superseded = set(_reached(here, predecessors.__getitem__))
    # If the chain ends in a circle, none is the last, and the farthest stands for them.
    return [one for one in newer if one.iri not in superseded] or newer[-1:]


def _reached(starts: Iterable[str], neighbours: Callable[[str], list[str]]) -> list[str]:
    """In one step or more, the nearest first."""
    reached: dict[str, None] = {}
    queue = list(starts)
    for current in queue:
        new = [one for one in neighbours(current) if one not in reached]
        reached.update(dict.fromkeys(new))
        queue.extend(new)
    return list(reached)

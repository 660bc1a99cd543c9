"""Writes the log's changes into an Oxigraph store."""

from collections import deque
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import pyoxigraph

from radar_rdf.catalog import changelog
from radar_rdf.catalog.changelog import Change

_SYNTAX = pyoxigraph.RdfFormat.N_TRIPLES
# Oxigraph loads a batch on one core, so two overlap. Together these bound the memory.
_BATCHES_AT_ONCE = 2
_TRIPLES_PER_BATCH = 200_000


def load(
    folder: Path, changes: Iterable[Change], *, compact: bool, size: int = _TRIPLES_PER_BATCH
) -> None:
    """Lifting has made each IRI valid, and checking them again is a sixth of a load's work."""
    store = pyoxigraph.Store(folder)
    running: deque[Future[None]] = deque()

    def wait(*, leaving: int) -> None:
        while len(running) > leaving:
            running.popleft().result()

    with ThreadPoolExecutor(_BATCHES_AT_ONCE) as threads:
        for batch in changelog.merged(changes, size):
            # Additions can come in any order, but a removal must follow those before it.
            wait(leaving=0 if batch.removed else _BATCHES_AT_ONCE - 1)
            for quad in pyoxigraph.parse("\n".join(batch.removed), _SYNTAX, lenient=True):
                store.remove(quad)
            added = "\n".join(batch.added)
            running.append(threads.submit(store.bulk_load, added, _SYNTAX, lenient=True))
        wait(leaving=0)
    store.flush()
    if compact:
        store.optimize()

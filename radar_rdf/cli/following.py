"""Loads the triple store while a long ingest runs, since the load takes as long as the rest."""

import multiprocessing
from contextlib import closing, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Self

from radar_rdf.catalog.database import Database
from radar_rdf.model.errors import StoreError
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.workers import depend_on_parent

_RECORDS_WORTH_A_PROCESS = 100
_SECONDS_BETWEEN_LOADS = 0.5


class Follower:
    """Only a head start: whatever it fails at, the load after the ingest does or reports."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._started: tuple[BaseProcess, Connection] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *_details: object) -> None:
        if self._started:
            process, running = self._started
            running.close()
            if failure:
                process.kill()
            process.join()

    def notice(self, records_written: int) -> None:
        if self._started is None and records_written >= _RECORDS_WORTH_A_PROCESS:
            context = multiprocessing.get_context("spawn")
            ended, running = context.Pipe(duplex=False)
            process = context.Process(target=_follow, args=(self._folder, ended), daemon=True)
            process.start()
            ended.close()
            self._started = process, running


def _follow(folder: Path, ended: Connection) -> None:
    depend_on_parent()
    with suppress(StoreError, OSError), closing(Database(folder, create=False)) as database:
        snapshots = Snapshots(database)
        while not ended.poll(_SECONDS_BETWEEN_LOADS):
            snapshots.publish()

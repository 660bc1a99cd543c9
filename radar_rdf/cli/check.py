"""`radar-rdf check`."""

import sys
from itertools import groupby

import click

from radar_rdf.cli import console, options
from radar_rdf.model.findings import counted
from radar_rdf.workers import Workers

_FAULTS_SHOWN_PER_REPAIR = 20


@click.command()
@options.settings("store")
@options.workers_on_all_cores
def check(*, store: str | None, workers: Workers) -> None:
    """Verify a store without changing it, even while it is served or written.

    It checks SQLite's integrity, each source's digest, the tables and search index that are derived
    from the sources, and the embedded triples. On damage it says how to repair it, and exits 1.
    """
    from radar_rdf.sparql.check import check_store  # noqa: PLC0415 - slow to load

    folder = options.store_folder(store)
    report = check_store(folder, workers)
    for note in report.notes:
        console.say(f"info: {note}")
    for repair, group in groupby(report.damage, lambda damage: damage.repair):
        faults = [damage.fault for damage in group]
        for fault in faults[:_FAULTS_SHOWN_PER_REPAIR]:
            console.say(f"error: {fault}")
        if len(faults) > _FAULTS_SHOWN_PER_REPAIR:
            console.say(f"error: {len(faults) - _FAULTS_SHOWN_PER_REPAIR:,} more of this kind")
        console.say(f"  to repair it, {repair}")
    if report.damage:
        console.say(f"{folder}: the store is damaged")
        sys.exit(console.Exit.RECORD_AT_FAULT)
    checked = f"{counted(report.records, 'record')} in {counted(report.revisions, 'revision')}"
    console.say(f"{folder}: the store is sound, with {checked}")

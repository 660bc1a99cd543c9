"""`validate` and `convert`."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median

import radar_rdf
from benchmarks import real_records
from benchmarks.corpus import DataCiteCorpus
from benchmarks.measuring import PYTHON, RADAR_RDF, REPEATS, Bench, best, run
from radar_rdf.mappings.record import triples

VALIDATE = (*RADAR_RDF, "validate")
CONVERT = (*RADAR_RDF, "convert", "--profile", "dcat", "--to", "ntriples", "--no-validate")
XSD_CHECK = (PYTHON, "-m", "benchmarks.baseline")
SMALL, LARGE = 1000, 10_000

_AWAIT_WORKERS = """
import sys, distributed
with distributed.Client(scheduler_file=sys.argv[1]) as client:
    client.wait_for_workers(2, timeout=60)
"""


def measure(bench: Bench) -> None:
    reference = Path(
        os.environ.get("RADAR_RDF_REFERENCE")
        or sys.exit("this needs RADAR's XSD and real records: set RADAR_RDF_REFERENCE")
    )
    _real_records(bench, reference)
    _corpus(bench, reference)
    _workers(bench)


def _real_records(bench: Bench, reference: Path) -> None:
    originals = real_records.radar(reference)
    folders = {
        size: real_records.write(bench.scratch / f"real-{size}", originals, size)
        for size in (SMALL, LARGE)
    }
    for size, folder in folders.items():
        ours, xsd = best((*VALIDATE, folder), (*XSD_CHECK, folder, reference))
        what = f"`validate` / lxml's parse and XSD check, {size:,} real records"
        bench.ratio(what, ours.seconds, xsd.seconds, "≤ 12")

    small = folders[SMALL]
    # One long run meets every busy moment, so it is set against the middle of the runs around it.
    before = [run(*VALIDATE, small).seconds for _ in range(REPEATS)]
    pyshacl = run(*VALIDATE, "--engine", "pyshacl", small).seconds
    usual = median(before + [run(*VALIDATE, small).seconds for _ in range(REPEATS)])
    what = f"`validate --engine pyshacl` / `validate`, {SMALL:,} real records"
    bench.ratio(what, pyshacl, usual, "≥ 100")

    originals = real_records.datacite(reference)
    registered = real_records.write(bench.scratch / "real-datacite", originals, SMALL)
    _per_triple(bench, "real records", registered, small)


def _corpus(bench: Bench, reference: Path) -> None:
    small = bench.folder(SMALL, faulty=True)
    ours, convert, xsd = best((*VALIDATE, small), (*CONVERT, small), (*XSD_CHECK, small, reference))
    what = f"`validate` / lxml's parse and XSD check, {SMALL:,} of the corpus"
    bench.ratio(what, ours.seconds, xsd.seconds, "≤ 12")
    bench.ratio("`convert` to `dcat` N-Triples / the same", convert.seconds, xsd.seconds, "≤ 12")
    _per_triple(bench, "corpus", DataCiteCorpus().write(bench.scratch / "datacite", SMALL), small)

    cold, imports = best((*VALIDATE, small / "000001.xml"), (PYTHON, "-c", "import pyshacl, flask"))
    what = "One file from a cold start / importing pyshacl and Flask"
    bench.ratio(what, cold.seconds, imports.seconds, "≤ 1")


def _workers(bench: Bench) -> None:
    """The cluster is running already, so its start does not count."""
    small, large = bench.folder(SMALL, faulty=True), bench.folder(LARGE, faulty=True)
    few, many = best((*VALIDATE, small), (*VALIDATE, large))
    bench.ratio(f"`validate`, {LARGE:,} / {SMALL:,} records", many.seconds, few.seconds, "≤ 11")
    bench.row(f"Its memory, {LARGE:,} records", f"{many.megabytes:.0f} MB", "< 200 MB", "")

    with _dask_cluster(bench.scratch) as scheduler:
        one, two, dask = best(
            (*VALIDATE, large),
            (*VALIDATE, "--jobs", "2", large),
            (*VALIDATE, "--scheduler", scheduler, large),
            one_core=False,
        )
    bench.ratio(f"One job / two jobs, {LARGE:,} records", one.seconds, two.seconds, "≥ 1.6")
    bench.ratio("Dask with two workers / two jobs", dask.seconds, two.seconds, "")


@contextmanager
def _dask_cluster(folder: Path) -> Iterator[str]:
    """Gives the address of a scheduler on loopback, once it has two workers."""
    common = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
    worker = ("worker", "--nthreads", "1", "--no-nanny", "--local-directory", ".")
    with ExitStack() as stack:
        for role in (("scheduler", "--port", "0"), worker, worker):
            command = (PYTHON, "-m", "dask", *role, *common, "--scheduler-file", "dask.json")
            process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)  # noqa: S603
            stack.enter_context(process)
            stack.callback(process.kill)
        run(PYTHON, "-c", _AWAIT_WORKERS, folder / "dask.json", one_core=False)
        yield json.loads((folder / "dask.json").read_bytes())["address"]


def _per_triple(bench: Bench, name: str, registered: Path, deposited: Path) -> None:
    datacite, radar = best((*VALIDATE, registered), (*VALIDATE, deposited))
    bench.ratio(
        f"`validate` per triple, DataCite / RADAR, {name}",
        datacite.seconds * 1e6 / _triples_in(registered),
        radar.seconds * 1e6 / _triples_in(deposited),
        "≤ 1",
        "µs",
    )


def _triples_in(folder: Path) -> int:
    """Those of the `record` profile, which is what the shapes check."""
    return sum(len(set(triples(record))) for record in radar_rdf.read(folder))

"""`validate` and `convert`."""

import os
import sys
from pathlib import Path
from statistics import median

import radar_rdf
from benchmarks.corpus import DataCiteCorpus
from benchmarks.measuring import PYTHON, RADAR_RDF, REPEATS, Bench, best, run
from radar_rdf.mappings.record import triples

VALIDATE = (*RADAR_RDF, "validate")
CONVERT = (*RADAR_RDF, "convert", "--profile", "dcat", "--to", "ntriples", "--no-validate")


def measure(bench: Bench) -> None:
    reference = os.environ.get("RADAR_RDF_REFERENCE") or sys.exit(
        "the baseline needs RADAR's XSD: set RADAR_RDF_REFERENCE"
    )
    small, large = bench.folder(1000, faulty=True), bench.folder(10_000, faulty=True)
    ours, convert, xsd = best(
        (*VALIDATE, small),
        (*CONVERT, small),
        (PYTHON, "-m", "benchmarks.baseline", small, reference),
    )
    # One long run meets every busy moment, so it is set against the middle of the runs around it.
    before = [run(*VALIDATE, small).seconds for _ in range(REPEATS)]
    pyshacl = run(*VALIDATE, "--engine", "pyshacl", small).seconds
    usual = median(before + [run(*VALIDATE, small).seconds for _ in range(REPEATS)])
    bench.ratio("`validate --engine pyshacl` / `validate`, 1,000 records", pyshacl, usual, "≥ 40")
    bench.ratio("`validate` / lxml's parse and XSD check", ours.seconds, xsd.seconds, "≤ 20")
    bench.ratio("`convert` to `dcat` N-Triples / the same", convert.seconds, xsd.seconds, "≤ 12")

    registered = DataCiteCorpus().write(bench.scratch / "datacite-1000", 1000)
    datacite, radar = best((*VALIDATE, registered), (*VALIDATE, small))
    bench.ratio(
        "`validate` per triple, DataCite / RADAR",
        datacite.seconds * 1e6 / _triples_in(registered),
        radar.seconds * 1e6 / _triples_in(small),
        "≤ 1",
        "µs",
    )

    many, two = best((*VALIDATE, large), (*VALIDATE, "--jobs", "2", large), one_core=False)
    bench.ratio("One job / two jobs, 10,000 records", many.seconds, two.seconds, "≥ 1.6")
    bench.ratio("`validate`, 10,000 / 1,000 records", many.seconds, ours.seconds, "≤ 11")
    bench.row("Its memory, 10,000 records", f"{many.megabytes:.0f} MB", "< 200 MB", "")

    cold, imports = best((*VALIDATE, small / "000001.xml"), (PYTHON, "-c", "import pyshacl, flask"))
    bench.ratio(
        "One file from a cold start / importing pyshacl and Flask",
        cold.seconds,
        imports.seconds,
        "≤ 1",
    )


def _triples_in(folder: Path) -> int:
    """Those of the `record` profile, which is what the shapes check."""
    return sum(len(set(triples(record))) for record in radar_rdf.read(folder))

"""Runs the named parts of the benchmark, or all of them."""

import argparse
import compileall
import tempfile
from pathlib import Path

from benchmarks import ingest, kills, site, sparql, validation
from benchmarks.measuring import Bench
from radar_rdf.model.vocabulary import PACKAGE

PARTS = {
    "validation": validation.measure,
    "site": site.measure,
    "oai": site.measure_oai,
    "sparql": sparql.measure,
    "ingest": ingest.measure,
    "kills": kills.measure,
}
ON_REQUEST = {"ingest-100000": ingest.measure_largest, "sparql-50000": sparql.measure_largest}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--part", action="append", choices=PARTS | ON_REQUEST)
    compileall.compile_dir(PACKAGE, quiet=1)  # as installing does
    with tempfile.TemporaryDirectory(prefix="radar-rdf-bench-") as scratch:
        bench = Bench(Path(scratch))
        bench.row("Measure", "Result", "Target", "From")
        bench.row(*["---"] * 4)
        for name in parser.parse_args().part or PARTS:
            (PARTS | ON_REQUEST)[name](bench)

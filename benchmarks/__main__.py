"""Runs the named parts of the benchmark, or all of them."""

import argparse
import tempfile
from pathlib import Path

from benchmarks import sparql, validation
from benchmarks.measuring import Bench

PARTS = {"validation": validation.measure, "sparql": sparql.measure}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--part", action="append", choices=PARTS)
    with tempfile.TemporaryDirectory(prefix="radar-rdf-bench-") as scratch:
        bench = Bench(Path(scratch))
        bench.row("Measure", "Result", "Target", "From")
        bench.row(*["---"] * 4)
        for name in parser.parse_args().part or PARTS:
            PARTS[name](bench)

"""Pages and OAI-PMH lists, asked for one after another over one connection."""

import random
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from lxml import etree

from benchmarks.corpus import SEED, doi
from benchmarks.measuring import PYTHON, RADAR_RDF, Bench, run

_ROUNDS = 9
_PER_ROUND = 100


@contextmanager
def serving(*command: str | Path) -> Iterator[HTTPConnection]:
    with tempfile.NamedTemporaryFile("r") as log, open(log.name, "w") as stderr:  # noqa: PTH123
        process = subprocess.Popen(command, stderr=stderr)  # noqa: S603
        try:
            while not (port := re.search(r"serving at .*:(\d+)/", Path(log.name).read_text())):
                if process.poll() is not None:
                    raise RuntimeError(log.read())
                time.sleep(0.01)
            with closing(HTTPConnection("127.0.0.1", int(port[1]))) as connection:
                yield connection
        finally:
            process.terminate()
            process.wait()


def _seconds(connection: HTTPConnection, paths: list[str]) -> float:
    start = time.perf_counter()
    for path in paths:
        connection.request("GET", path)
        reply = connection.getresponse()
        reply.read()
        if reply.status != HTTPStatus.OK:
            raise RuntimeError(f"{path}: {reply.status}")
    return time.perf_counter() - start


def _harvest(connection: HTTPConnection, size: int) -> float:
    """With a harvester's parsing of each page."""
    start, asked, records = time.perf_counter(), {"metadataPrefix": "oai_dc"}, 0
    while all(asked.values()):
        connection.request("GET", f"/oai?{urlencode({'verb': 'ListRecords', **asked})}")
        page = etree.fromstring(connection.getresponse().read())
        records += len(page.findall("*/{*}record/{*}metadata"))
        asked = {"resumptionToken": page.findtext("*/{*}resumptionToken") or ""}
    if records != size:
        raise RuntimeError(f"the harvest gave {records} of {size} records")
    return time.perf_counter() - start


def measure_oai(bench: Bench, size: int = 10_000) -> None:
    output, records = bench.scratch / "oai_dc", bench.folder(size, faulty=False)
    convert = (
        "convert",
        records,
        "--to",
        "oai_dc",
        "--no-validate",
        "--jobs",
        "1",
        "-o",
        f"{output}/",
    )
    harvests, conversions = [], []
    with serving(*RADAR_RDF, "serve", "--port", "0", "--store", bench.store(size)) as server:
        for _ in range(2):
            harvests.append(_harvest(server, size))
            server.close()  # before the server does, while it is idle
            conversions.append(run(*RADAR_RDF, *convert).seconds)
            shutil.rmtree(output)
    what = "A full harvest of `oai_dc` / `convert --to oai_dc --no-validate`"
    bench.ratio(what, min(harvests), min(conversions), "≤ 1.5")


def measure(bench: Bench) -> None:
    chance = random.Random(SEED)  # noqa: S311
    count = (_ROUNDS + 1) * _PER_ROUND

    def pages(size: int) -> list[str]:
        return [f"/datasets/{doi(number)}" for number in chance.sample(range(size), count)]

    # The thousand commonest words, once each. The first are in nearly every record.
    words = chance.sample(bench.corpus.words[:count], count)
    searches = [f"/datasets?{urlencode({'q': word, 'type': 'Dataset'})}" for word in words]
    with ExitStack() as stack:
        small, large = (
            stack.enter_context(
                serving(*RADAR_RDF, "serve", "--port", "0", "--store", bench.store(size))
            )
            for size in (1000, 10_000)
        )
        empty = stack.enter_context(serving(PYTHON, "-m", "benchmarks.empty_site"))
        visited = pages(10_000)
        loads = [
            (empty, ["/"] * count),
            (small, pages(1000)),
            (large, visited),
            (large, visited),
            (large, searches),
        ]
        rounds = [
            [_seconds(server, paths[start : start + _PER_ROUND]) for server, paths in loads]
            for start in range(0, count, _PER_ROUND)
        ]
    warm = zip(*rounds[1:], strict=True)
    nothing, few, many, again, search = (1000 * sum(times) / (count - _PER_ROUND) for times in warm)
    bench.ratio("A landing page, first visit / an empty Flask route", many, nothing, "≤ 5", "ms")
    bench.ratio("The same, on a later visit", again, nothing, "≤ 5", "ms")
    bench.ratio("A first visit, 10,000 / 1,000 records", many, few, "≤ 1.5", "ms")
    bench.ratio("A search with facets / a first visit", search, many, "≤ 10", "ms")
    bench.ratio("The same / a later visit", search, again, "≤ 10", "ms")

"""Outside SPARQL servers on loopback: two real ones, and one that misbehaves to order."""

import shutil
import socket
import subprocess
import sysconfig
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qs

import pytest

from radar_rdf.model.terms import RDF, iri, literal
from radar_rdf.store import changelog
from tests.commands import invoke
from tests.servers import fetch

USER, PASSWORD = "keeper", "s3cret-of-the-test"
CREDENTIALS = {"RADAR_RDF_SPARQL_USER": USER, "RADAR_RDF_SPARQL_PASSWORD": PASSWORD}
VIRTUOSO_ROWS = 1000

_VIRTUOSO_INI = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:{sql}
DisableUnixSocket = 1
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:{http}
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = {rows}
; As in Debian's own settings. With it, Virtuoso can take a literal for an IRI.
MaxQueryCostEstimationTime = 400
"""


class Outside(NamedTuple):
    name: str
    query: str
    update: str
    auth: str = "basic"

    def settings(self, graph):
        return {"sparql_endpoint": self.query, "sparql_graph": graph}

    def sync(self, store, graph, *more):
        return invoke(
            *("sync", "--store", store, "--sparql-graph", graph, "--sparql-auth", self.auth),
            *("--sparql-endpoint", self.query, "--sparql-update-endpoint", self.update, *more),
            env=CREDENTIALS,
        )


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        return taken.getsockname()[1]


@contextmanager
def _running(command, folder, address):
    log = folder / "output"
    with (
        log.open("wb") as output,
        subprocess.Popen(command, cwd=folder, stdout=output, stderr=output) as process,
    ):
        try:
            for _ in range(1200):
                assert process.poll() is None, log.read_text()
                with suppress(OSError):
                    if fetch(address, query="ASK {}")[0] == 200:
                        break
                time.sleep(0.1)
            yield
        finally:
            process.kill()


@pytest.fixture(scope="session")
def oxigraph(tmp_path_factory):
    bind = f"127.0.0.1:{free_port()}"
    program = shutil.which("oxigraph", path=sysconfig.get_path("scripts"))
    server = Outside("oxigraph", f"http://{bind}/query", f"http://{bind}/update")
    command = [program, "serve", "--location", "data", "--bind", bind]
    with _running(command, tmp_path_factory.mktemp("oxigraph"), server.query):
        yield server


@pytest.fixture(scope="session")
def virtuoso(tmp_path_factory):
    if not shutil.which("virtuoso-t"):
        pytest.skip("Virtuoso is not installed: run .ci/install-programs")
    folder, sql, http = tmp_path_factory.mktemp("virtuoso"), free_port(), free_port()
    ini = _VIRTUOSO_INI.format(sql=sql, http=http, rows=VIRTUOSO_ROWS)
    (folder / "virtuoso.ini").write_text(ini)
    address = f"http://127.0.0.1:{http}/sparql"
    with _running(["virtuoso-t", "+foreground", "+configfile", "virtuoso.ini"], folder, address):
        account = f"USER_CREATE('{USER}', '{PASSWORD}'); GRANT SPARQL_UPDATE TO \"{USER}\";"
        isql = ["isql-vt", f"127.0.0.1:{sql}", "dba", "dba", f"EXEC={account}"]
        subprocess.run(isql, check=True, capture_output=True, timeout=60)
        yield Outside("virtuoso", address, f"{address}-auth", "digest")


@pytest.fixture(scope="session", params=["oxigraph", "virtuoso"])
def outside(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def small_ontology(monkeypatch):
    """In place of the real one, which Virtuoso takes seconds to load."""
    triples = [(iri("urn:x:term"), RDF.value, literal("urn:x:term"))]
    monkeypatch.setattr(changelog, "ontology", lambda: triples)
    return triples


class Received(NamedTuple):
    headers: dict
    body: bytes

    @property
    def form(self):
        return parse_qs(self.body.decode())


@contextmanager
def scripted(reply):
    """A server whose `reply(received)` yields the bytes to send. Gives its address and requests."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            requests.append(Received(dict(self.headers), body))
            with suppress(ConnectionError):
                for piece in reply(requests[-1]):
                    self.wfile.write(piece)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", requests
        finally:
            server.shutdown()


def http_reply(body, status=200, *headers):
    return "\r\n".join([f"HTTP/1.0 {status} Said", *headers, "", body]).encode()

"""The servers on loopback that a harvest and a sync are measured against."""

import shutil
import socket
import subprocess
import sysconfig
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import pyoxigraph

_PAGE = 20
_REPLY = """<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-02-01T00:00:00Z</responseDate><request/><{verb}>{content}</{verb}></OAI-PMH>"""
_RECORD = """<record><header><identifier>{}</identifier><datestamp>2026-01-01T00:00:00Z</datestamp>
</header><metadata>{}</metadata></record>"""
_OTHER_VERBS = {
    "Identify": "<granularity>YYYY-MM-DDThh:mm:ssZ</granularity>",
    "ListMetadataFormats": "<metadataFormat><metadataPrefix>radar</metadataPrefix></metadataFormat>",
}
_N_TRIPLES = pyoxigraph.RdfFormat.N_TRIPLES


@contextmanager
def oai_pmh(records: dict[str, bytes]) -> Iterator[str]:
    """All its records have one datestamp, so every list has them all."""
    listed = [_RECORD.format(name, source.decode()) for name, source in records.items()]

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            asked = dict(parse_qsl(urlsplit(self.path).query))
            end = int(asked.get("resumptionToken", 0)) + _PAGE
            token = f"<resumptionToken>{end if end < len(listed) else ''}</resumptionToken>"
            content = _OTHER_VERBS.get(asked["verb"], "".join(listed[end - _PAGE : end]) + token)
            with suppress(ConnectionError):
                self.send_response_only(200)
                self.end_headers()
                self.wfile.write(_REPLY.format(verb=asked["verb"], content=content).encode())

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/oai"
        finally:
            server.shutdown()


@contextmanager
def oxigraph(folder: Path) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as taken:
        bind = f"127.0.0.1:{taken.getsockname()[1]}"
    program = shutil.which("oxigraph", path=sysconfig.get_path("scripts")) or "oxigraph"
    command = (program, "serve", "--location", folder / "oxigraph", "--bind", bind)
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:  # noqa: S603
        try:
            while process.poll() is None:
                with suppress(OSError):
                    graph(f"http://{bind}", None)
                    break
                time.sleep(0.05)
            yield f"http://{bind}"
        finally:
            process.kill()


def graph(server: str, name: str | None) -> set[pyoxigraph.Triple]:
    """One graph's triples, or those of all."""
    query = f"CONSTRUCT {{ ?s ?p ?o }} {{ GRAPH {f'<{name}>' if name else '?g'} {{ ?s ?p ?o }} }}"
    reply = _post(f"{server}/query", "application/sparql-query", query.encode())
    return {quad.triple for quad in pyoxigraph.parse(reply, _N_TRIPLES)}


def hold_only(server: str, name: str, triples: Iterable[pyoxigraph.Triple]) -> None:
    _post(f"{server}/update", "application/sparql-update", b"DROP ALL")
    body = pyoxigraph.serialize(triples, format=_N_TRIPLES) or b""
    _post(f"{server}/store?{urlencode({'graph': name})}", _N_TRIPLES.media_type, body)


def _post(address: str, media_type: str, body: bytes) -> bytes:
    headers = {"Content-Type": media_type, "Accept": _N_TRIPLES.media_type}
    with build_opener(ProxyHandler({})).open(Request(address, body, headers)) as reply:  # noqa: S310 - our own
        content: bytes = reply.read()
    return content

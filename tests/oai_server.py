"""An OAI-PMH server on loopback, with a clock of its own and faults to order."""

import threading
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

from tests.samples import dataset, oai_record, oai_reply, tag

PAGE = 2


class Held(NamedTuple):
    metadata: str | None
    datestamp: str
    set_spec: str


class OaiServer:
    def __init__(self):
        self.now = datetime(2021, 3, 4, 12, tzinfo=UTC)
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.held = {}
        self.requests = []
        self.replies = []
        self.epoch = "0"
        """Tokens of another epoch have expired."""
        self.interfere = lambda _arguments, _handler: False
        """Gives True if it has answered in the server's place."""
        self.closing = threading.Event()
        self._http = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._http.oai = self
        self.url = f"http://127.0.0.1:{self._http.server_port}/oai"
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self.closing.set()
        self._http.shutdown()
        self._http.server_close()

    def put(self, identifier, metadata, set_spec="all"):
        """With no metadata, it is deleted. A day passes."""
        self.held[identifier] = Held(metadata, self._stamp(), set_spec)
        self.now += timedelta(days=1)

    def add(self, names, set_spec="all"):
        for name in names:
            self.put(f"10.5072/{name}", dataset(name), set_spec)

    def asked(self, verb):
        return [arguments for arguments in self.requests if arguments["verb"] == verb]

    def answer(self, arguments):
        verbs = {"Identify": self._identify, "GetRecord": self._get_record}
        content = verbs.get(arguments["verb"], self._list)(arguments)
        self.replies.append(oai_reply(content, self.now.strftime("%Y-%m-%dT%H:%M:%SZ")))
        return self.replies[-1]

    def _stamp(self):
        return self.now.strftime("%Y-%m-%dT%H:%M:%SZ")[: len(self.granularity)]

    def _identify(self, _arguments):
        facts = {
            "repositoryName": "Test",
            "baseURL": self.url,
            "protocolVersion": "2.0",
            "adminEmail": "admin@example.org",
            "earliestDatestamp": "2021-01-01",
            "deletedRecord": "persistent",
            "granularity": self.granularity,
        }
        return tag("Identify", "".join(tag(*fact) for fact in facts.items()))

    def _get_record(self, arguments):
        if arguments["identifier"] not in self.held:
            return tag("error", code="idDoesNotExist")
        return tag("GetRecord", self._record(arguments["identifier"]))

    def _record(self, identifier):
        return oai_record(identifier, *self.held[identifier][:2])

    def _header(self, identifier):
        record = self._record(identifier)
        return record[len("<record>") : record.index("</header>") + len("</header>")]

    def _list(self, arguments):
        verb = arguments["verb"]
        if token := arguments.get("resumptionToken"):
            if len(arguments) > 2:
                return tag("error", code="badArgument")
            arguments = dict(part.split("=") for part in token.split("@@"))
            if arguments.pop("epoch") != self.epoch:
                return tag("error", code="badResumptionToken")
        elif len(arguments.get("from", "")) > len(self.granularity):
            return tag("error", code="badArgument")
        found = [
            identifier
            for identifier, held in sorted(self.held.items())
            if held.datestamp >= arguments.get("from", "")
            and arguments.get("set", held.set_spec) == held.set_spec
            and identifier > arguments.get("mark", "")
        ]
        if not found:
            return tag("error", code="noRecordsMatch")
        entries = map(self._record if verb == "ListRecords" else self._header, found[:PAGE])
        token = ""
        if len(found) > PAGE:
            state = arguments | {"mark": found[PAGE - 1], "epoch": self.epoch}
            token = "@@".join(f"{name}={value}" for name, value in state.items())
        return tag(verb, "".join(entries) + tag("resumptionToken", escape(token)))


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server.oai
        arguments = dict(parse_qsl(urlsplit(self.path).query))
        server.requests.append(arguments)
        with suppress(ConnectionError):
            if not server.interfere(arguments, self):
                self.reply(200, server.answer(arguments))

    def reply(self, status, body=b"", headers=None):
        self.send_response_only(status)
        for name, value in ({"Content-Length": len(body)} | (headers or {})).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)
        return True

    def log_message(self, *_arguments):
        pass

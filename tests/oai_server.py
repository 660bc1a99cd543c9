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
        self.page = PAGE
        self.prefixes = ["oai_dc", "datacite", "radar"]
        self.total = lambda length: length
        """Gives the completeListSize, or None."""
        self.outage = False
        """As with RADAR's provider, it then answers as if it had no records."""
        self.unloadable = set()
        """Records that count in a list's total, but are not sent."""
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

    def put(self, identifier, metadata, set_spec="all", then=timedelta(days=1)):
        """With no metadata, it is deleted. `then` is the time that passes."""
        self.held[identifier] = Held(metadata, self._stamp(), set_spec)
        self.now += then

    def add(self, names, set_spec="all"):
        for name in names:
            self.put(f"10.5072/{name}", dataset(name), set_spec)

    def amend(self, identifier, **fields):
        """A change that does not move the datestamp."""
        self.held[identifier] = self.held[identifier]._replace(**fields)

    def asked(self, verb):
        return [arguments for arguments in self.requests if arguments["verb"] == verb]

    def answer(self, arguments):
        verbs = {
            "Identify": self._identify,
            "GetRecord": self._get_record,
            "ListMetadataFormats": self._formats,
        }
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

    def _formats(self, _arguments):
        rest = tag("schema", "https://example.org/any.xsd") + tag("metadataNamespace", "urn:any")
        formats = (
            tag("metadataFormat", tag("metadataPrefix", name) + rest) for name in self.prefixes
        )
        return tag("ListMetadataFormats", "".join(formats))

    def _get_record(self, arguments):
        if self.outage or arguments["identifier"] not in self.held.keys() - self.unloadable:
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
            if arguments.pop("epoch") != self.epoch or self.outage:
                return tag("error", code="badResumptionToken")
        elif len(arguments.get("from", "")) > len(self.granularity):
            return tag("error", code="badArgument")
        listed = sorted(
            self._place(identifier)
            for identifier, held in self.held.items()
            if held.datestamp >= arguments.get("from", "")
            and arguments.get("set", held.set_spec) == held.set_spec
        )
        # As with RADAR's provider, a page starts after the place that the mark has now.
        after = self._place(arguments["mark"]) if token else ()
        found = [place[1] for place in listed if place > after and place[1] not in self.unloadable]
        if self.outage or not (found or token):
            return tag("error", code="noRecordsMatch")
        page = found[: self.page]
        entries = "".join(map(self._record if verb == "ListRecords" else self._header, page))
        token = ""
        if len(found) > self.page:
            state = arguments | {"mark": page[-1], "epoch": self.epoch}
            token = "@@".join(f"{name}={value}" for name, value in state.items())
        total = self.total(len(listed))
        size = {} if total is None else {"completeListSize": str(total)}
        return tag(verb, entries + tag("resumptionToken", escape(token), **size))

    def _place(self, identifier):
        return self.held[identifier].datestamp, identifier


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

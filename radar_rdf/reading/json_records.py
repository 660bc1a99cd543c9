"""A JSON document to the records in it. No finding here quotes the text, which may be private."""

import json
import re
from collections.abc import Iterator

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter, printable, quoted
from radar_rdf.model.json_tree import JsonForm, Kind, Node
from radar_rdf.model.record import Record
from radar_rdf.reading import limits, syntaxes
from radar_rdf.reading.compression import inner_suffix
from radar_rdf.reading.decoding import decode_unquoted, signature
from radar_rdf.reading.elements import read_into
from radar_rdf.schemas.datacite.json_form import DataCiteJson
from radar_rdf.schemas.radar.json_form import RadarJson

SNIFFED_BYTES = 65536

_FORMS: tuple[type[JsonForm], ...] = (RadarJson, DataCiteJson)
_MALFORMED = "malformed-json"
_START = re.compile(r"\s*[{\[]")
_MARK = re.compile(rf"""["']({"|".join(key for form in _FORMS for key in form.marks)})["']\s*:""")
_TOKEN = re.compile(rf'{syntaxes.JSON_STRING.pattern}|[{{}}\[\]]|[^\s,:{{}}\[\]"]+', re.DOTALL)
_LITERALS = {"null": Kind.NULL, "true": Kind.BOOLEAN, "false": Kind.BOOLEAN}
_ERROR_KEYS = ("status", "error", "exception", "title", "message", "detail", "error_description")
_ADDRESS = re.compile(r"[^\s@]{1,64}@[^\s@]+")
_KEYS_NAMED = 5


def is_json(name: str, data: bytes) -> bool:
    """Whether it starts as JSON does, and is not RDF."""
    if data.startswith(b"<"):  # in any encoding that may follow
        return False
    head = _head(data)
    if not _START.match(head):
        return inner_suffix(name) == ".json" and head.lstrip().startswith(("//", "/*", "```"))
    return not syntaxes.syntax_of(name, data) or (
        '"@context"' not in head and mentions_a_record(data)
    )


def mentions_a_record(data: bytes) -> bool:
    """Whether it has keys that are typical of one, however broken it is."""
    found = set(_MARK.findall(_head(data)))
    return len(found) > 1 or RadarJson.metadata_key in found


def _head(data: bytes) -> str:
    return data[:SNIFFED_BYTES].decode(signature(data) or "latin-1", "replace").lstrip("\ufeff")


def read_records(
    data: bytes,
    reporter: Reporter,
    version: str | None,
    *,
    line: int | None = None,
    is_stored: bool = False,
) -> Iterator[Record | Finding]:
    """`line` is for one line of JSON Lines. One bad record of a list costs only itself."""
    if len(data) > limits.DOCUMENT_BYTES and not is_stored:
        message = limits.too_many_bytes("the line" if line else "the file", limits.DOCUMENT_BYTES)
        raise reporter.refusal(limits.RULE, line, message)
    text = decode_unquoted(data, reporter, line or 1)
    if not is_stored:
        syntaxes.check_json_values(text, reporter, line)
    root = _Parser(text, reporter, line or 1).parse()
    nodes = list(_entries(root))
    forms = [next((form for form in _FORMS if form.recognises(node)), None) for node in nodes]
    if not any(forms):
        raise _foreign(nodes[0] if nodes else root, reporter, is_empty=not nodes)
    for node, form in zip(nodes, forms, strict=True):
        if form is None:
            yield _foreign(node, reporter).finding
            continue
        own_reporter = reporter.fork()
        record, element = form(text, own_reporter).start(node, version)
        read_into(record, element, own_reporter)
        yield record


def _entries(node: Node) -> Iterator[Node]:
    """Both APIs put what was asked for under "data"."""
    if node.kind is Kind.LIST:
        for item in node.items:
            yield from _entries(item)
    elif node.get("data").kind in (Kind.LIST, Kind.OBJECT) and not any(
        form.recognises(node) for form in _FORMS
    ):
        yield from _entries(node.get("data"))
    else:
        yield node


def _foreign(node: Node, reporter: Reporter, *, is_empty: bool = False) -> ReadError:
    if is_empty:
        message = "this JSON is a list with no record in it"
    elif error := _error_in(node):
        message = f"this JSON is an error reply: {error}"
    else:
        keys = [quoted(printable(key)) for key in list(node.members)[:_KEYS_NAMED]]
        more = " and more" * (len(node.members) > _KEYS_NAMED)
        what = f"has the keys {', '.join(keys)}{more}" if keys else f"is {node.kind}"
        message = f"this JSON is no RADAR or DataCite record: it {what}"
    return reporter.refusal(NOT_A_RECORD, node.line, message)


def _error_in(node: Node) -> str:
    if not (
        node.members.keys() & {"errors", "error", "exception"}
        or {"status", "message"} <= node.members.keys()
    ):
        return ""
    [error, *_] = (
        *node.get("errors").as_list(),
        node.get("error") if node.get("error").members else node,
    )
    said = filter(None, [error.text, *(error.get(key).text for key in _ERROR_KEYS)])
    return ", ".join(quoted(printable(_ADDRESS.sub("…", text[:1000]))) for text in said)


class _Parser:
    """The library judges the syntax, but tells no positions. So its tokens are then walked again."""

    def __init__(self, text: str, reporter: Reporter, first_line: int) -> None:
        self._text, self._reporter = text, reporter
        self._line, self._position = first_line, 0
        self._tokens = _TOKEN.finditer(text)

    def parse(self) -> Node:
        try:
            json.loads(self._text, parse_int=str, parse_float=str)
        except RecursionError:
            syntaxes.check_json_depth(self._text, self._reporter, self._line)
            raise
        except json.JSONDecodeError as error:
            self._line += error.lineno - 1
            raise self._malformed(_cause(error)) from None
        return self._node(next(self._tokens), 1)

    def _malformed(self, cause: str) -> ReadError:
        return self._reporter.refusal(_MALFORMED, self._line, f"the JSON is malformed: {cause}")

    def _node(self, token: re.Match[str], depth: int) -> Node:
        written, (start, end) = token[0], token.span()
        self._line += self._text.count("\n", self._position, start)
        line, self._position = self._line, end
        if written[0] == '"':
            return Node(Kind.TEXT, line, _unescaped(written), start=start, end=end)
        if written not in "{[":
            if written in ("NaN", "Infinity", "-Infinity"):
                raise self._malformed(
                    f"{written} is no JSON value: write null, or leave the key out"
                )
            kind = _LITERALS.get(written, Kind.NUMBER)
            return Node(kind, line, "" if kind is Kind.NULL else written, start=start, end=end)
        if depth > limits.DEPTH:
            raise self._reporter.refusal(
                limits.RULE, line, f"it is nested more than {limits.DEPTH} deep"
            )
        items: list[Node] = []
        members: dict[str, Node] = {}
        while (token := next(self._tokens))[0] not in "}]":
            if written == "[":
                items.append(self._node(token, depth + 1))
            elif (key := _unescaped(token[0])) in members:
                self._node(token, depth)  # to reach its line
                raise self._malformed(
                    f"the key {quoted(printable(key))} is given twice in one object, first on line {members[key].line}"
                )
            else:
                members[key] = self._node(next(self._tokens), depth + 1)
        kind = Kind.LIST if written == "[" else Kind.OBJECT
        return Node(kind, line, "", members, items, start, token.end())


def _unescaped(string: str) -> str:
    return str(json.loads(string)) if "\\" in string else string[1:-1]


def _cause(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].strip()
    if not rest or (rest[0] == '"' and syntaxes.JSON_STRING.fullmatch(rest) and rest[-1] != '"'):
        return "it is cut short"
    if rest[0] in "}]" and before.endswith(","):
        cause = f"a comma stands before {rest[0]}"
    elif rest.startswith(("//", "/*", "#")):
        cause = "JSON has no comments"
    elif rest.startswith("```"):
        cause = "remove the lines of Markdown around it"
    elif rest[0] == "{" and before.endswith("}") and before.count("{") == before.count("}"):
        cause = "a second value follows the first: put them in a list, or each on one line"
    else:
        cause = (error.msg[0].lower() + error.msg[1:]).removesuffix(" at").removesuffix(" starting")
    return f"{cause} (column {error.colno})"

"""The RDF syntaxes to triples. Nothing that a document names is fetched."""

import json
import re
from contextlib import suppress
from itertools import islice

import pyoxigraph
from pyoxigraph import RdfFormat

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Reporter, SourceText
from radar_rdf.model.terms import XSD, Term, Triple, iri, is_literal, literal
from radar_rdf.reading import limits, lines, xml
from radar_rdf.reading.compression import inner_suffix
from radar_rdf.reading.decoding import decode, signature

# N-Triples is a subset of Turtle, and the syntaxes with named graphs are tried where that fails.
EXTENSIONS = {
    ".ttl": RdfFormat.TURTLE,
    ".nt": RdfFormat.TURTLE,
    ".trig": RdfFormat.TURTLE,
    ".nq": RdfFormat.TURTLE,
    ".jsonld": RdfFormat.JSON_LD,
    ".rdf": RdfFormat.RDF_XML,
}

_WITH_GRAPHS = (RdfFormat.TRIG, RdfFormat.N_QUADS)
_SNIFFED_BYTES = 65536
_COUNTED_FIRST_BYTES = 4 * 2**20
# A relative IRI must mean the same wherever the file lies.
_BASE = "file:///"
# Deeply nested, they overflow the parser's stack before it gives the first.
_MOST_TRIPLE_TERMS = 1000
_NO_TRIPLE_TERMS = "the triple terms of RDF 1.2 are not read"
_XML_ROOT = r"(?>\s|<!--.*?-->|<\?.*?\?>)*+<"
_TURTLE_START = (
    r"@prefix|@base|(?i:prefix\s+[\w.-]*:|base\s*<|graph\s*<)|_:|\[\s*(?:]\s*)?(?:a\s|<)"
    r"|<[A-Za-z][\w+.-]*:[^\s<>]*[/:#][^\s<>]+>"  # an IRI that can't be an XML tag
    r"|<[^\s<>]*> <[^\s<>]*> [^\n]* \.\r?\n"
)
_STARTS = [
    (re.compile(pattern, re.DOTALL), syntax)
    for pattern, syntax in (
        (rf"(?>\s|#[^\r\n]*)*+(?:{_TURTLE_START})", RdfFormat.TURTLE),
        (r'\s*(?:\[\s*)?\{.*?"@(?:context|graph|id|type)"', RdfFormat.JSON_LD),
        (
            rf"{_XML_ROOT}(?:(?:[\w.-]+:)?RDF\s|[^>]*rdf:about(?<=\srdf:about)\s*=)",
            RdfFormat.RDF_XML,
        ),
        (rf"{_XML_ROOT}(?:[\w.-]+:)?radar(?:Dataset|File)\b", None),
    )
]
JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_JSON_NESTING = re.compile(JSON_STRING.pattern + r"|([{\[])|([}\]])", re.DOTALL)


def syntax_of(name: str, data: bytes) -> RdfFormat | None:
    """None for what is not RDF. How a document starts counts for more than its name."""
    head = data[:_SNIFFED_BYTES].decode(signature(data) or "utf-8", "replace").lstrip("\ufeff")
    by_content = (syntax for start, syntax in _STARTS if start.match(head))
    return next(by_content, EXTENSIONS.get(inner_suffix(name)))


def parse(
    data: bytes, syntax: RdfFormat, reporter: Reporter, *, is_stored: bool = False
) -> dict[Triple, int]:
    """Each triple once, in the document's order, with its line or 0. Named graphs are merged."""
    source = _prepared(data, syntax, reporter, is_stored=is_stored)
    text = source.decode(errors="replace")
    reporter.source_text = SourceText(text)
    refusals = []
    for tried in (syntax, *(_WITH_GRAPHS if syntax == RdfFormat.TURTLE else ())):
        if len(source) > _COUNTED_FIRST_BYTES and not is_stored:
            _check_count(source, tried, reporter)
        stream = lines.LineByLine(source)
        try:
            found = _statements(stream, tried, reporter, is_stored=is_stored)
        except SyntaxError as error:
            # The RDF/XML parser names no line, but it reads no further than the fault.
            line = stream.line_reached() if tried == RdfFormat.RDF_XML else error.lineno
            refusals.append(_refusal(error, line, source, tried, reporter))
        else:
            return lines.in_json_ld(list(found), text) if tried == RdfFormat.JSON_LD else found
    raise max(refusals, key=lambda refusal: refusal.finding.line or 0)


def _check_count(source: bytes, syntax: RdfFormat, reporter: Reporter) -> None:
    """Counting takes a fraction of the time of reading, so a large file is refused sooner."""
    with suppress(SyntaxError):  # for the reading to report, with its line
        statements = pyoxigraph.parse(source, syntax, base_iri=_BASE)
        if next(islice(statements, limits.STATEMENTS, None), None) is not None:
            raise _too_many(limits.STATEMENTS, "statements", reporter)


def _statements(
    stream: lines.LineByLine, syntax: RdfFormat, reporter: Reporter, *, is_stored: bool
) -> dict[Triple, int]:
    labels: dict[str, Term] = {}

    def term(node: object) -> Term:
        if isinstance(node, pyoxigraph.NamedNode):
            return iri(node.value)
        if isinstance(node, pyoxigraph.BlankNode):  # the parser's own labels are random
            return labels.setdefault(node.value, f"_:b{len(labels) + 1}")
        if not isinstance(node, pyoxigraph.Literal):
            raise reporter.refusal("malformed-rdf", None, _NO_TRIPLE_TERMS)
        if node.language:
            return f"{literal(node.value)}@{node.language}"
        datatype = iri(node.datatype.value)
        return literal(node.value, None if datatype == XSD.string else datatype)

    found: dict[Triple, int] = {}
    # JSON-LD's parser reads ahead, so single lines would only slow it down.
    source = stream.getvalue() if syntax == RdfFormat.JSON_LD else stream
    characters = 0
    for number, quad in enumerate(pyoxigraph.parse(source, syntax, base_iri=_BASE), 1):
        triple = term(quad.subject), term(quad.predicate), term(quad.object)
        characters += len(triple[0]) + len(triple[1]) + len(triple[2])
        if number > limits.STATEMENTS and not is_stored:
            raise _too_many(limits.STATEMENTS, "statements", reporter)
        if characters > limits.STATEMENT_CHARACTERS and not is_stored:  # a prefix can be long
            message = limits.too_many_bytes("the file as N-Triples", limits.STATEMENT_CHARACTERS)
            raise reporter.refusal(limits.RULE, None, message)
        found.setdefault(triple, stream.line_reached(is_text=is_literal(triple[2])))
    return found


def _prepared(data: bytes, syntax: RdfFormat, reporter: Reporter, *, is_stored: bool) -> bytes:
    """The document as UTF-8, once it is known to be safe to parse. What is stored is N-Triples."""
    if syntax == RdfFormat.RDF_XML:
        xml.check(data, reporter)  # which refuses a DOCTYPE, and so every entity
        text = decode(data, Reporter(reporter.file))
        return re.sub(r"<\?xml\s[^>]*>", lambda m: "\n" * m[0].count("\n"), text, count=1).encode()
    if len(data) > limits.DOCUMENT_BYTES and not is_stored:
        message = limits.too_many_bytes("the file", limits.DOCUMENT_BYTES)
        raise reporter.refusal(limits.RULE, None, message)
    text = decode(data, reporter)
    if not text.strip():
        raise reporter.refusal("empty-file", None, "the file is empty")
    if syntax == RdfFormat.JSON_LD:
        check_json_values(text, reporter)
        check_json_depth(text, reporter)
    elif text.count("<<(") > _MOST_TRIPLE_TERMS:
        raise reporter.refusal("malformed-rdf", None, _NO_TRIPLE_TERMS)
    # Decoding changes line ends, which a long string in Turtle keeps.
    return text.encode() if signature(data) or b"\r" not in data else data


def check_json_values(text: str, reporter: Reporter, line: int | None = None) -> None:
    """The parser holds a whole object before it gives a statement."""

    def values(json_text: str) -> int:
        return sum(map(json_text.count, ",[{"))

    if values(text) <= limits.JSON_VALUES:
        return
    outside_strings, strings = JSON_STRING.subn("", text, count=2 * limits.JSON_VALUES + 1)
    if max(values(outside_strings), (strings + 1) // 2) > limits.JSON_VALUES:
        raise _too_many(limits.JSON_VALUES, "JSON values", reporter, line)


def _too_many(limit: int, parts: str, reporter: Reporter, line: int | None = None) -> ReadError:
    message = limits.too_many("the line" if line else "the file", limit, parts)
    return reporter.refusal(limits.RULE, line, f"{message}: split it")


def check_json_depth(text: str, reporter: Reporter, first_line: int = 1) -> None:
    """The parser's time grows with the square of the depth."""
    depth = 0
    for token in _JSON_NESTING.finditer(text):
        depth += bool(token[1]) - bool(token[2])
        if depth > limits.DEPTH:
            line = text.count("\n", 0, token.start()) + first_line
            raise reporter.refusal(limits.RULE, line, f"it is nested more than {limits.DEPTH} deep")


def _refusal(
    error: SyntaxError, line: int | None, source: bytes, syntax: RdfFormat, reporter: Reporter
) -> ReadError:
    if syntax == RdfFormat.JSON_LD and _names_a_context(source):
        message = "the JSON-LD names a remote context, which is never fetched: put it in the file"
        return reporter.refusal("remote-context", None, message)
    cause = re.sub(r"^Parser error (?:at|between) line [^:]*: ", "", error.msg)
    return reporter.refusal("malformed-rdf", line, f"the {syntax.name} is malformed: {cause}")


def _names_a_context(source: bytes) -> bool:
    contexts: list[object] = []

    def note(node: dict[str, object]) -> None:
        for given in (node.get("@context"), node.get("@import")):
            contexts.extend(given if isinstance(given, list) else [given])

    with suppress(ValueError):
        json.loads(source, object_hook=note)
    return any(isinstance(context, str) for context in contexts)

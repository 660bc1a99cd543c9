"""Triples to the four RDF syntaxes. The same triples give the same bytes."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import Any

import pyoxigraph

from radar_rdf.model import terms
from radar_rdf.model.terms import PREFIXES, RDF, Term, Triple, datatype_of, language_of, text_of

_ALL_PREFIXES = {prefix: namespace.base for prefix, namespace in PREFIXES.items()}
_GRAPH_START = b'\n  "@graph": ['
_RDFXML_END = b"</rdf:RDF>\n"


def ntriples(triples: list[Triple]) -> bytes:
    return terms.ntriples(triples).encode()


def turtle(triples: list[Triple]) -> bytes:
    lines = terms.ntriples(triples)
    document = _serialise(lines, pyoxigraph.RdfFormat.TURTLE, _prefixes_in(lines))
    # Line breaks inside text are escaped, so a line that is not indented starts a statement.
    prefixes, *statements = re.split(rb"\n(?=[^@\t])", document)
    return b"\n\n".join([b"\n".join(sorted(prefixes.splitlines())), *statements])


def rdfxml(triples: list[Triple]) -> bytes:
    # With every prefix, all documents start alike and so can be joined.
    document = _serialise(terms.ntriples(triples), pyoxigraph.RdfFormat.RDF_XML, _ALL_PREFIXES)
    # Oxigraph writes a carriage return bare, and an XML parser would turn it into a line feed.
    return document.replace(b"\r", b"&#13;") + b"\n"


def jsonld(triples: list[Triple]) -> bytes:
    """Flattened JSON-LD with an inline context."""
    nodes: dict[Term, dict[str, Any]] = {}
    for subject, predicate, value in triples:
        node = nodes.setdefault(subject, {"@id": text_of(subject)})
        if predicate == RDF.type:
            node.setdefault("@type", []).append(_name(value))
        else:
            node.setdefault(_name(predicate), []).append(_json_value(value))
    graph = [
        {key: values[0] if len(values) == 1 else values for key, values in node.items()}
        for node in nodes.values()
    ]
    return to_json({"@context": _prefixes_in(terms.ntriples(triples)), "@graph": graph})


def to_json(document: object) -> bytes:
    return json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n"


def join_lines(documents: Iterable[bytes]) -> Iterator[bytes]:
    """Turtle and N-Triples documents can simply follow one another."""
    return iter(documents)


def join_json(documents: Iterable[bytes]) -> Iterator[bytes]:
    """One document stays as it is; several become an array."""
    rest = iter(documents)
    start = list(islice(rest, 2))
    return json_array(chain(start, rest)) if len(start) > 1 else iter(start)


def json_array(documents: Iterable[bytes]) -> Iterator[bytes]:
    yield b"[\n"
    for place, document in enumerate(documents):
        yield b",\n" * bool(place) + document.rstrip()
    yield b"\n]\n"


def join_jsonld(documents: Iterable[bytes]) -> Iterator[bytes]:
    """Flattened documents become one, since each ``@graph`` of an array would be a named graph."""
    rest = iter(documents)
    start = list(islice(rest, 2))
    if len(start) <= 1 or _GRAPH_START not in start[0]:
        yield from join_json(chain(start, rest))
        return
    yield to_json({"@context": _ALL_PREFIXES}).removesuffix(b"\n}\n") + b"," + _GRAPH_START
    bodies = (one.partition(_GRAPH_START)[2].removesuffix(b"]\n}\n") for one in chain(start, rest))
    for place, nodes in enumerate(filter(None, bodies)):
        yield b"," * bool(place) + nodes.rstrip()
    yield b"\n  ]\n}\n"


def join_rdfxml(documents: Iterable[bytes]) -> Iterator[bytes]:
    started = False
    for document in documents:
        body = document.removesuffix(_RDFXML_END)
        yield body[body.index(b"\n\t") + 1 :] if started else body
        started = True
    if started:
        yield _RDFXML_END


def _serialise(lines: str, syntax: pyoxigraph.RdfFormat, prefixes: dict[str, str]) -> bytes:
    quads = pyoxigraph.parse(lines, pyoxigraph.RdfFormat.N_TRIPLES)
    return pyoxigraph.serialize(quads, format=syntax, prefixes=prefixes) or b""


def _prefixes_in(lines: str) -> dict[str, str]:
    return {prefix: base for prefix, base in _ALL_PREFIXES.items() if f"<{base}" in lines}


@lru_cache(maxsize=1024)
def _name(term: Term) -> str:
    return terms.compact(term) or text_of(term)


def _json_value(term: Term) -> str | dict[str, str]:
    if terms.is_iri(term):
        return {"@id": text_of(term)}
    if datatype := datatype_of(term):
        return {"@value": text_of(term), "@type": _name(datatype)}
    if language := language_of(term):
        return {"@value": text_of(term), "@language": language}
    return text_of(term)

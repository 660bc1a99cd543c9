"""Writes a query again for an outside server, so plainly that no parser can read it another way.

Parsers differ on where a comment ends, on when escapes are decoded and on which prefixes are built
in, and each difference could hide a keyword from the guard. So the copy has no comments, prefixed
names or FROM, one kind of string, and a space between tokens.
"""

import json
import re
from collections.abc import Iterator
from http import HTTPStatus
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import urljoin

import pyoxigraph

from radar_rdf.model import terms
from radar_rdf.model.findings import quoted
from radar_rdf.sparql import guard
from radar_rdf.sparql.queries import QueryError

_LETTER = r"\w\u00b7\u0300-\u036f\u203f\u2040"
_LOCAL = rf"(?:[{_LETTER}:-]|%[0-9A-Fa-f]{{2}}|\\[_~.!$&'()*+,;=/?#@%-])"
_STRING = "|".join(
    [
        *(rf"{q * 3}(?:{q}{{0,2}}(?:[^{q}\\]|\\.))*+{q * 3}" for q in "\"'"),
        *(rf"{q}(?:[^{q}\\\r\n]|\\.)*+{q}" for q in "\"'"),
    ]
)
# The terminals of SPARQL 1.1, section 19.8.
_TOKENS = {
    "blank": r"[ \t\r\n]+|#[^\r\n]*",
    "string": _STRING,
    "iri": r"<(?:[^<>\"{}|^`\\\x00-\x20]|\\[uU])*+>",
    "variable": rf"[?$][{_LETTER}]+|_:[{_LETTER}](?:\.*[{_LETTER}-])*",
    "name": rf"(?:[^\W\d_](?:\.*[{_LETTER}-])*+)?:(?:{_LOCAL}(?:\.*{_LOCAL})*+)?",
    "suffix": r"@[A-Za-z]+(?:-[A-Za-z0-9]+)*|\^\^",
    "number": r"[+-]?(?:[0-9]+\.[0-9]*[eE][+-]?[0-9]+|[0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]+)?)",
    "word": r"[A-Za-z][A-Za-z0-9_]*",
    "sign": r"&&|\|\||[!<>]=|[{}()\[\].,;*/|^?+!=<>-]",
    "stray": r".",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{rule})" for kind, rule in _TOKENS.items()), re.DOTALL)
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)", re.DOTALL)
_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):")
_RUN_CODE_IN_VIRTUOSO = ("bif", "sql")


class Rewritten(NamedTuple):
    text: str
    gives_graph: bool
    had_from: bool


class _Token(NamedTuple):
    kind: str
    text: str

    def is_word(self, *words: str) -> bool:
        return self.kind == "word" and self.text.upper() in words


_END = _Token("", "")


def rewrite(query: str) -> Rewritten:
    """Of a query that has passed the guard. The copy has to pass it as well."""
    kept, had_from = [_END], False
    tokens = _absolute(_tokens(query))
    for token in tokens:
        if token.is_word("FROM"):
            had_from = True
            if next(tokens, _END).is_word("NAMED"):
                next(tokens, _END)
        else:
            _check(kept[-1], token)
            kept.append(token)
    text = "".join(_gap(last, token) + token.text for last, token in pairwise(kept)).strip()
    try:
        guard.check(text)
    except QueryError:
        raise _refusal("this spelling of the query: put spaces between its words") from None
    gives_graph = any(token.is_word("CONSTRUCT", "DESCRIBE") for token in kept)
    return Rewritten(text, gives_graph, had_from)


def unambiguous(ntriples: str) -> str:
    """A server that decodes escapes before it parses would find one in a backslash and a "u"."""
    return re.sub(
        r"\\\\([uU]?)", lambda match: rf"\\\u{ord(match[1]):04X}" if match[1] else r"\\", ntriples
    )


def _tokens(query: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(query):
        kind, text = match.lastgroup or "", match[0]
        if kind == "string":
            quotes = 3 if text[:3] in ('"""', "'''") else 1
            yield _Token(kind, unambiguous(terms.literal(_unescaped(text[quotes:-quotes]))))
        elif kind != "blank":
            yield _Token(kind, text)


def _absolute(tokens: Iterator[_Token]) -> Iterator[_Token]:
    """Takes in the declarations, and gives each name as its whole IRI."""
    base, prefixes = guard.BASE, dict(guard.SUPPLIED_PREFIXES)

    def address(token: _Token) -> str:
        if token.kind == "name":
            prefix, _, local = token.text.partition(":")
            if prefix not in prefixes:
                raise _refusal(f"{quoted(token.text)}: put spaces between the query's words")
            return prefixes[prefix] + local.replace("\\", "")
        written = _unescaped(token.text[1:-1])
        if _SCHEME.match(written):
            return written
        return urljoin(base, written).removesuffix("#") + "#" * written.endswith("#")

    for token in tokens:
        if token.is_word("BASE"):
            base = address(next(tokens, _END))
        elif token.is_word("PREFIX"):
            name = next(tokens, _END).text.removesuffix(":")
            prefixes[name] = address(next(tokens, _END))
        elif token.kind in ("iri", "name"):
            yield _Token("iri", str(pyoxigraph.NamedNode(address(token))))
        else:
            yield token


def _check(last: _Token, token: _Token) -> None:
    if token.kind == "stray":
        raise _refusal(f"the character {quoted(token.text)} outside a string")
    if token.kind == "word" and re.search("service|from", token.text, re.IGNORECASE):
        raise _refusal(f"{quoted(token.text)}: put spaces between the query's words")
    if token.kind == "iri" and token.text[1:].partition(":")[0].lower() in _RUN_CODE_IN_VIRTUOSO:
        raise _refusal(f"{token.text}, which names a server's own function")
    if token.text == "(" and last.kind == "iri" and last.text not in terms.XSD:
        raise _refusal(f"a call of {last.text}, which is not a function of SPARQL")


def _gap(last: _Token, token: _Token) -> str:
    is_call = last.kind == "word" and token.text == "("  # Oxigraph refuses "COALESCE ("
    return "" if is_call or token.kind == "suffix" or last.text == "^^" else " "


def _unescaped(text: str) -> str:
    def character(match: re.Match[str]) -> str:
        code = match[1]
        if len(code) > 1:
            return chr(int(code[1:], 16))
        return str(json.loads(f'"{match[0]}"')) if code in "tbnrf" else code

    return _ESCAPE.sub(character, text)


def _refusal(what: str) -> QueryError:
    return QueryError(HTTPStatus.FORBIDDEN, f"the outside server is not sent {what}")

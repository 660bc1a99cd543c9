"""Lets through only queries that read, and that can't make a store connect anywhere.

No pattern can tell the keyword SERVICE from the same letters in a name, a string or a comment as
surely as the parser that will run the query. So that parser is asked, about a copy in which every
"service" has random letters put inside it. Names, strings and comments survive that; only the
keyword breaks. The copy can't hold the keyword, so trying it is safe.
"""

import re
import secrets
from http import HTTPStatus
from typing import NamedTuple

import pyoxigraph

from radar_rdf.model.findings import quoted
from radar_rdf.model.terms import PREFIXES
from radar_rdf.sparql.queries import Fault, Place, QueryError

READ_ONLY = "this endpoint only reads: updates are refused"
NO_SERVICE = "SERVICE is refused: this endpoint calls no other"

# This only words the refusal. It is the parser that refuses.
_LOOKS_LIKE_UPDATE = re.compile(
    r"(?>\s+|#[^\r\n]*|(?:PREFIX[^<]*|BASE\s*)<[^>]*>)*+"
    r"(?:INSERT|DELETE|LOAD|CLEAR|CREATE|DROP|COPY|MOVE|ADD|WITH)",
    re.IGNORECASE,
)
SUPPLIED_PREFIXES = {prefix: namespace.base for prefix, namespace in PREFIXES.items()}
BASE = "https://radar-rdf.invalid/"
"""For relative IRIs. It is not the site's address, so that the shell gives the same answers."""
_WORD = re.compile(r"[^ \t\r\n]+")
_LINE_BREAK = re.compile(r"\r\n?|\n")
_LONGER_THAN_ANY_KEYWORD = " " * 20
_EXCERPT_WIDTH = 100
_POSITION = re.compile(r"error at (\d+):(\d+)")
# Among the tokens that it expected, Oxigraph lists the rules of the grammar that were broken.
_BROKEN_RULE = re.compile(r"(?:expected(?: one of)?|,) ([A-Z][A-Za-z]*(?: [A-Za-z*]+){2,})")


def _spelled_any_way(word: str) -> str:
    """SPARQL lets any letter be written as a ``\\u`` or ``\\U`` escape."""
    return "".join(
        rf"(?:{letter}|\\u0*(?:{ord(letter):x}|{ord(letter.upper()):x}))" for letter in word
    )


_SERVICE = re.compile(f"({_spelled_any_way('ser')})({_spelled_any_way('vice')})", re.IGNORECASE)
_SERVICE_CLAUSE = re.compile(rf"{_SERVICE.pattern}(?:\s*silent)?", re.IGNORECASE)


def check(query: str) -> None:
    """Raises QueryError unless the text is a query with no SERVICE in it."""
    infix = secrets.token_hex(16)
    harmless = _SERVICE.sub(lambda match: match[1] + infix + match[2], query)
    if complaint(harmless) is None:
        return
    if _LOOKS_LIKE_UPDATE.match(query):
        raise QueryError(HTTPStatus.FORBIDDEN, READ_ONLY)
    # GRAPH has the same grammar as SERVICE, so with it only a true syntax error remains.
    if complaint(_SERVICE_CLAUSE.sub("GRAPH", query)) is None:
        raise QueryError(HTTPStatus.FORBIDDEN, NO_SERVICE)
    raise explained(query, harmless)


def complaint(query: str) -> str | None:
    """What the parser has against a text. It must hold no SERVICE, since it is also run."""
    try:
        # pyoxigraph can't parse without a store to run on.
        pyoxigraph.Store().query(query, base_iri=BASE, prefixes=SUPPLIED_PREFIXES)
    except SyntaxError as error:
        return " ".join(str(error).split())
    return None


def explained(query: str, harmless: str) -> QueryError:
    """The error for a faulty query. `harmless` is a copy, word for word, that is safe to parse.

    Oxigraph reports the end of the longest keyword that it tried, often some words past the
    fault. With wide gaps between the words, that position falls in the gap after the right one.
    """
    spaced = _WORD.sub(lambda word: word[0] + _LONGER_THAN_ANY_KEYWORD, harmless)
    said = complaint(spaced) or ""
    words = list(_WORD.finditer(query))
    position = _POSITION.match(said)
    if not position or not words:
        return QueryError(HTTPStatus.BAD_REQUEST, "this is not a SPARQL query")
    lines_before = spaced.split("\n")[: int(position[1]) - 1]
    offset = sum(len(line) + 1 for line in lines_before) + int(position[2]) - 1
    word = words[max(0, len(_WORD.findall(spaced[: offset + 1])) - 1)]

    rule = _BROKEN_RULE.search(said)
    if _has_unknown_prefix(word[0], query):
        kind = Fault.UNDECLARED_PREFIX
        fault = f"the prefix of {quoted(word[0])} is not declared"
    elif rule:
        kind = Fault.BROKEN_RULE
        fault = rule[1][0].lower() + rule[1][1:] if rule[1][1].islower() else rule[1]
    elif offset >= len(spaced):
        kind = Fault.EARLY_END
        fault = "the query ends too soon: a closing bracket or quote may be missing"
    else:
        kind = Fault.UNEXPECTED_WORD
        fault = f"{quoted(word[0])} is not expected here"
    before = _LINE_BREAK.split(query[: word.start()])
    place = Place(len(before), len(before[-1]) + 1, len(word[0]))
    message = f"line {place.line}, column {place.column}: {fault}"
    error = QueryError(HTTPStatus.BAD_REQUEST, message, place, _excerpt(query, place))
    error.fault = kind
    return error


class Marked(NamedTuple):
    """The line of a syntax error, split around the faulty word. A long line is cut."""

    before: str
    word: str
    after: str


def marked(query: str, place: Place) -> Marked:
    line, start = _LINE_BREAK.split(query)[place.line - 1], place.column - 1
    end = start + place.length
    return Marked(
        line[:start][-_EXCERPT_WIDTH:],
        line[start:end][:_EXCERPT_WIDTH],
        line[end:][:_EXCERPT_WIDTH],
    )


def _has_unknown_prefix(word: str, query: str) -> bool:
    outside_quotes = re.sub(r"""<[^>]*>|"[^"]*"|'[^']*'""", " ", word)
    used = re.findall(r"(?<![\w:?$-])([A-Za-z][\w-]*)?:", outside_quotes)
    declared = re.findall(r"(?i:PREFIX)\s*([\w-]*):", query)
    return not {*SUPPLIED_PREFIXES, *declared}.issuperset(used)


def _excerpt(query: str, place: Place) -> str:
    line = _LINE_BREAK.split(query)[place.line - 1].replace("\t", " ")
    start = max(0, place.column - _EXCERPT_WIDTH // 2) if len(line) > _EXCERPT_WIDTH else 0
    marks = " " * (place.column - 1 - start) + "^" * place.length
    return f"{line[start : start + _EXCERPT_WIDTH]}\n{marks[:_EXCERPT_WIDTH]}"

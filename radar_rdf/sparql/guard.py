"""Lets through only queries that read, and that can't make a store connect anywhere.

No pattern can tell the keyword SERVICE from the same letters in a name, a string or a comment as
surely as the parser that will run the query. So that parser is asked, about a copy in which every
"service" has random letters put inside it. Names, strings and comments survive that; only the
keyword breaks. The copy can't hold the keyword, so trying it is safe.
"""

import re
import secrets
from http import HTTPStatus

from radar_rdf.sparql import syntax
from radar_rdf.sparql.queries import QueryError

READ_ONLY = "this endpoint only reads: updates are refused"
NO_SERVICE = "SERVICE is refused: this endpoint calls no other"


def _spelled_any_way(word: str) -> str:
    """SPARQL lets any letter be written as a ``\\u`` or ``\\U`` escape."""
    return "".join(
        rf"(?:{letter}|\\u0*(?:{ord(letter):x}|{ord(letter.upper()):x}))" for letter in word
    )


_SERVICE = re.compile(f"({_spelled_any_way('ser')})({_spelled_any_way('vice')})", re.IGNORECASE)
_SERVICE_CLAUSE = re.compile(rf"{_SERVICE.pattern}(?:\s*silent)?", re.IGNORECASE)

# This only words the refusal. It is the parser that refuses.
_LOOKS_LIKE_UPDATE = re.compile(
    r"(?>\s+|#[^\r\n]*|(?:PREFIX[^<]*|BASE\s*)<[^>]*>)*+"
    r"(?:INSERT|DELETE|LOAD|CLEAR|CREATE|DROP|COPY|MOVE|ADD|WITH)",
    re.IGNORECASE,
)


def check(query: str) -> None:
    """Raises QueryError unless the text is a query with no SERVICE in it."""
    infix = secrets.token_hex(16)
    harmless = _SERVICE.sub(lambda match: match[1] + infix + match[2], query)
    if syntax.complaint(harmless) is None:
        return
    if _LOOKS_LIKE_UPDATE.match(query):
        raise QueryError(HTTPStatus.FORBIDDEN, READ_ONLY)
    # GRAPH has the same grammar as SERVICE, so with it only a true syntax error remains.
    if syntax.complaint(_SERVICE_CLAUSE.sub("GRAPH", query)) is None:
        raise QueryError(HTTPStatus.FORBIDDEN, NO_SERVICE)
    raise syntax.explained(query, harmless)

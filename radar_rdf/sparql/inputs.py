"""A question's inputs: the variables of its `VALUES (…) { (…) }` line, whose row has the defaults.

What a person types is read as a number, an IRI or a literal, and that RDF term is bound in the
row. The protocol has no other way to bind a variable, so every store gets the same query.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal
from enum import Enum
from http import HTTPStatus
from typing import NamedTuple

from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import agent_id
from radar_rdf.model.terms import Term, iri, is_literal, literal, text_of
from radar_rdf.sparql.library import Question
from radar_rdf.sparql.queries import Query, QueryError
from radar_rdf.sparql.rewriting import unambiguous

_VALUES = re.compile(r"VALUES \((?P<variables>[^)]+)\) \{ \((?P<row>[^)]+)\) \}")
_DEGREES = re.compile(r"[+-]?(?:[0-9]{1,3}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})")
_DECIMAL_PLACES = 15  # Oxigraph's decimals hold 18
_LONGEST_NAME = 1000


class Wanted(Enum):
    """What a value must be."""

    FUNDER = f"a name or an identifier, of at most {_LONGEST_NAME:,} printable characters"
    YEAR = "a year of four digits, such as 2024"
    LATITUDE = "a latitude from -90 to 90, such as 47.2"
    LONGITUDE = "a longitude from -180 to 180, such as 5.8"
    NOT_ABOVE_NORTH = "no greater than north"


class InputError(QueryError):
    """It has every input that is at fault."""

    def __init__(self, faults: dict[str, Wanted], values: Mapping[str, str]) -> None:
        said = (
            f"{name} must be {faults[name].value}, not {quoted(values[name])}" for name in faults
        )
        super().__init__(HTTPStatus.BAD_REQUEST, "; ".join(said))
        self.faults = faults


def _funder(text: str) -> Term | None:
    if len(text) > _LONGEST_NAME or {"Cc", "Cs"} & set(map(unicodedata.category, text)):
        return None
    known = next(filter(None, (agent_id(text, scheme) for scheme in _FUNDER_SCHEMES)), None)
    return iri(known.iri) if known else unambiguous(literal(text))


def _year(text: str) -> Term | None:
    return str(int(text)) if re.fullmatch("[0-9]{4}", text) else None


def _degrees(most: int) -> Callable[[str], Term | None]:
    def read(text: str) -> Term | None:
        text = text.replace(",", ".").replace("\N{MINUS SIGN}", "-").removesuffix("°")
        if not _DEGREES.fullmatch(text) or abs(number := Decimal(text)) > most:
            return None
        return f"{round(number, _DECIMAL_PLACES).normalize():f}"

    return read


class _Kind(NamedTuple):
    wanted: Wanted
    read: Callable[[str], Term | None]


_FUNDER_SCHEMES = ("ROR", "ISNI", "CrossRefFunder")  # the last has no check digit to rule it out
_KINDS = {
    "funder": _Kind(Wanted.FUNDER,    _funder),
    "year":   _Kind(Wanted.YEAR,      _year),
    "south":  _Kind(Wanted.LATITUDE,  _degrees(90)),
    "west":   _Kind(Wanted.LONGITUDE, _degrees(180)),
    "north":  _Kind(Wanted.LATITUDE,  _degrees(90)),
    "east":   _Kind(Wanted.LONGITUDE, _degrees(180)),
}  # fmt: skip


def values_for(question: Question, given: Mapping[str, str] | None = None) -> dict[str, str]:
    """Each of its inputs as it was given, or else its default."""
    line = _VALUES.search(question.text)
    if not line:
        return {}
    names = line["variables"].replace("?", "").split()
    defaults = (text_of(term) if is_literal(term) else term for term in line["row"].split())
    return {name: (given or {}).get(name, text) for name, text in zip(names, defaults, strict=True)}


def bound(question: Question, given: Mapping[str, str]) -> str:
    """The query that asks it with these inputs. Raises InputError."""
    line = _VALUES.search(question.text)
    if not line:
        return question.text
    values = values_for(question, given)
    read = {name: _KINDS[name].read(" ".join(text.split())) for name, text in values.items()}
    terms = {name: term for name, term in read.items() if term is not None}
    faults = {name: _KINDS[name].wanted for name in values if name not in terms}
    if {"south", "north"} <= terms.keys() and Decimal(terms["south"]) > Decimal(terms["north"]):
        faults["south"] = Wanted.NOT_ABOVE_NORTH
    if faults:
        raise InputError(faults, values)
    start, end = line.span("row")
    return question.text[:start] + " ".join(terms.values()) + question.text[end:]


FUNDERS = Query(
    """SELECT ?name WHERE {
      ?mention dcp:funderName ?given .
      MINUS { ?mention a radar:Unnamed }
      BIND(STR(?given) AS ?name)
    } GROUP BY ?name ORDER BY DESC(COUNT(*)) ?name LIMIT 2000""",
    table_rows=2000,
)
"""The names to suggest for that input, the commonest first."""

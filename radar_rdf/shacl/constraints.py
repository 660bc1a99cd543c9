"""The SHACL constraints that look at one value alone."""

import operator
import re
from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from typing import Any, TypeVar

from radar_rdf.model.terms import RDF, SH, XSD, Term, datatype_of, language_of, text_of

T = TypeVar("T")
Test = Callable[[Term], bool]
Order = Callable[[Any, Any], bool]


class DeclinedError(Exception):
    """The checker can't be sure of a shape or a value, so pyshacl must decide."""


_MOST_REMEMBERED = 512
_LONGEST_REMEMBERED = 200


class _Remembered(dict[Term, T]):
    """What a function gave for recent short terms, such as listed values and years."""

    def __init__(self, function: Callable[[Term], T]) -> None:
        self._function = function

    def __missing__(self, term: Term) -> T:
        outcome = self._function(term)
        if len(term) <= _LONGEST_REMEMBERED:
            if len(self) >= _MOST_REMEMBERED:
                self.clear()
            self[term] = outcome
        return outcome


def _remembering(function: Callable[[Term], T]) -> Callable[[Term], T]:
    return _Remembered(function).__getitem__


_DECIMAL = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_FLOATING = re.compile(rf"{_DECIMAL}([eE][+-]?[0-9]+)?")
_ANY = re.compile(".*", re.DOTALL)


def _checked_moment(text: str) -> str:
    """It stays text, since moments with and without a time zone have no order."""
    datetime.fromisoformat(text)
    return text


# For each datatype, the forms that are surely valid, and how to read one for comparing.
_DATATYPES: dict[Term, tuple[re.Pattern[str], Callable[[str], object] | None]] = {
    XSD.string: (_ANY, None),
    RDF.langString: (_ANY, None),
    XSD.anyURI: (_ANY, None),
    XSD.boolean: (re.compile("true|false"), None),
    XSD.gYear: (re.compile("[0-9]{4}"), None),
    XSD.gYearMonth: (re.compile("[0-9]{4}-(0[1-9]|1[0-2])"), None),
    XSD.date: (re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}"), date.fromisoformat),
    XSD.dateTime: (
        re.compile(
            r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?(Z|[+-][0-9]{2}:[0-9]{2})?"
        ),
        _checked_moment,
    ),
    XSD.integer: (re.compile("[+-]?[0-9]{1,100}"), int),
    XSD.nonNegativeInteger: (re.compile("[0-9]{1,100}"), int),
    XSD.decimal: (re.compile(_DECIMAL), Decimal),
    XSD.float: (_FLOATING, float),
    XSD.double: (_FLOATING, float),
}
_NODE_KINDS = {
    SH.IRI: "<",
    SH.Literal: '"',
    SH.BlankNode: "_",
    SH.BlankNodeOrIRI: "_<",
    SH.BlankNodeOrLiteral: '_"',
    SH.IRIOrLiteral: '<"',
}
BOUNDS: dict[Term, Order] = {
    SH.minInclusive: operator.ge,
    SH.minExclusive: operator.gt,
    SH.maxInclusive: operator.le,
    SH.maxExclusive: operator.lt,
}


def _datatype(term: Term) -> Term | None:
    if term[0] != '"':
        return None
    return datatype_of(term) or (RDF.langString if language_of(term) else XSD.string)


def _read(term: Term, datatype: Term) -> object:
    """A literal's value, or its text where the datatype has no order here."""
    form, read = _DATATYPES.get(datatype, (None, None))
    text = text_of(term)
    try:
        if form and form.fullmatch(text):
            return read(text) if read else text
    except ValueError:
        pass
    raise DeclinedError(term)


def number(term: Term) -> int:
    value = _read(term, _datatype(term) or "")
    if not isinstance(value, int):
        raise DeclinedError(term)
    return value


def has_datatype(expected: Term) -> Test:
    if expected not in _DATATYPES:
        raise DeclinedError(expected)
    return _remembering(
        lambda term: _datatype(term) == expected and _read(term, expected) is not None
    )


def has_node_kind(kind: Term) -> Test:
    if kind not in _NODE_KINDS:
        raise DeclinedError(kind)
    starts = _NODE_KINDS[kind]
    return lambda term: term[0] in starts


def has_length(order: Order, limit: int) -> Test:
    if (order, limit) == (operator.ge, 1):  # nearly every text is tested so
        return lambda term: term[0] != "_" and term[1] != '"'
    return lambda term: term[0] != "_" and order(len(text_of(term)), limit)


def matches(pattern: Term, flags: Term | None) -> Test:
    if flags not in (None, '"i"'):
        raise DeclinedError(flags)
    try:
        search = re.compile(text_of(pattern), re.IGNORECASE if flags else 0).search
    except re.error:
        raise DeclinedError(pattern) from None
    return _remembering(lambda term: term[0] != "_" and search(text_of(term)) is not None)


@_remembering
def comparable(term: Term) -> Any:  # noqa: ANN401 - a number, a date, or text
    datatype = _datatype(term)
    if datatype is None:
        raise DeclinedError(term)
    value = _read(term, datatype)
    if isinstance(value, str) and datatype != XSD.string:
        raise DeclinedError(term)
    return value


def in_order(order: Order, left: Any, right: Any) -> bool:  # noqa: ANN401
    """Text is never in order with a number or a date."""
    if isinstance(left, str) != isinstance(right, str):
        return False
    if isinstance(left, date) != isinstance(right, date):
        raise DeclinedError(left)
    return order(left, right)


def is_within(order: Order, bound: Term) -> Test:
    limit = comparable(bound)
    return lambda term: in_order(order, comparable(term), limit)

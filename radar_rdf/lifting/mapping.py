"""How a view states its table."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Generic, TypeVar

from radar_rdf.model.fields import Field

Given = TypeVar("Given")
Item = TypeVar("Item")
Row = Callable[[Given], Iterable[Item]]


class Mapping(Generic[Given, Item]):
    """A function for each field, whose docstring is its cell on the mapping page."""

    def __init__(self) -> None:
        self.rows: dict[Field[Any], Row[Given, Item]] = {}

    def row(self, field: Field[Any]) -> Callable[[Row[Given, Item]], Row[Given, Item]]:
        def register(function: Row[Given, Item]) -> Row[Given, Item]:
            self.rows[field] = function
            return function

        return register

    def apply(self, given: Given) -> Iterator[Item]:
        for function in self.rows.values():
            yield from function(given)

"""The statements about a node to a part, by the field tables.

A faulty value stays in the part, for the shapes to judge. RDF has no lines, so each is 0.
"""

import re
from functools import cache
from typing import Any

from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import quoted
from radar_rdf.model.terms import (
    ISO_639_3,
    RADAR,
    RDF,
    Term,
    compact,
    is_blank,
    is_literal,
    text_of,
)
from radar_rdf.model.vocabulary import Facts, controlled_list
from radar_rdf.reading import limits
from radar_rdf.reading.notes import Notes
from radar_rdf.reading.spelling import read_value

Subjects = dict[Term, dict[Term, list[Term]]]

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def first_text(facts: Facts, predicate: Term) -> str:
    return next((text_of(term) for term in facts.get(predicate, ()) if not is_blank(term)), "")


def first_number(facts: Facts, predicate: Term) -> int | None:
    digits = first_text(facts, predicate)
    return int(digits) if re.fullmatch("[0-9]{1,18}", digits) else None


class StatementReader:
    """Reads the nodes of one record."""

    def __init__(self, subjects: Subjects, version: str, notes: Notes) -> None:
        self._subjects = subjects
        self._version = version
        self._notes = notes
        self._values_read = 0
        self.nodes: dict[Term, Part] = {}

    def fill(self, part: Part, node: Term, name: str) -> None:
        self.nodes.setdefault(node, part)
        facts = self._subjects.get(node, {})
        for row in part.fields:
            if row.rdf is None:
                self._read_nodeless(part, row, facts)
            elif issubclass(row.kind, Part):
                given = [n for n in facts.get(row.rdf, ()) if self._row_for(part, row, n) is row]
                for inner in self._in_order(row, given):
                    self._read_part(part, row, inner)
            else:
                for term in facts.get(row.rdf, ()):
                    self._read_value(part, row, name if row.is_own_text else row.name, term)

    def _read_nodeless(self, part: Part, row: Field[Any], facts: Facts) -> None:
        """The fields of such a part stand on its parent's node. A repeat makes a second part."""
        made: list[Part] = []
        for inner in row.kind.fields:
            for index, term in enumerate(facts.get(inner.rdf, ())):
                if index == len(made):
                    made.append(row.kind(0))
                    part.add(row, made[index])
                self._read_value(
                    made[index], inner, row.name if inner.is_own_text else inner.name, term
                )

    def _row_for(self, part: Part, row: Field[Any], node: Term) -> Field[Any]:
        """Rows that share a property are told apart by class, or else by what the node says."""
        facts = self._subjects.get(node, {})
        return max(
            (other for other in part.fields if other.rdf == row.rdf),
            key=lambda other: (
                other.kind.classes[-1] in facts.get(RDF.type, ()),
                sum(inner.rdf in facts for inner in other.kind.fields),
            ),
        )

    def _in_order(self, row: Field[Any], nodes: list[Term]) -> list[Term]:
        if not row.repeatable or len(nodes) <= 1:
            return nodes
        positions = {n: first_number(self._subjects.get(n, {}), RADAR.position) for n in nodes}
        if len(set(positions.values()) - {None}) < len(nodes):
            message = f"not every {row.name} has a radar:position of its own, so their order is in part the file's"
            self._notes.warning("position", None, message, field=row.name)
        return sorted(nodes, key=lambda node: (positions[node] is None, positions[node] or 0))

    def _read_part(self, parent: Part, row: Field[Any], node: Term) -> None:
        part: Part = row.kind(0)
        rdf_class = part.classes[-1]
        if not is_literal(node):
            if rdf_class not in self._subjects.get(node, {}).get(RDF.type, ()):
                message = (
                    f"{row.name} {node} must have the class {compact(rdf_class)}, and was read so"
                )
                self._notes.warning("node-class", None, message, field=row.name)
            self.fill(part, node, row.name)
            parent.add(row, part)
            return
        message = (
            f"{row.name} {quoted(text_of(node))} must be a node of the class {compact(rdf_class)}"
        )
        meant = (r for r in part.fields if r.is_own_text or r.attribute == part.bare_text)
        if text_row := next(meant, None):
            self._notes.warning("node-kind", None, f"{message}, and was read so", field=row.name)
            self._read_value(part, text_row, row.name, node)
            parent.add(row, part)
        else:
            self._notes.error("node-kind", 0, f"{message}, and was not read", field=row.name)

    def _read_value(self, part: Part, row: Field[Any], name: str, term: Term) -> None:
        self._values_read += 1
        if self._values_read > limits.ELEMENTS:  # nodes that are shared multiply
            message = f"the record has more than {limits.ELEMENTS:,} values"
            raise self._notes.refusal(limits.RULE, None, message)
        if is_blank(term):
            message = f"{name} must be a value, not a blank node, and was not read"
            self._notes.error("node-kind", 0, message, field=name)
            return
        written, replaced = _NOT_IN_XML.subn("\N{REPLACEMENT CHARACTER}", _spelled(row, term))
        if replaced:
            message = f"{name} {quoted(text_of(term))} has a character that XML can't hold, which was replaced"
            self._notes.error("character", 0, message, field=name, value=text_of(term))
        current = row.as_of(self._version)
        if written.strip() or current.mandatory or not row.is_own_text:
            part.add(row, read_value(current, name, written, 0, self._notes))


@cache
def _notations(list_name: str) -> dict[Term, str]:
    return {known.term: known.notation for known in controlled_list(list_name).concepts.values()}


def _spelled(row: Field[Any], term: Term) -> str:
    """A term as the XML would have it."""
    if row.list_name is None:
        return text_of(term)
    return _notations(row.list_name).get(term) or text_of(term).removeprefix(ISO_639_3.base)

"""Runs a mapping's table over a description, into triples, a JSON-LD tree, XML or plain pairs."""

from collections.abc import Iterable
from typing import Any

from lxml import etree

from radar_rdf.mappings.tables import Crosswalk, Does, Row, Table, listed
from radar_rdf.model.entities import Keyword, TypedDate, TypedText
from radar_rdf.model.fields import XML_LANG_KEY
from radar_rdf.model.losses import Losses
from radar_rdf.model.terms import RDF, SCHEMA, XSD, Tagged, Term, Triple, literal, tagged
from radar_rdf.model.values import Value

Element = etree._Element  # noqa: SLF001 - lxml has no public name for it
Tree = dict[str, Any]
Property = tuple[str, str | bool | Tree | None]
_Found = tuple[Row, Any, Any, Any]
"""A row that applies, with its term, one value, and the item that the value is of."""

REVERSE = "@reverse"
INCLUDED = "@included"

_FIXED, _TEXT, _LINK, _CODE, _EACH, _WHEN, _UNLESS = Does  # a global is quicker than a member


class Address(str):
    """A leaf of a tree that is an IRI, and not text."""

    __slots__ = ()


class InLanguage(str):
    """A leaf of a tree that is text with a language tag."""

    __slots__ = ("language",)
    language: str


def _language(value: object) -> str:
    """Names have none, so that one agent keeps one name."""
    return value.language if isinstance(value, TypedText | Keyword) else ""


def _leaf(value: object) -> str | bool:
    if type(value) is bool:
        return value
    if language := _language(value):
        leaf = InLanguage(_text(value))
        leaf.language = language
        return leaf
    return _text(value)


def _applied(table: Table, item: object, root: object, found: list[_Found]) -> list[_Found]:
    """Follows the sources, groups and crosswalks, which mean the same in every syntax."""
    for row in table:
        does, source = row.does, row.source
        if does is _FIXED:
            found.append((row, row.term, row.value, item))
            continue
        given = source.read(root if source.slots else item)
        if does is _WHEN or does is _UNLESS:
            if (not given) is (does is _UNLESS):
                _applied(row.table, item, root, found)
        elif given is not None:
            term = row.term
            for value in given if type(given) is list else (given,):
                if does is _EACH:
                    _applied(row.table, value, root, found)
                elif type(term) is Crosswalk:
                    found += [(row, chosen, value, item) for chosen in term.terms(value)]
                else:
                    found.append((row, term, value, item))
    return found


def _text(value: Any) -> str:  # noqa: ANN401 - text, a number, or anything that has text
    if isinstance(value, Value):
        return value.text if value.well_formed else ""
    return str(value) if type(value) in (str, int) else value.text


def _address(row: Row, value: Any, item: Any) -> str | None:  # noqa: ANN401 - anything with an IRI
    address: str | None = (
        item.beside(row.at) if row.at else value if type(value) is str else value.iri
    )
    return address


def add_triples(graph: list[Triple], table: Table, item: object, node: Term, root: object) -> None:
    for row, term, value, holder in _applied(table, item, root, []):
        does = row.does
        if does is _FIXED:
            graph.append((node, term, value))
        elif does is _TEXT:
            if said := _literal(value, row.datatype):
                graph.append((node, term, said))
        elif address := _address(row, value, holder):
            inner = f"<{address}>"
            if term:
                graph.append((inner, term, node) if row.reverse else (node, term, inner))
            if row.table:
                add_triples(graph, row.table, value, inner, root)


def _literal(value: Any, datatype: Term | None) -> Term | None:  # noqa: ANN401 - as in `_text`
    if type(value) is str:
        return value and literal(value, datatype)
    if type(value) is int:
        return literal(str(value), datatype or XSD.integer)
    if type(value) is TypedDate:
        value = value.when or ""
    if isinstance(value, Value):
        if not (value.text and value.well_formed):
            return None
        return value.term if value.datatype else literal(value.text)
    if type(value) is Tagged:
        return tagged(*value)
    said = _text(value)
    if language := _language(value):
        return said and tagged(said, language)
    return said and literal(said, datatype)


def tree(table: Table, item: object, address: str, root: object) -> Tree:
    """A node of schema.org JSON-LD. Each has an ``@id``."""
    kind = ""
    properties: list[Property] = []
    reverse: list[Property] = []
    start = len(SCHEMA.base) + 1
    for row, term, value, holder in _applied(table, item, root, []):
        if term == RDF.type:
            kind = value[start:-1] if row.does is _FIXED else value.removeprefix(SCHEMA.base)
        elif row.does is _TEXT:
            properties.append((term[start:-1], _leaf(value)))
        elif inner := _address(row, value, holder):
            said = (
                tree(row.table, value, inner, root) if row.table or row.reverse else Address(inner)
            )
            (reverse if row.reverse else properties).append((term[start:-1] or INCLUDED, said))
    if reverse:
        properties.append((REVERSE, _gathered(reverse)))
    return tree_node(address, kind, properties)


def tree_node(address: str, kind: str, properties: Iterable[Property]) -> Tree:
    return _gathered([("@id", address), ("@type", kind), *properties])


def _gathered(properties: Iterable[Property]) -> Tree:
    """Without the empty values. A property that comes again becomes an array."""
    node: Tree = {}
    repeated: dict[str, dict[object, Any]] = {}
    for name, value in properties:
        if value is None or value == "":
            continue
        if name not in node:
            node[name] = value
            continue
        if name not in repeated:
            repeated[name] = {_key(node[name]): node[name]}
        same = repeated[name].setdefault(_key(value), value)
        if same is not value and isinstance(same, dict) and isinstance(value, dict):
            both = (*same.items(), *value.items())
            same.update(_gathered((key, one) for key, given in both for one in listed(given)))
    node.update((name, list(each.values())) for name, each in repeated.items() if len(each) > 1)
    return node


def _key(value: str | bool | Tree) -> object:  # noqa: FBT001 - a value, not a flag
    if isinstance(value, dict):
        return value["@id"]
    return value, value.language if isinstance(value, InLanguage) else type(value)


def pairs(table: Table, item: object, root: object) -> list[tuple[str, Any]]:
    """Each term with its text on one line, or with the pairs of a nested table as a dictionary."""
    found = [
        (term, dict(pairs(row.table, value, root)) if row.table else " ".join(_text(value).split()))
        for row, term, value, _ in _applied(table, item, root, [])
    ]
    return [(term, said) for term, said in found if said]


def fill_element(parent: Element, table: Table, item: object, root: object, losses: Losses) -> None:
    """A term is ``@name``, ``.`` for the element's text, ``name``, or ``wrapper/name``.

    A name may have a prefix that the root declares.
    """
    written: set[tuple[Row, bytes]] = set()
    for row, term, value, _ in _applied(table, item, root, []):
        if isinstance(value, Value) and not (row.function or value.well_formed):
            continue
        if row.does is _LINK:
            child = _child(parent, term)
            fill_element(child, row.table, value, root, losses)
            if row.once:
                _remove_if_repeated(child, row, written)
            continue
        if row.function:
            said = row.function(value, losses)
        else:
            said = losses.use(value) if isinstance(value, Value) else _text(value) or None
        if said is None or row.does is _CODE:
            continue
        if term.startswith("@"):
            parent.set(term[1:], said)
            continue
        child = parent if term == "." else _child(parent, term)
        child.text = said
        if language := _language(value):
            child.set(XML_LANG_KEY, language)


def _child(parent: Element, term: str) -> Element:
    prefix, _, term = term.rpartition(":")
    namespace = parent.nsmap[prefix] if prefix else parent.nsmap.get(None, "")
    wrapper, _, name = term.rpartition("/")
    if wrapper:
        tag = f"{{{namespace}}}{wrapper}"
        known = parent.find(tag)
        parent = etree.SubElement(parent, tag) if known is None else known
    return etree.SubElement(parent, f"{{{namespace}}}{name}")


def _remove_if_repeated(child: Element, row: Row, written: set[tuple[Row, bytes]]) -> None:
    key, parent = (row, etree.tostring(child)), child.getparent()
    if key in written and parent is not None:
        parent.remove(child)
    written.add(key)

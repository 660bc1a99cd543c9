"""A schema.org JSON-LD tree, and the triples that it stands for.

Every node has an ``@id`` and every leaf is a string, so the tree needs no JSON-LD processor, and
its context is inline, so that no reader has to fetch one.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from radar_rdf.model.terms import RDF, SCHEMA, Triple, iri, literal

Tree = dict[str, Any]
Property = tuple[str, str | Tree | None]
Properties = Iterable[Property]

# The properties whose strings are addresses.
_LINKS = (
    "about",
    "additionalType",
    "citation",
    "exampleOfWork",
    "hasPart",
    "inDefinedTermSet",
    "isBasedOn",
    "isPartOf",
    "license",
    "publishingPrinciples",
    "sameAs",
    "subjectOf",
    "translationOfWork",
    "url",
    "workExample",
    "workTranslation",
)


def node(address: str, schema_type: str, properties: Properties) -> Tree:
    """A node without its empty values. A property that comes again becomes an array."""
    tree: Tree = {"@id": address, "@type": schema_type}
    repeated: dict[str, dict[str, str | Tree]] = {}
    for name, value in properties:
        if not value:
            continue
        if name not in tree:
            tree[name] = value
            continue
        if name not in repeated:
            repeated[name] = {_key(tree[name]): tree[name]}
        same = repeated[name].setdefault(_key(value), value)
        if same is not value and isinstance(same, dict) and isinstance(value, dict):
            same.update(value | same)
    tree.update((name, list(each.values())) for name, each in repeated.items() if len(each) > 1)
    return tree


def _key(value: str | Tree) -> str:
    return value if isinstance(value, str) else value["@id"]


def document(tree: Tree) -> Tree:
    """The tree with its context."""
    used: set[str] = set()
    pending: list[object] = [tree]
    for value in pending:
        if isinstance(value, dict):
            used.update(value)
            pending += value.values()
        elif isinstance(value, list):
            pending += value
    links = {name: {"@type": "@id"} for name in _LINKS if name in used}
    return {"@context": {"@vocab": SCHEMA.base, **links}, **tree}


def triples(tree: Tree) -> Iterator[Triple]:
    subject = iri(tree["@id"])
    yield subject, RDF.type, SCHEMA[tree["@type"]]
    for name, values in tree.items():
        if name[0] == "@":
            continue
        for value in values if isinstance(values, list) else [values]:
            if isinstance(value, dict):
                yield subject, SCHEMA[name], iri(value["@id"])
                yield from triples(value)
            else:
                yield subject, SCHEMA[name], iri(value) if name in _LINKS else literal(value)

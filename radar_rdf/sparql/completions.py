"""The classes and properties that a query can use: the ontology's, and those that the profiles write."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from radar_rdf.mappings import dcat, record, schemaorg
from radar_rdf.mappings.tables import Crosswalk, Row, rows_in
from radar_rdf.model import vocabulary
from radar_rdf.model.fields import Part
from radar_rdf.model.terms import OWL, RADAR, RDF, RDFS, SCHEMA, Term, compact, is_iri, text_of


class Completion(NamedTuple):
    name: str
    """With its prefix."""
    is_class: bool
    definition: str
    """In English. Only our own terms have one."""


@cache
def completions() -> list[Completion]:
    ontology = vocabulary.ontology()
    comments = {term: text_of(said) for term, verb, said in ontology if verb == RDFS.comment}
    tables = (
        *dcat.MAPPING.tables.values(),
        *schemaorg.MAPPING.tables.values(),
        *record.DERIVED.values(),
        record.ENTRY,
        record.FILE,
    )
    terms = {
        *(term for triple in ontology for term in _of_ontology(*triple)),
        *(term for table in tables for row in rows_in(table) for term in _of_row(row)),
        *_of_parts(Part),
    }
    named = sorted((name, term) for term in terms if (name := compact(term)))
    return [
        Completion(name, name.partition(":")[2][0].isupper(), comments.get(term, ""))
        for name, term in named
    ]


def _of_ontology(subject: Term, predicate: Term, value: Term) -> Iterator[Term]:
    """What it defines, and what it is written with, since a query sees the ontology too."""
    yield predicate
    if predicate in (RDF.type, RDFS.subClassOf, RADAR.schemaOrgType):
        yield value
    if predicate == RDF.type and value in OWL:
        yield subject


def _of_row(row: Row) -> Iterator[Term]:
    names = [row.term]
    if isinstance(row.term, Crosswalk):
        names = [*row.term.by_value().values(), row.term.default or ""]
    if row.term in (RDF.type, "@type"):
        names.append(row.value)
    for name in names:
        if isinstance(name, str) and name:
            yield name if is_iri(name) else SCHEMA[name]


def _of_parts(kind: type[Part]) -> Iterator[Term]:
    for part in kind.__subclasses__():
        yield from part.classes
        for row in part.fields:
            yield from filter(None, (row.rdf, row.datacite, row.datacite_text))
        yield from _of_parts(part)

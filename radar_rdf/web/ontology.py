"""The ontology and the shapes, as pages and as RDF."""

from functools import cache
from typing import NamedTuple

from flask import Blueprint, Response, abort, render_template
from flask_babel import gettext as _

from radar_rdf.model import vocabulary
from radar_rdf.model.terms import DCT, R3D, RADAR, RDFS, SKOS, Term, compact, text_of
from radar_rdf.model.vocabulary import SHAPES
from radar_rdf.schemas import SCHEMAS
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.validation import rules
from radar_rdf.web import negotiation, vocab
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("ontology", __name__)

_TURTLE = RDF_FORMATS["turtle"]


class Defined(NamedTuple):
    iri: str
    name: str
    label: str
    definition: str


@blueprint.get("/ontology")
def ontology() -> Response | str:
    chosen = negotiation.choose(negotiation.PAGE | negotiation.RDF)
    if chosen in RDF_FORMATS:
        return Response(_serialised(chosen), mimetype=RDF_FORMATS[chosen].media_type)
    return render_template(
        "ontology.html",
        terms=_defined(),
        controlled_lists=vocab.lists().values(),
        formats=RDF_FORMATS.values(),
    )


@blueprint.get("/shapes")
def shapes() -> Response | str:
    if negotiation.choose(negotiation.PAGE | {_TURTLE.name: _TURTLE.media_type}) == _TURTLE.name:
        return entry_file(f"radar-{NEWEST}")
    groups = {name: rules.of_shapes(name) for name in SCHEMAS}
    return render_template("shapes.html", files=_entry_files(), groups=groups)


@blueprint.get("/shapes/<name>.ttl")
def entry_file(name: str) -> Response:
    if name not in _entry_files():
        abort(404, _("There are shapes for %(names)s.", names=", ".join(_entry_files())))
    return Response((SHAPES / f"{name}.ttl").read_bytes(), mimetype=_TURTLE.media_type)


def _entry_files() -> list[str]:
    return sorted(path.stem for path in SHAPES.glob("*.ttl"))


@cache
def _serialised(name: str) -> bytes:
    return RDF_FORMATS[name].serialise(list(dict.fromkeys(vocabulary.ontology())))


@cache
def _defined() -> list[Defined]:
    """Our own classes and properties."""
    subjects = vocabulary.by_subject(vocabulary.ontology())

    def said(term: Term, *predicates: Term) -> str:
        facts = subjects[term]
        return next((text_of(facts[one][0]) for one in predicates if one in facts), "")

    def define(term: Term) -> Defined:
        name = compact(term) or text_of(term).rpartition("/")[2]
        label = said(term, RDFS.label, SKOS.prefLabel, DCT.title)
        return Defined(text_of(term), name, label, said(term, RDFS.comment, SKOS.definition))

    return [define(term) for term in subjects if term in RADAR or term in R3D]

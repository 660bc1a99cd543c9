"""Each controlled list, as a page and as SKOS, at the path that its IRI ends in."""

from functools import cache
from pathlib import Path
from typing import NamedTuple, Self

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask_babel import gettext as _
from werkzeug.wrappers import Response as Redirect

from radar_rdf.mappings.profiles import grouped
from radar_rdf.model import vocabulary
from radar_rdf.model.terms import DCT, RADAR_VOCAB, SKOS, Term, Triple, language_of, text_of
from radar_rdf.model.vocabulary import ONTOLOGY, Facts
from radar_rdf.web import languages, negotiation
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("vocab", __name__)


class Labelled(NamedTuple):
    """A list, or one of its values."""

    iri: str
    notation: str
    english: str
    german: str
    definition: str

    @classmethod
    def of(cls, term: Term, facts: Facts) -> Self:
        labels = facts.get(SKOS.prefLabel) or facts.get(DCT.title, [])
        return cls(
            text_of(term),
            _in_language(facts.get(SKOS.notation, []), None),
            _in_language(labels, "en"),
            _in_language(labels, "de"),
            _in_language(facts.get(SKOS.definition, []), "en"),
        )

    def label(self, language: str) -> str:
        return self.german if language == "de" and self.german else self.english

    @property
    def anchor(self) -> str:
        return self.iri.rpartition("/")[2]


class ServedList(NamedTuple):
    name: str
    scheme: Labelled
    values: list[Labelled]
    notes: dict[str, list[str]]
    triples: list[Triple]

    @classmethod
    def of(cls, path: Path) -> Self:
        triples = grouped(vocabulary.load(path))
        subjects, term = vocabulary.by_subject(triples), RADAR_VOCAB[path.stem]
        members = (one for one, facts in subjects.items() if term in facts.get(SKOS.inScheme, ()))
        notes = {
            heading: [text_of(value) for value in subjects[term].get(predicate, ())]
            for heading, predicate in _NOTES.items()
        }
        values = [Labelled.of(member, subjects[member]) for member in members]
        return cls(path.stem, Labelled.of(term, subjects[term]), values, notes, triples)


_NOTES = {
    "Source": DCT.source,
    "By": DCT.creator,
    "Licence": DCT.license,
    "Note": SKOS.editorialNote,
}


@cache
def lists() -> dict[str, ServedList]:
    paths = sorted((ONTOLOGY / "lists").rglob("*.ttl"), key=lambda path: (path.parent, path.name))
    return {path.stem: ServedList.of(path) for path in paths}


@blueprint.get("/vocab/")
def all_lists() -> Redirect:
    return _see_other("ontology.ontology", "lists")


@blueprint.get("/vocab/<name>")
def controlled_list(name: str) -> Response | str:
    found = _named(name)
    chosen = negotiation.choose(negotiation.PAGE | negotiation.RDF)
    if chosen in RDF_FORMATS:
        row = RDF_FORMATS[chosen]
        return Response(row.serialise(found.triples), mimetype=row.media_type)
    return render_template("vocab.html", list=found, formats=RDF_FORMATS.values())


@blueprint.get("/vocab/<name>/", defaults={"value": None})
@blueprint.get("/vocab/<name>/<value>")
def concept(name: str, value: str | None) -> Redirect:
    if all(value not in (None, known.anchor) for known in _named(name).values):
        abort(404, _("The list %(name)s has no value %(value)s.", name=name, value=value))
    return _see_other("vocab.controlled_list", value, name=name)


def _see_other(endpoint: str, anchor: str | None, name: str | None = None) -> Redirect:
    chosen = request.args.get("format")
    lang = request.args.get(languages.PARAMETER)
    return redirect(url_for(endpoint, name=name, format=chosen, lang=lang, _anchor=anchor), 303)


def _named(name: str) -> ServedList:
    if name not in lists():
        abort(404, _("The lists are %(names)s.", names=", ".join(lists())))
    return lists()[name]


def _in_language(literals: list[Term], language: str | None) -> str:
    return next((text_of(one) for one in literals if language_of(one) == language), "")

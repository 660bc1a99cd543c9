"""A site's own templates, and the names that those written for the first release read.

Ours read a record's description, as `it`. The first release gave RADAR's record itself, so a
template of that kind can't show one of DataCite's, and ours stands in for it there.
"""

import re
from pathlib import Path
from typing import Any

from flask import Flask, Response, before_render_template, current_app, send_from_directory
from jinja2 import (
    ChoiceLoader,
    DictLoader,
    Environment,
    FileSystemLoader,
    PackageLoader,
    PrefixLoader,
    Template,
)
from werkzeug.exceptions import NotFound

from radar_rdf.model.description import Dataset, Description, Repository, Resource
from radar_rdf.model.errors import UsageError
from radar_rdf.model.fields import Part, concept, text, valid_text
from radar_rdf.model.terms import iri
from radar_rdf.model.values import Value
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.describe import identifiers_of
from radar_rdf.web.ontology import Defined
from radar_rdf.web.vocab import Labelled
from radar_rdf.writing.citations import citation, one_line

_FOR_DATACITE = "radar_rdf.templates_for_datacite"
_OF_A_LANDING_PAGE = ("dataset.html", "record.html")
_READS_RADARS_RECORD = re.compile(r"{[{%][^}]*\b(record|view|citation)\.(?!html)")


def install(app: Flask, folder: Path | None) -> None:
    """A site's template can extend the one that it replaces, as "radar_rdf/<name>"."""
    app.jinja_env.filters.update(every=_every, given_ids=_given_ids)
    if folder is None:
        return
    if not folder.is_dir():
        raise UsageError(f"templates: {folder} is not a folder")
    ours = PackageLoader(__package__)
    loaders = [FileSystemLoader(folder), PrefixLoader({"radar_rdf": ours}), ours]
    app.jinja_env.loader = ChoiceLoader(loaders)
    unfit = (name for name in _OF_A_LANDING_PAGE if _is_for_radar_only(folder / name))
    stand_ins = DictLoader({name: ours.get_source(app.jinja_env, name)[0] for name in unfit})
    app.extensions[_FOR_DATACITE] = app.jinja_env.overlay(
        loader=ChoiceLoader([stand_ins, *loaders])
    )
    before_render_template.connect(_add_first_names, app)

    def static(filename: str) -> Response:
        try:
            return send_from_directory(folder / "static", filename)
        except NotFound:
            return app.send_static_file(filename)

    app.view_functions["static"] = static


def template_for(described: Description, name: str) -> Template:
    environment: Environment = current_app.jinja_env
    if isinstance(described.record, DataCiteRecord):
        environment = current_app.extensions.get(_FOR_DATACITE, environment)
    return environment.get_template(name)


def _is_for_radar_only(path: Path) -> bool:
    source = path.read_text("utf-8", "replace") if path.is_file() else ""
    return bool(_READS_RADARS_RECORD.search(source.replace("it.record", "")))


def _add_first_names(_app: Flask, context: dict[str, Any], **_template: Template) -> None:
    it = context.get("it")
    dataset = context.get("dataset", it)
    names: dict[str, object] = {}
    if isinstance(dataset, Dataset):
        names |= {"dataset": dataset, "dataset_page": dataset.page}
        names |= dict.fromkeys(("title", "dataset_title"), dataset.title)
    if isinstance(it, Dataset):
        names["citation"] = _Citation(it)
    if isinstance(it, Resource):
        names |= {"record": it.record, "title": it.title, "view": _view(it)}
    if isinstance(it, Repository):
        view = {"description": it.summaries[0].text}
        names |= {"record": it.record, "title": it.name.text, "view": view}
    if "shares" in context:
        names["fields"] = [({"name": name}, one.having) for name, one in context["shares"].items()]
    if "controlled_lists" in context:
        names["lists"] = {
            _defined(one.scheme): [_defined(value) for value in one.values]
            for one in context["controlled_lists"]
        }
    context |= names | context


def _view(it: Resource) -> dict[str, object]:
    works = [
        {
            "source": {
                "text": w.identifier.text,
                "type": w.identifier.type,
                "relation": w.relation,
            },
            "address": w.iri,
            "resolvable": w.is_resolvable,
        }
        for w in it.related_works
    ]
    return {
        "licence": iri(it.licences[0]) if it.licences else None,
        "rights_statement": " ".join(terms.statement for terms in it.rights),
        "works": works,
    }


class _Citation:
    def __init__(self, it: Dataset) -> None:
        kind = concept(it.resource_type)
        self._dataset = it
        self.authors = [{"name": one_line(agent.name.text)} for agent in it.creators]
        self.title = one_line(it.title)
        self.year = valid_text(it.publication_year)
        self.publisher = one_line(it.publishers[0].name.text) if it.publishers else ""
        self.version = one_line(text(it.version))
        self.kind = kind.label if kind else ""
        self.name, self.iri, self.doi = it.short_name, it.iri, it.cited_doi

    def __str__(self) -> str:
        return citation(self._dataset)


def _defined(one: Labelled) -> Defined:
    return Defined(one.iri, one.notation, one.english, one.definition)


def _every(part: Part, attribute: str) -> list[Value]:
    """All values of a field that only old versions let repeat."""
    return part.entries.get(getattr(type(part), attribute), [])


def _given_ids(part: Part) -> list[dict[str, object]]:
    given = (one for one in identifiers_of(part) if one.text)
    return [{"text": one.text, "scheme": one.scheme_name, "known": one.known} for one in given]

"""Template filters."""

import json
import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from radar_rdf.lifting.agents import given_ids
from radar_rdf.lifting.tree import Tree
from radar_rdf.model.fields import Part
from radar_rdf.model.findings import counted
from radar_rdf.model.identifiers import encode_path
from radar_rdf.model.terms import RADAR, text_of
from radar_rdf.model.values import Listed, Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.store.overlay import dataset_path, repository_path


def script_json(document: Tree) -> Markup:
    """JSON that can't end its script element. Jinja's `tojson` would sort the keys."""
    return Markup(json.dumps(document, ensure_ascii=False).replace("<", "\\u003c"))  # noqa: S704


def paragraphs(text: str) -> list[str]:
    return re.split(r"\n\s*\n", re.sub(r"\r\n?", "\n", text))


def label(value: Listed | None) -> str:
    if value is None:
        return ""
    return value.concept.label if value.concept else value.text


def shown(value: Value) -> str:
    """A listed value by its label, unless it is a number, which is then the point."""
    is_code = value.text[:1].isdigit()
    return label(value) if isinstance(value, Listed) and not is_code else value.text


def words(name: str) -> str:
    """An element's name as a heading: "Data license URL" for dataLicenseUrl."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", name).capitalize()
    return re.sub(
        r"\b(api|doi|pid|uri|url)\b", lambda word: word[0].upper(), spaced, flags=re.IGNORECASE
    )


def inverse(relation: str) -> str:
    """Another record's word for its relation to this one, as this one would put it."""
    relations = controlled_list("relationType")
    known = relations.find(relation)
    turned = known.get(RADAR.inverse) if known else None
    return text_of(relations.label(turned)) if turned else "Related"


def every(part: Part, attribute: str) -> list[Value]:
    """All values of a field that only old versions let repeat."""
    return part.entries.get(getattr(type(part), attribute), [])


_OURS = (script_json, paragraphs, label, shown, words, inverse, every)
_OTHERS = (given_ids, counted, encode_path, dataset_path, repository_path)
FILTERS: dict[str, Callable[..., Any]] = {
    function.__name__: function for function in (*_OURS, *_OTHERS)
}

"""Template filters."""

import json
import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from radar_rdf.lifting.agents import given_ids
from radar_rdf.lifting.tree import Tree
from radar_rdf.model.findings import counted
from radar_rdf.model.values import Listed, Value

_ENDS_A_SCRIPT = str.maketrans({"<": "\\u003c", ">": "\\u003e", "&": "\\u0026"})


def script_json(document: Tree) -> Markup:
    """JSON that can't end its script element. Jinja's `tojson` would sort the keys."""
    return Markup(json.dumps(document, ensure_ascii=False).translate(_ENDS_A_SCRIPT))  # noqa: S704


def paragraphs(text: str) -> list[str]:
    return re.split(r"\n\s*\n", re.sub(r"\r\n?", "\n", text))


def label(value: Listed | None) -> str:
    if value is None:
        return ""
    return value.concept.label if value.concept else value.text


def shown(value: Value) -> str:
    return label(value) if isinstance(value, Listed) else value.text


def words(name: str) -> str:
    """An element's name as a heading: "Data license URL" for dataLicenseUrl."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", name).capitalize()
    return re.sub(
        r"\b(api|doi|pid|uri|url)\b", lambda word: word[0].upper(), spaced, flags=re.IGNORECASE
    )


FILTERS: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for function in (script_json, paragraphs, label, given_ids, counted, shown, words)
}

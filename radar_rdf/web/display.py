"""Template filters."""

import json
import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from radar_rdf.lifting.agents import given_ids
from radar_rdf.lifting.tree import Tree
from radar_rdf.model.values import Listed
from radar_rdf.validation.reports import counted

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


FILTERS: dict[str, Callable[..., Any]] = {
    function.__name__: function for function in (script_json, paragraphs, label, given_ids, counted)
}

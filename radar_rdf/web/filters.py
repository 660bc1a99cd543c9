"""Template filters."""

import datetime
import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import Any

from babel.numbers import get_decimal_symbol
from flask_babel import format_date, format_decimal, get_locale
from flask_babel import gettext as _
from jinja2.filters import do_filesizeformat
from markupsafe import Markup, escape

from radar_rdf.mappings.engine import Tree
from radar_rdf.model.agents import Agent
from radar_rdf.model.description import Dataset
from radar_rdf.model.entities import Keyword, Place, TypedText
from radar_rdf.model.fields import concept
from radar_rdf.model.fields import text as text_of
from radar_rdf.model.findings import counted
from radar_rdf.model.identifiers import dataset_path, encode_path, repository_path
from radar_rdf.model.placeholders import is_placeholder
from radar_rdf.model.terms import RADAR
from radar_rdf.model.values import Language, Listed, Value
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.web import field_labels, languages
from radar_rdf.writing.citations import citation, one_line

_WORD = re.compile(r"\w")


def script_json(document: Tree) -> Markup:
    """JSON that can't end its script element. Jinja's `tojson` would sort the keys."""
    return Markup(json.dumps(document, ensure_ascii=False).replace("<", "\\u003c"))  # noqa: S704


def json_text(value: str | dict[str, str]) -> str:
    """A text of JSON-LD, without any language tag."""
    return value["@value"] if isinstance(value, dict) else value


def lang(given: TypedText | Keyword) -> Markup:
    """The attribute, for a text whose language is known."""
    return Markup(' lang="{}"').format(given.language) if given.language else Markup()


def paragraphs(text: str) -> list[str]:
    return re.split(r"\n\s*\n", re.sub(r"\r\n?", "\n", text))


def isolated(text: str) -> str:
    """Right-to-left text kept apart from what surrounds it, where there can be no `<bdi>`."""
    if text.isascii() or not {"R", "AL", "RLO"} & set(map(unicodedata.bidirectional, text)):
        return text
    return f"\N{FIRST STRONG ISOLATE}{text}\N{POP DIRECTIONAL ISOLATE}"


def citation_html(dataset: Dataset) -> Markup:
    """The citation, with each of the record's own texts in a `<bdi>`."""
    sentence = citation(dataset)
    names = (agent.name.text for agent in (*dataset.creators, *dataset.publishers))
    within = (title.text for title in (dataset.container.titles if dataset.container else ()))
    texts = (
        *names,
        *within,
        dataset.title,
        text_of(dataset.version),
        dataset.url or dataset.short_name,
    )
    cited = {text for text in map(one_line, texts) if text}
    found = sorted((at, -len(text)) for text in cited for at in _as_whole_words(text, sentence))
    pieces, end = [], 0
    for start, minus_length in found:
        if start >= end:
            before, end = sentence[end:start], start - minus_length
            pieces += [escape(before), "<bdi>", escape(sentence[start:end]), "</bdi>"]
    return Markup("".join([*pieces, escape(sentence[end:])]))  # noqa: S704


def _as_whole_words(text: str, sentence: str) -> Iterator[int]:
    """Where it starts. A pattern for each record would cost more to compile than the search does."""
    at = sentence.find(text)
    while at >= 0:
        if not (at and _WORD.match(sentence, at - 1)) and not _WORD.match(sentence, at + len(text)):
            yield at
        at = sentence.find(text, at + 1)


def zotero_name(agent: Agent) -> str:
    """Zotero splits a name at a comma, or else before its last word. A closing comma keeps it whole."""
    if parts := agent.name_parts:
        return one_line(f"{parts.family}, {parts.given} {parts.suffix}")
    name = one_line(agent.name.text)
    if agent.is_organisation:
        return name.replace(",", " -") + ","
    return name if agent.is_person or "," in name else f"{name},"


def label(value: Value | Concept | None) -> str:
    """In the page's language."""
    known = value.concept if isinstance(value, Listed) else value
    if isinstance(known, Concept):
        return known.said_in(languages.current()).text
    return value.text if isinstance(value, Value) else ""


def language_name(value: Language) -> str:
    """Beyond our list, the names are Unicode's, or failing that those of ISO 639-3."""
    if value.concept:
        return label(value)
    return str(get_locale().languages.get(value.tag) or value.label or value.text)


def place_name(place: Place) -> str:
    regions = "; ".join(region.text for region in place.regions)
    return ", ".join(filter(None, [regions, label(concept(place.country))]))


def size(in_bytes: int) -> str:
    return do_filesizeformat(in_bytes).replace(".", get_decimal_symbol(languages.current()))


def number(value: float) -> str:
    return str(format_decimal(value))


def date(text: str) -> str:
    """A day or a month of ISO 8601, or the day of a time, in words. Anything else stays."""
    found = re.fullmatch(r"([0-9]{4})-([0-9]{2})(?:-([0-9]{2})(?:T.*)?)?", text)
    try:
        day = found and datetime.date(*(int(part or 1) for part in found.groups()))
    except ValueError:
        day = None
    if not (found and day):
        return text
    pattern = _("d MMMM y") if found[3] else "MMMM y"
    return str(format_date(day, pattern))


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


def field_label(name: str) -> str:
    """A top-level field of a dataset, in the page's language."""
    return str(field_labels.DATASET.get(name) or words(name))


def inverse(relation: str) -> str:
    """Another record's word for its relation to this one, as this one would put it."""
    relations = controlled_list("relationType")
    known = relations.find(relation)
    turned = known.get(RADAR.inverse) if known else None
    found = next((one for one in relations.concepts.values() if one.term == turned), None)
    return label(found) or str(_("Related"))


_OURS = (
    script_json,
    json_text,
    lang,
    paragraphs,
    isolated,
    citation_html,
    zotero_name,
    label,
    language_name,
    place_name,
    size,
    number,
    date,
    shown,
    words,
    field_label,
    inverse,
)
_OTHERS = (is_placeholder, citation, one_line, counted, encode_path, dataset_path, repository_path)
FILTERS: dict[str, Callable[..., Any]] = {
    function.__name__: function for function in (*_OURS, *_OTHERS)
}
